import type { StoredMsg } from "@nats-io/jetstream";
import type { InboxReader } from "../../runtime/updates/inbox.js";
import { StorageError } from "../../runtime/state/errors.js";
import { parseOrUndefined, SET_ASIDE_ADVICE, type SetAsideUpdate } from "../set-aside.js";
import { decode, decodeEnvelope, encode, encodeDeep } from "./envelope.js";
import { ensureLayout, ensureStream, partitionOf } from "./layout.js";
import { isTooLarge, type NatsClients } from "./clients.js";
import type { Settings } from "./options.js";
import { refusingRepeats } from "./repeats.js";
import { nextMessage, remove } from "./messages.js";

/** How many of the latest entries are searched for an update that is set aside once more. */
const LOOK_BACK = 32;
/** A text that is too large for one message is kept in pieces, which format 1 does not know. */
const PIECES_FORMAT = 2;
/** JSON takes up to six bytes for a character, and the message needs some for itself. */
const BYTES_PER_CHARACTER = 8;

interface DeadLetter {
  readonly bot: string;
  readonly reason: SetAsideUpdate["reason"];
  /** The queue's message as it was. */
  readonly text: string;
  /** The messages that hold the text, if this one does not. */
  readonly pieces?: readonly number[];
  /** True for one of those. */
  readonly isPiece?: boolean;
}

/** The set-aside updates of all bots, in a stream of their own. */
export class DeadLetters {
  readonly #nats: NatsClients;
  readonly #settings: Settings;
  readonly #stream: string;
  readonly #subject: string;

  constructor(nats: NatsClients, settings: Settings) {
    this.#nats = nats;
    this.#settings = settings;
    this.#stream = `${settings.prefix}_set-aside`;
    this.#subject = `${settings.prefix}.set-aside`;
  }

  async prepare(): Promise<void> {
    await ensureStream(this.#nats, this.#settings, {
      name: this.#stream,
      subjects: [this.#subject],
    });
  }

  /** Sets a queue's message aside, and logs that. Adding one stamp twice adds it once. */
  async add(
    { bot, logger }: InboxReader,
    reason: SetAsideUpdate["reason"],
    text: string,
    stamp: string,
  ): Promise<void> {
    const id = await this.#store({ bot, reason, text }, stamp);
    logger.error({ bot, id, reason }, `An update was set aside (${reason}). ${SET_ASIDE_ADVICE}`);
  }

  async list(limit: number): Promise<SetAsideUpdate[]> {
    const found: SetAsideUpdate[] = [];
    for (let id = 0; found.length < limit;) {
      const message = await nextMessage(this.#nats, this.#stream, this.#subject, id);
      if (message === null) break;
      id = message.seq;
      const letter = read(message);
      if (letter.isPiece) continue;
      const text = await this.#textOf(letter);
      const update = decodeEnvelope(text)?.update ?? parseOrUndefined(text) ?? text;
      found.push({ id, bot: letter.bot, update, reason: letter.reason, setAsideAt: message.time });
    }
    return found;
  }

  async replay(id: number): Promise<boolean> {
    const message = await this.#get(id);
    const letter = message && read(message);
    if (!letter || letter.isPiece) return false;
    const text = await this.#textOf(letter);
    const layout = await ensureLayout(this.#nats, this.#settings, letter.bot);
    const envelope = decodeEnvelope(text);
    const subject = layout.updatesSubject(partitionOf(envelope?.key ?? "", layout.partitions));
    // A new id, or it would be dropped as a repeat; but the same if two operators replay it at once.
    const msgID = `replay-${id}-${message.time.getTime()}`;
    const queued = envelope ? encodeDeep({ ...envelope, id: msgID }) : text;
    try {
      await this.#nats.client.publish(subject, queued, refusingRepeats(layout, msgID));
    } catch (cause) {
      if (!isTooLarge(cause)) throw cause;
      const problem = `Set-aside update ${id} has ${Buffer.byteLength(queued)} bytes`;
      throw new StorageError(`${problem}. Raise the server's max_payload to replay it.`, { cause });
    }
    await this.discard(id);
    return true;
  }

  async discard(id: number): Promise<boolean> {
    const message = await this.#get(id);
    const letter = message && read(message);
    if (!letter || letter.isPiece) return false;
    const isRemoved = await this.#nats.manager.streams.deleteMessage(this.#stream, id, false);
    for (const piece of letter.pieces ?? []) await remove(this.#nats, this.#stream, piece);
    return isRemoved;
  }

  /** Gives the id under which it is listed. */
  async #store(letter: DeadLetter, stamp: string): Promise<number> {
    const { client, manager, connection } = this.#nats;
    const { config, state } = await manager.streams.info(this.#stream);
    const isReplicated = config.num_replicas > 1;
    const listed = isReplicated ? await this.#findLately(stamp, state.last_seq) : undefined;
    if (listed !== undefined) return listed;
    const publish = async (fields: object, msgID: string): Promise<number> => {
      const options = refusingRepeats({ isReplicated }, msgID);
      return (await client.publish(this.#subject, encode(fields), options)).seq;
    };
    try {
      return await publish({ ...letter, stamp }, stamp);
    } catch (error) {
      if (!isTooLarge(error) || connection.info === undefined) throw error;
    }
    const length = Math.floor(connection.info.max_payload / BYTES_PER_CHARACTER);
    const pieces: number[] = [];
    for (let start = 0; start < letter.text.length; start += length) {
      const text = letter.text.slice(start, start + length);
      pieces.push(await publish({ v: PIECES_FORMAT, isPiece: true, text }, `${stamp}+${start}`));
    }
    return publish({ v: PIECES_FORMAT, ...letter, text: "", pieces, stamp }, stamp);
  }

  async #textOf({ text, pieces = [] }: DeadLetter): Promise<string> {
    for (const id of pieces) {
      const piece = await this.#get(id);
      text += piece ? read(piece).text : "";
    }
    return text;
  }

  #get(seq: number): Promise<StoredMsg | null> {
    return this.#nats.manager.streams.getMessage(this.#stream, { seq });
  }

  async #findLately(stamp: string, lastId: number): Promise<number | undefined> {
    for (let id = Math.max(0, lastId - LOOK_BACK); id < lastId;) {
      const message = await nextMessage(this.#nats, this.#stream, this.#subject, id);
      if (message === null) break;
      id = message.seq;
      if (message.string().includes(`"stamp":${JSON.stringify(stamp)}`)) return id;
    }
    return undefined;
  }
}

function read(message: StoredMsg): DeadLetter {
  const stored = decode(message.string(), "A set-aside update", PIECES_FORMAT) as
    Partial<DeadLetter> | undefined;
  return { bot: "", reason: "unreadable", text: message.string(), ...stored };
}

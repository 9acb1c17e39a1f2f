import type { StoredMsg } from "@nats-io/jetstream";
import { parseOrUndefined, type SetAsideUpdate } from "../set-aside.js";
import { decode, decodeEnvelope, encode } from "./envelope.js";
import { ensureLayout, ensureStream, partitionOf } from "./layout.js";
import type { Link } from "./link.js";
import type { Settings } from "./options.js";
import { refusingRepeats } from "./repeats.js";
import { nextMessage } from "./stored.js";

/** How many of the latest entries are searched for an update that is set aside once more. */
const LOOK_BACK = 32;

interface DeadLetter {
  readonly bot: string;
  readonly reason: SetAsideUpdate["reason"];
  /** The queue's message as it was. */
  readonly text: string;
}

/** The set-aside updates of all bots, in a stream of their own. */
export class DeadLetters {
  readonly #link: Link;
  readonly #settings: Settings;
  readonly #stream: string;
  readonly #subject: string;

  constructor(link: Link, settings: Settings) {
    this.#link = link;
    this.#settings = settings;
    this.#stream = `${settings.prefix}_set-aside`;
    this.#subject = `${settings.prefix}.set-aside`;
  }

  async prepare(): Promise<void> {
    await ensureStream(this.#link, this.#settings, {
      name: this.#stream,
      subjects: [this.#subject],
    });
  }

  /** Gives the id under which it is listed. Adding one stamp twice adds it once. */
  async add(letter: DeadLetter, stamp: string): Promise<number> {
    const { client, manager } = this.#link;
    const { config, state } = await manager.streams.info(this.#stream);
    const isReplicated = config.num_replicas > 1;
    const listed = isReplicated ? await this.#findLately(stamp, state.last_seq) : undefined;
    if (listed !== undefined) return listed;
    const options = refusingRepeats({ isReplicated }, stamp);
    return (await client.publish(this.#subject, encode({ ...letter, stamp }), options)).seq;
  }

  async list(limit: number): Promise<SetAsideUpdate[]> {
    const found: SetAsideUpdate[] = [];
    while (found.length < limit) {
      const message = await nextMessage(this.#link, this.#stream, this.#subject, found.at(-1)?.id);
      if (message === null) break;
      const { bot, reason, text } = read(message);
      const update = decodeEnvelope(text)?.update ?? parseOrUndefined(text) ?? text;
      found.push({ id: message.seq, bot, update, reason, setAsideAt: message.time });
    }
    return found;
  }

  async replay(id: number): Promise<boolean> {
    const message = await this.#link.manager.streams.getMessage(this.#stream, { seq: id });
    if (message === null) return false;
    const { bot, text } = read(message);
    const layout = await ensureLayout(this.#link, this.#settings, bot);
    const envelope = decodeEnvelope(text);
    const subject = layout.updatesSubject(partitionOf(envelope?.key ?? "", layout.partitions));
    // A new id, or it would be dropped as a repeat; but the same if two operators replay it at once.
    const msgID = `replay-${id}-${message.time.getTime()}`;
    const queued = envelope ? encode({ ...envelope, id: msgID }) : text;
    await this.#link.client.publish(subject, queued, refusingRepeats(layout, msgID));
    await this.discard(id);
    return true;
  }

  async discard(id: number): Promise<boolean> {
    const { streams } = this.#link.manager;
    if ((await streams.getMessage(this.#stream, { seq: id })) === null) return false;
    return streams.deleteMessage(this.#stream, id, false);
  }

  async #findLately(stamp: string, lastId: number): Promise<number | undefined> {
    for (let id = Math.max(0, lastId - LOOK_BACK); id < lastId;) {
      const message = await nextMessage(this.#link, this.#stream, this.#subject, id);
      if (message === null) break;
      id = message.seq;
      if (message.string().includes(`"stamp":${JSON.stringify(stamp)}`)) return id;
    }
    return undefined;
  }
}

function read(message: StoredMsg): DeadLetter {
  const stored = decode(message.string(), "A set-aside update") as Partial<DeadLetter> | undefined;
  return { bot: "", reason: "unreadable", text: message.string(), ...stored };
}

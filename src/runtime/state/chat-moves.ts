// A chat's state follows it to a new id. A storage cannot list a chat's keys, so the new id gets
// a note of the old one, and each record is fetched from there when it is next used.
import type { Id } from "../id.js";
import { isObject } from "../is-object.js";
import { newerFormat, StoredDataError } from "./errors.js";
import type { JsonObject } from "./json.js";
import { formerChatKey, type StateOwner } from "./keys.js";
import type { OpenRecord } from "./open-record.js";
import { EMPTY, hasDialog, unlessEmpty, type Snapshot } from "./record.js";
import type { Storage } from "./storage.js";

const FORMAT = 1;

/** A chat's change of id, as when a Telegram group becomes a supergroup. */
export interface ChatMove {
  readonly from: Id;
  readonly to: Id;
}

/** Which chats have had another id. */
export class ChatMoves {
  readonly #storage: Storage;
  /** Those that this process was told of, which may not be stored yet. */
  readonly #seen = new Map<string, Id>();

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  /** Called when the news arrives, as updates of other queues may run before it does. */
  see(bot: string, { from, to }: ChatMove): void {
    this.#seen.set(formerChatKey(bot, to), from);
  }

  async store(bot: string, { from, to }: ChatMove): Promise<void> {
    await this.#storage.set(formerChatKey(bot, to), JSON.stringify({ v: FORMAT, from }));
  }

  /** The chat's former id, if this process has seen it move. */
  seenFormerId(bot: string, chatId: Id): Id | undefined {
    return this.#seen.size === 0 ? undefined : this.#seen.get(formerChatKey(bot, chatId));
  }

  /** An absence is never remembered: another process may get the news at any time. */
  async formerId(bot: string, chatId: Id, reader: OpenRecord): Promise<Id | undefined> {
    const key = formerChatKey(bot, chatId);
    return this.#seen.get(key) ?? decodeFormerId(key, await reader.readOther(key));
  }
}

/** Only groups change their ids, and theirs are negative. This spares other chats a read. */
export function mayHaveMoved(chatId: Id | undefined): chatId is Id {
  return Number(chatId) < 0;
}

/** The same owner under another id of its chat. */
export function inChat<Owner extends StateOwner>(owner: Owner, chatId: Id): Owner {
  const isChatItself = String(owner.senderChatId ?? owner.userId) === String(owner.chatId);
  return isChatItself ? { ...owner, chatId, senderChatId: chatId } : { ...owner, chatId };
}

/** Empties one record into another. Harmless to repeat if the process dies in between. */
export async function moveRecord(source: OpenRecord, target: OpenRecord): Promise<void> {
  const older = source.value.now;
  const { now, undo } = target.value;
  if (hasDialog(older) || older.session !== undefined) {
    // An interrupted update must not take the move back when it runs again.
    const kept = undo && { stamp: undo.stamp, before: merged(older, undo.before) };
    await target.save({ now: merged(older, now), undo: kept });
  }
  await source.save(EMPTY);
}

/** What was written under the new id before the move was known wins, field by field. */
function merged(older: Snapshot, newer: Snapshot): Snapshot {
  const session = { ...older.session, ...newer.session };
  for (const [name, fields] of Object.entries(older.session ?? {})) {
    const written = session[name];
    if (isObject(fields) && isObject(written)) session[name] = { ...fields, ...written };
  }
  const dialog =
    newer.state !== undefined || !hasDialog(older)
      ? newer
      : { ...older, data: unlessEmpty({ ...older.data, ...newer.data }) };
  return { ...dialog, session: unlessEmpty(session as JsonObject) };
}

function decodeFormerId(key: string, text: string | undefined): Id | undefined {
  if (text === undefined) return undefined;
  let stored: unknown;
  try {
    stored = JSON.parse(text);
  } catch {
    // Reported below.
  }
  const { v, from } = isObject(stored) ? stored : { v: undefined, from: undefined };
  if (typeof v === "number" && v > FORMAT) throw newerFormat(`The record ${key}`, v, FORMAT);
  if (v === FORMAT && (typeof from === "number" || typeof from === "string")) return from;
  throw new StoredDataError("damaged", `The record ${key} is damaged. Repair or delete it.`);
}

import { newerFormat, StoredDataError } from "../../runtime/state/errors.js";
import { checkNumber } from "../../runtime/client/options.js";
import { parseJsonObject } from "../../runtime/client/wire/json.js";
import type { BroadcastOptions, BroadcastStatus } from "./types.js";

/** `sending` is written just before the request leaves. A chat that failed has no record. */
export type Mark = Exclude<BroadcastStatus, "failed"> | "sending";

const format = 1;
const marks: readonly unknown[] = ["sending", "sent", "migrated", "blocked", "unknown"];
const defaultTtlMs = 30 * 24 * 60 * 60 * 1000;

type Resume = NonNullable<BroadcastOptions["resume"]>;

/** One record for each chat, so the list may gain, lose or reorder chats between runs. */
export class Ledger {
  readonly #storage: Resume["storage"];
  readonly #prefix: string;
  readonly #ttlMs: number;

  constructor(bot: string, { id, storage, ttlMs = defaultTtlMs }: Resume) {
    if (typeof id !== "string" || id === "" || typeof storage?.get !== "function") {
      throw new TypeError('resume needs a name and a storage: { id: "spring-sale", storage }.');
    }
    this.#storage = storage;
    this.#prefix = `broadcast:${bot}:${encodeURIComponent(id)}:`;
    this.#ttlMs = checkNumber("resume.ttlMs", ttlMs, 1);
  }

  async read(chat: number | string): Promise<Mark | undefined> {
    const key = this.#prefix + chat;
    const text = await this.#storage.get(key);
    if (text === undefined) return undefined;
    const { v, mark } = parseJsonObject(text) ?? {};
    if (typeof v === "number" && v > format) throw newerFormat(`The record ${key}`, v, format);
    if (v === format && marks.includes(mark)) return mark as Mark;
    throw new StoredDataError("damaged", `The record ${key} is damaged. Delete it to send again.`);
  }

  async write(chat: number | string, mark: Mark | undefined): Promise<void> {
    const key = this.#prefix + chat;
    if (mark === undefined) await this.#storage.delete(key);
    else await this.#storage.set(key, JSON.stringify({ v: format, mark }), this.#ttlMs);
  }
}

import type { InboxChannel, InboxReader } from "../../runtime/updates/inbox.js";
import { StorageError } from "../../runtime/state/errors.js";
import { checkPositiveIntegers } from "../options.js";
import { parseOrUndefined, type DurableInbox, type SetAsideUpdate } from "../set-aside.js";
import { SqliteChannel, type InboxParts } from "./channel.js";

export class SqliteInbox implements DurableInbox {
  readonly #parts: InboxParts;
  readonly #channels = new Map<string, SqliteChannel>();

  constructor(parts: InboxParts) {
    this.#parts = parts;
  }

  async open(reader: InboxReader): Promise<InboxChannel> {
    this.#parts.writer.checkOpen();
    if (this.#channels.has(reader.bot)) {
      throw new StorageError(
        `The inbox of ${reader.bot} is already being read. Stop the other dispatcher first.`,
      );
    }
    const channel = new SqliteChannel(this.#parts, reader, () => this.#channels.delete(reader.bot));
    this.#channels.set(reader.bot, channel);
    try {
      await channel.resume();
    } catch (error) {
      await channel.close();
      throw error;
    }
    return channel;
  }

  async listSetAside(limit = 100): Promise<SetAsideUpdate[]> {
    checkPositiveIntegers({ limit });
    this.#parts.writer.checkOpen();
    return this.#parts.rows.listSetAside(limit).map(({ id, bot, body, reason, at }) => ({
      id,
      bot,
      update: parseOrUndefined(body) ?? body,
      reason,
      setAsideAt: new Date(at),
    }));
  }

  async replay(id: number): Promise<boolean> {
    checkPositiveIntegers({ id });
    const queued = await this.#parts.writer.write(() => this.#parts.rows.requeue(id), true);
    if (queued === undefined) return false;
    await this.#channels.get(queued.bot)?.requeue(queued.row);
    return true;
  }

  async discard(id: number): Promise<boolean> {
    checkPositiveIntegers({ id });
    return this.#parts.writer.write(() => this.#parts.rows.discard(id), true);
  }

  async closeChannels(): Promise<void> {
    await Promise.all([...this.#channels.values()].map((channel) => channel.close()));
  }
}

import type { PubAck } from "@nats-io/jetstream";
import type { InboxEntry, PutOptions } from "../../runtime/updates/inbox.js";
import { StorageError } from "../../runtime/state/errors.js";
import { Backlog, BacklogFull } from "./backlog.js";
import { decode, encode } from "./envelope.js";
import { partitionOf, type Layout } from "./layout.js";
import { persist, type Link } from "./link.js";
import type { Settings } from "./options.js";
import { refusingRepeats } from "./repeats.js";

/** The receiving half of a bot's inbox. */
export class Publisher {
  cursor: string | undefined;
  readonly #link: Link;
  readonly #layout: Layout;
  readonly #backlog: Backlog;
  readonly #timeoutMs: number;
  readonly #closed: AbortSignal;
  /** The last publication in line for each partition. It never rejects. */
  readonly #tails = new Map<number, Promise<unknown>>();

  constructor(link: Link, layout: Layout, settings: Settings, closed: AbortSignal) {
    this.#link = link;
    this.#layout = layout;
    this.#backlog = new Backlog(link, layout.updatesStream, settings.maxBacklog);
    this.#timeoutMs = settings.timeoutMs;
    this.#closed = closed;
  }

  async loadCursor(): Promise<void> {
    const { progressStream, cursorSubject } = this.#layout;
    const { streams } = this.#link.manager;
    const message = await streams.getMessage(progressStream, { last_by_subj: cursorSubject });
    const cursor = message && decode(message.string(), "The stored cursor")?.cursor;
    this.cursor = typeof cursor === "string" ? cursor : undefined;
  }

  async put(entries: readonly InboxEntry[], { cursor, signal }: PutOptions): Promise<void> {
    const layout = this.#layout;
    const batches = new Map<number, InboxEntry[]>();
    for (const entry of entries) {
      const partition = partitionOf(keyOf(entry), layout.partitions);
      const batch = batches.get(partition);
      if (batch === undefined) batches.set(partition, [entry]);
      else batch.push(entry);
    }
    const startedAt = Date.now();
    const outcomes = await Promise.allSettled(
      [...batches].map(([partition, batch]) => this.#enqueue(partition, batch, signal, startedAt)),
    );
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
    if (cursor === undefined || cursor === this.cursor) return;
    const { client } = this.#link;
    const text = encode({ cursor });
    await this.#persist(() => client.publish(layout.cursorSubject, text), signal, Date.now());
    this.cursor = cursor;
  }

  /** One at a time in a partition: sent together, one might be stored though an earlier was not. */
  #enqueue(
    partition: number,
    batch: readonly InboxEntry[],
    signal: AbortSignal,
    startedAt: number,
  ): Promise<void> {
    const subject = this.#layout.updatesSubject(partition);
    const publishAll = async (): Promise<void> => {
      signal.throwIfAborted();
      for (const entry of batch) {
        const { id, albumId, update } = entry;
        const text = encode({ id, key: keyOf(entry), albumId, update });
        // An id travels in a header, where not every character may stand.
        const options = refusingRepeats(this.#layout, JSON.stringify(id));
        const publish = (): Promise<PubAck> => this.#link.client.publish(subject, text, options);
        await this.#persist(() => this.#backlog.add(publish), signal, startedAt);
      }
    };
    const published = (this.#tails.get(partition) ?? Promise.resolve()).then(publishAll);
    this.#tails.set(
      partition,
      published.catch(() => {}),
    );
    return published;
  }

  async #persist(
    attempt: () => Promise<unknown>,
    signal: AbortSignal,
    startedAt: number,
  ): Promise<void> {
    const { connection } = this.#link;
    let deadline = startedAt + this.#timeoutMs;
    const onFailure = (cause: unknown): void => {
      signal.throwIfAborted();
      const { message } = cause as Error;
      if (cause instanceof BacklogFull) {
        // The source waits for as long as that lasts.
        deadline = Date.now() + this.#timeoutMs;
      } else if (Date.now() >= deadline || connection.isClosed() || /max_payload/.test(message)) {
        throw new StorageError(`NATS did not take an update: ${message}`, { cause });
      }
    };
    await persist(attempt, this.#closed, onFailure);
  }
}

/**
 * Of two keys, a chat and then a state that spans chats, only one can choose the partition.
 * It is the state, because a repeated update can restore that only if nothing overtakes it.
 */
function keyOf({ keys, id }: InboxEntry): string {
  return keys.at(-1) ?? id;
}

import { createHash } from "node:crypto";
import type { InboxEntry, InboxReader, PutOptions } from "../../runtime/updates/inbox.js";
import { StorageError } from "../../runtime/state/errors.js";
import { BacklogLimit, BacklogFull } from "./backlog-limit.js";
import type { DeadLetters } from "./dead-letters.js";
import { decode, encode, encodeDeep, encodeUnlessDeep, type Envelope } from "./envelope.js";
import { partitionOf, type StreamLayout } from "./layout.js";
import { isTooLarge, persist, type NatsClients } from "./clients.js";
import type { Settings } from "./options.js";
import { refusingRepeats } from "./repeats.js";

export interface PublisherParts {
  readonly nats: NatsClients;
  readonly layout: StreamLayout;
  readonly settings: Settings;
  readonly reader: InboxReader;
  readonly deadLetters: DeadLetters;
}

/** The receiving half of a bot's inbox. */
export class Publisher {
  cursor: string | undefined;
  readonly #nats: NatsClients;
  readonly #layout: StreamLayout;
  readonly #reader: InboxReader;
  readonly #deadLetters: DeadLetters;
  readonly #backlog: BacklogLimit;
  readonly #timeoutMs: number;
  readonly #closed: AbortSignal;
  /** The last publication in line for each partition. It never rejects. */
  readonly #tails = new Map<number, Promise<unknown>>();

  constructor(
    { nats, layout, settings, reader, deadLetters }: PublisherParts,
    closed: AbortSignal,
  ) {
    this.#reader = reader;
    this.#deadLetters = deadLetters;
    this.#nats = nats;
    this.#layout = layout;
    this.#backlog = new BacklogLimit(nats, layout.updatesStream, settings.maxBacklog);
    this.#timeoutMs = settings.timeoutMs;
    this.#closed = closed;
  }

  async loadCursor(): Promise<void> {
    const { progressStream, cursorSubject } = this.#layout;
    const { streams } = this.#nats.manager;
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
    const { client } = this.#nats;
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
        await this.#persist(() => this.#publish(subject, envelopeOf(entry)), signal, startedAt);
      }
    };
    const published = (this.#tails.get(partition) ?? Promise.resolve()).then(publishAll);
    this.#tails.set(
      partition,
      published.catch(() => {}),
    );
    return published;
  }

  /** An update that NATS can never take is set aside, or its batch would be sent for ever. */
  async #publish(subject: string, envelope: Envelope): Promise<void> {
    const text = encodeUnlessDeep(envelope);
    // An id travels in a header, where not every character may stand.
    const options = refusingRepeats(this.#layout, JSON.stringify(envelope.id));
    try {
      if (text !== undefined) {
        return await this.#backlog.add(() => this.#nats.client.publish(subject, text, options));
      }
    } catch (error) {
      if (!isTooLarge(error)) throw error;
    }
    const whole = text ?? encodeDeep(envelope);
    const stamp = createHash("sha256").update(this.#layout.bot).update(whole).digest("base64url");
    await this.#deadLetters.add(this.#reader, "unreadable", whole, stamp);
  }

  async #persist(
    attempt: () => Promise<unknown>,
    signal: AbortSignal,
    startedAt: number,
  ): Promise<void> {
    const { connection } = this.#nats;
    let deadline = startedAt + this.#timeoutMs;
    const onFailure = (cause: unknown): void => {
      signal.throwIfAborted();
      const { message } = cause as Error;
      if (cause instanceof BacklogFull) {
        // The source waits for as long as that lasts.
        deadline = Date.now() + this.#timeoutMs;
      } else if (Date.now() >= deadline || connection.isClosed()) {
        throw new StorageError(`NATS did not take an update: ${message}`, { cause });
      }
    };
    await persist(attempt, this.#closed, onFailure);
  }
}

function envelopeOf(entry: InboxEntry): Envelope {
  const { id, keys, queue, albumId, update } = entry;
  const key = keyOf(entry);
  // Updates that share a state which spans chats stay in order, whatever their queues.
  return { id, key, queue: keys.length > 1 ? key : queue, albumId, update };
}

/**
 * Of two keys, a chat and then a state that spans chats, only one can choose the partition.
 * It is the state, because a repeated update can restore that only if nothing overtakes it.
 */
function keyOf({ keys, id }: InboxEntry): string {
  return keys.at(-1) ?? id;
}

import { setMaxListeners } from "node:events";
import type { InboxChannel, InboxReader } from "../../runtime/updates/inbox.js";
import { BotError } from "../../runtime/errors.js";
import { endsWithin } from "../../runtime/sleep.js";
import { StorageError } from "../../runtime/state/errors.js";
import { checkPositiveIntegers } from "../options.js";
import { Quarantine } from "../quarantine.js";
import type { DurableInbox, SetAsideUpdate } from "../set-aside.js";
import { ensureLayout } from "./layout.js";
import { outwaitElection, persist, type NatsClients } from "./clients.js";
import type { Settings } from "./options.js";
import { Publisher } from "./publisher.js";
import { DeadLetters } from "./dead-letters.js";
import type { WorkerContext } from "./worker-context.js";
import { reporterFor } from "./reporter.js";
import { Worker } from "./worker.js";

const FLUSH_TIMEOUT_MS = 2000;

export class NatsInbox implements DurableInbox {
  readonly #nats: NatsClients;
  readonly #settings: Settings;
  readonly #deadLetters: DeadLetters;
  readonly #quarantine = new Quarantine();
  readonly #channels = new Set<InboxChannel>();

  constructor(nats: NatsClients, settings: Settings) {
    this.#nats = nats;
    this.#settings = settings;
    this.#deadLetters = new DeadLetters(nats, settings);
  }

  prepare(): Promise<void> {
    return explained(outwaitElection(this.#settings.timeoutMs, () => this.#deadLetters.prepare()));
  }

  open(reader: InboxReader): Promise<InboxChannel> {
    return explained(this.#open(reader));
  }

  async listSetAside(limit = 100): Promise<SetAsideUpdate[]> {
    checkPositiveIntegers({ limit });
    return explained(this.#deadLetters.list(limit));
  }

  async replay(id: number): Promise<boolean> {
    checkPositiveIntegers({ id });
    return explained(this.#deadLetters.replay(id));
  }

  async discard(id: number): Promise<boolean> {
    checkPositiveIntegers({ id });
    return explained(this.#deadLetters.discard(id));
  }

  async closeChannels(): Promise<void> {
    await Promise.all([...this.#channels].map((channel) => channel.close()));
  }

  async #open(reader: InboxReader): Promise<InboxChannel> {
    const nats = this.#nats;
    const settings = this.#settings;
    const { timeoutMs } = settings;
    const layout = await outwaitElection(timeoutMs, () => ensureLayout(nats, settings, reader.bot));
    const paused = new AbortController();
    const closed = new AbortController();
    // Every partition may be waiting on these at once.
    setMaxListeners(0, paused.signal, closed.signal);
    const parts = { nats, layout, settings, reader, deadLetters: this.#deadLetters };
    const publisher = new Publisher(parts, closed.signal);
    await outwaitElection(timeoutMs, () => publisher.loadCursor());

    const report = reporterFor(reader);
    const onFailure = (error: unknown): void => {
      if (error instanceof BotError || nats.connection.isClosed()) throw error;
      report(error);
    };
    const context: WorkerContext = {
      ...parts,
      quarantine: this.#quarantine,
      deliveredCount: 0,
      report,
      paused: paused.signal,
      pause: () => paused.abort(),
      persist: (attempt) => persist(attempt, closed.signal, onFailure),
    };
    const worker = settings.consume ? new Worker(context) : undefined;
    await worker?.start();

    const channel: InboxChannel = {
      get cursor() {
        return publisher.cursor;
      },
      put: (entries, options) => publisher.put(entries, options),
      pause: () => paused.abort(),
      close: async () => {
        if (!this.#channels.delete(channel)) return;
        paused.abort();
        if (worker) await endsWithin(worker.close(), FLUSH_TIMEOUT_MS);
        closed.abort(new StorageError(`The inbox of ${reader.bot} has been closed.`));
        await flush(nats);
      },
    };
    this.#channels.add(channel);
    return channel;
  }
}

/** Sends the last acknowledgements, if NATS is there to take them. */
function flush({ connection }: NatsClients): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => resolve(clearTimeout(timer));
    const timer = setTimeout(done, FLUSH_TIMEOUT_MS);
    connection.flush().then(done, done);
  });
}

function explained<T>(work: Promise<T>): Promise<T> {
  return work.catch((cause: unknown) => {
    if (cause instanceof BotError) throw cause;
    throw new StorageError(`A request to JetStream failed: ${(cause as Error).message}`, { cause });
  });
}

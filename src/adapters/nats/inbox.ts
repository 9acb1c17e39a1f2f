import { setMaxListeners } from "node:events";
import type { InboxChannel, InboxReader } from "../../runtime/updates/inbox.js";
import { BotError } from "../../runtime/errors.js";
import { StorageError } from "../../runtime/state/errors.js";
import { checkPositiveIntegers } from "../options.js";
import { Quarantine } from "../quarantine.js";
import type { DurableInbox, SetAsideUpdate } from "../set-aside.js";
import { ensureLayout } from "./layout.js";
import { outwaitElection, persist, type Link } from "./link.js";
import type { Settings } from "./options.js";
import { Publisher } from "./publisher.js";
import { DeadLetters } from "./dead-letters.js";
import type { Workplace } from "./turn.js";
import { reporterFor } from "./reporter.js";
import { Worker } from "./worker.js";

const FLUSH_TIMEOUT_MS = 2000;

export class NatsInbox implements DurableInbox {
  readonly #link: Link;
  readonly #settings: Settings;
  readonly #deadLetters: DeadLetters;
  readonly #quarantine = new Quarantine();
  readonly #channels = new Set<InboxChannel>();

  constructor(link: Link, settings: Settings) {
    this.#link = link;
    this.#settings = settings;
    this.#deadLetters = new DeadLetters(link, settings);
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
    const link = this.#link;
    const settings = this.#settings;
    const { timeoutMs } = settings;
    const layout = await outwaitElection(timeoutMs, () => ensureLayout(link, settings, reader.bot));
    const paused = new AbortController();
    const closed = new AbortController();
    // Every partition may be waiting on these at once.
    setMaxListeners(0, paused.signal, closed.signal);
    const publisher = new Publisher(link, layout, settings, closed.signal);
    await outwaitElection(timeoutMs, () => publisher.loadCursor());

    const report = reporterFor(reader);
    const onFailure = (error: unknown): void => {
      if (error instanceof BotError || link.connection.isClosed()) throw error;
      report(error);
    };
    const workplace: Workplace = {
      link,
      layout,
      reader,
      deadLetters: this.#deadLetters,
      quarantine: this.#quarantine,
      maxRetries: settings.maxRetries,
      paused: paused.signal,
      pause: () => paused.abort(),
      persist: (attempt) => persist(attempt, closed.signal, onFailure),
    };
    const worker = settings.consume ? new Worker(workplace, settings, report) : undefined;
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
        closed.abort(new StorageError(`The inbox of ${reader.bot} has been closed.`));
        await worker?.close();
        await flush(link);
      },
    };
    this.#channels.add(channel);
    return channel;
  }
}

/** Sends the last acknowledgements, if NATS is there to take them. */
function flush({ connection }: Link): Promise<void> {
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

import { clientOf, type BaseBot } from "../../client/bot.js";
import { backgroundTimer } from "../../environment.js";
import { endsWithin } from "../../sleep.js";
import type { StoredTimer } from "../../state/timer-store.js";
import type { Delivery, InboxEntry } from "../inbox.js";
import { orderKeysOf } from "../order.js";
import type { Recipient } from "../task.js";
import type { TimerBook } from "./book.js";
import { DueList, type DueTimer } from "./due-list.js";
import type { JobRoutes } from "./job-routes.js";
import { Lease } from "./lease.js";
import { OwnDelivery } from "./own-delivery.js";
import { decode, encode, type TimerRecord } from "./record.js";
import { factsOf, TimerTask, type RunSetup } from "./timer-task.js";
import type { TimerFeed, TimerInbox, TimerSetup } from "./types.js";

/** How many of a bot's timers are under way at once. */
const mostAtOnce = 100;
/** And how many while calls queue in the limiter, or may queue unseen in other workers'. */
const mostWhenBusy = 20;
/** The longest sleep. It bounds the delay after a change of the system's clock. */
const tickMs = 1000;
/** How often a storage that other processes write to is looked at. */
const sharedTickMs = 100;
/** And how often while other processes may be finishing timers. */
const followTickMs = 20;
/** How long a start and a stop wait for the storage. */
const patienceMs = 2000;

/** Brings one bot's due timers to their queues. Of several processes, the one with the lease does. */
export class Scheduler implements TimerFeed {
  readonly #run: RunSetup;
  readonly #setup: TimerSetup;
  readonly #lease: Lease;
  readonly #due = new DueList();
  readonly #paused = new AbortController();
  readonly #closed = new AbortController();
  readonly #ownDeliveries = new Set<OwnDelivery>();
  #inbox: TimerInbox | undefined;
  #loop: Promise<void> | undefined;
  #leaseTimer: ReturnType<typeof backgroundTimer> | undefined;
  /** When the storage must be read again, by the timers' clock. */
  #readAt = -Infinity;
  /** Whether the last read left due timers unread. */
  #hasMore = false;
  #isAwake = false;
  #endSleep: (() => void) | undefined;

  constructor(recipient: Recipient, book: TimerBook, routes: JobRoutes, setup: TimerSetup) {
    const onEnd = (record: TimerRecord): void => (this.#due.end(record), this.#wake());
    this.#run = { recipient, book, routes, closed: this.#closed.signal, onEnd };
    this.#setup = setup;
    this.#lease = new Lease(book.store);
  }

  get bot(): BaseBot {
    return this.#run.recipient.bot;
  }

  get isOpen(): boolean {
    return !this.#closed.signal.aborted;
  }

  /** How long ago the earliest unfinished timer fell due. */
  get lateMs(): number {
    const now = this.#run.book.now();
    return this.isOpen ? Math.max(0, now - (this.#due.earliestAt ?? now)) : 0;
  }

  read(update: unknown, delivery: Delivery | undefined): TimerTask {
    const record = decode((update as [string, StoredTimer])[1]);
    if (typeof record === "object") return new TimerTask(this.#run, record, delivery);
    throw new TypeError(`The copy of a timer in the inbox is ${record}.`);
  }

  async start(inbox: TimerInbox | undefined): Promise<void> {
    if (this.#paused.signal.aborted) return;
    this.#inbox = inbox?.channel && inbox;
    this.#run.book.listeners.add(this.#onAdded);
    // What a crash has interrupted gets its place before any new update does.
    const first = this.#keepLease().then(() => this.#pass());
    this.#loop = first.then(() => this.#keepPassing());
    await endsWithin(first, patienceMs);
  }

  async pause(): Promise<void> {
    this.#paused.abort();
    this.#wake();
    if (this.#loop) await endsWithin(this.#loop, patienceMs);
  }

  async close(): Promise<void> {
    this.#paused.abort();
    this.#closed.abort();
    this.#wake();
    clearTimeout(this.#leaseTimer);
    this.#run.book.listeners.delete(this.#onAdded);
    const { logger, botInfo } = this.#run.recipient;
    if (this.#ownDeliveries.size > 0) {
      const message = `Stopped with ${this.#ownDeliveries.size} timers unfinished. They stay in the storage.`;
      logger.warn({ bot: botInfo.key }, message);
    }
    const handOver = async (): Promise<void> => {
      await Promise.all([...this.#ownDeliveries].map((delivery) => delivery.forgive()));
      await this.#lease.release();
    };
    if (this.#loop) await endsWithin(handOver(), patienceMs);
  }

  readonly #onAdded = (dueAt: number): void => {
    if (dueAt > this.#readAt) return;
    this.#readAt = dueAt;
    this.#wake();
  };

  /** Goes on through a pause, as nobody else may start the timers that are still running here. */
  async #keepLease(): Promise<void> {
    const wasHeld = this.#lease.isHeld;
    await this.#lease.renew().catch((err: unknown) => this.#logFailure(err));
    if (!this.isOpen) return;
    if (this.#lease.isHeld && !wasHeld) this.#onAdded(-Infinity);
    void this.#run.book.recount();
    this.#leaseTimer = backgroundTimer(() => void this.#keepLease(), tickMs);
  }

  async #keepPassing(): Promise<void> {
    while (!this.#paused.signal.aborted) {
      await this.#sleep();
      if (!this.#paused.signal.aborted) await this.#pass();
    }
  }

  /** Never rejects. */
  async #pass(): Promise<void> {
    const { book } = this.#run;
    this.#isAwake = false;
    if (!this.#lease.isHeld) {
      this.#due.refill([]);
      this.#readAt = book.now() + tickMs;
      return;
    }
    try {
      const leftMs = this.#readAt - book.now();
      // More than a tick is left only if the clock was set back.
      const isTime = leftMs <= 0 || leftMs > tickMs;
      if (isTime || (this.#hasMore && !this.#due.hasUnstarted)) await this.#read();
      if (this.#paused.signal.aborted || !this.#lease.isHeld) return;
      await this.#handOver(this.#due.take(this.#mostUnderWay()));
      if (this.#isShared && this.#inbox && this.#due.startedCount > 0) {
        this.#readAt = Math.min(this.#readAt, book.now() + followTickMs);
      }
    } catch (err) {
      this.#logFailure(err);
      this.#readAt = book.now() + tickMs;
    }
  }

  async #read(): Promise<void> {
    const { book, recipient } = this.#run;
    const { wanted } = this.#due;
    const now = book.now();
    this.#readAt = now + (this.#isShared ? sharedTickMs : tickMs);
    const { timers: read, nextAt = Infinity } = await book.store.due(now, wanted);
    this.#hasMore = read.length >= wanted;
    // While earlier ones are unread, a later one's time changes nothing.
    this.#readAt = Math.min(this.#readAt, this.#hasMore ? now + sharedTickMs : nextAt);
    const timers: DueTimer[] = [];
    const unreadable: Promise<void>[] = [];
    const { orderBy } = this.#setup.processor.settings;
    for (const stored of read) {
      const record = decode(stored);
      if (typeof record === "string")
        unreadable.push(book.setAside(stored, record, recipient.logger));
      else timers.push({ record, keys: orderKeysOf(factsOf(record), recipient.botInfo, orderBy) });
    }
    if (this.#inbox) this.#due.forgetAbsent(timers, read, !this.#hasMore);
    this.#due.refill(timers);
    await Promise.all(unreadable);
  }

  /** Leaves live updates most of the slots, of the room and of the limiter's queue. */
  #mostUnderWay(): number {
    const { processor, capacity } = this.#setup;
    const isBusy =
      (this.#isShared && this.#inbox) || clientOf(this.#run.recipient.bot).queued >= mostWhenBusy;
    const half = Math.min(processor.settings.concurrency ?? Infinity, capacity) / 2;
    return Math.max(1, Math.min(isBusy ? mostWhenBusy : mostAtOnce, Math.floor(half)));
  }

  async #handOver(records: readonly TimerRecord[]): Promise<void> {
    if (records.length === 0) return;
    try {
      const inbox = this.#inbox;
      if (!inbox) return await this.#runHere(records);
      const entries = records.map((record) => this.#entryOf(record, inbox));
      await inbox.channel?.put(entries, { signal: this.#paused.signal });
    } catch (error) {
      for (const record of records) this.#due.end(record);
      this.#due.refill([]);
      throw error;
    }
  }

  /**
   * As a list, which no platform's update is. The id is new each time: a second copy does no harm,
   * as it finds the timer gone, but one that was taken for a repeat could lose it.
   */
  #entryOf(record: TimerRecord, inbox: TimerInbox): InboxEntry {
    const entry = inbox.entryOf(new TimerTask(this.#run, record, undefined));
    return { ...entry, id: `timer:${crypto.randomUUID()}`, update: ["timer", encode(record)] };
  }

  async #runHere(records: readonly TimerRecord[]): Promise<void> {
    const runs = records.map((record) => ({
      record,
      delivery: new OwnDelivery(this.#run.book, record),
    }));
    await Promise.all(runs.map(({ delivery }) => delivery.resume()));
    this.#paused.signal.throwIfAborted();
    for (const { record, delivery } of runs) {
      this.#ownDeliveries.add(delivery);
      this.#setup.processor.process(new TimerTask(this.#run, record, delivery)).then(
        () => this.#ownDeliveries.delete(delivery),
        (err: unknown) => {
          if (this.#paused.signal.aborted) return;
          // It is still in the storage, and so is read again.
          this.#logFailure(err);
          this.#ownDeliveries.delete(delivery);
          this.#due.end(record);
        },
      );
    }
  }

  get #isShared(): boolean {
    return this.#run.book.storage.lock !== undefined;
  }

  /** Lasts at least a turn of the event loop, so that timers which end together share a pass. */
  #sleep(): Promise<void> {
    return new Promise((resolve) => {
      const leftMs = Math.min(this.#readAt - this.#run.book.now(), tickMs);
      const timer = backgroundTimer(() => this.#endSleep?.(), Math.max(0, leftMs));
      this.#endSleep = (): void => {
        this.#endSleep = undefined;
        clearTimeout(timer);
        setImmediate(resolve);
      };
      if (this.#isAwake) this.#endSleep();
    });
  }

  #wake(): void {
    this.#isAwake = true;
    this.#endSleep?.();
  }

  #logFailure(err: unknown): void {
    if (this.#paused.signal.aborted) return;
    const { logger, botInfo } = this.#run.recipient;
    logger.warn({ err, bot: botInfo.key }, "Timers wait, as the storage or the inbox has failed");
  }
}

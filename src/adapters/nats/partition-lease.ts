import type { JsMsg } from "@nats-io/jetstream";
import { StorageError } from "../../runtime/state/errors.js";
import { stampOf, type HeldPartition } from "./attempt.js";
import { readQueued, type Message, type QueuedUpdate } from "./envelope.js";
import { Feeder } from "./feeder.js";
import { consumerName } from "./layout.js";
import { leadersMessage, leadersNext, remove } from "./messages.js";
import { digestOf, withRecent, type Progress } from "./progress.js";
import { recentAt, type ProgressWriter } from "./progress-writer.js";
import { readAhead } from "./read-ahead.js";
import type { WorkerContext } from "./worker-context.js";

/** How long new handlers may be kept waiting so that a busy partition can change workers. */
const HANDOVER_MS = 500;
/** The next worker must read through the backlog before it sees anything new. */
const MOST_TO_HAND_OVER = 1000;

/** `finished`: the head may be acknowledged. `released`: it must go to the next worker. */
export type LeaseOutcome = "finished" | "released";

/**
 * One worker's hold on a partition. JetStream gives out nothing behind an unacknowledged message,
 * so the worker keeps the one it was given, the head, until all that it has read has finished.
 */
export class PartitionLease implements HeldPartition {
  readonly number: number;
  readonly progress: ProgressWriter;
  readonly #context: WorkerContext;
  readonly #head: JsMsg;
  readonly #inherited: Progress;
  readonly #feeder: Feeder;
  readonly #reading = new AbortController();
  readonly #removals = new Set<Promise<void>>();
  readonly #outcome: Promise<LeaseOutcome>;
  #settle!: (outcome: Promise<LeaseOutcome>) => void;
  #isEnding = false;
  /** Whether the stream's leader has the head under the same number. */
  #isHeadVerified = false;
  /** The sequence number of the last message that was read. */
  #position: number;
  /** Digests of the ids of the last updates that were read. */
  #recentlyRead = "";
  #unfinishedCount = 0;
  /** How many pieces of its handlers' background work are running. */
  #backgroundCount = 0;
  /** True until all has been read that an earlier worker may have begun. */
  #isCatchingUp: boolean;

  constructor(context: WorkerContext, number: number, head: JsMsg, progress: ProgressWriter) {
    this.number = number;
    this.progress = progress;
    this.#context = context;
    this.#head = head;
    this.#inherited = progress.current;
    this.#position = progress.current.done;
    this.#isCatchingUp = head.info.deliveryCount > 1 || progress.current.isUnderWay;
    this.#feeder = new Feeder(context, this, (error) => this.#fail(error));
    this.#outcome = new Promise((resolve) => (this.#settle = resolve));
  }

  async run(): Promise<LeaseOutcome> {
    if (this.#head.seq <= this.#inherited.done) this.#end(async () => "finished");
    else this.#read().catch((error: unknown) => this.#fail(error));
    const offers = setInterval(() => void this.#offerToOthers(), this.#context.settings.ackWaitMs);
    try {
      const outcome = await this.#outcome;
      if (outcome === "finished") await this.#checkHeadNumber();
      return outcome;
    } finally {
      clearInterval(offers);
    }
  }

  /** Ends when the running handlers have. */
  pause(): void {
    this.#reading.abort();
    void this.#feeder.stop().then(() => this.release());
  }

  /** Ends at once. What is unfinished runs again. */
  release(): void {
    this.#end(async () => {
      this.#feeder.abandon();
      // Handing back a partition that is another's by now would interrupt that worker as well.
      await this.progress.confirm();
      return "released";
    });
  }

  async finish(seq: number, update?: QueuedUpdate): Promise<void> {
    if (this.#isEnding) throw new StorageError("This worker no longer holds the update.");
    this.progress.markFinished(seq, update);
    this.#unfinishedCount--;
    const written = this.progress.write();
    this.#removeAfter(written, seq);
    this.#endIfIdle();
    await written;
  }

  keepUntil(ended: Promise<void>): void {
    this.#backgroundCount++;
    void ended.then(() => {
      this.#backgroundCount--;
      this.#endIfIdle();
    });
  }

  async #read(): Promise<void> {
    const { signal } = this.#reading;
    // Tells the earlier worker, if that is only slow, before anything runs here.
    if (this.#isCatchingUp) await this.progress.write();
    for (const seq of this.#inherited.finished) this.#removeAfter(Promise.resolve(), seq);
    if (await this.#readThroughHead()) {
      const batches = readAhead(this.#context, this.number, this.#position, signal);
      for await (const batch of batches) {
        if (!this.#takeAll(batch)) break;
        if (batch.length === 0) this.#isCatchingUp = false;
        this.#endIfIdle();
      }
    }
    this.#isCatchingUp = false;
    this.#endIfIdle();
  }

  /**
   * A consumer reads its own server's replica, which may differ, and may pass unfinished messages.
   * The leader's is the one to trust. False if that lacks the head.
   */
  async #readThroughHead(): Promise<boolean> {
    const { nats, layout, persist } = this.#context;
    const { seq } = this.#head;
    this.#feeder.retriesThrough = seq - 1;
    while (this.#position < seq && !this.#reading.signal.aborted) {
      const next = layout.isReplicated
        ? await persist(() => leadersNext(nats, layout, this.number, this.#position, seq))
        : this.#head;
      const isLacking = next === null || next.seq > seq;
      this.#take(isLacking ? this.#head : next);
      if (isLacking) return false;
    }
    this.#isHeadVerified = this.#position === seq;
    return true;
  }

  /** False at a message in a newer format, which will hold the partition once it is the head. */
  #takeAll(batch: readonly Message[]): boolean {
    try {
      for (const message of batch) this.#take(message);
      return true;
    } catch (error) {
      this.#context.report(error);
      return false;
    }
  }

  #take(message: Message): void {
    if (this.#reading.signal.aborted) return;
    const { seq } = message;
    const queued = readQueued(message);
    this.#position = seq;
    if (this.#inherited.finished.includes(seq)) return;
    this.#unfinishedCount++;
    if (this.#isCatchingUp) this.#feeder.retriesThrough = Math.max(seq, this.#head.seq);
    if (queued !== undefined && this.#noteIfNew(queued)) return this.#feeder.add(queued);
    const dropped = queued === undefined ? this.#setAside(message) : Promise.resolve();
    dropped.then(() => this.finish(seq)).catch((error: unknown) => this.#fail(error));
  }

  /** False for a repeat. */
  #noteIfNew({ envelope, time }: QueuedUpdate): boolean {
    const digest = digestOf(envelope.id);
    const finished = [this.#inherited, this.progress.current].map((one) => recentAt(one, time));
    if ([...finished, this.#recentlyRead].some((recent) => recent.includes(digest))) return false;
    this.#recentlyRead = withRecent(this.#recentlyRead, digest);
    return true;
  }

  async #setAside(message: Message): Promise<void> {
    const { deadLetters, reader, persist } = this.#context;
    const stamp = stampOf(this.#context, this.number, message.seq);
    await persist(() => deadLetters.add(reader, "unreadable", message.string(), stamp));
  }

  /** The head stays: its acknowledgement removes it. */
  #removeAfter(written: Promise<void>, seq: number): void {
    if (seq === this.#head.seq) return;
    const removal: Promise<void> = written
      .then(() => this.#remove(seq))
      .then(
        (isGone) => void (isGone && this.progress.markRemoved(seq)),
        () => {},
      )
      .finally(() => this.#removals.delete(removal));
    this.#removals.add(removal);
  }

  async #remove(seq: number): Promise<boolean> {
    const { nats, layout } = this.#context;
    return !(await this.#isAnothersNumber(seq)) && remove(nats, layout.updatesStream, seq);
  }

  /** Where replicas differ, the number that one gave may be another partition's at the leader. */
  async #isAnothersNumber(seq: number): Promise<boolean> {
    const { nats, layout, persist } = this.#context;
    if (!layout.isReplicated) return false;
    const namesake = await persist(() => leadersMessage(nats, layout, seq));
    return namesake !== null && namesake.subject !== layout.updatesSubject(this.number);
  }

  #endIfIdle(): void {
    const isBusy = this.#unfinishedCount + this.#backgroundCount > 0;
    if (isBusy || this.#isCatchingUp || this.#position < this.#head.seq) return;
    this.#end(async () => {
      this.progress.markDoneThrough(this.#position);
      await this.progress.write();
      await Promise.all(this.#removals);
      return "finished";
    });
  }

  /** A partition that is never idle would stay with one worker, however many more are started. */
  async #offerToOthers(): Promise<void> {
    const { nats, layout, settings } = this.#context;
    // If all moved each time, they would only change workers together.
    if (Math.random() < 0.5 || this.#unfinishedCount > MOST_TO_HAND_OVER) return;
    const asked = nats.manager.consumers.info(layout.updatesStream, consumerName(this.number));
    const othersWaiting = (await asked.catch(() => undefined))?.num_waiting ?? 0;
    const mayMove = (): boolean => this.#backgroundCount === 0;
    if (othersWaiting === 0 || !mayMove() || this.#reading.signal.aborted) return;
    const waitMs = Math.min(HANDOVER_MS, settings.ackWaitMs / 2);
    if (await this.#feeder.stopIfQuick(waitMs, mayMove)) this.release();
  }

  /** An acknowledgement would remove another partition's message that has the head's number. */
  async #checkHeadNumber(): Promise<void> {
    const { layout } = this.#context;
    const { seq } = this.#head;
    if (!this.#isHeadVerified && (await this.#isAnothersNumber(seq))) {
      throw new StorageError(`The replicas of ${layout.updatesStream} differ at message ${seq}.`);
    }
  }

  #fail(error: unknown): void {
    this.#feeder.abandon();
    this.#end(() => Promise.reject(error));
  }

  #end(conclude: () => Promise<LeaseOutcome>): void {
    if (this.#isEnding) return;
    this.#isEnding = true;
    this.#reading.abort();
    this.#settle(conclude());
  }
}

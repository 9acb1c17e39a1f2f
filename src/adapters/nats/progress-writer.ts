import { randomUUID } from "node:crypto";
import { StorageError } from "../../runtime/state/errors.js";
import { LAST_REPEAT_MS } from "../repeats.js";
import type { QueuedUpdate } from "./envelope.js";
import {
  digestOf,
  readProgress,
  withRecent,
  writeProgress,
  type Progress,
  type StoredProgress,
} from "./progress.js";
import type { WorkerContext } from "./worker-context.js";

/** How long a read or a write is taken as proof that no other worker has the partition. */
const PROOF_LIFE_MS = 250;

/** Another worker was given the same partition, and will finish its updates. */
export class TakenOver extends StorageError {
  constructor() {
    super("Another worker has taken this update over.");
  }
}

/**
 * A partition's progress, as the worker that holds it changes it. Each write expects the one before
 * it, so of two workers that both believe they hold the partition, one gets `TakenOver`.
 */
export class ProgressWriter {
  /** With the changes that are not written yet. */
  current: Progress;
  readonly #context: WorkerContext;
  readonly #partition: number;
  #revision: number;
  #provenAt: number;
  #hasChanges = false;
  #isComplete = false;
  #lastWrite: Promise<void> = Promise.resolve();
  /** The write that has not left yet. It takes all the changes that are made until it does. */
  #nextWrite: Promise<void> | undefined;

  static async load(context: WorkerContext, partition: number): Promise<ProgressWriter> {
    const { nats, layout, persist } = context;
    const askedAt = performance.now();
    const stored = await persist(() => readProgress(nats, layout, partition));
    return new ProgressWriter(context, partition, stored, askedAt);
  }

  private constructor(
    context: WorkerContext,
    partition: number,
    { progress, revision }: StoredProgress,
    provenAt: number,
  ) {
    this.#context = context;
    this.#partition = partition;
    this.current = progress;
    this.#revision = revision;
    this.#provenAt = provenAt;
  }

  setRetries(seq: number, count: number): void {
    this.#change({ retries: { ...this.current.retries, [seq]: count } });
  }

  /** `update` is left out for a message that held none to remember. */
  markFinished(seq: number, update?: QueuedUpdate): void {
    const { [seq]: _, ...retries } = this.current.retries;
    this.#change({ retries, finished: [...this.current.finished, seq] });
    if (update === undefined) return;
    this.#change({
      recent: withRecent(recentAt(this.current, update.time), digestOf(update.envelope.id)),
      doneAt: Math.max(this.current.doneAt, update.time),
    });
  }

  /** Not worth a write of its own. */
  markRemoved(seq: number): void {
    const finished = this.current.finished.filter((other) => other !== seq);
    this.current = { ...this.current, finished };
  }

  markDoneThrough(done: number): void {
    const finished = this.current.finished.filter((seq) => seq > done);
    const retries = Object.entries(this.current.retries).filter(([seq]) => Number(seq) > done);
    const isUnderWay = finished.length + retries.length > 0;
    this.#change({ done, finished, retries: Object.fromEntries(retries) });
    this.current = { ...this.current, isUnderWay };
    this.#isComplete = true;
  }

  /** Resolves once all changes so far are stored. After one failure, every call rejects. */
  write(): Promise<void> {
    return (this.#nextWrite ??= this.#lastWrite =
      this.#lastWrite.then(() => {
        this.#nextWrite = undefined;
        return this.#send();
      }));
  }

  /** Like `write`, but free if nothing has changed and the partition was ours a moment ago. */
  confirm(): Promise<void> {
    const lifeMs = Math.min(PROOF_LIFE_MS, this.#context.settings.ackWaitMs / 4);
    const isProven = performance.now() - this.#provenAt < lifeMs;
    return isProven && !this.#hasChanges ? this.#lastWrite : this.write();
  }

  #change(change: Partial<Progress>): void {
    this.current = { ...this.current, ...change };
    this.#hasChanges = true;
  }

  async #send(): Promise<void> {
    const { nats, layout, persist } = this.#context;
    const isUnderWay = !this.#isComplete || this.current.isUnderWay;
    const progress = { ...this.current, isUnderWay, writeId: randomUUID() };
    const wanted = { progress, revision: this.#revision };
    const sentAt = performance.now();
    this.#hasChanges = false;
    this.#revision = await persist(async () => {
      const revision = await writeProgress(nats, layout, this.#partition, wanted);
      if (revision !== undefined) return revision;
      const found = await readProgress(nats, layout, this.#partition);
      if (found.progress.writeId === progress.writeId) return found.revision;
      if (found.revision !== wanted.revision) throw new TakenOver();
      // Refused for a write that the replicas have yet to store, which may be our own.
      throw new Error(`A write to ${layout.progressStream} is still under way.`);
    });
    this.#provenAt = sentAt;
  }
}

/** The ids that an update published at `time` may repeat. After a long pause one may be used anew. */
export function recentAt({ recent, doneAt }: Progress, time: number): string {
  return time - doneAt > LAST_REPEAT_MS ? "" : recent;
}

import { StorageError } from "../../runtime/state/errors.js";
import { companyFor } from "../quarantine.js";
import { CallLog } from "./call-log.js";
import { readQueued, type QueuedUpdate } from "./envelope.js";
import { leadersMessage } from "./messages.js";
import type { ProgressWriter } from "./progress-writer.js";
import type { WorkerContext } from "./worker-context.js";

/** What an attempt needs of the partition that it is made in. */
export interface HeldPartition {
  readonly number: number;
  readonly progress: ProgressWriter;
  /** Records that a message needs no more work, and removes it. */
  finish(seq: number, update?: QueuedUpdate): Promise<void>;
  /** Keeps the partition on this worker, unless that stops. */
  keepUntil(ended: Promise<void>): void;
}

export interface AttemptPlan {
  readonly seq: number;
  /** Whether an earlier attempt may have begun. Only then is this one counted. */
  readonly isRetry: boolean;
  readonly turn: Promise<void> | undefined;
  /** Its handler waits for this. */
  beforeBegin(): Promise<void>;
  onFinished(): void;
}

/** One delivery of one update to the dispatcher. */
export class Attempt {
  readonly seq: number;
  stage: "waiting" | "running" | "finished" | "cancelled" = "waiting";
  beganAt = 0;
  readonly #context: WorkerContext;
  readonly #partition: HeldPartition;
  readonly #plan: AttemptPlan;
  readonly #calls: CallLog;
  /** How many retries came before this attempt. */
  readonly #retries: number;
  #queued: QueuedUpdate | undefined;
  #recordedCalls: string[] = [];
  #leaveQuarantine: (() => void) | undefined;

  constructor(context: WorkerContext, partition: HeldPartition, plan: AttemptPlan) {
    this.seq = plan.seq;
    this.#context = context;
    this.#partition = partition;
    this.#plan = plan;
    this.#calls = new CallLog(context, plan.seq);
    this.#retries = partition.progress.current.retries[plan.seq] ?? 0;
  }

  /** Reads what `run` needs, but for an update that is at hand. */
  async load(atHand: QueuedUpdate | undefined): Promise<void> {
    const { nats, layout, persist } = this.#context;
    if (this.#plan.isRetry) this.#recordedCalls = await this.#calls.read();
    const message = atHand ? null : await persist(() => leadersMessage(nats, layout, this.seq));
    this.#queued = message ? readQueued(message) : atHand;
  }

  /** Rejects unless the update has finished. */
  async run(): Promise<void> {
    const { reader, settings } = this.#context;
    const queued = this.#queued;
    this.#throwIfCancelled();
    if (queued === undefined || this.#retries > settings.maxRetries) {
      this.stage = "running";
      return this.#finish(queued !== undefined);
    }
    // Taking its writes back counts as an attempt, so that a crash even in that ends the matter.
    const isWithdrawn = this.#retries === settings.maxRetries;
    try {
      await reader.deliver({
        update: queued.envelope.update,
        stamp: stampOf(this.#context, this.#partition.number, this.seq, queued),
        isWithdrawn,
        isRepeatable: true,
        isSuspect: this.#retries > 0,
        turn: this.#plan.turn,
        recordedCalls: this.#recordedCalls,
        recordCall: (call) => this.#calls.add(call),
        keepChatUntil: (ended) => this.#partition.keepUntil(ended),
        begin: () => this.#begin(queued, isWithdrawn),
        finish: () => this.#finish(isWithdrawn),
      });
    } finally {
      this.#leaveQuarantine?.();
      this.#leaveQuarantine = () => {};
    }
    // Only an album's first part is told that its handler failed.
    if (this.stage !== "finished") throw new StorageError("An update of an album did not finish.");
  }

  /** Keeps it from beginning or finishing. A stop is not a crash, so it counts against nobody. */
  cancel(): void {
    const isCounted = this.stage === "running" && this.#plan.isRetry;
    const { progress } = this.#partition;
    if (isCounted && this.seq in progress.current.retries) {
      progress.setRetries(this.seq, this.#retries);
    }
    this.stage = "cancelled";
  }

  async #begin({ envelope }: QueuedUpdate, isWithdrawn: boolean): Promise<void> {
    const { reader, quarantine, settings } = this.#context;
    const { progress } = this.#partition;
    const { isRetry } = this.#plan;
    await this.#plan.beforeBegin();
    this.#throwIfCancelled();
    const lane = `${reader.bot} ${envelope.key}`;
    const company =
      isRetry && !isWithdrawn ? companyFor(this.#retries, settings.maxRetries) : "any";
    await quarantine.enter(lane, company);
    // Another part of its album may have failed meanwhile, and so ended this attempt.
    if (this.#leaveQuarantine) return quarantine.leave(lane);
    this.#leaveQuarantine = () => quarantine.leave(lane);
    this.#throwIfCancelled();
    this.stage = "running";
    this.beganAt = performance.now();
    if (isRetry) progress.setRetries(this.seq, this.#retries + 1);
    await progress.confirm();
  }

  async #finish(isSetAside: boolean): Promise<void> {
    const { deadLetters, reader, persist } = this.#context;
    const queued = this.#queued;
    this.#throwIfCancelled();
    if (isSetAside && queued) {
      const stamp = stampOf(this.#context, this.#partition.number, this.seq);
      await persist(() => deadLetters.add(reader, "crashed", queued.text, stamp));
    }
    await this.#partition.finish(this.seq, queued);
    this.stage = "finished";
    this.#plan.onFinished();
    void this.#calls.clear();
  }

  #throwIfCancelled(): void {
    if (this.stage === "cancelled") throw new StorageError("This update will be delivered anew.");
  }
}

/**
 * State refuses a stamp that is lower than one of the same series which it has seen, and so an
 * attempt that has been overtaken. Queues may pass each other, so each is a series of its own.
 */
export function stampOf(
  { layout }: WorkerContext,
  partition: number,
  seq: number,
  queued?: QueuedUpdate,
): string {
  const { key, queue = key } = queued?.envelope ?? {};
  return `${layout.epoch}.${partition}${queue === key ? "" : `.${queue}`}#${seq}`;
}

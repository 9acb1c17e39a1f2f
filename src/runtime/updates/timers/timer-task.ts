import type { CallOptions } from "../../client/call.js";
import { withGuard } from "../../client/guard.js";
import type { UpdateFacts } from "../../routing/facts.js";
import { addValues } from "../../routing/values.js";
import { sleep } from "../../sleep.js";
import type { Delivery } from "../inbox.js";
import { UpdateTask, type Recipient } from "../task.js";
import type { TimerBook } from "./book.js";
import type { JobRoutes } from "./job-routes.js";
import { OwnDelivery } from "./own-delivery.js";
import { encode, idOf, runOf, toTimer, waiting, type TimerRecord } from "./record.js";
import { nextRun } from "./when.js";

/** A timer that starts this long after its time sends behind live replies. */
const lateAfterMs = 1000;
/** How long a worker whose clock is behind waits for a timer's time, before it hands it back. */
const longestEarlyMs = 2000;

/** What one bot's timers need while they run. */
export interface RunSetup {
  readonly recipient: Recipient;
  readonly book: TimerBook;
  readonly routes: JobRoutes;
  /** Aborts once a stop is complete. */
  readonly closed: AbortSignal;
  onEnd(record: TimerRecord): void;
}

/** One attempt at running a due timer, as an update. */
export class TimerTask extends UpdateTask {
  readonly record: TimerRecord;
  /**
   * What its handler has done to this very timer: replaced it, or with no `by` cancelled it. That is
   * stored only as the run ends, so that a crash until then still finds the run unfinished.
   */
  replaced: { readonly by: TimerRecord | undefined } | undefined;
  readonly #setup: RunSetup;
  /** The timer as the storage had it when its turn came. `undefined` if it is not to run. */
  #found: TimerRecord | undefined;
  #lateMs = 0;

  constructor(setup: RunSetup, record: TimerRecord, inner: Delivery | undefined) {
    const timer = toTimer(record);
    const delivery = inner && {
      update: inner.update,
      stamp: inner.stamp,
      isWithdrawn: inner.isWithdrawn,
      isRepeatable: inner.isRepeatable,
      isSuspect: inner.isSuspect,
      turn: inner.turn,
      recordedCalls: inner.recordedCalls,
      recordCall: inner.recordCall?.bind(inner),
      begin: async () => (await inner.begin(), this.#begin(inner)),
      finish: () => this.#finish(inner),
    };
    super(setup.recipient, { timer }, delivery, factsOf(record, timer));
    this.record = record;
    this.#setup = setup;
  }

  override async route(): Promise<void> {
    const { book, routes } = this.#setup;
    if (!this.#found) return;
    const step = routes.find(this.record.job)?.step;
    if (!step) return;
    this.#lateMs = book.now() - this.record.dueAt;
    const timer = Object.assign(this.facts.event as object, { lateMs: this.#lateMs });
    const ctx = this.setup.contexts.create(this);
    // A timer is no flood of its user's, and must not be dropped as one.
    addValues(ctx, { flags: { throttle: false } });
    // A dependency of the same name wins.
    if (!("args" in ctx)) addValues(ctx, { args: structuredClone(this.record.args) });
    if (!("timer" in ctx)) addValues(ctx, { timer });
    await step(ctx);
  }

  override call(method: string, params: object, options?: CallOptions): Promise<unknown> {
    if (this.#lateMs < lateAfterMs) return super.call(method, params, options);
    const { priority = "bulk", signal = this.#setup.closed } = options ?? {};
    // A stop does not take bulk calls back. They must not leave, as the next start makes them again.
    const guard = {
      beforeAttempt: async (): Promise<void> => {
        if (this.cancellation.isAbandoned) throw this.cancellation.reason;
      },
      afterFailure: async (): Promise<void> => {},
    };
    return super.call(method, params, withGuard({ ...options, priority, signal }, guard));
  }

  /** Checks the timer against the storage, as it may have been cancelled while it was queued. */
  async #begin(inner: Delivery): Promise<void> {
    const { book, routes, closed } = this.#setup;
    const { record } = this;
    const earlyMs = (): number => record.dueAt - book.now();
    while (earlyMs() > 0 && earlyMs() <= longestEarlyMs) await sleep(earlyMs(), closed);
    await this.#insist(async () => {
      // Counting the attempt there has checked it already.
      const current =
        inner instanceof OwnDelivery ? inner.begun : waiting(await book.store.get(idOf(record)));
      if (!current || runOf(current) !== runOf(record)) return;
      const stored = encode(current);
      if (this.delivery?.isWithdrawn) return book.setAside(stored, "crashed", this.logger);
      if (!routes.find(record.job)) return book.setAside(stored, "unknownJob", this.logger);
      if (earlyMs() <= 0) this.#found = current;
      // With another time it is a new run, which is handed over anew.
      else await book.store.replace(stored, { ...stored, dueAt: stored.dueAt + 1 });
    });
  }

  async #finish(inner: Delivery): Promise<void> {
    const found = this.#found;
    if (found) await this.#insist(() => this.#storeEnd(found));
    await inner.finish();
    this.#setup.onEnd(this.record);
  }

  async #storeEnd(found: TimerRecord): Promise<void> {
    const { book } = this.#setup;
    let next: TimerRecord | undefined;
    await book.noteEnd(this.record);
    await book.update(found, (current) => {
      next = this.replaced ? this.replaced.by : nextOf(current, book.now());
      return next && encode(next);
    });
    if (next) book.announce(next.dueAt);
  }

  /** Its chat waits for the storage: to go on without it would lose the timer, or run it twice. */
  async #insist(step: () => Promise<void>): Promise<void> {
    for (let tries = 0; ; tries++) {
      try {
        return await step();
      } catch (err) {
        if (this.cancellation.isAbandoned || this.#setup.closed.aborted) throw err;
        this.logger.warn({ err, ...this.describe() }, "A timer is waiting for the storage");
        await sleep(Math.min(100 * 2 ** tries, 5000), this.#setup.closed);
      }
    }
  }
}

/** A cron timer's next run comes after now, so that all the runs it has missed count as one. */
export function nextOf(record: TimerRecord, now: number): TimerRecord | undefined {
  const { cron, timeZone = "UTC" } = record;
  const dueAt =
    cron === undefined ? undefined : nextRun(cron, timeZone, Math.max(now, record.dueAt));
  if (dueAt === undefined) return undefined;
  return { ...record, dueAt, attempts: undefined, leavesNote: undefined };
}

export function factsOf(record: TimerRecord, event?: object): UpdateFacts {
  const { chatId, userId, senderChatId, topicId, scope, languageCode, anchors } = record.owner;
  return {
    id: runOf(record),
    kind: "timer",
    event,
    chatId,
    userId,
    senderChatId,
    text: undefined,
    data: undefined,
    topicId,
    scope,
    albumId: undefined,
    languageCode,
    timer: { id: idOf(record), anchors },
  };
}

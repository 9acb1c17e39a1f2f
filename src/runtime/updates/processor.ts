import { clientOf } from "../client/bot.js";
import { windUp } from "../routing/built-in.js";
import type { BotInfo } from "../routing/current-update.js";
import type { RouteTable } from "../routing/route-table.js";
import { endsWithin } from "../sleep.js";
import { StateConflict } from "../state/errors.js";
import { Albums } from "./albums.js";
import { BacklogWatch } from "./backlogs.js";
import { BotQueue } from "./bot-queue.js";
import { isImmediate, runHandler, type Failure } from "./handler-run.js";
import { orderKeysOf, type OrderBy, type OrderKeys } from "./order.js";
import type { Place } from "./place.js";
import { Slots } from "./slots.js";
import type { DispatcherStatus } from "./status.js";
import type { UpdateLabel, UpdateTask } from "./task.js";
import { Totals } from "./totals.js";

/** How many chats a bot serves at once unless `concurrency` is given. */
export const defaultConcurrency = 500;
/** How long a stop that has given up still waits to record the calls that are on the wire. */
const lastCallsMs = 2000;

export interface ProcessorSettings {
  readonly orderBy: OrderBy;
  readonly concurrency: number | undefined;
  readonly maxQueuedPerChat: number;
  readonly handlerTimeoutMs: number;
  readonly albumQuietMs: number | undefined;
}

/** Takes each update from its place in the queue to the end of its handler. */
export class UpdateProcessor {
  readonly settings: ProcessorSettings;
  readonly totals: Totals = new Totals();
  readonly #routes: RouteTable;
  readonly #queues = new Map<BotInfo, BotQueue>();
  /** Shared by all bots, when `concurrency` is given. */
  readonly #strictSlots: Slots | undefined;
  readonly #albums: Albums | undefined;
  readonly #backlogs: BacklogWatch;
  readonly #counts = { running: 0, finished: 0, failed: 0, dropped: 0 };

  constructor(routes: RouteTable, settings: ProcessorSettings) {
    const { concurrency, albumQuietMs, orderBy } = settings;
    this.settings = settings;
    this.#routes = routes;
    this.#strictSlots = concurrency === undefined ? undefined : new Slots(concurrency, 0);
    this.#albums = albumQuietMs === undefined ? undefined : new Albums(albumQuietMs);
    this.#backlogs = new BacklogWatch(orderBy);
  }

  get status(): Omit<DispatcherStatus, "state" | "polling"> {
    const { updates, background } = this.totals;
    const queued = updates + (this.#albums?.size ?? 0) - this.#counts.running;
    return { ...this.#counts, queued, background, backlogs: this.#backlogs.list() };
  }

  /** Takes the update's place in the queue at once, and resolves when it has been handled. */
  process(task: UpdateTask): Promise<void> {
    const joined = this.collects(task) ? this.#albums?.join(task) : undefined;
    return joined ?? this.#handle(this.#enqueue(task));
  }

  /** Like `process`, for an update that is only in memory: past its chat's limit it is dropped. */
  async processOrDrop(task: UpdateTask): Promise<void> {
    const limit = this.settings.maxQueuedPerChat;
    const chat = this.queueOf(task.botInfo).chatOf(this.keysOf(task));
    if (!chat || chat.places.size < limit || task.facts.isPayment) return this.process(task);
    // The update that stops a flood's handler may come at the end of that flood.
    if (chat.places.size < 2 * limit && (await this.isImmediate(task))) return this.process(task);
    chat.dropped++;
    this.#counts.dropped++;
    this.#backlogs.reportDrop(chat, task, limit);
  }

  /** Whether this update will wait for other parts of its album, which may not have come yet. */
  collects(task: UpdateTask): boolean {
    const isPart = this.#albums !== undefined && task.facts.albumId !== undefined;
    return isPart && !task.delivery?.isWithdrawn;
  }

  isImmediate(task: UpdateTask): Promise<boolean> {
    return isImmediate(task, this.#routes, this.settings.handlerTimeoutMs);
  }

  keysOf({ facts, botInfo, delivery }: UpdateTask): OrderKeys {
    const keys = orderKeysOf(facts, botInfo, this.settings.orderBy);
    if (!delivery?.isSuspect || keys.chat === undefined) return keys;
    // Suspects take turns, so that the next crash shows which of them causes it.
    const all = [...keys.toUseState, `${keys.chat} suspects`];
    return { ...keys, toStart: all, toUseState: all };
  }

  queueOf(botInfo: BotInfo): BotQueue {
    let queue = this.#queues.get(botInfo);
    if (!queue) {
      const slots = this.#strictSlots ?? new Slots(defaultConcurrency, defaultConcurrency);
      queue = new BotQueue(slots, slots === this.#strictSlots, this.totals);
      this.#queues.set(botInfo, queue);
    }
    return queue;
  }

  /** Resolves when nothing is waiting or running: for one bot, or for all. */
  untilIdle(botInfo?: BotInfo): Promise<void> {
    const { totals } = this;
    return totals.until(() =>
      botInfo
        ? (this.#queues.get(botInfo)?.isIdle ?? true)
        : totals.updates + totals.background === 0,
    );
  }

  /** Lets go of a bot. False if it has unfinished work. */
  forget(botInfo: BotInfo): boolean {
    return this.queueOf(botInfo).isIdle && this.#queues.delete(botInfo);
  }

  /** Gives up on all that is unfinished, for one bot or for all, and says what that was. */
  async abandon(botInfo?: BotInfo): Promise<{ updates: UpdateLabel[]; background: UpdateLabel[] }> {
    const queues = botInfo ? [this.queueOf(botInfo)] : [...this.#queues.values()];
    const places = queues.flatMap((queue) => queue.places);
    const tasks = places.flatMap(({ task }) => task.album ?? [task]);
    const background = queues.flatMap((queue) => queue.dropBackground());
    const left = {
      updates: tasks.map((task) => ({ ...task.describe(), started: task.isRunning })),
      background: background.map((task) => task.describe()),
    };
    const all = [...tasks, ...background];
    for (const task of all) task.abandon();
    // Their replies must not leave after the stop: the next start would send them again.
    for (const { bot, cancellation } of all)
      clientOf(bot).waits.cancel(cancellation.reason as Error);
    const rerun = new Set(tasks.filter((task) => task.delivery));
    const woundUp = Promise.all(all.map((task) => windUp(task, rerun.has(task))));
    await Promise.all([...tasks.map(lastCallsOf), endsWithin(woundUp, lastCallsMs)]);
    return left;
  }

  /**
   * A serverless host may freeze a request for good once it is answered, with its handler, its
   * timers and the updates that wait in it. The next update of that queue clears the way.
   */
  clearFrozen(next: UpdateTask): void {
    const { handlerTimeoutMs } = this.settings;
    const { order } = this.queueOf(next.botInfo);
    for (const key of this.keysOf(next).toUseState) {
      const frozen = order.first(key);
      if (frozen?.task.isOverdue) {
        frozen.task.timeOut(handlerTimeoutMs);
        frozen.task.discardState();
        this.#counts.failed++;
        frozen.task.setup.report?.(frozen.task.cancellation.reason, frozen.task);
        this.#leave(frozen);
      }
      const first = order.first(key);
      if (first?.stage !== "waiting") continue;
      if (performance.now() - first.task.receivedAt > handlerTimeoutMs) first.isHeld = false;
      if (!first.mayStart) continue;
      // They now wait in this request as well. Each runs once, wherever it wakes first.
      for (const place of order.itemsOf(key)) this.#handle(place).catch(() => {});
    }
  }

  #enqueue(task: UpdateTask): Place {
    const queue = this.queueOf(task.botInfo);
    const place = queue.join(task, this.keysOf(task));
    const isCrowded = place.chat.places.size > 1;
    if (isCrowded) this.#backlogs.watch(queue);
    if (this.collects(task)) {
      place.isHeld = true;
      this.#albums?.open(task, () => ((place.isHeld = false), place.wake()));
    }
    if (task.delivery?.isSuspect || task.delivery?.isWithdrawn) return place;
    if (task.facts.isImmediate) place.skip();
    else if (task.facts.kind === "callbackQuery") place.hurry();
    const mustWait = isCrowded || queue.slots.isFull || !place.mayStart;
    if (mustWait) {
      void this.isImmediate(task).then((yes) => yes && place.skip());
    }
    return place;
  }

  async #handle(place: Place): Promise<void> {
    if (!(await place.turn())) return place.untilLeft();
    const { task } = place;
    this.#counts.running++;
    try {
      if (task.album) this.#albums?.seal(task);
      if (task.delivery && !task.cancellation.isAbandoned) await tellInbox(task, "begin");
      throwIfAbandoned(task);
      const failure = await runHandler(task, this.#routes, this.settings.handlerTimeoutMs);
      if (place.stage === "left") return;
      if (task.cancellation.isAbandoned) await lastCallsOf(task);
      throwIfUnfinished(task);
      this.#report(task, failure);
      if (task.delivery) await tellInbox(task, "finish");
    } finally {
      this.#leave(place);
    }
  }

  #report(task: UpdateTask, failure: Failure): void {
    task.logger.debug(task.describe(), "Handled an update");
    if (!failure) return;
    this.#counts.failed++;
    if (!task.setup.report) throw failure.error;
    task.setup.report(failure.error, task);
  }

  #leave(place: Place): void {
    if (place.stage === "left") return;
    const { task } = place;
    this.#counts.running--;
    this.#counts.finished += task.album?.length ?? 1;
    if (task.album) this.#albums?.close(task);
    this.queueOf(task.botInfo).leave(place);
  }
}

function throwIfAbandoned({ cancellation }: UpdateTask): void {
  if (cancellation.isAbandoned) throw cancellation.reason;
}

/** Throws if the update must stay in the inbox, to be run again. */
function throwIfUnfinished(task: UpdateTask): void {
  throwIfAbandoned(task);
  // The process that took its state may be a replaced worker, which will not finish it either.
  const { error } = task.notes;
  if (task.delivery?.isRepeatable && error instanceof StateConflict) throw error;
}

async function lastCallsOf({ calls }: UpdateTask): Promise<void> {
  if (calls) await endsWithin(calls.settled(), lastCallsMs);
}

function tellInbox(task: UpdateTask, step: "begin" | "finish"): Promise<unknown> {
  return Promise.all((task.album ?? [task]).map(async (part) => part.delivery?.[step]()));
}

import type { BaseBot } from "../../client/bot.js";
import { isUnderDevCommand } from "../../environment.js";
import { currentUpdate, type CurrentUpdate } from "../../routing/current-update.js";
import type { Job, ScheduleOptions, Timer, TimerOwner } from "../../routing/job-types.js";
import { sleep } from "../../sleep.js";
import type { ChatMove } from "../../state/chat-moves.js";
import type { StateAddress } from "../../state/keys.js";
import { throughOutage } from "../../state/outage.js";
import type { TimerStatus } from "../status.js";
import { UpdateTask, type Recipient } from "../task.js";
import { TimerBook } from "./book.js";
import { jobRoutesOf, type JobRoutes } from "./job-routes.js";
import { ownerAt, ownerOfUpdate, timerId, type Owner } from "./owner.js";
import { idOf, toTimer, waiting, type TimerRecord } from "./record.js";
import { checkKey, recordOf } from "./request.js";
import { Scheduler } from "./scheduler.js";
import { nextOf, TimerTask } from "./timer-task.js";
import type { BotTimers, DevHook, TimerClock, TimerFeed, Timers, TimerSetup } from "./types.js";

/** Whose timers a call is about, and where it is made. */
interface Target {
  readonly book: TimerBook;
  readonly owner: Owner;
  readonly update: CurrentUpdate | undefined;
  readonly isForOtherOwner: boolean;
}

/** One dispatcher's timers, for all its bots. */
export class DispatcherTimers implements Timers {
  readonly #setup: TimerSetup;
  readonly #routes: JobRoutes;
  readonly #books = new Map<string, TimerBook>();
  /** Each bot's latest. */
  readonly #schedulers = new Map<string, Scheduler>();

  constructor(setup: TimerSetup) {
    this.#setup = setup;
    this.#routes = jobRoutesOf(setup.routes.root);
  }

  get status(): TimerStatus {
    const status = { waiting: 0, setAside: 0, lateMs: 0 };
    for (const [bot, { counts }] of this.#books) {
      status.waiting += counts.waiting;
      status.setAside += counts.setAside;
      status.lateMs = Math.max(status.lateMs, this.#schedulers.get(bot)?.lateMs ?? 0);
    }
    return status;
  }

  async schedule(
    job: Job<unknown>,
    given: TimerOwner,
    args: unknown,
    options: ScheduleOptions,
  ): Promise<Timer> {
    const { book, ...target } = await this.#targetOf(job, given);
    const { update } = target;
    const record = await recordOf({ job: job.name, args, options, now: book.now(), ...target });
    const id = idOf(record);
    if (isRunning(update, id)) {
      update.replaced = { by: record };
      return toTimer(record);
    }
    const add = (): Promise<TimerRecord> => book.add(record, update?.stamp !== undefined);
    return toTimer(await changeOnce(update, ["schedule", id], add));
  }

  async cancel(job: Job<unknown>, given: TimerOwner, key: string): Promise<boolean> {
    const { book, owner, update } = await this.#targetOf(job, given);
    const id = timerId(owner, job.name, checkKey(key));
    if (!isRunning(update, id)) {
      return changeOnce(update, ["cancel", id], async () => book.store.delete(id));
    }
    const hadNext = followerOf(update, book) !== undefined;
    update.replaced = { by: undefined };
    return hadNext;
  }

  async list(job: Job<unknown>, given: TimerOwner): Promise<Timer[]> {
    const { book, owner, update } = await this.#targetOf(job, given);
    const found = await book.store.find(timerId(owner, job.name));
    return found
      .flatMap(
        (stored) =>
          (isRunning(update, stored.id) ? followerOf(update, book) : waiting(stored)) ?? [],
      )
      .sort((one, other) => one.dueAt - other.dueAt)
      .map(toTimer);
  }

  feed(recipient: Recipient): TimerFeed {
    const { key } = recipient.botInfo;
    this.#routes.check();
    const scheduler = new Scheduler(recipient, this.#bookOf(key), this.#routes, this.#setup);
    this.#schedulers.set(key, scheduler);
    if (isUnderDevCommand()) {
      const hooks = globalThis as Record<symbol, DevHook | undefined>;
      hooks[Symbol.for("botwire.dev.timers")]?.(this.of(key), this.clock(key));
    }
    return scheduler;
  }

  runs(bot: BaseBot): boolean {
    return [...this.#schedulers.values()].some(
      (each) => each.isOpen && (each.bot.id ?? each.bot) === (bot.id ?? bot),
    );
  }

  of(botKey: string): BotTimers {
    return this.#bookOf(botKey);
  }

  clock(botKey: string): TimerClock {
    const book = this.#bookOf(botKey);
    const nextAt = async (): Promise<number | undefined> =>
      (await book.store.due(Number.MAX_SAFE_INTEGER, 1)).timers[0]?.dueAt;
    return {
      now: () => book.now(),
      advance(durationMs) {
        book.skewMs += Math.ceil(durationMs);
        book.announce(-Infinity);
      },
      nextAt,
      runDue: async () => {
        const isDue = async (): Promise<boolean> => ((await nextAt()) ?? Infinity) <= book.now();
        while (this.#schedulers.get(botKey)?.isOpen && (await isDue())) {
          book.announce(-Infinity);
          await sleep(1);
        }
        await book.recount();
      },
    };
  }

  forget(botKey: string): void {
    this.#books.delete(botKey);
    this.#schedulers.delete(botKey);
  }

  async moveChat(task: UpdateTask, move: ChatMove): Promise<void> {
    const book = this.#bookOf(task.botInfo.key);
    await persist(task, () => book.moveChat(move));
  }

  #bookOf(botKey: string): TimerBook {
    const book = this.#books.get(botKey) ?? new TimerBook(botKey, this.#setup.states.storage);
    this.#books.set(botKey, book);
    return book;
  }

  async #targetOf(job: Job<unknown>, given: TimerOwner): Promise<Target> {
    if (this.#routes.find(job.name)?.job !== job) {
      throw new TypeError(
        `The job "${job.name}" is on a router that this Dispatcher does not include.`,
      );
    }
    const own = currentUpdate(given) as CurrentUpdate | undefined;
    const address = given as StateAddress & { ctx?: object; bot: BaseBot };
    const update = own ?? (currentUpdate(address.ctx ?? {}) as CurrentUpdate | undefined);
    const { key, platform } = update?.botInfo ?? (await this.#setup.botInfoOf(address.bot));
    const owner = own
      ? ownerOfUpdate(own.facts, platform)
      : ownerAt(address, platform, update?.facts);
    return { book: this.#bookOf(key), owner, update, isForOtherOwner: !own };
  }
}

/** Makes a change once, however often its update runs. */
function changeOnce<T>(
  update: CurrentUpdate | undefined,
  what: readonly [string, string],
  change: () => Promise<T>,
): Promise<T> {
  if (!(update instanceof UpdateTask)) return change();
  // Its next attempt may be under way, and is the one that counts.
  if (update.cancellation.isAbandoned) return Promise.reject(update.cancellation.reason);
  return update.once(what, () => persist(update, change));
}

/** A durable update waits out an outage of the storage. */
function persist<T>(task: UpdateTask, change: () => Promise<T>): Promise<T> {
  if (task.stamp === undefined) return change();
  return throughOutage(change, task, task.botInfo.key, task.logger);
}

/** Whether this update is the run of that very timer. */
function isRunning(update: CurrentUpdate | undefined, id: string): update is TimerTask {
  return update instanceof TimerTask && !update.hasEnded && update.facts.timer?.id === id;
}

/** What will stand in a running timer's place when it has ended. */
function followerOf(task: TimerTask, book: TimerBook): TimerRecord | undefined {
  return task.replaced ? task.replaced.by : nextOf(task.record, book.now());
}

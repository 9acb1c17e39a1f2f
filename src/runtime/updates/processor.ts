import type { ContextFactory } from "../routing/context-factory.js";
import type { BotInfo } from "../routing/current-update.js";
import type { RouteTable } from "../routing/route-table.js";
import { StateConflict } from "../state/errors.js";
import { Albums } from "./albums.js";
import { runHandler, type Failure } from "./handler-run.js";
import { KeyedQueue } from "./keyed-queue.js";
import { Slots } from "./slots.js";
import type { UpdateTask } from "./task.js";

export interface ProcessorSettings {
  readonly concurrency: number;
  readonly capacity: number;
  readonly handlerTimeoutMs: number;
  readonly albumQuietMs: number | undefined;
}

/** What `startPolling`, `webhook` or `feedUpdate` was told about its handlers. */
export interface HandlerSetup {
  readonly contexts: ContextFactory;
  /** Takes the errors that no error handler took. Without it, `process` rejects with them. */
  readonly report: ((error: unknown, task: UpdateTask) => void) | undefined;
}

/** Takes each update from its place in the queue to the end of its handler. */
export class UpdateProcessor {
  /** Updates that have ended since the start, and those of them that ended in an error. */
  readonly counts = { finished: 0, failed: 0 };
  readonly settings: ProcessorSettings;
  readonly #routes: RouteTable;
  readonly #queues = new WeakMap<BotInfo, KeyedQueue<UpdateTask>>();
  readonly #waiting = new Map<UpdateTask, () => void>();
  readonly #slots: Slots;
  readonly #albums: Albums | undefined;
  readonly #unfinished = new Set<UpdateTask>();
  readonly #watchers = new Set<() => void>();

  constructor(routes: RouteTable, settings: ProcessorSettings) {
    const { concurrency, albumQuietMs } = settings;
    this.settings = settings;
    this.#routes = routes;
    this.#slots = new Slots(concurrency);
    this.#albums = albumQuietMs === undefined ? undefined : new Albums(albumQuietMs);
  }

  get running(): number {
    return this.#slots.used;
  }

  get unfinished(): number {
    return this.#unfinished.size;
  }

  /** Whether this update will wait for other parts of its album, which may not have come yet. */
  collects(task: UpdateTask): boolean {
    const isPart = this.#albums !== undefined && task.facts.albumId !== undefined;
    return isPart && !task.delivery?.isWithdrawn;
  }

  /** Takes the update's place in the queue at once, and resolves when it has been handled. */
  async process(task: UpdateTask, setup: HandlerSetup): Promise<void> {
    this.#unfinished.add(task);
    const albums = this.collects(task) ? this.#albums : undefined;
    const joined = albums?.join(task);
    if (joined) return joined.then(() => this.#forget(task));

    const { keys } = task;
    const queue = this.#queueOf(task.botInfo);
    queue.add(task, keys);
    const album = albums?.open(task);
    try {
      if (album) await album.quiet;
      if (!queue.isFirst(task, keys)) await new Promise<void>((go) => this.#waiting.set(task, go));
      await this.#slots.take();
      album?.seal();
      if (task.delivery && !task.cancellation.isAbandoned) await tellInbox(task, "begin");
      throwIfAbandoned(task);
      const { handlerTimeoutMs } = this.settings;
      const failure = await runHandler(task, this.#routes, setup.contexts, handlerTimeoutMs);
      this.#settle(task, failure, setup);
      if (task.delivery) await tellInbox(task, "finish");
    } finally {
      queue.delete(task, keys);
      this.#wakeNext(queue, keys);
      this.#slots.free();
      album?.close();
      this.#forget(task);
    }
  }

  /** Resolves once fewer than this many updates are unfinished. */
  untilBelow(count: number): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (this.#unfinished.size >= count) return;
        this.#watchers.delete(check);
        resolve();
      };
      this.#watchers.add(check);
      check();
    });
  }

  /** Gives up on all that is unfinished, and says what that was. */
  abandon(): object[] {
    const left = [...this.#unfinished];
    const described = left.map((task) => ({ ...task.describe(), started: task.isRunning }));
    for (const task of left) task.abandon();
    return described;
  }

  /** Reports a failure, or throws if the update must stay in the inbox. */
  #settle(task: UpdateTask, failure: Failure, { report }: HandlerSetup): void {
    throwIfAbandoned(task);
    // The process that took its state may be a replaced worker, which will not finish it either.
    const { error } = task.notes;
    if (task.delivery?.isRepeatable && error instanceof StateConflict) throw error;
    if (!failure) return;
    this.counts.failed++;
    if (!report) throw failure.error;
    report(failure.error, task);
  }

  #queueOf(botInfo: BotInfo): KeyedQueue<UpdateTask> {
    let queue = this.#queues.get(botInfo);
    if (!queue) this.#queues.set(botInfo, (queue = new KeyedQueue()));
    return queue;
  }

  #wakeNext(queue: KeyedQueue<UpdateTask>, keys: readonly unknown[]): void {
    for (const key of keys) {
      const next = queue.first(key);
      if (!next || !queue.isFirst(next, next.keys)) continue;
      this.#waiting.get(next)?.();
      this.#waiting.delete(next);
    }
  }

  #forget(task: UpdateTask): void {
    this.#unfinished.delete(task);
    this.counts.finished++;
    for (const check of this.#watchers) check();
  }
}

function throwIfAbandoned({ cancellation }: UpdateTask): void {
  if (cancellation.isAbandoned) throw cancellation.reason;
}

function tellInbox(task: UpdateTask, step: "begin" | "finish"): Promise<unknown> {
  return Promise.all((task.album ?? [task]).map(async (part) => part.delivery?.[step]()));
}

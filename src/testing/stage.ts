import { checkNumber } from "../runtime/client/options.js";
import type { Id } from "../runtime/id.js";
import { append } from "./bounded.js";
import type { Core } from "./core.js";
import type { Change } from "./model.js";
import { withTranscript } from "./transcript.js";
import { type Turn, turnOf } from "./turn.js";

export interface StageOptions {
  /** How long an action waits for the bot before it fails. The default is 20,000. */
  readonly timeoutMs?: number;
  /**
   * Resolves when the bot has nothing queued or running, as `() => dp.idle()` does.
   * With it, an action ends exactly when the bot has finished.
   */
  readonly idle?: () => Promise<unknown>;
  /**
   * Without `idle`, an action ends once the bot has confirmed the update and then made no call for
   * this long. The default is 100.
   */
  readonly quietMs?: number;
}

export interface ActionOptions {
  /** `false` returns at once with an empty turn, for a bot that is stopped or held up. */
  readonly wait?: boolean;
}

/** Runs actions as turns: it knows when the bot has finished, and what it did meanwhile. */
export class Stage {
  readonly core: Core;
  readonly timeoutMs: number;
  /** The changes since the latest action began, or the first of several that overlap. */
  recent: Change[] = [];
  /** Whether the latest wait for the bot ran out of time. */
  isStuck = false;
  readonly #options: StageOptions;
  #turns = 0;

  constructor(core: Core, options: StageOptions) {
    this.core = core;
    this.timeoutMs = checkNumber("timeoutMs", options.timeoutMs ?? 20_000, 1);
    this.#options = options;
    core.world.subscribe((change) => append(this.recent, change));
  }

  async turn(chatId: Id | undefined, act: () => void, options?: ActionOptions): Promise<Turn> {
    const changes: Change[] = [];
    let unsubscribe: (() => void) | undefined;
    if (this.#turns++ === 0) this.recent = [];
    try {
      if (this.core.closing.aborted) throw new Error("The emulator is closed.");
      act();
      unsubscribe = this.core.world.subscribe((change) => changes.push(change));
      if (options?.wait !== false) await this.settle();
      return turnOf(changes, chatId);
    } catch (error) {
      throw this.explain(error);
    } finally {
      this.#turns--;
      unsubscribe?.();
    }
  }

  /** Resolves when the bot has finished with every update. Throws what a handler threw. */
  async settle(): Promise<void> {
    const { core } = this;
    const { idle, quietMs = 100 } = this.#options;
    const deadlineMs = performance.now() + this.timeoutMs;
    const wait = async (isDone: () => boolean, problem: string): Promise<void> => {
      const leftMs = deadlineMs - performance.now();
      if ((await core.waiters.until(isDone, leftMs, core.closing)) && leftMs > 0) return;
      this.isStuck = true;
      this.throwFailure();
      if (core.closing.aborted) throw new Error("The emulator closed before the bot had finished.");
      throw new Error(`The bot had not finished after ${this.timeoutMs} ms: ${problem}`);
    };
    for (let isBusy = true; isBusy;) {
      await wait(
        () => core.updates.pending(1).length === 0,
        core.webhook.target
          ? "its webhook has not confirmed the update. Is a handler still running?"
          : "it has not confirmed the update. Is it polling this apiRoot, or is its webhook set?",
      );
      let isIdle = idle === undefined;
      void idle?.()
        .catch((error: unknown) => core.fail(error))
        .then(() => {
          isIdle = true;
          core.waiters.recheck();
        });
      await wait(() => isIdle, "a handler is still running.");
      await wait(() => core.callsInFlight === 0, "an API call is still in progress.");
      const lastCall = core.calls.at(-1);
      const hasStirred = (): boolean => core.calls.at(-1) !== lastCall || core.updates.size > 0;
      isBusy = await core.waiters.until(hasStirred, idle ? 0 : quietMs, core.closing);
    }
    this.isStuck = false;
    this.throwFailure();
  }

  throwFailure(): void {
    const failures = this.core.failures.splice(0);
    if (failures.length === 1) throw failures[0];
    if (failures.length > 1) {
      throw new AggregateError(failures, failures.map((error) => String(error)).join("\n"));
    }
  }

  explain(error: unknown): unknown {
    return withTranscript(error, this.core.world);
  }
}

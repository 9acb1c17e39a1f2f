import type { BaseBot } from "../../client/bot.js";
import { addJobHost } from "../../routing/job.js";
import type { Job, JobHost } from "../../routing/job-types.js";
import { currentRevision } from "../../routing/route-tree.js";
import type { ChatMove } from "../../state/chat-moves.js";
import type { Timers, TimerSetup } from "./types.js";

/** Where a dispatcher keeps its parts, for the test kit. */
export const partsKey: unique symbol = Symbol.for("botwire.parts");

interface HostSetup extends TimerSetup {
  readonly platform: string;
  /** Whether the dispatcher has met this bot. */
  knows(bot: BaseBot): boolean;
}

/** The little that every dispatcher has of timers. It loads the rest once there is a job. */
export class TimerHost implements JobHost {
  /** `undefined` until `load` has resolved. */
  loaded: Timers | undefined;
  readonly #setup: HostSetup;
  #loading: Promise<Timers> | undefined;
  #jobs = new Set<unknown>();
  #revision = -1;

  constructor(setup: HostSetup) {
    this.#setup = setup;
    addJobHost(this);
  }

  get hasJobs(): boolean {
    return this.#currentJobs().size > 0;
  }

  suits(job: Job<unknown>, bot: unknown): number {
    const { platform, knows } = this.#setup;
    if ((bot as BaseBot).platform !== platform || !this.#currentJobs().has(job)) return 0;
    return knows(bot as BaseBot) ? 2 : 1;
  }

  checkStorage(): void {
    if (typeof this.#setup.storage.openTimers === "function") return;
    throw new TypeError(
      "Jobs need a storage that keeps timers, and this one has no openTimers method. " +
        "Add it, or use MemoryStorage, botwire/sqlite or botwire/redis.",
    );
  }

  async load(): Promise<Timers> {
    this.checkStorage();
    return (this.#loading ??= this.#import());
  }

  async moveChat(botKey: string, move: ChatMove): Promise<void> {
    if (this.hasJobs) await (await this.load()).moveChat(botKey, move);
  }

  async #import(): Promise<Timers> {
    try {
      const { createTimers } = await import("#timers");
      if (createTimers) return (this.loaded = createTimers(this.#setup));
      throw new TypeError("A bundle for Workers or the web has no timers. Run jobs on a server.");
    } catch (error) {
      this.#loading = undefined;
      throw error;
    }
  }

  #currentJobs(): Set<unknown> {
    if (this.#revision !== currentRevision()) {
      const entries = this.#setup.root.flatten().flatMap((node) => node.jobs);
      this.#jobs = new Set(entries.map(({ job }) => job));
      this.#revision = currentRevision();
    }
    return this.#jobs;
  }
}

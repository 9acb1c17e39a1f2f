import type { BaseBot } from "../client/bot.js";
import type { MaybePromise } from "../maybe-promise.js";
import { StateManager } from "../state/manager.js";
import { BotLines } from "./bot-lines.js";
import { checkLimit } from "./check-limit.js";
import type { Context } from "../routing/context.js";
import { ContextFactory } from "../routing/context-factory.js";
import type { DispatcherOptions, SourceOptions } from "./dispatcher-types.js";
import type { Job } from "./job.js";
import type { Platform } from "./platform.js";
import { currentRevision, type RouteNode } from "../routing/route-tree.js";
import { checkKinds } from "../routing/router.js";
import { compile, type Step } from "../routing/compile.js";
import { Run } from "./run.js";
import { Runner, type Binding } from "./runner.js";

/** The parts of a dispatcher that polling and webhooks share. */
export class Engine {
  readonly platform: Platform;
  readonly root: RouteNode;
  readonly states: StateManager;
  readonly lines: BotLines;
  readonly runner: Runner;
  readonly contexts: ContextFactory;
  /** The current run, or the last one. */
  run: Run | undefined;
  readonly #options: DispatcherOptions;
  readonly #shutdownTimeoutMs: number;
  readonly #routes = new Map<string | undefined, Step>();
  #revision = currentRevision();

  constructor(platform: Platform, root: RouteNode, options: DispatcherOptions & { deps?: object }) {
    const { albums, inbox, logger } = options;
    if (inbox !== undefined && typeof inbox?.open !== "function") {
      throw new TypeError("inbox needs an open method. Is an await missing?");
    }
    this.platform = platform;
    this.root = root;
    this.#options = options;
    this.#shutdownTimeoutMs = checkLimit("shutdownTimeoutMs", options.shutdownTimeoutMs ?? 25_000);
    this.states = new StateManager(options);
    this.lines = new BotLines(platform, root, this.states);
    this.contexts = new ContextFactory(platform, options.deps ?? {});
    this.runner = new Runner({
      concurrency: checkLimit("concurrency", options.concurrency ?? 500),
      capacity: checkLimit("capacity", options.capacity ?? 10_000),
      handlerTimeoutMs: checkLimit("handlerTimeoutMs", options.handlerTimeoutMs ?? 300_000),
      albumQuietMs: albums
        ? checkLimit("albums.quietMs", (albums === true ? undefined : albums.quietMs) ?? 500)
        : undefined,
      logger,
      route: (ctx) => this.#route(ctx),
    });
  }

  get durable(): boolean {
    return this.#options.inbox !== undefined;
  }

  /** The run in progress, or a new one. */
  currentRun(): Run {
    if (this.run?.state !== "running") {
      const { root, runner } = this;
      const { inbox } = this.#options;
      const shutdownTimeoutMs = this.#shutdownTimeoutMs;
      this.run = new Run({ root, runner, inbox, shutdownTimeoutMs }, this.run);
    }
    return this.run;
  }

  bind({ deps, onError }: SourceOptions & { deps?: object }): Binding {
    const log = (err: unknown, job: Job): void =>
      this.runner.loggerFor(job.bot).error({ err, ...job.describe() }, "A handler failed");
    return {
      contexts: this.contexts.with(deps),
      report(error, job) {
        try {
          if (onError === undefined) log(error, job);
          else onError(error);
        } catch (err) {
          log(err, job);
        }
      },
    };
  }

  /** The kinds to ask the platform for: those with handlers, unless the user has chosen. */
  wantedKinds(bot: BaseBot, chosen: readonly string[] | undefined): readonly string[] {
    const all = Object.keys(this.platform.tables.kinds);
    const nodes = this.root.flatten();
    const scopes = [
      ...nodes.flatMap((node) => node.handlers).map(({ kinds }) => kinds ?? all),
      ...nodes.flatMap((node) => node.outer).map(({ kinds }) => kinds ?? []),
    ];
    const named = new Set(scopes.flat());
    const handled = all.filter((kind) => this.#routedAs(kind).some((one) => named.has(one)));
    if (chosen === undefined) return handled.length > 0 ? handled : all;
    checkKinds(chosen, all);
    const missing = handled.filter((kind) => !chosen.includes(kind));
    if (missing.length > 0 && !scopes.includes(all)) {
      const message = "These kinds have handlers, but the option `kinds` leaves them out";
      this.runner.loggerFor(bot).warn({ kinds: missing }, message);
    }
    return chosen;
  }

  #route(ctx: Context): MaybePromise<boolean> {
    if (this.#revision !== currentRevision()) {
      this.#routes.clear();
      this.#revision = currentRevision();
    }
    return (this.#routes.get(ctx.kind) ?? this.#compile(ctx.kind))(ctx);
  }

  #compile(kind: string | undefined): Step {
    this.root.flatten(); // Throws if a router has come to be included twice.
    const step = compile(this.root, kind === undefined ? [] : this.#routedAs(kind));
    this.#routes.set(kind, step);
    return step;
  }

  /** `editedMessage` may also be routed as `message`, and so on for each pair of such names. */
  #routedAs(kind: string): string[] {
    if (!this.#options.editsAsMessages) return [kind];
    return [kind, kind.replace(/^edited(.)/, (_, first: string) => first.toLowerCase())];
  }
}

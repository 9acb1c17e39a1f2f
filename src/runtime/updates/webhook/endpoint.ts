import type { BaseBot } from "../../client/bot.js";
import { longestTimerMs } from "../../environment.js";
import type { Method, Params } from "../../client/method.js";
import { parseJsonObject } from "../../client/wire/json.js";
import { isObject } from "../../is-object.js";
import { defaultLogger, type Logger } from "../../logger.js";
import { checkLimit } from "../check-limit.js";
import type { BotFinder } from "../dispatcher-types.js";
import type { Engine } from "../engine.js";
import { entryOf } from "../intake.js";
import { Job, type ReplySlot } from "../job.js";
import type { WebhookRules } from "../platform.js";
import type { Run } from "../run.js";
import type { Binding } from "../runner.js";
import { Gate } from "./gate.js";
import { SeenUpdates } from "./seen-updates.js";
import { tooLarge, type Answer, type Incoming, type WebhookOptions } from "./types.js";

export type Bots = BaseBot | readonly BaseBot[] | BotFinder<BaseBot>;

/** How long a request waits for a durable inbox before the platform is told to try later. */
const inboxPatienceMs = 4000;
const tryLater: Answer = { status: 503, body: "Try later", headers: { "retry-after": "1" } };
const unauthorized: Answer = { status: 401, body: "Wrong secret" };

/** A webhook, apart from any HTTP server. */
export class Endpoint {
  readonly run: Run;
  readonly options: WebhookOptions<BaseBot>;
  readonly #engine: Engine;
  readonly #rules: WebhookRules;
  readonly #gate: Gate;
  readonly #binding: Binding;
  /** The bots that are known in advance. */
  readonly #bots: readonly BaseBot[];
  /** `undefined` when there is one bot, which any path reaches. */
  readonly #find: BotFinder<BaseBot> | undefined;
  readonly #seen = new SeenUpdates();
  readonly #answerWithinMs: number;
  readonly #maxBodyBytes: number;

  constructor(engine: Engine, bots: Bots, options: WebhookOptions<BaseBot> & { deps?: object }) {
    const { webhook: rules, name } = engine.platform;
    if (!rules) throw new TypeError(`${name} has no webhooks. Use startPolling.`);
    this.#gate = new Gate(rules, options ?? {});
    this.options = options;
    this.#engine = engine;
    this.#rules = rules;
    this.#binding = engine.bind(options);
    this.#answerWithinMs = checkLimit(
      "answerWithinMs",
      options.answerWithinMs ?? rules.answerWithinMs,
      0,
    );
    this.#maxBodyBytes = checkLimit("maxBodyBytes", options.maxBodyBytes ?? 1024 * 1024, 0);
    // A Bot is a function too.
    const isFinder = typeof bots === "function" && !("platform" in bots);
    this.#bots = isFinder ? [] : [bots as BaseBot | BaseBot[]].flat();
    for (const bot of this.#bots) engine.lines.check(bot);
    if (isFinder) this.#find = bots as BotFinder<BaseBot>;
    else if (Array.isArray(bots)) this.#find = (id) => this.#findInList(id);
    this.run = engine.currentRun();
    // What a durable inbox kept should not wait for the first request.
    if (engine.durable) this.start().catch((err: unknown) => this.#logFailure(err));
    this.run.sources.add({ ended: Promise.resolve() });
  }

  /** Runs the start-up hooks and opens the inbox, which the first request would do otherwise. */
  async start(): Promise<void> {
    await this.run.start(this.#bots, this.#binding);
    if (!this.#engine.durable) return;
    for (const bot of this.#bots) {
      await this.run.intake(bot, await this.#engine.lines.identify(bot), this.#binding);
    }
  }

  async register(url: string, dropPending: boolean): Promise<void> {
    if (this.#bots.length === 0) {
      throw new TypeError("register() needs the bots. Call it on dp.webhook([bot], options).");
    }
    const { lines } = this.#engine;
    for (const bot of this.#bots) {
      const target = new URL(url);
      if (this.#find) {
        const { me } = lines.find(bot) ?? (await lines.identify(bot));
        target.pathname = `${target.pathname.replace(/\/$/, "")}/${me.id}`;
      }
      await this.#rules.register(bot, {
        url: target.href,
        secretToken: this.#gate.secretOf(bot),
        kinds: this.#engine.wantedKinds(bot, this.options.kinds),
        dropPending,
        options: this.options,
      });
    }
  }

  /** Never rejects. Any status but 200 makes the platform send the update again. */
  async serve(incoming: Incoming): Promise<Answer> {
    try {
      return await this.#check(incoming);
    } catch (error) {
      if (this.run.state !== "running" || incoming.gone()) return tryLater;
      this.#logFailure(error);
      return { status: 500, body: "The update was not taken" };
    }
  }

  async #check(incoming: Incoming): Promise<Answer> {
    const gate = this.#gate;
    const { secret } = this.#rules;
    if (incoming.method !== "POST") {
      return { status: 405, body: "Use POST", headers: { allow: "POST" } };
    }
    if (!gate.admitsAddress(incoming)) return { status: 403, body: "Address not allowed" };
    // A secret in a header spares us a stranger's body, and the search for a bot.
    let given: unknown = "header" in secret ? incoming.header(secret.header) : undefined;
    if ("header" in secret && !gate.admitsSecret(given, undefined)) return unauthorized;

    const declared = Number(incoming.header("content-length"));
    const raw = declared > this.#maxBodyBytes ? tooLarge : await incoming.body(this.#maxBodyBytes);
    if (raw === tooLarge) return { status: 413, body: `Over ${this.#maxBodyBytes} bytes` };
    const parsed = typeof raw === "string" ? parseJsonObject(raw) : raw;
    if (!isObject(parsed)) return { status: 400, body: "Expected a JSON object" };
    let body = parsed;
    if ("field" in secret) {
      ({ [secret.field]: given, ...body } = parsed);
      if (!gate.admitsSecret(given, undefined)) return unauthorized;
    }

    const id = incoming.path.split("/").findLast(Boolean) ?? "";
    const bot = !this.#find ? this.#bots[0] : await this.#find(id);
    if (!bot) return { status: 404, body: "No such bot" };
    if (!gate.admitsSecret(given, bot)) return unauthorized;
    const handshake = this.#rules.handshake?.(bot, body, this.options);
    if (handshake !== undefined) return { status: 200, body: await handshake };
    if (!this.#rules.isUpdate(body)) return { status: 400, body: "Not an update" };
    return this.#take(bot, body, incoming);
  }

  async #take(bot: BaseBot, update: Params, incoming: Incoming): Promise<Answer> {
    const { lines, platform, durable } = this.#engine;
    const { run } = this;
    run.throwIfStopping();
    await run.start(this.#bots, this.#binding);
    const line = lines.find(bot) ?? (await lines.identify(bot));
    const job = new Job(bot, line, update, platform.read(update));
    // Here a failure makes the platform send the update again; later it would lose it.
    if (job.needsIdentity || durable) await lines.identify(bot);
    run.throwIfStopping();
    if (!durable) return this.#handle(job, incoming);

    const { channel } = await run.intake(bot, line, this.#binding);
    const patience = new AbortController();
    const kept = channel?.put([entryOf(job)], { signal: patience.signal });
    if (kept && (await endsWithin(kept, inboxPatienceMs))) return this.#ok();
    // The platform will send it again, and its copies must not pile up before a full inbox.
    patience.abort();
    return tryLater;
  }

  async #handle(job: Job, incoming: Incoming): Promise<Answer> {
    const { runner } = this.#engine;
    const key = `${job.line.key}:${job.facts.id}`;
    // The platform holds an album's next part back until this one is answered.
    const patienceMs = runner.collects(job) ? 0 : this.#answerWithinMs;
    let reply: { readonly method: Method; readonly body: string } | undefined;
    let open = patienceMs > 0;

    let handled = this.#seen.find(key);
    if (!handled) {
      if (runner.unfinished >= runner.capacity) return tryLater;
      const replySlot: ReplySlot = (method) => {
        const body =
          open && !incoming.gone() && this.#rules.inlineReply?.(job.bot, method, this.options);
        if (!body) return false;
        reply = { method, body };
        open = false;
        return true;
      };
      job.replySlot = replySlot;
      handled = this.#seen.add(key, runner.run(job, this.#binding));
    }
    const ended = patienceMs > 0 && (await endsWithin(handled, patienceMs));
    open = false;
    if (!ended) {
      // It rejects only when a stop gives up on it, and that is logged there.
      const work = handled.catch(() => {});
      this.options.waitUntil?.(work);
    }
    if (!reply) return this.#ok();
    if (!incoming.gone()) {
      return { status: 200, body: reply.body, headers: { "content-type": "application/json" } };
    }
    await job.bot(reply.method).catch((error: unknown) => this.#binding.report?.(error, job));
    return this.#ok();
  }

  #ok(): Answer {
    return { status: 200, body: this.#rules.okBody };
  }

  async #findInList(id: string): Promise<BaseBot | undefined> {
    const { lines } = this.#engine;
    const known = this.#bots.find((bot) => lines.find(bot)?.me.id === id);
    if (known) return known;
    // One bot with a revoked token must not hide the others.
    const unknown = this.#bots.filter((bot) => lines.find(bot) === undefined);
    await Promise.allSettled(unknown.map((bot) => lines.identify(bot)));
    return unknown.find((bot) => lines.find(bot)?.me.id === id);
  }

  #logFailure(err: unknown): void {
    const logger: Logger = this.#engine.runner.loggerFor(
      this.#bots[0] ?? { logger: defaultLogger },
    );
    logger.error({ err }, "The webhook could not take an update");
  }
}

function endsWithin(work: Promise<unknown>, limitMs: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, Math.min(limitMs, longestTimerMs), false);
    work.then(() => resolve(true), reject).finally(() => clearTimeout(timer));
  });
}

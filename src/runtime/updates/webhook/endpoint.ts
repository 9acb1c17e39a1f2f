import type { BaseBot } from "../../client/bot.js";
import type { Method, Params } from "../../client/method.js";
import { parseJsonObject } from "../../client/wire/json.js";
import { isObject } from "../../is-object.js";
import { defaultLogger, type Logger } from "../../logger.js";
import { endsWithin } from "../../sleep.js";
import { checkLimit } from "../check-limit.js";
import type { BotFinder } from "../dispatcher-types.js";
import type { WebhookRules } from "../../routing/platform.js";
import type { Lifecycle } from "../lifecycle.js";
import type { DispatcherParts } from "../parts.js";
import type { UpdateReceiver } from "../receiver.js";
import { UpdateTask, type HandlerSetup } from "../task.js";
import { SenderCheck } from "./sender-check.js";
import { SeenUpdates } from "./seen-updates.js";
import { tooLarge, type Answer, type Incoming, type WebhookOptions } from "./types.js";

export type Bots = BaseBot | readonly BaseBot[] | BotFinder<BaseBot>;

/** How long a request waits for a durable inbox before the platform is told to try later. */
const inboxPatienceMs = 4000;
const tryLater: Answer = { status: 503, body: "Try later", headers: { "retry-after": "1" } };
const unauthorized: Answer = { status: 401, body: "Wrong secret" };

/** A webhook, apart from any HTTP server. */
export class Endpoint {
  readonly lifecycle: Lifecycle;
  readonly options: WebhookOptions<BaseBot>;
  /** Set by a server that is known to keep handlers running after its answer. */
  outlivesRequests = false;
  readonly #parts: DispatcherParts;
  readonly #rules: WebhookRules;
  readonly #sender: SenderCheck;
  readonly #setup: HandlerSetup;
  /** The bots that are known in advance. */
  readonly #bots: readonly BaseBot[];
  /** `undefined` when there is one bot, which any path reaches. */
  readonly #find: BotFinder<BaseBot> | undefined;
  readonly #seen = new SeenUpdates();
  readonly #maxBodyBytes: number;

  constructor(
    parts: DispatcherParts,
    bots: Bots,
    options: WebhookOptions<BaseBot> & { deps?: object },
    running: () => Lifecycle,
  ) {
    const { webhook: rules, name } = parts.platform;
    if (!rules) throw new TypeError(`${name} has no webhooks. Use startPolling.`);
    this.#sender = new SenderCheck(rules, options ?? {});
    this.options = options;
    this.#parts = parts;
    this.#rules = rules;
    this.#setup = parts.handlerSetup(options);
    checkLimit("answerWithinMs", options.answerWithinMs ?? 0, 0);
    this.#maxBodyBytes = checkLimit("maxBodyBytes", options.maxBodyBytes ?? 1024 * 1024, 0);
    // A Bot is a function too.
    const isFinder = typeof bots === "function" && !("platform" in bots);
    this.#bots = isFinder ? [] : [bots as BaseBot | BaseBot[]].flat();
    for (const bot of this.#bots) parts.bots.check(bot);
    if (isFinder) this.#find = bots as BotFinder<BaseBot>;
    else if (Array.isArray(bots)) this.#find = (id) => this.#findInList(id);
    this.lifecycle = running();
    // What a durable inbox kept, and what falls due, should not wait for the first request.
    if (parts.inbox || parts.timers.hasJobs)
      this.start().catch((err: unknown) => this.#logFailure(err));
    this.lifecycle.sources.add({ ended: Promise.resolve() });
  }

  /** Runs the start-up hooks and opens the inbox and the timers, which the first request would do otherwise. */
  async start(): Promise<void> {
    await this.lifecycle.start(this.#bots, this.#setup);
    const parts = this.#parts;
    if (!parts.inbox && !parts.timers.hasJobs) return;
    for (const bot of this.#bots) {
      const botInfo = await (parts.inbox ? parts.bots.identify(bot) : parts.botInfoOf(bot));
      await this.lifecycle.receiver(bot, botInfo, this.#setup);
    }
  }

  async register(url: string, dropPending: boolean): Promise<void> {
    if (this.#bots.length === 0) {
      throw new TypeError("register() needs the bots. Call it on dp.webhook([bot], options).");
    }
    const { bots } = this.#parts;
    for (const bot of this.#bots) {
      const target = new URL(url);
      if (this.#find) {
        const { me } = bots.find(bot) ?? (await bots.identify(bot));
        target.pathname = `${target.pathname.replace(/\/$/, "")}/${me.id}`;
      }
      await this.#rules.register(bot, {
        url: target.href,
        secretToken: this.#sender.secretOf(bot),
        kinds: this.#parts.routes.wantedKinds(this.options.kinds, this.#parts.loggerFor(bot)),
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
      if (this.lifecycle.state !== "running" || incoming.gone()) return tryLater;
      this.#logFailure(error);
      return { status: 500, body: "The update was not taken" };
    }
  }

  async #check(incoming: Incoming): Promise<Answer> {
    const sender = this.#sender;
    const { secret } = this.#rules;
    if (incoming.method !== "POST") {
      return { status: 405, body: "Use POST", headers: { allow: "POST" } };
    }
    if (!sender.admitsAddress(incoming)) return { status: 403, body: "Address not allowed" };
    // A secret in a header spares us a stranger's body, and the search for a bot.
    let given: unknown = "header" in secret ? incoming.header(secret.header) : undefined;
    if ("header" in secret && !sender.admitsSecret(given, undefined)) return unauthorized;

    const declared = Number(incoming.header("content-length"));
    const raw = declared > this.#maxBodyBytes ? tooLarge : await incoming.body(this.#maxBodyBytes);
    if (raw === tooLarge) return { status: 413, body: `Over ${this.#maxBodyBytes} bytes` };
    const parsed = typeof raw === "string" ? parseJsonObject(raw) : raw;
    if (!isObject(parsed)) return { status: 400, body: "Expected a JSON object" };
    let body = parsed;
    if ("field" in secret) {
      ({ [secret.field]: given, ...body } = parsed);
      if (!sender.admitsSecret(given, undefined)) return unauthorized;
    }

    const id = incoming.path.split("/").findLast(Boolean) ?? "";
    const bot = !this.#find ? this.#bots[0] : await this.#find(id);
    if (!bot) return { status: 404, body: "No such bot" };
    if (!sender.admitsSecret(given, bot)) return unauthorized;
    const handshake = this.#rules.handshake?.(bot, body, this.options);
    if (handshake !== undefined) return { status: 200, body: await handshake };
    if (!this.#rules.isUpdate(body)) return { status: 400, body: "Not an update" };
    return this.#take(bot, body, incoming);
  }

  async #take(bot: BaseBot, update: Params, incoming: Incoming): Promise<Answer> {
    const { bots, inbox } = this.#parts;
    const { lifecycle } = this;
    lifecycle.throwIfStopping();
    await lifecycle.start(this.#bots, this.#setup);
    const botInfo = bots.find(bot) ?? (await bots.identify(bot));
    if (this.#rules.isForOther?.(update, botInfo.me))
      return { status: 403, body: "Another bot's update" };
    const task = new UpdateTask(this.#parts.recipient(bot, botInfo, this.#setup), update);
    // Here a failure makes the platform send the update again; later it would lose it.
    if (task.needsIdentity || inbox) await bots.identify(bot);
    lifecycle.throwIfStopping();
    const receiver = await lifecycle.receiver(bot, botInfo, this.#setup);
    lifecycle.throwIfStopping();
    if (!inbox) return this.#handle(task, receiver, incoming);

    const patience = new AbortController();
    const kept = receiver.channel?.put([receiver.entryOf(task)], { signal: patience.signal });
    if (kept && (await endsWithin(kept, inboxPatienceMs))) return this.#ok();
    // The platform will send it again, and its copies must not pile up before a full inbox.
    patience.abort();
    return tryLater;
  }

  async #handle(task: UpdateTask, receiver: UpdateReceiver, incoming: Incoming): Promise<Answer> {
    const { processor } = this.#parts;
    const key = `${task.botInfo.key}:${task.facts.id}`;
    const waitUntil = this.options.waitUntil ?? incoming.waitUntil;
    // The platform holds an album's next part back until this one is answered.
    const patienceMs = processor.collects(task) ? 0 : this.#answerWithinMs(waitUntil !== undefined);
    let reply: { readonly method: Method; readonly body: string } | undefined;
    let open = patienceMs > 0;

    let handled = this.#seen.find(key);
    if (!handled) {
      processor.clearFrozen(task);
      if (!receiver.hasRoomFor(task)) return tryLater;
      task.notes.replyInResponse = (method) => {
        const body =
          open && !incoming.gone() && this.#rules.inlineReply?.(task.bot, method, this.options);
        if (!body) return false;
        reply = { method, body };
        open = false;
        return true;
      };
      handled = this.#seen.add(key, processor.processOrDrop(task));
    }
    const ended = patienceMs > 0 && (await endsWithin(handled, patienceMs));
    open = false;
    const queue = processor.queueOf(task.botInfo);
    if (waitUntil && (!ended || queue.backgroundOf(task).length > 0)) {
      // It rejects only when a stop gives up on it, and that is logged there.
      waitUntil(handled.then(() => Promise.all(queue.backgroundOf(task))).catch(() => {}));
    }
    if (!reply) return this.#ok();
    if (!incoming.gone()) {
      return { status: 200, body: reply.body, headers: { "content-type": "application/json" } };
    }
    await task.bot(reply.method).catch((error: unknown) => this.#setup.report?.(error, task));
    return this.#ok();
  }

  #answerWithinMs(hasWaitUntil: boolean): number {
    const { answerWithinMs, earlyAnswerMs = answerWithinMs } = this.#rules;
    const mayAnswerEarly = hasWaitUntil || this.outlivesRequests;
    return this.options.answerWithinMs ?? (mayAnswerEarly ? earlyAnswerMs : answerWithinMs);
  }

  #ok(): Answer {
    return { status: 200, body: this.#rules.okBody };
  }

  async #findInList(id: string): Promise<BaseBot | undefined> {
    const { bots } = this.#parts;
    const known = this.#bots.find((bot) => bots.find(bot)?.me.id === id);
    if (known) return known;
    // One bot with a revoked token must not hide the others.
    const unknown = this.#bots.filter((bot) => bots.find(bot) === undefined);
    await Promise.allSettled(unknown.map((bot) => bots.identify(bot)));
    return unknown.find((bot) => bots.find(bot)?.me.id === id);
  }

  #logFailure(err: unknown): void {
    const logger: Logger = this.#parts.loggerFor(this.#bots[0] ?? { logger: defaultLogger });
    logger.error({ err }, "The webhook could not take an update");
  }
}

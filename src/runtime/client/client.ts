import { type Logger, loggerFrom } from "../logger.js";
import type { MaybePromise } from "../maybe-promise.js";
import { sleep } from "../sleep.js";
import type { Call, CallOptions, RequestMiddleware } from "./call.js";
import { ApiError } from "./errors.js";
import { guardOf } from "./guard.js";
import { SendQueue } from "./limits/send-queue.js";
import type { ClientObserver } from "./limits/sender.js";
import type { Method, Params } from "./method.js";
import { checkNumber, type ClientOptions, type Validator } from "./options.js";
import { prepareCall } from "./prepare.js";
import type { Protocol } from "./protocol.js";
import { Backoff, defaultRetry, retryPolicy, type RetryPolicy } from "./retry.js";
import type { Session } from "./session.js";
import { pointAtCaller, SiteBudget } from "./stack.js";
import { type Attempt, Transport } from "./transport/transport.js";
import { Waits } from "./waits.js";
import { jsonOrFile } from "./wire/json.js";

/** A request to a URL outside the API, such as an upload server. No rate limit applies. */
export interface Fetch<Result> extends Attempt<Result> {
  /** Running it twice does no harm. */
  readonly safe?: boolean;
}

type Step = (call: Call) => Promise<unknown>;

const noOptions: CallOptions = {};
const maxRecoveries = 3;

/** The path of a call: middleware, preparation, retry, rate limit, encoding, session, decoding. */
export class Client {
  readonly logger: Logger;
  readonly transport: Transport;
  readonly observers: ClientObserver[] = [];
  /** `undefined` when the rate limiter is off. */
  readonly sendQueue: SendQueue | undefined;
  readonly waits: Waits = new Waits();
  readonly #protocol: Protocol;
  readonly #defaults: Params | undefined;
  readonly #retry: RetryPolicy;
  /** What a call's own retry settings are laid over. */
  readonly #retryBase: RetryPolicy;
  readonly #validates: boolean;
  readonly #sites = new SiteBudget();
  readonly #middleware: RequestMiddleware[] = [];
  #chain: Step = (call) => this.#execute(call);
  #validator: MaybePromise<Validator> | undefined;

  constructor(protocol: Protocol, options: ClientOptions) {
    this.#protocol = protocol;
    this.logger = loggerFrom(options.logger);
    this.transport = new Transport(protocol, options);
    this.#defaults = options.defaults && { ...options.defaults };
    this.#retry = retryPolicy(options.retry, defaultRetry);
    this.#retryBase = options.retry === false ? defaultRetry : this.#retry;
    this.#validates = Boolean(options.validate);
    if (typeof options.validate === "function") this.#validator = options.validate;
    if (options.rateLimit === false) return;
    this.sendQueue = new SendQueue(protocol, options.rateLimit ?? {}, {
      transport: this.transport,
      observers: this.observers,
      logger: this.logger,
      send: (call) => this.#send(call),
      maxPauseMs: (call) => this.#policyFor(call.options).maxWaitMs,
    });
  }

  get session(): Session {
    return this.transport.session;
  }

  /** Calls that the rate limiter holds or has let through, and that have not ended. */
  get queued(): number {
    return this.sendQueue?.size ?? 0;
  }

  /** A method, so that no dump of a bot's properties can reach the secrets in it. */
  protocol(): Protocol {
    return this.#protocol;
  }

  /**
   * A method's final parameters as plain JSON, for a reply in a webhook's response body.
   * `undefined` when it must be a real call: it has uploads, or would slip past middleware,
   * validation or earlier sends to its chat that are still queued.
   */
  inlineParams({ method, params }: Method): Params | undefined {
    if (this.#validates || this.#middleware.length > 0) return undefined;
    const call = this.prepare({ method, params: params as Params, options: noOptions });
    if (this.sendQueue?.isChatBusy(call)) return undefined;
    const json = jsonOrFile(call.params);
    return typeof json === "string" ? (JSON.parse(json) as Params) : undefined;
  }

  use(middleware: RequestMiddleware): void {
    if (typeof middleware !== "function") {
      throw new TypeError("bot.use takes a function: bot.use((call, next) => next(call)).");
    }
    this.#middleware.push(middleware);
    this.#chain = this.#middleware.reduceRight<Step>(
      (next, each) => async (call) => each(call, next as never),
      (call) => this.#execute(call),
    );
  }

  prepare(call: Call): Call {
    return prepareCall(call, this.#protocol, this.#defaults);
  }

  async call(method: string, params?: Params, options: CallOptions = noOptions): Promise<unknown> {
    // Errors arise in socket callbacks. This stack lets them point at the line that made the call.
    const site = this.#sites.take() ? new Error() : undefined;
    const startedMs = Date.now();
    try {
      const result = await this.#chain({ method, params: params ?? {}, options });
      this.logger.debug({ method, tookMs: Date.now() - startedMs }, "Made a call");
      return result;
    } catch (error) {
      // Only its class: middleware may throw anything, the token included.
      const failure = error instanceof Error ? error.name : typeof error;
      const shown = this.transport.redactor.text(String(method));
      this.logger.debug(
        { method: shown, tookMs: Date.now() - startedMs, failure },
        "A call failed",
      );
      throw pointAtCaller(error, site ?? new Error());
    }
  }

  /** Sends a request to any URL through the bot's session, with its deadline and retries. */
  fetch<Result>(attempt: Fetch<Result>, options: CallOptions = noOptions): Promise<Result> {
    const send = (): Promise<Result> => this.transport.send(attempt, options);
    return this.withRetry(attempt.label, attempt.safe ?? false, options, send);
  }

  async withRetry<Result>(
    label: string,
    safe: boolean,
    options: CallOptions,
    attempt: () => Promise<Result>,
  ): Promise<Result> {
    checkOptions(options);
    const backoff = new Backoff(this.#policyFor(options));
    try {
      for (;;) {
        try {
          return await attempt();
        } catch (error) {
          await this.#backOff(label, error, backoff.delayAfter(error, safe), options);
        }
      }
    } catch (error) {
      throw pointAtCaller(error, new Error());
    }
  }

  async #execute(given: Call): Promise<unknown> {
    const protocol = this.#protocol;
    this.#check(given);
    const { method, options } = given;
    const policy = this.#policyFor(options);
    let call = this.prepare(given);
    if (this.#validates) (await (this.#validator ??= loadValidator(protocol)))(call);

    const sendQueue = this.sendQueue;
    const queued = sendQueue?.admit(call);
    const { signal, release } = this.waits.signalFor(options);
    let backoff: Backoff | undefined;
    let recoveries = 0;
    try {
      for (;;) {
        try {
          return await (sendQueue && queued
            ? sendQueue.attempt(queued, call, signal)
            : this.#send(call));
        } catch (error) {
          await guardOf(call)?.afterFailure(error);
          if (protocol.recover && error instanceof ApiError && recoveries++ < maxRecoveries) {
            const params = await protocol.recover(error, call);
            if (params !== undefined) {
              call = { method, params, options };
              continue;
            }
          }
          const safe = protocol.methods[method]?.safe ?? protocol.isSafe?.(call) ?? false;
          backoff ??= new Backoff(policy);
          await this.#backOff(method, error, backoff.delayAfter(error, safe), { signal });
        }
      }
    } finally {
      release?.();
      if (queued) sendQueue?.release(queued);
    }
  }

  /** Makes one attempt. */
  async #send(call: Call): Promise<unknown> {
    const protocol = this.#protocol;
    const attempt: Attempt<unknown> = {
      label: call.method,
      request: protocol.encode(call),
      decode: (reply) => protocol.decode(reply, call),
      pollMs: protocol.pollMs?.(call),
    };
    const guard = guardOf(call);
    if (guard) await guard.beforeAttempt();
    return await this.transport.send(attempt, call.options);
  }

  #backOff(
    method: string,
    error: unknown,
    delayMs: number | undefined,
    { signal }: CallOptions,
  ): Promise<void> {
    if (delayMs === undefined) throw error;
    this.logger.debug({ err: error, method, delayMs }, `${method} failed; trying again`);
    for (const observer of this.observers) observer.onRetry(method, error as Error, delayMs);
    return sleep(delayMs, signal);
  }

  #policyFor({ retry }: CallOptions): RetryPolicy {
    return retry === undefined ? this.#retry : retryPolicy(retry, this.#retryBase);
  }

  #check(call: Call): void {
    if (call?.options === undefined) {
      throw new TypeError("Request middleware must pass the whole call on: next({ ...call }).");
    }
    const { method, params, options } = call;
    // The name becomes part of the URL.
    if (!Object.hasOwn(this.#protocol.methods, method) && !isMethodName(method)) {
      const shown = this.transport.redactor.text(String(method));
      throw new TypeError(`${JSON.stringify(shown)} is not a method name.`);
    }
    if (typeof params !== "object" || Array.isArray(params)) {
      throw new TypeError(`${method} takes one object that holds its parameters by name.`);
    }
    if (typeof options !== "object") {
      throw new TypeError(`${method} takes its options as an object, after its parameters.`);
    }
    checkOptions(options);
  }
}

async function loadValidator(protocol: Protocol): Promise<Validator> {
  const { validator } = await protocol.loadSchemas();
  if (validator) return validator;
  throw new TypeError(
    "Bundles for the web leave the schemas out. In place of validate: true, pass the validator " +
      `from botwire/${protocol.platform}/schemas.`,
  );
}

function isMethodName(name: unknown): boolean {
  return typeof name === "string" && /^\w+([./-]\w+)*$/.test(name);
}

function checkOptions({ signal, timeoutMs }: CallOptions): void {
  signal?.throwIfAborted();
  if (timeoutMs !== undefined) checkNumber("timeoutMs", timeoutMs, 1);
}

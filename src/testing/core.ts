import { setMaxListeners } from "node:events";
import { STATUS_CODES } from "node:http";
import type { MaybePromise } from "../runtime/maybe-promise.js";
import { sleep } from "../runtime/sleep.js";
import { parseBody } from "./body.js";
import { append } from "./bounded.js";
import type { Dialect } from "./dialect.js";
import { type Fault, Faults } from "./faults.js";
import { type FloodRule, FloodWindows } from "./flood.js";
import type { CallRecord, ChatFile, Person } from "./model.js";
import { findProblem, type MethodSchemas } from "./params.js";
import { sampleFor } from "./sample.js";
import type { RawRequest } from "./server.js";
import { UpdateQueue } from "./updates.js";
import { Waiters } from "./waiters.js";
import { WebhookSender } from "./webhook.js";
import { Interruption, plain, Refusal, type WireResponse } from "./wire.js";
import { type IdScheme, World } from "./world.js";

/** All that the shared emulator needs to know about a platform. */
export interface EmulatedPlatform {
  /** The default token. */
  readonly token: string;
  /** A token whose bot has this nine-digit id. Each test gets a bot, and so state, of its own. */
  tokenFor?(botId: number): string;
  /** The bot that a token stands for. */
  bot(token: string): Person;
  readonly ids: IdScheme;
  /** The generated `methodSchemas`. */
  readonly schemas: Readonly<Record<string, MethodSchemas>>;
  /** What follows the origin in `apiRoot`, such as `/bot/v1`. */
  readonly apiPath?: string;
  /**
   * For a platform where each file is a message of its own: which of the files that a user sends
   * together form an album. Without it, they all go in one message.
   */
  albumsOf?(files: readonly ChatFile[]): ChatFile[][];
  /** The methods that wait for updates. They stay out of `calls`, and no turn waits for them. */
  readonly pollMethods: readonly string[];
  /** Names that the dialect gives `core.call` beyond the spec's and the polls', such as "upload". */
  readonly otherMethods?: readonly string[];
  createDialect(core: Core): Dialect;
}

export interface CoreOptions {
  /** The token that the emulator accepts. The default is a made-up one of the platform's form. */
  readonly token?: string;
  /** The bot's own name and username. */
  readonly me?: Partial<Pick<Person, "name" | "username">>;
  /** Refuse calls that exceed the platform's published rates. Off by default. */
  readonly floodLimits?: boolean;
  /** The default is 1. A durable inbox ignores ids that it has seen, so move it between runs. */
  readonly firstUpdateId?: number;
}

export interface Call {
  readonly method: string;
  /** Decoded, with an `Upload` wherever a file was sent. */
  readonly params: Record<string, unknown>;
  readonly signal: AbortSignal;
}

export type Outcome =
  | { readonly ok: true; readonly result: unknown }
  | { readonly ok: false; readonly refusal: Refusal };

/** One running emulator, as its dialect sees it. */
export class Core {
  readonly platform: EmulatedPlatform;
  readonly token: string;
  readonly world: World;
  /** Rechecked whenever the queue, the clock or the calls in flight change. A long poll waits here. */
  readonly waiters = new Waiters();
  readonly updates: UpdateQueue;
  readonly webhook: WebhookSender;
  readonly faults = new Faults();
  readonly answers = new Map<string, (params: Record<string, unknown>) => unknown>();
  readonly calls: CallRecord[] = [];
  readonly polls: CallRecord[] = [];
  /** Errors that must fail the current turn: a handler's, or the emulator's own. */
  readonly failures: unknown[] = [];
  readonly dialect: Dialect;
  /** For the URLs that the emulator hands out. In process nothing listens there. */
  origin = "http://127.0.0.1:9";
  /** Updates go straight to a dispatcher, which therefore never says which kinds it wants. */
  isInProcess = false;
  readonly floodLimits: boolean;
  /** Calls being served now, polls aside. */
  callsInFlight = 0;
  readonly #flood: FloodWindows | undefined;
  readonly #closer = new AbortController();
  #hangsEnded = false;

  constructor(platform: EmulatedPlatform, options: CoreOptions) {
    this.platform = platform;
    this.token = options.token ?? platform.token;
    this.world = new World({ ...platform.bot(this.token), ...options.me }, platform.ids);
    this.updates = new UpdateQueue(this.world, this.waiters);
    this.updates.lastId = (options.firstUpdateId ?? 1) - 1;
    this.floodLimits = options.floodLimits ?? false;
    this.webhook = new WebhookSender(this.world, this.updates, this.waiters, this.closing);
    this.#flood = options.floodLimits ? new FloodWindows() : undefined;
    this.world.subscribe(() => this.waiters.recheck());
    setMaxListeners(0, this.#closer.signal);
    this.dialect = platform.createDialect(this);
  }

  /** Aborts when the emulator closes. */
  get closing(): AbortSignal {
    return this.#closer.signal;
  }

  close(): void {
    this.#closer.abort();
    this.endHangs();
  }

  /** Drops the calls that an injected hang holds, now or later. */
  endHangs(): void {
    this.#hangsEnded = true;
    this.waiters.recheck();
  }

  /** Answers a request through the dialect. No response means a dropped connection. */
  async serve({ target, body, ...request }: RawRequest): Promise<WireResponse | undefined> {
    const mark = target.includes("?") ? target.indexOf("?") : target.length;
    const parsed = parseBody(target.slice(mark + 1), request.headers["content-type"] ?? "", body);
    try {
      return await this.dialect.serve({ ...request, ...parsed, path: target.slice(0, mark) });
    } catch (error) {
      if (error instanceof Interruption) return error.response;
      this.fail(error);
      return plain(`The emulator failed: ${String(error)}`, 500);
    }
  }

  /**
   * The path of every API call: record, faults, the spec's check, then the answer that a test has
   * set, or `run`, or a sample of the result's schema. Let what it throws pass through `serve`.
   * A name with no schema, such as an upload server's, is not checked and needs `run`.
   */
  async call(call: Call, run?: () => MaybePromise<unknown>): Promise<Outcome> {
    const { method, params } = call;
    const isPoll = this.platform.pollMethods.includes(method);
    const record: CallRecord = { method, params, atMs: this.world.nowMs() };
    append(isPoll ? this.polls : this.calls, record);
    if (isPoll) this.waiters.recheck();
    else this.callsInFlight++;
    try {
      const fault = this.faults.take(record, isPoll);
      const execute = (): MaybePromise<unknown> => this.#execute(call, run);
      const result = await (fault ? this.#applyFault(fault, call.signal, execute) : execute());
      // A copy, or a later edit of the message would rewrite the record.
      record.result = isPoll ? result : structuredClone(result);
      return { ok: true, result: record.result };
    } catch (error) {
      const code = error instanceof Refusal ? error.code : undefined;
      record.error = { code, description: error instanceof Error ? error.message : String(error) };
      if (error instanceof Refusal) return { ok: false, refusal: error };
      throw error;
    } finally {
      if (!isPoll) this.callsInFlight--;
      if (!isPoll || record.error) this.world.emit({ type: "call", call: record });
    }
  }

  /** With flood limits on, counts a call against the rules and throws the platform's refusal. */
  limit(...rules: FloodRule[]): void {
    const waitMs = this.#flood?.admit(rules, this.world.nowMs()) ?? 0;
    if (waitMs > 0) throw this.dialect.rateLimited(waitMs);
  }

  fail(error: unknown): void {
    append(this.failures, error);
    this.waiters.recheck();
  }

  #execute({ method, params }: Call, run?: () => MaybePromise<unknown>): MaybePromise<unknown> {
    const known = Object.hasOwn(this.platform.schemas, method);
    const schemas = known ? this.platform.schemas[method] : undefined;
    const problem = schemas && findProblem(schemas.params, params);
    if (problem) throw this.dialect.invalid(method, problem);
    const answer = this.answers.get(method);
    if (answer) return answer(params);
    return run ? run() : schemas && sampleFor(schemas.result, params);
  }

  async #applyFault(fault: Fault, signal: AbortSignal, execute: () => unknown): Promise<unknown> {
    if (fault.type === "rate-limit") throw this.dialect.rateLimited(fault.retryAfterMs ?? 1000);
    if (fault.type === "error") throw new Refusal(fault.code, fault.description, fault.details);
    if (fault.type === "delay") {
      // The service runs a call even if its client has given up.
      await sleep(fault.durationMs, this.closing).catch(() => {
        throw new Interruption("the emulator closed");
      });
      return execute();
    }
    if (fault.executed) await execute();
    if (fault.type === "hang") await this.waiters.until(() => this.#hangsEnded, Infinity, signal);
    if (fault.type !== "server-error") throw new Interruption(`no reply (injected ${fault.type})`);
    const status = fault.status ?? 502;
    const title = `${status} ${STATUS_CODES[status] ?? "Error"}`;
    const page = `<html><head><title>${title}</title></head><body><h1>${title}</h1></body></html>`;
    throw new Interruption(`HTTP ${title} (injected)`, plain(page, status, "text/html"));
  }
}

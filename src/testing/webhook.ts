import { type IncomingHttpHeaders, request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import { buffer } from "node:stream/consumers";
import type { MaybePromise } from "../runtime/maybe-promise.js";
import { parseBody } from "./body.js";
import { isLoopback } from "./server.js";
import type { QueuedUpdate, UpdateQueue } from "./updates.js";
import type { Waiters } from "./waiters.js";
import type { WireBody } from "./wire.js";
import type { World } from "./world.js";

export interface WebhookReply extends WireBody {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;
}

/** A platform's rules for pushing updates. */
export interface WebhookTarget {
  readonly url: string;
  readonly maxConnections: number;
  /** After this long without a successful delivery, no second connection opens until one succeeds. */
  readonly oneConnectionAfterMs?: number;
  readonly timeoutMs: number;
  /** `attempt` counts from 0. The body is sent as JSON. */
  request(update: unknown, attempt: number): { headers?: Record<string, string>; body: unknown };
  /** Acts on the bot's reply. Returns what was wrong with it, or nothing to confirm the update. */
  check(reply: WebhookReply): MaybePromise<string | undefined>;
  /** The wait after failed attempt number `attempt`; `undefined` gives the update up. */
  retryDelayMs(attempt: number, reply: WebhookReply | undefined): number | undefined;
}

interface Attempt {
  readonly problem: string | undefined;
  readonly reply?: WebhookReply;
}

/** Posts JSON to a bot on this machine. An emulator never reaches any other host. */
export function postJson(
  url: string,
  message: ReturnType<WebhookTarget["request"]>,
  signal: AbortSignal,
): Promise<WebhookReply> {
  return new Promise((resolve, reject) => {
    const { hostname, protocol } = new URL(url);
    if (!isLoopback(hostname)) throw new Error("The emulator delivers to loopback addresses only");
    const headers = { "content-type": "application/json", ...message.headers };
    const send = protocol === "https:" ? httpsRequest : httpRequest;
    const outgoing = send(url, { method: "POST", headers, signal, agent: false }, (incoming) => {
      buffer(incoming).then((bytes) => {
        const body = parseBody("", incoming.headers["content-type"] ?? "", bytes);
        const status = incoming.statusCode ?? 0;
        resolve({ ...body, status, headers: incoming.headers, text: bytes.toString() });
      }, reject);
    });
    outgoing.on("error", reject).end(JSON.stringify(message.body));
  });
}

/**
 * Posts the queue to a webhook. Updates that share an order key go one at a time, and one that
 * fails holds up the rest of them.
 */
export class WebhookSender {
  lastError: { readonly atMs: number; readonly description: string } | undefined;
  readonly #world: World;
  readonly #updates: UpdateQueue;
  readonly #waiters: Waiters;
  readonly #closing: AbortSignal;
  /** The order keys whose first update is on the wire, or waits to be tried again. */
  readonly #busyKeys = new Set<string>();
  #failedAttempts = new WeakMap<QueuedUpdate, number>();
  #target: WebhookTarget | undefined;
  #connections = 0;
  #lastSuccessMs = 0;

  constructor(world: World, updates: UpdateQueue, waiters: Waiters, closing: AbortSignal) {
    this.#world = world;
    this.#updates = updates;
    this.#waiters = waiters;
    this.#closing = closing;
    world.subscribe((change) => {
      // Later, so that the act which queued the update has ended.
      if (change.type === "update" && this.#target) queueMicrotask(() => this.#sendWaiting());
    });
  }

  get target(): WebhookTarget | undefined {
    return this.#target;
  }

  /** Starts, moves or stops delivery. */
  set(target: WebhookTarget | undefined): void {
    this.#target = target;
    this.lastError = undefined;
    this.#failedAttempts = new WeakMap();
    this.#lastSuccessMs = this.#world.nowMs();
    this.#waiters.recheck();
    this.#sendWaiting();
  }

  #sendWaiting(): void {
    const target = this.#target;
    if (!target || this.#closing.aborted) return;
    const quietMs = this.#world.nowMs() - this.#lastSuccessMs;
    const allowed = quietMs > (target.oneConnectionAfterMs ?? Infinity) ? 1 : target.maxConnections;
    for (const entry of this.#updates.firstOfEachKey()) {
      if (this.#connections >= allowed) return;
      if (this.#busyKeys.has(entry.orderKey)) continue;
      this.#busyKeys.add(entry.orderKey);
      void this.#deliver(entry, target).finally(() => {
        this.#busyKeys.delete(entry.orderKey);
        this.#sendWaiting();
      });
    }
  }

  /** Makes one attempt. After a failure, it resolves when the next one is due. */
  async #deliver(entry: QueuedUpdate, target: WebhookTarget): Promise<void> {
    const world = this.#world;
    const attempt = this.#failedAttempts.get(entry) ?? 0;
    const { problem, reply } = await this.#attempt(entry, target, attempt);
    if (problem === undefined) {
      this.#lastSuccessMs = world.nowMs();
      return this.#updates.confirm(entry.id);
    }
    if (this.#closing.aborted) return;
    this.lastError = { atMs: world.nowMs(), description: problem };
    world.emit({ type: "notice", chatId: undefined, text: `webhook failed: ${problem}` });
    const delayMs = target.retryDelayMs(attempt, reply);
    if (delayMs === undefined) return this.#updates.confirm(entry.id);
    if (this.#target === target) this.#failedAttempts.set(entry, attempt + 1);
    const dueMs = world.nowMs() + delayMs;
    this.#sendWaiting();
    const isOver = (): boolean =>
      this.#target !== target || !this.#updates.isPending(entry) || world.nowMs() >= dueMs;
    await this.#waiters.until(isOver, delayMs, this.#closing);
  }

  async #attempt(entry: QueuedUpdate, target: WebhookTarget, attempt: number): Promise<Attempt> {
    const signal = AbortSignal.any([this.#closing, AbortSignal.timeout(target.timeoutMs)]);
    this.#connections++;
    try {
      const message = target.request(entry.update, attempt);
      const reply = await postJson(target.url, message, signal);
      return { problem: await target.check(reply), reply };
    } catch (error) {
      if (signal.aborted) return { problem: "Read timeout expired" };
      const { code, message } = error as NodeJS.ErrnoException;
      return { problem: code === "ECONNREFUSED" ? "Connection refused" : message };
    } finally {
      this.#connections--;
    }
  }
}

import { type IncomingHttpHeaders, request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import { buffer } from "node:stream/consumers";
import type { MaybePromise } from "../runtime/maybe-promise.js";
import { parseBody } from "./body.js";
import type { Core } from "./core.js";
import { isLoopback } from "./server.js";
import type { QueuedUpdate } from "./updates.js";
import type { WireBody } from "./wire.js";

export interface WebhookReply extends WireBody {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly text: string;
}

/** A platform's rules for pushing updates. */
export interface WebhookTarget {
  readonly url: string;
  readonly maxConnections: number;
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

/** Pushes the queue to a webhook: one update of a lane at a time, and a failing one holds its lane. */
export class WebhookSender {
  lastError: { readonly atMs: number; readonly description: string } | undefined;
  readonly #core: Core;
  readonly #busyLanes = new Set<string>();
  #target: WebhookTarget | undefined;
  #connections = 0;

  constructor(core: Core) {
    this.#core = core;
    core.world.subscribe((change) => {
      // Later, so that the act which queued the update has ended.
      if (change.type === "update" && this.#target) queueMicrotask(() => this.#pump());
    });
  }

  get target(): WebhookTarget | undefined {
    return this.#target;
  }

  /** Starts, moves or stops delivery. */
  set(target: WebhookTarget | undefined): void {
    this.#target = target;
    this.lastError = undefined;
    this.#core.pulse.beat();
    this.#pump();
  }

  #pump(): void {
    const target = this.#target;
    if (!target || this.#core.closing.aborted) return;
    for (const entry of this.#core.updates.pending()) {
      if (this.#connections >= target.maxConnections) return;
      if (this.#busyLanes.has(entry.lane)) continue;
      this.#busyLanes.add(entry.lane);
      void this.#deliver(entry, target).finally(() => {
        this.#busyLanes.delete(entry.lane);
        this.#pump();
      });
    }
  }

  async #deliver(entry: QueuedUpdate, target: WebhookTarget): Promise<void> {
    const { world, updates, pulse, closing } = this.#core;
    const isMoot = (): boolean => this.#target !== target || !updates.pending().includes(entry);
    for (let attempt = 0; !closing.aborted; attempt++) {
      const { problem, reply } = await this.#attempt(entry, target, attempt);
      if (problem === undefined) return updates.confirm(entry.id);
      if (closing.aborted) return;
      this.lastError = { atMs: world.nowMs(), description: problem };
      world.emit({ type: "notice", chatId: undefined, text: `webhook failed: ${problem}` });
      const delayMs = target.retryDelayMs(attempt, reply);
      if (delayMs === undefined) return updates.confirm(entry.id);
      const dueMs = world.nowMs() + delayMs;
      this.#pump();
      await pulse.until(() => isMoot() || world.nowMs() >= dueMs, delayMs, closing);
      if (isMoot()) return;
    }
  }

  async #attempt(entry: QueuedUpdate, target: WebhookTarget, attempt: number): Promise<Attempt> {
    const signal = AbortSignal.any([this.#core.closing, AbortSignal.timeout(target.timeoutMs)]);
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

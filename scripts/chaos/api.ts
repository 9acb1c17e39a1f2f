import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import type { Ledger } from "./ledger.js";
import { TimerLedger } from "./timer-ledger.js";

const FAULTS = ["429", "502", "reset", "silence"] as const;
type Fault = (typeof FAULTS)[number];

interface Params {
  readonly offset?: number;
  readonly limit?: number;
  readonly timeout?: number;
  readonly text?: string;
}

/** Just enough of Telegram's Bot API to poll and reply, and to fail in four ways. */
export class FaultyApi {
  readonly faults: Record<Fault, number> = { 429: 0, 502: 0, reset: 0, silence: 0 };
  /** How many updates may be out and not yet answered. */
  readonly #window: number;
  readonly #ledger: Ledger;
  readonly #faultRate: number;
  readonly #random: () => number;
  readonly #server = createServer((request, response) => {
    // A request ends early when its sender is killed.
    this.#serve(request, response).catch(() => response.destroy());
  });
  /** No update past this one is given out yet. */
  ceiling = Infinity;
  /** How long the answer to a reply takes. */
  latencyMs = 0;
  timers: TimerLedger = new TimerLedger(0);
  /** As on Telegram, an update is gone for good once a poll has named a later offset. */
  #firstUnconfirmed = 1;

  constructor(ledger: Ledger, window: number, faultRate: number, random: () => number) {
    this.#ledger = ledger;
    this.#window = window;
    this.#faultRate = faultRate;
    this.#random = random;
  }

  async listen(): Promise<string> {
    this.#server.keepAliveTimeout = 0;
    await once(this.#server.listen({ port: 0, host: "127.0.0.1", backlog: 2048 }), "listening");
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const params = JSON.parse((await text(request)) || "{}") as Params;
    const method = request.url?.split("/").at(-1);
    if (method === "noteTimer") {
      const [updateId = 0, notBefore = 0, begunAt = 0] = String(params.text).split(" ").map(Number);
      this.timers.record(updateId, notBefore, begunAt);
      return void response.end(JSON.stringify({ ok: true, result: true }));
    }
    const isNote = method === "noteFailedReply";
    const isFaulty = !isNote && this.#random() < this.#faultRate;
    const fault = isFaulty ? FAULTS[Math.floor(this.#random() * FAULTS.length)] : undefined;
    // But for a 429, a failure may come before or after the call has taken effect.
    const isCarriedOut = fault === undefined || (fault !== "429" && this.#random() < 0.5);
    let result: unknown = { id: 42, is_bot: true, first_name: "Chaos", username: "chaos_bot" };
    if (method === "getUpdates" && isCarriedOut) result = await this.#poll(params);
    if (isNote || (method === "sendMessage" && fault !== "429")) {
      const [updateId = 0, count = 0, send = 0] = String(params.text).split(" ").map(Number);
      this.#ledger.record(updateId, count, send, isCarriedOut && !isNote);
      result = this.#message(updateId);
      if (this.latencyMs > 0) await sleep(this.latencyMs);
    }
    if (fault === undefined) return void response.end(JSON.stringify({ ok: true, result }));
    this.faults[fault]++;
    if (fault === "reset") request.socket.resetAndDestroy();
    if (fault === "502") response.writeHead(502).end("<html>Bad Gateway</html>");
    if (fault === "429") {
      const refusal = { error_code: 429, description: "Too Many Requests: retry after 1" };
      const body = { ok: false, ...refusal, parameters: { retry_after: 1 } };
      response.writeHead(429).end(JSON.stringify(body));
    }
  }

  async #poll({ offset = 0, limit = 100, timeout = 0 }: Params): Promise<object[]> {
    this.#firstUnconfirmed = Math.max(this.#firstUnconfirmed, offset);
    const first = this.#firstUnconfirmed;
    const ledger = this.#ledger;
    const ready = (): number =>
      Math.min(ledger.updates, this.ceiling, ledger.answered + this.#window) - first + 1;
    for (const deadline = Date.now() + timeout * 1000; ready() <= 0 && Date.now() < deadline;) {
      await sleep(10);
    }
    return Array.from({ length: Math.max(0, Math.min(limit, ready())) }, (_, index) => ({
      update_id: first + index,
      message: this.#message(first + index),
    }));
  }

  #message(updateId: number): object {
    const id = this.#ledger.chatOf(updateId);
    const from = { id, is_bot: false, first_name: "User" };
    return {
      message_id: updateId,
      date: 1,
      chat: { id, type: "private" },
      from,
      text: `${updateId}`,
    };
  }
}

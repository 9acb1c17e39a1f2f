import { Bot, type BotOptions, type Session } from "botwire/telegram";
import { onTestFinished, vi } from "vitest";
import { token } from "./api.js";

export interface Arrival {
  method: string;
  chat: number;
  text: string;
  /** Since the simulation began. */
  atMs: number;
  status: number;
}

type Refusal = [code: number, description: string, parameters?: object];

export interface Rules {
  /** Answers in the server's place: a refusal, or a connection lost after the server has acted. */
  interfere?(arrival: Arrival): Refusal | "drop" | undefined | false;
  /** The time of each way, there and back. */
  latencyMs?(): number;
}

/** A server on a fake clock that answers 429 to any send past Telegram's documented limits. */
export function simulate({ interfere, latencyMs = () => 10 }: Rules = {}) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const startMs = Date.now();
  const elapsedMs = () => Date.now() - startMs;
  const arrivals: Arrival[] = [];
  const windows = new Map<string, number[]>();
  const travel = () => new Promise((resolve) => setTimeout(resolve, latencyMs()));

  function enforce({ chat, atMs }: Arrival, paid: boolean): Refusal | undefined {
    const limits: [string, number, number][] = [
      paid ? ["paid", 1000, 1000] : ["all", 30, 1000],
      [`chat ${chat}`, 3, 3000],
    ];
    if (chat < 0) limits.push([`group ${chat}`, 20, 60_000]);
    const isFull = ([key, count, perMs]: (typeof limits)[number]) =>
      atMs - (windows.get(key)?.at(-count) ?? -Infinity) < perMs;
    if (limits.some(isFull)) return [429, "Too Many Requests: retry after 5", { retry_after: 5 }];
    for (const [key] of limits) if (!windows.get(key)?.push(atMs)) windows.set(key, [atMs]);
    return undefined;
  }

  const session: Session = {
    async send({ url, body }) {
      await travel();
      const params = JSON.parse(body as string);
      const method = url.split("/").pop()!;
      const { chat_id: chat, text } = params;
      const arrival = { method, chat, text, atMs: elapsedMs(), status: 200 };
      arrivals.push(arrival);
      const isSend = method === "sendMessage";
      const verdict =
        interfere?.(arrival) || (isSend && enforce(arrival, params.allow_paid_broadcast));
      if (Array.isArray(verdict)) arrival.status = verdict[0];
      await travel();
      if (verdict === "drop") throw new Error("socket hang up");
      const reply = verdict
        ? { ok: false, error_code: verdict[0], description: verdict[1], parameters: verdict[2] }
        : { ok: true, result: { text } };
      return { status: arrival.status, headers: {}, body: JSON.stringify(reply) };
    },
    close: async () => {},
  };
  return {
    arrivals,
    elapsedMs,
    delivered: () => arrivals.filter(({ status }) => status === 200),
    bot: (options?: BotOptions) =>
      new Bot(token, { apiRoot: "http://127.0.0.1:9", session, ...options }),
  };
}

/** Runs the fake clock until the work has ended. */
export async function finish<T>(work: Promise<T>): Promise<T> {
  let ended = false;
  void Promise.allSettled([work]).then(() => (ended = true));
  for (let idle = 0; ;) {
    await new Promise(setImmediate);
    if (ended) return work;
    idle = vi.getTimerCount() > 0 ? 0 : idle + 1;
    if (idle > 10_000) throw new Error("The work is stuck: it waits for no timer.");
    vi.advanceTimersToNextTimer();
  }
}

export function range(count: number, first = 1) {
  return Array.from({ length: count }, (_, index) => first + index);
}

/** Numbers from 0 to 1, the same for the same seed. */
export function seeded(seed: number) {
  return () => (seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

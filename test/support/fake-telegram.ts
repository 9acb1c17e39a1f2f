// A Bot API on a fake clock, for traffic that would take minutes. Bots keep their default options.
import { Bot, type Session, type Update } from "botwire/telegram";
import { setImmediate } from "node:timers/promises";
import { onTestFinished, vi } from "vitest";
import { recordingLogger } from "./update-server.js";

export interface SeenCall {
  method: string;
  params: Record<string, unknown>;
  atMs: number;
}

export function useFakeClock() {
  const toFake = ["setTimeout", "clearTimeout", "Date", "performance"] as const;
  vi.useFakeTimers({ toFake: [...toFake] });
  onTestFinished(() => void vi.useRealTimers());
}

export const delay = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));

/** Moves the clock on, with turns of the event loop for the work that is not on it, as SQLite's. */
export async function pass(ms: number, isDone = () => false) {
  const stepMs = ms > 5000 ? 25 : 5;
  for (let left = ms; left > 0 && !isDone(); left -= stepMs) {
    for (let turn = 0; turn < 3; turn++) await setImmediate();
    await vi.advanceTimersByTimeAsync(stepMs);
  }
}

/** Moves the clock on until the work has ended, and fails if that takes longer than `ms`. */
export async function within<T>(ms: number, work: Promise<T>): Promise<T> {
  let hasEnded = false;
  void Promise.allSettled([work]).then(() => (hasEnded = true));
  await pass(ms, () => hasEnded);
  if (!hasEnded) throw new Error(`The work had not ended after ${ms} ms.`);
  return work;
}

/** `latencyMs` is each way. A send past Telegram's limits gets a 429. */
export function fakeTelegram({ botId = 42, latencyMs = 10 } = {}) {
  const calls: SeenCall[] = [];
  const windows = new Map<string, number[]>();
  let pending: Update[] = [];
  let wakePoll = () => {};
  let floods = 0;
  let isRevoked = false;

  function isFlood(chat: number) {
    const limits: [string, number, number][] = [
      ["all", 30, 1000],
      [`chat ${chat}`, 3, 3000],
    ];
    if (chat < 0) limits.push([`group ${chat}`, 20, 60_000]);
    const isFull = ([key, count, perMs]: (typeof limits)[number]) =>
      Date.now() - (windows.get(key)?.at(-count) ?? -Infinity) < perMs;
    if (limits.some(isFull)) return true;
    for (const [key] of limits)
      windows.set(key, [...(windows.get(key) ?? []).slice(-30), Date.now()]);
    return false;
  }

  async function answer(method: string, params: Record<string, number>): Promise<object> {
    if (method === "getUpdates") {
      const first = pending.findIndex(({ update_id }) => update_id >= (params.offset ?? 0));
      pending = first < 0 ? [] : pending.slice(first);
      if (pending.length === 0 && params.timeout! > 0 && !isRevoked) {
        await new Promise<void>((resolve) => {
          const timer = setTimeout(resolve, params.timeout! * 1000);
          wakePoll = () => resolve(clearTimeout(timer));
        });
      }
      if (isRevoked) return { ok: false, error_code: 401, description: "Unauthorized" };
      return { ok: true, result: pending.slice(0, params.limit ?? 100) };
    }
    if (method === "getMe") return { ok: true, result: { id: botId, username: "TestBot" } };
    if (method === "sendMessage" && isFlood(params.chat_id!)) {
      floods++;
      const parameters = { retry_after: 5 };
      return { ok: false, error_code: 429, description: "Too Many Requests", parameters };
    }
    calls.push({ method, params, atMs: Date.now() });
    return { ok: true, result: method === "sendMessage" ? { message_id: calls.length } : true };
  }

  const session: Session = {
    async send({ url, body }) {
      await delay(latencyMs);
      const reply = await answer(url.split("/").pop()!, JSON.parse(body as string));
      await delay(latencyMs);
      const status = (reply as { error_code?: number }).error_code ?? 200;
      return { status, headers: {}, body: JSON.stringify(reply) };
    },
    close: async () => {},
  };
  const { logger, lines } = recordingLogger();
  const token = `${botId}:${"a".repeat(35)}`;
  const newBot = () => new Bot(token, { apiRoot: "http://127.0.0.1:9", session, logger });
  const callsOf = (method: string) => calls.filter((call) => call.method === method);
  return {
    newBot,
    log: lines,
    callsOf,
    floods: () => floods,
    unconfirmed: () => pending,
    sent: (chatId?: number) =>
      callsOf("sendMessage").filter(({ params }) => (chatId ?? params.chat_id) === params.chat_id),
    push(updates: Update[]) {
      pending = [...pending, ...updates];
      wakePoll();
    },
    revoke() {
      isRevoked = true;
      wakePoll();
    },
  };
}

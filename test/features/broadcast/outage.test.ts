import { broadcast, MemoryStorage, SendMessage } from "botwire/telegram";
import { expect, test, vi } from "vitest";
import { failure } from "../../runtime/client/support/api.js";
import { finish, range, type Rules, simulate } from "../../runtime/client/support/simulation.js";

const news = (chat_id: number) => new SendMessage({ chat_id, text: "news" });
const logger = () => ({ debug() {}, info() {}, warn: vi.fn(), error() {} });
type Verdict = ReturnType<NonNullable<Rules["interfere"]>>;
const badGateway: Verdict = [502, "Bad Gateway"];

test.each<[string, Verdict, false | undefined]>([
  ["502", badGateway, undefined],
  ["502, with no rate limit", badGateway, false],
  ["a dropped connection", "drop", undefined],
])(
  "%s throughout pauses and then stops it, and a resume sends to the rest",
  async (_, verdict, rateLimit) => {
    let isDown = true;
    const server = simulate({ interfere: () => isDown && verdict });
    const [resume, log] = [{ id: "sale", storage: new MemoryStorage() }, logger()];
    const bot = server.bot({ rateLimit, logger: log });
    const error = await finish(failure(broadcast(bot, range(100), news, { resume })));
    expect(error.message).toMatch(/^The broadcast stopped.*The last failure: sendMessage failed/);
    expect(error.cause).toMatchObject({ outcome: "unknown" });
    expect(log.warn).toHaveBeenCalledTimes(5);
    expect(server.elapsedMs()).toBeGreaterThanOrEqual(31_000);
    const lost = server.arrivals.length;
    expect(lost).toBeLessThan(20);

    isDown = false;
    await vi.advanceTimersByTimeAsync(1000);
    const tally = await finish(broadcast(server.bot(), range(100), news, { resume }));
    expect(tally).toMatchObject({ sent: 100 - lost, unknown: lost });
    expect(server.arrivals.map(({ chat }) => chat).sort((a, b) => a - b)).toEqual(range(100));
  },
);

test.each([400, 1000])(
  "an outage in the midst of %i chats spares those that were queued",
  async (chats) => {
    const server = simulate({
      interfere: ({ atMs }) => atMs > 9500 && atMs < 20_000 && badGateway,
    });
    const message = vi.fn(news);
    const tally = await finish(broadcast(server.bot({ logger: logger() }), range(chats), message));
    expect(tally).toMatchObject({ done: chats, failed: 0, cancelled: false });
    expect(tally.unknown).toBeGreaterThanOrEqual(5);
    expect(tally.unknown).toBeLessThan(40);
    expect([server.arrivals.length, message.mock.calls.length]).toEqual([chats, chats]);
  },
);

test("failures here and there, and a run of refusals, pause nothing", async () => {
  const server = simulate({
    interfere: ({ chat }) =>
      chat <= 30 ? [400, "Bad Request: chat not found"] : chat % 3 === 0 && badGateway,
  });
  const log = logger();
  const tally = await finish(broadcast(server.bot({ logger: log }), range(90), news));
  expect(tally).toMatchObject({ failed: 30, unknown: 20, sent: 40 });
  expect(log.warn).not.toHaveBeenCalled();
});

test("a cancellation ends a pause", async () => {
  const server = simulate({ interfere: () => badGateway });
  const stop = new AbortController();
  setTimeout(() => stop.abort(), 9000);
  const running = broadcast(server.bot({ logger: logger() }), range(100), news, stop);
  expect(await finish(running)).toMatchObject({ cancelled: true });
  expect(server.elapsedMs()).toBe(9000);
});

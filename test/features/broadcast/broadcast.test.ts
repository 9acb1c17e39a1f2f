import { readFileSync } from "node:fs";
import {
  broadcast,
  type BroadcastResult,
  MemoryStorage,
  SendMessage,
  type Storage,
  UnauthorizedError,
} from "botwire/telegram";
import { describe, expect, test, vi } from "vitest";
import { failure, flood, startApi } from "../../runtime/client/support/api.js";
import { finish, range, simulate } from "../../runtime/client/support/simulation.js";

const news = (chat_id: number) => new SendMessage({ chat_id, text: "news" });
const chatsOf = (arrivals: { chat: number }[]) =>
  arrivals.map(({ chat }) => chat).sort((a, b) => a - b);

/** Chat 2 has blocked the bot, -3 has moved, 4 loses the reply, 5 does not exist, 6 is flooded once. */
function troubledApi() {
  let floods = 0;
  return startApi((request) => {
    const chat = request.params.chat_id;
    if (chat === 2) return request.fail(403, "Forbidden: bot was blocked by the user");
    if (chat === -3)
      return request.fail(400, "Bad Request: upgraded", { migrate_to_chat_id: -1003 });
    if (chat === 4) return request.drop();
    if (chat === 5) return request.fail(400, "Bad Request: chat not found");
    if (chat === 6 && floods++ === 0) return flood(request);
    return request.ok({ chat });
  });
}

test("gives a result for each chat, with the progress so far", async () => {
  const api = await troubledApi();
  const results = new Map<number, BroadcastResult>();
  const done: number[] = [];
  const tally = await broadcast(
    api.bot({ rateLimit: { perChat: false } }),
    [1, 2, -3, 4, 5, 6],
    news,
    {
      onResult: (result, progress) =>
        results.set(result.chatId, result) && done.push(progress.done),
    },
  );
  expect(Object.fromEntries(results)).toMatchObject({
    1: { status: "sent", result: { chat: 1 } },
    2: { status: "blocked", error: { code: 403 } },
    "-3": { status: "migrated", newChatId: -1003, result: { chat: -1003 } },
    4: { status: "unknown", error: { outcome: "unknown" } },
    5: { status: "failed", error: { code: 400 } },
    6: { status: "sent" },
  });
  expect(done).toEqual(range(6));
  expect(tally).toEqual({
    sent: 2,
    blocked: 1,
    migrated: 1,
    unknown: 1,
    failed: 1,
    done: 6,
    cancelled: false,
  });
  expect(api.requests).toHaveLength(8);
});

test("a chat that is listed twice, or under its old and new id, gets one message", async () => {
  for (const chats of [
    [1, -3, -1003, 1],
    [-1003, 1, -3],
  ]) {
    const api = await troubledApi();
    await broadcast(api.bot(), chats, news, { concurrency: 1 });
    const sent = api.requests.map(({ params }) => params.chat_id).filter((chat) => chat !== -3);
    expect(sent.sort()).toEqual([-1003, 1]);
  }
});

test("runs at the allowed rate, while live replies pass it", async () => {
  const server = simulate({ latencyMs: () => 25 });
  const bot = server.bot();
  const running = broadcast(bot, range(1500), news);
  for (const chat_id of range(20, 5000)) {
    await vi.advanceTimersByTimeAsync(700);
    const askedMs = server.elapsedMs();
    await finish(bot.sendMessage({ chat_id, text: "reply" }));
    expect(server.elapsedMs() - askedMs).toBeLessThan(250);
  }
  expect(await finish(running)).toMatchObject({ sent: 1500 });
  expect(server.arrivals).toHaveLength(1520);
  expect(server.elapsedMs()).toBeLessThan((1520 / 30) * 1000 * 1.1);
});

test("on real sockets, handlers' sends and a broadcast share the limits", async () => {
  const arrivedMs: number[] = [];
  const api = await startApi((request) => arrivedMs.push(Date.now()) && request.ok());
  const bot = api.bot({ rateLimit: { overall: { count: 10, perMs: 200 } } });
  const startedMs = Date.now();
  const replies = range(15, 100).map((chat_id) => bot.sendMessage({ chat_id, text: "reply" }));
  await Promise.all([broadcast(bot, range(25), news), ...replies]);
  expect(arrivedMs).toHaveLength(40);
  expect(arrivedMs.at(-1)! - startedMs).toBeGreaterThanOrEqual(600);
  expect(api.requests.at(-1)!.params.text).toBe("news");
});

test("reads an endless source only as fast as it sends, and closes it when cancelled", async () => {
  const server = simulate();
  let [read, closed] = [0, false];
  async function* subscribers() {
    try {
      for (;;) yield ++read;
    } finally {
      closed = true;
    }
  }
  const stop = new AbortController();
  setTimeout(() => stop.abort(), 2005);
  const tally = await finish(
    broadcast(server.bot(), subscribers(), news, { signal: stop.signal, concurrency: 50 }),
  );
  await vi.advanceTimersByTimeAsync(60_000);
  expect(tally).toMatchObject({ cancelled: true, sent: server.arrivals.length, done: tally.sent });
  expect(tally.sent).toBeGreaterThan(50);
  expect(read).toBeLessThanOrEqual(tally.sent + 50);
  expect(closed).toBe(true);
});

test("a cancellation waits for a request in flight, but not for a source that hangs", async () => {
  const api = await startApi(() => {});
  async function* subscribers() {
    yield 1;
    await new Promise(() => {});
  }
  const stop = new AbortController();
  const running = broadcast(api.bot(), subscribers(), news, stop);
  await api.received(1);
  stop.abort();
  api.requests[0]!.ok();
  expect(await running).toMatchObject({ sent: 1, cancelled: true });
});

test("a revoked token, a failing source or a failing callback stops it", async () => {
  const revoked = await startApi((request) => request.fail(401, "Unauthorized"));
  await expect(broadcast(revoked.bot(), range(100), news, { concurrency: 2 })).rejects.toThrow(
    UnauthorizedError,
  );
  expect(revoked.requests.length).toBeLessThanOrEqual(2);

  const bot = (await startApi()).bot();
  async function* subscribers() {
    yield 1;
    throw new Error("cursor lost");
  }
  await expect(broadcast(bot, subscribers(), news)).rejects.toThrow("cursor lost");
  const onResult = () => Promise.reject(new Error("no room"));
  await expect(broadcast(bot, range(5), news, { onResult })).rejects.toThrow("no room");
});

test("a message that cannot be made fails its own chat alone", async () => {
  const bot = (await startApi()).bot();
  const message = (chat: number) => (chat === 2 ? Promise.reject(undefined) : news(chat));
  expect(await broadcast(bot, range(3), message)).toMatchObject({ sent: 2, failed: 1 });
});

test("a message that has left is never reported as failed", async () => {
  const api = await startApi();
  const bot = api.bot().use(async (call, next) => {
    await next(call);
    throw new Error("The audit log is down.");
  });
  expect(await broadcast(bot, [1], news)).toMatchObject({ unknown: 1, failed: 0 });
});

test("misuse is refused", async () => {
  const api = await startApi();
  const bot = api.bot();
  await expect(broadcast(bot, "123" as never, news as never)).rejects.toThrow(
    /list or an async iterable/,
  );
  await expect(broadcast(bot, [{ id: 1 }] as never, news as never)).rejects.toThrow(
    /of type object/,
  );
  await expect(broadcast(bot, [1], (() => "text") as never)).rejects.toThrow(/method object/);
  await expect(broadcast(bot, [1], news, { resume: { id: "a" } as never })).rejects.toThrow(
    /storage/,
  );
  expect(api.requests).toEqual([]);
});

describe("resuming", () => {
  test("sends only to the rest, even if the list has changed", async () => {
    const server = simulate();
    const resume = { id: "sale", storage: new MemoryStorage() };
    const stop = new AbortController();
    const first = await finish(
      broadcast(server.bot(), range(300), news, {
        resume,
        signal: stop.signal,
        onResult: (_, { done }) => done === 100 && stop.abort(),
      }),
    );
    expect(first.sent).toBeLessThan(110);
    await vi.advanceTimersByTimeAsync(1000);
    const second = await finish(broadcast(server.bot(), range(320).reverse(), news, { resume }));
    expect(second).toMatchObject({ sent: 320, done: 320, cancelled: false });
    expect(chatsOf(server.arrivals)).toEqual(range(320));
  });

  test("tries again only what is known not to have arrived", async () => {
    const api = await troubledApi();
    const resume = { id: "sale", storage: new MemoryStorage() };
    const first = await broadcast(api.bot(), [1, 2, -3, 4, 5], news, { resume });
    api.requests.length = 0;
    expect(await broadcast(api.bot(), [1, 2, -3, 4, 5], news, { resume })).toEqual(first);
    expect(api.requests.map(({ params }) => params.chat_id)).toEqual([5]);
  });

  test.each([1, 2, 37, 38, 90, 151])(
    "after a death at write %i, nobody gets it twice",
    async (last) => {
      const server = simulate();
      const storage = new MemoryStorage();
      let writes = 0;
      const never = new Promise<never>(() => {});
      // A dead process writes nothing more, and hears no answer.
      const dying = {
        get: (key: string) => storage.get(key),
        delete: (key: string) => (writes < last ? storage.delete(key) : never),
        set: (key: string, value: string) => (writes++ < last ? storage.set(key, value) : never),
      } as unknown as Storage;
      void broadcast(server.bot(), range(100), news, { resume: { id: "sale", storage: dying } });
      await vi.advanceTimersByTimeAsync(10_000);
      const tally = await finish(
        broadcast(server.bot(), range(100), news, { resume: { id: "sale", storage } }),
      );
      expect(chatsOf(server.arrivals)).toEqual(range(100));
      expect(tally.sent + tally.unknown).toBe(100);
      expect(tally.unknown).toBeLessThan(6);
    },
  );

  test("sends nothing that it cannot record", async () => {
    const api = await startApi();
    const storage = new MemoryStorage();
    vi.spyOn(storage, "set").mockRejectedValue(new Error("disk full"));
    await expect(
      broadcast(api.bot(), range(9), news, { resume: { id: "a", storage } }),
    ).rejects.toThrow("disk full");
    expect(api.requests).toEqual([]);
  });

  test("reads records of format 1, and refuses newer and damaged ones", async () => {
    const api = await startApi();
    const resume = { id: "spring sale", storage: new MemoryStorage() };
    const fixture = readFileSync(new URL("fixtures/broadcast-v1.json", import.meta.url), "utf8");
    for (const [key, record] of Object.entries(JSON.parse(fixture))) {
      await resume.storage.set(key, JSON.stringify(record));
    }
    const tally = await broadcast(api.bot(), range(5), news, { resume });
    expect(tally).toMatchObject({ sent: 1, migrated: 1, blocked: 1, unknown: 2 });

    for (const [record, message] of [
      ['{"v":2}', /format/],
      ["{", /damaged/],
    ] as const) {
      await resume.storage.set("broadcast:telegram:42:spring%20sale:1", record);
      expect((await failure(broadcast(api.bot(), [1], news, { resume }))).message).toMatch(message);
    }
    expect(api.requests).toEqual([]);
  });
});

// A reply that is not the API's says nothing of a chat or a token, on any platform.
import { createServer } from "node:http";
import * as telegram from "botwire/telegram";
import * as vk from "botwire/vk";
import * as vkteams from "botwire/vkteams";
import { describe, expect, onTestFinished, test } from "vitest";
import { failure, listen, startApi, token, until } from "./support/api.js";
import { range } from "./support/simulation.js";

const logger = { debug() {}, info() {}, warn() {}, error() {} };
const page = "<html><h1>Access denied</h1></html>";

async function gateway(reply: () => readonly [status: number, body: string]) {
  const server = createServer((request, response) => {
    const [status, body] = reply();
    request.resume().on("end", () => response.writeHead(status).end(body));
  });
  return { apiRoot: await listen(server), retry: false, proxy: false, logger } as const;
}

type Options = Awaited<ReturnType<typeof gateway>>;
const platforms = {
  telegram: (options: Options) => ({
    bot: new telegram.Bot(token, { ...options, rateLimit: false }),
    news: (chat_id: number) => new telegram.SendMessage({ chat_id, text: "news" }),
  }),
  vk: (options: Options) => ({
    bot: new vk.Bot("made-up-token", { ...options, rateLimit: false }),
    news: (peer_id: number) => new vk.MessagesSend({ peer_id, message: "news" }),
  }),
  vkteams: (options: Options) => ({
    bot: new vkteams.Bot("001.made.up:7", { ...options, rateLimit: false }),
    news: (chat: number) => new vkteams.SendText({ chatId: String(chat), text: "news" }),
  }),
};

describe.each(Object.keys(platforms) as (keyof typeof platforms)[])("on %s", (name) => {
  async function setUp(reply: Parameters<typeof gateway>[0]) {
    const made = platforms[name](await gateway(reply));
    onTestFinished(() => made.bot.session.close());
    return made as ReturnType<typeof platforms.telegram>;
  }

  test.each([
    page,
    "",
    '{"message":"Forbidden"}',
    '{"ok":false,"error":"denied"}',
    '{"ok":false,"description":"Access denied"}',
    '{"ok":true,"response":1}',
    '{"error":{"code":5,"message":"denied"}}',
  ])("%j is a plain ApiError under any 4xx, and in doubt under a 502", async (body) => {
    let status = 0;
    const { bot, news } = await setUp(() => [status, body]);
    for (status of [400, 401, 403, 404, 409]) {
      const error = await failure(bot(news(1)));
      expect(error).toMatchObject({ name: "ApiError", code: status, outcome: "refused" });
    }
    status = 502;
    expect(await failure(bot(news(1)))).toMatchObject({ name: "ServerError", outcome: "unknown" });
  });

  test("foreign JSON under 200 does not count as sent", async () => {
    const { bot, news } = await setUp(() => [200, '{"status":"up"}']);
    expect(await telegram.broadcast(bot, [1], news)).toMatchObject({ unknown: 1 });
  });

  test.each([401, 403])("a %i page blocks no chat, and pauses a broadcast", async (status) => {
    const stop = new AbortController();
    const options = await gateway(() => [status, page]);
    const made = platforms[name]({ ...options, logger: { ...logger, warn: () => stop.abort() } });
    const { bot, news } = made as ReturnType<typeof platforms.telegram>;
    const tally = await telegram.broadcast(bot, range(100), news, stop);
    expect(tally).toMatchObject({ blocked: 0, failed: tally.done, cancelled: true });
    expect(tally.done).toBeLessThan(20);
  });
});

test("a 403 in Telegram's form but with no reason blocks no chat", async () => {
  const api = await startApi((request) => request.fail(403, "Forbidden"));
  const news = (chat_id: number) => new telegram.SendMessage({ chat_id, text: "news" });
  expect(await telegram.broadcast(api.bot(), [1], news)).toMatchObject({ failed: 1 });
});

test("a file host's 401 is not about the token", async () => {
  const api = await startApi(({ method, ok, response }) =>
    method === "getFile" ? ok({ file_path: "a" }) : response.writeHead(401).end(page),
  );
  expect(await failure(api.bot().download("id"))).toMatchObject({ name: "ApiError", code: 401 });
});

test("polling outlasts 401 and 409 pages", async () => {
  const statuses = [401, 409];
  const api = await startApi(({ method, ok, params, response }) => {
    if (method === "getMe") return ok({ id: 42, username: "a_bot" });
    const status = statuses.shift();
    if (status) return response.writeHead(status).end("<p>webhook is active</p>");
    ok(params.offset ? [] : [{ update_id: 1, message: { chat: { id: 1 }, text: "hi" } }]);
  });
  const dp = new telegram.Dispatcher({ logger });
  const texts: unknown[] = [];
  dp.message((ctx) => void texts.push(ctx.event.text));
  const polling = dp.startPolling(api.bot(), { handleSignals: false });
  await Promise.race([polling, until(() => texts.length > 0)]);
  await dp.stop();
  expect(texts).toEqual(["hi"]);
});

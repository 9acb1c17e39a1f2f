import type { BaseBot, RequestMiddleware } from "botwire";
import { Bot, broadcast, GetMe, type Message, SendMessage, type User } from "botwire/telegram";
import { expectTypeOf, test } from "vitest";

// The compiler checks these; the functions that would make calls are never run.
const bot = new Bot("1:a", { apiRoot: "http://127.0.0.1:9" });

test("a platform's bot is a neutral bot, and takes neutral middleware", () => {
  const neutral: BaseBot = bot;
  const named: BaseBot<"telegram"> = bot;
  const middleware: RequestMiddleware = (call, next) => next(call);
  expectTypeOf(bot.use(middleware)).toEqualTypeOf<Bot>();
  expectTypeOf(neutral.platform).toEqualTypeOf<string>();
  expectTypeOf(named.platform).toEqualTypeOf<"telegram">();
});

test("comparing the method types a middleware's parameters and result", () => {
  bot.use(async (call, next) => {
    if (call.method !== "sendMessage") return next(call);
    expectTypeOf(call.params.chat_id).toEqualTypeOf<number | string>();
    expectTypeOf(await next(call)).toEqualTypeOf<Message>();
  });
});

test("a method object carries its result's type", () => {
  expectTypeOf(() => bot(new GetMe())).returns.toExtend<Promise<User & { username: string }>>();
});

test("a download's type follows its options", () => {
  expectTypeOf(() => bot.download("id")).returns.toEqualTypeOf<Promise<Uint8Array>>();
  expectTypeOf(() => bot.download("id", { path: "a" })).returns.toEqualTypeOf<Promise<string>>();
  const watched = () =>
    bot.download("id", { directory: "a", onProgress: (each) => each.totalBytes });
  expectTypeOf(watched).returns.toEqualTypeOf<Promise<string>>();
  expectTypeOf(() => bot.download("id", { as: "stream" })).returns.toEqualTypeOf<
    Promise<ReadableStream<Uint8Array>>
  >();
});

test("a broadcast's results are typed by its method and its list", () => {
  const run = () =>
    broadcast(bot, [1, 2] as number[], (chat_id) => new SendMessage({ chat_id, text: "hi" }), {
      onResult(result) {
        expectTypeOf(result.chatId).toEqualTypeOf<number>();
        if (result.status === "sent")
          expectTypeOf(result.result).toEqualTypeOf<Message & { text: string }>();
      },
    });
  expectTypeOf(run).returns.resolves.toHaveProperty("blocked");
});

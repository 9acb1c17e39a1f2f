import { Bot, Dispatcher, isForward, isReply } from "botwire/vkteams";
import { expect, test } from "vitest";

test("a quoted or forwarded message is filtered by its text", async () => {
  const bot = new Bot("001.1.2:77", { apiRoot: process.env.BOT_API_ROOT! });
  const seen: unknown[] = [];
  const dp = new Dispatcher();
  dp.message(isReply({ text: "Name?" }), () => seen.push("name"));
  dp.message(isReply({ text: (text) => text.endsWith("?") }), () => seen.push("question"));
  dp.message(isForward({ text: /bug/g }), (ctx) =>
    seen.push(ctx.forwarded.map(({ text }) => text)),
  );
  dp.message(() => seen.push("other"));
  const send = (type: string, ...texts: (string | undefined)[]) => {
    const parts = texts.map((text) => ({ type, payload: { message: { text } } }));
    const payload = { chat: { chatId: "a" }, text: "Name?", parts };
    return dp.feedUpdate(bot, { eventId: 1, type: "newMessage", payload } as never);
  };
  await send("reply", "Name?");
  await send("reply", "Your Name?");
  await send("reply", undefined);
  await send("forward", "a bug", "hello", "bug");
  await send("forward", "hello");
  expect(seen).toEqual(["name", "question", "other", ["a bug", "bug"], "other"]);
});

import { Dispatcher } from "botwire/telegram";
import { inspect } from "node:util";
import { expect, it } from "vitest";
import { refuse, startUpdateServer } from "../../support/update-server.js";
import { textUpdate } from "../../support/updates.js";

it("logs each update and each call at the debug level, with no token and no text", async () => {
  const api = await startUpdateServer();
  const lines: [string, object][] = [];
  const log = (details: object, message: string) => void lines.push([message, details]);
  const bot = api.newBot({ logger: { debug: log, info: log, warn: log, error: log } });
  api.script("deleteMessage", refuse(400, `Bad Request: ${api.token}`));
  const dp = new Dispatcher();
  dp.message(async (ctx) => {
    await ctx.answer("a private reply");
    await ctx.delete().catch(() => {});
  });
  const update = textUpdate("a private text");
  await dp.feedUpdate(bot, update);
  expect(lines).toMatchObject([
    ["Made a call", { method: "sendMessage" }],
    ["A call failed", { method: "deleteMessage", failure: "BadRequestError" }],
    ["Handled an update", { updateId: update.update_id, kind: "message", chatId: 1 }],
  ]);
  expect(inspect(lines, { depth: 9 })).not.toMatch(/private|aaaaa/);
});

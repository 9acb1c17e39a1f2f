// Polls with a durable inbox until the first /stop, and must then exit by itself.
import { openSqlite } from "botwire/sqlite";
import { Bot, command } from "botwire/telegram";
import { createDispatcher } from "./bot.js";

const { storage, inbox, close } = await openSqlite(process.env.BOT_DB ?? "");
const dp = createDispatcher({ storage, inbox, shutdownTimeoutMs: 600_000 });
dp.message(command("stop"), async (ctx) => {
  await ctx.bot.getMe();
  // This must not wait for its own handler, until the deadline.
  return dp.stop();
});
await dp.startPolling(new Bot(process.env.BOT_TOKEN));
await close();

import { autoRetry } from "@grammyjs/auto-retry";
import { run, sequentialize } from "@grammyjs/runner";
import { apiThrottler } from "@grammyjs/transformer-throttler";
import { Bot } from "grammy";
import { settings, think } from "./shared.js";

/** Enough to use the whole send budget, and too few to keep a reply waiting in the throttler. */
const broadcastSenders = 5;

const { token, apiRoot, subscribers } = settings;
const bot = new Bot(token, { client: { apiRoot } });
bot.api.config.use(apiThrottler(), autoRetry());
bot.use(sequentialize((ctx) => ctx.chat?.id.toString()));

bot.command("news", () => {
  const rest = subscribers.values();
  const keepSending = async (): Promise<void> => {
    for (const chatId of rest) await bot.api.sendMessage(chatId, "News");
  };
  for (let sender = 0; sender < broadcastSenders; sender++) void keepSending();
});
bot.on("message:text", async (ctx) => ctx.reply(await think(ctx.message.text)));
bot.on("callback_query", (ctx) => ctx.answerCallbackQuery());
run(bot);

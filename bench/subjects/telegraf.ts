import { Agent } from "node:http";
import { Telegraf } from "telegraf";
import { type Create, token } from "./subject.js";

export const create: Create = ({ apiRoot }) => {
  // Its default agent keeps connections alive too, but speaks only HTTPS.
  const agent = new Agent({ keepAlive: true, keepAliveMsecs: 10_000 });
  const telegram = apiRoot.startsWith("https:") ? { apiRoot } : { apiRoot, agent };
  const bot = new Telegraf(token, { telegram });
  return {
    send: (chatId, text) => bot.telegram.sendMessage(chatId, text),
    onCommand: (name, handler) => bot.command(name, handler),
    onText: (handler) =>
      bot.on("text", (ctx) => handler(ctx.message.text, (text) => ctx.reply(text))),
    init: async () => (bot.botInfo = await bot.telegram.getMe()),
    feed: (update) => bot.handleUpdate(update),
    poll: () => void bot.launch(),
  };
};

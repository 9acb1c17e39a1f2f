import { Bot, command, Dispatcher, type DispatcherOptions, F } from "botwire/telegram";
import { type Create, token } from "./subject.js";

/** Counted like the real limits, but never reached. */
const roomy = { count: 1_000_000, perMs: 1000 };

async function openDurable(): Promise<DispatcherOptions> {
  const { openSqlite } = await import("botwire/sqlite");
  // The runner starts each subject in a folder of its own.
  const { storage, inbox } = await openSqlite("bench.db");
  return { storage, inbox };
}

export const create: Create = async ({ apiRoot, variant }) => {
  const rateLimit = variant === "limiter" && { overall: roomy, perChat: roomy, perGroup: roomy };
  const bot = new Bot(token, { apiRoot, rateLimit });
  const dp = new Dispatcher(variant === "sqlite" ? await openDurable() : {});
  return {
    send: (chat_id, text) => bot.sendMessage({ chat_id, text }),
    onCommand: (name, handler) => dp.message(command(name), handler),
    onText: (handler) =>
      dp.message(F.text, (ctx) => handler(ctx.event.text, (text) => ctx.answer(text))),
    init: async () => {},
    feed: (update) => dp.feedUpdate(bot, update),
    poll: () => void dp.startPolling(bot),
  };
};

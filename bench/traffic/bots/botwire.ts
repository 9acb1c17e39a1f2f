import { Bot, broadcast, command, Dispatcher, F, SendMessage } from "botwire/telegram";
import { settings, think } from "./shared.js";

const { token, apiRoot, subscribers } = settings;
const bot = new Bot(token, { apiRoot });
const dp = new Dispatcher();

dp.message(command("news"), (ctx) =>
  ctx.background(() =>
    broadcast(bot, subscribers, (chat_id) => new SendMessage({ chat_id, text: "News" })),
  ),
);
dp.message(F.text, async (ctx) => ctx.answer(await think(ctx.event.text)));
dp.callbackQuery((ctx) => ctx.answerCallbackQuery());
await dp.startPolling(bot);

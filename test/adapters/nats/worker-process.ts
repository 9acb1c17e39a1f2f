// A worker for tests that kill or freeze one. Each handler replies, and waits to be told to end.
import { openNats } from "botwire/nats";
import { Bot, Dispatcher } from "botwire/telegram";

const { apiRoot, token, url, options } = JSON.parse(process.argv[2]!);
process.on("disconnect", () => process.exit(1));
const mayGoOn = new Promise((resolve) => process.once("message", resolve));
const dp = new Dispatcher({ inbox: (await openNats(url, options)).inbox });
dp.message(async (ctx) => {
  process.send!(`began ${ctx.text}`);
  await ctx.answer(`${ctx.text} begins`);
  process.send!(`recorded ${ctx.text}`);
  await mayGoOn;
  process.send!(`ended ${ctx.text}`);
});
await dp.startWorker(new Bot(token, { apiRoot, proxy: false }));

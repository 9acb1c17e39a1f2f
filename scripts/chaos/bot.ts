// The process that gets killed. Its handler is the same in every role.
import { setTimeout as sleep } from "node:timers/promises";
import { ApiError, Bot, Dispatcher, NetworkError, type Logger } from "botwire/telegram";
import { counted, TOKEN, type BotMessage, type BotSettings } from "./counter.js";
import { openStores } from "./stores.js";

const settings = JSON.parse(process.argv[2] ?? "") as BotSettings;
const { role, apiRoot, stores, partitions, workMs, timeoutMs, sends, tellsReturns } = settings;
const tell = (message: BotMessage): unknown => process.send?.(message);
process.on("disconnect", () => process.exit(1));
process.on("message", () => {
  globalThis.gc?.();
  const { heapUsed, rss } = process.memoryUsage();
  tell({ heapBytes: heapUsed, rssBytes: rss });
});

const quiet = (): void => {};
const logger: Logger = {
  debug: quiet,
  info: quiet,
  warn: quiet,
  error: (details, message) => console.error(message, String((details as { err?: Error }).err)),
};
const { storage, inbox, limiter, close } = await openStores(stores, {
  consume: role !== "receiver",
  partitions,
});
const rateLimit = settings.hasLimiter && { ...(limiter && { limiter }) };
const bot = new Bot(TOKEN, { apiRoot, proxy: false, timeoutMs, rateLimit, logger });
const dp = new Dispatcher({ storage, inbox });

const longestDelayMs = 3000;
const later = settings.hasTimers
  ? dp.job<{ updateId: number; notBefore: number }>("later", async ({ args, state }) => {
      const text = `${args.updateId} ${args.notBefore} ${Date.now()}`;
      await state.updateData({ timers: Number((await state.getData()).timers ?? 0) + 1 });
      if (workMs > 0) await sleep(Math.random() * workMs);
      await bot.request("noteTimer", { text }, { timeoutMs: 60_000 });
    })
  : undefined;

dp.message(async (ctx) => {
  const updateId = Number(ctx.text);
  // With no key, so that only the runtime keeps a rerun from scheduling a second one.
  const inMs = (updateId * 7919) % longestDelayMs;
  await later?.schedule(ctx, { updateId, notBefore: Date.now() + inMs }, { inMs });
  const counter = counted(await ctx.state.getData(), updateId);
  // Two writes, so that a kill can also leave the state half written.
  await ctx.state.updateData({ count: counter.count });
  if (workMs > 0) await sleep(Math.random() * workMs);
  await ctx.state.updateData({ trail: counter.trail });
  for (let send = 0; send < sends; send++) {
    const reply = `${updateId} ${counter.count} ${send}`;
    await ctx.answer(reply).catch(async (error: unknown) => {
      // The API broke the call on purpose, and a send whose outcome is unknown is not repeated.
      if (!(error instanceof NetworkError || error instanceof ApiError)) throw error;
      // A frozen process's call can time out before it has left, and the API then knows nothing of it.
      await bot.request("noteFailedReply", { text: reply }, { timeoutMs: 60_000 });
    });
    if (tellsReturns) tell({ updateId, send });
  }
});
dp.startup(() => tell("ready"));

await (role === "worker" ? dp.startWorker(bot) : dp.startPolling(bot, { pollMs: 1000 }));
await close();
process.exit(0);

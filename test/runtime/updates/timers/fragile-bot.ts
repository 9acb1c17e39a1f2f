// A bot with jobs, for tests that kill it.
import { openSqlite } from "botwire/sqlite";
import { Bot, Dispatcher } from "botwire/telegram";

const { apiRoot, token, path, hasInbox, dies } = JSON.parse(process.argv[2]!);
const { storage, inbox } = await openSqlite(path);
const dp = new Dispatcher({ storage, inbox: hasInbox ? inbox : undefined });
const bot = new Bot(token, { apiRoot, rateLimit: false });
const die = () => process.kill(process.pid, "SIGKILL");

dp.job("poison", die);
const far = dp.job("far", () => {});
dp.job("twoSteps", async (ctx) => {
  const n = Number((await ctx.state.getData()).n ?? 0) + 1;
  await ctx.state.updateData({ n });
  await far.schedule(ctx, undefined, { inMs: 100 * 86_400_000 });
  await ctx.answer(`one ${n}`);
  if (dies) die();
  await ctx.answer(`two ${n}`);
});
dp.message(() => void dp.stop());

// The file stays open: nothing but the end of polling lets the process exit.
await dp.startPolling(bot);

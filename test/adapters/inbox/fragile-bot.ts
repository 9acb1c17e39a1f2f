// A process for tests that need a real crash. It replies with each text and its chat's count.
import { openNats } from "botwire/nats";
import { openSqlite } from "botwire/sqlite";
import { Bot, Dispatcher } from "botwire/telegram";

const {
  apiRoot,
  token,
  path,
  nats,
  neighbours = 0,
  diesBetweenSends,
} = JSON.parse(process.argv[2]!);
process.on("disconnect", () => process.exit(1));
const sqlite = await openSqlite(path);
const { inbox } = nats ? await openNats(nats.url, nats) : sqlite;
const dp = new Dispatcher({ storage: sqlite.storage, inbox });

// With `neighbours`, the poison waits until that many are running, and they never end.
let missing: number = neighbours;
let onGathered = () => {};
const gathered = new Promise<void>((resolve) => (missing > 0 ? (onGathered = resolve) : resolve()));

dp.message(async (ctx) => {
  const n = Number((await ctx.state.getData()).n ?? 0) + 1;
  await ctx.state.updateData({ n });
  if (ctx.text === "poison") {
    await gathered;
    process.kill(process.pid, "SIGKILL");
  }
  if (ctx.text === "neighbour" && neighbours > 0) {
    if (--missing === 0) onGathered();
    await new Promise(() => {});
  }
  if (ctx.text === "twice") await ctx.answer("first");
  if (diesBetweenSends) process.kill(process.pid, "SIGKILL");
  await ctx.answer(`${ctx.text} ${n}`);
});
await dp.startPolling(new Bot(token, { apiRoot, proxy: false, rateLimit: false }));
process.exit(0);

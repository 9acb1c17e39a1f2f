// One load on a bot with timers in SQLite, in a process of its own. It prints its figure.
import { setTimeout as sleep } from "node:timers/promises";
import { openSqlite } from "botwire/sqlite";
import { Bot, Dispatcher } from "botwire/telegram";

export interface TimerTask {
  readonly load: "fill" | "startMs" | "memoryKb" | "schedule" | "fire" | "lateMs";
  readonly apiRoot: string;
  readonly path: string;
  readonly count: number;
  readonly hasInbox?: boolean;
}

const { load, apiRoot, path, count, hasInbox } = JSON.parse(process.argv[2] ?? "") as TimerTask;
const dayMs = 86_400_000;
const startedAt = performance.now();
const { storage, inbox, close } = await openSqlite(path);
const bot = new Bot(`42:${"a".repeat(35)}`, { apiRoot, proxy: false });
const dp = new Dispatcher({ storage, inbox: hasInbox ? inbox : undefined });

const lateness: number[] = [];
let onRun = (): void => {};
const job = dp.job<{ cartId: number }>("remind", ({ timer }) => {
  lateness.push(Date.now() - timer.at.getTime());
  onRun();
});

/** Schedules them all, 64 at a time, each for a chat of its own. */
async function schedule(delayOf: (index: number) => number): Promise<void> {
  let next = 0;
  const keepScheduling = async (): Promise<void> => {
    for (let cartId = next++; cartId < count; cartId = next++) {
      const options = { inMs: delayOf(cartId), key: "cart" };
      await job.schedule({ bot, chatId: cartId + 1 }, { cartId }, options);
    }
  };
  await Promise.all(Array.from({ length: 64 }, keepScheduling));
}

/** Starts the bot, and resolves once so many timers have run. */
function run(timers: number): Promise<void> {
  return new Promise((resolve, reject) => {
    onRun = () => void (lateness.length === timers && resolve());
    dp.startPolling(bot, { handleSignals: false }).catch(reject);
  });
}

async function perSecond(work: () => Promise<unknown>): Promise<number> {
  const from = performance.now();
  await work();
  return (1000 * count) / (performance.now() - from);
}

async function measure(): Promise<number> {
  if (load === "fill" || load === "schedule") {
    return perSecond(() => schedule((index) => dayMs + ((index * 7919) % (30 * dayMs))));
  }
  if (load === "fire") {
    await schedule(() => 0);
    return perSecond(() => run(count).then(() => dp.idle()));
  }
  if (load === "lateMs") {
    await Promise.all([run(count), schedule((index) => 1000 + 7 * index)]);
    return lateness.sort((one, other) => one - other)[Math.ceil(0.99 * count) - 1]!;
  }
  // The bot has started when it has run a timer that was due.
  await job.schedule({ bot }, { cartId: 0 }, { inMs: 0 });
  await run(1);
  if (load === "startMs") return performance.now() - startedAt;
  await sleep(3000);
  return process.memoryUsage().rss / 1000;
}

console.log(await measure());
await dp.stop();
await close();

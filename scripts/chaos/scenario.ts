import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Bot, Dispatcher } from "botwire/telegram";
import { bundle } from "../../test/support/bundle.js";
import { startNats, startRedis, type TestServer } from "../../test/support/servers.js";
import { FaultyApi } from "./api.js";
import { BotProcess } from "./bot-process.js";
import { TOKEN, type BotSettings, type Stores } from "./counter.js";
import { cpuMicros } from "./cpu.js";
import { Ledger } from "./ledger.js";
import { seededRandom, shuffle } from "./random.js";
import type { Report, Scenario } from "./report.js";
import { openStores } from "./stores.js";
import { TimerLedger } from "./timer-ledger.js";

const STALL_MS = 60_000;
/** Far below the default, so that fifty failovers take minutes, not an hour. */
const ACK_WAIT_MS = 2000;
const LAST_REQUESTS_MS = 30;

export async function runScenario(scenario: Scenario): Promise<Report> {
  const cleanUps: (() => unknown)[] = [];
  try {
    return await play(scenario, (cleanUp) => cleanUps.unshift(cleanUp));
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}

async function play(scenario: Scenario, defer: (cleanUp: () => unknown) => void): Promise<Report> {
  const { setUp, updates, faultRate, workMs, partitions = 128, stallMs = STALL_MS } = scenario;
  const {
    sends = 1,
    hasLimiter = false,
    hasTimers = false,
    latencyMs = 0,
    ackWaitMs = ACK_WAIT_MS,
  } = scenario;
  const random = seededRandom(scenario.seed);
  const ledger = new Ledger(updates, scenario.chats, sends, random);
  const { replies } = ledger;
  const events = shuffle(eventsOf(scenario), random);
  const stride = updates / (events.length + 1);
  const window = Math.ceil(Math.min(2000, stride));
  const api = new FaultyApi(ledger, window, faultRate, seededRandom(scenario.seed + 1));
  api.ceiling = 0;
  if (hasTimers) api.timers = new TimerLedger(updates);
  api.latencyMs = latencyMs;
  const apiRoot = await api.listen();
  defer(() => api.close());

  const folder = mkdtempSync(join(tmpdir(), "botwire-chaos-"));
  defer(() => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, "bot.db");
  const servers: Record<string, TestServer> = {};
  defer(() => Promise.all(Object.values(servers).map((server) => server.stop())));
  let stores: Stores = { kind: setUp === "memory" ? "memory" : "sqlite", path };
  if (setUp === "cluster") {
    servers.nats = await startNats();
    servers.redis = await startRedis({ persistent: true });
    stores = { kind: "cluster", nats: servers.nats.url, redis: servers.redis.url, ackWaitMs };
  }

  const program = await bundle(new URL("bot.ts", import.meta.url), folder);
  const timeoutMs = faultRate > 0 ? 1500 : 30_000;
  const tellsReturns = events.some((event) => event !== "memory");
  const settings = {
    apiRoot,
    stores,
    partitions,
    workMs,
    timeoutMs,
    sends,
    hasLimiter,
    hasTimers,
    tellsReturns,
  };
  const start = (role: BotSettings["role"]): BotProcess =>
    new BotProcess(program, { ...settings, role }, ({ updateId, send }) =>
      replies.noteReturn(updateId, send),
    );
  const receivers = setUp === "cluster" ? [start("receiver")] : [];
  const workers = setUp === "cluster" ? [1, 2, 3].map(() => start("worker")) : [start("single")];
  const processes = [...receivers, ...workers];
  defer(() => Promise.all(processes.map((one) => one.stop("SIGKILL"))));

  /** False if the bot has stalled short of that. */
  const until = async (isReached: () => boolean, patienceMs = stallMs): Promise<boolean> => {
    for (let last = -1, movedAt = 0; !isReached(); await sleep(5)) {
      const left = updates - ledger.answered + api.timers.lost;
      if (left !== last) [last, movedAt] = [left, Date.now()];
      if (Date.now() - movedAt > patienceMs) return false;
    }
    return true;
  };
  const areReady = (): Promise<boolean> =>
    until(() => processes.every((one) => one.isReady), STALL_MS);
  const startedAt = Date.now();
  const kills: Record<string, number> = {};
  const memory: Report["memory"] = [];
  for (const [index, event] of events.entries()) {
    const candidates = event === "receiver" ? receivers : workers;
    const victim = candidates[Math.floor(random() * candidates.length)] as BotProcess;
    if (!(await areReady())) break;
    // Traffic is held back between events, so that each one meets a bot that is busy.
    const point = (index + 1 - (event === "memory" ? 0 : random() / 2)) * stride;
    api.ceiling = Math.floor((index + 1.4) * stride);
    if (!(await until(() => ledger.answered >= point))) break;
    if (event === "memory") {
      memory.push({ ...(await victim.memory()), fileBytes: statSync(path).size });
    } else {
      if (event === "freeze") await victim.freeze(ackWaitMs * 1.5);
      else await (servers[event]?.restart() ?? victim.kill());
      // Requests that had left may not have been read yet.
      await sleep(LAST_REQUESTS_MS);
      replies.noteKill();
      kills[event] = (kills[event] ?? 0) + 1;
    }
  }
  api.ceiling = Infinity;
  if (await areReady()) await until(() => ledger.answered === updates && api.timers.lost === 0);
  const seconds = (Date.now() - startedAt) / 1000;
  const spenders = { receiver: receivers, workers, nats: [servers.nats], redis: [servers.redis] };
  const cpuMicrosPerUpdate = scenario.measuresCpu ? cpuMicros(spenders, updates) : undefined;
  await Promise.all(processes.map((one) => one.stop("SIGTERM")));

  const errors: Record<string, number> = {};
  for (const [line, count] of processes.flatMap((one) => [...one.errors])) {
    errors[line] = (errors[line] ?? 0) + count;
  }
  const { outOfOrder, wrongCounts } = ledger;
  const { wrongTimers, ...stored } = await audit(stores, partitions, apiRoot, ledger);
  const timers = { lost: api.timers.lost, early: api.timers.early, wrongCounters: wrongTimers };
  return {
    lost: updates - ledger.answered,
    outOfOrder,
    wrongCounts,
    ...stored,
    ...(hasTimers && { timers }),
    replies: replies.bySend,
    onTheWire: replies.onTheWire,
    excessRepeats: replies.excessRepeats,
    kills,
    faults: api.faults,
    errors,
    memory,
    seconds,
    ...(cpuMicrosPerUpdate && { cpuMicrosPerUpdate }),
  };
}

function eventsOf(scenario: Scenario): string[] {
  const { setUp, kills, restarts = 0, freezes = 0, memorySamples = 0 } = scenario;
  const counts =
    setUp === "cluster"
      ? { worker: kills, receiver: restarts, nats: restarts, redis: restarts, freeze: freezes }
      : { bot: kills, memory: memorySamples };
  return Object.entries(counts).flatMap(([event, length]) => Array.from({ length }, () => event));
}

/** Reads what the bot has left in its stores. */
async function audit(
  stores: Stores,
  partitions: number,
  apiRoot: string,
  ledger: Ledger,
): Promise<Pick<Report, "wrongCounters" | "setAside"> & { wrongTimers: number }> {
  const { storage, inbox, close } = await openStores(stores, { consume: false, partitions });
  try {
    const bot = new Bot(TOKEN, { apiRoot });
    const dp = new Dispatcher({ storage });
    let wrongCounters = 0;
    let wrongTimers = 0;
    for (const [index, expected] of ledger.expected.entries()) {
      const { count, trail, timers } = await (
        await dp.stateOf(bot, { chatId: index + 1 })
      ).getData();
      if (count !== expected.count || trail !== expected.trail) wrongCounters++;
      if (timers !== expected.count) wrongTimers++;
    }
    return { wrongCounters, wrongTimers, setAside: (await inbox?.listSetAside())?.length ?? 0 };
  } finally {
    await close();
  }
}

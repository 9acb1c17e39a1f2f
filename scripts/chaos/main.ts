// npm run chaos -- [SCENARIO...] [--seed N]
import { parseArgs } from "node:util";
import { violations, type Report, type Scenario } from "./report.js";
import { runScenario } from "./scenario.js";

const TRAFFIC = { updates: 20_000, chats: 200, kills: 50, faultRate: 0.02, workMs: 10 };
// At Telegram's 30 sends a second, each of these takes about two minutes.
const LIMITED = {
  ...TRAFFIC,
  updates: 2700,
  chats: 100,
  kills: 20,
  hasLimiter: true,
  latencyMs: 50,
};
const THREE_SENDS = { ...LIMITED, updates: 900, sends: 3 };
// The default wait, as a shorter one takes a worker on a busy machine for a frozen one.
const FAILOVERS = { setUp: "cluster", kills: 4, ackWaitMs: 15_000 } as const;
const TIMERS = { ...TRAFFIC, updates: 5000, kills: 20, hasTimers: true };
const SCENARIOS: Record<string, Omit<Scenario, "seed">> = {
  sqlite: { ...TRAFFIC, setUp: "sqlite" },
  cluster: { ...TRAFFIC, setUp: "cluster", restarts: 5, freezes: 5 },
  "sqlite-limiter": { ...LIMITED, setUp: "sqlite" },
  "sqlite-sends": { ...THREE_SENDS, setUp: "sqlite" },
  "cluster-limiter": { ...LIMITED, ...FAILOVERS, updates: 1500 },
  "cluster-sends": { ...THREE_SENDS, ...FAILOVERS, updates: 500 },
  "sqlite-timers": { ...TIMERS, setUp: "sqlite" },
  "cluster-timers": { ...TIMERS, setUp: "cluster", restarts: 2, freezes: 2 },
  soak: {
    setUp: "sqlite",
    updates: 1_000_000,
    chats: 100_000,
    kills: 0,
    faultRate: 0,
    workMs: 0,
    memorySamples: 19,
  },
  // What an update costs each part of a cluster. Run only when named.
  load: {
    setUp: "cluster",
    updates: 50_000,
    chats: 10_000,
    kills: 0,
    faultRate: 0,
    workMs: 0,
    measuresCpu: true,
  },
  // The control, with no durable inbox. It fails, and is run only when named.
  memory: { ...TRAFFIC, setUp: "memory", kills: 1, updates: 2000, stallMs: 5000 },
};
/** Between the two quarters that are compared, this is less than four bytes an update. */
const MAX_HEAP_GROWTH_BYTES = 2_000_000;

const { values, positionals } = parseArgs({
  options: { seed: { type: "string", default: "1" } },
  allowPositionals: true,
});
const seed = Number(values.seed);
const usual = Object.keys(SCENARIOS).filter((name) => name !== "load" && name !== "memory");
const names = positionals.length > 0 ? positionals : usual;
if (!Number.isInteger(seed) || !names.every((name) => Object.hasOwn(SCENARIOS, name))) {
  console.error(`Usage: npm run chaos -- [${Object.keys(SCENARIOS).join("] [")}] [--seed N]`);
  process.exit(2);
}
// Exiting, unlike dying of the signal, ends the servers that were started.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

for (const name of names) {
  const scenario = { ...SCENARIOS[name], seed } as Scenario;
  console.log(`${name}: ${scenario.updates} updates over ${scenario.chats} chats, seed ${seed}`);
  const report = await runScenario(scenario);
  const { memory, ...figures } = report;
  console.log(figures);
  const isFlat = memory.length === 0 || showMemory(memory) <= MAX_HEAP_GROWTH_BYTES;
  const hasPassed = isFlat && Object.values(violations(report)).every((count) => count === 0);
  console.log(`${name}: ${hasPassed ? "passed" : "FAILED"}\n`);
  if (!hasPassed) process.exitCode = 1;
}

/** Prints the samples, and gives the heap's growth from the second quarter to the last. */
function showMemory(samples: Report["memory"]): number {
  const megabytes = (bytes: number): number => Math.round(bytes / 1e5) / 10;
  console.table(
    samples.map(({ heapBytes, rssBytes, fileBytes }) => ({
      heapMB: megabytes(heapBytes),
      rssMB: megabytes(rssBytes),
      fileMB: megabytes(fileBytes),
    })),
  );
  const size = Math.floor(samples.length / 4);
  const mean = (part: Report["memory"]): number =>
    part.reduce((sum, { heapBytes }) => sum + heapBytes, 0) / part.length;
  const growth = mean(samples.slice(-size)) - mean(samples.slice(size, 2 * size));
  console.log(`The heap grew by ${megabytes(growth)} MB from the second quarter to the last.`);
  return growth;
}

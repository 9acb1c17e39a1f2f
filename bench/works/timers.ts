// The benchmark's works on timers, all with SQLite.
import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { buildSync } from "esbuild";
import { built } from "../prepare.js";
import type { TimerTask } from "./timers-child.js";
import type { Sample } from "./trial.js";

type Entrants = Record<string, () => Promise<Sample>>;

const longestTrialMs = 600_000;
const million = 1_000_000;
let folder: string | undefined;
let fileCount = 0;
let fullFile: Promise<string> | undefined;

function newFile(): string {
  if (folder === undefined) {
    const made = (folder = mkdtempSync(join(built, "timers-")));
    process.once("exit", () => rmSync(made, { recursive: true }));
    const entryPoints = [join(import.meta.dirname, "timers-child.ts")];
    buildSync({ entryPoints, outfile: join(made, "child.mjs"), format: "esm" });
  }
  return join(folder, `${fileCount++}.db`);
}

/** Runs the load against an API that has no updates. */
async function trial(task: Omit<TimerTask, "apiRoot">): Promise<Sample> {
  const server = createServer(async (request, response) => {
    const isPoll = request.url?.endsWith("/getUpdates");
    const isLong = /"timeout":[1-9]/.test(await text(request));
    const result = isPoll ? [] : { id: 42, is_bot: true, first_name: "Bench" };
    if (!isLong) response.end(JSON.stringify({ ok: true, result }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    const apiRoot = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const args = [join(folder as string, "child.mjs"), JSON.stringify({ ...task, apiRoot })];
    const options = { env: { PATH: process.env.PATH }, timeout: longestTrialMs };
    return { value: Number((await promisify(execFile)(process.execPath, args, options)).stdout) };
  } finally {
    server.close().closeAllConnections();
  }
}

function withAndWithoutInbox(load: TimerTask["load"], count: number): Entrants {
  return {
    botwire: () => trial({ load, count, path: newFile() }),
    "botwire, SQLite inbox": () => trial({ load, count, path: newFile(), hasInbox: true }),
  };
}

function emptyAndFull(load: TimerTask["load"]): Entrants {
  const fill = async (path: string): Promise<string> => {
    await trial({ load: "fill", count: million, path });
    return path;
  };
  return {
    "no timers": () => trial({ load, count: 0, path: newFile() }),
    "a million timers": async () =>
      trial({ load, count: 0, path: await (fullFile ??= fill(newFile())) }),
  };
}

/** Entries for `works` in plan.ts. */
export const timerWorks = {
  schedule: {
    title: "Scheduling 50,000 timers, 64 at a time",
    unit: "/s",
    entrants: { botwire: () => trial({ load: "schedule", count: 50_000, path: newFile() }) },
    ratios: [],
    targets: [{ bound: "at least", limit: 5000 }],
  },
  fire: {
    title: "Running 50,000 due timers",
    unit: "/s",
    entrants: withAndWithoutInbox("fire", 50_000),
    ratios: [],
    targets: [{ bound: "at least", limit: 5000 }],
  },
  late: {
    title: "How late a timer runs on an idle bot: the 99th percentile of 500",
    unit: " ms",
    entrants: withAndWithoutInbox("lateMs", 500),
    ratios: [],
    targets: [{ bound: "at most", limit: 100 }],
  },
  timersStart: {
    title: "From opening the file to the first timer's run",
    unit: " ms",
    entrants: emptyAndFull("startMs"),
    ratios: [{ of: "a million timers", to: ["no timers"] }],
  },
  timersMemory: {
    title: "Resident memory of a waiting bot",
    unit: " kB",
    entrants: emptyAndFull("memoryKb"),
    ratios: [{ of: "a million timers", to: ["no timers"] }],
  },
} as const;

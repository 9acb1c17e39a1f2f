// The benchmark's works: who runs each, and the floors that botwire must keep.
// To add one, put an entry in `works`. A new kind of load also needs a function in works/loads.ts,
// and its name in works/child.ts.
import { built } from "./prepare.js";
import { trafficTrial } from "./traffic/trial.js";
import { type Backlog, ceilingOf } from "./updates.js";
import type { Task } from "./works/child.js";
import { bundleKilobytes } from "./works/bundles.js";
import { codegenCpu } from "./works/codegen.js";
import { firstWords, manyStreams, streamCpu } from "./works/stream.js";
import { timerWorks } from "./works/timers.js";
import { typeCheck } from "./works/type-check.js";
import { type Sample, trial } from "./works/trial.js";

export interface Ratio {
  readonly of: string;
  /** The best of these is the yardstick. */
  readonly to: readonly string[];
  /** The worst ratio allowed: the least for a rate, the most for a cost. Without it, any will do. */
  readonly floor?: number;
}

/** A bound on one of botwire's own figures, whatever its peers do. */
export interface Target {
  /** The name of one of a sample's `figures`. Without it, the sample's value. */
  readonly figure?: string;
  readonly bound: "at least" | "at most";
  readonly limit: number;
}

export interface Work {
  readonly title: string;
  readonly unit: "/s" | " ms" | " kB";
  /** Short trials are noisier, so they run this many times in each round. */
  readonly repeats?: number;
  /** For long trials: the number of rounds unless `--rounds` is given. */
  readonly rounds?: number;
  readonly entrants: Readonly<Record<string, () => Sample | Promise<Sample>>>;
  readonly ratios: readonly Ratio[];
  readonly targets?: readonly Target[];
}

const peers = ["grammy", "gramio", "telegraf", "node-telegram-bot-api"];
const idle: Backlog = { updates: 1, chats: 1, slowShare: 0 };
const echoes: Backlog = { updates: 20_000, chats: 1000, slowShare: 0 };
const slowOnes: Backlog = { updates: 10_000, chats: 1000, slowShare: 0.01 };

type Load = Omit<Task, "apiRoot" | "subject">;

function everyone(load: Load, backlog: Backlog): Work["entrants"] {
  return Object.fromEntries(
    ["botwire", ...peers].map((subject) => [subject, () => trial({ ...load, subject }, backlog)]),
  );
}

function ours(load: Load, backlog: Backlog): () => Promise<Sample> {
  return () => trial({ ...load, subject: "botwire" }, backlog);
}

export const works: Readonly<Record<string, Work>> = {
  send: {
    title: "sendMessage, 64 in flight",
    unit: "/s",
    repeats: 3,
    entrants: {
      ...everyone({ load: "send" }, idle),
      "botwire, limiter on": ours({ load: "send", variant: "limiter" }, idle),
      "bare undici": () => trial({ load: "send", subject: "undici" }, idle),
    },
    ratios: [
      { of: "botwire", to: peers, floor: 2.5 },
      { of: "botwire", to: ["bare undici"] },
      { of: "botwire, limiter on", to: ["botwire"] },
    ],
  },
  tls: {
    title: "sendMessage over TLS, 64 in flight",
    unit: "/s",
    repeats: 3,
    entrants: everyone({ load: "send", tls: true }, idle),
    ratios: [{ of: "botwire", to: peers, floor: 2.5 }],
  },
  route: {
    title: "Routing: 50 commands and a text handler",
    unit: "/s",
    repeats: 3,
    entrants: {
      ...everyone({ load: "route", commands: 50 }, idle),
      "botwire, 500 commands": ours({ load: "route", commands: 500 }, idle),
    },
    ratios: [
      { of: "botwire", to: peers, floor: 2 },
      { of: "botwire, 500 commands", to: ["botwire"] },
    ],
  },
  echo: {
    title: "Poll and echo: 20,000 updates, 1,000 chats",
    unit: "/s",
    entrants: {
      ...everyone({ load: "echo" }, echoes),
      "botwire, ten times both": ours(
        { load: "echo" },
        { ...echoes, updates: 200_000, chats: 10_000 },
      ),
    },
    ratios: [
      { of: "botwire", to: peers, floor: 1.5 },
      { of: "botwire, ten times both", to: ["botwire"] },
    ],
  },
  slow: {
    title:
      "Handlers of 20 ms, 1% of them 1 s: 10,000 updates, 1,000 chats " +
      `(in order, at most ${Math.round(ceilingOf(slowOnes))}/s)`,
    unit: "/s",
    entrants: {
      ...everyone({ load: "slowEcho" }, slowOnes),
      "botwire, SQLite inbox": ours({ load: "slowEcho", variant: "sqlite" }, slowOnes),
    },
    ratios: [
      { of: "botwire", to: peers, floor: 1.2 },
      { of: "botwire, SQLite inbox", to: peers },
      { of: "botwire, SQLite inbox", to: ["botwire"] },
    ],
  },
  traffic: {
    title:
      "Mixed traffic with default options and flood limits, 50 ms each way: a bystander's median wait",
    unit: " ms",
    rounds: 1,
    entrants: {
      botwire: () => trafficTrial("botwire"),
      "grammy, retry, throttler": () => trafficTrial("grammy"),
    },
    ratios: [],
    targets: [
      { figure: "99th percentile, ms", bound: "at most", limit: 1000 },
      { figure: "send budget used, %", bound: "at least", limit: 90 },
      { figure: "429s", bound: "at most", limit: 0 },
    ],
  },
  words: {
    title: "A streamed answer: from its first piece to its first words, the slowest of ten",
    unit: " ms",
    rounds: 1,
    entrants: firstWords,
    ratios: [],
    targets: [{ bound: "at most", limit: 300 }],
  },
  streams: {
    title: "200 streamed answers at once, with flood limits: until the last has ended",
    unit: " ms",
    rounds: 1,
    entrants: manyStreams,
    ratios: [],
    targets: [
      { figure: "429s", bound: "at most", limit: 0 },
      { figure: "answers not whole", bound: "at most", limit: 0 },
    ],
  },
  long: {
    title: "CPU time for each 100 kB of a streamed answer, in 5-byte pieces",
    unit: " ms",
    rounds: 1,
    entrants: streamCpu,
    ratios: [
      { of: "botwire, four times as long", to: ["botwire"], floor: 1.5 },
      {
        of: "botwire, one code block, four times as long",
        to: ["botwire, one code block"],
        floor: 1.5,
      },
    ],
  },
  ...timerWorks,
  import: {
    title: "Importing the SDK",
    unit: " ms",
    repeats: 3,
    entrants: everyone({ load: "import" }, idle),
    ratios: [
      { of: "botwire", to: ["grammy"], floor: 1 },
      { of: "botwire", to: peers },
    ],
  },
  first: {
    title: "From import to the first reply",
    unit: " ms",
    repeats: 3,
    entrants: everyone({ load: "firstReply" }, idle),
    ratios: [
      { of: "botwire", to: ["grammy"], floor: 1 },
      { of: "botwire", to: peers },
    ],
  },
  tsc: {
    title: "tsc on a bot of 200 handlers",
    unit: " ms",
    repeats: 3,
    entrants: { botwire: () => typeCheck("botwire"), grammy: () => typeCheck("grammy") },
    ratios: [{ of: "botwire", to: ["grammy"] }],
  },
  codegen: {
    title: "CPU time to take a version of Telegram's API from its page",
    unit: " ms",
    rounds: 1,
    entrants: { botwire: codegenCpu },
    ratios: [],
    targets: [{ bound: "at most", limit: 15_000 }],
  },
  size: {
    title: "An echo bot for Workers, minified and gzipped",
    unit: " kB",
    entrants: {
      botwire: () => ({ value: bundleKilobytes("botwire", built) }),
      grammy: () => ({ value: bundleKilobytes("grammy", built) }),
      "grammy, retry, throttler": () => ({ value: bundleKilobytes("grammyWithPlugins", built) }),
    },
    ratios: [{ of: "botwire", to: ["grammy"] }],
  },
};

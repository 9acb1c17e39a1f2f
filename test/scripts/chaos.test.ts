import { expect, test } from "vitest";
import { Ledger } from "../../scripts/chaos/ledger.js";
import { Replies } from "../../scripts/chaos/replies.js";
import { violations } from "../../scripts/chaos/report.js";
import { runScenario } from "../../scripts/chaos/scenario.js";
import { TimerLedger } from "../../scripts/chaos/timer-ledger.js";
import { lacks } from "../support/servers.js";

const short = { seed: 1, updates: 600, chats: 20, faultRate: 0.03, workMs: 5 };
const none = {
  lost: 0,
  outOfOrder: 0,
  wrongCounts: 0,
  wrongCounters: 0,
  setAside: 0,
  lostReplies: 0,
  excessRepeats: 0,
};
const noneOfTimers = { ...none, lostTimers: 0, earlyTimers: 0, wrongTimerCounters: 0 };
const timeoutMs = 240_000;

test(
  "a bot with timers on SQLite survives kills and a faulty API",
  async () => {
    const report = await runScenario({ ...short, setUp: "sqlite", kills: 4, hasTimers: true });
    expect(violations(report)).toEqual(noneOfTimers);
    expect(report.kills).toEqual({ bot: 4 });
    expect(Object.values(report.faults).reduce((sum, count) => sum + count)).toBeGreaterThan(0);
  },
  timeoutMs,
);

test(
  "with the limiter on, a kill between a handler's sends repeats only what was on the wire",
  async () => {
    const limited = { updates: 24, sends: 3, hasLimiter: true, latencyMs: 50, faultRate: 0 };
    const report = await runScenario({ ...short, ...limited, chats: 6, setUp: "sqlite", kills: 2 });
    expect(violations(report)).toEqual(none);
    expect(report.kills).toEqual({ bot: 2 });
    expect(report.replies.map(({ failed }) => failed)).toEqual([0, 0, 0]);
  },
  timeoutMs,
);

const lacksServers = ["nats-server", "redis-server"].some((name) =>
  lacks(name, "the cluster's chaos"),
);
test.skipIf(lacksServers)(
  "three workers with timers survive kills, and restarts of NATS and Redis",
  async () => {
    const cluster = { kills: 2, restarts: 1, freezes: 1, partitions: 16 };
    const report = await runScenario({ ...short, ...cluster, setUp: "cluster", hasTimers: true });
    expect(violations(report)).toEqual(noneOfTimers);
    expect(report.kills).toEqual({ worker: 2, receiver: 1, nats: 1, redis: 1, freeze: 1 });
  },
  timeoutMs,
);

test(
  "the same run shows losses when there is no durable inbox",
  async () => {
    const control = { kills: 1, faultRate: 0, workMs: 50, stallMs: 5000 };
    const report = await runScenario({ ...short, ...control, setUp: "memory" });
    expect(report.kills).toEqual({ bot: 1 });
    expect(report.lost).toBeGreaterThan(0);
    expect(report.wrongCounters).toBeGreaterThan(0);
  },
  timeoutMs,
);

test("the ledger counts replies that are early or wrong", () => {
  const ledger = new Ledger(3, 1, 1, () => 0);
  ledger.record(1, 1, 0, true);
  ledger.record(1, 1, 0, true);
  ledger.record(3, 2, 0, true);
  expect(ledger).toMatchObject({ answered: 2, outOfOrder: 1, wrongCounts: 1 });
});

test("each send's repeats, losses and failures are counted apart", () => {
  const replies = new Replies(2, 2);
  replies.record(1, 0, true);
  replies.record(1, 0, true);
  replies.record(1, 1, false);
  replies.record(2, 0, true);
  expect(replies.bySend).toEqual([
    { repeated: 1, lost: 0, failed: 0 },
    { repeated: 0, lost: 1, failed: 1 },
  ]);
});

test.each([
  { when: "was on the wire at a kill", hasReturned: false, isKilled: true, excess: 0 },
  { when: "had returned before the kill", hasReturned: true, isKilled: true, excess: 1 },
  { when: "met no kill", hasReturned: false, isKilled: false, excess: 1 },
])(
  "the repeat of a reply that $when makes $excess in excess",
  ({ hasReturned, isKilled, excess }) => {
    const replies = new Replies(2, 1);
    replies.record(1, 0, true);
    replies.record(2, 0, true);
    if (hasReturned) replies.noteReturn(1, 0);
    if (isKilled) replies.noteKill();
    replies.record(1, 0, true);
    expect(replies.excessRepeats).toBe(excess);
  },
);

test("timers that have not run, or ran early, are counted", () => {
  const timers = new TimerLedger(3);
  timers.record(1, 100, 100);
  timers.record(1, 100, 105);
  timers.record(2, 100, 99);
  expect([timers.lost, timers.early]).toEqual([1, 1]);
});

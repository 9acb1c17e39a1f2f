import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Emulator, startEmulator } from "botwire/telegram/testing";
import { built } from "../prepare.js";
import type { Sample } from "../works/trial.js";
import type { BotSettings } from "./bots/shared.js";
import { atDistance } from "./distance.js";
import { actionsOf, broadcastAtMs, floodAtMs, mixMs } from "./mix.js";
import { Users } from "./users.js";

const oneWayMs = 50;
const sendsPerSecond = 30;
/** How long the last bystanders are waited for. */
const patienceMs = 8000;
const longestTrialMs = 120_000;

/** When each bystander acted, by label, and when the mix began. */
interface Played {
  readonly startedAt: number;
  readonly askedAt: ReadonlyMap<string, number>;
}

/** Plays the mix to a bot in a process of its own. The value is the bystanders' median wait. */
export async function trafficTrial(subject: "botwire" | "grammy"): Promise<Sample> {
  const emulator = await startEmulator({ floodLimits: true });
  const way = await atDistance(emulator.apiRoot, oneWayMs);
  const users = new Users(emulator);
  const { subscribers } = users;
  const settings: BotSettings = { token: emulator.token, apiRoot: way.apiRoot, subscribers };
  const bot = fork(join(built, `traffic/bots/${subject}.js`), [JSON.stringify(settings)], {
    execArgv: [],
    env: {},
    // Its warnings about the flood are expected.
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    timeout: longestTrialMs,
    killSignal: "SIGKILL",
  });
  let log = "";
  bot.stderr?.on("data", (chunk: Buffer) => (log += chunk.toString()));
  const run = async (): Promise<Sample> => {
    const first = emulator.user("First");
    await first.send("ready", { wait: false });
    await first.waitFor("ready");
    const figures = figuresOf(emulator, await play(emulator, users));
    bot.send("peak memory");
    const [peakMb] = (await once(bot, "message")) as [number];
    return { ...figures, peakMb };
  };
  const ended = once(bot, "exit");
  try {
    const sample = await Promise.race([run(), ended.then(() => undefined)]);
    if (!sample) throw new Error(`${subject} failed under "traffic".\n${log}`);
    return sample;
  } finally {
    bot.kill("SIGKILL");
    await ended;
    way.close();
    await emulator.close();
  }
}

async function play(emulator: Emulator, users: Users): Promise<Played> {
  const startedAt = Date.now();
  const askedAt = new Map<string, number>();
  for (const [index, action] of actionsOf(1).entries()) {
    const earlyMs = startedAt + action.atMs - Date.now();
    if (earlyMs > 0) await sleep(earlyMs);
    const label = `${action.kind} ${index}`;
    if (action.kind === "private" || action.kind === "press") askedAt.set(label, Date.now());
    await users.act(action, label);
  }
  while (Date.now() < startedAt + mixMs + patienceMs) {
    await sleep(500);
    const answeredAt = answersOf(emulator);
    if ([...askedAt.keys()].every((label) => answeredAt.has(label))) break;
  }
  return { startedAt, askedAt };
}

/** When the emulator accepted the answer with each label. */
function answersOf({ calls }: Emulator): Map<unknown, number> {
  const accepted = calls.filter(({ error }) => !error);
  return new Map(
    accepted.map(({ params, atMs }) => [params.text ?? params.callback_query_id, atMs]),
  );
}

function figuresOf(emulator: Emulator, { startedAt, askedAt }: Played): Sample {
  const answeredAt = answersOf(emulator);
  const endedAt = Date.now();
  // A bystander with no answer counts with the wait so far, which flatters the bot.
  const waits = [...askedAt].map(([label, at]) => (answeredAt.get(label) ?? endedAt) - at);
  const calmWaits = waits.slice(
    0,
    [...askedAt.values()].findIndex((at) => at >= startedAt + floodAtMs),
  );
  const fromMs = broadcastAtMs + 1000;
  const sends = emulator.calls.filter(
    ({ method, error, atMs }) =>
      method === "sendMessage" && !error && atMs >= startedAt + fromMs && atMs < startedAt + mixMs,
  );
  return {
    value: percentile(waits, 50),
    figures: {
      "99th percentile, ms": percentile(waits, 99),
      "median before the flood, ms": percentile(calmWaits, 50),
      "99th before the flood, ms": percentile(calmWaits, 99),
      [`unanswered of ${askedAt.size}`]: [...askedAt.keys()].filter(
        (label) => !answeredAt.has(label),
      ).length,
      "send budget used, %": (100 * sends.length) / ((sendsPerSecond * (mixMs - fromMs)) / 1000),
      "429s": emulator.calls.filter(({ error }) => error?.code === 429).length,
    },
  };
}

function percentile(values: readonly number[], rank: number): number {
  return values.toSorted((one, other) => one - other)[Math.ceil((rank / 100) * values.length) - 1]!;
}

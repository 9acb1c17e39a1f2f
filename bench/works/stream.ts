// Streamed answers, from a bot in its own process to the Telegram emulator on loopback.
import { fork } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { type Emulator, startEmulator } from "../../src/platforms/telegram/testing/index.js";
import type { TestUser } from "../../src/testing/index.js";
import { built } from "../prepare.js";
import type { Report, Script, Settings } from "./stream-bot.js";

interface Figures {
  readonly value: number;
  readonly figures?: Readonly<Record<string, number>>;
}

type Ask = (users: readonly TestUser[], script: Script) => Promise<Report[]>;

const longestTrialMs = 180_000;
/** 200 bytes, with the word "tea" once. */
const passage = (
  "Some **bold words** about tea, with `code` and [a link](https://example.org/page).\n\n" +
  "- one item\n- another *item*\n\nA plain sentence ends the passage"
)
  .padEnd(198, " and on")
  .concat("\n\n");
/** A model that writes 100 pieces, 500 bytes, a second. */
const usual = { opening: "", passage, thinkMs: 200, burst: 5, pauseMs: 50 };

/** From the first piece to the first words in the chat: the slowest of ten answers, a cold one too. */
export const firstWords: Readonly<Record<string, () => Promise<Figures>>> = {
  botwire: () => timeFirstWords(false),
  "botwire, in a group": () => timeFirstWords(true),
};

/** 200 answers of 5 kB at once, 40 of them in 20 groups: the time until the last has ended. */
export const manyStreams: Readonly<Record<string, () => Promise<Figures>>> = {
  botwire: () =>
    withBot(true, async (emulator, ask) => {
      const people = Array.from({ length: 200 }, (_, index) => emulator.user(`User ${index}`));
      const groups = Array.from({ length: 20 }, (_, index) =>
        emulator.group(`Group ${index}`, { members: people.slice(2 * index, 2 * index + 2) }),
      );
      const users = people.map((user, at) => (at < 40 ? user.in(groups[at >> 1]!) : user));
      const startedAt = performance.now();
      await ask(users, { ...usual, times: 25 });
      const value = performance.now() - startedAt;
      const broken = users.filter((user, at) => passagesIn(user) !== (at < 40 ? 50 : 25));
      const floods = emulator.calls.filter(({ error }) => error?.code === 429);
      return { value, figures: { "429s": floods.length, "answers not whole": broken.length } };
    }),
};

/** The bot's CPU time for each 100 kB of an answer in 5-byte pieces, with 20 previews a second. */
export const streamCpu: Readonly<Record<string, () => Promise<Figures>>> = {
  botwire: () => timeCpu("", 1),
  "botwire, four times as long": () => timeCpu("", 4),
  "botwire, one code block": () => timeCpu("```md\n", 1),
  "botwire, one code block, four times as long": () => timeCpu("```md\n", 4),
};

function timeFirstWords(isInGroup: boolean): Promise<Figures> {
  return withBot(true, async (emulator, ask) => {
    const waits: number[] = [];
    for (let index = 0; index < 10; index++) {
      const person = emulator.user(`User ${index}`);
      const user = isInGroup ? person.in(emulator.group("Group", { members: [person] })) : person;
      const [report] = await ask([user], { ...usual, times: 1 });
      const first = emulator.calls.find(
        ({ params }) => params.chat_id === user.chatId && params.text,
      );
      waits.push(first!.atMs - report!.firstPieceAtMs);
    }
    waits.sort((a, b) => a - b);
    return { value: waits.at(-1)!, figures: { "median, ms": waits[5]! } };
  });
}

function timeCpu(opening: string, hundredsOfKb: number): Promise<Figures> {
  return withBot(false, async (emulator, ask) => {
    const script = { opening, passage, thinkMs: 0, burst: 100, pauseMs: 10 };
    const fast = { ...script, edits: true, intervalMs: 50 };
    await ask([emulator.user("Warm-up")], { ...fast, times: 500 });
    const user = emulator.user("Ann");
    const [report] = await ask([user], { ...fast, times: 500 * hundredsOfKb });
    if (passagesIn(user) !== 500 * hundredsOfKb) throw new Error("The answer is not whole.");
    return { value: report!.cpuMs / hundredsOfKb };
  });
}

/** How many passages the chat's finished messages hold. */
function passagesIn({ messages }: TestUser): number {
  const finished = messages.filter(({ from, buttons }) => from.isBot && buttons.length === 0);
  return finished.flatMap(({ text }) => text.match(/\btea\b/g) ?? []).length;
}

/** `isLimited` turns on both the emulator's flood limits and the bot's rate limiter. */
async function withBot(
  isLimited: boolean,
  measure: (emulator: Emulator, ask: Ask) => Promise<Figures>,
): Promise<Figures> {
  const outfile = join(built, "works/stream-bot.js");
  buildSync({ entryPoints: [join(import.meta.dirname, "stream-bot.ts")], outfile, format: "esm" });
  const emulator = await startEmulator({ floodLimits: isLimited });
  const { token, apiRoot } = emulator;
  const settings: Settings = { token, apiRoot, hasLimiter: isLimited };
  const options = { execArgv: [], env: {}, timeout: longestTrialMs };
  const bot = fork(outfile, [JSON.stringify(settings)], options);
  const ask: Ask = (users, script) =>
    new Promise((resolve, reject) => {
      const reports: Report[] = [];
      bot.removeAllListeners("message").on("message", (report) => {
        if (reports.push(report as Report) === users.length) resolve(reports);
      });
      bot.removeAllListeners("close").once("close", () => reject(new Error("The bot has failed.")));
      for (const user of users) user.send(JSON.stringify(script), { wait: false }).catch(reject);
    });
  try {
    return await measure(emulator, ask);
  } finally {
    if (bot.kill("SIGKILL")) await once(bot, "exit");
    await emulator.close();
  }
}

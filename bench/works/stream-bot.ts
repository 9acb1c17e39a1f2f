// A bot that streams made-up answers, in a process of its own. Each message says what to write.
import { setTimeout as sleep } from "node:timers/promises";
import { streamAnswer } from "botwire/stream";
import { Bot, Dispatcher, F } from "botwire/telegram";

export interface Settings {
  readonly token: string;
  readonly apiRoot: string;
  readonly hasLimiter: boolean;
}

export interface Script {
  /** The answer is `opening` and then `passage`, again and again. */
  readonly opening: string;
  readonly passage: string;
  readonly times: number;
  /** How long the model thinks before its first piece. */
  readonly thinkMs: number;
  /** It then writes this many 5-byte pieces between pauses. */
  readonly burst: number;
  readonly pauseMs: number;
  readonly edits?: boolean;
  readonly intervalMs?: number;
}

export interface Report {
  readonly chatId: number;
  readonly firstPieceAtMs: number;
  /** Of the whole process, while this answer ran. */
  readonly cpuMs: number;
}

const { token, apiRoot, hasLimiter } = JSON.parse(process.argv[2] ?? "") as Settings;
const dp = new Dispatcher({ orderBy: "userInChat" });

dp.message(F.text, async (ctx) => {
  const script = JSON.parse(ctx.text) as Script;
  const text = script.opening + script.passage.repeat(script.times);
  let firstPieceAtMs = 0;
  async function* model(): AsyncGenerator<string> {
    await sleep(script.thinkMs);
    firstPieceAtMs = Date.now();
    for (let piece = 0; piece * 5 < text.length; piece++) {
      yield text.slice(piece * 5, piece * 5 + 5);
      if (piece % script.burst === 0) await sleep(script.pauseMs);
    }
  }
  const before = process.cpuUsage();
  await streamAnswer(ctx, model, { edits: script.edits, intervalMs: script.intervalMs });
  const { user, system } = process.cpuUsage(before);
  const report: Report = { chatId: ctx.chatId, firstPieceAtMs, cpuMs: (user + system) / 1000 };
  process.send?.(report);
});

process.on("disconnect", () => process.exit());
await dp.startPolling(new Bot(token, { apiRoot, ...(!hasLimiter && { rateLimit: false }) }));

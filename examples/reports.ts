// Sends a report on this machine to some Telegram chats on a schedule, and on /report:
//   BOT_TOKEN=… REPORT_CHATS=123,456 REPORT_CRON="0 9 * * 1-5" npx tsx examples/reports.ts
// If reports fell due while the bot was down, one is sent at its start.
import { freemem, hostname, loadavg, totalmem } from "node:os";
import { openSqlite } from "botwire/sqlite";
import {
  bold,
  Bot,
  broadcast,
  bulletList,
  command,
  Dispatcher,
  fmt,
  SendMessage,
  type Formatted,
  type Storage,
} from "botwire/telegram";

export interface ReportOptions {
  readonly chats: readonly number[];
  /** A cron expression. */
  readonly schedule: string;
  readonly timeZone?: string;
  /** Keeps the timer, and who has had which report. */
  readonly storage: Storage;
}

function report(): Formatted {
  const lines = [
    `Load: ${loadavg()[0]?.toFixed(2)}`,
    `Memory in use: ${Math.round(100 - (100 * freemem()) / totalmem())}%`,
  ];
  return fmt`${bold("Report from ", hostname())}\n${bulletList(lines)}`;
}

export function createDispatcher({
  chats,
  schedule,
  timeZone,
  storage,
}: ReportOptions): Dispatcher {
  if (chats.length === 0 || !chats.every((id) => Number.isSafeInteger(id) && id !== 0)) {
    throw new Error("Set REPORT_CHATS to chat ids, with commas between them.");
  }
  const dp = new Dispatcher({ storage });

  const sendReport = dp.job("report", async ({ bot, timer, signal }) => {
    const text = report();
    await broadcast(bot, chats, (chat_id) => new SendMessage({ chat_id, text }), {
      // Named after its time, so that a rerun sends it only to the chats that still lack it.
      resume: { id: `report ${timer.at.toISOString()}`, storage },
      signal,
      onResult: (result) => "error" in result && bot.logger.warn(result, "A report was not sent"),
    });
  });
  // An unchanged schedule keeps its timer, and with it a run that was missed.
  dp.startup(({ bots }) =>
    sendReport.schedule({ bot: bots[0]! }, undefined, { cron: schedule, timeZone, key: "report" }),
  );
  dp.message(
    command("report"),
    (ctx) => chats.includes(ctx.chatId),
    (ctx) => ctx.answer(report()),
  );
  return dp;
}

if (process.argv[1] === import.meta.filename) {
  const { BOT_TOKEN, REPORT_CHATS = "", REPORT_CRON = "0 9 * * *" } = process.env;
  const bot = new Bot(BOT_TOKEN);
  const { storage, close } = await openSqlite("reports.db");
  const chats = REPORT_CHATS.split(",").map(Number);
  // The machine's own zone, or that of the variable TZ.
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  await createDispatcher({ chats, schedule: REPORT_CRON, timeZone, storage }).startPolling(bot);
  await close();
}

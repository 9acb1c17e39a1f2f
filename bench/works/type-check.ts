// What an SDK costs the type checker.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { built } from "../prepare.js";
import type { Sample } from "./trial.js";

export type Compared = "botwire" | "grammy";

const typedBots: Record<Compared, { head: string; fourHandlers(n: number): string }> = {
  botwire: {
    head: `import { command, Dispatcher, F } from "botwire/telegram";
      const dp = new Dispatcher();`,
    fourHandlers: (n) => `
      dp.message(command("c${n}"), (ctx) => ctx.answer(ctx.command.args, { parse_mode: "HTML" }));
      dp.message(F.text.eq("t${n}"), (ctx) => ctx.answer(ctx.event.text));
      dp.message(F.photo, (ctx) => ctx.answerPhoto(ctx.event.photo[0]!.file_id, { caption: "p${n}" }));
      dp.callbackQuery(F.data.eq("b${n}"), (ctx) => ctx.answerCallbackQuery({ text: ctx.event.data }));`,
  },
  grammy: {
    head: `import { Bot } from "grammy";
      const bot = new Bot("token");`,
    fourHandlers: (n) => `
      bot.command("c${n}", (ctx) => ctx.reply(ctx.match, { parse_mode: "HTML" }));
      bot.hears("t${n}", (ctx) => ctx.reply(ctx.msg.text ?? ""));
      bot.on("message:photo", (ctx) => ctx.replyWithPhoto(ctx.msg.photo[0]!.file_id, { caption: "p${n}" }));
      bot.callbackQuery("b${n}", (ctx) => ctx.answerCallbackQuery({ text: ctx.callbackQuery.data }));`,
  },
};

/** Milliseconds that `tsc` takes on a bot of 200 handlers. */
export function typeCheck(name: Compared): Sample {
  const { head, fourHandlers } = typedBots[name];
  const file = join(built, `typed-${name}.ts`);
  writeFileSync(file, head + Array.from({ length: 50 }, (_, n) => fourHandlers(n)).join(""));
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = "--noEmit --strict --skipLibCheck --module nodenext --lib es2023 --types node";
  const startedAt = performance.now();
  execFileSync(process.execPath, [tsc, file, ...flags.split(" ")], { stdio: "inherit" });
  return { value: performance.now() - startedAt };
}

import type { PlatformInfo } from "../platforms.js";

export function mainSource({ name }: PlatformInfo): string {
  return `import { existsSync, readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { openSqlite } from "botwire/sqlite";
import { Bot, Dispatcher } from "botwire/${name}";
import { createRouter } from "./handlers.js";

if (existsSync(".env")) {
  // Unlike process.loadEnvFile, this copes with the byte-order mark that Windows editors add.
  const variables = parseEnv(new TextDecoder().decode(readFileSync(".env")));
  for (const [name, value] of Object.entries(variables)) process.env[name] ??= value;
}

const token = process.env.BOT_TOKEN;
if (!token) {
  console.error('Set BOT_TOKEN in .env, saved as UTF-8. "npm run dev" needs no token.');
  process.exit(1);
}

const { storage, inbox, close } = await openSqlite("bot.db");
// In a group, each user's updates keep their order, and nobody waits for somebody else's.
const dp = new Dispatcher({ storage, inbox, orderBy: "userInChat" });
dp.include(createRouter());
dp.startup(() => console.log("The bot is running."));

try {
  await dp.startPolling(new Bot(token));
} finally {
  await close();
}
`;
}

export function handlersSource({ name, keyboardParam }: PlatformInfo): string {
  const keyboard = keyboardParam === "keyboard" ? "keyboard" : `${keyboardParam}: keyboard`;
  return `import { bold, command, F, fmt, InlineKeyboard, Router, states } from "botwire/${name}";

const Intro = states("intro", ["name"]);

export function createRouter(): Router {
  const router = new Router();

  router.message(command("start"), async (ctx) => {
    await ctx.state.set(Intro.name);
    await ctx.answer("Hello! What is your name?");
  });

  router.message(Intro.name, async (ctx) => {
    if (!ctx.text) return ctx.answer("Please write your name.");
    await ctx.state.clear();
    const keyboard = new InlineKeyboard().callback("Wave", "wave");
    await ctx.answer(fmt\`Nice to meet you, \${bold(ctx.text)}!\`, { ${keyboard} });
  });

  router.callbackQuery(F.data.eq("wave"), (ctx) => ctx.answerCallbackQuery({ text: "👋" }));

  router.message((ctx) => ctx.answer("Send /start to begin."));

  return router;
}
`;
}

export function testSource({ name }: PlatformInfo): string {
  return `import assert from "node:assert/strict";
import { test } from "node:test";
import { Dispatcher } from "botwire/${name}";
import { testBot } from "botwire/${name}/testing";
import { createRouter } from "../src/handlers.js";

test("asks for a name, greets by it and waves back", async () => {
  const dp = new Dispatcher().include(createRouter());

  await testBot(dp, async (t) => {
    const ann = t.user("Ann");

    await ann.send("/start");
    ann.sees("Hello! What is your name?");

    await ann.send("Ann");
    ann.sees("Nice to meet you, Ann!");

    const { toast } = await ann.press("Wave");
    assert.equal(toast?.text, "👋");
  });
});
`;
}

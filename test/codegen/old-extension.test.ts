// Users keep a generated file through upgrades. The fixture is one that the first release with
// `botwire codegen` wrote, for an invented version: never regenerate it.
import { Bot, Dispatcher, Router } from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import { readFileSync } from "node:fs";
import { expect, it, onTestFinished, vi } from "vitest";
import { compileErrors } from "./support/compiler.js";
import { nextBot } from "./support/next-bot.js";
import { Workspace } from "./support/workspace.js";

const file = readFileSync(new URL("fixtures/version-1.ts.txt", import.meta.url), "utf8");
const workspace = new Workspace();
const paths = [workspace.write("botwire-api.ts", file), workspace.write("bot.ts", nextBot)];
const earlyRouter = new Router();
const earlyDispatcher = new Dispatcher();

it("a file that the release has caught up with adds nothing, and says that it can go", async () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const spent = await import(workspace.write("spent.ts", file.replaceAll('"999.0"', '"9.10"')));
  expect(warn.mock.calls).toEqual([[expect.any(String), expect.stringMatching(/api\.ts can go/)]]);
  expect("sendHologram" in Bot.prototype).toBe(false);
  expect(new spent.GetHolograms().method).toBe("getHolograms");
});

it("a file of the first format still types its program", () => {
  expect(compileErrors(paths)).toEqual([]);
}, 240_000);

it("a file of the first format still runs its program", async () => {
  expect((await import(paths[1]!)).outcome).toBe("all held");
});

const knock = { door_knock: { chat: { id: 5, type: "private" }, knocks: 1 } } as never;

it("routers that were made before the import get the new kinds", async () => {
  await import(paths[0]!);
  const seen: unknown[] = [];
  Reflect.get(earlyRouter, "doorKnock")((ctx: { kind: string }) => void seen.push(ctx.kind));
  await testBot(earlyDispatcher.include(earlyRouter), { transport: "webhook" }, async (t) => {
    expect((await t.bot.getWebhookInfo()).allowed_updates).toEqual(["door_knock"]);
    await t.sendUpdate(knock);
  });
  expect(seen).toEqual(["doorKnock"]);
});

it("a dependency wins over a new shortcut of its name", async () => {
  await import(paths[0]!);
  const seen: unknown[] = [];
  const dp = new Dispatcher({ deps: { answerHologram: "mine" } });
  dp.message((ctx) => void seen.push(ctx.answerHologram));
  await testBot(dp, (t) => t.user("Ann").send("hi"));
  expect(seen).toEqual(["mine"]);
});

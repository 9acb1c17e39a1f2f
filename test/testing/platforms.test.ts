// What the manual promises of every platform's kit, written once against the neutral types.
import { command, Router, states } from "botwire";
import * as telegram from "botwire/telegram";
import { testBot as testTelegram } from "botwire/telegram/testing";
import type { TestBot } from "botwire/testing";
import * as vk from "botwire/vk";
import { testBot as testVk } from "botwire/vk/testing";
import * as vkTeams from "botwire/vkteams";
import { testBot as testVkTeams } from "botwire/vkteams/testing";
import { describe, expect, test } from "vitest";

const Form = states("form", ["name"]);

function including<Dp extends { include(router: Router): unknown }>(dp: Dp) {
  const router = new Router();
  router.message(command("start"), async (ctx) => {
    await ctx.state.set(Form.name);
    await ctx.answer("Your name?");
  });
  router.message(Form.name, (ctx) => ctx.answer(`Hello, ${ctx.text}`));
  dp.include(router);
  return dp;
}

type Run = (conversation: (t: TestBot) => unknown) => Promise<void>;

const dispatchers = {
  telegram: including(new telegram.Dispatcher()),
  vk: including(new vk.Dispatcher()),
  vkTeams: including(new vkTeams.Dispatcher()),
};

describe.each<[string, Run, string]>([
  ["Telegram", (talk) => testTelegram(dispatchers.telegram, talk), "sendMessage"],
  ["VK", (talk) => testVk(dispatchers.vk, talk), "messages.send"],
  ["VK Teams", (talk) => testVkTeams(dispatchers.vkTeams, talk), "sendText"],
])("on %s", (_, run, sendMethod) => {
  test("a dialog keeps its state, and the next test starts with none", async () => {
    await run(async (t) => {
      await t.user("Ann").send("/start");
      expect((await t.user("Ann").send("Annie")).text).toBe("Hello, Annie");
      expect(t.callsOf(sendMethod)).toHaveLength(2);
    });
    await run(async (t) => {
      expect((await t.user("Ann").send("Annie")).messages).toEqual([]);
    });
  });

  test("an injected error fails the test with the transcript", async () => {
    const failing = run((t) => {
      t.inject(sendMethod, { type: "error", code: 403, description: "made-up refusal" });
      return t.user("Ann").send("/start");
    });
    await expect(failing).rejects.toThrow(/made-up refusal[^]*Transcript:\nAnn: \/start/);
  });
});

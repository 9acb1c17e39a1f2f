import { command, immediate, InputFile, NetworkError, Router } from "botwire";
import * as telegram from "botwire/telegram";
import { startEmulator as startTelegram } from "botwire/telegram/testing";
import type { Emulator } from "botwire/testing";
import * as vk from "botwire/vk";
import { startEmulator as startVk } from "botwire/vk/testing";
import * as vkteams from "botwire/vkteams";
import { startEmulator as startVkTeams } from "botwire/vkteams/testing";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { eventually, latch, recordingLogger, textUpdate } from "../../support/dialogs.js";
import {
  abrupt,
  closedAtEnd,
  describeInboxes,
  never,
  running,
  type Site,
} from "../../support/inboxes.js";
import { answer, refuse, startUpdateServer } from "../../support/update-server.js";
import { fragileBot } from "./process.js";

const quiet = { handleSignals: false };

// One shape for three dispatchers, whose types differ in what these tests do not use.
const platforms = [
  ["Telegram", telegram, startTelegram],
  ["VK", vk, startVk],
  ["VK Teams", vkteams, startVkTeams],
] as unknown as [string, typeof telegram, () => Promise<Emulator>][];

async function start(
  site: Site,
  { Dispatcher }: typeof telegram,
  bot: telegram.Bot,
  router: Router | telegram.Router,
) {
  const stores = await site.open();
  const dp = new Dispatcher({ ...stores, ...abrupt }).include(router);
  running(dp, dp.startPolling(bot, quiet));
  // VK gives a bot nothing from before its first poll.
  const isHeard = () =>
    bot.platform !== ("vk" as string) || dp.status().polling[0]?.lastPollAt !== undefined;
  await eventually(() => expect(isHeard()).toBe(true));
  return () => dp.stop().then(stores.close);
}

describeInboxes((newSite) => {
  test.each(platforms)(
    "on %s, a rerun sends only what it had not sent",
    async (_, sdk, startEmulator) => {
      const [emulator, site] = [await closedAtEnd(startEmulator()), newSite()];
      const bot = new sdk.Bot(emulator.token, {
        apiRoot: emulator.apiRoot,
        logger: recordingLogger(),
      });
      const results: unknown[] = [];
      const sending = (between: () => unknown) => {
        const router = new Router();
        router.message(async (ctx) => {
          const file = InputFile.fromBytes("1,2", "report.csv");
          const sent = [
            await ctx.answer("one"),
            await ctx.answerDocument(file, { caption: "two" }),
          ];
          results.push(JSON.stringify(sent));
          await between();
          await ctx.answer("one");
          await ctx.answer("last");
        });
        return router;
      };
      const hasStuck = latch();
      const end = await start(
        site,
        sdk,
        bot,
        sending(() => (hasStuck.open(), never())),
      );
      const ann = emulator.user("Ann");
      await ann.send("go", { wait: false });
      await hasStuck.opened;
      await end();

      await start(
        site,
        sdk,
        bot,
        sending(() => {}),
      );
      await ann.waitFor("last");
      expect(ann.messages.map(({ text }) => text)).toEqual(["go", "one", "two", "one", "last"]);
      expect(results[1]).toBe(results[0]);
    },
  );

  test.each(platforms)("on %s, /stop interrupts a long answer", async (_, sdk, startEmulator) => {
    const emulator = await closedAtEnd(startEmulator());
    const bot = new sdk.Bot(emulator.token, {
      apiRoot: emulator.apiRoot,
      logger: recordingLogger(),
    });
    const router = new Router();
    router.message(command("stop"), immediate(), (ctx) =>
      ctx.interrupt().then(() => ctx.answer("Stopped")),
    );
    router.message(async (ctx) => {
      await ctx.answer("Once upon a time");
      await sleep(120_000, undefined, { signal: ctx.signal });
    });
    await start(newSite(), sdk, bot, router);
    const ann = emulator.user("Ann");
    await ann.send("a story", { wait: false });
    await ann.waitFor("Once upon a time");
    await ann.send("/stop", { wait: false });
    await ann.waitFor("Stopped");
    expect(ann.messages).toHaveLength(4);
  });

  test("a rerun makes a call that differs, was refused or is harmless, and none that is in doubt", async () => {
    const [api, site] = [await startUpdateServer(), newSite()];
    api.script("sendMessage", answer(1), refuse(400, "Bad Request"), refuse(502, "Bad Gateway"));
    const outcomes: unknown[] = [];
    const attempt = (number: number, then: () => unknown) => {
      const router = new telegram.Router();
      router.message(async (ctx) => {
        await ctx.answerChatAction("typing");
        for (const text of [`attempt ${number}`, "refused", "in doubt"]) {
          outcomes[number] = await ctx.answer(text).catch((error: unknown) => error);
        }
        await then();
      });
      return router;
    };
    const [first, second] = [latch(), latch()];
    api.push(textUpdate("go"));
    const end = await start(
      site,
      telegram,
      api.bot,
      attempt(1, () => (first.open(), never())),
    );
    await first.opened;
    await end();
    await start(site, telegram, api.bot, attempt(2, second.open));
    await second.opened;
    const texts = api.paramsOf("sendMessage").map(({ text }) => text);
    expect(texts).toEqual(["attempt 1", "refused", "in doubt", "attempt 2", "refused"]);
    expect(api.paramsOf("sendChatAction")).toHaveLength(2);
    expect(outcomes[2]).toBeInstanceOf(NetworkError);
    expect(outcomes[2]).toMatchObject({ outcome: "unknown" });
  });

  test("kill -9 after a handler's first send does not repeat that send", async () => {
    const api = await startUpdateServer();
    const startProcess = await fragileBot(api, newSite());
    api.push(textUpdate("twice"));
    expect(await startProcess({ diesBetweenSends: true }).ended).toBe("SIGKILL");
    startProcess();
    await eventually(() => expect(api.paramsOf("sendMessage").at(-1)?.text).toBe("twice 1"));
    expect(api.paramsOf("sendMessage").map(({ text }) => text)).toEqual(["first", "twice 1"]);
  });
});

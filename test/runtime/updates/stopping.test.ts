import { command, Dispatcher, UnauthorizedError } from "botwire/telegram";
import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { fakeTelegram } from "../../support/fake-telegram.js";
import { sqliteSite } from "../../support/inboxes.js";
import { refuse, startUpdateServer, until } from "../../support/update-server.js";
import { gate, textUpdate } from "../../support/updates.js";
import { range } from "../client/support/simulation.js";

const polling = { handleSignals: false };

describe("a stop from inside a handler", () => {
  async function setUp() {
    const api = await startUpdateServer();
    // A stop that hung would outlast the test.
    const dp = new Dispatcher({ shutdownTimeoutMs: 600_000 }).use((_ctx, next) => next());
    const seen: string[] = [];
    dp.message(command("slow"), async () => {
      await until(() => expect(dp.status().state).toBe("stopping"));
      await sleep(300);
      seen.push("slow");
    });
    dp.shutdown(() => seen.push("shutdown"));
    api.push(textUpdate("/slow", 2), textUpdate("/quit"));
    return { api, dp, seen };
  }

  it.each(["stop", "stopPolling"] as const)("ends if the handler awaits %s", async (method) => {
    const { api, dp, seen } = await setUp();
    dp.message(command("quit"), async (ctx) => {
      await ctx.answer("Bye");
      if (method === "stopPolling") void sleep(100).then(() => dp.stop());
      await dp[method](ctx.bot);
      seen.push("quit");
    });
    await dp.startPolling(api.bot, polling);
    expect([seen, api.log, api.unconfirmed()]).toEqual([["slow", "quit", "shutdown"], [], []]);
  });

  it("is still waited for whole by code that the handler only sets off", async () => {
    const { api, dp, seen } = await setUp();
    const shutDown = () => dp.stop().then(() => seen.push("closed"));
    dp.message(command("quit"), () => void shutDown());
    await dp.startPolling(api.bot, polling);
    await until(() => expect(seen).toEqual(["slow", "shutdown", "closed"]));
  });
});

describe("stopPolling", () => {
  it.each(["memory", "SQLite"])(
    "finishes one bot's updates, and the others go on: %s",
    async (inbox) => {
      const [one, other] = [await startUpdateServer(1), await startUpdateServer(2)];
      const dp = new Dispatcher(inbox === "SQLite" ? await sqliteSite().open() : {});
      const hold = gate();
      dp.message((ctx) => hold.opened.then(() => ctx.answer("ok")));
      const both = dp.startPolling([one.bot, other.bot], polling);
      one.push(textUpdate("taken"));
      await until(() => expect(dp.status().running).toBe(1));
      const stopped = dp.stopPolling(one.newBot());
      one.push(textUpdate("later"));
      hold.open();
      await stopped;
      expect([one.paramsOf("sendMessage").length, one.unconfirmed().length]).toEqual([1, 1]);
      expect(dp.status()).toMatchObject({ state: "running", polling: [{ bot: "telegram:2" }] });

      const again = dp.startPolling(one.bot, polling);
      other.push(textUpdate("hi"));
      await until(() =>
        expect([one, other].map((api) => api.paramsOf("sendMessage").length)).toEqual([2, 1]),
      );
      await dp.stopPolling(other.bot);
      await both;
      await dp.stopPolling(other.bot);
      expect(dp.status().state).toBe("running");
      await dp.stopPolling(one.bot);
      await again;
      expect(dp.status()).toMatchObject({ state: "stopped", polling: [] });
    },
  );

  it("is done for a bot whose token is revoked", async () => {
    const [one, other] = [await startUpdateServer(1), await startUpdateServer(2)];
    const dp = new Dispatcher();
    const going = dp.startPolling(other.bot, polling);
    one.script("getUpdates", refuse(401, "Unauthorized"));
    await expect(dp.startPolling(one.bot, polling)).rejects.toThrow(UnauthorizedError);
    expect(dp.status().polling).toMatchObject([{ bot: "telegram:2" }]);
    await Promise.all([dp.stop(), going]);
  });

  it("lets go of 1,500 bots that are revoked or retired", async () => {
    setFlagsFromString("--expose-gc");
    const dp = new Dispatcher();
    dp.message((ctx) => ctx.answer("ok"));
    const apis = range(1501).map((botId) => fakeTelegram({ botId, latencyMs: 0 }));
    const bots = apis.map((api) => new WeakRef(api.newBot()));
    const running = dp.startPolling(
      bots.map((bot) => bot.deref()!),
      polling,
    );
    for (const api of apis) api.push([textUpdate("hi")]);
    await until(() => expect(dp.status().finished).toBe(1501));
    for (const api of apis.slice(0, 750)) api.revoke();
    await Promise.all(bots.slice(750, 1500).map((bot) => dp.stopPolling(bot.deref()!)));
    await until(() => expect(dp.status().polling).toMatchObject([{ bot: "telegram:1501" }]));

    // This ends the polls that the servers still hold.
    for (const api of apis.slice(750, 1500)) api.revoke();
    await sleep(100);
    runInNewContext("gc")();
    expect(bots.filter((bot) => bot.deref()).length).toBeLessThan(5);
    await Promise.all([dp.stop(), running]);
  });
});

it("polling backs off as the option says", async () => {
  const api = await startUpdateServer();
  const dp = new Dispatcher();
  await expect(dp.startPolling(api.bot, { backOff: { baseDelayMs: 0 } })).rejects.toThrow(
    "backOff.baseDelayMs is 0",
  );
  api.script("getUpdates", ...range(6).map(() => refuse(502, "Bad Gateway")));
  void dp.startPolling(api.bot, { ...polling, backOff: { baseDelayMs: 2, maxDelayMs: 8 } });
  await until(() => expect(api.isPolled()).toBe(true));
  await dp.stop();
  const pauses = api.log.map(({ details }) => details.retryInMs as number);
  expect(pauses.map((ms, index) => ms <= Math.min(2 * 2 ** index, 8))).toEqual(
    range(6).map(() => true),
  );
  expect(pauses.at(-1)).toBeGreaterThanOrEqual(4);
});

it("the poll that confirms at a stop leaves allowed_updates to the next instance", async () => {
  const api = await startUpdateServer();
  const dp = new Dispatcher();
  dp.message(() => void dp.stop());
  api.push(textUpdate("hi"));
  await dp.startPolling(api.bot, polling);
  const confirming = api.paramsOf("getUpdates").filter(({ timeout }) => timeout === 0);
  expect(confirming.map((params) => "allowed_updates" in params)).toEqual([false, false]);
});

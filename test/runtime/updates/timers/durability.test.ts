import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { openNats } from "botwire/nats";
import { openRedis } from "botwire/redis";
import { Dispatcher, MemoryStorage, type Inbox, type Job, type Storage } from "botwire/telegram";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, test, vi } from "vitest";
import { bundle } from "../../../support/bundle.js";
import { tempFolder } from "../../../support/dialogs.js";
import { fakeTelegram, pass, useFakeClock, within } from "../../../support/fake-telegram.js";
import {
  abrupt,
  closedAtEnd,
  count,
  NATS_OPTIONS,
  never,
  running,
  sqliteSite,
} from "../../../support/inboxes.js";
import { lacks, startNats, startRedis, type TestServer } from "../../../support/servers.js";
import { startUpdateServer, until } from "../../../support/update-server.js";
import { gate, textUpdate } from "../../../support/updates.js";

const DAY = 86_400_000;
const BOT = "telegram:42";
const quiet = { handleSignals: false };

interface Stores {
  storage: Storage;
  inbox?: Inbox | undefined;
  close(): Promise<void>;
}
/** Each call stands for a new process that finds the same data. */
type Open = () => Promise<Stores>;

/** What holds on every set-up that outlives a process. */
function durableTests(newSite: () => Open) {
  it("runs an interrupted timer again, from its earlier state, and schedules once", async () => {
    const [api, open] = [await startUpdateServer(), newSite()];
    for (const isCut of [true, false]) {
      const { close, ...stores } = await open();
      const dp = new Dispatcher({ ...stores, ...abrupt });
      let hasReached = false;
      const far = dp.job("far", () => {});
      const work: Job = dp.job("work", async (ctx) => {
        const n = await count(ctx.state);
        await far.schedule(ctx, undefined, { inMs: DAY });
        await work.schedule(ctx, undefined, { inMs: DAY, key: "work" });
        await ctx.answer(`one ${n}`);
        hasReached = true;
        if (isCut) await never();
        await ctx.answer(`two ${n}`);
      });
      const owner = { bot: api.bot, chatId: 1 };
      if (isCut) await work.schedule(owner, undefined, { inMs: 0, key: "work" });
      const polling = dp.startPolling(api.bot, quiet);
      await until(() => expect(hasReached).toBe(true));
      // Its own key is replaced only as the run ends.
      await until(async () => expect(+(await work.list(owner))[0]!.at < Date.now()).toBe(isCut));
      expect(await far.list(owner)).toHaveLength(1);
      await Promise.all([dp.stop(), polling]);
      await close();
    }
    const texts = api.paramsOf("sendMessage").map(({ text }) => text);
    expect(texts).toEqual(["one 1", "two 1"]);
  });

  it("a rerun does not bring back another chat's timer that has run meanwhile", async () => {
    const [api, open] = [await startUpdateServer(), newSite()];
    let pings = 0;
    for (const isCut of [true, false]) {
      const { close, ...stores } = await open();
      const dp = new Dispatcher({ ...stores, ...abrupt });
      const ping = dp.job("ping", () => pings++);
      const work = dp.job("work", async (ctx) => {
        await ping.schedule({ ctx, chatId: 2 }, undefined, { inMs: 0 });
        if (isCut) await never();
      });
      if (isCut) await work.schedule({ bot: api.bot, chatId: 1 }, undefined, { inMs: 0 });
      const polling = dp.startPolling(api.bot, quiet);
      const timers = await dp.timersOf(api.bot);
      await until(() => expect(pings).toBeGreaterThan(0));
      await until(async () => expect(await timers.list()).toHaveLength(isCut ? 1 : 0));
      await Promise.all([dp.stop(), polling]);
      await close();
    }
    expect(pings).toBe(1);
  });

  it("after downtime runs timers in order, says how late, and makes up one cron run", async () => {
    const [api, open] = [await startUpdateServer(), newSite()];
    const runs: [string, number][] = [];
    const startAt = async () => {
      const { close, ...stores } = await open();
      const dp = new Dispatcher(stores);
      const job = dp.job<string>("job", ({ args, timer }) =>
        runs.push([args, Math.round(timer.lateMs / DAY)]),
      );
      const owner = { bot: api.bot, chatId: 1 };
      await job.schedule(owner, "cron", { cron: "* * * * *" });
      return { dp, job, owner, close };
    };
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() - 10 * DAY);
    onTestFinished(() => clock.mockRestore());
    const before = await startAt();
    for (const days of [3, 1, 2])
      await before.job.schedule(before.owner, `day ${days}`, { inMs: days * DAY });
    await before.close();
    clock.mockRestore();

    const { dp, job, owner } = await startAt();
    running(dp, dp.startPolling(api.bot, quiet));
    await until(async () => expect(await job.list(owner)).toMatchObject([{ args: "cron" }]));
    expect(runs.slice(0, 4)).toEqual([
      ["cron", 10],
      ["day 1", 9],
      ["day 2", 8],
      ["day 3", 7],
    ]);
    expect(runs.slice(4).filter(([, days]) => days > 0)).toEqual([]);
  });

  it("sets aside what it cannot run, and lists, replays and discards it", async () => {
    const [api, open] = [await startUpdateServer(), newSite()];
    const { storage, inbox } = await open();
    const old = new Dispatcher({ storage }).job<number>("gone", () => {});
    await old.schedule({ bot: api.bot, chatId: 1 }, 7, { at: new Date(3) });
    const store = storage.openTimers!(BOT);
    await store.set({ id: "a", dueAt: 1, value: '{"v":1,"job":' });
    await store.set({ id: "b", dueAt: 2, value: '{"v":99}' });

    const dp = new Dispatcher({ storage, inbox });
    dp.job("other", () => {});
    const polling = dp.startPolling(api.bot, quiet);
    const timers = await dp.timersOf(api.bot);
    await until(() => expect(dp.status().timers).toMatchObject({ waiting: 0, setAside: 3 }));
    await Promise.all([dp.stop(), polling]);
    const aside = (await timers.listSetAside()).sort((a, b) => a.reason.localeCompare(b.reason));
    expect(aside).toMatchObject([
      { id: "a", reason: "damaged", timer: undefined },
      { id: "b", reason: "newer" },
      { reason: "unknownJob", timer: { job: "gone", args: 7, chatId: 1 } },
    ]);
    expect(api.log.filter(({ message }) => message.includes("set aside"))).toHaveLength(3);
    expect((await store.get("b"))?.value).toBe('{"v":99}');

    dp.job<number>("gone", (ctx) => ctx.answer(`back ${ctx.args}`));
    running(dp, dp.startPolling(api.bot, quiet));
    expect([await timers.discard("a"), await timers.discard("a")]).toEqual([true, false]);
    expect([await timers.replay(aside[2]!.id), await timers.replay("a")]).toEqual([true, false]);
    await until(() => expect(api.paramsOf("sendMessage")).toMatchObject([{ text: "back 7" }]));
  });
}

describe.each([true, false])("SQLite, with its inbox: %s", (hasInbox) => {
  const opener =
    (site = sqliteSite()): Open =>
    async () => {
      const { inbox, ...rest } = await site.open();
      return { ...rest, inbox: hasInbox ? inbox : undefined };
    };
  durableTests(opener);

  async function fragile(job: string, chatIds: number[]) {
    const [api, site] = [await startUpdateServer(), sqliteSite()];
    const program = await bundle(new URL("fragile-bot.ts", import.meta.url), tempFolder());
    const { storage, close } = await site.open();
    const maker = new Dispatcher({ storage }).job(job, () => {});
    for (const chatId of chatIds)
      await maker.schedule({ bot: api.bot, chatId }, undefined, { inMs: 0 });
    await close();
    const start = (dies: boolean) => {
      const settings = { apiRoot: api.apiRoot, token: api.token, path: site.path, hasInbox, dies };
      const child = spawn(process.execPath, [program, JSON.stringify(settings)]);
      onTestFinished(() => void child.kill("SIGKILL"));
      let output = "";
      child.stderr.on("data", (text) => (output += text));
      return { ended: once(child, "exit"), output: () => output };
    };
    const timers = async () =>
      new Dispatcher({ storage: (await site.open()).storage }).timersOf(api.bot);
    return { api, start, timers };
  }

  it("finishes after kill -9 what it had begun, and exits at a stop though timers wait", async () => {
    const { api, start, timers } = await fragile("twoSteps", [1]);
    expect(await start(true).ended).toEqual([null, "SIGKILL"]);
    const second = start(false);
    await until(() => expect(api.paramsOf("sendMessage")).toHaveLength(2));
    api.push(textUpdate("stop"));
    expect(await second.ended).toEqual([0, null]);
    expect(api.paramsOf("sendMessage")).toMatchObject([{ text: "one 1" }, { text: "two 1" }]);
    expect(await (await timers()).list()).toMatchObject([{ job: "far" }]);
    expect(second.output()).toBe("");
  });

  it("sets aside a timer that kills the process each time", async () => {
    const { api, start, timers } = await fragile("poison", [1]);
    for (let crash = 0; crash < 4; crash++)
      expect(await start(true).ended).toEqual([null, "SIGKILL"]);
    const last = start(true);
    await until(() => expect(last.output()).toContain("A timer was set aside (crashed)"));
    api.push(textUpdate("stop"));
    expect(await last.ended).toEqual([0, null]);
    expect(await (await timers()).listSetAside()).toMatchObject([{ reason: "crashed" }]);
  });
});

const lacksServers = ["redis-server", "nats-server"].some((name) =>
  lacks(name, "timers in a cluster"),
);
describe.skipIf(lacksServers)("Redis", () => {
  let redis: TestServer;
  let nats: TestServer;
  beforeAll(
    async () =>
      void ([redis, nats] = await Promise.all([startRedis({ persistent: true }), startNats()])),
  );
  afterAll(() => Promise.all([redis.stop(), nats.stop()]));

  const opener =
    (hasInbox: boolean, prefix: string = randomUUID()): Open =>
    async () => {
      const state = await closedAtEnd(openRedis(redis.url, { prefix, lockTtlMs: 1000 }));
      if (!hasInbox) return { storage: state.storage, close: state.close };
      const queue = await closedAtEnd(openNats(nats.url, { ...NATS_OPTIONS, prefix }));
      const close = () => queue.close().then(state.close);
      return { storage: state.storage, inbox: queue.inbox, close };
    };

  describe.each([true, false])("with NATS: %s", (hasInbox) => {
    durableTests(() => opener(hasInbox));

    it("among three workers one runs each timer, and the others go on after it", async () => {
      const [api, open] = [await startUpdateServer(), opener(hasInbox)];
      const runs: number[] = [];
      const workers = [];
      for (let index = 0; index < 3; index++) {
        const { storage, inbox } = await open();
        const dp = new Dispatcher({ storage, inbox });
        const job = dp.job<number>("job", ({ args, timer }) =>
          runs.push(Date.now() < +timer.at ? -1 : args),
        );
        const bot = api.newBot();
        if (hasInbox) running(dp, dp.startWorker(bot, quiet));
        else dp.webhook(bot, { secretToken: "s".repeat(32) });
        onTestFinished(() => dp.stop());
        await until(() => expect(dp.status().timers).toBeDefined());
        workers.push({ dp, job, bot });
      }
      const { job, bot, dp } = workers[2]!;
      const all = Array.from({ length: 60 }, (_, index) => index);
      for (const index of all) {
        await job.schedule({ bot, chatId: 1 + (index % 7) }, index, { inMs: 50 });
        if (index === 30) await workers[0]!.dp.stop();
      }
      await until(async () => expect(await (await dp.timersOf(bot)).list()).toEqual([]));
      expect(runs.toSorted((a, b) => a - b)).toEqual(all);
      expect(runs.filter((index) => index % 7 === 3)).toEqual(
        all.filter((index) => index % 7 === 3),
      );
    });
  });

  it("a timer waits behind its chat's handler on another worker, which can cancel it", async () => {
    const [api, open] = [await startUpdateServer(), opener(true)];
    const events: string[] = [];
    const held = gate();
    let puts = 0;
    const build = async () => {
      const { storage, inbox } = await open();
      const counting: Inbox = {
        async open(reader) {
          const channel = await inbox!.open(reader);
          const put = channel.put;
          channel.put = async (entries, options) => {
            await put(entries, options);
            puts += entries.length;
          };
          return channel;
        },
      };
      const dp = new Dispatcher({ storage, inbox: counting });
      const job = dp.job<string>("job", (ctx) => events.push(ctx.args));
      dp.message(async (ctx) => {
        await job.schedule(ctx, "cancelled", { inMs: 0, key: "a" });
        await job.schedule(ctx, "kept", { inMs: 0, key: "b" });
        await held.opened;
        await job.cancel(ctx, "a");
        events.push("handler");
      });
      return dp;
    };
    const [poller, worker] = [await build(), await build()];
    running(poller, poller.startPolling(api.bot, quiet));
    running(worker, worker.startWorker(api.newBot(), quiet));
    api.push(textUpdate("a"));
    await until(() => expect(puts).toBe(2));
    held.open();
    await until(() => expect(events).toEqual(["handler", "kept"]));
  });

  it("a timer that ends while Redis is down is not run twice", async () => {
    const api = await startUpdateServer();
    const dp = new Dispatcher({ storage: (await opener(false)()).storage });
    let runs = 0;
    const job = dp.job("job", () => (runs++, redis.kill()));
    await job.schedule({ bot: api.bot, chatId: 1 }, undefined, { inMs: 0 });
    running(dp, dp.startPolling(api.bot, quiet));
    await until(() => expect(runs).toBe(1));
    await redis.restart();
    await until(() => expect(dp.status()).toMatchObject({ finished: 1, timers: { waiting: 0 } }));
    expect(runs).toBe(1);
  });
});

describe("on a fake clock, with the rate limiter on", () => {
  async function start(timers: number, options = {}) {
    useFakeClock();
    const api = fakeTelegram();
    const bot = api.newBot();
    const dp = new Dispatcher({ storage: new MemoryStorage(), ...options });
    const digest = dp.job("digest", (ctx) => ctx.answer("digest"));
    dp.message((ctx) => ctx.answer("live"));
    for (let chatId = 1; chatId <= timers; chatId++) {
      await digest.schedule({ bot, chatId }, undefined, {
        at: new Date(Date.now() - DAY + chatId),
      });
    }
    return { api, bot, dp, digest, polling: dp.startPolling(bot, quiet) };
  }

  test("late timers go at the limiter's pace, in order, and behind live replies", async () => {
    const { api, dp, polling } = await start(400);
    await pass(2000);
    const askedAt = Date.now();
    api.push(Array.from({ length: 10 }, (_, index) => textUpdate("hi", 1000 + index)));
    await pass(20_000, () => api.sent().length === 410);
    const of = (text: string) => api.sent().filter(({ params }) => params.text === text);
    expect(of("digest").map(({ params }) => params.chat_id)).toEqual(
      Array.from({ length: 400 }, (_, index) => index + 1),
    );
    expect(of("live")).toHaveLength(10);
    expect(Math.max(...of("live").map(({ atMs }) => atMs - askedAt))).toBeLessThan(600);
    expect(api.floods()).toBe(0);
    await within(30_000, Promise.all([dp.stop(), polling]));
  });

  test("a stop that gives up sends no late timer's reply afterwards, and loses none", async () => {
    const { api, bot, dp, polling } = await start(150, { shutdownTimeoutMs: 100 });
    await pass(500);
    await within(10_000, Promise.all([dp.stop(), polling]));
    const sent = api.sent().length;
    await pass(6000);
    expect([sent < 100, api.sent().length]).toEqual([true, sent]);
    const again = dp.startPolling(bot, quiet);
    await pass(20_000, () => dp.status().timers?.waiting === 0);
    expect(new Set(api.sent().map(({ params }) => params.chat_id)).size).toBe(150);
    expect(api.sent()).toHaveLength(150);
    await within(10_000, Promise.all([dp.stop(), again]));
  });

  test("a delay past 24 days is neither early nor lost, though the clock is set back", async () => {
    const { api, bot, dp, digest, polling } = await start(0);
    const { at } = await digest.schedule({ bot, chatId: 1 }, undefined, { inMs: 60 * DAY });
    await pass(3000);
    for (const time of [+at - 30 * DAY, +at - 90 * DAY, +at - 4000]) {
      vi.setSystemTime(time);
      await pass(3000);
    }
    expect(api.sent()).toEqual([]);
    await pass(2000);
    expect(api.sent()[0]!.atMs - +at).toBeLessThan(100);
    await within(30_000, Promise.all([dp.stop(), polling]));
  });
});

import { copyFileSync, readFileSync } from "node:fs";
import { openSqlite } from "botwire/sqlite";
import { Dispatcher, StoredDataError } from "botwire/telegram";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { eventually, latch, textUpdate } from "../../support/dialogs.js";
import { closedAtEnd, count, post, running, sqliteSite } from "../../support/inboxes.js";
import { startUpdateServer } from "../../support/update-server.js";
import { fragileBot } from "../inbox/process.js";
import { inspect } from "./inspect.js";

const polling = { handleSignals: false };

async function setUp(options = {}) {
  const [api, site] = [await startUpdateServer(), sqliteSite()];
  const stores = await site.open();
  const seen: unknown[] = [];
  const dp = new Dispatcher({ ...stores, ...options });
  const logged = () =>
    api.log.map(({ message, details }) => `${message} ${details.err}`).join("\n");
  return { api, site, stores, seen, dp, logged, file: inspect(site.path) };
}

describe("a write that fails", () => {
  test("confirms nothing, and polling goes on once it works", async () => {
    const { api, dp, seen, file, logged } = await setUp();
    const mend = file.refuse("INSERT ON botwire_inbox");
    dp.message((ctx) => void seen.push(ctx.text));
    api.push(textUpdate("1"), textUpdate("2"));
    running(dp, dp.startPolling(api.bot, polling));
    await eventually(() => expect(logged()).toMatch(/no room[^]*no room/));
    expect([api.unconfirmed().length, seen]).toEqual([2, []]);
    mend();
    await eventually(() => expect([api.unconfirmed(), seen]).toEqual([[], ["1", "2"]]));
  });

  test("makes a webhook ask for the update again", async () => {
    const { api, dp, seen, file } = await setUp();
    const mend = file.refuse("INSERT ON botwire_inbox");
    dp.message((ctx) => void seen.push(ctx.text));
    const handle = dp.webhook(api.bot, { secretToken: false });
    running(dp, Promise.resolve());
    const update = textUpdate("1");
    expect(await post(handle, update)).toBe(500);
    mend();
    expect(await post(handle, update)).toBe(200);
    await eventually(() => expect(seen).toEqual(["1"]));
  });

  test("holds a chat back until the end of its last update is recorded", async () => {
    const { api, dp, seen, file, logged } = await setUp();
    const mend = file.refuse("DELETE ON botwire_inbox");
    dp.message((ctx) => void seen.push(ctx.text));
    api.push(textUpdate("1"), textUpdate("2"));
    running(dp, dp.startPolling(api.bot, polling));
    await eventually(() => expect(logged()).toMatch(/cannot be written to.*no room/));
    expect(seen).toEqual(["1"]);
    mend();
    await eventually(() => expect(seen).toEqual(["1", "2"]));
  });

  test("because the disk is full loses nothing", async () => {
    const [api, site] = [await startUpdateServer(), sqliteSite()];
    const start = await fragileBot(api, site);
    const updates = Array.from({ length: 300 }, (_, n) =>
      textUpdate(`${n + 1}`, 1 + (n % 100), { caption: "x".repeat(1500) }),
    );
    api.push(...updates);
    // Past the limit the system refuses every write, as it does on a full disk.
    const cramped = start({ fileBlocks: 700 });
    await eventually(() => expect(cramped.output()).toMatch(/Polling failed[^]*Could not write/));
    await cramped.kill();
    expect(api.unconfirmed().length).toBeGreaterThan(0);

    start();
    const replies = () => new Set(api.paramsOf("sendMessage").map(({ text }) => text));
    const expected = new Set(updates.map((_, n) => `${n + 1} ${1 + Math.floor(n / 100)}`));
    await eventually(() => expect(replies()).toEqual(expected));
  });
});

describe("a full inbox", () => {
  test("makes polling wait, with the rest unconfirmed", async () => {
    const { api, dp, seen, file } = await setUp({ capacity: 100 });
    const mayEnd = latch();
    dp.message((ctx) => mayEnd.opened.then(() => seen.push(ctx.text)));
    api.push(...Array.from({ length: 250 }, (_, n) => textUpdate(`${n}`)));
    running(dp, dp.startPolling(api.bot, polling));
    await eventually(() => expect(api.unconfirmed()).toHaveLength(150));
    expect(file.column("SELECT count(*) FROM botwire_inbox")).toEqual([100]);
    mayEnd.open();
    await eventually(() => expect(seen).toEqual(Array.from({ length: 250 }, (_, n) => `${n}`)));
  });

  test("makes a webhook refuse, and does not keep what it refused", async () => {
    const { api, dp, seen } = await setUp({ capacity: 1 });
    const mayEnd = latch();
    dp.message((ctx) => mayEnd.opened.then(() => seen.push(ctx.text)));
    const handle = dp.webhook(api.bot, { secretToken: false });
    running(dp, Promise.resolve());
    expect(await post(handle, textUpdate("taken"))).toBe(200);
    expect(await post(handle, textUpdate("refused"))).toBe(503);
    mayEnd.open();
    expect(await post(handle, textUpdate("later"))).toBe(200);
    await eventually(() => expect(seen).toEqual(["taken", "later"]));
  });
});

test("a second process gets a clear error, until the first has died", async () => {
  const [api, site] = [await startUpdateServer(), sqliteSite()];
  const first = (await fragileBot(api, site))();
  await eventually(() => expect(api.isPolled()).toBe(true));
  await expect(site.open()).rejects.toThrow(/bot\.db is in use by another process.*botwire\/nats/);
  await first.kill();
  await expect(site.open()).resolves.toHaveProperty("inbox");
});

test("a second dispatcher on one inbox is refused", async () => {
  const { api, dp, stores } = await setUp();
  running(dp, dp.startPolling(api.bot, polling));
  await eventually(() => expect(api.isPolled()).toBe(true));
  await expect(new Dispatcher(stores).startPolling(api.bot, polling)).rejects.toThrow(
    /already being read/,
  );
});

test("the file stops growing under steady traffic", async () => {
  const [api, { path }] = [await startUpdateServer(), sqliteSite()];
  const dp = new Dispatcher(await closedAtEnd(openSqlite(path, { maxSeenIds: 200 })));
  dp.message((ctx) => count(ctx.state));
  running(dp, dp.startPolling(api.bot, polling));
  const file = inspect(path);
  const pages: unknown[] = [];
  for (let round = 1; round <= 30; round++) {
    api.push(...Array.from({ length: 100 }, (_, n) => textUpdate("+", n + 1)));
    await eventually(() => expect(dp.status().finished).toBe(round * 100));
    pages.push(...file.column("PRAGMA page_count"));
  }
  expect(Number(pages[29]) - Number(pages[9])).toBeLessThanOrEqual(3);
  expect(file.column("SELECT count(*) FROM botwire_inbox")).toEqual([0]);
});

test("an id that comes again after more than a day is a new update", async () => {
  const { api, dp, seen } = await setUp();
  dp.message((ctx) => void seen.push(ctx.text));
  const handle = dp.webhook(api.bot, { secretToken: false });
  running(dp, Promise.resolve());
  const send = (text: string) => post(handle, { ...textUpdate(text), update_id: 1 });
  const now = Date.now();
  const clock = vi.spyOn(Date, "now");
  onTestFinished(() => clock.mockRestore());
  for (const hours of [0, 24, 26]) {
    clock.mockReturnValue(now + hours * 3_600_000);
    await send(`${hours} h`);
  }
  await dp.idle();
  expect(seen).toEqual(["0 h", "26 h"]);
});

test("after close(), a copy of the file alone has everything", async () => {
  const [site, copy] = [sqliteSite(), sqliteSite()];
  const stores = await site.open();
  await stores.storage.set("key", "value");
  await stores.close();
  copyFileSync(site.path, copy.path);
  expect(await (await copy.open()).storage.get("key")).toBe("value");
});

test("an update nested 5,000 deep is set aside whole, and its batch goes on", async () => {
  const { api, dp, seen, stores, file } = await setUp();
  dp.message((ctx) => void seen.push(ctx.text));
  const [before, after] = [textUpdate("before"), textUpdate("after")].map((one) =>
    JSON.stringify(one),
  );
  const deep = `{"update_id":0,"message":{"a":${'[1,{"b":'.repeat(5000)}"é"${"}]".repeat(5000)}}}`;
  api.script("getUpdates", (response) =>
    response.end(`{"ok":true,"result":[${before},${deep},${after}]}`),
  );
  running(dp, dp.startPolling(api.bot, polling));
  await eventually(() => expect(seen).toEqual(["before", "after"]));
  expect((await stores.inbox.listSetAside()).map(({ reason }) => reason)).toEqual(["unreadable"]);
  expect(file.column("SELECT body FROM botwire_set_aside")).toEqual([deep]);
});

test("an update's recorded calls leave the file with it", async () => {
  const { api, dp, file } = await setUp();
  const mayEnd = latch();
  dp.message((ctx) => ctx.answer("ok").then(() => mayEnd.opened));
  api.push(textUpdate("hi"));
  running(dp, dp.startPolling(api.bot, polling));
  const calls = () => file.column("SELECT count(*) FROM botwire_calls");
  await eventually(() => expect(calls()).toEqual([1]));
  mayEnd.open();
  await eventually(() => expect(calls()).toEqual([0]));
});

describe("formats", () => {
  async function fromFixture(change = "", name = "format-1") {
    const [api, site] = [await startUpdateServer(), sqliteSite()];
    const file = inspect(site.path);
    file.exec(readFileSync(new URL(`fixtures/${name}.sql`, import.meta.url), "utf8") + change);
    const seen: string[] = [];
    const start = async (options = {}) => {
      const stores = await site.open();
      const dp = new Dispatcher({ ...stores, ...options });
      dp.message(async (ctx) => seen.push(`${ctx.text} ${await count(ctx.state)}`));
      running(dp, dp.startPolling(api.bot, polling));
      return stores.inbox;
    };
    return { api, site, file, seen, start };
  }

  test("a file of format 1 is resumed", async () => {
    const { api, seen, start } = await fromFixture();
    api.push({ ...textUpdate("resent"), update_id: 11 }, { ...textUpdate("new"), update_id: 12 });
    const inbox = await start();
    await eventually(() => expect(seen).toEqual(["interrupted 6", "new 7"]));
    expect(await inbox.listSetAside()).toMatchObject([{ id: 1, setAsideAt: new Date(1.7e12) }]);
    await inbox.replay(1);
    await eventually(() => expect(seen.at(-1)).toBe("set aside 8"));
  });

  test.each(["chat", "userInChat"])(
    "what the last release left is resumed, by %s",
    async (orderBy) => {
      const { seen, start } = await fromFixture("", "release-7ccbbaf");
      await start({ orderBy });
      await eventually(() => expect(seen).toHaveLength(5));
      expect(seen.filter((text) => /^(int|wait)/.test(text))).toEqual([
        "interrupted 2",
        "waiting 3",
      ]);
      expect(seen.filter((text) => /^(first|third)/.test(text))).toEqual(["first 1", "third 2"]);
      expect(seen).toContain("second 1");
    },
  );

  test("a migrated file has the tables of a new one", async () => {
    const [{ file, site: old }, site] = [await fromFixture(), sqliteSite()];
    await old.open();
    await site.open();
    expect(file.column("SELECT version FROM botwire_format")).toEqual([2]);
    const schema = "SELECT sql FROM sqlite_master ORDER BY name";
    expect(inspect(site.path).column(schema)).toEqual(file.column(schema));
  });

  test("a newer file is refused and left as it is", async () => {
    const { site } = await fromFixture("UPDATE botwire_format SET version = 3;");
    const before = readFileSync(site.path);
    await expect(site.open()).rejects.toThrow(StoredDataError);
    await expect(site.open()).rejects.toThrow(/has format 3.*Upgrade botwire/);
    expect(readFileSync(site.path).equals(before)).toBe(true);
  });

  test("a file that has lost its version is refused", async () => {
    const { site } = await fromFixture("DELETE FROM botwire_format;");
    await expect(site.open()).rejects.toThrow(/bot\.db is damaged/);
  });

  test("a damaged row is set aside, and can be discarded", async () => {
    const { api, seen, start } = await fromFixture("UPDATE botwire_inbox SET body = '{cut';");
    api.push({ ...textUpdate("new", 2), update_id: 12 });
    const inbox = await start();
    await eventually(() => expect(seen).toEqual(["new 1"]));
    expect((await inbox.listSetAside())[1]).toMatchObject({
      id: 2,
      reason: "unreadable",
      update: "{cut",
    });
    expect(await inbox.discard(2)).toBe(true);
    expect(await inbox.listSetAside()).toHaveLength(1);
  });

  test("an update that crashed even while it was being set aside is not run again", async () => {
    const { api, seen, start } = await fromFixture("UPDATE botwire_inbox SET retries = 4;");
    api.push({ ...textUpdate("new", 2), update_id: 12 });
    const inbox = await start();
    await eventually(() => expect(seen).toEqual(["new 1"]));
    expect((await inbox.listSetAside())[1]).toMatchObject({
      reason: "crashed",
      update: { update_id: 11 },
    });
  });
});

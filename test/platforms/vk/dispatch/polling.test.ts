import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openSqlite } from "botwire/sqlite";
import { Dispatcher, UnauthorizedError } from "botwire/vk";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { botAt, emulated, GROUP_ID, PATIENCE, poll, recordingLogger } from "../support.js";

function collector(options: object = {}) {
  const { logger, warnings } = recordingLogger();
  const dp = new Dispatcher({ logger, ...options });
  const texts: unknown[] = [];
  dp.message((ctx) => texts.push(ctx.text));
  const gets = (...expected: string[]) =>
    vi.waitFor(() => expect(texts).toEqual(expected), PATIENCE);
  return { dp, gets, warnings };
}

type Emulated = Awaited<ReturnType<typeof emulated>>;

function polls({ emulator }: Emulated) {
  return emulator.callsOf("longPoll");
}

/** Resolves when poll number `count`, or a later one, is being held. */
function held(setup: Emulated, count = 1) {
  return vi.waitFor(() => {
    expect(polls(setup).length).toBeGreaterThanOrEqual(count);
    expect(polls(setup).at(-1)).not.toHaveProperty("result");
    expect(polls(setup).at(-1)).not.toHaveProperty("error");
  }, PATIENCE);
}

/** Delivers "one". The poll after it fails, while "two" is waiting. */
async function failSecondPoll(fault: Parameters<Emulated["emulator"]["inject"]>[1]) {
  const setup = await emulated();
  const collected = collector();
  poll(collected.dp, setup.bot);
  await held(setup);
  setup.emulator.inject("longPoll", {
    ...fault,
    when: () => (void setup.ann.send("two", { wait: false }), true),
  });
  await setup.ann.send("one", { wait: false });
  await held(setup, 3);
  await setup.ann.send("three", { wait: false });
  const keys = () => setup.emulator.callsOf("groups.getLongPollServer").length;
  return { ...collected, keys };
}

const failed = (code: number) => ({ type: "error", code, description: "injected" }) as const;

describe("Bots Long Poll", () => {
  test("failed 1 adopts the server's ts under the same key, and reports the gap", async () => {
    const { gets, warnings, keys } = await failSecondPoll(failed(1));
    await gets("one", "three");
    expect(keys()).toBe(1);
    expect(warnings).toEqual([expect.stringMatching(/no longer has the events/)]);
  });

  test("failed 2 takes a new key and keeps the ts, so nothing is lost", async () => {
    const { gets, warnings, keys } = await failSecondPoll(failed(2));
    await gets("one", "two", "three");
    expect(keys()).toBe(2);
    expect(warnings).toEqual([]);
  });

  test("failed 3 takes a new key and ts, and reports the gap", async () => {
    const { gets, warnings, keys } = await failSecondPoll(failed(3));
    await gets("one", "three");
    expect(keys()).toBe(2);
    expect(warnings).toEqual([expect.stringMatching(/no longer has the events/)]);
  });

  test.each([{ type: "drop", executed: true }, { type: "server-error" }] as const)(
    "keeps its key and ts after a $type",
    async (fault) => {
      const { gets, keys } = await failSecondPoll(fault);
      await gets("one", "two", "three");
      expect(keys()).toBe(1);
    },
  );

  test("backs off when every new key fails at once", async () => {
    const setup = await emulated();
    const { dp, gets, warnings } = collector();
    setup.emulator.inject("longPoll", { ...failed(2), times: 3 });
    poll(dp, setup.bot);
    await held(setup, 4);
    await setup.ann.send("late", { wait: false });
    await gets("late");
    expect(warnings).toEqual(["Polling failed and will go on"]);
  });

  test.each([1, 2, 3])("counts failures until a poll is good, after failed %i", async (code) => {
    const { emulator, bot, ann } = await emulated();
    const { dp, gets } = collector();
    emulator.inject("longPoll", { ...failed(code), times: 6 });
    poll(dp, bot, { backOff: { baseDelayMs: 1 } });
    const failures = () => dp.status().polling[0]?.failures;
    await vi.waitFor(() => expect(emulator.callsOf("longPoll")).toHaveLength(7), PATIENCE);
    expect(failures()).toBe(4);
    await ann.send("late", { wait: false });
    await gets("late");
    expect(failures()).toBe(0);
  });

  test("turns on itself and the events that have handlers, and turns nothing off", async () => {
    const setup = await emulated();
    const { bot } = setup;
    await bot.groups.setLongPollSettings({
      group_id: GROUP_ID,
      enabled: false,
      message_new: false,
      message_event: false,
      like_add: true,
    });
    const dp = new Dispatcher({ logger: recordingLogger().logger });
    dp.callbackQuery(() => {});
    dp.groupJoin(() => {});
    poll(dp, bot, { pollMs: 3000 });
    await held(setup);
    const { events, is_enabled } = await bot.groups.getLongPollSettings({ group_id: GROUP_ID });
    expect(is_enabled).toBe(true);
    expect(
      Object.entries(events)
        .flatMap(([name, on]) => (on ? [name] : []))
        .sort(),
    ).toEqual(["group_join", "like_add", "message_event", "message_new"]);
    expect(polls(setup)[0]?.params.wait).toBe(3);
  });

  test("a handler for every update does not turn on the echo of the bot's own messages", async () => {
    const setup = await emulated();
    const dp = new Dispatcher({ logger: recordingLogger().logger });
    dp.update((ctx) => ctx.answer("Heard"));
    poll(dp, setup.bot);
    await held(setup);
    const { events } = await setup.bot.groups.getLongPollSettings({ group_id: GROUP_ID });
    expect(events).toMatchObject({ message_new: 1, message_reply: 0 });
  });

  test("goes on with a token that may not change the settings", async () => {
    const { bot, emulator, ann } = await emulated();
    emulator.inject("groups.getLongPollSettings", {
      type: "error",
      code: 15,
      description: "Access denied",
    });
    const { dp, gets, warnings } = collector();
    poll(dp, bot);
    await ann.send("hi", { wait: false });
    await gets("hi");
    expect(warnings).toEqual([expect.stringMatching(/Turn these events on/)]);
  });

  test("ends with the reason when it can never work", async () => {
    const { bot, emulator } = await emulated();
    const start = (each = bot, options = {}) =>
      collector().dp.startPolling(each, { handleSignals: false, ...options });
    await expect(start(botAt(emulator.apiRoot, {}, "vk1.a.wrong"))).rejects.toThrow(
      UnauthorizedError,
    );
    await expect(start(botAt(emulator.apiRoot, { groupId: 5 }))).rejects.toThrow(/groupId is 5/);
    await expect(start(bot, { pollMs: 91_000 })).rejects.toThrow(/pollMs is 91000/);
    await bot.groups.setLongPollSettings({ group_id: GROUP_ID, enabled: false });
    await expect(start(bot, { enableEvents: false })).rejects.toThrow(/Turn it on under Manage/);
  });
});

describe("a restart", () => {
  /** Runs a bot that gets `before`, stops it while "missed" is sent, and starts another. */
  async function restart(before: string[], isDurable: boolean, options = {}) {
    const setup = await emulated();
    const folder = mkdtempSync(join(tmpdir(), "botwire-vk-"));
    const open = async () => (isDurable ? openSqlite(join(folder, "bot.db")) : undefined);
    const firstFile = await open();
    const first = collector({ inbox: firstFile?.inbox });
    const stopFirst = poll(first.dp, setup.bot);
    await held(setup);
    for (const text of before) await setup.ann.send(text, { wait: false });
    await first.gets(...before);
    await stopFirst();
    await firstFile?.close();

    await setup.ann.send("missed", { wait: false });
    const earlier = polls(setup).length;
    const file = await open();
    onTestFinished(async () => {
      await file?.close();
      rmSync(folder, { recursive: true });
    });
    const second = collector({ inbox: file?.inbox });
    poll(second.dp, setup.bot, options);
    await held(setup, earlier + 1);
    await setup.ann.send("after", { wait: false });
    return { ...second, emulator: setup.emulator };
  }

  test.each([[["before"]], [[]]])(
    "with the SQLite inbox loses and repeats nothing, after %j",
    async (before) => {
      const { gets, warnings } = await restart(before, true);
      await gets("missed", "after");
      expect(warnings).toEqual([]);
    },
  );

  test("with dropPending leaves the stored position", async () => {
    const { gets, warnings } = await restart(["before"], true, { dropPending: true });
    await gets("after");
    expect(warnings).toEqual([]);
  });

  test("with no durable inbox misses what came meanwhile", async () => {
    const { gets, emulator } = await restart(["before"], false);
    await gets("after");
    expect(emulator.transcript()).toContain("VK skips the events");
  });
});

import {
  anyState,
  command,
  Dispatcher,
  F,
  MemoryStorage,
  noState,
  Scene,
  sessionData,
  stateHooks,
  states,
  StorageError,
  StoredDataError,
  type StateContext,
  type Storage,
} from "botwire/telegram";
import { storageContract } from "botwire/testing";
import { describe, expect, expectTypeOf, test, vi } from "vitest";
import { latch, offlineBot, textUpdate } from "../../support/dialogs.js";
import format1 from "./fixtures/format-1.json" with { type: "json" };

const bot = offlineBot();
const Form = states("form", ["name", "age"]);
const Profile = sessionData("profile", { visits: 0, tags: [] as string[] });
const KEY = "telegram:42:c1:u1";

function slowStorage(inner = new MemoryStorage()): Storage {
  const later = () => new Promise((resolve) => setImmediate(resolve));
  return {
    get: (key) => later().then(() => inner.get(key)),
    set: (key, value, ttlMs) => later().then(() => inner.set(key, value, ttlMs)),
    delete: (key) => later().then(() => inner.delete(key)),
  };
}

describe("the storage contract", () => {
  test.each(storageContract(() => new MemoryStorage()))("memory $name", async ({ run }) => {
    await expect(run()).resolves.toBeUndefined();
  });

  test("catches a storage that folds the case of keys", async () => {
    const inner = new MemoryStorage();
    const checks = storageContract(() => ({
      get: (key) => inner.get(key.toLowerCase()),
      set: (key, value, ttlMs) => inner.set(key.toLowerCase(), value, ttlMs),
      delete: (key) => inner.delete(key.toLowerCase()),
    }));
    await expect(Promise.all(checks.map(({ run }) => run()))).rejects.toThrow(/deep-equal/);
  });
});

describe.each([
  ["a synchronous storage", () => new MemoryStorage()],
  ["an asynchronous storage", () => slowStorage()],
])("on %s", (_, open) => {
  test("a form moves through its states and ends with its data", async () => {
    const dp = new Dispatcher({ storage: open() });
    const seen: unknown[] = [];
    dp.message(command("start"), (ctx) => ctx.state.set(Form.name));
    dp.message(Form.name, F.text, async (ctx) => {
      await ctx.state.updateData({ name: ctx.event.text });
      await ctx.state.set(Form.age);
    });
    dp.message(Form.age, async (ctx) =>
      seen.push([await ctx.state.get(), await ctx.state.finish()]),
    );
    dp.message(noState, (ctx) => seen.push(ctx.text));
    await Promise.all(
      ["/start", "Ann", "30", "hi"].map((text) => dp.feedUpdate(bot, textUpdate(text))),
    );
    expect(seen).toEqual([["form:age", { name: "Ann" }], "hi"]);
  });

  test("a group passes in its own states only, and anyState in all", async () => {
    const Other = states("other", ["name"]);
    const dp = new Dispatcher({ storage: open() });
    const seen: string[] = [];
    dp.message(Form, () => seen.push("form"));
    dp.message(anyState, () => seen.push("any"));
    dp.message(() => seen.push("none"));
    for (const state of [Form.age, Other.name, undefined]) {
      await (await dp.stateOf(bot, { chatId: 1 })).set(state);
      await dp.feedUpdate(bot, textUpdate("hi"));
    }
    expect(seen).toEqual(["form", "any", "none"]);
  });

  test("writes that are not awaited keep their order, and land before the next update", async () => {
    const dp = new Dispatcher({ storage: open() });
    let seen: unknown;
    dp.message(Form.age, async (ctx) => (seen = await ctx.state.getData()));
    dp.message((ctx) => {
      void ctx.state.updateData({ a: 1, gone: true });
      void ctx.state.set(Form.age, { b: 2, gone: undefined });
    });
    await Promise.all([dp.feedUpdate(bot, textUpdate("1")), dp.feedUpdate(bot, textUpdate("2"))]);
    expect(seen).toStrictEqual({ a: 1, b: 2 });
  });

  test("a write from outside is not overwritten by a handler that is running", async () => {
    const dp = new Dispatcher({ storage: open() });
    const [hasRead, mayWrite] = [latch(), latch()];
    dp.message(noState, async (ctx) => {
      hasRead.open();
      await mayWrite.opened;
      await ctx.state.updateData({ inside: true });
    });
    const handled = dp.feedUpdate(bot, textUpdate("hi"));
    await hasRead.opened;
    const state = await dp.stateOf(bot, { chatId: 1, userId: 1 });
    await state.updateData({ outside: true });
    mayWrite.open();
    await handled;
    expect(await state.getData()).toEqual({ inside: true, outside: true });
  });

  test("a handler past its deadline can no longer write", async () => {
    const dp = new Dispatcher({ storage: open(), handlerTimeoutMs: 20 });
    let late!: StateContext;
    dp.message((ctx) => ((late = ctx.state), new Promise(() => {})));
    await expect(dp.feedUpdate(bot, textUpdate("hi"))).rejects.toThrow(/20 ms/);
    await expect(late.set(Form.name)).rejects.toThrow(/deadline/);
    expect(await late.get()).toBeUndefined();
  });

  test("a damaged record fails its own key alone, until it is cleared", async () => {
    const storage = open();
    const dp = new Dispatcher({ storage });
    dp.message(noState, () => {});
    for (const damaged of [
      "{secret",
      "[]",
      '{"state":"a"}',
      '{"v":1,"data":5}',
      '{"v":1,"undo":1}',
    ]) {
      await storage.set(KEY, damaged);
      const error = await dp.feedUpdate(bot, textUpdate("hi")).catch((thrown: unknown) => thrown);
      expect(error).toBeInstanceOf(StoredDataError);
      expect(String(error)).toContain(KEY);
      expect(String(error)).not.toContain("secret");
      await dp.feedUpdate(bot, textUpdate("hi", 2));
    }
    await (await dp.stateOf(bot, { chatId: 1 })).clear();
    await dp.feedUpdate(bot, textUpdate("hi"));
  });
});

test("the storage is read once per update, and only when state is asked for", async () => {
  const storage = new MemoryStorage();
  const get = vi.spyOn(storage, "get");
  const dp = new Dispatcher({ storage });
  dp.message(command("help"), () => {});
  dp.message(Form.name, () => {});
  dp.message(Form.age, () => {});
  let wasReached = false;
  dp.message(noState, () => void (wasReached = true));
  await dp.feedUpdate(bot, textUpdate("/help"));
  expect(get).toHaveBeenCalledTimes(0);
  await dp.feedUpdate(bot, textUpdate("hi"));
  expect(wasReached).toBe(true);
  expect(get).toHaveBeenCalledTimes(1);
});

test("a write that fails leaves the state as it was", async () => {
  const storage = new MemoryStorage();
  vi.spyOn(storage, "set").mockImplementationOnce(() => {
    throw new Error("no room");
  });
  const dp = new Dispatcher({ storage });
  dp.message(async (ctx) => {
    await expect(ctx.state.set(Form.name)).rejects.toThrow("no room");
    expect(await ctx.state.get()).toBeUndefined();
  });
  await dp.feedUpdate(bot, textUpdate("hi"));
  expect.assertions(2);
});

test("an update with no chat and no user has no state, and cannot be given one", async () => {
  const dp = new Dispatcher();
  dp.update(noState, (ctx) => ctx.state.set(Form.name));
  await expect(dp.feedUpdate(bot, { update_id: 1 })).rejects.toThrow(StorageError);
  await expect(dp.stateOf(bot, {})).rejects.toThrow(/chatId or userId/);
});

test("hooks run around the handlers of their states, and no others", async () => {
  const dp = new Dispatcher({ deps: { log: [] as unknown[] } });
  let log!: unknown[];
  dp.useInner(
    stateHooks(Form, {
      before: async (ctx) => ctx.log.push(`before ${await ctx.state.get()}`),
      after: async (ctx) => ctx.log.push(`after ${await ctx.state.get()}`),
    }),
  );
  dp.message(Form.name, (ctx) => ctx.state.set(Form.age));
  dp.message((ctx) => ((log = ctx.log), ctx.state.set(Form.name)));
  await dp.feedUpdate(bot, textUpdate("1"));
  await dp.feedUpdate(bot, textUpdate("2"));
  expect(log).toEqual(["before form:name", "after form:age"]);
});

test("records of format 1 are read", async () => {
  const storage = new MemoryStorage();
  for (const [key, record] of Object.entries(format1)) storage.set(key, JSON.stringify(record));
  const seen: unknown[] = [];
  const quiz = new Scene<{ args: { question: number } }>("quiz");
  quiz.onEnter((ctx) => seen.push(ctx.scene.args));
  quiz.message((ctx) => (seen.push(ctx.scene.args), ctx.scene.back()));
  const dp = new Dispatcher({ storage }).include(quiz);
  dp.message(Form.age, async (ctx) => seen.push(await ctx.state.getData(), await Profile.get(ctx)));
  await dp.feedUpdate(bot, textUpdate("hi", 1));
  await dp.feedUpdate(bot, textUpdate("hi", 2));
  expect(seen).toEqual([
    { name: "Ann" },
    { visits: 3, tags: [] },
    { question: 1 },
    { question: 0 },
  ]);
});

test("misuse is refused with what to do", async () => {
  expect(() => states("a:b", ["x"])).toThrow(/no ":"/);
  expect(() => states("form", ["x", "x"])).toThrow(/already taken/);
  expect(() => new Dispatcher({ stateTtlMs: 0 })).toThrow(/stateTtlMs is 0/);
  // @ts-expect-error not a strategy
  expect(() => new Dispatcher({ keyStrategy: "users" })).toThrow(/userInChat/);
  // @ts-expect-error a promise of a storage
  expect(() => new Dispatcher({ storage: Promise.resolve(new MemoryStorage()) })).toThrow(/await/);
  const state = await new Dispatcher().stateOf(bot, { chatId: 1 });
  // @ts-expect-error a group, not one of its states
  await expect(state.set(Form)).rejects.toThrow(/Form\.name/);
});

test("a state filter gives the data its type", () => {
  type Order = { item: string; count: number };
  const Shop = states("shop", ["item", "count"]).withData<Order>();
  const dp = new Dispatcher();
  dp.message(Shop.item, F.text, async (ctx) => {
    expectTypeOf(await ctx.state.getData()).toEqualTypeOf<Partial<Order>>();
    expectTypeOf(await ctx.state.finish()).toEqualTypeOf<Partial<Order>>();
    await ctx.state.updateData({ item: ctx.event.text });
    // @ts-expect-error a count is a number
    await ctx.state.updateData({ count: "two" });
    // @ts-expect-error no such field
    await ctx.state.updateData({ colour: "red" });
  });
  dp.message(anyState, Shop, async (ctx) => {
    expectTypeOf((await ctx.state.getData()).count).toEqualTypeOf<number | undefined>();
  });
  dp.message(async (ctx) => {
    expectTypeOf(await ctx.state.getData()).toEqualTypeOf<Record<string, unknown>>();
    expectTypeOf((await Profile.get(ctx)).visits).toEqualTypeOf<number>();
    await ctx.state.set(Shop.count, { item: "tea" });
    // @ts-expect-error the target state types the patch
    await ctx.state.set(Shop.count, { item: 1 });
    // @ts-expect-error no such state
    await ctx.state.set(Shop.colour);
  });
});

import * as neutral from "botwire";
import {
  after,
  anyState,
  Bot,
  command,
  Dispatcher,
  exitScene,
  F,
  MemoryStorage,
  Scene,
  type Message,
} from "botwire/telegram";
import { startEmulator } from "botwire/telegram/testing";
import { afterAll, describe, expect, expectTypeOf, test } from "vitest";
import { textUpdate } from "../../support/dialogs.js";

const emulator = await startEmulator();
const bot = new Bot(emulator.token, { apiRoot: emulator.apiRoot });
afterAll(() => emulator.close());

/** A menu and a quiz that log all that happens to them. */
function setUp(storage = new MemoryStorage()) {
  const log: string[] = [];
  const menu = new Scene("menu");
  const quiz = new Scene<{ args: { n: number } }>("quiz", { pass: [command(["cancel", "menu"])] });
  menu.onEnter(() => log.push("enter menu"));
  menu.onLeave(() => log.push("leave menu"));
  menu.message(F.text.eq("quiz"), (ctx) => ctx.scene.goto(quiz, { n: 1 }));
  menu.message(F.text.eq("back"), async (ctx) => log.push(`back: ${await ctx.scene.back()}`));
  quiz.onEnter((ctx) => log.push(`enter quiz ${ctx.scene.args.n}`));
  quiz.onLeave((ctx) => log.push(`leave quiz ${ctx.scene.args.n}`));
  quiz.onExit(async (ctx) => log.push(`exit quiz ${JSON.stringify(await ctx.state.getData())}`));
  quiz.message(F.text.eq("next"), async (ctx) => {
    await ctx.state.updateData({ score: ctx.scene.args.n });
    await ctx.scene.goto(quiz, { n: ctx.scene.args.n + 1 });
  });
  quiz.message(F.text.eq("back"), (ctx) => ctx.scene.back());
  quiz.message(F.text.eq("again"), (ctx) => ctx.scene.retake());
  quiz.message(F.text.eq("exit"), (ctx) => ctx.scene.exit());
  quiz.message((ctx) => log.push(`quiz got ${ctx.text}`));
  const dp = new Dispatcher({ storage });
  dp.message(command("menu"), menu.enter);
  dp.message(command("cancel"), exitScene);
  dp.message((ctx) => log.push(`outside got ${ctx.text}`));
  dp.include(menu, quiz);
  /** Sends texts, and gives what the last one caused. */
  const say = async (...texts: string[]) => {
    for (const text of texts) {
      log.length = 0;
      await dp.feedUpdate(bot, textUpdate(text));
    }
    return [...log];
  };
  return { dp, menu, quiz, log, say };
}

test("a scene's handlers come first for those inside it, and for nobody else", async () => {
  const { dp, log, say } = setUp();
  expect(await say("/menu", "quiz", "hi")).toEqual(["quiz got hi"]);
  await dp.feedUpdate(bot, textUpdate("hi", 2));
  expect(log.at(-1)).toBe("outside got hi");
});

test("what a scene has no handler for goes on to the others", async () => {
  expect(await setUp().say("/menu", "hi")).toEqual(["outside got hi"]);
});

test("a passed command gets by a catch-all, and exitScene runs the hooks before it clears", async () => {
  const storage = new MemoryStorage();
  const { say } = setUp(storage);
  expect(await say("/menu", "quiz", "next", "/other")).toEqual(["quiz got /other"]);
  expect(await say("/cancel")).toEqual(["leave quiz 2", 'exit quiz {"score":1}']);
  expect(storage.size).toBe(0);
  expect(await say("/cancel")).toEqual([]);
});

test("back retraces goto with its arguments, and retake adds no history", async () => {
  const { say } = setUp();
  expect(await say("/menu", "quiz")).toEqual(["leave menu", "enter quiz 1"]);
  expect(await say("next", "again")).toEqual(["leave quiz 2", "enter quiz 2"]);
  expect(await say("back")).toEqual(["leave quiz 2", "enter quiz 1"]);
  expect(await say("back")).toEqual(["leave quiz 1", "enter menu"]);
  expect(await say("back")).toEqual(["back: false"]);
});

test("entering from outside leaves the current scene and forgets the history", async () => {
  const { say } = setUp();
  expect(await say("/menu", "quiz", "/menu")).toEqual(["leave quiz 1", "enter menu"]);
  expect(await say("back")).toEqual(["back: false"]);
});

test("the history keeps the last 32 places", async () => {
  const { say } = setUp();
  await say("/menu", "quiz", ...Array(40).fill("next"));
  expect(await say(...Array(32).fill("back"))).toEqual(["leave quiz 10", "enter quiz 9"]);
  expect(await say("back")).toEqual([]);
});

test("a scene, its arguments and its history survive a restart", async () => {
  const storage = new MemoryStorage();
  await setUp(storage).say("/menu", "quiz", "next");
  expect(await setUp(storage).say("back")).toEqual(["leave quiz 2", "enter quiz 1"]);
});

test("back passes over a scene that the bot no longer has", async () => {
  const storage = new MemoryStorage();
  await setUp(storage).say("/menu", "quiz");
  const quiz = new Scene("quiz");
  const results: boolean[] = [];
  quiz.message(async (ctx) => results.push(await ctx.scene.back()));
  await new Dispatcher({ storage }).include(quiz).feedUpdate(bot, textUpdate("back"));
  expect(results).toEqual([false]);
});

test("someone in a scene that the bot no longer has is not stuck", async () => {
  const storage = new MemoryStorage();
  await setUp(storage).say("/menu", "quiz");
  const dp = new Dispatcher({ storage });
  dp.message(anyState, exitScene);
  await dp.feedUpdate(bot, textUpdate("hi"));
  expect(storage.size).toBe(0);
});

describe("a declared move", () => {
  test("follows its handler", async () => {
    const { menu, quiz, log, say } = setUp();
    menu.message(F.text.eq("go"), after.goto(quiz, { n: 5 }), () => log.push("handler"));
    expect(await say("/menu", "go")).toEqual(["handler", "leave menu", "enter quiz 5"]);
  });

  test("may retake, go back or exit", async () => {
    const { menu, say } = setUp();
    menu.message(F.text.eq("retake"), after.retake(), () => {});
    menu.message(F.text.eq("deeper"), after.goto(menu), () => {});
    menu.message(F.text.eq("up"), after.back(), () => {});
    menu.message(F.text.eq("exit"), after.exit(), () => {});
    expect(await say("/menu", "retake")).toEqual(["leave menu", "enter menu"]);
    expect(await say("deeper", "up")).toEqual(["leave menu", "enter menu"]);
    expect(await say("up")).toEqual([]);
    expect(await say("exit")).toEqual(["leave menu"]);
    expect(await say("retake")).toEqual(["outside got retake"]);
  });

  test("is not made if the handler throws, skips or moves by itself", async () => {
    const { menu, quiz, say } = setUp();
    menu.message(F.text.eq("throw"), after.exit(), () => Promise.reject(new Error("broken")));
    menu.message(F.text.eq("skip"), after.exit(), (ctx) => ctx.skip());
    menu.message(F.text.eq("move"), after.exit(), (ctx) => ctx.scene.goto(quiz, { n: 2 }));
    await expect(say("/menu", "throw")).rejects.toThrow("broken");
    expect(await say("skip")).toEqual(["outside got skip"]);
    expect(await say("move")).toEqual(["leave menu", "enter quiz 2"]);
  });
});

test("every hook sees the dependencies and the values of middleware, the scene's own too", async () => {
  const seen: string[] = [];
  let runs = 0;
  const scene = new Scene<{ deps: { db: string; role: string } }>("shop").use((_, next) =>
    next({ basket: `basket ${++runs}` }),
  );
  scene.onEnter((ctx) => seen.push(`enter ${ctx.db} ${ctx.role} ${ctx.basket}`));
  scene.onLeave((ctx) => seen.push(`leave ${ctx.db} ${ctx.role} ${ctx.basket}`));
  scene.onExit((ctx) => seen.push(`exit ${ctx.db} ${ctx.role} ${ctx.basket}`));
  scene.message(F.text.eq("again"), (ctx) => ctx.scene.retake());
  const dp = new Dispatcher({ deps: { db: "db" } }).use((_, next) => next({ role: "admin" }));
  dp.include(scene);
  dp.message(command("shop"), scene.enter);
  dp.message(command("cancel"), exitScene);
  for (const text of ["outside", "/shop", "again", "/cancel"])
    await dp.feedUpdate(bot, textUpdate(text));
  expect(seen).toEqual([
    "enter db admin basket 1",
    "leave db admin basket 2",
    "enter db admin basket 2",
    "leave db admin basket 4",
    "exit db admin basket 4",
  ]);
});

test("a scene's own filter keeps people from entering", async () => {
  const admin = new Scene("admin").filter((ctx) => ctx.userId === 1);
  const dp = new Dispatcher().include(admin);
  const entered: boolean[] = [];
  dp.message(async (ctx) => entered.push(await admin.enter(ctx)));
  await dp.feedUpdate(bot, textUpdate("hi", 2));
  await dp.feedUpdate(bot, textUpdate("hi", 1));
  expect(entered).toEqual([false, true]);
  expect(await (await dp.stateOf(bot, { chatId: 2 })).get()).toBeUndefined();
});

test("an enter hook may move on at once, which cancels the hooks after it", async () => {
  const { menu, quiz, log, say } = setUp();
  menu.onEnter((ctx) => ctx.scene.goto(quiz, { n: 7 })).onEnter(() => log.push("never"));
  expect(await say("/menu")).toEqual(["enter menu", "leave menu", "enter quiz 7"]);
});

test("misuse is refused with what to do", async () => {
  const attempt = (prepare: (parts: ReturnType<typeof setUp>) => unknown, text = "go") => {
    const parts = setUp();
    prepare(parts);
    return parts.say("/menu", text);
  };
  await expect(attempt(({ menu }) => menu.message(new Scene("lost").enter))).rejects.toThrow(
    /dp\.include/,
  );
  await expect(attempt(({ dp }) => dp.include(new Scene("menu")))).rejects.toThrow(
    /Two scenes are named "menu"/,
  );
  await expect(attempt(({ menu }) => menu.onEnter((ctx) => ctx.scene.retake()))).rejects.toThrow(
    /100 times/,
  );
  await expect(attempt(({ menu }) => menu.onLeave(exitScene), "quiz")).rejects.toThrow(
    /cannot move/,
  );
  await expect(
    attempt(({ menu, quiz }) => menu.message((ctx) => ctx.scene.goto(quiz, { n: NaN }))),
  ).rejects.toThrow(/args\.n is NaN/);
  expect(() => new Scene("a:b")).toThrow(/cannot be named/);
});

test("arguments, data, dependencies and the platform's ctx are typed", () => {
  const quiz = new Scene<{ args: { n: number }; data: { score: number }; deps: { db: Date } }>("q");
  const plain = new neutral.Scene("plain");
  quiz.message(async (ctx) => {
    expectTypeOf(ctx.event).toEqualTypeOf<Message>();
    expectTypeOf(ctx.scene.args).toEqualTypeOf<{ n: number }>();
    expectTypeOf((await ctx.state.getData()).score).toEqualTypeOf<number | undefined>();
    await ctx.scene.goto(plain);
    // @ts-expect-error its arguments are missing
    await ctx.scene.goto(quiz);
    // @ts-expect-error n is a number
    await ctx.scene.goto(quiz, { n: "1" });
  });
  quiz.onEnter((ctx) => expectTypeOf(ctx.db).toEqualTypeOf<Date>());
  const dp = new Dispatcher({ deps: { db: new Date() } }).include(quiz, plain);
  dp.message(plain.enter);
  // @ts-expect-error with arguments to give, it is no handler
  dp.message(quiz.enter);
  // @ts-expect-error outside a scene
  dp.message(after.exit(), () => {});
  // @ts-expect-error this dispatcher has no db
  new Dispatcher().include(quiz);
  // @ts-expect-error nor has its ctx
  new Dispatcher().message((ctx) => quiz.enter(ctx, { n: 1 }));
});

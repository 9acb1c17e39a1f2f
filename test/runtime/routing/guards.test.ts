import * as neutral from "botwire";
import {
  anyState,
  Dispatcher,
  exitScene,
  flags,
  Router,
  Scene,
  stateHooks,
  throttle,
  withChatAction,
  type ChatAction,
  type Context,
} from "botwire/telegram";
import type { MessagesSetActivityParams } from "botwire/vk";
import type * as vkteams from "botwire/vkteams";
import { expect, expectTypeOf, test } from "vitest";
import type { ChatActionName } from "../../../src/runtime/routing/flags.js";
import { startUpdateServer, until } from "../../support/update-server.js";
import { textUpdate, user } from "../../support/updates.js";

test("a state's guard can stop a handler, and finally runs after a failure", async () => {
  const { bot } = await startUpdateServer();
  const seen: unknown[] = [];
  const error = new Error("planned");
  const dp = new Dispatcher();
  dp.useInner(
    stateHooks(anyState, {
      guard: (ctx) => ctx.text !== "stop",
      before: () => false,
      after: () => seen.push("after"),
      finally: (_, thrown) => seen.push(thrown ?? "ended"),
    }),
  );
  dp.message((ctx) => (ctx.text === "fail" ? Promise.reject(error) : seen.push(ctx.text)));
  await (await dp.stateOf(bot, { userId: 1 })).set("a:b");
  for (const text of ["stop", "go"]) await dp.feedUpdate(bot, textUpdate(text));
  await expect(dp.feedUpdate(bot, textUpdate("fail"))).rejects.toBe(error);
  expect(seen).toEqual(["go", "after", "ended", error]);
});

test.each([
  ["user", [1, 2]],
  ["userInChat", [1, 2, 3]],
  ["chat", [1, 3]],
  [(): string => "all", [1]],
  [(): undefined => undefined, [1, 2, 3, 4]],
] as const)("throttle by %s passes %j, and reports each of the others", async (key, expected) => {
  const { bot } = await startUpdateServer();
  const [passed, dropped] = [[] as number[], [] as number[]];
  const dp = new Dispatcher();
  dp.use(throttle({ key, perMs: 600_000, onDropped: (ctx) => dropped.push(Number(ctx.text)) }));
  dp.message((ctx) => passed.push(Number(ctx.text)));
  for (const [n, chat, id] of [
    [1, -1, 7],
    [2, -1, 8],
    [3, -2, 7],
    [4, -1, 7],
  ]) {
    await dp.feedUpdate(bot, textUpdate(`${n}`, chat, { from: user(id!) }));
  }
  expect(passed).toEqual(expected);
  expect(dropped).toEqual([1, 2, 3, 4].filter((n) => !passed.includes(n)));
});

test("an action in a forum's General topic names it, and a send does not", async () => {
  const { bot, paramsOf } = await startUpdateServer();
  const dp = new Dispatcher();
  dp.message(async (ctx) => {
    await ctx.answerChatAction("typing");
    await withChatAction(ctx, "typing", () => ctx.answer("hi"));
  });
  const chat = { id: -1, type: "supergroup", is_forum: true };
  await dp.feedUpdate(bot, textUpdate("a", -1, { chat, message_thread_id: 77 }));
  const action = { chat_id: -1, action: "typing", message_thread_id: 1 };
  await until(() => expect(paramsOf("sendChatAction")).toEqual([action, action]));
  expect(paramsOf("sendMessage")).toEqual([{ chat_id: -1, text: "hi" }]);
});

test("a scene refuses a state that has no update", async () => {
  const { bot } = await startUpdateServer();
  const scene = new Scene("a");
  const state = await new Dispatcher().include(scene).stateOf(bot, { userId: 1 });
  // @ts-expect-error Its hooks need a ctx.
  await expect(scene.enter({ state })).rejects.toThrow("ctx of a handler");
  // @ts-expect-error So do these.
  await expect(exitScene({ state })).rejects.toThrow("ctx of a handler");
});

test("a dependency or middleware value named platform wins", async () => {
  const { bot } = await startUpdateServer();
  const seen: number[] = [];
  const needing = new neutral.Router<{ platform: number }>().use(throttle());
  needing.message((ctx) => (seen.push(ctx.platform), ctx.skip()));
  const adding = new neutral.Router().use((_, next) => next({ platform: 2 }));
  adding.message((ctx) => {
    expectTypeOf(ctx.platform).toEqualTypeOf<number>();
    seen.push(ctx.platform);
  });
  const dp: Dispatcher = new Dispatcher({ deps: { platform: 1 } }).include(needing, adding);
  await dp.feedUpdate(bot, textUpdate("a"));
  expect(seen).toEqual([1, 2]);
});

test("types take a plain Dispatcher annotation, and no misspelt action", () => {
  const dp: Dispatcher = new Dispatcher({ deps: { db: new Map() } });
  // @ts-expect-error It has no such dependency.
  const wrong: Dispatcher<{ db: string }> = new Dispatcher({ deps: { other: 1 } });
  // @ts-expect-error No platform has it.
  flags({ chatAction: "typng" });
  flags({ chatAction: dp === wrong ? "typing" : undefined, admin: true });
  flags({ chatAction: String("typing") });
  flags({ chatAction: false });
  flags({} as neutral.Flags);
  type Generated = ChatAction | vkteams.ChatAction | NonNullable<MessagesSetActivityParams["type"]>;
  expectTypeOf<ChatActionName>().toEqualTypeOf<Generated>();
  expectTypeOf<Context>().toExtend<Omit<neutral.Context, "answer">>();
});

test("a router that comes twice is refused at once, however the tree has grown", () => {
  const [shared, branch, late] = [new Router(), new Router(), new Router()];
  new Dispatcher().include(shared);
  const dp = new Dispatcher().include(branch, shared);
  expect(() => dp.include(shared)).toThrow("twice");
  branch.include(late);
  expect(() => dp.include(late)).toThrow("twice");
  expect(() => dp.include(new Router().include(shared))).toThrow("twice");
  expect(() => late.include(branch)).toThrow("cycle");
});

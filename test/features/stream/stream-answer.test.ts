import { Buttons, command, immediate, Router } from "botwire";
import { streamAnswer, type StreamOptions, type StreamResult } from "botwire/stream";
import * as telegram from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import type { TestBot } from "botwire/testing";
import * as vk from "botwire/vk";
import { testBot as vkBot } from "botwire/vk/testing";
import * as vkteams from "botwire/vkteams";
import { testBot as vkTeamsBot } from "botwire/vkteams/testing";
import { describe, expect, expectTypeOf, onTestFinished, test } from "vitest";
import { answersIn, fakeModel, pieces } from "./support.js";

type Source = Parameters<typeof streamAnswer>[1];
const NOW = { wait: false };
const KITS = {
  Telegram: (router: Router, options: object) =>
    testBot(new telegram.Dispatcher().include(router), options),
  VK: (router: Router, options: object) => vkBot(new vk.Dispatcher().include(router), options),
  "VK Teams": (router: Router, options: object) =>
    vkTeamsBot(new vkteams.Dispatcher().include(router), options),
};

interface Setup extends StreamOptions<unknown, never> {
  platform?: keyof typeof KITS;
  transport?: string;
  source?: Source;
  routes?: (router: Router) => void;
}

/** A bot with no handler but the one that streams. */
async function start({ platform = "Telegram", transport, source, routes, ...options }: Setup = {}) {
  const model = fakeModel();
  const outcomes: (StreamResult | Error)[] = [];
  const router = new Router();
  routes?.(router);
  router.message(async (ctx) => {
    const streamed = streamAnswer(ctx, source ?? model.source, { intervalMs: 10, ...options });
    outcomes.push(await streamed.catch((error: Error) => error));
  });
  const t = (await KITS[platform](router, { transport })) as unknown as TestBot;
  onTestFinished(() => t.close());
  const [ann, bob] = [t.user("Ann"), t.user("Bob")];
  const group = t.group("Team", { members: [ann, bob] });
  return { t, model, outcomes, ann, annInGroup: ann.in(group), bobInGroup: bob.in(group) };
}

describe("in a private Telegram chat", () => {
  test("thinks, grows as a draft in the topic, and ends as one message", async () => {
    const { t, model, outcomes, ann } = await start();
    await ann.send("Hi", { ...NOW, topicId: 7 });
    expect(await ann.waitForDraft(/^$/)).toMatchObject({ canStop: true, topicId: 7 });
    model.write("Hello, **An");
    expect((await ann.waitForDraft("Hello, An")).entities).toMatchObject([{ type: "bold" }]);
    model.write("n**! 2 *");
    model.end();
    await t.settle();
    expect(answersIn(ann)).toEqual(["Hello, Ann! 2 *"]);
    expect(ann.draft).toBeUndefined();
    expect(model.signal?.aborted).toBe(false);
    expect(outcomes).toMatchObject([
      { text: "Hello, **Ann**! 2 *", stopped: false, messages: [{ message_thread_id: 7 }] },
    ]);
  });

  test.each(["in-process", "polling", "webhook"])("Stop works %s", async (transport) => {
    const { model, outcomes, ann } = await start({ transport });
    await ann.send("Hi", NOW);
    model.write("So **far");
    await ann.waitForDraft("So far");
    await ann.pressStop();
    expect(answersIn(ann)).toEqual(["So far"]);
    expect([model.signal?.aborted, model.isCancelled]).toEqual([true, true]);
    expect(outcomes).toMatchObject([{ text: "So **far", stopped: true }]);
  });

  test("edits when asked to, or when drafts are refused", async () => {
    for (const edits of [true, false]) {
      const { t, model, ann } = await start({ edits });
      t.inject("sendMessageDraft", { type: "error", code: 400, description: "Bad Request: no" });
      await ann.send("Hi", NOW);
      model.write("One");
      await ann.waitFor({ text: "One", buttons: [["Stop"]] });
      await ann.pressStop();
      expect(t.callsOf("sendMessageDraft")).toHaveLength(edits ? 0 : 1);
    }
  });

  test.each([false, true])("streams rich messages, with edits: %s", async (edits) => {
    const { t, model, outcomes, ann } = await start({ rich: true, edits });
    await ann.send("Hi", NOW);
    model.write("# Tea");
    await (edits ? ann.waitFor("Tea") : ann.waitForDraft("Tea"));
    model.write("\n\n|a|\n|-|\n|<tg-button>|");
    model.end();
    await t.settle();
    expect(t.callsOf("sendRichMessageDraft")).toHaveLength(edits ? 0 : 1);
    const table = { type: "table", cells: [[{ text: ["a"] }], [{ text: ["<tg-button>"] }]] };
    const blocks = [{ type: "heading", size: 1, text: ["Tea"] }, table];
    expect(outcomes).toMatchObject([{ messages: [{ rich_message: { blocks } }] }]);
  });
});

describe.each([
  ["Telegram", "polling"],
  ["Telegram", "webhook"],
  ["VK", "polling"],
  ["VK", "webhook"],
  ["VK Teams", "polling"],
] as const)("in a group on %s, by %s", (platform, transport) => {
  test("types, sends and edits, until the asker alone stops it", async () => {
    const keyboard = new Buttons().callback("Again", "again") as never;
    const { t, model, outcomes, annInGroup, bobInGroup } = await start({
      platform,
      transport,
      keyboard,
    });
    const last = (type: string) => t.world.history.findLast((change) => change.type === type);
    await annInGroup.send("Hi", NOW);
    await expect
      .poll(() => last("action"), { timeout: 20_000 })
      .toMatchObject({ action: "typing" });
    model.write("One");
    await annInGroup.waitFor({ text: "One", buttons: [["Stop"]] });
    await bobInGroup.pressStop(NOW);
    await expect
      .poll(() => last("toast"), { timeout: 20_000 })
      .toMatchObject({ toast: { text: "Only the person who asked can stop this answer." } });
    model.write(" two");
    await annInGroup.waitFor("One two");
    const { toast } = await annInGroup.pressStop();
    expect(toast?.text).toBe("");
    expect(answersIn(annInGroup)).toEqual(["One two [Again]"]);
    expect(outcomes).toMatchObject([{ text: "One two", stopped: true, messages: [{}] }]);
  });
});

describe.each(["Telegram", "VK", "VK Teams"] as const)("on %s", (platform) => {
  test("a long answer rolls over, and leaves no Stop button behind", async () => {
    const { t, model, annInGroup } = await start({ platform, stopLabel: "Стоп" });
    const [first, second] = ["a", "b"].map((letter) => `${letter} `.repeat(1500).trim());
    await annInGroup.send("Hi", NOW);
    model.write(first!);
    await annInGroup.waitFor(first!);
    model.write(`\n\n${second}`);
    await annInGroup.waitFor(second!);
    expect(answersIn(annInGroup)).toEqual([first, `${second} [Стоп]`]);
    model.end();
    await t.settle();
    expect(answersIn(annInGroup)).toEqual([first, second]);
  });

  test("an answer whose message was deleted is sent anew", async () => {
    const { t, model, annInGroup } = await start({ platform });
    await annInGroup.send("Hi", NOW);
    model.write("One");
    await annInGroup.delete(await annInGroup.waitFor("One"), NOW);
    model.write(" two");
    model.end();
    await t.settle();
    expect(answersIn(annInGroup)).toEqual(["One two"]);
  });

  test.each(["", " \n\u200b"])("the empty answer %j sends nothing", async (text) => {
    const { outcomes, ann } = await start({ platform, source: pieces(text) });
    expect((await ann.send("Hi")).messages).toEqual([]);
    expect(outcomes).toEqual([{ text, stopped: false, messages: [] }]);
  });
});

test.each([
  ["Telegram", new telegram.ReplyKeyboard().text("More")],
  ["VK", new vk.ReplyKeyboard().text("More")],
] as const)("a reply keyboard on %s replaces the edited message", async (platform, keyboard) => {
  const { t, model, ann } = await start({ platform, edits: true, keyboard: keyboard as never });
  await ann.send("Hi", NOW);
  model.write("One");
  await ann.waitFor("One");
  model.end();
  await t.settle();
  expect([answersIn(ann), ann.keyboard]).toEqual([["One"], [["More"]]]);
});

describe("the end of an answer", () => {
  test("ctx.interrupt() stops it, even if its source never gives way", async () => {
    async function* stubborn() {
      yield "So far";
      await new Promise(() => {});
    }
    const routes = (router: Router) =>
      router.message(command("stop"), immediate(), (ctx) => ctx.interrupt());
    const { outcomes, ann } = await start({ routes, source: stubborn });
    await ann.send("Hi", NOW);
    await ann.waitForDraft("So far");
    await ann.send("/stop");
    expect(answersIn(ann)).toEqual(["So far"]);
    expect(outcomes).toMatchObject([{ stopped: true }]);
  });

  test("the caller's signal stops it, and the source's own abort error is none", async () => {
    const controller = new AbortController();
    async function* source(signal: AbortSignal) {
      yield "So far";
      await new Promise((_, reject) => signal.addEventListener("abort", reject));
    }
    const { t, outcomes, ann } = await start({ source, signal: controller.signal });
    await ann.send("Hi", NOW);
    await ann.waitForDraft("So far");
    controller.abort();
    await t.settle();
    expect((await ann.send("Again")).calls).toEqual([]);
    expect(outcomes).toMatchObject([
      { text: "So far", stopped: true },
      { text: "", stopped: true },
    ]);
  });

  test("a source's error goes on, after what was written has been kept", async () => {
    const { t, model, outcomes, annInGroup } = await start();
    await annInGroup.send("Hi", NOW);
    model.write("So far");
    await annInGroup.waitFor("So far");
    model.fail(new Error("Overloaded"));
    await t.settle();
    expect([answersIn(annInGroup), outcomes]).toEqual([["So far"], [new Error("Overloaded")]]);
  });

  test("a failed preview is skipped, and a failed last edit is made again", async () => {
    const { t, model, annInGroup } = await start();
    await annInGroup.send("Hi", NOW);
    model.write("One");
    await annInGroup.waitFor("One");
    t.inject("editMessageText", { type: "server-error" });
    model.write(" two");
    await annInGroup.waitFor("One two");
    t.inject("editMessageText", { type: "server-error", executed: true });
    model.end();
    await t.settle();
    expect(answersIn(annInGroup)).toEqual(["One two"]);
    expect(t.callsOf("sendMessage")).toHaveLength(1);
  });

  test("refused styles are dropped, and any other refusal of the text rejects", async () => {
    const { t, outcomes, ann } = await start({ source: () => pieces("**a**") });
    const description = "Bad Request: ENTITIES_TOO_LONG";
    t.inject("sendMessage", { type: "error", code: 400, description });
    expect((await ann.send("Hi")).messages).toMatchObject([{ text: "a", entities: [] }]);
    t.inject("sendMessage", { type: "error", code: 403, description: "Forbidden: blocked" });
    await ann.send("Hi");
    expect(outcomes[1]).toBeInstanceOf(telegram.ForbiddenError);
  });

  test("a press of Stop for an answer that is gone is answered, and reaches no handler", async () => {
    const routes = (router: Router) => router.callbackQuery((ctx) => ctx.answer("Mine"));
    const { t, ann } = await start({ routes });
    const chat = { id: ann.id as number, type: "private" };
    await t.sendUpdate({ stopped_message_generation: { chat, draft_id: 1 } });
    const reply_markup = new telegram.InlineKeyboard().callback("Stop", "botwire:stop:1");
    await (t.bot as telegram.Bot).sendMessage({ chat_id: chat.id, text: "Half", reply_markup });
    expect(await ann.pressStop()).toMatchObject({ text: "", toast: { text: "" } });
  });
});

describe("sources", () => {
  async function run(answer: (ctx: telegram.Context<"message">) => Promise<unknown>) {
    const dp = new telegram.Dispatcher();
    dp.message(async (ctx) => void (await answer(ctx)));
    const t = await testBot(dp);
    onTestFinished(() => t.close());
    return (await t.user("Ann").send("Hi")).text;
  }
  async function* chunks() {
    yield* [{ delta: "a" }, { delta: null }, { delta: "b" }];
  }

  test("objects are read by textOf, from a function that may be async", async () => {
    const text = await run(async (ctx) => {
      const result = await streamAnswer(ctx, async () => chunks(), {
        textOf: (chunk) => chunk.delta,
        keyboard: new telegram.InlineKeyboard().callback("A", "a"),
      });
      expectTypeOf(result.messages[0]!.message_id).toEqualTypeOf<number>();
    });
    expect(text).toBe("ab");
  });

  test("bytes are UTF-8, wherever they are cut", async () => {
    async function* bytes() {
      for (const byte of new TextEncoder().encode("я😀")) yield Uint8Array.of(byte);
    }
    expect(await run((ctx) => streamAnswer(ctx, bytes()))).toBe("я😀");
    expect(await run((ctx) => streamAnswer(ctx, new Response("body").body!))).toBe("body");
  });

  test("a mistake gets an error that says what to do", async () => {
    // @ts-expect-error These pieces need textOf.
    await expect(run((ctx) => streamAnswer(ctx, chunks()))).rejects.toThrow("{ textOf:");
    await expect(run((ctx) => streamAnswer(ctx, "text" as never))).rejects.toThrow("got string");
    const tooLong = pieces(" ".repeat(1_000_001), 100_000);
    await expect(run((ctx) => streamAnswer(ctx, tooLong))).rejects.toThrow("over 1000000");
    await expect(streamAnswer({} as telegram.Context, pieces(""))).rejects.toThrow("ctx of a");
  });
});

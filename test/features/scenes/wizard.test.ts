import { readFileSync } from "node:fs";
import * as neutral from "botwire";
import { bold, command, Dispatcher, MemoryStorage, Scene, SendMessage } from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import { describe, expect, expectTypeOf, test } from "vitest";

function signUp() {
  const wizard = new Scene("signup")
    .ask("name", "Your name?")
    .ask("age", async (ctx) => `How old are you, ${(await ctx.state.getData()).name}?`, {
      read: (ctx) => Number(ctx.text) || undefined,
      retry: "A number, please.",
    })
    .choose("drink", bold("Tea or coffee?"), { tea: "Tea", coffee: "Coffee" })
    .done((ctx, answers) => {
      expectTypeOf(answers).toEqualTypeOf<{ name: string; age: number; drink: "tea" | "coffee" }>();
      expectTypeOf(ctx.answerDocument).toBeFunction();
      return ctx.answer(JSON.stringify(answers));
    });
  wizard.onEnter((ctx) => new SendMessage({ chat_id: ctx.chatId!, text: "Welcome!" }));
  wizard.message(command("back"), (ctx) => ctx.scene.back());
  wizard.message(command("restart"), (ctx) => ctx.scene.retake());
  const dp = new Dispatcher().include(wizard);
  dp.message(command("signup"), wizard.enter);
  dp.message((ctx) => ctx.answer("outside"));
  return dp;
}

/** Sends the texts to a new start of the same bot, and gives its reply to each. */
async function talk(dp: Dispatcher, ...texts: string[]) {
  const replies: string[] = [];
  await testBot(dp, { token: "42:wizard" }, async (t) => {
    const ann = t.user("Ann", { id: 1 });
    for (const text of texts) replies.push((await ann.send(text)).text);
  });
  return replies;
}

test("asks in order, asks again after a refused answer, and ends", () =>
  testBot(signUp(), async (t) => {
    const ann = t.user("Ann");
    expect((await ann.send("/signup")).text).toBe("Welcome!\nYour name?");
    expect((await ann.sendFile({ name: "me.jpg", content: "x" })).text).toBe("Your name?");
    expect((await ann.send("Ann")).text).toBe("How old are you, Ann?");
    expect((await ann.send("old")).text).toBe("A number, please.");
    expect((await ann.send("30")).text).toBe("Tea or coffee?");
    expect((await ann.send("water")).text).toBe("Tea or coffee?");
    const { text, toast } = await ann.press("Tea");
    expect(text).toBe('{"name":"Ann","age":30,"drink":"tea"}');
    expect(toast).toBeDefined();
    expect((await ann.send("hi")).text).toBe("outside");
  }));

test("takes no command for an answer, but does take a path", async () => {
  const [, ...replies] = await talk(signUp(), "/signup", "/help", "/help me", "/home/ann");
  expect(replies).toEqual(["outside", "outside", "How old are you, /home/ann?"]);
});

test("goes back a question, starts over, and ignores the buttons of another question", () =>
  testBot(signUp(), async (t) => {
    const ann = t.user("Ann");
    for (const text of ["/signup", "Ann", "30"]) await ann.send(text);
    expect((await ann.send("/back")).text).toBe("How old are you, Ann?");
    expect((await ann.press("Tea")).text).toBe("");
    expect((await ann.send("/back")).text).toBe("Your name?");
    expect((await ann.send("Anna")).text).toBe("How old are you, Anna?");
    expect((await ann.send("/restart")).text).toBe("Welcome!\nYour name?");
    expect((await ann.send("/back")).text).toBe("");
  }));

test("keeps two people in one group apart", () =>
  testBot(signUp(), async (t) => {
    const people = [t.user("Ann"), t.user("Bob")];
    const group = t.group("Club", { members: people });
    const [ann, bob] = people.map((user) => user.in(group));
    await ann!.send("/signup");
    expect((await bob!.send("Bob")).text).toBe("outside");
    expect((await ann!.send("Ann")).text).toBe("How old are you, Ann?");
  }));

test("asks every question again when its end leads back to its start", async () => {
  const item = new neutral.Scene("item");
  item
    .ask("name", "Name?")
    .ask("price", "Price?")
    .done(async (ctx, { name, price }) => {
      await ctx.answer(`${name} ${price}`);
      await ctx.scene.goto(item);
    });
  const dp = new Dispatcher().include(item);
  dp.message(item.enter);
  expect(await talk(dp, "go", "mug", "5", "cup", "7")).toEqual([
    "Name?",
    "Price?",
    "mug 5\nName?",
    "Price?",
    "cup 7\nName?",
  ]);
});

test("keeps the answers when its last handler fails", async () => {
  let isDown = true;
  const wizard = new Scene("save")
    .ask("a", "A?")
    .ask("b", "B?")
    .done((ctx, { a, b }) => (isDown ? Promise.reject(new Error("down")) : ctx.answer(a + b)));
  const dp = new Dispatcher().include(wizard);
  dp.message(wizard.enter);
  dp.error(() => void (isDown = false));
  expect(await talk(dp, "go", "1", "2", "3")).toEqual(["A?", "B?", "", "13"]);
});

describe("after a deploy", () => {
  function asking(storage: neutral.Storage, [first, ...others]: string) {
    const builder = new Scene("order").ask(first!, `${first}?`);
    for (const field of others) builder.ask(field, `${field}?`);
    const wizard = builder.done((ctx, answers) =>
      ctx.answer(Object.entries(answers).flat().join("")),
    );
    const dp = new Dispatcher({ storage }).include(wizard);
    dp.message(wizard.enter);
    return dp;
  }

  test("asks the new questions at the end, and no old one twice", async () => {
    const storage = new MemoryStorage();
    await talk(asking(storage, "ad"), "go", "1");
    expect(await talk(asking(storage, "abcd"), "4", "2", "3")).toEqual(["b?", "c?", "a1b2c3d4"]);
  });

  test("does not take the old first answer for a new first question", async () => {
    const storage = new MemoryStorage();
    await talk(asking(storage, "b"), "go");
    expect(await talk(asking(storage, "ab"), "2", "1")).toEqual(["a?", "a1b2"]);
  });

  test("starts over if the open question is gone", async () => {
    const storage = new MemoryStorage();
    await talk(asking(storage, "abc"), "go", "1");
    expect(await talk(asking(storage, "ac"), "2", "1", "3")).toEqual(["a?", "c?", "a1c3"]);
  });

  test("reads a place stored in format 1", async () => {
    const record = readFileSync(new URL("fixtures/wizard-format-1.json", import.meta.url), "utf8");
    const storage = new MemoryStorage();
    storage.set("telegram:42:c1:u1", record);
    expect(await talk(asking(storage, "abc"), "2")).toEqual(["a1b2c3"]);
  });
});

test("refuses a repeated field, an empty choice and a second wizard", () => {
  expect(() => new Scene("s").ask("a", "?").ask("a", "?")).toThrow(/asks for "a" twice/);
  expect(() => new Scene("s").choose("a", "?", {})).toThrow(/no choices/);
  const wizard = new Scene("s").ask("a", "?").done(() => {});
  expect(() => wizard.ask("b", "?").done(() => {})).toThrow(/a wizard already/);
});

import {
  album,
  ApiError,
  command,
  Dispatcher,
  F,
  InlineKeyboard,
  InputFile,
  states,
} from "botwire/telegram";
import { startEmulator, testBot } from "botwire/telegram/testing";
import type { CallRecord, TestBot } from "botwire/testing";
import { describe, expect, expectTypeOf, onTestFinished, test, vi } from "vitest";

const Order = states("order", ["name", "drink"]);

function cafe() {
  const dp = new Dispatcher();
  dp.message(command("start"), async (ctx) => {
    await ctx.state.set(Order.name);
    await ctx.answer("Your name?");
  });
  dp.message(Order.name, F.text, async (ctx) => {
    await ctx.state.updateData({ name: ctx.event.text });
    await ctx.state.set(Order.drink);
    const row = ["Tea", "Coffee"].map((text) => ({ text, callback_data: text }));
    await ctx.answer("Tea or coffee?", { reply_markup: { inline_keyboard: [row] } });
  });
  dp.callbackQuery(Order.drink, async (ctx) => {
    await ctx.answerCallbackQuery({ text: "Noted" });
    await ctx.editText(`${ctx.data} it is`);
    await ctx.answerDocument(InputFile.fromBytes(`1 x ${ctx.data}`, "receipt.txt"));
  });
  dp.message(command("boom"), () => {
    throw new SyntaxError("the kitchen is on fire");
  });
  return dp;
}

function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

const failureOf = (run: Promise<unknown>) =>
  run.then(
    () => new Error("it did not fail"),
    (error: Error) => error,
  );

describe.each(["in-process", "polling", "webhook"] as const)("over %s", (transport) => {
  test("a dialog reads as a conversation", () =>
    testBot(cafe(), { transport }, async (t) => {
      const ann = t.user("Ann");
      expect((await ann.send("/start")).text).toBe("Your name?");
      await ann.send("Annie");
      ann.sees({ text: "Tea or coffee?", buttons: [["Tea", "Coffee"]] });
      const state = await t.stateOf(ann);
      expect(await state.getData()).toEqual({ name: "Annie" });

      const turn = await ann.press("Tea");
      expect(turn.toast?.text).toBe("Noted");
      expect(turn.edits).toMatchObject([{ text: "Tea it is", buttons: [] }]);
      expect(turn.calls.map(({ method }) => method)).toEqual([
        "answerCallbackQuery",
        "editMessageText",
        "sendDocument",
      ]);
      const [receipt] = ann.sees({ file: "receipt.txt" }).files;
      expect(new TextDecoder().decode(receipt?.bytes)).toBe("1 x Tea");
    }));

  test("an action waits for a slow handler, and for calls that it did not await", async () => {
    const entered = gate();
    const held = gate();
    const dp = new Dispatcher();
    dp.message(async (ctx) => {
      entered.open();
      await held.opened;
      void ctx.answer("late");
    });
    await testBot(dp, { transport }, async (t) => {
      t.inject("sendMessage", { type: "delay", durationMs: 20 });
      const turn = t.user("Ann").send("hi");
      await entered.opened;
      held.open();
      expect((await turn).text).toBe("late");
    });
  });

  test("a handler's error fails the action, keeps its class and carries the transcript", async () => {
    const error = await failureOf(
      testBot(cafe(), { transport }, async (t) => {
        await t.user("Ann").send("/start");
        await t.user("Ann").send("Annie");
        await t.user("Ann").send("/boom");
      }),
    );
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error.message).toBe(
      [
        "the kitchen is on fire",
        "",
        "Transcript:",
        "Ann: /start",
        "bot: Your name?",
        "Ann: Annie",
        "bot: Tea or coffee?",
        "    [Tea] [Coffee]",
        "Ann: /boom",
      ].join("\n"),
    );
    expect(error.stack).toContain("Ann: /boom");
  });

  test("an error that the bot's own error handler takes fails nothing", () => {
    const dp = cafe();
    dp.error((ctx) => ctx.bot.sendMessage({ chat_id: ctx.chatId ?? 0, text: "Sorry" }));
    return testBot(dp, { transport }, async (t) => {
      expect((await t.user("Ann").send("/boom")).text).toBe("Sorry");
    });
  });

  test("tests that share a dispatcher do not share state", async () => {
    const dp = cafe();
    await testBot(dp, { transport }, (t) => t.user("Ann").send("/start"));
    await testBot(dp, { transport }, async (t) => {
      expect((await t.user("Ann").send("Annie")).messages).toEqual([]);
      expect((await t.user("Ann").send("/start")).text).toBe("Your name?");
    });
  });

  test("a test gives dependencies of its own", () => {
    const dp = new Dispatcher({ deps: { greeting: "real" } });
    dp.message((ctx) => ctx.answer(ctx.greeting));
    return testBot(dp, { transport, deps: { greeting: "fake" } }, async (t) => {
      expect((await t.user("Ann").send("hi")).text).toBe("fake");
    });
  });

  test("an album that the dispatcher collects is one turn", () => {
    const dp = new Dispatcher({ albums: { quietMs: 150 } });
    dp.message(album(), (ctx) => ctx.answer(`got ${ctx.album.length}`));
    return testBot(dp, { transport }, async (t) => {
      const photos = ["a.png", "b.png"].map((name) => ({ name, content: "pixels" }));
      const { messages } = await t.user("Ann").sendFile(photos);
      // On a busy machine, a webhook's second photo may come after the quiet period.
      const counts = messages.map(({ text }) => Number(text.slice("got ".length)));
      expect(transport === "webhook" ? [[2], [1, 1]] : [[2]]).toContainEqual(counts);
    });
  });

  test("a hang is reported while its handler still runs", async () => {
    const held = gate();
    onTestFinished(held.open);
    const dp = new Dispatcher({ shutdownTimeoutMs: Infinity });
    dp.message(() => held.opened);
    const run = testBot(dp, { transport, timeoutMs: 200 }, (t) => t.user("Ann").send("hi"));
    await expect(run).rejects.toThrow(/had not finished after 200 ms[^]*Ann: hi/);
  });

  test("a call that hangs is cut off when the test ends, so the dispatcher can stop", async () => {
    const dp = new Dispatcher({ shutdownTimeoutMs: Infinity });
    const failed = gate();
    dp.message((ctx) => ctx.answer("Hello").catch(failed.open));
    const run = testBot(dp, { transport, timeoutMs: 500 }, (t) => {
      t.inject("sendMessage", { type: "hang" });
      return t.user("Ann").send("hi");
    });
    await expect(run).rejects.toThrow("had not finished after 500 ms");
    await failed.opened;
    await dp.stop();
    await testBot(dp, { transport }, async (t) => {
      expect((await t.user("Ann").send("hi")).text).toBe("Hello");
    });
  }, 10_000);

  test("users act at the same time, each with a turn of their own", () =>
    testBot(cafe(), { transport }, async (t) => {
      const users = ["Ann", "Bob", "Eve"].map((name) => t.user(name));
      const turns = await Promise.all(users.map((user) => user.send("/start")));
      expect(turns.map(({ text }) => text)).toEqual(Array(3).fill("Your name?"));
      for (const user of users) user.sees("Your name?");
    }));
});

describe("failures", () => {
  test("a runner's own assertion gets the transcript once, and keeps its diff", async () => {
    const error = await failureOf(
      testBot(cafe(), async (t) => {
        expect((await t.user("Ann").send("/start")).text).toBe("Who?");
      }),
    );
    expect(error).toMatchObject({ actual: "Your name?", expected: "Who?" });
    expect(error.message.split("Transcript:")).toHaveLength(2);
    expect(error.message).toContain("bot: Your name?");
  });

  test("sees looks only at what came after the last action", () =>
    testBot(cafe(), async (t) => {
      const ann = t.user("Ann");
      await ann.send("/start");
      await ann.send("Annie");
      expect(() => ann.sees("Your name?")).toThrow(/Ann did not get "Your name\?"[^]*Transcript/);
      expect(() => ann.sees("Annie")).toThrow("did not get");
      expect(() => ann.sees("Tea")).toThrow("did not get");
      expect(() => ann.sees({ buttons: [["Tea"]] })).toThrow("did not get");
      expect(() => t.user("Bob").sees(/Tea/)).toThrow("Bob did not get");
      // @ts-expect-error a misspelt field would match anything
      expect(() => ann.sees({ txt: "x" })).toThrow("Give text, buttons or file");
    }));

  test("a missing button is reported with the ones that are there", () =>
    testBot(cafe(), async (t) => {
      const ann = t.user("Ann");
      await ann.send("/start");
      await ann.send("Annie");
      await expect(ann.press("Juice")).rejects.toThrow(
        'Ann sees no button "Juice". The buttons are: [Tea] [Coffee]',
      );
    }));

  test("a refused call fails the test as an ApiError, and shows in the transcript", async () => {
    const dp = new Dispatcher();
    dp.message((ctx) => ctx.answer("1.5", { parse_mode: "MarkdownV2" }));
    const error = await failureOf(testBot(dp, (t) => t.user("Ann").send("hi")));
    expect(error).toBeInstanceOf(ApiError);
    expect(error.message).toContain("! sendMessage failed: 400 Bad Request: can't parse entities");
  });

  test("an error after an action that did not wait still fails the test", async () => {
    const run = testBot(cafe(), (t) => t.user("Ann").send("/boom", { wait: false }));
    await expect(run).rejects.toThrow("the kitchen is on fire");
  });

  test("something thrown that is no Error gets the transcript too", async () => {
    const run = testBot(cafe(), () => Promise.reject("just text"));
    await expect(run).rejects.toThrow("just text\n\nTranscript:\n(empty)");
  });

  test("a handler that never ends fails the action at the timeout", async () => {
    const held = gate();
    const dp = new Dispatcher();
    dp.message(() => held.opened);
    const run = testBot(dp, { timeoutMs: 50 }, (t) => t.user("Ann").send("hi"));
    await expect(run).rejects.toThrow("had not finished after 50 ms: a handler is still running");
    held.open();
  });

  test("a handler that hangs in one test does not fail the next", async () => {
    const held = gate();
    onTestFinished(held.open);
    const dp = cafe();
    dp.message(command("hang"), () => held.opened);
    const run = testBot(dp, { timeoutMs: 50 }, (t) => t.user("Ann").send("/hang"));
    await expect(run).rejects.toThrow("had not finished");
    await testBot(dp, async (t) => {
      expect((await t.user("Ann").send("/start")).text).toBe("Your name?");
    });
  });

  test("a fault passes over a call for which `when` gives nothing", () =>
    testBot(cafe(), async (t) => {
      const when = ({ params }: CallRecord) => params.disable_notification as boolean;
      t.inject("sendMessage", { type: "error", description: "no", when });
      expect((await t.user("Ann").send("/start")).text).toBe("Your name?");
    }));

  test("a user cannot do what no app allows", () =>
    testBot(cafe(), async (t) => {
      const ann = t.user("Ann");
      const team = t.group("Team");
      await expect(ann.send(" ")).rejects.toThrow("cannot send an empty message");
      await expect(ann.in(team).send("hi")).rejects.toThrow('Ann is not in "Team"');
      await expect(ann.unblock()).rejects.toThrow("has not blocked");
      const { messages } = await ann.send("/start");
      await expect(ann.edit("x", { message: messages[0]! })).rejects.toThrow("cannot edit");
      await expect(ann.edit(" ")).rejects.toThrow("cannot leave a message empty");
      await expect(ann.sendFile("cat.png" as never)).rejects.toThrow("{ name, content }");
      const news = t.group("News", { type: "channel", members: [t.user("Bob"), ann] });
      await expect(ann.in(news).send("hi")).rejects.toThrow("Only administrators");
      await ann.block();
      await expect(ann.send("hi")).rejects.toThrow("must unblock");
      expect(() => t.user("Ann", { languageCode: "ru" })).toThrow("exists already");
    }));

  test("misuse of the kit is explained", async () => {
    await expect(testBot({} as never)).rejects.toThrow("testBot takes a Dispatcher");
    await expect(testBot(cafe(), { transport: "mail" as never })).rejects.toThrow(
      '"mail" is not a transport',
    );
  });
});

describe("in process", () => {
  test("a press on the reply keyboard reaches a bot in privacy mode", () => {
    const dp = new Dispatcher();
    dp.message(command("vote"), (ctx) =>
      ctx.answer("?", { reply_markup: { keyboard: [["Yes"]] } }),
    );
    dp.message(F.text, (ctx) => ctx.answer(`Got ${ctx.event.text}`));
    return testBot(dp, async (t) => {
      const ann = t
        .user("Ann")
        .in(t.group("Team", { members: [t.user("Ann")], botRole: "member" }));
      await ann.send("/vote");
      expect((await ann.send("Yes")).text).toBe("");
      expect((await ann.press("Yes")).text).toBe("Got Yes");
    });
  });

  test("a message that a timer sends is waited for", () => {
    const dp = new Dispatcher();
    dp.message((ctx) => void setTimeout(() => void ctx.answer("ring"), 20));
    return testBot(dp, async (t) => {
      await t.user("Ann").send("remind me");
      expect((await t.user("Ann").waitFor(/ring/)).text).toBe("ring");
    });
  });

  test("it works under a runner's fake timers", async () => {
    vi.useFakeTimers();
    try {
      await testBot(cafe(), async (t) => {
        expect((await t.user("Ann").send("/start")).text).toBe("Your name?");
      });
    } finally {
      vi.useRealTimers();
    }
  });

  test("a file goes both ways with no socket, and no other host can be reached", async () => {
    const other = await startEmulator();
    onTestFinished(() => other.close());
    const dp = new Dispatcher();
    dp.message(F.document, async (ctx) => {
      const bytes = await ctx.bot.download(ctx.event.document);
      await ctx.answer(new TextDecoder().decode(bytes));
    });
    await testBot(dp, { botOptions: { retry: false } }, async (t) => {
      const ann = t.user("Ann");
      expect((await ann.sendFile({ name: "a.txt", content: "привет" })).text).toBe("привет");
      const document = InputFile.fromUrl(`${other.apiRoot}/bot${other.token}/getMe`);
      await expect(t.bot.sendDocument({ chat_id: ann.id, document })).rejects.toThrow("no network");
    });
    expect(other.calls).toEqual([]);
  });

  test("state can be set before the conversation starts", async () => {
    const t = await testBot(cafe());
    const ann = t.user("Ann");
    await (await t.stateOf(ann)).set(Order.name);
    expect((await ann.send("Annie")).text).toBe("Tea or coffee?");
    await t.close();
    await expect(ann.send("hi")).rejects.toThrow("The emulator is closed");
  });

  test("the transcript names the chat once there is more than one", () => {
    const dp = new Dispatcher();
    const keyboard = new InlineKeyboard().callback("Wave", "wave");
    dp.message(F.new_chat_members, (ctx) => ctx.answer("Welcome", { reply_markup: keyboard }));
    dp.callbackQuery(async (ctx) => {
      await ctx.answerCallbackQuery({ text: "Hi!", show_alert: true });
      await ctx.delete();
    });
    return testBot(dp, async (t) => {
      const team = t.group("Team");
      await t.user("Ann").join(team);
      const { deletions } = await t.user("Ann").in(team).press(/Wav/);
      expect(deletions.map(({ text }) => text)).toEqual(["Welcome"]);
      expect(t.transcript().split("\n")).toEqual([
        "(in Team) Ann: <joined>",
        "(in Team) bot: Welcome",
        "    [Wave]",
        "(in Team) Ann presses [Wave]",
        "(in Team) alert: Hi!",
        "(in Team) deleted: Welcome",
        "    [Wave]",
      ]);
    });
  });

  test("ids, calls and answers have the platform's types", () =>
    testBot(cafe(), (t) => {
      expectTypeOf(t.user("Ann").id).toEqualTypeOf<number>();
      expectTypeOf(t.callsOf("sendMessage")[0]?.params.chat_id).toEqualTypeOf<
        number | string | undefined
      >();
      // @ts-expect-error the count is a number
      expect(() => t.setAnswer("getChatMemberCount", "3")).toThrow("breaks the spec");
      // @ts-expect-error no such method
      expect(() => t.callsOf("sendMesage")).toThrow('no method "sendMesage"');
      // A helper written for any platform takes this kit.
      const neutral: TestBot = t;
      expect(neutral.calls).toEqual([]);
    }));
});

import {
  bold,
  chatActions,
  command,
  contentType,
  Dispatcher,
  F,
  flags,
  fmt,
  ForbiddenError,
  InlineKeyboard,
  InputFile,
  memberChange,
  mention,
  payload,
  ReplyKeyboard,
} from "botwire/vk";
import { testBot } from "botwire/vk/testing";
import { describe, expect, test } from "vitest";
import { caught, png, samples, TOKEN } from "../support.js";

describe("in a group chat", () => {
  test("a reply goes through forward, as the message's id is 0", () => {
    const dp = new Dispatcher();
    dp.message(command("ping"), (ctx) => ctx.reply(`id ${ctx.event.id}`));
    return testBot(dp, async (t) => {
      const group = t.group("Tea", { members: [t.user("Ann")], botRole: "member" });
      const ann = t.user("Ann").in(group);
      expect((await ann.send("/ping")).text).toBe("");
      const { messages } = await ann.send("@test_bot, /ping");
      expect(messages).toMatchObject([{ text: "id 0", replyToId: 2 }]);
      const { params } = t.callsOf("messages.send")[0]!;
      expect(params.forward).toEqual({
        peer_id: group.id,
        conversation_message_ids: [2],
        is_reply: true,
      });
      expect(params.reply_to).toBeUndefined();
    });
  });

  test("a sent message can be edited by the number that answer gives", () => {
    const dp = new Dispatcher();
    dp.message(async (ctx) => {
      const { peer_id, conversation_message_id: cmid } = await ctx.answer("Wait");
      await ctx.bot.messages.edit({ peer_id, cmid, message: "Done" });
      await ctx.pin({ cmid });
      await ctx.delete();
    });
    return testBot(dp, async (t) => {
      const ann = t.user("Ann").in(t.group("Tea", { members: [t.user("Ann")] }));
      await ann.send("go");
      expect(ann.messages).toMatchObject([{ text: "Done", pinned: true }]);
    });
  });

  test("a text button is read without the mention that VK puts before it", () => {
    const dp = new Dispatcher();
    dp.message(payload({ vote: 1 }), (ctx) => ctx.answer(`Counted: ${ctx.text}`));
    dp.message(memberChange("join", { bot: false }), (ctx) =>
      ctx.answer(fmt`${mention("Newcomer", ctx.memberId)}, ${bold("vote")}`, {
        keyboard: new ReplyKeyboard().text("Yes", { payload: { vote: 1 } }),
      }),
    );
    return testBot(dp, async (t) => {
      const group = t.group("Tea", { members: [t.user("Ann")] });
      const bob = t.user("Bob");
      expect((await bob.join(group)).messages).toMatchObject([
        {
          text: "Newcomer, vote",
          entities: [
            { type: "mention", offset: 0, length: 8, userId: bob.id },
            { type: "bold", offset: 10, length: 4 },
          ],
        },
      ]);
      expect((await bob.in(group).press("Yes")).text).toBe("Counted: Yes");
    });
  });
});

describe("a press", () => {
  test.each([
    [undefined, undefined],
    [{ text: "Done" }, { type: "show_snackbar", text: "Done" }],
    [{ url: "https://example.com" }, { type: "open_link", link: "https://example.com" }],
    [{ app: { app_id: 7, hash: "h" } }, { type: "open_app", app_id: 7, hash: "h" }],
  ])("is answered with %j", (answer, event_data) => {
    const dp = new Dispatcher();
    dp.message((ctx) => ctx.answer("?", { keyboard: new InlineKeyboard().callback("Go", "go") }));
    dp.callbackQuery(payload("go"), (ctx) => ctx.answerCallbackQuery(answer));
    return testBot(dp, async (t) => {
      await t.user("Ann").send("hi");
      expect((await t.user("Ann").press("Go")).toast).toBeDefined();
      expect(t.callsOf("messages.sendMessageEventAnswer")[0]?.params.event_data).toEqual(
        event_data,
      );
    });
  });

  test("from an old app needs no answer, and its edit becomes a new message", () => {
    const dp = new Dispatcher();
    dp.callbackQuery(async (ctx) => {
      await expect(ctx.answerCallbackQuery({ text: "a", url: "b" })).rejects.toThrow(
        /one of text, url and app/,
      );
      await ctx.answerCallbackQuery({ text: "Brewing" });
      await ctx.editText("Oolong");
    });
    return testBot(dp, { token: TOKEN }, async (t) => {
      t.user("Old", { id: 523918840, started: true });
      expect((await t.sendUpdate(samples[13]!)).messages).toMatchObject([{ text: "Oolong" }]);
      expect(t.callsOf("messages.sendMessageEventAnswer")).toEqual([]);
    });
  });
});

describe("ctx", () => {
  test("gives the whole of a cropped message in one call, and makes none otherwise", () => {
    const dp = new Dispatcher();
    dp.message(contentType("photo"), async (ctx) => {
      await ctx.answer(
        `${ctx.attachments.length} of ${(await ctx.fullMessage()).attachments?.length}`,
      );
    });
    return testBot(dp, async (t) => {
      const photos = (length: number) =>
        Array.from({ length }, () => ({ name: "a.png", content: png() }));
      expect((await t.user("Ann").sendFile(photos(2))).text).toBe("2 of 2");
      expect((await t.user("Ann").sendFile(photos(6))).text).toBe("1 of 6");
      expect(t.callsOf("messages.getByConversationMessageId")).toHaveLength(1);
    });
  });

  test("sends files with a caption, by upload or by attachment string", () => {
    const dp = new Dispatcher();
    dp.message(async (ctx) => {
      await ctx.answerPhoto(InputFile.fromBytes(png(), "a.png"), { caption: bold("Look") });
      await ctx.replyVoice(InputFile.fromBytes("OggS", "a.ogg"));
      await ctx.answerDocument("doc-1_2");
    });
    return testBot(dp, async (t) => {
      expect((await t.user("Ann").send("hi")).messages).toMatchObject([
        { text: "Look", entities: [{ type: "bold" }], files: [{ kind: "photo" }] },
        { files: [{ kind: "voice" }], replyToId: 1 },
        { note: "attachment doc-1_2" },
      ]);
    });
  });

  test("throws the failure that VK reports inside a successful result", () => {
    const dp = new Dispatcher();
    const errors: unknown[] = [];
    dp.messageDeny(async (ctx) => errors.push(await caught(ctx.answer("Why?"))));
    return testBot(dp, async (t) => {
      await t.user("Ann", { started: true }).block();
      expect(errors[0]).toBeInstanceOf(ForbiddenError);
      expect(errors[0]).toMatchObject({ code: 901 });
    });
  });

  test("answers a join in the user's dialog, a comment in its thread, and says when it has no peer", () => {
    const dp = new Dispatcher();
    dp.groupJoin((ctx) => ctx.answer("Welcome"));
    dp.wallReplyNew((ctx) => ctx.comment("Thanks"));
    dp.audioNew((ctx) => ctx.answer("?"));
    return testBot(dp, async (t) => {
      const ann = t.user("Ann", { started: true });
      await t.sendUpdate({ type: "group_join", object: { user_id: ann.id, join_type: "join" } });
      ann.sees("Welcome");
      await t.sendUpdate({
        type: "wall_reply_new",
        object: { id: 9, from_id: ann.id, post_id: 4, post_owner_id: -1 },
      });
      expect(t.callsOf("wall.createComment")[0]?.params).toEqual({
        owner_id: -1,
        post_id: 4,
        reply_to_comment: 9,
        message: "Thanks",
      });
      await expect(t.sendUpdate({ type: "audio_new", object: {} })).rejects.toThrow(
        /ctx.answer needs peer_id/,
      );
    });
  });

  test("shows an activity while a flagged handler runs", () => {
    const dp = new Dispatcher();
    dp.useInner(chatActions());
    dp.message(F.text, flags({ chatAction: "typing" }), (ctx) => ctx.answer("Done"));
    return testBot(dp, async (t) => {
      expect(await t.user("Ann").send("hi")).toMatchObject({ actions: ["typing"], text: "Done" });
    });
  });
});

test("an event that is handled twice repeats no answer, and loses none that is new", () => {
  let last = "first";
  const dp = new Dispatcher();
  dp.message(async (ctx) => {
    for (const text of ["same", "same", last]) await ctx.answer(text);
  });
  return testBot(dp, { token: TOKEN }, async (t) => {
    t.user("Glafira", { id: 410027733, started: true });
    expect((await t.sendUpdate(samples[1]!)).text).toBe("same\nsame\nfirst");
    last = "second";
    expect((await t.sendUpdate(samples[1]!)).text).toBe("second");
    expect((await t.sendUpdate(samples[8]!)).text).toBe("same\nsame\nsecond");
  });
});

test("an answer may carry a bigint", () => {
  const dp = new Dispatcher();
  dp.message((ctx) => ctx.answer("hi", { subscribe_id: 7n as never }));
  return testBot(dp, async (t) => {
    expect((await t.user("Ann").send("go")).text).toBe("hi");
  });
});

import { F as NeutralF, Router as NeutralRouter } from "botwire";
import {
  and,
  type CallbackQuery,
  chatType,
  command,
  type Context,
  Dispatcher,
  F,
  type Message,
  not,
  or,
  Router,
  states,
} from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import * as vk from "botwire/vk";
import * as vkteams from "botwire/vkteams";
import { describe, expect, expectTypeOf, it } from "vitest";

describe("a path on an observer of several kinds", () => {
  const both = new Router<{ limit: number }>().on("message", "callbackQuery");

  it("passes only for the kinds that have its field", async () => {
    const seen: string[] = [];
    const dp = new Dispatcher();
    const observer = dp.on("message", "callbackQuery");
    const inline_keyboard = [[{ text: "Tea", callback_data: "tea" }]];
    observer(F.text, (ctx) => {
      seen.push(`${ctx.kind} ${ctx.event.text}`);
      return ctx.answer("Which?", { reply_markup: { inline_keyboard } });
    });
    observer(F.data, (ctx) => {
      seen.push(`${ctx.kind} ${ctx.event.data}`);
      return ctx.answerCallbackQuery();
    });
    await testBot(dp, async (t) => {
      const ann = t.user("Ann");
      await ann.send("hi");
      await ann.press("Tea");
    });
    expect(seen).toEqual(["message hi", "callbackQuery tea"]);
  });

  it("narrows ctx to those kinds", () => {
    both(F.text, (ctx) => {
      expectTypeOf(ctx).toExtend<Context<"message">>();
      expectTypeOf(ctx.event.text).toEqualTypeOf<string>();
      expectTypeOf(ctx.text).toEqualTypeOf<string>();
      expectTypeOf(ctx.limit).toEqualTypeOf<number>();
    });
    both(F.data.regex(/^buy/), (ctx) => ctx.answerCallbackQuery({ text: ctx.match[0] }));
    both(and(F.text, F.chat.type.eq("private")), (ctx) => ctx.reply(ctx.event.text));
    both.filter(F.photo)((ctx) => ctx.reply(`${ctx.event.photo.length}`));
  });

  it("narrows for the filters after it", () => {
    const Form = states("form", ["name"]);
    both(
      Form.name,
      chatType("private"),
      F.text,
      (ctx) => ({ size: ctx.event.text.length }),
      command("start"),
      (ctx) =>
        void expectTypeOf(ctx).toExtend<Context<"message"> & { size: number; command: object }>(),
    );
    // @ts-expect-error: no event has both
    both(F.text, F.data, () => {});
  });

  it("keeps every kind that can pass", () => {
    both(
      F.from.is_bot,
      (ctx) => void expectTypeOf<Extract<typeof ctx.event, CallbackQuery>>().not.toBeNever(),
    );
    both(
      not(F.text),
      (ctx) => void expectTypeOf(ctx.event).toEqualTypeOf<Message | CallbackQuery>(),
    );
    both(
      F.text.ne("x"),
      (ctx) => void expectTypeOf(ctx.event).toEqualTypeOf<Message | CallbackQuery>(),
    );
    both(or(F.text, F.data), (ctx) => {
      const said = "chat_instance" in ctx.event ? ctx.event.data : ctx.event.text;
      expectTypeOf(said).toEqualTypeOf<string>();
      // @ts-expect-error: it may be a message
      void ctx.answerCallbackQuery;
    });
    both(
      or(F.text, (ctx) => ctx.limit > 0),
      (ctx) => ctx.answer("Either"),
    );
  });

  it("compiles only if some kind has its field", () => {
    both(F.game_short_name, (ctx) => void expectTypeOf(ctx.event).toExtend<CallbackQuery>());
    // @ts-expect-error: only a chat member's update has it
    both(F.new_chat_member, () => {});
    // @ts-expect-error: a press has no text
    new Router().on("callbackQuery")(F.text, () => {});
  });

  it("works on every platform", () => {
    const onVk = new vk.Router().on("message", "callbackQuery");
    onVk(
      vk.F.text,
      (ctx) => void expectTypeOf(ctx).toExtend<vk.Context<"message"> & { text: string }>(),
    );
    onVk(vk.F.data, (ctx) => ctx.answerCallbackQuery({ text: ctx.data }));
    const onTeams = new vkteams.Router().on("message", "callbackQuery");
    onTeams(vkteams.F.text, (ctx) => ctx.reply(ctx.event.msgId + ctx.text.trim()));
    onTeams(vkteams.F.data, (ctx) => ctx.answerCallbackQuery({ text: ctx.data.trim() }));
    const neutral = new NeutralRouter().on("message", "callbackQuery");
    neutral(NeutralF.text, (ctx) => ctx.answer(ctx.text));
  });
});

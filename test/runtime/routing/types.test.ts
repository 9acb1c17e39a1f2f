// The compiler checks these; no update is ever fed.
import { Router as NeutralRouter, F as NeutralF } from "botwire";
import {
  album,
  and,
  ApiError,
  command,
  contentType,
  Dispatcher,
  F,
  isReply,
  memberChange,
  not,
  or,
  perUpdate,
  Router,
  states,
  type Bot,
  type CallbackQuery,
  type Command,
  type Context,
  type Message,
  type Middleware,
  type PhotoSize,
} from "botwire/telegram";
import { Router as VkRouter } from "botwire/vk";
import { describe, expect, expectTypeOf, it } from "vitest";

interface Db {
  touch(id: number): Promise<void>;
}
const db: Db = { touch: async () => {} };

describe("what a handler sees", () => {
  const router = new Router<{ db: Db }>();

  it("with no filter", () => {
    router.message((ctx) => {
      expectTypeOf(ctx.event).toEqualTypeOf<Message>();
      expectTypeOf(ctx.chatId).toEqualTypeOf<number>();
      expectTypeOf(ctx.userId).toEqualTypeOf<number>();
      expectTypeOf(ctx.db).toEqualTypeOf<Db>();
      expectTypeOf(ctx.bot).toEqualTypeOf<Bot>();
      expectTypeOf(ctx.answer("hi")).toEqualTypeOf<Promise<Message & { text: string }>>();
      expectTypeOf(ctx).not.toHaveProperty("command");
      expectTypeOf(ctx).not.toHaveProperty("answerCallbackQuery");
    });
    router.callbackQuery((ctx) => {
      expectTypeOf(ctx.event).toEqualTypeOf<CallbackQuery>();
      expectTypeOf(ctx.chatId).toEqualTypeOf<number | undefined>();
      // @ts-expect-error The message may be inaccessible.
      void ctx.event.message?.text;
    });
    router.channelPost((ctx) => expectTypeOf(ctx.userId).toEqualTypeOf<number | undefined>());
    router.message((ctx: Context<"message">) => ctx.answer("hi"));
  });

  it("after command", () => {
    router.message(command("a"), (ctx) => expectTypeOf(ctx.command).toEqualTypeOf<Command>());
    router.message(command("a", { args: /x/ }), (ctx) =>
      expectTypeOf(ctx.command.parsed).toEqualTypeOf<RegExpExecArray>(),
    );
    router.message(command("a", { args: (text) => (text ? 1 + 1 : undefined) }), (ctx) =>
      expectTypeOf(ctx.command.parsed).toEqualTypeOf<number>(),
    );
  });

  it("after F", () => {
    router.message(F.text, (ctx) => {
      expectTypeOf(ctx.event.text).toEqualTypeOf<string>();
      expectTypeOf(ctx.event.caption).toEqualTypeOf<string | undefined>();
    });
    router.message(F.photo, (ctx) => expectTypeOf(ctx.event.photo).toEqualTypeOf<PhotoSize[]>());
    router.message(F.chat.type.eq("private"), (ctx) =>
      expectTypeOf(ctx.event.chat.type).toEqualTypeOf<"private">(),
    );
    router.message(F.chat.type.in(["group", "supergroup"]), (ctx) =>
      expectTypeOf(ctx.event.chat.type).toEqualTypeOf<"group" | "supergroup">(),
    );
    router.message(F.reply_to_message.from.username, (ctx) =>
      expectTypeOf(ctx.event.reply_to_message.from.username).toEqualTypeOf<string>(),
    );
    router.message(F.text.regex(/a/), (ctx) =>
      expectTypeOf(ctx.match).toEqualTypeOf<RegExpExecArray>(),
    );
    router.message(F.text.len().gt(3).as("size"), (ctx) => {
      expectTypeOf(ctx.size).toEqualTypeOf<number>();
      expectTypeOf(ctx.event.text).toEqualTypeOf<string>();
    });
    router.message(F.text.ne("a"), (ctx) =>
      expectTypeOf(ctx.event.text).toEqualTypeOf<string | undefined>(),
    );
    router.callbackQuery(F.data.startsWith("buy:"), (ctx) =>
      expectTypeOf(ctx.event.data).toEqualTypeOf<string>(),
    );
    router.callbackQuery(F.message.text, (ctx) =>
      expectTypeOf(ctx.event.message.text).toEqualTypeOf<string>(),
    );
    new NeutralRouter().message(NeutralF.text, (ctx) =>
      expectTypeOf(ctx.text).toEqualTypeOf<string>(),
    );
    // @ts-expect-error A message has no data.
    router.message(F.data, () => {});
    // @ts-expect-error No event has this field.
    void F.txet;
    // @ts-expect-error An id is a number.
    F.chat.id.eq("1");
    // @ts-expect-error A number has no prefix.
    F.chat.id.startsWith("1");
  });

  it("after functions, among other filters", () => {
    router.message(
      F.text,
      (ctx) => ctx.event.text.length > 1,
      async (ctx) => (ctx.userId > 0 ? { admin: true } : false),
      command("a"),
      (ctx) => ctx.admin && { word: ctx.command.args },
      (ctx) => {
        expectTypeOf(ctx.event.text).toEqualTypeOf<string>();
        expectTypeOf(ctx.admin).toEqualTypeOf<boolean>();
        expectTypeOf(ctx.word).toEqualTypeOf<string>();
      },
    );
    router.message(
      (ctx) => ctx.userId > 0 || { guest: 1 },
      (ctx) => expectTypeOf(ctx.guest).toEqualTypeOf<number | undefined>(),
    );
    const quoted = (ctx: Context<"message">) => ctx.event.reply_to_message;
    // @ts-expect-error A model is no answer: its fields would land on ctx.
    router.message(quoted, () => {});
  });

  it("after and, or, not", () => {
    const both = and(F.text, command("a"));
    router.message(both, (ctx) =>
      expectTypeOf([ctx.event.text, ctx.command.name]).toEqualTypeOf<string[]>(),
    );
    router.message(
      and(F.text, (ctx) => ({ size: ctx.event.text.length + ctx.chatId })),
      (ctx) => expectTypeOf(ctx.size).toEqualTypeOf<number>(),
    );
    router.message(or(command("a"), command("b")), (ctx) =>
      expectTypeOf(ctx.command).toEqualTypeOf<Command>(),
    );
    router.message(or(F.text, command("b")), (ctx) =>
      expectTypeOf(ctx).not.toHaveProperty("command"),
    );
    router.message(
      or(F.text, (ctx) => ctx.event.chat.id > 0),
      (ctx) => expectTypeOf(ctx.event.text).toEqualTypeOf<string | undefined>(),
    );
    router.message(
      not(F.text),
      not((ctx) => ctx.userId > 0),
      (ctx) => expectTypeOf(ctx.event).toEqualTypeOf<Message>(),
    );
  });

  it("after Telegram's filters and a state", () => {
    router.message(contentType("photo"), (ctx) =>
      expectTypeOf(ctx.event.photo).toEqualTypeOf<PhotoSize[]>(),
    );
    router.message(isReply(), (ctx) =>
      expectTypeOf(ctx.event.reply_to_message).toEqualTypeOf<Message>(),
    );
    router.message(album(), (ctx) => expectTypeOf(ctx.album).toEqualTypeOf<readonly Message[]>());
    router.message(states("form", ["name"]).name, F.text, (ctx) =>
      expectTypeOf(ctx.event.text).toEqualTypeOf<string>(),
    );
    // @ts-expect-error A message is no change of status.
    router.message(memberChange("join"), () => {});
    router.error(ApiError, (ctx) => expectTypeOf(ctx.error).toEqualTypeOf<ApiError>());
    router.error((ctx) => expectTypeOf(ctx.error).toBeUnknown());
  });

  it("after middleware and a router's filter", () => {
    const withRole: Middleware<{ db: Db }, { role: string }> = (_, next) => next({ role: "x" });
    const typed = router
      .use(withRole)
      .use(async (ctx, next) => (ctx.role ? next({ level: 1 }) : undefined))
      .useInner((_, next) => next({ timer: 1 }))
      .filter(F.chat.type.eq("private"));
    typed.message(
      (ctx) => (expectTypeOf(ctx).not.toHaveProperty("timer"), ctx.level > 0),
      (ctx) => {
        expectTypeOf([ctx.level, ctx.timer]).toEqualTypeOf<number[]>();
        expectTypeOf(ctx.event.chat.type).toEqualTypeOf<"private">();
      },
    );
    router.message.use((_, next) => next({ a: "a" }))((ctx) =>
      expectTypeOf(ctx.a).toEqualTypeOf<string>(),
    );
  });
});

describe("dependencies", () => {
  const needsDb = () => new Router<{ db: Db }>();

  it("must be there for a router to be included", () => {
    new Dispatcher({ deps: { db, more: 1 } }).include(
      needsDb(),
      new Router(),
      new NeutralRouter<{ db: Db }>(),
    );
    new Dispatcher({ deps: { db: perUpdate(() => db) } }).include(needsDb());
    new Dispatcher().use((_, next) => next({ db })).include(needsDb());
    // @ts-expect-error It has no dependencies.
    new Dispatcher().include(needsDb());
    // @ts-expect-error It is of another type.
    new Dispatcher({ deps: { db: 1 } }).include(needsDb());
    // @ts-expect-error A parent must declare what its children need.
    new Router().include(needsDb());
    // @ts-expect-error It is for another platform.
    expect(() => new Dispatcher().include(new VkRouter())).toThrow(/is for vk/);
  });

  it("that were promised must be given at the start", () => {
    const dp = new Dispatcher<{ db: Db }>().include(needsDb());
    const start = (bot: Bot) => {
      void dp.startPolling(bot, { deps: { db } });
      dp.webhook(bot, { secretToken: "s", deps: { db: perUpdate(() => db) } });
      // @ts-expect-error They are missing.
      void dp.startPolling(bot);
      // @ts-expect-error They are missing.
      dp.webhook(bot, { secretToken: "s" });
      // @ts-expect-error The secret must be given or waived.
      new Dispatcher().webhook(bot, {});
    };
    expectTypeOf(start).toBeFunction();
  });
});

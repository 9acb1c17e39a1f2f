// The compiler checks these. The functions that hold them are never called, so nothing is sent.
import {
  type Bot,
  bold,
  CopyMessage,
  EditMessageText,
  GetChatMemberCount,
  GetMe,
  GetUpdates,
  InputFile,
  SendMediaGroup,
  SendMessage,
} from "botwire/telegram";
import type * as Tg from "botwire/telegram";
import { MessagesSend } from "botwire/vk";
import { describe, expectTypeOf, it } from "vitest";

const chat_id = 1;
const user_id = 2;
const target = { chat_id, message_id: 3 };
const file = InputFile.fromBytes(new Uint8Array(1), "a.jpg");

type TextMessage = Tg.Message & { text: string };

function expectToCompile(check: (bot: Bot) => unknown) {
  expectTypeOf(check).toBeFunction();
}

describe("a result has its exact type", () => {
  it("from a method of the bot", () =>
    expectToCompile(async (bot) => {
      expectTypeOf(bot.sendMessage({ chat_id, text: "a" })).toEqualTypeOf<Promise<TextMessage>>();
      expectTypeOf(await bot.getMe()).toExtend<Tg.User & { is_bot: true; username: string }>();
      expectTypeOf(await bot.getUpdates()).toEqualTypeOf<Tg.Update[]>();
      expectTypeOf(await bot.deleteMessage(target)).toEqualTypeOf<true>();
      expectTypeOf(await bot.getChatMemberCount({ chat_id })).toEqualTypeOf<number>();
      expectTypeOf(await bot.exportChatInviteLink({ chat_id })).toEqualTypeOf<string>();
      expectTypeOf(await bot.getChatMember({ chat_id, user_id })).toEqualTypeOf<Tg.ChatMember>();
      expectTypeOf(await bot.request("newer", { a: 1 })).toBeUnknown();
    }));

  it("from a method object", () =>
    expectToCompile(async (bot) => {
      const send = new SendMessage({ chat_id, text: "a" });
      expectTypeOf(bot(send)).toEqualTypeOf<Promise<TextMessage>>();
      expectTypeOf<typeof send.method>().toEqualTypeOf<"sendMessage">();
      expectTypeOf(await bot(new GetMe(), { timeoutMs: 1 })).toExtend<
        Tg.User & { username: string }
      >();
      expectTypeOf(await bot(new GetUpdates())).toEqualTypeOf<Tg.Update[]>();
      expectTypeOf(await bot(new GetChatMemberCount({ chat_id }))).toEqualTypeOf<number>();
      const copy = new CopyMessage({ ...target, from_chat_id: 2 });
      expectTypeOf(await bot(copy)).toEqualTypeOf<Tg.MessageId>();
      const album = new SendMediaGroup({ chat_id, media: [{ type: "photo", media: file }] });
      expectTypeOf(await bot(album)).toExtend<Tg.Message[]>();
    }));

  it("with what the method is sure to give", () =>
    expectToCompile(async (bot) => {
      const { photo, video } = await bot.sendPhoto({ chat_id, photo: file });
      expectTypeOf(photo).toEqualTypeOf<Tg.PhotoSize[]>();
      expectTypeOf(video).toEqualTypeOf<Tg.Video | undefined>();
      expectTypeOf(await bot.getChatAdministrators({ chat_id })).toEqualTypeOf<
        (Tg.ChatMemberOwner | Tg.ChatMemberAdministrator)[]
      >();
      let status = await bot.sendMessage({ chat_id, text: "a" });
      status = await bot.editMessageText({ ...target, text: status.text });
    }));

  it("where the docs' wording misleads", () => {
    type Result<Name extends keyof Bot> = Bot[Name] extends (...args: never[]) => Promise<infer R>
      ? R
      : never;
    expectTypeOf<Result<"copyMessage">>().toEqualTypeOf<Tg.MessageId>();
    expectTypeOf<Result<"forwardMessages">>().toEqualTypeOf<Tg.MessageId[]>();
    expectTypeOf<Result<"editEphemeralMessageText">>().toEqualTypeOf<true>();
    expectTypeOf<Result<"getAvailableGifts">>().toEqualTypeOf<Tg.Gifts>();
    expectTypeOf<Result<"getChatGifts">>().toEqualTypeOf<Tg.OwnedGifts>();
    expectTypeOf<Result<"getBusinessAccountStarBalance">>().toEqualTypeOf<Tg.StarAmount>();
    expectTypeOf<Result<"getStarTransactions">>().toEqualTypeOf<Tg.StarTransactions>();
  });

  it("of an edit, by what is edited", () =>
    expectToCompile(async (bot) => {
      type Edited = Tg.Message & { edit_date: number; text: string };
      const own = { ...target, text: "a" };
      const inline = { inline_message_id: "i", text: "a" };
      const query = {} as Tg.CallbackQuery;
      const either = {
        chat_id: query.message?.chat.id,
        message_id: query.message?.message_id,
        inline_message_id: query.inline_message_id,
        text: "a",
      };
      expectTypeOf(await bot.editMessageText(own)).toEqualTypeOf<Edited>();
      expectTypeOf(await bot.editMessageText(inline)).toEqualTypeOf<true>();
      const unsure = await bot.editMessageText(either);
      expectTypeOf(unsure).toExtend<(Tg.Message & { edit_date: number }) | true>();
      expectTypeOf<true | Edited>().toExtend<typeof unsure>();
      expectTypeOf(await bot(new EditMessageText(own))).toEqualTypeOf<Edited>();
      expectTypeOf(await bot(new EditMessageText(inline))).toEqualTypeOf<true>();
      expectTypeOf(await bot(new EditMessageText(either))).toEqualTypeOf<typeof unsure>();
    }));
});

describe("parameters", () => {
  it("compile when right", () =>
    expectToCompile((bot) => {
      const media = [{ type: "video", media: "id", thumbnail: file }] as const;
      const ok = Math.random() > 0.5;
      void bot.sendMessage({ chat_id: "@name", text: bold("a"), parse_mode: undefined });
      void bot.sendMessage({ chat_id, text: "a", reply_markup: { keyboard: [["yes", "no"]] } });
      void bot.sendMediaGroup({ chat_id, media });
      const size: number = Date.now();
      const blocks = [{ type: "heading", text: "a", size }] as const;
      void bot.sendRichMessage({ chat_id, rich_message: { blocks } });
      void bot.giftPremiumSubscription({ user_id, month_count: 3, star_count: size });
      void bot.getUpdates({ allowed_updates: ["message", "newer_kind"] });
      void bot.answerPreCheckoutQuery({ pre_checkout_query_id: "q", ok, error_message: "No." });
    }));

  it("do not compile when wrong", () =>
    expectToCompile((bot) => {
      // @ts-expect-error There are none.
      void bot.sendMessage();
      // @ts-expect-error The text is missing.
      void bot.sendMessage({ chat_id });
      // @ts-expect-error The text is a number.
      void bot.sendMessage({ chat_id, text: 1 });
      // @ts-expect-error The name is misspelt.
      void bot.sendMessage({ chat_id, text: "a", parseMode: "HTML" });
      // @ts-expect-error There is no such mode.
      void bot.sendMessage({ chat_id, text: "a", parse_mode: "html5" });
      // @ts-expect-error It takes none.
      void bot.getMe({ chat_id });
      // @ts-expect-error Only an upload will do.
      void bot.setChatPhoto({ chat_id, photo: "file-id" });
      // @ts-expect-error An album cannot hold an animation.
      void bot.sendMediaGroup({ chat_id, media: [{ type: "animation", media: file }] });
      // @ts-expect-error There is no such method.
      void bot.sendMesage({ chat_id, text: "a" });
    }));

  it("do not compile when wrong in a method object", () =>
    expectToCompile((bot) => {
      // @ts-expect-error The text is missing.
      void new SendMessage({ chat_id });
      // @ts-expect-error The name is misspelt.
      void new EditMessageText({ ...target, text: "a", parseMode: "HTML" });
      // @ts-expect-error A plain object is no method.
      void bot({ method: "getMe", params: {} });
      // @ts-expect-error It is another platform's.
      void bot(new MessagesSend({ peer_id: 1, random_id: 1, message: "a" }));
    }));

  it("do not compile with neither side of an either/or", () =>
    expectToCompile((bot) => {
      // @ts-expect-error There is no message_id.
      void bot.editMessageText({ chat_id, text: "a" });
      // @ts-expect-error There is no text.
      void new EditMessageText(target);
      // @ts-expect-error There is no message at all.
      void bot.stopMessageLiveLocation();
      // @ts-expect-error There is no recipient.
      void bot.sendGift({ gift_id: "g" });
      // @ts-expect-error A refusal needs its reason.
      void bot.answerPreCheckoutQuery({ pre_checkout_query_id: "q", ok: false });
      // @ts-expect-error The reply is to nothing.
      void bot.sendMessage({ chat_id, text: "a", reply_parameters: {} });
    }));
});

describe("a model", () => {
  it("narrows on its constant", () =>
    expectToCompile(async (bot) => {
      const member = await bot.getChatMember({ chat_id, user_id });
      if (member.status === "kicked") expectTypeOf(member).toEqualTypeOf<Tg.ChatMemberBanned>();
      const { pinned_message: pinned } = await bot.sendMessage({ chat_id, text: "a" });
      // @ts-expect-error It may be inaccessible.
      void pinned?.text;
      if (pinned && "from" in pinned) expectTypeOf(pinned).toEqualTypeOf<Tg.Message>();
    }));

  it("admits values that are newer than the spec", () => {
    expectTypeOf<"hive">().toExtend<Tg.Chat["type"]>();
    expectTypeOf<Extract<Tg.Chat["type"], "private">>().toEqualTypeOf<"private">();
  });

  it("is Telegram's own where a global has the same name", () => {
    expectTypeOf<Awaited<ReturnType<Bot["getFile"]>>>().toEqualTypeOf<Tg.File>();
    expectTypeOf<Tg.File>().toHaveProperty("file_unique_id");
    expectTypeOf<NonNullable<Tg.Message["document"]>>().toHaveProperty("file_id");
    expectTypeOf<NonNullable<Tg.Message["location"]>>().toHaveProperty("latitude");
  });
});

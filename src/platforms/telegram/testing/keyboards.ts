import type {
  InlineKeyboardButton,
  InlineKeyboardMarkup,
  KeyboardButton,
} from "../../../generated/telegram/models/index.js";
import {
  InlineKeyboardMarkupSchema,
  ReplyKeyboardMarkupSchema,
} from "../../../generated/telegram/schemas/index.js";
import type { Chat, ChatButton, ChatKeyboard } from "../../../testing/model.js";
import { findProblem } from "../../../testing/params.js";
import { checkLink } from "./markup/links.js";
import { compact } from "./objects.js";
import { badRequest, invalidParameter } from "./refusals.js";
import type { ParamsOf, Service } from "./service.js";

const MAX_PER_ROW = 12;
const MAX_BUTTONS = 300;
const LOOKS = ["text", "style", "icon_custom_emoji_id"];
/** Reply buttons that only a private chat takes, with the server's words for each. */
const PRIVATE_ONLY: readonly (readonly [keyof KeyboardButton, string])[] = [
  ["request_contact", "phone number can be requested"],
  ["request_location", "location can be requested"],
  ["request_poll", "poll can be requested"],
  ["request_users", "users can be requested"],
  ["request_chat", "chats can be requested"],
  ["request_managed_bot", "managed bots can be requested"],
  ["web_app", "web App buttons can be used"],
];

export interface Keyboards {
  readonly markup: InlineKeyboardMarkup | undefined;
  readonly buttons: ChatButton[][];
  /** A new keyboard for the chat, or the word to take the present one away. */
  readonly keyboard?: ChatKeyboard | "remove";
  /** A keyboard for the chat, its removal or a forced reply: anything but an inline keyboard. */
  readonly isReplyMarkup?: boolean;
}

/** A message that was sent inline has no chat. */
export function readMarkup(
  service: Service,
  chat: Chat | undefined,
  markup: ParamsOf<"sendMessage">["reply_markup"],
): Keyboards {
  const none = { markup: undefined, buttons: [] };
  if (markup === undefined) return none;
  checkMixed(markup);
  if ("inline_keyboard" in markup) {
    const rows = cut(markup.inline_keyboard);
    for (const button of rows.flat()) checkInlineButton(service, chat, button);
    const buttons = rows.map((row) => row.map(readInlineButton));
    return rows.length > 0 ? { markup: { inline_keyboard: rows }, buttons } : none;
  }
  if ("keyboard" in markup) {
    const given = markup.keyboard.map((row) =>
      row.map((button) => (typeof button === "string" ? { text: button } : button)),
    );
    for (const button of cut(given).flat()) checkReplyButton(service, chat, button);
    const rows = cut(given).map((row) => row.map(readReplyButton));
    const keyboard = { rows, oneTime: markup.one_time_keyboard === true };
    return rows.length > 0 ? { ...none, keyboard, isReplyMarkup: true } : none;
  }
  return {
    ...none,
    ...("remove_keyboard" in markup && { keyboard: "remove" }),
    isReplyMarkup: true,
  };
}

function checkInlineButton(
  service: Service,
  chat: Chat | undefined,
  button: InlineKeyboardButton,
): void {
  const { web_app, login_url } = button;
  if (login_url) checkWebUrl(service, "inline keyboard button login", login_url.url);
  if (!web_app) return;
  checkWebUrl(service, "inline keyboard button Web App", web_app.url);
  if (chat?.type !== "private") throw badRequest("BUTTON_TYPE_INVALID");
}

function checkReplyButton(service: Service, chat: Chat | undefined, button: KeyboardButton): void {
  if (chat?.type === "channel") throw badRequest("inline keyboard expected");
  const request = PRIVATE_ONLY.find(([field]) => button[field]);
  if (request && chat?.type === "group") throw badRequest(`${request[1]} in private chats only`);
  if (button.web_app) checkWebUrl(service, "keyboard button Web App", button.web_app.url);
}

/** A Mini App or a login needs HTTPS, except in Telegram's test environment. */
function checkWebUrl(service: Service, owner: string, url: string): void {
  const checked = checkLink(url);
  const allowed = service.isTestEnvironment ? /^https?:/ : /^https:/;
  if (checked && allowed.test(checked)) return;
  const problem =
    checked || /^http:/i.test(url) ? "Only HTTPS links are allowed" : "Wrong HTTP URL";
  throw badRequest(`${owner} URL '${url}' is invalid: ${problem}`);
}

/** Markup that fits one member of the union may still hold a broken field of another. */
function checkMixed(markup: object): void {
  if (!("inline_keyboard" in markup || "keyboard" in markup) || Object.keys(markup).length < 2)
    return;
  const schema =
    "inline_keyboard" in markup ? InlineKeyboardMarkupSchema : ReplyKeyboardMarkupSchema;
  const problem = findProblem(schema, markup);
  if (problem) throw invalidParameter("", { ...problem, path: ["reply_markup", ...problem.path] });
}

/** Telegram leaves out empty rows, buttons with no label, and whatever is past its limits. */
function cut<Button extends { text: string }>(rows: readonly (readonly Button[])[]): Button[][] {
  let room = MAX_BUTTONS;
  return rows.flatMap((row) => {
    const kept = row.filter(({ text }) => text !== "").slice(0, Math.min(MAX_PER_ROW, room));
    room -= kept.length;
    return kept.length > 0 ? [kept] : [];
  });
}

function readInlineButton(button: InlineKeyboardButton): ChatButton {
  const { text, style, url, callback_data: data } = button;
  if (url) {
    const checked = checkLink(url);
    if (!checked)
      throw badRequest(`inline keyboard button URL '${url}' is invalid: Wrong HTTP URL`);
    return compact({ text, kind: "url", url: checked, style });
  }
  if (data) return compact({ text, kind: "callback", data, style });
  if (!hasAction(button)) {
    throw badRequest(
      "can't parse inline keyboard button: Text buttons are unallowed in the inline keyboard",
    );
  }
  return compact({ text, kind: "other", url: button.web_app?.url ?? button.login_url?.url, style });
}

function hasAction(button: object): boolean {
  return Object.entries(button).some(
    ([name, value]) => value !== false && name !== "url" && !LOOKS.includes(name),
  );
}

function readReplyButton(button: KeyboardButton): ChatButton {
  const { text, style } = button;
  const shares = button.request_contact ? "contact" : button.request_location && "location";
  return compact({ text, kind: shares || (hasAction(button) ? "other" : "text"), style });
}

import type {
  InlineKeyboardButton,
  InlineKeyboardMarkup,
  KeyboardButton,
} from "../../../generated/telegram/models/index.js";
import {
  InlineKeyboardMarkupSchema,
  ReplyKeyboardMarkupSchema,
} from "../../../generated/telegram/schemas/index.js";
import type { ChatButton, ChatKeyboard } from "../../../testing/model.js";
import { findProblem } from "../../../testing/params.js";
import { checkLink } from "./markup/links.js";
import { compact } from "./objects.js";
import { badRequest, invalidParameter } from "./refusals.js";
import type { ParamsOf } from "./service.js";

const MAX_PER_ROW = 12;
const MAX_BUTTONS = 300;
const LOOKS = ["text", "style", "icon_custom_emoji_id"];

export interface Keyboards {
  readonly markup: InlineKeyboardMarkup | undefined;
  readonly buttons: ChatButton[][];
  /** A new keyboard for the chat, or the word to take the present one away. */
  readonly keyboard?: ChatKeyboard | "remove";
}

export function readMarkup(markup: ParamsOf<"sendMessage">["reply_markup"]): Keyboards {
  const none = { markup: undefined, buttons: [] };
  if (markup === undefined) return none;
  checkMixed(markup);
  if ("inline_keyboard" in markup) {
    const rows = cut(markup.inline_keyboard);
    const buttons = rows.map((row) => row.map(readInlineButton));
    return rows.length > 0 ? { markup: { inline_keyboard: rows }, buttons } : none;
  }
  if ("keyboard" in markup) {
    const given = markup.keyboard.map((row) =>
      row.map((button) => (typeof button === "string" ? { text: button } : button)),
    );
    const rows = cut(given).map((row) => row.map(readReplyButton));
    const keyboard = { rows, oneTime: markup.one_time_keyboard === true };
    return rows.length > 0 ? { ...none, keyboard } : none;
  }
  return "remove_keyboard" in markup ? { ...none, keyboard: "remove" } : none;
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

import type {
  InlineKeyboardButton,
  InlineKeyboardMarkup,
  KeyboardButton,
  LoginUrl,
  SwitchInlineQueryChosenChat,
} from "../../../../generated/telegram/models/index.js";
import { CallbackGrid } from "../../../../runtime/keyboard/callback-grid.js";
import { buttonError } from "../../../../runtime/keyboard/errors.js";
import { checkData, checkLayout, checkUrl } from "../../../../runtime/keyboard/limits.js";
import { actionsOf, checkLabel, checkOneAction, INLINE_LIMITS, WEB_SCHEMES } from "./limits.js";

/** A button's colour and icon. */
export type ButtonLook = Pick<KeyboardButton, "style" | "icon_custom_emoji_id">;

type InlineOptions = Omit<InlineKeyboardMarkup, "inline_keyboard">;

const MAX_COPY_LENGTH = 256;

/**
 * Builds the buttons under a message. Pass it as `reply_markup`.
 * What Telegram would reject or silently cut throws a `KeyboardError` that names the button.
 *
 * @example
 * const keyboard = new InlineKeyboard()
 *   .callback("Buy", "buy:7", { style: "success" })
 *   .row()
 *   .url("Details", "https://example.com/7");
 * await ctx.answer("A blue mug", { reply_markup: keyboard });
 */
export class InlineKeyboard extends CallbackGrid<InlineKeyboardButton, InlineOptions> {
  constructor(options: InlineOptions = {}) {
    super(options);
  }

  /** A builder with a copy of these buttons, such as those of a received message. */
  static from(markup: InlineKeyboardMarkup | undefined): InlineKeyboard {
    if (markup instanceof InlineKeyboard) return markup.clone();
    const { inline_keyboard: rows = [], ...options } = markup ?? {};
    return new InlineKeyboard(options).join({ rows });
  }

  /** Adds a button that sends `data`, of 1 to 64 bytes, to the bot as `ctx.data`. */
  callback(label: string, data: string, look?: ButtonLook): this {
    return this.add({ text: label, callback_data: data, ...look });
  }

  /** Adds a button that opens an HTTP or `tg://` URL. */
  url(label: string, url: string, look?: ButtonLook): this {
    return this.add({ text: label, url, ...look });
  }

  /** Adds a button that opens a Mini App. */
  webApp(label: string, url: string, look?: ButtonLook): this {
    return this.add({ text: label, web_app: { url }, ...look });
  }

  /** Adds a button that logs the user in to a site. Check the result with `verifyLoginWidget`. */
  login(label: string, url: string | LoginUrl, look?: ButtonLook): this {
    return this.add({ text: label, login_url: typeof url === "string" ? { url } : url, ...look });
  }

  /** Adds a button that starts an inline query in a chat that the user picks. */
  switchInline(label: string, query = "", look?: ButtonLook): this {
    return this.add({ text: label, switch_inline_query: query, ...look });
  }

  /** Adds a button that starts an inline query in this chat. */
  switchInlineCurrent(label: string, query = "", look?: ButtonLook): this {
    return this.add({ text: label, switch_inline_query_current_chat: query, ...look });
  }

  /** Adds a button that starts an inline query in a chat that the user picks among some kinds. */
  switchInlineChosen(label: string, chats: SwitchInlineQueryChosenChat, look?: ButtonLook): this {
    return this.add({ text: label, switch_inline_query_chosen_chat: chats, ...look });
  }

  /** Adds a button that copies `text`, of 1 to 256 characters, to the clipboard. */
  copyText(label: string, text: string, look?: ButtonLook): this {
    return this.add({ text: label, copy_text: { text }, ...look });
  }

  /** Adds the button that starts the message's game. It must be the first. */
  game(label: string, look?: ButtonLook): this {
    return this.add({ text: label, callback_game: {}, ...look });
  }

  /** Adds the button that pays the message's invoice. It must be the first. */
  pay(label: string, look?: ButtonLook): this {
    return this.add({ text: label, pay: true, ...look });
  }

  /** The rows as Telegram takes them. Throws if it would not show them all. */
  get inline_keyboard(): InlineKeyboardButton[][] {
    const { rows } = this;
    checkLayout(rows, INLINE_LIMITS);
    const misplaced = rows
      .flat()
      .find((button, at) => at > 0 && (button.pay || button.callback_game));
    if (misplaced) throw buttonError(misplaced.text, "must be the first button of the first row.");
    return rows;
  }

  /** The keyboard as plain data. */
  toJSON(): InlineKeyboardMarkup {
    return { ...this.options, inline_keyboard: this.inline_keyboard };
  }

  protected checkButton(button: InlineKeyboardButton): void {
    const { text, callback_data: data, url, web_app, login_url, copy_text } = button;
    checkLabel(button);
    if (actionsOf(button).length === 0) {
      throw buttonError(text, "does nothing. Give it callback data, a URL or another action.");
    }
    checkOneAction(button);
    if (data !== undefined) checkData(text, data, INLINE_LIMITS);
    if (url !== undefined) checkUrl(text, url, INLINE_LIMITS.schemes);
    if (web_app) checkUrl(text, web_app.url, WEB_SCHEMES);
    if (login_url) checkUrl(text, login_url.url, WEB_SCHEMES);
    if (copy_text) {
      const { length } = Array.from(copy_text.text);
      if (length >= 1 && length <= MAX_COPY_LENGTH) return;
      throw buttonError(
        text,
        `copies ${length} characters; Telegram takes 1 to ${MAX_COPY_LENGTH}.`,
      );
    }
  }
}

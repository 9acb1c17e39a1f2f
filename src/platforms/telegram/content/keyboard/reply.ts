import type {
  KeyboardButton,
  KeyboardButtonPollType,
  KeyboardButtonRequestChat,
  KeyboardButtonRequestManagedBot,
  KeyboardButtonRequestUsers,
  ReplyKeyboardMarkup,
} from "../../../../generated/telegram/models/index.js";
import { buttonError, KeyboardError } from "../../../../runtime/keyboard/errors.js";
import { Grid } from "../../../../runtime/keyboard/grid.js";
import { checkLayout, checkUrl } from "../../../../runtime/keyboard/limits.js";
import type { ButtonLook } from "./inline.js";
import { checkLabel, checkOneAction, REPLY_LIMITS, WEB_SCHEMES } from "./limits.js";

type ReplyOptions = Omit<ReplyKeyboardMarkup, "keyboard">;

const MAX_PLACEHOLDER_LENGTH = 64;
const MAX_USERS = 10;

/**
 * Builds the keyboard that replaces the user's own. Pass it as `reply_markup`; take it away with
 * `{ remove_keyboard: true }`. `resize_keyboard` is on unless you turn it off.
 *
 * @example
 * const keyboard = new ReplyKeyboard({ one_time_keyboard: true }).text("Yes").text("No");
 * await ctx.answer("Go on?", { reply_markup: keyboard });
 */
export class ReplyKeyboard extends Grid<KeyboardButton, ReplyOptions> {
  constructor(options: ReplyOptions = {}) {
    super({ resize_keyboard: true, ...options });
    const { length } = Array.from(options.input_field_placeholder ?? "");
    if (length > MAX_PLACEHOLDER_LENGTH) {
      throw new KeyboardError(
        `input_field_placeholder has ${length} characters; Telegram takes ${MAX_PLACEHOLDER_LENGTH}.`,
      );
    }
  }

  /** Adds a button that sends its label as the user's message. */
  text(label: string, look?: ButtonLook): this {
    return this.add({ text: label, ...look });
  }

  /** Adds a button that sends the user's phone number. */
  requestContact(label: string, look?: ButtonLook): this {
    return this.add({ text: label, request_contact: true, ...look });
  }

  /** Adds a button that sends the user's location. */
  requestLocation(label: string, look?: ButtonLook): this {
    return this.add({ text: label, request_location: true, ...look });
  }

  /** Adds a button that has the user make a poll, of any type or of this one. */
  requestPoll(label: string, type?: KeyboardButtonPollType["type"], look?: ButtonLook): this {
    return this.add({ text: label, request_poll: type ? { type } : {}, ...look });
  }

  /** Adds a button that has the user pick users. They arrive as `users_shared`. */
  requestUsers(label: string, request: KeyboardButtonRequestUsers, look?: ButtonLook): this {
    return this.add({ text: label, request_users: request, ...look });
  }

  /** Adds a button that has the user pick a chat. It arrives as `chat_shared`. */
  requestChat(label: string, request: KeyboardButtonRequestChat, look?: ButtonLook): this {
    return this.add({ text: label, request_chat: request, ...look });
  }

  /** Adds a button that has the user create a bot for this one to manage. */
  requestManagedBot(
    label: string,
    request: KeyboardButtonRequestManagedBot,
    look?: ButtonLook,
  ): this {
    return this.add({ text: label, request_managed_bot: request, ...look });
  }

  /** Adds a button that opens a Mini App. */
  webApp(label: string, url: string, look?: ButtonLook): this {
    return this.add({ text: label, web_app: { url }, ...look });
  }

  /** The rows as Telegram takes them. Throws if it would not show them all. */
  get keyboard(): KeyboardButton[][] {
    const { rows } = this;
    if (rows.length === 0) {
      throw new KeyboardError(
        "The reply keyboard has no buttons. To take one away, send { remove_keyboard: true }.",
      );
    }
    checkLayout(rows, REPLY_LIMITS);
    const requestIds = new Set<number>();
    for (const button of rows.flat()) {
      const id = requestIdOf(button);
      if (id === undefined) continue;
      if (requestIds.has(id)) throw buttonError(button.text, `repeats the request_id ${id}.`);
      requestIds.add(id);
    }
    return rows;
  }

  /** The keyboard as plain data. */
  toJSON(): ReplyKeyboardMarkup {
    return { ...this.options, keyboard: this.keyboard };
  }

  protected checkButton(button: KeyboardButton): void {
    const { text, web_app, request_users } = button;
    checkLabel(button);
    checkOneAction(button);
    if (web_app) checkUrl(text, web_app.url, WEB_SCHEMES);
    const id = requestIdOf(button);
    if (id !== undefined && id !== (id | 0)) {
      throw buttonError(text, `needs a request_id that is a signed 32-bit integer, not ${id}.`);
    }
    const quantity = request_users?.max_quantity ?? 1;
    if (!Number.isInteger(quantity) || quantity < 1 || quantity > MAX_USERS) {
      throw buttonError(text, `asks for ${quantity} users; Telegram takes 1 to ${MAX_USERS}.`);
    }
  }
}

function requestIdOf(button: KeyboardButton): number | undefined {
  return (button.request_users ?? button.request_chat ?? button.request_managed_bot)?.request_id;
}

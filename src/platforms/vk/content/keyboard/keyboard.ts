import type {
  MessagesKeyboard,
  MessagesKeyboardButton,
} from "../../../../generated/vk/models/index.js";
import { CallbackGrid } from "../../../../runtime/keyboard/callback-grid.js";
import { buttonError } from "../../../../runtime/keyboard/errors.js";
import { type ButtonData, encodePayload } from "../payload.js";
import { checkButton, checkLayout, INLINE_LAYOUT, REPLY_LAYOUT } from "./limits.js";

/** A button's colour. */
export interface ButtonLook {
  readonly color?: "primary" | "secondary" | "positive" | "negative" | undefined;
}

interface WithPayload {
  /** If a press sends a message, this comes back with it, as `ctx.payload`. */
  readonly payload?: ButtonData | undefined;
}

interface AppTarget {
  readonly app_id: number;
  /** The community, with a minus, in whose context the app opens. */
  readonly owner_id?: number;
  /** What follows `#` in the app's address. */
  readonly hash?: string;
}

/** VK's two kinds of keyboard take the same buttons. */
export abstract class Keyboard<Options extends object> extends CallbackGrid<
  MessagesKeyboardButton,
  Options
> {
  abstract readonly inline: boolean;

  /** Adds a button that sends its label as the user's message. */
  text(label: string, { payload, ...look }: ButtonLook & WithPayload = {}): this {
    return this.add({ action: { type: "text", label, ...payloadField(payload) }, ...look });
  }

  /**
   * Adds a button that calls the bot without a message. A string comes back as `ctx.data`,
   * anything else as `ctx.payload`.
   */
  callback(label: string, data: ButtonData, look?: ButtonLook): this {
    if (data === undefined) throw buttonError(label, "needs data for the bot to know it by.");
    return this.add({ action: { type: "callback", label, ...payloadField(data) }, ...look });
  }

  /** Adds a button that opens a URL. */
  url(label: string, url: string, { payload }: WithPayload = {}): this {
    return this.add({ action: { type: "open_link", label, link: url, ...payloadField(payload) } });
  }

  /** Adds a row with the button that sends the user's location. VK gives it its label. */
  requestLocation({ payload }: WithPayload = {}): this {
    return this.#addRow({ type: "location", ...payloadField(payload) });
  }

  /**
   * Adds a row with the VK Pay button.
   *
   * @example
   * keyboard.pay({ action: "transfer-to-group", group_id: 1, aid: 2 });
   */
  pay(
    payment: string | Readonly<Record<string, string | number>>,
    { payload }: WithPayload = {},
  ): this {
    const query = new URLSearchParams(payment as Record<string, string>);
    return this.#addRow({
      type: "vkpay",
      hash: typeof payment === "string" ? payment : `${query}`,
      ...payloadField(payload),
    });
  }

  /** Adds a row with a button that opens a Mini App. */
  webApp(label: string, app: AppTarget, { payload }: WithPayload = {}): this {
    return this.#addRow({ type: "open_app", label, ...app, ...payloadField(payload) });
  }

  /** The rows as VK takes them. Throws if it would refuse the layout. */
  get buttons(): MessagesKeyboardButton[][] {
    const { rows } = this;
    checkLayout(rows, this.inline ? INLINE_LAYOUT : REPLY_LAYOUT);
    return rows;
  }

  protected checkButton(button: MessagesKeyboardButton): void {
    checkButton(button);
  }

  #addRow(action: MessagesKeyboardButton["action"]): this {
    return this.row().add({ action }).row();
  }
}

function payloadField(data: ButtonData | undefined): { payload?: string } {
  return data === undefined ? {} : { payload: encodePayload(data) };
}

/**
 * Builds the buttons under a message. Pass it as `keyboard`.
 * What VK would refuse throws a `KeyboardError` that names the button or the row.
 *
 * @example
 * const keyboard = new InlineKeyboard()
 *   .callback("Buy", { item: 7 }, { color: "positive" })
 *   .row()
 *   .url("Details", "https://example.com/7");
 * await ctx.answer("A blue mug", { keyboard });
 */
export class InlineKeyboard extends Keyboard<object> {
  readonly inline = true;

  constructor() {
    super({});
  }

  /** A builder with a copy of these buttons, such as those of a received message. */
  static from(keyboard: MessagesKeyboard | undefined): InlineKeyboard {
    return new InlineKeyboard().join({ rows: keyboard?.buttons ?? [] });
  }

  /** The keyboard as plain data. */
  toJSON(): MessagesKeyboard {
    return { inline: true, buttons: this.buttons };
  }
}

interface ReplyOptions {
  /** Hides the keyboard once one of its buttons has sent a message. */
  readonly one_time?: boolean;
}

/**
 * Builds the keyboard under the input field. Pass it as `keyboard`; an empty one takes it away.
 *
 * @example
 * const keyboard = new ReplyKeyboard({ one_time: true }).text("Yes").text("No");
 * await ctx.answer("Go on?", { keyboard });
 */
export class ReplyKeyboard extends Keyboard<ReplyOptions> {
  readonly inline = false;

  constructor(options: ReplyOptions = {}) {
    super(options);
  }

  /** The keyboard as plain data. */
  toJSON(): MessagesKeyboard {
    return { one_time: this.options.one_time ?? false, buttons: this.buttons };
  }
}

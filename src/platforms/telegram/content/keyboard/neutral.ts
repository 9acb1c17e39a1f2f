import type {
  InlineKeyboardButton,
  InlineKeyboardMarkup,
} from "../../../../generated/telegram/models/index.js";
import type { Buttons, NeutralButton } from "../../../../runtime/keyboard/buttons.js";
import { INLINE_LIMITS } from "./limits.js";

/** Neutral buttons as Telegram takes them. Every bot carries this, so it uses no builder. */
export function markupOf(buttons: Buttons): InlineKeyboardMarkup {
  return { inline_keyboard: buttons.rowsWithin(INLINE_LIMITS).map((row) => row.map(buttonOf)) };
}

function buttonOf({ text, data, url }: NeutralButton): InlineKeyboardButton {
  return url === undefined ? { text, callback_data: data } : { text, url };
}

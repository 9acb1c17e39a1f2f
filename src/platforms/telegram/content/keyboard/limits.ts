import { buttonError } from "../../../../runtime/keyboard/errors.js";
import type { InlineLimits, Labelled, LayoutLimits } from "../../../../runtime/keyboard/limits.js";

/** Telegram drops the buttons past a layout's limits and reports nothing. */
export const INLINE_LIMITS: InlineLimits = {
  title: "Telegram",
  perRow: 8,
  total: 100,
  dataBytes: 64,
  schemes: ["https", "http", "tg", "ton", "tonsite"],
};
export const REPLY_LIMITS: LayoutLimits = { title: "Telegram", perRow: 12, total: 300 };

export function checkLabel({ text }: Labelled): void {
  if (typeof text !== "string" || text.trim() === "") throw buttonError(text, "needs a label.");
}

/** The fields that say what a button does. Any field but those of its look counts, new ones too. */
export function actionsOf(button: Labelled): string[] {
  return Object.entries(button)
    .filter(([key]) => key !== "text" && key !== "style" && key !== "icon_custom_emoji_id")
    .filter(([, value]) => value != null && value !== false)
    .map(([key]) => key);
}

export function checkOneAction(button: Labelled): void {
  const actions = actionsOf(button);
  if (actions.length <= 1) return;
  throw buttonError(button.text, `has ${actions.join(" and ")}, but can do only one thing.`);
}

/** Telegram's test environment takes plain HTTP for Mini Apps and logins, so this does too. */
export const WEB_SCHEMES: readonly string[] = ["https", "http"];

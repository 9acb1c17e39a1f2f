import { CallbackGrid } from "./callback-grid.js";
import { buttonError } from "./errors.js";
import { checkData, checkLayout, checkUrl, type InlineLimits } from "./limits.js";

/** A button that every platform has. */
export type NeutralButton =
  | { readonly text: string; readonly data: string; readonly url?: never }
  | { readonly text: string; readonly url: string; readonly data?: never };

/**
 * Inline buttons for a bot that runs on several platforms.
 * Each platform checks its own limits when they are sent.
 *
 * @example
 * const keyboard = new Buttons().callback("Yes", "yes").callback("No", "no");
 * await ctx.answer("Sure?", { keyboard });
 */
export class Buttons extends CallbackGrid<NeutralButton> {
  constructor() {
    super({});
  }

  /** Adds a button that sends `data` to the bot, which reads it as `ctx.data`. */
  callback(label: string, data: string): this {
    return this.add({ text: label, data });
  }

  /** Adds a button that opens a URL. */
  url(label: string, url: string): this {
    return this.add({ text: label, url });
  }

  /** @internal The rows, once they are known to keep a platform's limits. */
  rowsWithin(limits: InlineLimits): NeutralButton[][] {
    const { rows } = this;
    checkLayout(rows, limits);
    for (const { text, data, url } of rows.flat()) {
      if (url === undefined) checkData(text, data, limits);
      else checkUrl(text, url, limits.schemes);
    }
    return rows;
  }

  protected checkButton({ text, data, url }: NeutralButton): void {
    if (typeof text !== "string" || text.trim() === "") throw buttonError(text, "needs a label.");
    const action: unknown = data ?? url;
    if (typeof action !== "string" || action === "" || (data !== undefined && url !== undefined)) {
      throw buttonError(text, "needs either data or a URL, as a string that is not empty.");
    }
  }
}

/** Fills a platform's own builder with neutral buttons, which checks them against its limits. */
export function copyButtons<Target extends CallbackGrid<object>>(
  buttons: Buttons,
  target: Target,
): Target {
  for (const row of buttons.rows) {
    for (const { text, data, url } of row) {
      if (url === undefined) target.callback(text, data);
      else target.url(text, url);
    }
    target.row();
  }
  return target;
}

import type { ChatButton } from "../../../testing/model.js";
import { act } from "./api.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { link } from "./rich-text.js";
import { here, type Id } from "./state.js";

/** The platforms' names for the three colours. */
const COLOURS: Readonly<Record<string, string>> = {
  primary: "blue",
  success: "green",
  positive: "green",
  danger: "red",
  negative: "red",
  attention: "red",
};

/** A message's buttons or, without `messageId`, those of the chat's keyboard. */
export function buttonRows(
  rows: readonly (readonly ChatButton[])[],
  messageId?: Id,
): HTMLElement[] {
  return rows.map((buttons, row) => {
    const keys = buttons.map(({ text, kind, url, data, style = "" }, column) => {
      const label = h("span", { dir: "auto" }, text);
      const key =
        kind === "url"
          ? link(url ?? "", label, icon("link"))
          : h(
              "button",
              { type: "button", name: `${messageId}:${row}:${column}`, title: data ?? "" },
              label,
            );
      if (kind !== "url")
        key.onclick = () => act({ type: "press", ...here(), messageId, row, column });
      key.className = `key ${Object.hasOwn(COLOURS, style) ? COLOURS[style] : ""}`;
      return key;
    });
    return h("div", { className: "keys" }, ...keys);
  });
}

import type { MenuCommand } from "../../../testing/model.js";
import { byId, fill, h } from "./dom.js";
import { state } from "./state.js";

/** Suggests the bot's commands while the box holds the start of one. */
export class CommandMenu {
  readonly #list = byId("commands");
  readonly #box: HTMLTextAreaElement;
  readonly #choose: (command: string) => void;
  #matches: readonly MenuCommand[] = [];
  /** -1 until an arrow is pressed, so that Enter sends just what was typed. */
  #selected = -1;

  constructor(box: HTMLTextAreaElement, choose: (command: string) => void) {
    this.#box = box;
    this.#choose = choose;
  }

  update(): void {
    const typed = /^\/(\w*)$/.exec(this.#box.value)?.[1];
    this.#show(
      state.commands.filter(({ command }) => typed !== undefined && command.startsWith(typed)),
    );
  }

  /** Whether the key was meant for the menu. */
  takes({ key, altKey, shiftKey }: KeyboardEvent): boolean {
    const count = this.#matches.length;
    if (count === 0 || altKey || shiftKey) return false;
    if (key === "ArrowDown") this.#show(this.#matches, (this.#selected + 1) % count);
    else if (key === "ArrowUp")
      this.#show(this.#matches, (this.#selected < 1 ? count : this.#selected) - 1);
    else if (key === "Escape") this.#show([]);
    else if (key === "Enter" && this.#selected >= 0)
      this.#choose(`/${this.#matches[this.#selected]!.command}`);
    else return false;
    return true;
  }

  #show(matches: readonly MenuCommand[], selected = -1): void {
    this.#matches = matches;
    this.#selected = selected;
    const options = matches.map(({ command, description }, index) => {
      const option = h(
        "li",
        { id: `command-${index}`, role: "option" },
        h("b", {}, `/${command}`),
        description,
      );
      option.ariaSelected = String(index === selected);
      option.onclick = () => this.#choose(`/${command}`);
      return option;
    });
    fill(this.#list, ...options);
    this.#list.hidden = options.length === 0;
    this.#box.setAttribute("aria-activedescendant", options[selected]?.id ?? "");
    options[selected]?.scrollIntoView({ block: "nearest" });
  }
}

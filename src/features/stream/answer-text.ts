import type { Pager } from "./pager.js";

export type Ending =
  { readonly type: "finished" | "stopped" } | { readonly type: "failed"; readonly error: unknown };

/** An answer as far as it has been written. The source adds to it, and the chat follows. */
export class AnswerText<Page> {
  readonly pager: Pager<Page>;
  text = "";
  ending: Ending | undefined;
  readonly ended: Promise<Ending>;
  #onEnded!: (ending: Ending) => void;
  #waiter: { readonly wantsText: boolean; readonly wake: () => void } | undefined;

  constructor(pager: Pager<Page>) {
    this.pager = pager;
    this.ended = new Promise((resolve) => (this.#onEnded = resolve));
  }

  add(piece: string): void {
    if (this.ending) return;
    this.text += piece;
    this.pager.add(piece);
    if (this.#waiter?.wantsText) this.#waiter.wake();
  }

  /** The first ending counts. */
  end(ending: Ending): void {
    this.#onEnded((this.ending ??= ending));
    this.#waiter?.wake();
  }

  /** Waits until the text is longer than this, or has ended, or the time is up. */
  async untilLonger(length: number, limitMs: number | undefined): Promise<void> {
    if (this.text.length <= length) await this.#wait(true, limitMs);
  }

  /** Waits this long, or until the text has ended. */
  async pause(durationMs: number): Promise<void> {
    if (durationMs > 0) await this.#wait(false, durationMs);
  }

  async #wait(wantsText: boolean, limitMs: number | undefined): Promise<void> {
    if (this.ending) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    await new Promise<void>((wake) => {
      this.#waiter = { wantsText, wake };
      if (limitMs !== undefined) timer = setTimeout(wake, limitMs);
    });
    clearTimeout(timer);
    this.#waiter = undefined;
  }
}

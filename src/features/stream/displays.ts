// The ways in which a growing page is shown, and then made final.
import type { CallOptions } from "../../runtime/client/call.js";
import { BadRequestError } from "../../runtime/client/errors.js";
import type { Buttons } from "../../runtime/keyboard/buttons.js";
import type { CurrentUpdate } from "../../runtime/routing/current-update.js";
import type { Budget } from "./budget.js";
import type { Drafts, Edits, Outlet } from "./outlet.js";

/** The next preview is the retry, and has newer text. */
const ONE_TRY: CallOptions = { retry: false, timeoutMs: 5000 };
/** Making the same edit twice does no harm. */
const UNTIL_DONE: CallOptions = { retry: { repeatUnsafe: true } };

export interface Display<Page, Sent> {
  readonly budget: Budget;
  /** Set if it can show a page with no words, and must be renewed after this long. */
  readonly renewMs?: number;
  preview(page: Page | undefined): Promise<unknown>;
  /** Turns the page into a message. The next preview begins another. */
  finish(page: Page, keyboard: unknown): Promise<Sent>;
  /** Takes away a preview that has turned out to have no words. */
  discard?(): Promise<unknown>;
}

export function draftDisplay<Page, Sent>(
  outlet: Outlet<Page, Sent>,
  drafts: Drafts<Page>,
  budget: Budget,
  draftId: number,
): Display<Page, Sent> {
  return {
    budget,
    renewMs: drafts.renewMs,
    preview: (page) => drafts.show(draftId, page, ONE_TRY),
    finish: (page, keyboard) => outlet.send(page, keyboard, {}),
  };
}

/** Where nothing can be previewed, each page is sent when it is final. */
export function finalDisplay<Page, Sent>(
  outlet: Outlet<Page, Sent>,
  budget: Budget,
): Display<Page, Sent> {
  return { budget, preview: async () => {}, finish: (page, keys) => outlet.send(page, keys, {}) };
}

export class EditDisplay<Page, Sent> implements Display<Page, Sent> {
  readonly budget: Budget;
  readonly #outlet: Outlet<Page, Sent>;
  readonly #edits: Edits<Page, Sent>;
  readonly #update: CurrentUpdate;
  readonly #stopButton: Buttons | undefined;
  #message: Sent | undefined;

  constructor(
    outlet: Outlet<Page, Sent>,
    edits: Edits<Page, Sent>,
    budget: Budget,
    update: CurrentUpdate,
    stopButton: Buttons | undefined,
  ) {
    this.budget = budget;
    this.#outlet = outlet;
    this.#edits = edits;
    this.#update = update;
    this.#stopButton = stopButton;
  }

  async preview(page: Page | undefined): Promise<void> {
    if (page === undefined) return;
    if (this.#message === undefined && (await this.#begin(page, this.#stopButton))) return;
    await this.#edits.edit(this.#message as Sent, page, this.#stopButton, ONE_TRY);
  }

  async finish(page: Page, keyboard: unknown): Promise<Sent> {
    await this.budget.takeFinal();
    const isSent = this.#message === undefined && (await this.#begin(page, keyboard));
    const message = this.#message as Sent;
    this.#message = undefined;
    if (isSent) return message;
    try {
      if (this.#edits.takes(keyboard)) {
        return await this.#edits.edit(message, page, keyboard, UNTIL_DONE);
      }
    } catch (err) {
      // Someone may have deleted the message. Each platform says so in its own way.
      const level = err instanceof BadRequestError ? "debug" : "warn";
      this.#update.logger[level]({ err }, "The last edit of an answer failed. It is sent anew");
    }
    await this.budget.takeFinal();
    const replacement = await this.#outlet.send(page, keyboard, {});
    await this.#delete(message);
    return replacement;
  }

  async discard(): Promise<void> {
    if (this.#message !== undefined) await this.#delete(this.#message);
  }

  /**
   * Sends a page's message. False if it is an earlier attempt's at this update: a rerun writes over
   * that one, whatever it says, so that no half answer stays behind with its Stop button.
   */
  async #begin(page: Page, keyboard: unknown): Promise<boolean> {
    let isNew = false;
    this.#message = await this.#update.once(["streamAnswer"], () => {
      isNew = true;
      return this.#outlet.send(page, keyboard, {});
    });
    return isNew;
  }

  async #delete(message: Sent): Promise<void> {
    await this.#edits.delete(message).catch((err: unknown) => {
      this.#update.logger.debug({ err }, "The preview of an answer could not be deleted");
    });
  }
}

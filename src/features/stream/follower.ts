import { BadRequestError, NotFoundError, RateLimitError } from "../../runtime/client/errors.js";
import { now } from "../../runtime/environment.js";
import type { Logger } from "../../runtime/logger.js";
import type { AnswerText } from "./answer-text.js";
import type { Display } from "./displays.js";
import { inTimeSlice } from "./time-slice.js";

/** Pieces that come in one burst are looked at together. */
const GATHER_MS = 10;
const RETRY_MS = 2000;

export interface FollowerSetup<Page, Sent> {
  /** In order of preference. One whose first preview is refused gives way to the next. */
  readonly displays: readonly Display<Page, Sent>[];
  /** For the last message. */
  readonly keyboard: unknown;
  readonly logger: Logger;
  /** Called when the chat shows something of the answer. */
  readonly onShown: () => void;
}

/** Keeps a chat up with an answer: previews of its newest text, and a message for each full page. */
export class Follower<Page, Sent> {
  readonly messages: Sent[] = [];
  readonly #answer: AnswerText<Page>;
  readonly #setup: FollowerSetup<Page, Sent>;
  #displayIndex = 0;
  /** The latest preview that arrived, as JSON. */
  #shown: { readonly page: string; readonly atMs: number } | undefined;
  /** False until a preview with words has been tried: the first words wait for no turn. */
  #isPaced = false;

  constructor(answer: AnswerText<Page>, setup: FollowerSetup<Page, Sent>) {
    this.#answer = answer;
    this.#setup = setup;
  }

  get #display(): Display<Page, Sent> {
    return this.#setup.displays[this.#displayIndex]!;
  }

  /** Resolves when the answer has ended and all of it is in the chat. */
  async run(): Promise<void> {
    const answer = this.#answer;
    for (;;) {
      const { ending, text, page, isFull } = await inTimeSlice(() => {
        const { ending, text, pager } = answer;
        return { ending, text, ...pager.next(ending?.type === "finished" ? "whole" : "growing") };
      });
      if (isFull) await this.#finish(page as Page, undefined);
      else if (ending && page !== undefined) return this.#finish(page, this.#setup.keyboard);
      else if (ending) return void (await this.#display.discard?.());
      else await this.#preview(page, text.length);
    }
  }

  async #finish(page: Page, keyboard: unknown): Promise<void> {
    this.messages.push(await this.#display.finish(page, keyboard));
    this.#shown = undefined;
    this.#setup.onShown();
  }

  /** Shows the page if it may, and waits until it is time to look at the answer again. */
  async #preview(page: Page | undefined, length: number): Promise<void> {
    const answer = this.#answer;
    const display = this.#display;
    const json = JSON.stringify(page ?? null);
    const isEmpty = page === undefined && display.renewMs === undefined;
    const isShown = json === this.#shown?.page && this.#untilRenewalMs() !== 0;
    if (!isEmpty && !isShown) {
      const waitMs = display.budget.takePreview();
      if (waitMs > 0) return answer.pause(waitMs);
      const hasArrived = await this.#show(page, json);
      if (display !== this.#display) return;
      if (page !== undefined && !this.#isPaced) {
        this.#isPaced = true;
        display.budget.book();
      }
      // Before the first words, they may cut the wait short.
      if (!hasArrived && !this.#isPaced) return answer.untilLonger(length, RETRY_MS);
      if (!hasArrived) return answer.pause(display.budget.book());
    }
    await answer.untilLonger(length, this.#untilRenewalMs());
    await answer.pause(this.#isPaced ? display.budget.book() : GATHER_MS);
  }

  #untilRenewalMs(): number | undefined {
    const { renewMs } = this.#display;
    if (renewMs === undefined || !this.#shown) return undefined;
    return Math.max(0, this.#shown.atMs + renewMs - now());
  }

  /** False if it failed. A preview is skipped then. */
  async #show(page: Page | undefined, json: string): Promise<boolean> {
    const { displays, logger, onShown } = this.#setup;
    const atMs = now();
    try {
      await this.#display.preview(page);
      this.#shown = { page: json, atMs };
      onShown();
      return true;
    } catch (err) {
      logger.debug({ err }, "A preview of an answer was skipped");
      if (err instanceof RateLimitError) this.#display.budget.pause(err.retryAfterMs);
      const isRefused = err instanceof BadRequestError || err instanceof NotFoundError;
      const hasNext = this.#displayIndex < displays.length - 1;
      if (isRefused && hasNext && !this.#shown) this.#displayIndex++;
      return false;
    }
  }
}

import { lazyValue, type Lazy } from "../../runtime/lazy.js";
import type { Phrase } from "./phrase.js";

/** A phrase that is translated later, for whoever sent the update. Made by {@link lazy}. */
export class LazyPhrase<P extends Phrase = Phrase> implements Lazy<string> {
  readonly phrase: P;

  constructor(phrase: P) {
    this.phrase = phrase;
  }

  [lazyValue](ctx: unknown): string {
    const { t } = ctx as { t?: (phrase: Phrase) => string };
    if (typeof t === "function") return t(this.phrase);
    throw new TypeError(
      `The filter for ${this.#source()} needs ctx.t. Add dp.use(i18n.middleware()) before it.`,
    );
  }

  /** Refuses, or the user would be sent "[object Object]". */
  toString(): never {
    throw new TypeError(`${this.#source()} has no language yet. Pass it through ctx.t(...).`);
  }

  toJSON(): never {
    return this.toString();
  }

  #source(): string {
    return `lazy(${JSON.stringify(this.phrase)})`;
  }
}

/**
 * Marks a phrase for translation where no language is known yet. In a filter it matches the
 * sender's translation; `ctx.t` takes it too.
 *
 * @example
 * const help = lazy("Help");
 * router.message(F.text.eq(help), (ctx) => ctx.answer(ctx.t("You pressed {label}", { label: ctx.t(help) })));
 */
export function lazy<const P extends Phrase>(phrase: P): LazyPhrase<P> {
  return new LazyPhrase(phrase);
}

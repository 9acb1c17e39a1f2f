import type { Formatted } from "../../runtime/text/formatted.js";
import type { Catalog } from "./catalog.js";
import { keyOf } from "./gettext.js";
import { LazyPhrase } from "./lazy.js";
import { fillPlain, fillRich, type Values } from "./pattern.js";
import type { Phrase, PlainArguments, RichArguments } from "./phrase.js";

/**
 * Translates into one language. The values that a phrase needs are typed from its placeholders.
 *
 * @example
 * ctx.t("Hello, {name}!", { name });
 * ctx.t({ one: "{count} ticket", other: "{count} tickets" }, { count });
 * ctx.t({ text: "Open", context: "verb" });
 */
export interface Translate {
  <const P extends Phrase>(phrase: P | LazyPhrase<P>, ...values: PlainArguments<P>): string;
  /**
   * Gives formatted text. The phrase may hold `<spoiler>`, the tags of Telegram's HTML,
   * and tags of your own, whose value is a function. No value is ever read as markup.
   *
   * @example
   * ctx.t.fmt("<b>{name}</b>, read <terms>the terms</terms>.", {
   *   name,
   *   terms: (text) => link(text, url),
   * });
   */
  fmt<const P extends Phrase>(phrase: P | LazyPhrase<P>, ...values: RichArguments<P>): Formatted;
  /** The language in use, one of `i18n.locales`. */
  readonly locale: string;
}

/** A locale, and the catalogues to try for it in order. */
export interface Language {
  readonly locale: string;
  readonly catalogs: readonly Catalog[];
}

type Given = Phrase | LazyPhrase;

/** `current` is asked at each call, so that a change of language shows at once. */
export function createTranslate(current: () => Language): Translate {
  const t = (phrase: Given, values: Values = {}): string =>
    fillPlain(patternOf(current(), phrase, values), values);
  // Named first: V8 puts a closure that is assigned straight to a property in old space.
  const fmt = (phrase: Given, values: Values = {}): Formatted =>
    fillRich(patternOf(current(), phrase, values), values);
  t.fmt = fmt;
  return Object.defineProperty(t, "locale", {
    get: () => current().locale,
  }) as unknown as Translate;
}

function patternOf({ catalogs }: Language, given: Given, values: Values): string {
  const phrase = given instanceof LazyPhrase ? given.phrase : given;
  const parts: { text?: string; one?: string; other?: string; context?: string } =
    typeof phrase === "string" ? { text: phrase } : { ...phrase };
  const { text, one, other, context } = parts;
  const id = text ?? one;
  if (typeof id !== "string" || (text === undefined && typeof other !== "string")) {
    throw new TypeError(
      `Cannot translate ${JSON.stringify(phrase)}. Pass a string, { text } or { one, other }.`,
    );
  }
  const count = text === undefined ? countIn(values, id) : undefined;
  const key = keyOf(context, id);
  for (const catalog of catalogs) {
    const found = catalog.find(key, count, values);
    if (found !== undefined) return found;
  }
  return count === undefined || Math.abs(count) === 1 ? id : other!;
}

function countIn(values: Values, id: string): number {
  const count: unknown = Array.isArray(values) ? values[0] : values.count;
  if (typeof count === "number" && Number.isFinite(count)) return count;
  const got = typeof count === "number" ? count : typeof count;
  throw new TypeError(`${JSON.stringify(id)} needs a finite number as its count, got ${got}.`);
}

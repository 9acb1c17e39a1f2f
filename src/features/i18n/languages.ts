import type { Catalog } from "./catalog.js";
import { normalizeLocale, withShorterTags } from "./locale.js";
import { createTranslate, type Language, type Translate } from "./translate.js";

export interface ReadyLanguage extends Language {
  readonly t: Translate;
}

/** The languages on offer, and the way from any tag to one of them. */
export class Languages {
  readonly #byLocale = new Map<string, ReadyLanguage>();
  readonly #default: ReadyLanguage;

  constructor(catalogs: ReadonlyMap<string, Catalog>, sourceLocale: string, defaultLocale: string) {
    const sourceTags = withShorterTags(sourceLocale);
    for (const locale of new Set([sourceLocale, ...catalogs.keys()])) {
      const tags = [...withShorterTags(locale), ...withShorterTags(defaultLocale)];
      // The source language has every phrase, so the search ends there.
      const end = tags.findIndex((tag) => tag === sourceTags.at(-1));
      const tried = new Set(end < 0 ? tags : tags.slice(0, end + 1));
      const language = { locale, catalogs: [...tried].flatMap((tag) => catalogs.get(tag) ?? []) };
      this.#byLocale.set(locale, { ...language, t: createTranslate(() => language) });
    }
    this.#default = this.require(defaultLocale);
  }

  get locales(): string[] {
    return [...this.#byLocale.keys()];
  }

  /** By the full tag, then by shorter ones. */
  find(tag: unknown): ReadyLanguage | undefined {
    if (typeof tag !== "string") return undefined;
    const exact = this.#byLocale.get(tag);
    if (exact) return exact;
    const known = withShorterTags(normalizeLocale(tag)).find((one) => this.#byLocale.has(one));
    return known === undefined ? undefined : this.#byLocale.get(known);
  }

  resolve(tag: unknown): ReadyLanguage {
    return this.find(tag) ?? this.#default;
  }

  require(tag: string): ReadyLanguage {
    const found = this.find(tag);
    if (found) return found;
    throw new RangeError(
      `There is no catalogue for ${JSON.stringify(tag)}. The locales are: ${this.locales.join(", ")}.`,
    );
  }
}

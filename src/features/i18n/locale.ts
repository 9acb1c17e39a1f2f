const MAX_TAG_LENGTH = 64;

/** One spelling for `pt-br`, `pt_BR` and `pt_BR.UTF-8`: the usual `pt-BR`. Never throws. */
export function normalizeLocale(tag: string): string {
  const bare = tag.slice(0, MAX_TAG_LENGTH).trim().toLowerCase();
  return bare
    .replace(/\.[^@]*/, "")
    .split(/[-_@]/)
    .map((part, index) => {
      if (index > 0 && part.length === 2) return part.toUpperCase();
      return index > 0 && part.length === 4 ? part[0]!.toUpperCase() + part.slice(1) : part;
    })
    .join("-");
}

/** `zh-Hans-CN`, `zh-Hans`, `zh`. */
export function withShorterTags(locale: string): string[] {
  const parts = locale.split("-");
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("-"));
}

export function isLocale(normalized: string): boolean {
  return /^[a-z]{2,3}(-[a-zA-Z\d]{1,8})*$/.test(normalized);
}

/** The language's plural categories, if the runtime knows them. */
export function pluralCategories(locale: string): Intl.PluralRules | undefined {
  const known = withShorterTags(locale).find((tag) => {
    try {
      return Intl.PluralRules.supportedLocalesOf(tag).length > 0;
    } catch {
      return false;
    }
  });
  return known === undefined ? undefined : new Intl.PluralRules(known);
}

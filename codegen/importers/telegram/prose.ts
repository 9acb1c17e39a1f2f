// Evens out the docs' prose, which each format writes a little differently.

/** Far past any real description, and short enough for every pattern to be quick. */
export const MAX_PROSE_LENGTH = 10_000;

/** With “curly quotes” around every quoted value, as on the page, and single spaces. */
export function evenProse(text: string): string {
  return text
    .replaceAll(/[^\S\n]+/g, " ")
    .replaceAll("’", "'")
    .replaceAll(
      /(?<!\w)(?:"([^"\n]+)"|'([^'\n]+)')(?!\w)/g,
      (_, double?: string, single?: string) => `“${(double ?? single ?? "").trim()}”`,
    )
    .trim();
}

/** Without what stands in brackets, which is an aside and may hold any punctuation. */
export function sentencesOf(text: string): string[] {
  const aside = / \((?:[^()]|\([^()]*\))*\)/g;
  return text
    .replaceAll(aside, "")
    .split(/\.\s+(?=[A-Z])|\n/)
    .map((sentence) => sentence.trim().replace(/\.$/, ""));
}

// Compressed JSON is a row of pieces. A piece is a token of the JSON, or a repeat of earlier tokens:
// a mark that says how many, then one or two digits that say how far back they start.
// This file goes into the package.

/** The nth mark of each half repeats n tokens. The first half takes one digit, the second two. */
export const marks = "!#$%&()*;<=>?@^`|~ /";
export const longestRepeat = 10;
/** Digits are the characters from `(` to `~`. */
export const firstDigit = 40;
export const base = 87;

export function piecesOf(text: string): string[] {
  return text.match(/[!#$%&()*;<].|[=>?@^`|~ /]..|[A-Z]?[a-z]+|[",:[\]{}]+|./g) as string[];
}

/** `tokens` holds those of earlier texts, which this one may repeat, and gets its own added. */
export function expand(compressed: string, tokens: string[] = []): unknown {
  const start = tokens.length;
  // It runs once, and so uncompiled: there, `for…of` and a spread cost several times as much.
  piecesOf(compressed).forEach((piece) => {
    const mark = marks.indexOf(piece[0] as string);
    if (mark < 0) return tokens.push(piece);
    let from = tokens.length - (piece.charCodeAt(1) - firstDigit);
    if (mark >= longestRepeat) from -= (piece.charCodeAt(2) - firstDigit) * base;
    for (let left = mark % longestRepeat; left >= 0; left--) tokens.push(tokens[from++] as string);
  });
  return JSON.parse(tokens.slice(start).join(""));
}

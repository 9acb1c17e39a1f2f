import { base, firstDigit, longestRepeat, marks, piecesOf } from "./expand.js";

/** The shortest text from which `expand` gives this value, once it has made the `known` tokens. */
export function compress(value: unknown, known: readonly string[] = []): string {
  const tokens = [...known, ...piecesOf(JSON.stringify(value).replace(/\W/g, escaped))];
  const places = new Map<string, number[]>();
  tokens.forEach((token, at) => places.get(token)?.push(at) ?? places.set(token, [at]));

  // From the end backwards, so that each step knows what the rest will cost.
  const best: { piece: string; next: number; size: number }[] = [];
  for (let at = tokens.length - 1; at >= known.length; at--) {
    const token = tokens[at] as string;
    const consider = (piece: string, next: number): void => {
      const size = piece.length + (best[next]?.size ?? 0);
      if (size < (best[at]?.size ?? Infinity)) best[at] = { piece, next, size };
    };
    consider(token, at + 1);
    const earlier = places.get(token) as number[];
    earlier.pop();
    let count = 0;
    // A farther repeat is no shorter to write, so it counts only where it reaches further.
    for (const from of earlier.toReversed()) {
      if (at - from >= base * base) break;
      const length = repeatLength(tokens, from, at);
      while (count < length) consider(repeat(++count, at - from), at + count);
    }
  }

  let text = "";
  for (let step = best[known.length]; step !== undefined; step = best[step.next])
    text += step.piece;
  return text;
}

/** A mark can stand only inside a JSON string, where an escape may take its place. */
function escaped(character: string): string {
  const isPlain = character >= " " && character <= "~" && !marks.includes(character);
  return isPlain ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function repeatLength(tokens: readonly string[], from: number, at: number): number {
  let length = 1;
  while (length < longestRepeat && tokens[from + length] === tokens[at + length]) length++;
  return length;
}

function repeat(count: number, distance: number): string {
  const digit = (value: number): string => String.fromCharCode(firstDigit + value);
  if (distance < base) return marks[count - 1] + digit(distance);
  const digits = digit(distance % base) + digit(Math.floor(distance / base));
  return marks[longestRepeat + count - 1] + digits;
}

import fc from "fast-check";
import { expect, test } from "vitest";
import { compress } from "../../scripts/build/tables/compress.js";
import { expand, marks } from "../../scripts/build/tables/expand.js";
import { methods, shapes } from "../../src/generated/telegram/tables.js";

const word = fc.oneof(
  fc.constantFrom("send", "Message", "chat_id", "\\", '"', "\n", "я", "😀", ...marks),
  fc.string({ unit: "binary", maxLength: 4 }),
);
const phrase = fc.array(word, { maxLength: 6 }).map((words) => words.join(""));

test("any JSON comes back from its compressed form, which is ASCII", () => {
  const rows = fc.array(
    fc.oneof(phrase, fc.dictionary(phrase, phrase), fc.jsonValue({ maxDepth: 2 })),
  );
  fc.assert(
    fc.property(rows, (value) => {
      const compressed = compress(value);
      expect(compressed).toMatch(/^[ -~]*$/);
      expect(JSON.stringify(expand(compressed))).toBe(JSON.stringify(value));
    }),
    { seed: 20, numRuns: 200 },
  );
});

test.each([0, 85, 86, 87, 7566, 7567, 7568, 7569])(
  "a repeat comes back across %i tokens",
  (gap) => {
    const letter = (n: number) => String.fromCharCode(97 + (Math.floor(n) % 26));
    const word = (_: unknown, n: number) => `A${letter(n)}${letter(n / 26)}${letter(n / 676)}`;
    const value = `RepeatedPhrase${Array.from({ length: gap }, word).join("")}RepeatedPhrase`;
    expect(expand(compress(value))).toBe(value);
  },
);

test("a later text repeats what an earlier one had", () => {
  const tokens: string[] = [];
  expect(expand(compress(methods), tokens)).toEqual(methods);
  const later = compress(shapes(), tokens);
  expect(later.length).toBeLessThan(compress(shapes()).length);
  expect(later.length).toBeLessThan(JSON.stringify(shapes()).length / 3);
  expect(expand(later, tokens)).toEqual(shapes());
});

import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bold, fmt, italic, joinText, link, pre, splitText, type Formatted } from "botwire";

const texts = (parts: Formatted[]) => parts.map((part) => part.text);
const FAMILY = "👨‍👩‍👧‍👦";

describe("splitText", () => {
  it("carries bold across the limit in a text of 5,000 characters", () => {
    const parts = splitText(fmt`${"a".repeat(4000)}${bold("b".repeat(1000))}`);
    expect(parts.map((part) => part.text.length)).toEqual([4096, 904]);
    expect(parts.map((part) => part.entities)).toEqual([
      [{ type: "bold", offset: 4000, length: 96 }],
      [{ type: "bold", offset: 0, length: 904 }],
    ]);
  });

  it.each([
    ["ASCII", "a".repeat(180)],
    ["Cyrillic", "я".repeat(90)],
  ])("keeps the URLs of a part under Telegram's limit, in %s", (_, path) => {
    const links = Array.from({ length: 60 }, (_, n) =>
      link(`item ${n}`, `https://example.com/${path}`),
    );
    const whole = bold(joinText(links));
    const parts = splitText(whole);
    const urls = parts.map(({ entities }) =>
      entities.flatMap((e) => (e.type === "link" ? e.url : [])),
    );
    expect(urls.map(({ length }) => length)).toEqual([40, 20]);
    expect(texts(parts).join("")).toBe(whole.text);
  });

  it("gives a link that is too large for any part a part of its own", () => {
    const huge = link("b", `https://example.com/${"a".repeat(10_000)}`);
    expect(texts(splitText(fmt`a ${huge} ${bold("c")}`))).toEqual(["a ", "b ", "c"]);
  });

  it("gives a text that fits as one part, and a blank one as none", () => {
    expect(texts(splitText("a b".padEnd(4096, "c")))).toHaveLength(1);
    expect(splitText(" \n ")).toEqual([]);
  });

  it.each([
    ["a paragraph", "aaaaaaaaaa\n\nbb\ncc. dd ee ff", "aaaaaaaaaa\n\n"],
    ["a line", "aaaaaaaaaa\nbb. cc dd ee ff", "aaaaaaaaaa\n"],
    ["a sentence", "aaaaaaaaaa. bb cc dd ee ff", "aaaaaaaaaa. "],
    [
      "a sentence without spaces",
      "一二三四五六七八九十。一二三四五六七八九十",
      "一二三四五六七八九十。",
    ],
    ["a word", "a\n\naaaaaaaaaa bbbbbbbbbbbb", "a\n\naaaaaaaaaa "],
  ])("prefers to cut after %s", (_, text, first) => {
    expect(splitText(text, { maxLength: 20 })[0]?.text).toBe(first);
  });

  it("moves a link or a code block that fits to the next part whole", () => {
    const label = link("one two three", "https://example.com");
    expect(texts(splitText(fmt`see it at ${label}`, { maxLength: 20 }))).toEqual([
      "see it at ",
      "one two three",
    ]);
    expect(texts(splitText(fmt`run\n${pre("aaaaaaaa\nbbbbbbbb")}`, { maxLength: 20 }))).toEqual([
      "run\n",
      "aaaaaaaa\nbbbbbbbb",
    ]);
  });

  it("cuts a code block that cannot fit between its lines", () => {
    const parts = splitText(pre("aaaaaaaaaaaa\nbbbbbbbbbbbb", "ts"), { maxLength: 20 });
    expect(parts).toEqual([pre("aaaaaaaaaaaa\n", "ts"), pre("bbbbbbbbbbbb", "ts")]);
  });

  it("keeps a family and a flag whole", () => {
    expect(texts(splitText(FAMILY.repeat(2), { maxLength: 15 }))).toEqual([FAMILY, FAMILY]);
    expect(texts(splitText("🇧🇷🇯🇵🇰🇪", { maxLength: 10 }))).toEqual(["🇧🇷🇯🇵", "🇰🇪"]);
  });

  it("keeps code points whole in a character longer than a part", () => {
    const parts = texts(splitText(FAMILY, { maxLength: 4 }));
    expect(parts.join("")).toBe(FAMILY);
    expect(parts.filter((part) => part.length > 4 || /\p{Surrogate}/u.test(part))).toEqual([]);
  });

  it("starts a new part before the 101st entity", () => {
    const parts = splitText(joinText(Array.from({ length: 250 }, (_, at) => bold(at))));
    expect(parts.map((part) => part.entities.length)).toEqual([100, 100, 50]);
  });

  it.each([0, 1, 2.5, NaN])("refuses a limit of %s", (maxLength) => {
    expect(() => splitText("a", { maxLength })).toThrow(RangeError);
  });

  it("loses no character or style, and cuts no grapheme, whatever the text", () => {
    const unit = fc.constantFrom("a", "я", " ", "\n", "\r\n", ". ", "😀", "e\u0301", "🇧🇷", FAMILY);
    const node = fc.constantFrom(fmt, bold, italic, (text: string) => link(text, "https://a.io"));
    const part = fc.tuple(node, fc.string({ unit })).map(([make, text]) => make(text));
    const segmenter = new Intl.Segmenter();
    const visible = ({ text, entities }: Formatted) =>
      [...segmenter.segment(text)]
        .filter(({ segment }) => segment.trim() !== "")
        .map(({ segment, index }) => [
          segment,
          entities
            .filter((e) => e.offset <= index && index < e.offset + e.length)
            .map((e) => e.type),
        ]);
    fc.assert(
      fc.property(fc.array(part), fc.integer({ min: 11, max: 60 }), (content, maxLength) => {
        const whole = fmt(content);
        const parts = splitText(whole, { maxLength });
        expect(parts.filter(({ text }) => text.length > maxLength || !text.trim())).toEqual([]);
        expect(parts.flatMap(visible)).toEqual(visible(whole));
      }),
      { seed: 5, numRuns: 300 },
    );
  });
});

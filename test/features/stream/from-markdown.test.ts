import { type Formatted, splitText } from "botwire";
import { fromMarkdown } from "botwire/stream";
import { toHtml } from "botwire/telegram";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeText, parse, perUnit } from "../../platforms/telegram/content/support/tdlib.js";
import { markdown, SAMPLE, wordsOf } from "./support.js";

/** Each entity as its type, its argument and its text. */
function styles({ text, entities }: Formatted) {
  return describeText({ text, entities } as Formatted).spans.map(
    ({ style, offset, length }) => `${style}: ${text.slice(offset, offset + length)}`,
  );
}

describe("fromMarkdown", () => {
  test.each([
    ["# Title\n\nText", "Title\n\nText", ["bold: Title"]],
    ["**a *b* c** ~~d~~ `e`", "a b c d e", ["bold: a b c", "italic: b", "strike: d", "code: e"]],
    ["- a\n  1. b\n  1. c\n- d\n  e", "• a\n    1. b\n    2. c\n• d\n    e", []],
    ["2019. a\n2024. b", "2019. a\n2024. b", []],
    ["- [x] a\n- [ ] b\n- \\[x] c", "☑ a\n☐ b\n• [x] c", []],
    ["> a\n> > b\n\nc", "a\n\n    b\n\nc", ["quote: a\n\n    b"]],
    ["```ts\nlet a = `*b*`;\n```", "let a = `*b*`;", ["pre ts: let a = `*b*`;"]],
    ["1. Run\n   ```sh\n   ls\n   ```", "1. Run\nls", ["pre sh: ls"]],
    ["[a **b**](https://x.org/é)", "a b", ["link https://x.org/%C3%A9: a b", "bold: b"]],
    ["[`a`](https://x.org)", "a", ["link https://x.org/: a"]],
    ["![cat](https://x.org/c.png)", "cat", ["link https://x.org/c.png: cat"]],
    ["[a][1]\n\n[1]: https://x.org", "a", ["link https://x.org/: a"]],
    ["<b>a</b> &amp; <script>b</script>", "<b>a</b> & <script>b</script>", []],
    ["2 * 3 * snake_case_name", "2 * 3 * snake_case_name", []],
    ["a\ud83d", "a\ufffd", []],
  ])("converts %j", (source, text, expected) => {
    expect(fromMarkdown(source).text).toBe(text);
    expect(styles(fromMarkdown(source))).toEqual(expected);
  });

  test.each(["javascript:alert(1)", "./a.md", "#top", "http://localhost", "tg://user?id=1", ""])(
    "keeps the words of a link to %j",
    (target) => {
      expect(fromMarkdown(`[click](${target})`)).toEqual({ text: "click", entities: [] });
    },
  );

  test.each([
    ["[note]: unused", "[note]: unused"],
    ["[us](mailto:a@x.org)", "us (a@x.org)"],
    ['[a](https://x.org "title")', "a (title)"],
    ["```js main.js\na\n```", "main.js\n\na"],
    ["|a|\n|-|\n|b|c|", "a\n---\nb|c"],
  ])("keeps what CommonMark would drop from %j", (source, text) => {
    expect(fromMarkdown(source).text).toBe(text);
  });

  test("aligns a table, counting wide characters as two", () => {
    const table = fromMarkdown("|Item|Qty|\n|-|-:|\n|茶|1|\n|[Cake](https://x.org) ✅|250|");
    const grid = "Item     Qty\n-------  ---\n茶         1\nCake ✅  250";
    expect(styles(table)).toEqual([`pre: ${grid}`, "link https://x.org/: Cake"]);
  });

  test("fits a wide table to a phone, by wrapping its cells or by turning it over", () => {
    const wrapped = fromMarkdown(
      "|Plan|Notes|\n|-|-|\n|Free|Good for a first try and for small bots|",
    );
    expect(wrapped.text.split("\n")).toEqual([
      "Plan  Notes",
      `----  ${"-".repeat(28)}`,
      "Free  Good for a first try and for",
      "      small bots",
    ]);
    const turned = fromMarkdown(
      "|Language|Paradigm|Typing|Runtime|\n|-|-|-|-|\n|TypeScript|functional|structural|JavaScript|",
    );
    expect(turned.text).toBe(
      "Language  TypeScript\nParadigm  functional\nTyping    structural\nRuntime   JavaScript",
    );
  });

  test.each([
    ["a **b", "a b", ["bold: b"]],
    ["a **b*", "a b", ["bold: b"]],
    ["a **", "a", []],
    ["***a ~~b", "a b", ["italic: a b", "bold: a b", "strike: b"]],
    ["a `b *c", "a b *c", ["code: b *c"]],
    ["see [the **docs**](https://x.o", "see the docs", ["bold: docs"]],
    ["```py\na\n``", "a", ["pre py: a"]],
    ["a\n-", "a", []],
    ["|a|b", "a  b\n-  -", ["pre: a  b\n-  -"]],
    ["2*3 items[0", "2*3 items[0", []],
    ["*a\n\nb", "*a\n\nb", []],
  ])("shows the unfinished %j as if it were closed", (source, text, expected) => {
    const partial = fromMarkdown(source, { partial: true });
    expect(partial.text).toBe(text);
    expect(styles(partial).sort()).toEqual(expected.sort());
  });

  test("shows no markup in any prefix of an answer", () => {
    for (let end = 0; end <= SAMPLE.length; end++) {
      expect(fromMarkdown(SAMPLE.slice(0, end), { partial: true }).text).not.toMatch(
        /[*`~#|]|\]\(/,
      );
    }
  });

  test("loses no word of any input, or of any prefix of one", () => {
    const property = fc.property(markdown, fc.nat(), fc.boolean(), (whole, cut, partial) => {
      for (const source of [whole, whole.slice(0, cut % (whole.length + 1))]) {
        // A link's address and a block's language are kept in its entity.
        const kept = JSON.stringify(fromMarkdown(source, { partial }));
        // The language of a block whose code is still to come is markup.
        const written = partial ? source.replace(/(```|~~~)[ \t]*[\w.#-]+/g, "") : source;
        for (const word of wordsOf(written)) expect(kept).toContain(word);
      }
    });
    fc.assert(property, { seed: 19, numRuns: 1500 });
  });

  test("gives only what Telegram's own parser takes, and reads back the same", () => {
    const input = fc.oneof(markdown, markdown, fc.string({ unit: "binary" }));
    const property = fc.property(input, fc.boolean(), (source, partial) => {
      for (const part of splitText(fromMarkdown(source, { partial }))) {
        const parsed = parse(toHtml(part), "HTML");
        expect(perUnit(parsed)).toEqual(perUnit(describeText(part)));
      }
    });
    fc.assert(property, { seed: 19, numRuns: 1000 });
  });

  test.each([">", "- ", "1. > ", "*a **", "[", "![", "[a](", "`` ` ", "~~a ", "<"])(
    "keeps the words under 20,000 levels of %j",
    (opener) => {
      for (const partial of [false, true]) {
        const { text } = fromMarkdown(`${opener.repeat(20_000)} word\n\nend`, { partial });
        expect(text).toMatch(/word\n\nend$/);
      }
    },
  );

  test("gives text in proportion to its source, whatever the tables", () => {
    const wide = `|${"a".repeat(5000)}|b|\n|-|-|\n${"|c|d|\n".repeat(2000)}\n`;
    const sparse = `${"|a".repeat(250)}|\n${"|-".repeat(250)}|\n${"b\n".repeat(250)}\n`.repeat(50);
    for (const source of [wide, sparse]) {
      expect(fromMarkdown(source).text.length).toBeLessThan(5 * source.length);
    }
  });

  test("refuses what is too long, or no string", () => {
    expect(() => fromMarkdown("a".repeat(1_000_001))).toThrow(/up to 1000000 characters/);
    expect(() => fromMarkdown(null as never)).toThrow("takes a string, not null");
  });
});

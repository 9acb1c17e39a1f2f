// Catalogues made for aiogram bots: Python's format fields, Telegram's HTML, and keys as originals.
import { bold, fmt, italic, link, mention, pre, quote, spoiler, strike } from "botwire";
import { describe, expect, test } from "vitest";
import { entry, po, read } from "./support.js";

const { t } = read(
  po(
    entry("Score: {}", "Punkte: {}") +
      entry("{0} of {1}", "von {1}: {0}") +
      entry("Total: {sum:.2f}", "Summe: {sum}"),
  ),
);

describe("a field", () => {
  test("takes values by position", () => {
    expect(t("Score: {}", [5])).toBe("Punkte: 5");
    expect(t("{0} of {1}", ["{}", 2])).toBe("von 2: {}");
    expect(t.fmt("<b>{}</b> {{}} {}", [1, italic(2)])).toEqual(fmt`${bold(1)} {} ${italic(2)}`);
    expect(t({ one: "{} apple", other: "{} apples" }, [3])).toBe("3 apples");
    expect(() => t("{} {}", [1])).toThrow("needs a value for {1}");
  });

  test("stays text when no value is given for it", () => {
    expect(t("Score: {}")).toBe("Punkte: {}");
    expect(t("{name}: {} {0} {a:1} {b.c}", { name: "Ann" })).toBe("Ann: {} {0} {a:1} {b.c}");
  });

  test.each([
    [".2f", 3.14159, "3.14"],
    [",", 1234567, "1,234,567"],
    ["+,.1f", 1234.56, "+1,234.6"],
    [".0%", 0.256, "26%"],
    ["03d", -5, "-05"],
    ["4", 7, "   7"],
    ["*^5", "ab", "*ab**"],
    [".2", "abc", "ab"],
    ["%H", 5, "{n:%H}"],
  ])("with the spec %s shows %s as %j", (spec, n, shown) => {
    expect(t(`{n:${spec}}` as string, { n })).toBe(shown);
  });

  test("reads a value's own properties only, and may lose its spec in translation", () => {
    const user = { first_name: "Ann", tags: ["a"] };
    expect(t("{user.first_name} {user.tags[0]}{user.constructor}", { user })).toBe("Ann a");
    expect(t("Total: {sum:.2f}", { sum: 2 })).toBe("Summe: 2");
  });
});

describe("HTML in t.fmt", () => {
  test("makes a link, whose URL is never markup", () => {
    const url = 'https://example.com/?a="><b>&amp;';
    expect(t.fmt('<a href="{url}">{name}</a>', { url, name: "x" })).toEqual(link("x", url));
    expect(t.fmt("<a href='https://example.com/?a={}&amp;b'>x</a>", [1])).toEqual(
      link("x", "https://example.com/?a=1&b"),
    );
    expect(t.fmt('<a href="tg://user?id={id}">x</a>', { id: 7 })).toEqual(mention("x", 7));
    expect(t.fmt('<a href="{url}">x</a>', { url: undefined })).toEqual(fmt`x`);
  });

  test.each([
    ["<strong><em>x</em></strong>", bold(italic("x"))],
    ["<del>x</del>", strike("x")],
    ["<tg-spoiler>x</tg-spoiler>", spoiler("x")],
    ['<span class="tg-spoiler">x</span>', spoiler("x")],
    ["<blockquote expandable>x</blockquote>", quote("x", { expandable: true })],
    ['<pre><code class="language-go">x</code></pre>', pre("x", "go")],
    ["&lt;b&gt;x&lt;/b&gt; &amp;lt; &#123;a&#x7d;", fmt`<b>x</b> &lt; {a}`],
    ["<a>x</a> <your name> <a href='b'>", fmt`<a>x</a> <your name> <a href='b'>`],
  ])("reads %s", (phrase, expected) => {
    expect(t.fmt(phrase)).toEqual(expected);
  });

  test("gives way to a tag of the program's own", () => {
    expect(t.fmt("<a>x</a>", { a: (text) => bold(text.text) })).toEqual(bold("x"));
  });
});

test("a key's translation has placeholders of its own, and is left out if one has no value", () => {
  const { t, warnings } = read(po(entry("greeting", "Hello, {name}")), "en");
  expect(t("greeting", { name: "Ann" })).toBe("Hello, Ann");
  expect(t.fmt("greeting", { name: bold("Ann") })).toEqual(fmt`Hello, ${bold("Ann")}`);
  expect(warnings).toEqual([]);
  expect([t("greeting"), t("greeting")]).toEqual(["greeting", "greeting"]);
  expect(warnings).toEqual([expect.stringContaining("has {name}, which was not given")]);
});

import { bold, link, type Formatted } from "botwire";
import { CatalogError, I18n, lazy } from "botwire/i18n";
import { describe, expect, expectTypeOf, test } from "vitest";
import { ARABIC_RULE, entry, po, read, russian, tickets, ticketsEntry } from "./support.js";

const { t } = read(russian);

describe("a phrase", () => {
  test("is translated by its context, and stays as it is without a translation", () => {
    expect(t("Open")).toBe("Открыто");
    expect(t({ text: "Open", context: "verb" })).toBe("Открыть");
    expect(t({ text: "Open", context: "tournament" })).toBe("Open");
    expect(t("")).toBe("");
    expect(t(lazy("Help"))).toBe("Помощь");
  });

  test.each(["constructor", "__proto__"])("%j is a text like any other", (text) => {
    expect(t(text)).toBe(text);
    expect(read(po(entry(text, "да"))).t(text)).toBe("да");
  });

  test("takes values as text, never as placeholders", () => {
    expect(t("Hello, {name}!", { name: "{name} $& {{" })).toBe("Привет, {name} $& {{!");
    expect(t("{{literal}} {n} { x }", { n: 0 })).toBe("{literal} 0 { x }");
  });

  test("has its values typed, and names one that is missing or unfit", () => {
    expectTypeOf(t("Help")).toBeString();
    expectTypeOf(t.fmt("Help")).toEqualTypeOf<Formatted>();
    // @ts-expect-error name is missing
    expect(() => t("Hello, {name}!")).toThrow(/needs a value for \{name\}/);
    // @ts-expect-error count is a number
    expect(() => t(tickets, { count: "2" })).toThrow(/finite number as its count, got string/);
    // @ts-expect-error styles would be lost
    expect(() => t("Hello, {name}!", { name: bold("Ann") })).toThrow(/t\.fmt/);
    // @ts-expect-error the other form is missing
    expect(() => t({ one: "ticket" }, { count: 1 })).toThrow(/Pass a string/);
    expect(() => t("{toString}" as string, {})).toThrow(/needs a value/);
  });
});

describe("t.fmt", () => {
  const phrase = "<b>{name}</b>, read <terms>the terms</terms>";

  test("lets a translation move its tags, and reads no value as markup", () => {
    const { t } = read(po(entry(phrase, "<terms>Условия</terms> для <b><i>{name}</i></b>")));
    const terms = (text: Formatted) => link(text, "https://example.com");
    expect(t.fmt(phrase, { name: "</b><u>😀", terms })).toMatchObject({
      text: "Условия для </b><u>😀",
      entities: [
        { type: "link", offset: 0, length: 7 },
        { type: "bold", offset: 12, length: 9 },
        { type: "italic", offset: 12, length: 9 },
      ],
    });
    // @ts-expect-error terms is missing
    expect(t.fmt(phrase, { name: "Ann" }).text).toBe("<terms>Условия</terms> для Ann");
  });

  test("keeps a formatted value's styles, and an unpaired tag as text", () => {
    expect(t.fmt("<i>a {x} </u>", { x: bold("b") })).toMatchObject({
      text: "<i>a b </u>",
      entities: [{ type: "bold", offset: 5, length: 1 }],
    });
  });
});

describe("plurals", () => {
  const wholeNumbers = [...Array(1200).keys(), 1_000_001, 2 ** 53 - 1];

  test.each([
    ["ru", undefined, ["one", "few", "many"]],
    ["ar", ARABIC_RULE, ["zero", "one", "two", "few", "many", "other"]],
  ])("in %s agree with the runtime's own language data", (locale, rule, forms) => {
    const { t } = read(po(ticketsEntry(...forms), { rule }), locale);
    const rules = new Intl.PluralRules(locale);
    expect(wholeNumbers.map((count) => t(tickets, { count }))).toEqual(
      wholeNumbers.map((count) => rules.select(count)),
    );
  });

  test("take negative numbers and fractions", () => {
    const texts = [-21, 1.5, 0.5].map((count) => t(tickets, { count }));
    expect(texts).toEqual(["-21 билет", "1.5 билета", "0.5 билета"]);
  });

  test("fall back to the source's own two forms", () => {
    const { t } = read(po(ticketsEntry("{count} билет", "", "")));
    const texts = [21, 2].map((count) => t(tickets, { count }));
    expect(texts).toEqual(["21 билет", "2 tickets"]);
  });

  test("count an empty msgstr as missing where a language has one form", () => {
    const { t } = read(po(ticketsEntry(""), { rule: "nplurals=1; plural=0;" }), "zh");
    expect([1, 2].map((count) => t(tickets, { count }))).toEqual(["1 ticket", "2 tickets"]);
  });

  test.each([
    ["n > 1 ? n > 2 ? 2 : 1 : 0", [0, 0, 1, 2]],
    ["3 - 1 - n / 2 * 2 % 3", [2, 2, 0, 0]],
    ["!n || n == 3 && 0", [1, 0, 0, 0]],
  ])("follow C's precedence in %s", (rule, expected) => {
    const { t } = read(po(ticketsEntry("0", "1", "2"), { rule: `nplurals=3; plural=${rule};` }));
    expect([0, 1, 2, 3].map((count) => Number(t(tickets, { count })))).toEqual(expected);
  });

  test.each([
    ["(globalThis.wasRun = 1)", /unexpected "globalThis"/],
    ["n.constructor", /unexpected "\."/],
    ["0; globalThis.wasRun = 1", /should look like/],
    ["(n != 1", /unexpected end/],
    ["n", /gives form 2 for 2, but nplurals is 2/],
    ["n % 0", /gives form NaN/],
    [`${"(".repeat(65)}0${")".repeat(65)}`, /over 64 brackets/],
    [`${"!".repeat(1000)}n`, /over 1000 characters/],
  ])("refuse rule %#, and never run it as code", (rule, message) => {
    const load = () => read(po("", { rule: `nplurals=2; plural=${rule};` }));
    expect(load).toThrow(CatalogError);
    expect(load).toThrow(message);
    expect(globalThis).not.toHaveProperty("wasRun");
  });
});

describe("a translation is left out", () => {
  test.each(["fuzzy", "fuzzy, javascript-format", "no-wrap,fuzzy"])("when flagged %s", (flags) => {
    expect(read(po(`#, ${flags}\n${entry("Help", "Помощь")}`)).t("Help")).toBe("Help");
  });

  test("when obsolete, but not for a fuzzy header or a comment with that word", () => {
    const body = `# fuzzy\n${entry("Help", "Помощь")}#~ msgid "Old"\n#~ msgstr "Старый"\n`;
    const { t } = read(`#, fuzzy\n${po(body)}`);
    expect([t("Help"), t("Old")]).toEqual(["Помощь", "Old"]);
  });

  test("with a warning, when it would give a wrong text", () => {
    const { t, warnings } = read(po(entry("Hi {name}", "Привет {имя}") + ticketsEntry("а", "б")));
    expect([t("Hi {name}", { name: "Ann" }), t(tickets, { count: 5 })]).toEqual([
      "Hi Ann",
      "5 tickets",
    ]);
    expect(warnings).toEqual([
      expect.stringContaining("has {имя}, which the original does not"),
      expect.stringContaining("has 2 forms, but the Plural-Forms header calls for 3"),
    ]);
  });
});

describe("a language", () => {
  const catalogs = {
    pt: po(entry("Help", "Ajuda") + entry("Bus", "Autocarro")),
    pt_BR: po(entry("Bus", "Ônibus")),
    zh: po(entry("Help", "帮助")),
    ru: russian,
  };
  const i18n = new I18n({ catalogs });

  test.each([
    ["pt-br", "pt-BR"],
    ["PT_br.UTF-8", "pt-BR"],
    ["pt-PT", "pt"],
    ["zh-hans", "zh"],
    ["zh-Hans-CN", "zh"],
    ["de", "en"],
    ["", "en"],
    ["--@", "en"],
    ["__proto__", "en"],
    [null, "en"],
    [undefined, "en"],
  ])("asked for as %j is %s", (tag, locale) => {
    expect(i18n.translator(tag).locale).toBe(locale);
  });

  test("takes what it lacks from its shorter tag, then from the default", () => {
    const t = new I18n({ catalogs, defaultLocale: "ru" }).translator("pt-br");
    expect([t("Bus"), t("Help"), t("Open")]).toEqual(["Ônibus", "Ajuda", "Открыто"]);
  });

  test("that the code is written in never falls back to the default", () => {
    const mostlyRussian = new I18n({ catalogs, defaultLocale: "ru" });
    expect(mostlyRussian.translator("en-GB")("Help")).toBe("Help");
    expect(mostlyRussian.translator("de")("Help")).toBe("Помощь");
  });

  test("other than English may be the source", () => {
    const other = new I18n({ sourceLocale: "ru", catalogs: { en: po(entry("Да", "Yes")) } });
    expect(other.locales).toEqual(["ru", "en"]);
    expect(other.translations("Да")).toEqual(["Да", "Yes"]);
  });

  test("must have one catalogue, under a real name", () => {
    expect(() => new I18n({ catalogs, defaultLocale: "de" })).toThrow(/no catalogue for "de"/);
    expect(() => new I18n({ catalogs: { ...catalogs, "pt-br": "" } })).toThrow(/two catalogues/);
    expect(() => new I18n({ catalogs: { russian } })).toThrow(/"russian" is not a locale/);
    expect(() => new I18n({})).toThrow(/needs \{ folder/);
  });
});

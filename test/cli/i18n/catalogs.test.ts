import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  ARABIC_RULE,
  entry,
  gnu,
  po,
  read as readCatalog,
  russian,
  tickets,
  ticketsEntry,
} from "../../features/i18n/support.js";
import { lacks } from "../../support/servers.js";
import { project } from "./support.js";

const RU = "locales/ru.po";
const calls = (...phrases: unknown[]) =>
  phrases.map((phrase) => `t(${JSON.stringify(phrase)});\n`).join("");

test("keeps translations, headers and translators' comments, and a second run changes nothing", async () => {
  const old = `# By the team\n${russian}`
    .replace('"Content-Type', '"X-Editor: any\\n"\n$&')
    .replace('msgid "Help"', "# Keep it short\n$&");
  const { extract, read, translator } = project({
    "bot.ts": calls("Help", "Brand new", tickets),
    [RU]: old,
  });
  expect((await extract()).output).toContain("ru.po: 2 translated, 1 to translate, 3 obsolete");
  const first = read(RU);
  for (const kept of ["# By the team", "X-Editor: any", "# Keep it short"]) {
    expect(first).toContain(kept);
  }
  expect(translator("ru")(tickets, { count: 5 })).toBe("5 билетов");
  await extract();
  expect(read(RU)).toBe(first);
});

test("sets an unused translation aside, and brings it back with its phrase", async () => {
  const { extract, read, write, translator } = project({ "bot.ts": calls("Help"), [RU]: russian });
  await extract();
  expect(read(RU)).toContain('#~ msgstr "Открыть"');
  const verb = { text: "Open", context: "verb" };
  write("bot.ts", calls(verb, tickets));
  await extract();
  expect(translator("ru")(verb)).toBe("Открыть");
  expect(translator("ru")(tickets, { count: 2 })).toBe("2 билета");
});

test("offers a reworded phrase its old translation for review, unused until then", async () => {
  const { extract, read, translator } = project({
    "bot.ts": calls("Hello, {name}!!"),
    [RU]: russian,
  });
  expect((await extract()).output).toContain("1 to review");
  expect(read(RU)).toContain(`#, fuzzy, python-brace-format
#| msgid "Hello, {name}!"
msgid "Hello, {name}!!"
msgstr "Привет, {name}!"`);
  expect(translator("ru")("Hello, {name}!!", { name: "Ann" })).toBe("Hello, Ann!!");
});

test("leaves in use a translation that omits a placeholder, and is silent once it is meant", async () => {
  const short = entry("Hi {name}", "Привет");
  const { extract, write, translator } = project({ "bot.ts": calls("Hi {name}"), [RU]: po(short) });
  expect((await extract()).output).toContain("warning");
  expect(translator("ru")("Hi {name}", { name: "Ann" })).toBe("Привет");
  write(RU, po(`#, no-python-brace-format\n${short}`));
  expect((await extract()).output).not.toContain("warning");
});

test("rewrites a code page as UTF-8, and keeps CRLF", async () => {
  const text = po(entry("Yes", "\xC4\xE0"), { charset: "CP1251" }).replaceAll("\n", "\r\n");
  const { extract, read } = project({ "bot.ts": calls("Yes"), [RU]: Buffer.from(text, "latin1") });
  await extract();
  expect(read(RU)).toMatch(/charset=UTF-8.*msgstr "Да"/s);
  expect(read(RU)).not.toMatch(/[^\r]\n/);
});

test("starts a language with its own plural rule, laid out like the others", async () => {
  const forms = { ar: 6, ja: 1, pl: 3, pt_BR: 2, cy: 6, uk: 3 };
  const { extract, read } = project({ "bot.ts": calls(tickets), "po/ru/bot.po": russian });
  await extract("--folder", "po", "--domain", "bot", "--add", "ar,ja,pl", "--add", "pt-br,cy,uk");
  for (const [locale, count] of Object.entries(forms)) {
    const text = read(`po/${locale}/bot.po`);
    expect(text.match(/msgstr\[/g)).toHaveLength(count);
    const { t } = readCatalog(text.replace(/\[(\d)\] ""/g, '[$1] "$1"'));
    const rules = new Intl.PluralRules(locale.replace("_", "-"));
    const pairs = Array.from({ length: 300 }, (_, n) => rules.select(n) + t(tickets, { count: n }));
    expect(new Set(pairs).size).toBe(count);
  }
  const { output } = await extract("--folder", "po", "--domain", "bot", "--add", "tlh");
  expect(output).toContain("the plural rule of tlh is not known");
});

test("--check writes nothing, and fails for a new phrase but not for a moved one", async () => {
  const { extract, read, write } = project({ "bot.ts": calls("Help"), [RU]: russian });
  await extract();
  const before = read(RU);
  write("bot.ts", `\n\n${calls("Help")}`);
  expect((await extract("--check")).status).toBe(0);
  write("bot.ts", calls("Help", "New"));
  expect(await extract("--check")).toEqual({
    status: 1,
    output: expect.stringMatching(/Out of date: .*messages\.pot, .*ru\.po/),
  });
  expect(read(RU)).toBe(before);
});

test("touches no catalogue while one is broken", async () => {
  const files = { "bot.ts": calls("New"), [RU]: russian, "locales/uk.po": 'msgid "a' };
  const { extract, read } = project(files);
  expect(await extract()).toEqual({ status: 1, output: expect.stringMatching(/uk\.po: line 1/) });
  expect(read(RU)).toBe(russian);
});

describe.skipIf(lacks("msgfmt", "extracted catalogues"))("msgfmt --check", () => {
  test("accepts a template, a new catalogue and an updated one", async () => {
    const { extract, read } = project({
      "bot.ts": calls("Hello, {name}!!", "Help", tickets, { text: "Open", context: "door" }),
      [RU]: russian,
    });
    await extract("--add", "ja");
    for (const name of ["messages.pot", "ja.po"]) gnu("msgfmt", read(`locales/${name}`), "--check");
    expect(readCatalog(gnu("msgfmt", read(RU), "--check")).t("Help")).toBe("Помощь");
  });

  test("accepts Arabic forms that leave the number out", async () => {
    const forms = [
      "لا تذاكر",
      "تذكرة",
      "تذكرتان",
      "{count} تذاكر",
      "{count} تذكرة",
      "{count} تذكرة",
    ];
    const { extract, read } = project({
      "bot.ts": calls(tickets),
      "locales/ar.po": po(ticketsEntry(...forms), { rule: ARABIC_RULE }),
    });
    await extract();
    const { t } = readCatalog(gnu("msgfmt", read("locales/ar.po"), "--check"), "ar");
    expect(t(tickets, { count: 2 })).toBe("تذكرتان");
  });

  test.each([
    ["greeting", entry("greeting", "Привет, {name}"), "1 translated"],
    ["Hi {name}", entry("Hi {name}", "Привет {имя}"), "fuzzy: its translation has {имя}"],
    ["Hi\n", entry("Hi\\n", "Привет"), "fuzzy: its texts do not all begin and end"],
    [tickets, ticketsEntry("{count} а", "{count} б"), "fuzzy: it has 2 forms"],
    [tickets, ticketsEntry("{count} а", "б", "в", "г"), "fuzzy: it has 4 forms"],
    [tickets, entry(tickets.one, "{count} а"), "1 to review"],
    ["Hi {name}", entry("Hi {name}", "Привет"), "msgstr lacks {name}"],
    ["Hi {name}", entry("Hi {name}", "Привет {name} :-{"), "has a brace that is not doubled"],
    [tickets, ticketsEntry("билет", "{count} б", "{count} в"), "msgstr[0] lacks {count}"],
    [tickets, ticketsEntry("{count} а", "", ""), "1 to translate"],
  ])(
    "accepts what comes of doubtful translation %#, which is reported",
    async (phrase, old, report) => {
      const { extract, read } = project({ "bot.ts": calls(phrase), [RU]: po(old) });
      expect((await extract()).output).toContain(report);
      expect(read(RU).match(/[а-я]+/g)).toEqual(old.match(/[а-я]+/g));
      gnu("msgfmt", read(RU), "--check");
      expect((await extract("--check")).status).toBe(0);
    },
  );

  test("accepts any text as a phrase, and its translation is found", async () => {
    const pieces = [
      ..."\"'\\\n\r\t\b\f\v\x07\x1b\x7f #~|%<я😀\u2028\u00A0",
      "{a}",
      "word ",
      "msgid",
    ];
    const text = fc.string({
      unit: fc.constantFrom(...pieces),
      minLength: 1,
      maxLength: 60,
      size: "max",
    });
    const phrases = [...new Set(fc.sample(text, { seed: 5, numRuns: 300 }))];
    const { extract, read } = project({ "bot.ts": calls(...phrases) });
    expect((await extract("--add", "ru")).status).toBe(0);
    // msgen gives each phrase itself as its translation, and the filter marks that.
    const copied = gnu("msgen", read(RU)).toString();
    const marked = copied.replaceAll(/^msgstr (?:""\n(?="(?!Project))"|"(?!"))(?!\\n)/gm, "$&✓");
    for (const source of [marked, gnu("msgfmt", marked, "--check")]) {
      const { t } = readCatalog(source);
      expect(phrases.map((phrase) => t(phrase, { a: "{a}" }))).toEqual(
        phrases.map((phrase) => (phrase.startsWith("\n") ? phrase : `✓${phrase}`)),
      );
    }
  });
});

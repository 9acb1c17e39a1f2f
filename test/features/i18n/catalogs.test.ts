import { pathToFileURL } from "node:url";
import { CatalogError, I18n } from "botwire/i18n";
import { describe, expect, test, vi } from "vitest";
import { lacks } from "../../support/servers.js";
import { entry, folderWith, gnu, po, read, russian, tickets } from "./support.js";

function expectRussian(source: string | Uint8Array | ArrayBuffer) {
  const { t, warnings } = read(source);
  const texts = [t("Help"), t({ text: "Open", context: "verb" }), t(tickets, { count: 22 })];
  expect(texts).toEqual(["Помощь", "Открыть", "22 билета"]);
  expect(warnings).toEqual([]);
}

/** A catalogue whose one translation is these bytes. */
function withBytes(charset: string, hex: string) {
  const text = Buffer.from(hex, "hex").toString("latin1");
  return Buffer.from(po(entry("Word", text), { charset }), "latin1");
}

describe("a .po file", () => {
  const utf16 = (text: string) => Buffer.from(text, "utf16le");

  test.each(
    Object.entries({
      "as text with a BOM": `\uFEFF${russian}`,
      "as an ArrayBuffer": new TextEncoder().encode(russian).buffer,
      "with a BOM and CRLF": Buffer.from(`\uFEFF${russian.replaceAll("\n", "\r\n")}`),
      "with CR alone": Buffer.from(`# note\n${russian}`.replaceAll("\n", "\r")),
      "with a BOM and a stale header": Buffer.from(`\uFEFF${russian.replace("UTF-8", "CP1251")}`),
      "with a template's charset": Buffer.from(russian.replace("UTF-8", "CHARSET")),
      "in UTF-16": utf16(`\uFEFF${russian}`),
      "in big-endian UTF-16 with no BOM": utf16(russian).swap16(),
      "with a wrapped header": Buffer.from(russian.replace("? 0 :", '? 0"\n" :')),
      "with lower-case header names": russian.replace("Plural-Forms", "plural-forms"),
      "indented, with no last line break": russian.trim().replaceAll("\n", "  \n\t"),
    }),
  )("is read %s", (_, source) => expectRussian(source));

  const charsets = [
    ["CP1251", "c4e0", "Да"],
    ["KOI8-R", "e4c1", "Да"],
    ["CP866", "84a0", "Да"],
    ["ISO-8859-1", "e9", "é"],
    ["windows-1252", "80", "€"],
    ["ISO-8859-2", "b3", "ł"],
    ["CP1256", "e4dae3", "نعم"],
    ["GBK", "b0efd6fa", "帮助"],
    // The second byte of each is that of a backslash.
    ["SHIFT_JIS", "955c", "表"],
    ["BIG5", "b35c", "許"],
  ];

  test.each(charsets)("is read in %s", (charset, hex, text) => {
    expect(read(withBytes(charset, hex)).t("Word")).toBe(text);
  });

  test.each([
    ["GBK", "d1a7cfb0", "学习"],
    ["GBK", "a2e3fe50", "€⺁"],
    ["EUC-CN", "b0efd6fa", "帮助"],
    ["UTF-8", "e5b8aee5b8ae", "帮帮"],
    ["UTF-8", "d0a0d183d181d181d0bad0b8d0b9", "Русский"],
    ["UTF-8", "436166c3a9", "Café"],
  ])("for Chinese is read in %s as %s", (charset, hex, text) => {
    expect(read(withBytes(charset, hex), "zh").t("Word")).toBe(text);
  });

  test.each([
    ["zh", "UTF-8", "b0efd6fa", /not valid utf-8.*perhaps GBK/],
    // These four bytes of GBK happen to be valid UTF-8.
    ["zh", "UTF-8", "d1a7cfb0", /no letter of its language.*perhaps GBK/],
    ["zh", "ISO-8859-1", "b0efd6fa", /read as iso-8859-1.*perhaps GBK/],
    ["zh-TW", "CP1251", "c0b0a755b0aaa4a4", /read as cp1251.*perhaps Big5/],
    ["ru", "ISO-8859-1", "cfeeeceef9fc", /read as iso-8859-1, it has no letter/],
    ["zh", "GBK", "e5b8aee58aa9e4baba", /says gbk, but it is saved as UTF-8/],
  ])("for %s is refused when %s is not its charset: %s", (locale, charset, hex, message) => {
    expect(() => read(withBytes(charset, hex), locale)).toThrow(message);
  });

  test("is refused as text that was decoded by the wrong charset", () => {
    expect(() => read(withBytes("GBK", "b0efd6fa").toString())).toThrow(/in gbk.*Give its bytes/);
  });

  test("gives a warning when it is empty, as after a failed export", () => {
    expect(read(new Uint8Array()).warnings).toEqual(['the catalogue "ru" is empty.']);
  });

  test("has its escapes decoded", () => {
    const { t } = read(po(entry("Word", String.raw`a\n\t\"b\" \\n # c`)));
    expect(t("Word")).toBe('a\n\t"b" \\n # c');
  });

  test.each([
    [withBytes("UTF-8", "c4e0"), /line 7 is not valid utf-8/],
    [Buffer.from(russian.replace("UTF-8", "CP1251")), /says cp1251, but it is saved as UTF-8/],
    [withBytes("klingon", "41"), /charset "klingon" is not known/],
    [po('msgid "a"\nmsgstr "b\n'), /line 7 lacks its closing quote/],
    [po(entry("a", 'say "b"')), /line 7 has text outside its quotes/],
    [po(entry("a", "C:\\dir")), /line 7 has the escape \\d/],
    [po(entry("a", "b") + entry("a", "c")), /line 9 repeats the message of line 6/],
    [po('msgid "a"\nmsgid "b"\n'), /line 7 has msgid where/],
    [po('msgid "a"\n'), /ends in the middle of the entry at line 6/],
    [po("<<<<<<< HEAD\n"), /line 6 is neither a keyword/],
    ["locales/ru.po", /looks like a path/],
    [new Uint8Array(16 * 2 ** 20 + 1), /the limit is 16777216/],
    [{ Help: "Помощь" } as never, /got object/],
  ])("is refused, with the cause, in case %#", (source, message) => {
    expect(() => read(source)).toThrow(CatalogError);
    expect(() => read(source)).toThrow(message);
  });

  describe.skipIf(lacks("msgfmt", ".mo files"))("compiled by msgfmt", () => {
    test.each(["little", "big"])("is read, %s-endian", (order) => {
      expectRussian(gnu("msgfmt", russian, `--endianness=${order}`));
    });

    test.each(charsets)("is read in %s", (charset, hex, text) => {
      expect(read(gnu("msgfmt", withBytes(charset, hex))).t("Word")).toBe(text);
    });

    test("is refused wherever it was cut short", () => {
      const mo = gnu("msgfmt", russian);
      for (let length = 4; length < mo.length; length++) {
        expect(() => read(mo.subarray(0, length))).toThrow(/cut short or damaged/);
      }
    });

    test("is used where no .po stands beside it", () => {
      const mo = gnu("msgfmt", po(entry("Help", "compiled")));
      const folder = folderWith({
        "de/LC_MESSAGES/messages.mo": mo,
        "ru.mo": mo,
        "ru.po": russian,
      });
      expect(new I18n({ folder }).translations("Help")).toEqual(["Help", "compiled", "Помощь"]);
    });
  });
});

describe("a folder", () => {
  test("may have any of three layouts, and other files", () => {
    const folder = folderWith({
      "ru.po": russian,
      "pt_BR/bot.po": po(entry("Help", "Ajuda")),
      "de/LC_MESSAGES/bot.po": po(entry("Help", "Hilfe")),
      "fr/other.po": po(entry("Help", "Aide")),
      "bot.pot": "",
      "README.md": "",
      "._ru.po": "\0",
    });
    const i18n = new I18n({ folder: pathToFileURL(folder), domain: "bot" });
    expect(i18n.locales).toEqual(["en", "de", "pt-BR", "ru"]);
    expect(i18n.translations("Help")).toEqual(["Help", "Hilfe", "Ajuda", "Помощь"]);
  });

  test("is named in an error, as is a file in it", () => {
    const load = (files: Record<string, string>) => () => new I18n({ folder: folderWith(files) });
    expect(load({ "ru.po": "oops" })).toThrow(/ru\.po: line 1/);
    expect(load({ "russian.po": russian })).toThrow(/russian\.po is not named after a language/);
    expect(() => new I18n({ folder: "no-such-folder" })).toThrow(/Cannot read .*no-such-folder/);
  });

  test("with no catalogue gives a warning", () => {
    const warn = vi.fn();
    expect(new I18n({ folder: folderWith({}), logger: { ...console, warn } }).locales).toEqual([
      "en",
    ]);
    expect(warn).toHaveBeenCalledWith({}, expect.stringContaining("botwire i18n extract"));
  });
});

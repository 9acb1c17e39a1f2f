const LINE = /^(msgctxt|msgid_plural|msgid|msgstr(?:\[(\d+)\])?)?\s*(".*)?$/s;
const CONTROLS: Readonly<Record<string, string>> = {
  "\\a": "\x07",
  "\\b": "\b",
  "\\f": "\f",
  "\\v": "\v",
};

/** The keywords that may come after each one. */
const NEXT: Readonly<Record<string, readonly string[]>> = {
  start: ["msgctxt", "msgid"],
  msgctxt: ["msgid"],
  msgid: ["msgid_plural", "msgstr"],
  msgid_plural: ["msgstr[0]"],
  msgstr: ["msgctxt", "msgid"],
};

/**
 * Refuses, by line, what the parser would let pass and misread: an open quote, an escape that it
 * does not decode, parts out of order, an entry given twice.
 */
export function checkPoSyntax(text: string): void {
  const firstLines = new Map<string, number>();
  let expected = NEXT.start!;
  let keyword = "start";
  let key = "";
  let keyLine = 0;
  for (const [index, raw] of text.split("\n").entries()) {
    const line = raw.trim();
    if (line === "" || line.startsWith("#")) continue;
    const at = `line ${index + 1}`;
    const [matched, word, form, quoted] = LINE.exec(line) ?? [];
    if (matched === undefined || (word === undefined && keyword === "start")) {
      throw new Error(`${at} is neither a keyword, a string nor a comment: ${line.slice(0, 60)}`);
    }
    if (word !== undefined) {
      if (!expected.includes(word)) {
        throw new Error(`${at} has ${word} where ${expected.join(" or ")} belongs`);
      }
      if (word === "msgctxt" || (word === "msgid" && keyword !== "msgctxt")) {
        [key, keyLine] = ["", index + 1];
      }
      if (word === "msgid") key += "\u0004";
      if (keyword === "msgid") {
        const first = firstLines.get(key);
        if (first) throw new Error(`line ${keyLine} repeats the message of line ${first}`);
        firstLines.set(key, keyLine);
      }
      keyword = word;
      expected = form ? [`msgstr[${Number(form) + 1}]`, ...NEXT.start!] : NEXT[word]!;
    }
    const content = contentOf(quoted ?? "", at);
    if (keyword === "msgctxt" || keyword === "msgid") key += content;
  }
  if (!expected.includes("msgid") || keyword === "msgctxt") {
    throw new Error(`it ends in the middle of the entry at line ${keyLine}`);
  }
}

/** Decodes the rare escapes that GNU's tools write and the parser would read as letters. */
export function withControlCharacters(text: string): string {
  return text.replace(/(?<=^|\n)[ \t]*(?:#~ *)?(?:msg|")[^\n]*/g, (line) =>
    line.replace(/\\./g, (escape) => CONTROLS[escape] ?? escape),
  );
}

/** What stands between the quotes of a line's strings, still escaped. */
function contentOf(quoted: string, at: string): string {
  let content = "";
  let inside = false;
  for (let index = 0; index < quoted.length; index++) {
    const char = quoted[index]!;
    if (char === '"') inside = !inside;
    else if (inside && char === "\\") {
      const escape = quoted.slice(index, ++index + 1);
      if (!/^\\[abfnrtv"'\\]$/.test(escape)) {
        throw new Error(`${at} has the escape ${escape}. Write the character itself, or \\\\`);
      }
      content += escape;
    } else if (inside) content += char;
    else if (char === "#") break;
    else if (char.trim() !== "") {
      throw new Error(`${at} has text outside its quotes. Write a quote in a text as \\"`);
    }
  }
  if (inside) throw new Error(`${at} lacks its closing quote`);
  return content;
}

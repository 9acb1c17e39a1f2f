/** Code pages that gettext tools name differently from the web's Encoding Standard. */
const ALIASES: Readonly<Record<string, string>> = {
  cp874: "windows-874",
  cp932: "shift_jis",
  cp936: "gbk",
  "euc-cn": "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  // A template's unfilled header, and a label that editors leave on files that outgrew it.
  charset: "utf-8",
  ascii: "utf-8",
  "us-ascii": "utf-8",
};

/** For languages written in ideographs or Hangul, the charset that an old editor saves. */
const EAST_ASIAN_CHARSETS: ReadonlyMap<string, string> = new Map([
  ["Hans", "GBK"],
  ["Hant", "Big5"],
  ["Jpan", "EUC-JP"],
  ["Kore", "EUC-KR"],
]);
const EAST_ASIAN_LETTER = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

/** UTF-8 or UTF-16, where the first bytes tell. Text in UTF-16 starts with an ASCII character. */
export function markedCharset([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return "utf-16be";
  return undefined;
}

/** The charset that a catalogue's header names. */
export function declaredCharset(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes).replace(/^#.*/gm, "");
  const joined = text.replace(/"\s*[\r\n][ \t]*"/g, "");
  const name = /Content-Type:[^\n\\]{0,80}?charset\s*=\s*([\w-]+)/i.exec(joined)?.[1];
  const label = (name ?? "utf-8").toLowerCase();
  return Object.hasOwn(ALIASES, label) ? ALIASES[label]! : label;
}

/** Refuses the text of a file in a code page that was read as UTF-8, and so has lost its letters. */
export function checkDecoded(text: string): string {
  const charset = text.includes("\uFFFD") && declaredCharset(new TextEncoder().encode(text));
  if (!charset || /^utf-?8$/.test(charset)) return text;
  throw new Error(`it is in ${charset}, but was read as UTF-8. Give its bytes, not its text`);
}

/** Decodes without ever guessing: bytes that do not fit the charset are an error. */
export function decode(bytes: Uint8Array, charset: string, locale?: string): string {
  let encoding: string;
  try {
    ({ encoding } = new TextDecoder(charset));
  } catch {
    throw new Error(`the charset "${charset}" is not known. Convert it: msgconv -t UTF-8`);
  }
  // GB 18030 is GBK and more. Node's own GBK lacks letters that it has, and lets bad bytes pass.
  if (encoding === "gbk") encoding = "gb18030";
  const text = strictly(bytes, encoding);
  // Real text in a code page is seldom valid UTF-8 too, while a stale header is common.
  const asUtf8 = encoding.startsWith("utf-") ? undefined : strictly(bytes, "utf-8");
  const isChance = text !== undefined && EAST_ASIAN_LETTER.test(text) && isEastAsian(bytes, asUtf8);
  if (asUtf8 !== undefined && asUtf8.length < bytes.length && !isChance) {
    throw new Error(`its header says ${charset}, but it is saved as UTF-8. Write charset=UTF-8`);
  }
  if (text === undefined) {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
    throw new Error(`line ${line} is not valid ${charset}. ${adviceFor(scriptOf(locale))}`);
  }
  const script = scriptOf(locale);
  if (script !== undefined && isMisread(bytes, text, encoding, script)) {
    throw new Error(`read as ${charset}, it has no letter of its language. ${adviceFor(script)}`);
  }
  return text;
}

function adviceFor(script: string | undefined): string {
  const likely = EAST_ASIAN_CHARSETS.get(script ?? "");
  const example = likely ? `, perhaps ${likely},` : "";
  return `Save the file as UTF-8, or name its real charset${example} in the Content-Type header`;
}

/** Any bytes are valid in a one-byte charset, and a short text in GBK can be valid UTF-8. */
function isMisread(bytes: Uint8Array, text: string, encoding: string, script: string): boolean {
  if (encoding.startsWith("utf-16")) return false;
  if (EAST_ASIAN_CHARSETS.has(script)) {
    if (encoding === "utf-8") return isEastAsian(bytes, text);
    return !EAST_ASIAN_LETTER.test(text) && hasHighRun(bytes);
  }
  // Latin-1 is what tools write by default, and it has the letters of no other script.
  return encoding === "windows-1252" && script !== "Latn" && hasHighRun(bytes);
}

/** Whether the bytes are two a letter, from 0xA1 up as in GBK, and as UTF-8 are no such letters. */
function isEastAsian(bytes: Uint8Array, asUtf8 = ""): boolean {
  const isInRange = bytes.every((byte) => byte < 0x80 || byte > 0xa0);
  return isInRange && hasHighRun(bytes) && !EAST_ASIAN_LETTER.test(asUtf8);
}

/** Four bytes in a row beyond ASCII: a word, as opposed to an accent or a sign. */
function hasHighRun(bytes: Uint8Array): boolean {
  let run = 0;
  return bytes.some((byte) => (run = byte < 0x80 ? 0 : run + 1) >= 4);
}

function scriptOf(locale: string | undefined): string | undefined {
  try {
    return locale === undefined ? undefined : new Intl.Locale(locale).maximize().script;
  } catch {
    // Not every tag that names a catalogue is well formed.
    return undefined;
  }
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Streaming avoids a fast path on which Node 20 reads windows-1252 as ISO 8859-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Code pages that gettext tools name differently from the web's Encoding Standard. */
const ALIASES: Readonly<Record<string, string>> = {
  cp874: "windows-874",
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
  // A template's unfilled header, and a label that editors leave on files that outgrew it.
  charset: "utf-8",
  ascii: "utf-8",
  "us-ascii": "utf-8",
};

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

/** Decodes without ever guessing: bytes that do not fit the charset are an error. */
export function decode(bytes: Uint8Array, charset: string): string {
  let encoding: string;
  try {
    ({ encoding } = new TextDecoder(charset));
  } catch {
    throw new Error(`the charset "${charset}" is not known. Convert it: msgconv -t UTF-8`);
  }
  const text = strictly(bytes, encoding);
  if (text === undefined) {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf("\uFFFD")).split(/\r\n?|\n/).length;
    throw new Error(
      `line ${line} is not valid ${charset}. Save the file as UTF-8, or name its real charset in ` +
        "the Content-Type header",
    );
  }
  // Real text in a code page is practically never valid UTF-8 too, while a stale header is common.
  const asUtf8 = encoding.startsWith("utf-") ? undefined : strictly(bytes, "utf-8");
  if (asUtf8 !== undefined && asUtf8.length < bytes.length) {
    throw new Error(`its header says ${charset}, but it is saved as UTF-8. Write charset=UTF-8`);
  }
  return text;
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

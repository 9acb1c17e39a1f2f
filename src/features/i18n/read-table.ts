import { checkDecoded, declaredCharset, decode, markedCharset } from "./charset.js";
import { CatalogError } from "./errors.js";
import { gettext, type GettextTable } from "./gettext.js";
import { checkPoSyntax, withControlCharacters } from "./po-syntax.js";

/** The text of a `.po` file, or the bytes of a `.po` or `.mo` file. */
export type CatalogSource = string | Uint8Array | ArrayBuffer;

const MAX_BYTES = 16 * 2 ** 20;
const MO_MAGIC = 0x950412de;

/** Reads either format, told apart by content. `name` is for errors, and `locale` helps to notice a wrong charset. */
export function readTable(source: CatalogSource, name: string, locale?: string): GettextTable {
  try {
    const content = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
    if (typeof content !== "string" && !ArrayBuffer.isView(content)) {
      throw new Error(`expected the text or bytes of a .po or .mo file, got ${typeof content}`);
    }
    checkSize(content.length);
    if (typeof content === "string") return readPo(checkDecoded(content));
    const view = new DataView(content.buffer, content.byteOffset, content.length);
    const isMo = (littleEndian: boolean): boolean =>
      content.length >= 4 && view.getUint32(0, littleEndian) === MO_MAGIC;
    if (isMo(true) || isMo(false)) return readMo(content, view, isMo(true), locale);
    return readPo(decode(content, markedCharset(content) ?? declaredCharset(content), locale));
  } catch (error) {
    throw unreadable(name, error);
  }
}

export function unreadable(name: string, cause: unknown): CatalogError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new CatalogError(`Cannot read ${name}: ${reason}.`, { cause });
}

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new Error(`it has ${bytes} bytes, and the limit is ${MAX_BYTES}`);
}

function readPo(raw: string): GettextTable {
  const text = raw.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  if (/^[^\n]*\.[pm]o$/.test(text) && !text.startsWith("#")) {
    throw new Error(`"${text}" looks like a path. Give the file's content, or the folder option`);
  }
  checkPoSyntax(text);
  return gettext.po.parse(withControlCharacters(text));
}

function readMo(
  bytes: Uint8Array,
  view: DataView,
  littleEndian: boolean,
  locale?: string,
): GettextTable {
  const damaged = new Error("it is cut short or damaged. Compile it again with msgfmt");
  const word = (offset: number): number => {
    if (offset + 4 > bytes.length) throw damaged;
    return view.getUint32(offset, littleEndian);
  };
  // The parser trusts every offset, and takes strings past the end for empty ones.
  const strings: Uint8Array[] = [];
  let total = 0;
  for (const table of [word(12), word(16)]) {
    for (let index = 0; index < word(8); index++) {
      const [length, start] = [word(table + index * 8), word(table + index * 8 + 4)];
      total += length + 1;
      if (start + length >= bytes.length || total > bytes.length) throw damaged;
      strings.push(bytes.subarray(start, start + length + 1));
    }
  }
  const text = Buffer.concat(strings);
  decode(text, declaredCharset(strings[word(8)] ?? text), locale);
  return gettext.mo.parse(Buffer.from(bytes), "utf-8");
}

import { MAX_MARKDOWN_LENGTH } from "./markdown/from-markdown.js";

type Pieces<Piece> = AsyncIterable<Piece> | ReadableStream<Piece>;

/** The pieces of an answer, or a function that starts them. Its signal aborts at a stop. */
export type AnswerSource<Piece> =
  Pieces<Piece> | ((signal: AbortSignal) => Pieces<Piece> | PromiseLike<Pieces<Piece>>);

/** Bytes are read as UTF-8. `null` and `undefined` stand for no text. */
export type TextPiece = string | Uint8Array | null | undefined;

interface Reader<Piece> {
  next(): Promise<{ done?: boolean | undefined; value?: unknown } | { value: Piece; done: false }>;
  cancel(): unknown;
}

export function checkSource(source: unknown): void {
  if (typeof source !== "function") checkPieces(source);
}

/** Reads as fast as the source gives, until it ends or the signal aborts. */
export async function readSource<Piece>(
  source: AnswerSource<Piece>,
  textOf: (piece: Piece) => unknown,
  signal: AbortSignal,
  onText: (text: string) => void,
): Promise<void> {
  if (signal.aborted && typeof source === "function") return;
  const reader = readerOf(typeof source === "function" ? await source(signal) : source);
  // Not awaited: a generator that is waiting ends only at its next piece.
  const cancel = (): void => void (async () => reader.cancel())().catch(() => {});
  if (signal.aborted) return cancel();
  signal.addEventListener("abort", cancel, { once: true });

  const decoder = new TextDecoder();
  let length = 0;
  for (let step = await reader.next(); !step.done && !signal.aborted; step = await reader.next()) {
    const piece = textOf(step.value as Piece) ?? "";
    const text = ArrayBuffer.isView(piece)
      ? decoder.decode(piece as Uint8Array, { stream: true })
      : piece;
    if (typeof text !== "string") {
      throw new TypeError(
        `A piece of the answer is of type ${typeof text}, not text. ` +
          "Say where its text is, as in { textOf: (chunk) => chunk.text }.",
      );
    }
    if ((length += text.length) > MAX_MARKDOWN_LENGTH) {
      throw new RangeError(`The answer was cut off: it is over ${MAX_MARKDOWN_LENGTH} characters.`);
    }
    if (text !== "") onText(text);
  }
  signal.removeEventListener("abort", cancel);
}

function readerOf<Piece>(pieces: Pieces<Piece>): Reader<Piece> {
  checkPieces(pieces);
  // A stream's own iterator cannot be cancelled while a read is waiting.
  if ("getReader" in pieces) {
    const reader = pieces.getReader();
    return { next: () => reader.read(), cancel: () => reader.cancel() };
  }
  const iterator = pieces[Symbol.asyncIterator]();
  return { next: () => iterator.next(), cancel: () => iterator.return?.() };
}

function checkPieces(pieces: unknown): void {
  if (Symbol.asyncIterator in Object(pieces) || "getReader" in Object(pieces)) return;
  const kind = pieces instanceof Promise ? "a promise. Await it" : typeof pieces;
  throw new TypeError(
    "streamAnswer takes an async iterable, a ReadableStream or a function that returns one, " +
      `but got ${kind}.`,
  );
}

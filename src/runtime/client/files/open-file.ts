/** A file's content, ready to be read once. */
export interface OpenFile {
  readonly size: number | undefined;
  readonly type?: string | undefined;
  readonly chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
  /** Frees what it holds, whether it was read or not. */
  close?(): void;
}

export async function joinChunks(chunks: OpenFile["chunks"]): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  const bytes = new Uint8Array(all.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of all) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

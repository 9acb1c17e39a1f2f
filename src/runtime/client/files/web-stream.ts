/** A stream that pulls a chunk only when one is asked for. `close` frees what waits on the next. */
export function toWebStream(
  chunks: AsyncIterable<Uint8Array>,
  close?: () => void,
): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  return new ReadableStream(
    {
      async pull(controller) {
        const next = await iterator.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
      async cancel() {
        close?.();
        await iterator.return?.();
      },
    },
    { highWaterMark: 0 },
  );
}

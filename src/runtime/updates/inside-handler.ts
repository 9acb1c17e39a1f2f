// A handler that awaits `dp.stop()` would wait for itself. AsyncLocalStorage could tell where a
// call comes from, but it slows every promise of the process. A stack trace tells more exactly:
// after an `await`, it lists the functions that are waiting for the running one.

/** A method, because its name must survive minifiers. */
export const handlerFrame = {
  async insideBotwireHandler(work: () => unknown): Promise<void> {
    await work();
  },
};

export function isAwaitedByHandler(): boolean {
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, "stackTraceLimit", Infinity);
  const { stack } = new Error();
  Reflect.set(Error, "stackTraceLimit", limit);
  return String(stack).includes("insideBotwireHandler");
}

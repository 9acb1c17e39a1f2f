// A handler that awaits `dp.stop()` would wait for itself. AsyncLocalStorage could tell where a
// call comes from, but it slows every promise of the process. A stack trace tells more exactly:
// after an `await`, it lists the functions that are waiting for the running one.

interface Frame {
  hasEnded: boolean;
}

interface FrameStorage {
  run(frame: Frame, work: () => unknown): unknown;
  getStore(): Frame | undefined;
}

/** Bun's stack traces lose the waiting functions, and its AsyncLocalStorage is cheap. */
function framesOnBun(): FrameStorage | undefined {
  if (!("Bun" in globalThis)) return undefined;
  return new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)<Frame>();
}

const frames: FrameStorage | undefined = /* @__PURE__ */ framesOnBun();

/** A method, because its name must survive minifiers. */
export const handlerFrame = {
  async insideBotwireHandler(work: () => unknown): Promise<void> {
    const frame: Frame = { hasEnded: false };
    try {
      await (frames ? frames.run(frame, work) : work());
    } finally {
      frame.hasEnded = true;
    }
  },
};

export function isAwaitedByHandler(): boolean {
  if (frames) return frames.getStore()?.hasEnded === false;
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, "stackTraceLimit", Infinity);
  const { stack } = new Error();
  Reflect.set(Error, "stackTraceLimit", limit);
  return String(stack).includes("insideBotwireHandler");
}

interface Watch {
  readonly listeners: Set<() => void>;
  readonly notify: () => void;
}

const watches = /* @__PURE__ */ new WeakMap<AbortSignal, Watch>();

/**
 * Calls `listener` when the signal aborts, and gives the function that stops watching.
 * Thousands of calls may share a signal, so they share one event listener on it.
 */
export function whenAborted(signal: AbortSignal, listener: () => void): () => void {
  let watch = watches.get(signal);
  if (!watch) {
    const listeners = new Set<() => void>();
    watch = { listeners, notify: () => listeners.forEach((each) => each()) };
    watches.set(signal, watch);
  }
  const { listeners, notify } = watch;
  if (listeners.size === 0) signal.addEventListener("abort", notify);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener("abort", notify);
  };
}

/** A promise that the signal can reject. `start` gives the function that undoes its work. */
export function abortable<T>(
  signal: AbortSignal | undefined,
  start: (resolve: (value: T) => void, reject: (error: unknown) => void) => () => void,
): Promise<T> {
  return new Promise((resolve, reject) => {
    if (signal === undefined) return void start(resolve, reject);
    signal.throwIfAborted();
    let undo: (() => void) | undefined = undefined;
    const unwatch = whenAborted(signal, () => {
      unwatch();
      undo?.();
      reject(signal.reason);
    });
    undo = start(
      (value) => (unwatch(), resolve(value)),
      (error) => (unwatch(), reject(error)),
    );
  });
}

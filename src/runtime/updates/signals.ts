const stopSignals = ["SIGINT", "SIGTERM"] as const;

// Ctrl-C reaches a process twice when npm or a runner passes it on as well.
const echoMs = 1000;

/** Calls `stop` at the first signal and `hurry` at a later one. Returns what removes both. */
export function listenForStop(stop: () => void, hurry: () => void): () => void {
  const host = globalThis.process as NodeJS.Process | undefined;
  if (typeof host?.on !== "function") return () => {};
  let firstAt: number | undefined;
  const remove = (): void => {
    for (const name of stopSignals) host.off(name, onSignal);
  };
  function onSignal(): void {
    if (firstAt === undefined) {
      firstAt = performance.now();
      stop();
    } else if (performance.now() - firstAt > echoMs) {
      // One more now ends the process, even in a shutdown hook that hangs.
      remove();
      hurry();
    }
  }
  for (const name of stopSignals) host.on(name, onSignal);
  return remove;
}

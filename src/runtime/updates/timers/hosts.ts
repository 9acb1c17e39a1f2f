import type { TimerSetup, Timers } from "./types.js";

/** A dispatcher, as the timers' code finds it. */
export interface Host {
  readonly setup: TimerSetup;
  /** `undefined` until it has used a job. */
  loaded: Timers | undefined;
  /** The bots that its start-up hooks were last given. */
  readonly startedWith: WeakSet<object> | undefined;
}

/** A router has no link to its dispatchers, so a job looks among all of them. The newest is last. */
export const hosts: Set<WeakRef<Host>> = /* @__PURE__ */ new Set();
let forgetter: FinalizationRegistry<WeakRef<Host>> | undefined;

export function addHost(host: Host): void {
  // Workers with an early compatibility date have no weak references.
  if (!globalThis.WeakRef) return;
  const reference = new WeakRef(host);
  hosts.add(reference);
  (forgetter ??= new FinalizationRegistry((gone) => hosts.delete(gone))).register(host, reference);
}

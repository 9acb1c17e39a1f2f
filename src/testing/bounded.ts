const KEPT = 50_000;

/** Appends to a log. An emulator may run for days, so its logs forget their oldest entries. */
export function append<T>(log: T[], entry: T): void {
  if (log.push(entry) >= 2 * KEPT) log.splice(0, log.length - KEPT);
}

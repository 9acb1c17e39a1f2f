// The values that filters and middleware put on ctx. A route that does not take the update must
// leave none of them behind for the next.
import { currentUpdate } from "./current-update.js";

export function addValues(ctx: unknown, values: object): void {
  const target = ctx as Record<string, unknown>;
  const { undo } = currentUpdate(ctx).notes;
  for (const name of Object.keys(values)) {
    // A filter may return parsed JSON, which must not be able to replace ctx's prototype.
    if (name === "__proto__") continue;
    const hadOwn = Object.hasOwn(target, name);
    const earlier = hadOwn ? target[name] : undefined;
    undo.push(() => (hadOwn ? (target[name] = earlier) : delete target[name]));
    target[name] = (values as Record<string, unknown>)[name];
  }
}

/** Marks the values that ctx has now, for `undoValues`. */
export function markValues(ctx: unknown): number {
  return currentUpdate(ctx).notes.undo.length;
}

/** Removes the values that were added since the mark. */
export function undoValues(ctx: unknown, mark: number): void {
  const { undo } = currentUpdate(ctx).notes;
  while (undo.length > mark) undo.pop()?.();
}

// The shortcuts that a release lacks, kind by kind. Groups are left out: their names may change.
import type { Plan } from "../analysis/plan.js";
import type { ApiShortcut } from "../analysis/shortcuts.js";

export interface NewShortcuts {
  /** Each with the observers whose ctx lacks it. */
  readonly added: ReadonlyMap<ApiShortcut, readonly string[]>;
  /** Old ones that take more from the event now, with the same signature. */
  readonly refilled: ReadonlyMap<ApiShortcut, readonly string[]>;
  /** Each new observer, to the older ones that have its shortcuts, to the names of those. */
  readonly shared: ReadonlyMap<string, Readonly<Record<string, readonly string[]>>>;
}

function byObserver({ events, shortcuts }: Plan): Map<string, Map<string, ApiShortcut>> {
  return new Map(
    events.map(({ observer }) => {
      const groups = shortcuts.groups.filter(({ observers }) => observers.includes(observer));
      const all = groups.flatMap((group) => group.shortcuts);
      return [observer, new Map(all.map((shortcut) => [shortcut.name, shortcut]))];
    }),
  );
}

function isRefilled(was: ApiShortcut, now: ApiShortcut): boolean {
  const call = ({ method, args }: ApiShortcut): string =>
    String([method.name, ...args.map(({ name }) => name)]);
  return call(was) === call(now) && JSON.stringify(was.fill) !== JSON.stringify(now.fill);
}

export function findNewShortcuts(before: Plan, after: Plan): NewShortcuts {
  const [old, now] = [byObserver(before), byObserver(after)];
  const added = new Map<ApiShortcut, string[]>();
  const refilled = new Map<ApiShortcut, string[]>();
  const shared = new Map<string, Record<string, string[]>>();
  for (const [observer, shortcuts] of now) {
    const had = old.get(observer);
    const shares: Record<string, string[]> = {};
    if (!had) shared.set(observer, shares);
    for (const [name, shortcut] of shortcuts) {
      const was = had?.get(name);
      if (was && !isRefilled(was, shortcut)) continue;
      const isLender = (older: string): boolean => now.get(older)?.get(name) === shortcut;
      const lender = had ? undefined : [...old.keys()].find(isLender);
      const list = was ? refilled : added;
      if (lender !== undefined) (shares[lender] ??= []).push(name);
      else list.set(shortcut, [...(list.get(shortcut) ?? []), observer]);
    }
  }
  return { added, refilled, shared };
}

// The part of a storage's contract that concerns timers.
import { deepStrictEqual, ok, strictEqual } from "node:assert";
import { sleep } from "../runtime/sleep.js";
import type { StoredTimer, TimerStore } from "../runtime/state/timer-store.js";

/** `open` gives one bot's timers anew, as another dispatcher would get them, or another bot's. */
export type TimerCheck = (
  store: TimerStore,
  open: (otherBot?: string) => TimerStore,
) => Promise<void>;

const LEASE_PATIENCE_MS = 3000;
const LATEST = Number.MAX_SAFE_INTEGER;

function timer(id: string, dueAt = 1000, value = "value"): StoredTimer {
  return { id, dueAt, value };
}

/** An absent `setAside` and an `undefined` one are the same. */
function plain(stored: unknown): unknown {
  return stored === undefined ? undefined : JSON.parse(JSON.stringify(stored));
}

async function dueIds(store: TimerStore, by = LATEST, limit = 100): Promise<string[]> {
  return (await store.due(by, limit)).timers.map(({ id }) => id);
}

export const timerChecks: Record<string, TimerCheck> = {
  "gives back a timer exactly, the last write winning": async (store, open) => {
    strictEqual(await store.get("a"), undefined);
    const value = ` {"a": 1.0} 😀\n${"я".repeat(70_000)}`;
    for (const each of [
      timer("a", -5),
      timer("a", 8.64e15, value),
      timer("a", 1_900_000_000_001),
    ]) {
      await store.set(each);
      deepStrictEqual(plain(await open().get("a")), each);
    }
    deepStrictEqual(await dueIds(store), ["a"]);
  },

  "keeps each bot's timers apart": async (store, open) => {
    await store.set(timer("a"));
    const other = open("other");
    strictEqual(await other.get("a"), undefined);
    deepStrictEqual([await dueIds(other), await other.find("")], [[], []]);
    strictEqual(await other.delete("a"), false);
    strictEqual((await other.count()).waiting, 0);
    ok((await store.lease("one", 60_000)) && (await other.lease("two", 60_000)));
  },

  "deletes a timer, and says whether it was there": async (store) => {
    await store.set(timer("a"));
    await store.set(timer("A"));
    deepStrictEqual([await store.delete("a"), await store.delete("a")], [true, false]);
    deepStrictEqual(await dueIds(store), ["A"]);
    deepStrictEqual(await store.find("a"), []);
  },

  "gives due timers by time, then in the order they were set, and none early": async (store) => {
    const times = { z: 2000, b: 1000, y: 2000, later: 2001, a: 2000, last: 30_000 };
    for (const [id, dueAt] of Object.entries(times)) await store.set(timer(id, dueAt));
    deepStrictEqual(await dueIds(store, 2000), ["b", "z", "y", "a"]);
    deepStrictEqual(await dueIds(store, 2000, 2), ["b", "z"]);
    deepStrictEqual(await dueIds(store, 999), []);
    strictEqual((await store.due(2000, 2)).nextAt, 2001);
    strictEqual((await store.due(30_000, 1)).nextAt, undefined);
    await store.replace(timer("z", 2000), timer("z", 2000, "changed"));
    await store.set(timer("b", 2000));
    deepStrictEqual(await dueIds(store, 2000), ["z", "y", "a", "b"]);
  },

  "replaces a timer only if it is unchanged, for one of several callers": async (store, open) => {
    await store.set(timer("a"));
    strictEqual(await store.replace(timer("a", 1000, "other"), undefined), false);
    strictEqual(await store.replace(timer("a", 1001), undefined), false);
    strictEqual(await store.replace(timer("b"), timer("b")), false);
    const rivals = [1, 2, 3, 4].map((number) => timer("a", 2000, `rival ${number}`));
    const won = await Promise.all(rivals.map(async (next) => open().replace(timer("a"), next)));
    const winners = rivals.filter((_, index) => won[index]);
    deepStrictEqual(plain(await store.find("")), winners);
    strictEqual(await store.replace(winners[0] as StoredTimer, undefined), true);
    deepStrictEqual(await dueIds(store), []);
  },

  "finds timers by the start of their id, in which no character is special": async (store) => {
    const ids = ["1/a", "1/a/x", "1/%41", "1/_*", "1/~", "1/A", "10/a", "2/a"];
    for (const id of ids) await store.set(timer(id));
    const found = async (prefix: string): Promise<string[]> =>
      (await store.find(prefix)).map(({ id }) => id).sort();
    deepStrictEqual(await found("1/"), ids.slice(0, 6).sort());
    deepStrictEqual(await found("1/a"), ["1/a", "1/a/x"]);
    deepStrictEqual([await found("1/%"), await found("1/_")], [["1/%41"], ["1/_*"]]);
  },

  "keeps a set-aside timer out of the due ones, and counts both": async (store) => {
    const aside = { ...timer("a"), setAside: "damaged" };
    for (const each of [timer("a"), timer("b", 5000), timer("b", 6000)]) await store.set(each);
    await store.replace(timer("a"), aside);
    deepStrictEqual(await dueIds(store), ["b"]);
    strictEqual((await store.due(0, 1)).nextAt, 6000);
    deepStrictEqual(plain([await store.listSetAside(10), await store.find("a")]), [
      [aside],
      [aside],
    ]);
    deepStrictEqual(plain(await store.count()), { waiting: 1, setAside: 1 });
    await store.set(timer("a"));
    await store.delete("b");
    deepStrictEqual([await dueIds(store), await store.listSetAside(10)], [["a"], []]);
    deepStrictEqual(plain(await store.count()), { waiting: 1, setAside: 0 });
  },

  "leases the timers to one holder, until it lets go or its time is up": async (store, open) => {
    const holders = ["one", "two", "three"];
    const got = await Promise.all(holders.map(async (holder) => open().lease(holder, 60_000)));
    const [holder = "", ...more] = holders.filter((_, index) => got[index]);
    deepStrictEqual(more, []);
    strictEqual(await store.lease("other", 0), false);
    strictEqual(await store.lease(holder, 60_000), true);
    await store.lease(holder, 0);
    strictEqual(await store.lease("other", 50), true);
    const deadline = Date.now() + LEASE_PATIENCE_MS;
    for (let isLate = false; !(await store.lease(holder, 1000)); isLate = Date.now() > deadline) {
      ok(!isLate, "a lease of 50 ms did not end");
      await sleep(25);
    }
  },
};

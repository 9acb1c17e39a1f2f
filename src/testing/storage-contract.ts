import { deepStrictEqual, ok, rejects, strictEqual } from "node:assert";
import { randomUUID } from "node:crypto";
import type { MaybePromise } from "../runtime/maybe-promise.js";
import { sleep } from "../runtime/sleep.js";
import type { StateContext } from "../runtime/state/context.js";
import { StoredDataError } from "../runtime/state/errors.js";
import { StateManager } from "../runtime/state/manager.js";
import { keepsTimers, openTimers } from "../runtime/state/memory-timers.js";
import type { Storage } from "../runtime/state/storage.js";
import type { TimerStore } from "../runtime/state/timer-store.js";
import { timerChecks, type TimerCheck } from "./timer-contract.js";

/** One rule of a storage's or an inbox's contract. `run` rejects when it is broken. */
export interface StorageCheck {
  readonly name: string;
  readonly run: () => Promise<void>;
}

/** `id` is new for each run, so the checks can share a storage with each other and with old data. */
type Check = (storage: Storage, id: string) => Promise<void>;

const SHORT_TTL_MS = 50;
const EXPIRY_PATIENCE_MS = 3000;

const checks: Record<string, Check> = {
  "gives undefined for a key that was never set": async (storage, id) => {
    strictEqual(await storage.get(id), undefined);
  },

  "gives back each text exactly, the last write winning": async (storage, id) => {
    const large = "я".repeat(200_000);
    for (const text of ['{"a": 1.0}', "", "007", " 😀 é\r\n\t'\"\\ ", "null", large]) {
      await storage.set(id, text);
      ok((await storage.get(id)) === text, `${JSON.stringify(text.slice(0, 20))} was changed`);
    }
  },

  "keeps apart keys that differ in case, punctuation or only at the end": async (storage, id) => {
    const long = "k".repeat(200);
    const ends = ["a", "A", "a ", "a:b", "a%3Ab", "a*", "a'", "{a}", "é", "e", long, `${long}1`];
    await Promise.all(ends.map(async (end) => storage.set(`${id}:${end}`, end)));
    deepStrictEqual(await Promise.all(ends.map(async (end) => storage.get(`${id}:${end}`))), ends);
  },

  "deletes one key, whether it is there or not": async (storage, id) => {
    await storage.set(id, "gone");
    await storage.set(`${id}:other`, "kept");
    await storage.delete(id);
    await storage.delete(id);
    strictEqual(await storage.get(id), undefined);
    strictEqual(await storage.get(`${id}:other`), "kept");
  },

  "forgets a value after its lifetime, which each write replaces": async (storage, id) => {
    await storage.set(`${id}:lasting`, "old", SHORT_TTL_MS);
    await storage.set(`${id}:lasting`, "new");
    await storage.set(`${id}:renewed`, "old", SHORT_TTL_MS);
    await storage.set(`${id}:renewed`, "new", 3_600_000);
    await storage.set(id, "old");
    await storage.set(id, "new", SHORT_TTL_MS);
    const deadline = Date.now() + EXPIRY_PATIENCE_MS;
    for (
      let isLate = false;
      (await storage.get(id)) !== undefined;
      isLate = Date.now() > deadline
    ) {
      ok(!isLate, `a value with a lifetime of ${SHORT_TTL_MS} ms did not expire`);
      await sleep(SHORT_TTL_MS / 2);
    }
    strictEqual(await storage.get(`${id}:lasting`), "new");
    strictEqual(await storage.get(`${id}:renewed`), "new");
  },

  "carries a dialog from one dispatcher to the next": async (storage, id) => {
    const data = { name: "Аня", tags: ["a", null], nested: { ratio: 0.1, isNew: false } };
    await inUpdate(storage, id, undefined, (state) => state.set("form:age", data));
    await inUpdate(storage, id, undefined, async (state) => {
      strictEqual(await state.get(), "form:age");
      deepStrictEqual(await state.finish(), data);
    });
    strictEqual(await storage.get(keyOf(id)), undefined);
  },

  "shows a repeated update the state from before its first attempt": async (storage, id) => {
    const count = async (state: StateContext): Promise<unknown> =>
      state.updateData({ count: Number((await state.getData()).count ?? 0) + 1 });
    for (const stamp of ["a", "b", "b", "b"]) await inUpdate(storage, id, stamp, count);
    deepStrictEqual(await inUpdate(storage, id, "c", (state) => state.finish()), { count: 2 });
    deepStrictEqual(await inUpdate(storage, id, "c", (state) => state.finish()), { count: 2 });
  },

  "leaves a record of a newer format untouched": async (storage, id) => {
    await storage.set(keyOf(id), '{"v":999}');
    await rejects(
      inUpdate(storage, id, undefined, (state) => state.clear()),
      StoredDataError,
    );
    strictEqual(await storage.get(keyOf(id)), '{"v":999}');
  },

  "loses no write of concurrent updates: in turn by its lock, if it has one": async (
    storage,
    id,
  ) => {
    const userIds = Array.from({ length: 12 }, (_, index) => (storage.lock ? 1 : index));
    const count = async (state: StateContext): Promise<unknown> => {
      const seen = Number((await state.getData()).count ?? 0);
      await sleep(1);
      return state.updateData({ count: seen + 1 });
    };
    await Promise.all(userIds.map((userId) => inUpdate(storage, id, undefined, count, userId)));
    for (const userId of new Set(userIds)) {
      const data = await inUpdate(storage, id, undefined, (state) => state.getData(), userId);
      deepStrictEqual(data, { count: storage.lock ? userIds.length : 1 });
    }
  },
};

/**
 * The rules that every storage must keep, as checks for any test runner. `open` is called for each
 * check and may give the same storage every time. The checks leave their keys behind.
 * Those of timers pass at once for a storage that keeps none.
 *
 * @example
 * for (const { name, run } of storageContract(() => new MyStorage())) test(name, run);
 */
export function storageContract(open: () => MaybePromise<Storage>): StorageCheck[] {
  const forTimers = Object.entries(timerChecks).map(([name, check]): [string, Check] => [
    `if it has timers: ${name}`,
    withTimers(check),
  ]);
  return [...Object.entries(checks), ...forTimers].map(([name, check]) => ({
    name,
    run: async () => check(await open(), `contract:${randomUUID()}`),
  }));
}

function withTimers(check: TimerCheck): Check {
  return async (storage, id) => {
    const open = (otherBot = ""): TimerStore => openTimers(storage, id + otherBot);
    if (keepsTimers(storage)) await check(open(), open);
  };
}

function keyOf(bot: string): string {
  return new StateManager().keyOf(bot, { userId: 1 }) as string;
}

/** Each update gets a manager of its own, as if another process handled it. */
async function inUpdate<T>(
  storage: Storage,
  bot: string,
  stamp: string | undefined,
  handler: (state: StateContext) => Promise<T>,
  userId = 1,
): Promise<T> {
  const manager = new StateManager({ storage });
  const state = manager.forUpdate(bot, { userId }, { stamp, expired: false });
  try {
    return await handler(state);
  } finally {
    await manager.release(state);
  }
}

import { deepStrictEqual, notStrictEqual, ok, strictEqual } from "node:assert";
import { randomUUID } from "node:crypto";
import { defaultLogger } from "../runtime/logger.js";
import type { MaybePromise } from "../runtime/maybe-promise.js";
import { sleep } from "../runtime/sleep.js";
import type { Delivery, Inbox, InboxChannel } from "../runtime/updates/inbox.js";
import type { StorageCheck } from "./storage-contract.js";

const PATIENCE_MS = 20_000;
/** How long a check waits for something that must not come. */
const QUIET_MS = 200;

/** Stands in for a dispatcher that reads one bot's updates, from a start to a stop. */
class Reader {
  /** The deliveries that have begun, in order. */
  readonly begun: Delivery[] = [];
  /** Whether handlers hang, as they do when a process dies. */
  hangs = false;
  channel!: InboxChannel;
  #finished = 0;
  #last: Promise<unknown> = Promise.resolve();
  readonly #stopped = new AbortController();

  get updates(): unknown[] {
    return this.begun.map(({ update }) => update);
  }

  async open(inbox: Inbox, bot: string): Promise<this> {
    const deliver = (delivery: Delivery): Promise<void> => {
      const handled = this.#last.then(() => this.#handle(delivery));
      this.#last = handled.catch(() => {});
      return handled;
    };
    this.channel = await inbox.open({ bot, capacity: 10_000, logger: defaultLogger, deliver });
    return this;
  }

  /** Puts each update under its own JSON as its id. */
  put(updates: readonly unknown[], key = "1", cursor?: string): Promise<void> {
    const entries = updates.map((update) => ({ id: JSON.stringify(update), keys: [key], update }));
    return this.channel.put(entries, { cursor, signal: this.#stopped.signal });
  }

  /** Waits until this many updates have been handled, or with `hangs`, have begun. */
  async until(count: number): Promise<void> {
    const deadline = Date.now() + PATIENCE_MS;
    while ((this.hangs ? this.begun.length : this.#finished) < count) {
      ok(Date.now() < deadline, `${count} updates were expected, and ${this.begun.length} came`);
      await sleep(5);
    }
  }

  async stop(): Promise<void> {
    if (this.#stopped.signal.aborted) return;
    await this.channel?.pause();
    this.#stopped.abort();
    await this.#last;
    await this.channel?.close();
  }

  async #handle(delivery: Delivery): Promise<void> {
    const { signal } = this.#stopped;
    signal.throwIfAborted();
    await delivery.begin();
    this.begun.push(delivery);
    if (this.hangs) await sleep(PATIENCE_MS, signal);
    await delivery.finish();
    this.#finished++;
  }
}

/** `start` opens the inbox for the check's bot, or with a suffix for another. */
type Check = (start: (suffix?: string) => Promise<Reader>) => Promise<void>;

const checks: Record<string, Check> = {
  "delivers updates unchanged, and in order where they share a key": async (start) => {
    const reader = await start();
    const updates = Array.from({ length: 300 }, (_, n) => ({
      n,
      text: 'é 😀 "\\\n',
      list: [null],
    }));
    await reader.put(updates.slice(0, 100));
    await reader.put(updates.slice(100));
    await reader.until(updates.length);
    deepStrictEqual(reader.updates, updates);
  },

  "ignores an id that it has taken, even after a restart": async (start) => {
    const first = await start();
    await first.put([{ n: 1 }]);
    await first.put([{ n: 1 }, { n: 2 }]);
    await first.until(2);
    await first.stop();
    const second = await start();
    await second.put([{ n: 2 }, { n: 3 }]);
    await second.until(1);
    deepStrictEqual([...first.updates, ...second.updates], [{ n: 1 }, { n: 2 }, { n: 3 }]);
  },

  "delivers what did not finish again, first and with the same stamp": async (start) => {
    const first = await start();
    first.hangs = true;
    await first.put([{ n: 1 }, { n: 2 }]);
    await first.until(1);
    await first.stop();
    const second = await start();
    await second.put([{ n: 3 }]);
    await second.until(3);
    deepStrictEqual(second.updates, [{ n: 1 }, { n: 2 }, { n: 3 }]);
    strictEqual(second.begun[0]?.stamp, first.begun[0]?.stamp);
  },

  "gives a rerun the calls that were recorded, if it records any": async (start) => {
    const first = await start();
    first.hangs = true;
    await first.put([{ n: 1 }, { n: 2 }]);
    await first.until(1);
    const [delivery] = first.begun;
    const calls = delivery?.recordCall ? ['{"é":"😀"}', "same", "same"] : [];
    for (const call of calls) await delivery?.recordCall?.(call);
    await first.stop();
    const second = await start();
    await second.until(2);
    deepStrictEqual(
      second.begun.map(({ recordedCalls }) => recordedCalls ?? []),
      [calls, []],
    );
  },

  "never gives two updates one stamp, even across a restart": async (start) => {
    const first = await start();
    await first.put([{ n: 1 }]);
    await first.until(1);
    await first.stop();
    const second = await start();
    await second.put([{ n: 2 }]);
    await second.until(1);
    notStrictEqual(second.begun[0]?.stamp, first.begun[0]?.stamp);
  },

  "keeps the cursor of the last put, even of an empty one": async (start) => {
    const first = await start();
    strictEqual(first.channel.cursor, undefined);
    await first.put([{ n: 1 }], "1", "a");
    await first.put([], "1", "b");
    await first.stop();
    strictEqual((await start()).channel.cursor, "b");
  },

  "delivers nothing after a pause, and keeps what it is given meanwhile": async (start) => {
    const first = await start();
    await first.channel.pause();
    await first.put([{ n: 1 }]);
    await sleep(QUIET_MS);
    deepStrictEqual(first.updates, []);
    await first.stop();
    const second = await start();
    await second.until(1);
    deepStrictEqual(second.updates, [{ n: 1 }]);
  },

  "keeps two bots' updates and ids apart": async (start) => {
    const [one, other] = [await start(), await start("b")];
    await one.put([{ n: 1 }, { n: 2 }]);
    await other.put([{ n: 1 }]);
    await Promise.all([one.until(2), other.until(1)]);
    deepStrictEqual([one.updates, other.updates], [[{ n: 1 }, { n: 2 }], [{ n: 1 }]]);
  },
};

/**
 * The rules that every inbox must keep, as checks for any test runner. `open` is called for each
 * check and may give the same inbox every time. The checks leave their bots' data behind.
 *
 * @example
 * for (const { name, run } of inboxContract(() => new MyInbox())) test(name, run);
 */
export function inboxContract(open: () => MaybePromise<Inbox>): StorageCheck[] {
  return Object.entries(checks).map(([name, check]) => ({
    name,
    async run() {
      const inbox = await open();
      const bot = `contract:${randomUUID()}`;
      const readers: Reader[] = [];
      try {
        await check((suffix = "") => {
          const reader = new Reader();
          readers.push(reader);
          return reader.open(inbox, bot + suffix);
        });
      } finally {
        for (const reader of readers) await reader.stop();
      }
    },
  }));
}

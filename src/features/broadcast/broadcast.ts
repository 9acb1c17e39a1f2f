import { BotError } from "../../runtime/errors.js";
import type { MaybePromise } from "../../runtime/maybe-promise.js";
import { whenAborted } from "../../runtime/abort.js";
import { lastingKey } from "../../runtime/client/bot-key.js";
import { type BaseBot, clientOf } from "../../runtime/client/bot.js";
import { UnauthorizedError } from "../../runtime/client/errors.js";
import type { Method } from "../../runtime/client/method.js";
import { checkNumber } from "../../runtime/client/options.js";
import { sleep } from "../../runtime/sleep.js";
import { Breaker } from "./breaker.js";
import { Recipient, type RecipientHost, NotAMethodError } from "./recipient.js";
import { Ledger } from "./ledger.js";
import type {
  BroadcastOptions,
  BroadcastResult,
  BroadcastStatus,
  BroadcastTally,
} from "./types.js";

type Chat = number | string;
type Widened<Id> = Id extends number ? number : string;

/**
 * Sends a message to many chats, at the allowed rate and behind the bot's live replies.
 * No chat gets it twice, even across restarts when `resume` is given.
 *
 * @example
 * const tally = await broadcast(bot, chatIds, (chat_id) => new SendMessage({ chat_id, text }), {
 *   onResult: ({ chatId, status }) => status === "blocked" && unsubscribe(chatId),
 * });
 */
export async function broadcast<Platform extends string, Id extends Chat, Result>(
  bot: BaseBot & { readonly platform: Platform },
  chats: Iterable<Id> | AsyncIterable<Id>,
  message: (chatId: Widened<Id>) => MaybePromise<Method<Result, object, NoInfer<Platform>>>,
  options: BroadcastOptions<Id, Result> = {},
): Promise<BroadcastTally> {
  const list = Object(chats) as object;
  if (typeof chats === "string" || !(Symbol.iterator in list || Symbol.asyncIterator in list)) {
    throw new TypeError("broadcast takes its chats as a list or an async iterable of ids.");
  }
  if (typeof message !== "function") throw new NotAMethodError();
  const run = new Broadcast(bot, message as RecipientHost["message"], options as BroadcastOptions);
  return run.to(chats);
}

class Broadcast implements RecipientHost {
  readonly bot: BaseBot;
  readonly message: RecipientHost["message"];
  readonly #options: BroadcastOptions;
  #ledger: Ledger | undefined;
  readonly #counts: Record<BroadcastStatus, number> = {
    sent: 0,
    migrated: 0,
    blocked: 0,
    unknown: 0,
    failed: 0,
  };
  readonly #seen = new Set<string>();
  readonly #active = new Set<Recipient>();
  /** Those that an outage took out of the queue. They go before the rest of the list. */
  readonly #putOff: Recipient[] = [];
  readonly #breaker: Breaker;
  readonly #stopper = new AbortController();
  #fatal: { readonly error: unknown } | undefined;
  /** Wakes the loop, which waits for one thing at a time. */
  #wake = (): void => {};

  constructor(bot: BaseBot, message: RecipientHost["message"], options: BroadcastOptions) {
    this.bot = bot;
    this.message = message;
    this.#options = options;
    const { concurrency = 200 } = options;
    this.#breaker = new Breaker(checkNumber("concurrency", concurrency, 1));
  }

  get #stopped(): boolean {
    return this.#stopper.signal.aborted;
  }

  async to(chats: Iterable<Chat> | AsyncIterable<Chat>): Promise<BroadcastTally> {
    const { signal, resume } = this.#options;
    if (signal?.aborted) this.#stop();
    const unwatch = signal && whenAborted(signal, () => this.#stop());
    const source = (async function* () {
      yield* chats;
    })();
    try {
      if (resume && !this.#stopped) {
        const key = await this.#until(() => this.#stopped, lastingKey(clientOf(this.bot), signal));
        if (key !== undefined) this.#ledger = new Ledger(key, resume);
      }
      for (;;) {
        const recipient = await this.#next(source);
        if (recipient === undefined) break;
        await this.#waitOutOutage();
        if (this.#stopped) break;
        this.#start(recipient);
      }
    } catch (error) {
      this.#stop({ error });
    }
    source.return().catch(() => {});
    await this.#until(() => this.#active.size === 0);
    unwatch?.();
    if (this.#fatal) throw this.#fatal.error;
    return this.#tally();
  }

  async claim(chatId: Chat): Promise<boolean> {
    if (!this.#isNew(chatId)) return false;
    return (await this.#guarded(this.#ledger?.read(chatId))) === undefined;
  }

  async mark(chatId: Chat, sending: boolean): Promise<void> {
    await this.#guarded(this.#ledger?.write(chatId, sending ? "sending" : undefined));
  }

  /** The next chat, once there is room for it. `undefined` at the end, or after a stop. */
  async #next(source: AsyncIterator<Chat>): Promise<Recipient | undefined> {
    await this.#until(() => this.#stopped || this.#active.size < this.#breaker.concurrency);
    while (!this.#stopped && this.#putOff.length === 0) {
      // A source that hangs must not hold up a cancellation.
      const next = await this.#until(() => this.#stopped, source.next());
      if (next === undefined || next.done) {
        // Those still in hand may yet be put off.
        await this.#until(() => this.#active.size === 0 || this.#putOff.length > 0);
        break;
      }
      if (this.#isNew(checkChat(next.value))) return new Recipient(this, next.value);
    }
    return this.#putOff.shift();
  }

  async #waitOutOutage(): Promise<void> {
    const breaker = this.#breaker;
    // The requests that are still on their way may show that it is over.
    await this.#until(() => this.#stopped || !breaker.outage || this.#active.size === 0);
    const { outage } = breaker;
    if (outage === undefined || this.#stopped) return;
    const pauseMs = breaker.takePauseMs();
    if (pauseMs === undefined) {
      throw new BotError(
        "The broadcast stopped, as its sends keep failing. With `resume`, a later run sends to " +
          `the rest. The last failure: ${outage.message}`,
        { cause: outage },
      );
    }
    this.bot.logger.warn(
      { err: outage, pauseMs },
      "The broadcast pauses, as its sends keep failing",
    );
    await sleep(pauseMs, this.#stopper.signal).catch(() => {});
  }

  #start(recipient: Recipient): void {
    this.#active.add(recipient);
    void this.#settle(recipient)
      .catch((error: unknown) => this.#stop({ error }))
      .then((outcome) => {
        this.#active.delete(recipient);
        if (outcome === "put off") this.#putOff.push(recipient);
        this.#wake();
      });
  }

  async #settle(recipient: Recipient): Promise<"put off" | void> {
    const { chatId } = recipient;
    const earlier = await this.#ledger?.read(chatId);
    if (earlier !== undefined && earlier !== "sending") return void this.#counts[earlier]++;
    const result = earlier === "sending" ? interrupted(chatId) : await recipient.run();
    if (result === undefined) return "put off";
    this.#breaker.record(result);
    if (this.#breaker.outage) for (const other of this.#active) other.putOff();

    const { status } = result;
    if (status !== "failed") {
      if (recipient.movedTo !== undefined) await this.#ledger?.write(recipient.movedTo, status);
      await this.#ledger?.write(chatId, status);
    } else if ((this.#fatal && result.error === this.#fatal.error) || endsAll(result.error)) {
      throw result.error;
    }
    this.#counts[status]++;
    await this.#options.onResult?.(result, this.#tally());
  }

  #isNew(chatId: Chat): boolean {
    const { size } = this.#seen;
    return this.#seen.add(String(chatId)).size > size;
  }

  /** With no record of what was sent, going on could send twice. */
  async #guarded<T>(storageWork: Promise<T> | undefined): Promise<T | undefined> {
    try {
      return await storageWork;
    } catch (error) {
      this.#stop({ error });
      throw error;
    }
  }

  #stop(fatal?: { error: unknown }): void {
    this.#fatal ??= fatal;
    this.#stopper.abort();
    for (const recipient of this.#active) recipient.cancel();
    this.#wake();
  }

  /** Resolves once the condition holds, or else with the outcome of `work`. */
  #until<T>(holds: () => boolean, work?: Promise<T>): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      work?.then(resolve, reject);
      this.#wake = () => holds() && resolve(undefined);
      this.#wake();
    });
  }

  #tally(): BroadcastTally {
    const done = Object.values(this.#counts).reduce((sum, count) => sum + count);
    return { ...this.#counts, done, cancelled: this.#stopped };
  }
}

function checkChat(chatId: Chat): Chat {
  // Database drivers give 64-bit ids as bigints.
  if (["number", "string", "bigint"].includes(typeof chatId)) return chatId;
  throw new TypeError(
    `broadcast takes chat ids, but the list holds a value of type ${typeof chatId}.`,
  );
}

function endsAll(error: unknown): boolean {
  return error instanceof UnauthorizedError || error instanceof NotAMethodError;
}

function interrupted(chatId: Chat): BroadcastResult {
  const error = new BotError("An earlier run ended while this message was on its way.");
  return { chatId, status: "unknown", error };
}

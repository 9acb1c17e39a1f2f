import { BotError } from "../../runtime/errors.js";
import type { MaybePromise } from "../../runtime/maybe-promise.js";
import { whenAborted } from "../../runtime/abort.js";
import { lastingKey } from "../../runtime/client/bot-key.js";
import { type BaseBot, clientOf } from "../../runtime/client/bot.js";
import { UnauthorizedError } from "../../runtime/client/errors.js";
import type { Method } from "../../runtime/client/method.js";
import { checkNumber } from "../../runtime/client/options.js";
import { Delivery, type DeliveryHost, NotAMethodError } from "./delivery.js";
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
  const run = new Broadcast(bot, message as DeliveryHost["message"], options as BroadcastOptions);
  return run.to(chats);
}

class Broadcast implements DeliveryHost {
  readonly bot: BaseBot;
  readonly message: DeliveryHost["message"];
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
  readonly #active = new Set<Delivery>();
  #stopped = false;
  #fatal: { readonly error: unknown } | undefined;
  /** Wakes the loop, which waits for one thing at a time. */
  #wake = (): void => {};

  constructor(bot: BaseBot, message: DeliveryHost["message"], options: BroadcastOptions) {
    this.bot = bot;
    this.message = message;
    this.#options = options;
  }

  async to(chats: Iterable<Chat> | AsyncIterable<Chat>): Promise<BroadcastTally> {
    const { signal, resume, concurrency = 200 } = this.#options;
    checkNumber("concurrency", concurrency, 1);
    this.#stopped = signal?.aborted ?? false;
    const unwatch = signal && whenAborted(signal, () => this.#stop());
    const source = (async function* () {
      yield* chats;
    })();
    try {
      if (resume && !this.#stopped) {
        const key = await this.#until(() => this.#stopped, lastingKey(clientOf(this.bot), signal));
        if (key !== undefined) this.#ledger = new Ledger(key, resume);
      }
      while (!this.#stopped) {
        // A source that hangs must not hold up a cancellation.
        const next = await this.#until(() => this.#stopped, source.next());
        if (next === undefined || next.done) break;
        this.#start(next.value);
        await this.#until(() => this.#stopped || this.#active.size < concurrency);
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

  #start(chatId: Chat): void {
    if (typeof chatId !== "number" && typeof chatId !== "string") {
      throw new TypeError(
        `broadcast takes chat ids, but the list holds a value of type ${typeof chatId}.`,
      );
    }
    if (this.#stopped || !this.#isNew(chatId)) return;
    const delivery = new Delivery(this, chatId);
    this.#active.add(delivery);
    void this.#settle(chatId, delivery)
      .catch((error: unknown) => this.#stop({ error }))
      .finally(() => {
        this.#active.delete(delivery);
        this.#wake();
      });
  }

  async #settle(chatId: Chat, delivery: Delivery): Promise<void> {
    const earlier = await this.#ledger?.read(chatId);
    if (earlier !== undefined && earlier !== "sending") return void this.#counts[earlier]++;
    const result = earlier === "sending" ? interrupted(chatId) : await delivery.run();
    if (result === undefined) return;

    const { status } = result;
    if (status !== "failed") {
      if (delivery.movedTo !== undefined) await this.#ledger?.write(delivery.movedTo, status);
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
    this.#stopped = true;
    for (const delivery of this.#active) delivery.cancel();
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

function endsAll(error: unknown): boolean {
  return error instanceof UnauthorizedError || error instanceof NotAMethodError;
}

function interrupted(chatId: Chat): BroadcastResult {
  const error = new BotError("An earlier run ended while this message was on its way.");
  return { chatId, status: "unknown", error };
}

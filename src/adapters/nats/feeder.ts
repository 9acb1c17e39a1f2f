import { setImmediate as nextTask } from "node:timers/promises";
import { endsWithin } from "../../runtime/sleep.js";
import { Attempt, type HeldPartition } from "./attempt.js";
import { ChatWindow, type Queue, type WindowLimits } from "./chat-window.js";
import type { QueuedUpdate } from "./envelope.js";
import { TakenOver } from "./progress-writer.js";
import type { WorkerContext } from "./worker-context.js";

const USUAL: WindowLimits = { queue: 64, chat: 150, chatForNewcomer: 200 };
/** While the dispatcher has its capacity of updates, so many chats of a partition get a few more. */
const CHATS_WHEN_FULL = 16;
const WHEN_FULL: WindowLimits = { queue: 10, chat: 10, chatForNewcomer: 20 };
const ONLY_URGENT: WindowLimits = { queue: 10, chat: 0, chatForNewcomer: 0 };
const RETRY_PAUSE_MS = 1000;

interface Chat {
  readonly key: string;
  readonly window: ChatWindow;
  /** In the order of their delivery. */
  readonly attempts: Set<Attempt>;
  /** Resolves when its latest attempt has been given to the dispatcher. */
  lastDelivery: Promise<unknown>;
  /** Set for a while after a failure. */
  retryTimer?: ReturnType<typeof setTimeout> | undefined;
}

/** Gives the dispatcher a partition's updates, a bounded number of each chat's at a time. */
export class Feeder {
  /** An earlier worker may have begun the updates up to this sequence number. */
  retriesThrough = 0;
  readonly #context: WorkerContext;
  readonly #partition: HeldPartition;
  readonly #onTakenOver: (error: TakenOver) => void;
  readonly #chats = new Map<string, Chat>();
  /** The chats that have no update in the dispatcher, as it is full. Oldest first. */
  readonly #unserved = new Set<Chat>();
  readonly #failed = new Set<number>();
  #isStopped = false;
  /** Set while no handler may begin. */
  #gate: { readonly opened: Promise<void>; readonly open: () => void } | undefined;
  readonly #wakers: (() => void)[] = [];

  constructor(
    context: WorkerContext,
    partition: HeldPartition,
    onTakenOver: (error: TakenOver) => void,
  ) {
    this.#context = context;
    this.#partition = partition;
    this.#onTakenOver = onTakenOver;
  }

  /** Takes the partition's newest update. Of one that must wait, only the number is kept. */
  add(queued: QueuedUpdate): void {
    const { key, queue: name } = queued.envelope;
    let chat = this.#chats.get(key);
    if (chat === undefined) {
      const window = new ChatWindow(key);
      chat = { key, window, attempts: new Set(), lastDelivery: Promise.resolve() };
      this.#chats.set(key, chat);
      this.#unserved.add(chat);
    }
    const queue = chat.window.add(queued.seq, name);
    const isDelivered = this.#fill(chat, queued);
    if (isDelivered && this.#gate === undefined) return;
    this.#hurry(chat, queue, queued).catch(this.#context.report);
  }

  /** Begins no more, and resolves when the handlers that run have ended. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    for (const chat of this.#chats.values()) {
      // An update that has passed others may be waiting for them to use the state first.
      const running = [...chat.attempts].filter(isRunning);
      this.#cancelWaiting(chat, Math.max(0, ...running.map(({ seq }) => seq)));
    }
    await this.#until(() => this.#attempts().length === 0);
  }

  /** Lets no attempt begin or finish any more. */
  abandon(): void {
    this.#isStopped = true;
    for (const chat of this.#chats.values()) {
      clearTimeout(chat.retryTimer);
      for (const attempt of chat.attempts) this.#cancel(chat, attempt);
    }
    this.#gate?.open();
  }

  /** Stops if the running handlers end within `ms`, while others are kept waiting. Else goes on. */
  async stopIfQuick(ms: number, mayStop: () => boolean): Promise<boolean> {
    const running = (): Attempt[] => this.#attempts().filter(isRunning);
    if (running().some(({ beganAt }) => performance.now() - beganAt > ms)) return false;
    let open!: () => void;
    const opened = new Promise<void>((resolve) => (open = resolve));
    this.#gate = { opened, open };
    await endsWithin(Promise.race([opened, this.#until(() => running().length === 0)]), ms);
    const isQuiet = running().length === 0 && !this.#isStopped && mayStop();
    if (isQuiet) this.abandon();
    this.#gate = undefined;
    open();
    return isQuiet;
  }

  /** Delivers what there is room for, and says whether `atHand` was among it. */
  #fill(chat: Chat, atHand?: QueuedUpdate): boolean {
    let isDelivered = false;
    while (!this.#isStopped && chat.retryTimer === undefined) {
      const seq = chat.window.takeNext(this.#limitsFor(chat));
      if (seq === undefined) break;
      isDelivered ||= seq === atHand?.seq;
      this.#deliver(chat, seq, seq === atHand?.seq ? atHand : undefined);
    }
    return isDelivered;
  }

  #limitsFor(chat: Chat): WindowLimits {
    const { deliveredCount, reader } = this.#context;
    if (deliveredCount < reader.capacity) return USUAL;
    const servedCount = this.#chats.size - this.#unserved.size;
    return !this.#unserved.has(chat) || servedCount < CHATS_WHEN_FULL ? WHEN_FULL : ONLY_URGENT;
  }

  /** Lets an update that somebody waits for pass the limits. */
  async #hurry(chat: Chat, queue: Queue, queued: QueuedUpdate): Promise<void> {
    const { seq, envelope } = queued;
    const { priority = "normal" } = (await this.#context.reader.inspect?.(envelope.update)) ?? {};
    if (priority === "normal" || this.#isStopped) return;
    this.#gate?.open();
    const isSuspect = (this.#partition.progress.current.retries[seq] ?? 0) > 0;
    const early = priority === "immediate" && !isSuspect && chat.window.takeOutOfTurn(seq, queue);
    if (early) this.#deliver(chat, seq, queued, early.turn);
    chat.window.hurry(seq, queue);
    this.#fill(chat, queued);
  }

  #deliver(chat: Chat, seq: number, atHand?: QueuedUpdate, turn?: Promise<void>): void {
    const { retries } = this.#partition.progress.current;
    const attempt: Attempt = new Attempt(this.#context, this.#partition, {
      seq,
      turn,
      isRetry: this.#failed.delete(seq) || seq <= this.retriesThrough || seq in retries,
      beforeBegin: async () => {
        // The dispatcher starts a chat's next update a moment before it tells of a failure.
        const [oldest] = chat.attempts;
        if (oldest !== attempt) await nextTask();
        await this.#gate?.opened;
      },
      onFinished: () => this.#onFinished(chat, attempt),
    });
    chat.attempts.add(attempt);
    this.#unserved.delete(chat);
    this.#context.deliveredCount++;
    const loaded = attempt.load(atHand);
    const isNext = Promise.allSettled([chat.lastDelivery, loaded]).then(() => loaded);
    isNext.then(() => attempt.run()).catch((error) => this.#onFailed(chat, attempt, error));
    chat.lastDelivery = isNext.catch(() => {});
  }

  #onFinished(chat: Chat, attempt: Attempt): void {
    if (!this.#forget(chat, attempt)) return;
    chat.window.finish(attempt.seq);
    if (chat.window.isEmpty) this.#chats.delete(chat.key);
    else this.#fill(chat);
    for (const next of this.#unserved) {
      if (this.#isStopped || this.#limitsFor(next) === ONLY_URGENT) break;
      this.#fill(next);
    }
  }

  /** The update runs again, and so must those behind it that the dispatcher already has. */
  #onFailed(chat: Chat, attempt: Attempt, error: unknown): void {
    if (!chat.attempts.has(attempt)) return;
    if (error instanceof TakenOver) return this.#onTakenOver(error);
    this.#cancelWaiting(chat, 0);
    if (this.#isStopped) return this.#cancel(chat, attempt);
    this.#context.report(error);
    this.#failed.add(attempt.seq);
    if (this.#forget(chat, attempt)) chat.window.putBack(attempt.seq);
    chat.retryTimer ??= setTimeout(() => {
      chat.retryTimer = undefined;
      if (chat.attempts.size === 0) this.#unserved.add(chat);
      this.#fill(chat);
    }, RETRY_PAUSE_MS);
  }

  #cancelWaiting(chat: Chat, afterSeq: number): void {
    for (const attempt of chat.attempts) {
      if (attempt.stage === "waiting" && attempt.seq > afterSeq) this.#cancel(chat, attempt);
    }
  }

  #cancel(chat: Chat, attempt: Attempt): void {
    attempt.cancel();
    if (this.#forget(chat, attempt)) chat.window.putBack(attempt.seq);
  }

  /** False if it was forgotten before. */
  #forget(chat: Chat, attempt: Attempt): boolean {
    if (!chat.attempts.delete(attempt)) return false;
    this.#context.deliveredCount--;
    for (const wake of this.#wakers.splice(0)) wake();
    return true;
  }

  #attempts(): Attempt[] {
    return [...this.#chats.values()].flatMap(({ attempts }) => [...attempts]);
  }

  async #until(isMet: () => boolean): Promise<void> {
    while (!isMet()) await new Promise<void>((resolve) => this.#wakers.push(resolve));
  }
}

function isRunning({ stage }: Attempt): boolean {
  return stage === "running";
}

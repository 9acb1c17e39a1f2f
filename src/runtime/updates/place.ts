import { clientOf } from "../client/bot.js";
import type { Id } from "../id.js";
import type { KeyedQueue } from "./keyed-queue.js";
import type { OrderKeys } from "./order.js";
import { Slots } from "./slots.js";
import type { QueueAccess, UpdateTask } from "./task.js";

/** At Telegram's 20 sends a minute, this many replies leave a group before their handlers time out. */
const handlersPerChat = 64;

/** One chat's unfinished updates. It exists only while there are some. */
export class ChatQueue {
  readonly id: Id | undefined;
  /** Oldest first. */
  readonly places = new Set<Place>();
  /** How many of them run, or wait only for one of the bot's slots. */
  active = 0;
  urgent = 0;
  dropped = 0;
  #slots: Slots | undefined;

  constructor(id: Id | undefined) {
    this.id = id;
  }

  /** For the handlers that run beside its first. */
  get slots(): Slots {
    return (this.#slots ??= new Slots(handlersPerChat - 1, handlersPerChat));
  }
}

/** What all the places of one bot share. */
export interface Shared {
  readonly order: KeyedQueue<Place>;
  readonly slots: Slots;
  /** Whether every handler takes one of those slots, and not just one for each chat. */
  readonly isStrict: boolean;
  interruptBefore(place: Place): Promise<void>;
  startBackground(place: Place, work: (signal: AbortSignal) => unknown): void;
}

/** An update's place among its bot's, from its arrival until its handler has ended. */
export class Place implements QueueAccess {
  readonly task: UpdateTask;
  readonly keys: OrderKeys;
  readonly chat: ChatQueue;
  /** Grows with each arrival. */
  readonly number: number;
  /** True while an album's first part waits for the others. */
  isHeld = false;
  /** `starting` while it waits for a slot. */
  stage: "waiting" | "starting" | "running" | "left" = "waiting";
  readonly #shared: Shared;
  /** False for an update that its inbox delivered out of turn, until that turn has come. */
  #isInOrder = false;
  #hasSkipped = false;
  #isActive = false;
  #held: Slots[] = [];
  #wakers: (() => void)[] = [];
  #stateTurn: Promise<void> | undefined;
  #endHurry: (() => void) | undefined;

  constructor(task: UpdateTask, keys: OrderKeys, chat: ChatQueue, number: number, shared: Shared) {
    this.task = task;
    this.keys = keys;
    this.chat = chat;
    this.number = number;
    this.#shared = shared;
    task.queue = this;
    chat.places.add(this);
    if (task.delivery?.turn) this.skip();
    else this.#joinOrder();
  }

  get mayStart(): boolean {
    return !this.isHeld && (this.#hasSkipped || this.#isFirst(this.keys.toStart));
  }

  get isAhead(): boolean {
    return this.#hasSkipped && this.stage !== "left" && !this.#isFirst(this.keys.toUseState);
  }

  /** Resolves when its handler may start. False if another caller has started it. */
  async turn(): Promise<boolean> {
    while (this.stage === "waiting" && !this.mayStart) await this.#change();
    if (this.stage !== "waiting") return false;
    this.stage = "starting";
    await this.#takeSlots();
    this.stage = "running";
    return true;
  }

  /** Lets it start without waiting for the updates before it. */
  skip(): void {
    this.#hasSkipped = true;
    this.hurry();
    this.wake();
  }

  /** Somebody waits for this update: it and its chat's replies go before other chats'. */
  hurry(): void {
    if (this.#endHurry || this.stage === "left") return;
    const { bot, facts } = this.task;
    const endHurry = clientOf(bot).sendQueue?.hurry(String(facts.chatId));
    this.chat.urgent++;
    this.#endHurry = () => (endHurry?.(), this.chat.urgent--);
    for (const place of [this.#shared.order.first(this.keys.queue) ?? this, this]) {
      if (place.stage !== "starting") continue;
      this.chat.slots.hurry(place);
      this.#shared.slots.hurry(place);
    }
  }

  stateTurn(): Promise<void> | undefined {
    if (!this.#stateTurn && this.#isFirst(this.keys.toUseState)) return undefined;
    return (this.#stateTurn ??= this.stepAside(this.#untilFirst()));
  }

  interruptEarlier(): Promise<void> {
    return this.#shared.interruptBefore(this);
  }

  startBackground(work: (signal: AbortSignal) => unknown): void {
    this.#shared.startBackground(this, work);
  }

  /** Waits for earlier updates with its slots given up, as they may need them to end. */
  async stepAside(wait: Promise<unknown>): Promise<void> {
    const hadSlots = this.#isActive;
    this.#freeSlots();
    await this.task.excuse(wait);
    if (hadSlots) await this.task.excuse(this.#takeSlots());
  }

  async untilLeft(): Promise<void> {
    while (this.stage !== "left") await this.#change();
  }

  leave(): void {
    const { order } = this.#shared;
    const { toUseState } = this.keys;
    this.stage = "left";
    this.chat.places.delete(this);
    order.delete(this, toUseState);
    for (const key of toUseState) order.first(key)?.wake();
    this.#endHurry?.();
    this.#freeSlots();
    this.wake();
  }

  /** Has all that wait on this place look again. */
  wake(): void {
    if (this.#wakers.length > 0) for (const go of this.#wakers.splice(0)) go();
  }

  #change(): Promise<void> {
    return new Promise((go) => this.#wakers.push(go));
  }

  #joinOrder(): void {
    this.#isInOrder = true;
    this.#shared.order.add(this, this.keys.toUseState);
  }

  #isFirst(keys: readonly Id[]): boolean {
    return this.#isInOrder && this.#shared.order.isFirst(this, keys);
  }

  async #untilFirst(): Promise<void> {
    const { turn } = this.task.delivery ?? {};
    if (turn) await Promise.race([turn, this.untilLeft()]);
    if (!this.#isInOrder && this.stage !== "left") this.#joinOrder();
    while (this.stage !== "left" && !this.#isFirst(this.keys.toUseState)) await this.#change();
  }

  async #takeSlots(): Promise<void> {
    const { chat } = this;
    const { slots, isStrict } = this.#shared;
    if (chat.active > 0) {
      await chat.slots.take(this, this.#endHurry !== undefined);
      this.#held.push(chat.slots);
    }
    this.#isActive = true;
    if (chat.active++ === 0 || isStrict) {
      await slots.take(this, chat.urgent > 0);
      this.#held.push(slots);
    }
    if (this.stage === "left") this.#freeSlots();
  }

  #freeSlots(): void {
    if (this.#isActive) this.chat.active--;
    this.#isActive = false;
    for (let slots = this.#held.pop(); slots; slots = this.#held.pop()) slots.free();
  }
}

import { runBackground } from "./handler-run.js";
import { KeyedQueue } from "./keyed-queue.js";
import type { OrderKeys } from "./order.js";
import { ChatQueue, Place, type Shared } from "./place.js";
import type { Slots } from "./slots.js";
import type { UpdateTask } from "./task.js";
import type { Totals } from "./totals.js";

/** What a chat has beyond this many unfinished updates is its backlog, and takes nobody's room. */
export const chatShare = 100;

/** Work that a handler started with `ctx.background`. */
interface BackgroundWork {
  readonly place: Place;
  /** Never rejects. */
  readonly ended: Promise<void>;
}

/** One bot's unfinished updates. */
export class BotQueue implements Shared {
  readonly order = new KeyedQueue<Place>();
  readonly slots: Slots;
  readonly isStrict: boolean;
  /** The chats in which one update waits for another, or runs beside it. */
  readonly crowded = new Set<ChatQueue>();
  readonly background = new Set<BackgroundWork>();
  size = 0;
  /** How many of them are timers. */
  timers = 0;
  /** How many of them are in the chats' backlogs, and how many chats have one. */
  readonly backlog = { updates: 0, chats: 0 };
  finished = 0;
  /** An update with no chat is a chat to itself, under its task. */
  readonly #chats = new Map<unknown, ChatQueue>();
  /** Those who have interrupted updates that their inbox has not delivered yet. */
  readonly #interrupters = new Set<Place>();
  readonly #totals: Totals;
  #arrivals = 0;

  constructor(slots: Slots, isStrict: boolean, totals: Totals) {
    this.slots = slots;
    this.isStrict = isStrict;
    this.#totals = totals;
  }

  get isIdle(): boolean {
    return this.size + this.background.size === 0;
  }

  get places(): Place[] {
    return [...this.#chats.values()].flatMap((chat) => [...chat.places]);
  }

  chatOf({ chat }: OrderKeys): ChatQueue | undefined {
    return this.#chats.get(chat);
  }

  join(task: UpdateTask, keys: OrderKeys): Place {
    let chat = this.chatOf(keys);
    if (chat) this.crowded.add(chat);
    else this.#chats.set(keys.chat ?? task, (chat = new ChatQueue(keys.chat)));
    const place = new Place(task, keys, chat, this.#arrivals++, this);
    this.#count(place, 1);
    for (const interrupter of this.#interrupters) {
      const isEarlier = !task.delivery?.turn && !interrupter.task.hasEnded;
      if (isEarlier && hasSameSender(place, interrupter)) task.cancellation.interrupt();
    }
    return place;
  }

  leave(place: Place): void {
    const { chat, keys, task } = place;
    this.#count(place, -1);
    place.leave();
    this.#interrupters.delete(place);
    this.finished++;
    if (chat.places.size === 1) this.crowded.delete(chat);
    if (chat.places.size === 0) this.#chats.delete(keys.chat ?? task);
    this.#totals.notify();
  }

  startBackground(place: Place, start: (signal: AbortSignal) => unknown): void {
    const ended = runBackground(place.task, start).then(() => this.#endBackground(work));
    const work: BackgroundWork = { place, ended };
    this.background.add(work);
    this.#totals.background++;
    place.task.delivery?.keepChatUntil?.(ended);
  }

  backgroundOf(task: UpdateTask): Promise<void>[] {
    return [...this.background]
      .filter(({ place }) => place.task === task)
      .map(({ ended }) => ended);
  }

  /** Stops waiting for the background work, and gives the updates that it belonged to. */
  dropBackground(): UpdateTask[] {
    const works = [...this.background];
    for (const work of works) this.#endBackground(work);
    return works.map(({ place }) => place.task);
  }

  /** Aborts the sender's earlier updates in this queue, and resolves once they have ended. */
  async interruptBefore(place: Place): Promise<void> {
    const isEarlier = (other: Place): boolean =>
      other.number < place.number && hasSameSender(other, place);
    const places = [...(this.chatOf(place.keys)?.places ?? [])].filter(isEarlier);
    const background = (): BackgroundWork[] =>
      [...this.background].filter((work) => isEarlier(work.place));
    for (const other of [...places, ...background().map((work) => work.place)]) {
      other.task.cancellation.interrupt();
    }
    const { turn } = place.task.delivery ?? {};
    if (!turn && places.length + background().length === 0) return;

    const untilEnded = async (): Promise<void> => {
      if (turn && place.stage !== "left") this.#interrupters.add(place);
      if (turn) await Promise.race([turn, place.untilLeft()]);
      for (const other of places) await other.untilLeft();
      // Looked up again, as those handlers may have started more.
      await Promise.all(background().map((work) => work.ended));
    };
    await place.stepAside(untilEnded());
  }

  #endBackground(work: BackgroundWork): void {
    if (this.background.delete(work)) this.#totals.background--;
    this.#totals.notify();
  }

  /** Counts a place in or out, while it is among its chat's. */
  #count({ chat: { places }, task }: Place, change: 1 | -1): void {
    this.size += change;
    if (task.facts.timer) this.timers += change;
    this.#totals.updates += change;
    if (places.size <= chatShare) return;
    this.backlog.updates += change;
    this.#totals.backlog += change;
    if (places.size === chatShare + 1) this.backlog.chats += change;
  }
}

function hasSameSender({ keys }: Place, { keys: other }: Place): boolean {
  return keys.queue !== undefined && keys.queue === other.queue && keys.sender === other.sender;
}

import { backgroundTimer } from "../environment.js";
import type { BotQueue } from "./bot-queue.js";
import type { OrderBy } from "./order.js";
import type { ChatQueue, Place } from "./place.js";
import type { ChatBacklog } from "./status.js";
import type { UpdateTask } from "./task.js";

const checkEveryMs = 1000;
/** `status()` lists a chat with this many waiting updates, or with one that has waited a second. */
const manyUpdates = 50;
const longWaitMs = 10_000;
/** A wait behind other users is reported sooner, as an option ends it. */
const longWaitBehindOthersMs = 3000;
/** Each chat is named once in this time, and so many chats at most. */
const quietMs = 60_000;
const maxWarnings = 10;

/** Finds the chats whose updates pile up, and names them in the log. */
export class BacklogWatch {
  readonly #orderBy: OrderBy;
  readonly #watched = new Set<BotQueue>();
  /** When each warning was last given, oldest first. */
  readonly #warnedAt = new Map<string, number>();
  #isTimerSet = false;

  constructor(orderBy: OrderBy) {
    this.#orderBy = orderBy;
  }

  /** Looks at the queue every second, for as long as one of its chats has several updates. */
  watch(queue: BotQueue): void {
    this.#watched.add(queue);
    if (this.#isTimerSet) return;
    this.#isTimerSet = true;
    backgroundTimer(() => this.#check(), checkEveryMs);
  }

  /** The longest first. */
  list(): ChatBacklog[] {
    return [...this.#watched]
      .flatMap((queue) => [...queue.crowded].flatMap((chat) => backlogOf(chat) ?? []))
      .filter(
        ({ queued, waitedMs, dropped }) =>
          queued >= manyUpdates || waitedMs >= checkEveryMs || dropped > 0,
      )
      .sort((one, other) => other.queued - one.queued);
  }

  reportDrop(chat: ChatQueue, task: UpdateTask, limit: number): void {
    const message =
      `A chat has ${limit} updates in memory, so its newest are dropped, payments apart. ` +
      "A durable inbox drops none";
    this.#report(chat, task, "error", message);
  }

  #check(): void {
    const queues = [...this.#watched];
    this.#watched.clear();
    this.#isTimerSet = false;
    for (const queue of queues) {
      if (queue.crowded.size > 0) this.watch(queue);
      for (const chat of queue.crowded) this.#checkChat(chat);
    }
  }

  #checkChat(chat: ChatQueue): void {
    const [{ task }] = chat.places as Iterable<Place> as [Place];
    const { queued = 0, waitedMs = 0 } = backlogOf(chat) ?? {};
    const isLong =
      waitedMs >= longWaitMs || (queued >= manyUpdates && waitedMs >= checkEveryMs / 2);
    const isBehindOthers = (): boolean =>
      new Set([...chat.places].map(({ keys }) => keys.sender)).size > 1;
    const mayHelp =
      this.#orderBy !== "userInChat" && (isLong || waitedMs >= longWaitBehindOthersMs);
    if (mayHelp && isBehindOthers()) {
      const advice = 'With orderBy: "userInChat", each user waits only for their own';
      this.#report(chat, task, "warn", `Users in a chat wait for each other's updates. ${advice}`);
    } else if (isLong) {
      const advice = "Its handler is slow or stuck, or it writes faster than it may be answered";
      this.#report(chat, task, "warn", `A chat's updates are piling up. ${advice}`);
    }
  }

  #report(chat: ChatQueue, task: UpdateTask, level: "warn" | "error", message: string): void {
    const now = performance.now();
    for (const [key, at] of this.#warnedAt) if (now - at >= quietMs) this.#warnedAt.delete(key);
    const key = `${level} ${task.botInfo.key} ${chat.id}`;
    if (this.#warnedAt.has(key) || (level === "warn" && this.#warnedAt.size >= maxWarnings)) return;
    this.#warnedAt.set(key, now);
    task.logger[level]({ bot: task.botInfo.key, chatId: chat.id, ...backlogOf(chat) }, message);
  }
}

function backlogOf({ id, places, dropped }: ChatQueue): ChatBacklog | undefined {
  const waiting = [...places].filter(({ stage }) => stage !== "running");
  const task = waiting[0]?.task;
  if (!task || id === undefined) return undefined;
  const waitedMs = Math.round(performance.now() - task.receivedAt);
  return { bot: task.botInfo.key, chatId: id, queued: waiting.length, waitedMs, dropped };
}

import { abortable } from "../abort.js";
import { sleep } from "../sleep.js";
import { chatShare } from "./bot-queue.js";
import type { Delivery, InboxChannel, InboxEntry, InboxReader, PutOptions } from "./inbox.js";
import { MemoryRoom } from "./memory-room.js";
import type { DispatcherParts } from "./parts.js";
import { UpdateTask, type Recipient } from "./task.js";
import type { TimerFeed } from "./timers/types.js";

const roomCheckMs = 20;
/** All chats' backlogs together may be this many times the capacity, which bounds the memory. */
const backlogFactor = 10;

type Inspection = Awaited<ReturnType<NonNullable<InboxReader["inspect"]>>>;

/** One bot's way in. Updates go to the durable inbox if there is one, else straight to the queue. */
export class UpdateReceiver {
  /** `undefined` when updates wait in memory. */
  channel: InboxChannel | undefined;
  readonly #recipient: Recipient;
  readonly #parts: DispatcherParts;
  readonly #room: MemoryRoom | undefined;
  /** `undefined` for a bot with no job. */
  #timers: TimerFeed | undefined;

  constructor(recipient: Recipient, parts: DispatcherParts) {
    this.#recipient = recipient;
    this.#parts = parts;
    if (parts.inbox || !parts.fitsToStop) return;
    this.#room = new MemoryRoom(recipient, parts.processor, parts.shutdownTimeoutMs);
  }

  /** Starts on what the inbox has kept, and on the timers that are due. */
  async open(): Promise<void> {
    const { botInfo, logger } = this.#recipient;
    const { inbox, timers } = this.#parts;
    if (timers.hasJobs) this.#timers = (await timers.load()).feed(this.#recipient);
    this.channel = await inbox?.open({
      bot: botInfo.key,
      capacity: this.#parts.capacity,
      logger,
      deliver: async (delivery) => {
        const task = this.#read(delivery.update, delivery);
        return task ? this.#parts.processor.process(task) : delivery.finish();
      },
      inspect: (update) => this.#inspect(update),
    });
    await this.#timers?.start(this);
  }

  async pause(): Promise<void> {
    await Promise.all([this.#timers?.pause(), this.channel?.pause()]);
  }

  async close(): Promise<void> {
    await Promise.all([this.#timers?.close(), this.channel?.close()]);
  }

  /** For a poller: waits until there is room, and says for how many updates. */
  async untilRoom(signal: AbortSignal): Promise<number> {
    for (;;) {
      const room = this.#room?.room ?? Infinity;
      if (room > 0) return room;
      await sleep(roomCheckMs, signal);
    }
  }

  /** For a webhook, which cannot wait: whether memory has room for this update now. */
  hasRoomFor({ facts }: UpdateTask): boolean {
    if (!this.#isBelowCapacity()) return false;
    if (!this.#room || facts.isImmediate || facts.kind === "callbackQuery") return true;
    return this.#room.room > 0 || this.#room.load < chatShare;
  }

  /** Resolves once the inbox has the whole batch. If it rejects, confirm none of it. */
  async accept(updates: readonly unknown[], options: PutOptions): Promise<void> {
    options.signal.throwIfAborted();
    const { processor } = this.#parts;
    const tasks = updates.flatMap((update) => this.#read(update) ?? []);
    if (this.channel)
      return this.channel.put(
        tasks.map((task) => this.entryOf(task)),
        options,
      );
    await abortable<void>(options.signal, (resolve) => {
      void processor.totals.until(() => this.#isBelowCapacity()).then(resolve);
      return ignore;
    });
    // It rejects only when a stop gives up on it, and that is logged there.
    for (const task of tasks) processor.processOrDrop(task).catch(ignore);
  }

  /** Its keys are the same under any `orderBy`, so that changing that option reorders nothing. */
  entryOf(task: UpdateTask): InboxEntry {
    const { facts, update } = task;
    const { chat, queue, toStart } = this.#parts.processor.keysOf(task);
    const keys = chat === undefined ? [] : [chat, ...toStart.slice(1)].map(String);
    return { id: String(facts.id), keys, queue: queue?.toString(), update, albumId: facts.albumId };
  }

  #isBelowCapacity(): boolean {
    const { capacity, processor } = this.#parts;
    const { updates, backlog } = processor.totals;
    const mostBacklog = backlogFactor * Math.max(capacity, processor.settings.maxQueuedPerChat);
    return updates - backlog < capacity && backlog < mostBacklog;
  }

  async #inspect(update: unknown): Promise<Inspection> {
    const { processor } = this.#parts;
    const task = this.#read(update);
    if (!task) return { queue: undefined, priority: "normal" };
    const queue = processor.keysOf(task).queue?.toString();
    if (await processor.isImmediate(task)) return { queue, priority: "immediate" };
    return { queue, priority: task.facts.kind === "callbackQuery" ? "urgent" : "normal" };
  }

  /** One update that cannot be read must not hold back those around it. */
  #read(update: unknown, delivery?: Delivery): UpdateTask | undefined {
    try {
      // An inbox has a timer as a list. If it is skipped here, it is still in the storage.
      if (Array.isArray(update)) return this.#timers?.read(update, delivery);
      return new UpdateTask(this.#recipient, update, delivery);
    } catch (err) {
      const { botInfo, logger } = this.#recipient;
      logger.error({ err, bot: botInfo.key }, "Skipped an update that could not be read");
      return undefined;
    }
  }
}

function ignore(): void {}

import { abortable } from "../abort.js";
import type { Inbox, InboxChannel, InboxEntry, Delivery, PutOptions } from "./inbox.js";
import type { HandlerSetup, UpdateProcessor } from "./processor.js";
import { UpdateTask, type Recipient } from "./task.js";

/** One bot's way in. Updates go to the durable inbox if there is one, else straight to the queue. */
export class UpdateReceiver {
  /** `undefined` when updates wait in memory. */
  channel: InboxChannel | undefined;
  readonly #recipient: Recipient;
  readonly #processor: UpdateProcessor;
  readonly #setup: HandlerSetup;

  constructor(recipient: Recipient, processor: UpdateProcessor, setup: HandlerSetup) {
    this.#recipient = recipient;
    this.#processor = processor;
    this.#setup = setup;
  }

  async connect(inbox: Inbox): Promise<void> {
    const { botInfo, logger } = this.#recipient;
    this.channel = await inbox.open({
      bot: botInfo.key,
      capacity: this.#processor.settings.capacity,
      logger,
      deliver: async (delivery) => {
        const task = this.#read(delivery.update, delivery);
        return task ? this.#processor.process(task, this.#setup) : delivery.finish();
      },
    });
  }

  /** Resolves once the inbox has the whole batch. If it rejects, confirm none of it. */
  async accept(updates: readonly unknown[], options: PutOptions): Promise<void> {
    options.signal.throwIfAborted();
    const tasks = updates.flatMap((update) => this.#read(update) ?? []);
    if (this.channel) return this.channel.put(tasks.map(entryOf), options);
    const processor = this.#processor;
    await abortable<void>(options.signal, (resolve) => {
      void processor.untilBelow(processor.settings.capacity).then(resolve);
      return ignore;
    });
    // It rejects only when a stop gives up on it, and that is logged there.
    for (const task of tasks) processor.process(task, this.#setup).catch(ignore);
  }

  /** One update that cannot be read must not hold back those around it. */
  #read(update: unknown, delivery?: Delivery): UpdateTask | undefined {
    try {
      return new UpdateTask(this.#recipient, update, delivery);
    } catch (err) {
      const { botInfo, logger } = this.#recipient;
      logger.error({ err, bot: botInfo.key }, "Skipped an update that could not be read");
      return undefined;
    }
  }
}

function ignore(): void {}

export function entryOf({ facts, update, keys }: UpdateTask): InboxEntry {
  return { id: String(facts.id), keys: keys.map(String), update, albumId: facts.albumId };
}

import { abortable } from "../abort.js";
import type { BaseBot } from "../client/bot.js";
import type { Inbox, InboxChannel, InboxEntry, PutOptions } from "./inbox.js";
import { Job, type BotLine } from "./job.js";
import type { Binding, Runner } from "./runner.js";

/** One bot's way in. Updates go to the durable inbox if there is one, else straight into line. */
export class Intake {
  readonly line: BotLine;
  /** `undefined` when the inbox is the runner's own memory. */
  channel: InboxChannel | undefined;
  readonly #bot: BaseBot;
  readonly #runner: Runner;
  readonly #binding: Binding;

  constructor(bot: BaseBot, line: BotLine, runner: Runner, binding: Binding) {
    this.line = line;
    this.#bot = bot;
    this.#runner = runner;
    this.#binding = binding;
  }

  async connect(inbox: Inbox): Promise<void> {
    this.channel = await inbox.open({
      bot: this.line.key,
      capacity: this.#runner.capacity,
      logger: this.#runner.loggerFor(this.#bot),
      deliver: async (delivery) => {
        const job = this.#read(delivery.update);
        if (!job) return delivery.finish();
        job.delivery = delivery;
        return this.#runner.run(job, this.#binding);
      },
    });
  }

  /** Resolves once the inbox has the whole batch. If it rejects, confirm none of it. */
  async accept(updates: readonly unknown[], options: PutOptions): Promise<void> {
    options.signal.throwIfAborted();
    const jobs = updates.flatMap((update) => this.#read(update) ?? []);
    if (this.channel) return this.channel.put(jobs.map(entryOf), options);
    const runner = this.#runner;
    if (runner.unfinished >= runner.capacity) {
      await abortable<void>(options.signal, (resolve) => {
        void runner.untilBelow(runner.capacity).then(resolve);
        return ignore;
      });
    }
    // It rejects only when a stop gives up on it, and that is logged there.
    for (const job of jobs) runner.run(job, this.#binding).catch(ignore);
  }

  /** One update that cannot be read must not hold back those around it. */
  #read(update: unknown): Job | undefined {
    try {
      return new Job(this.#bot, this.line, update, this.line.platform.read(update));
    } catch (err) {
      const logger = this.#runner.loggerFor(this.#bot);
      logger.error({ err, bot: this.line.key }, "Skipped an update that could not be read");
      return undefined;
    }
  }
}

function ignore(): void {}

export function entryOf({ facts, update, chatKey, stateKey }: Job): InboxEntry {
  const keys = [chatKey, stateKey].filter((key) => key !== undefined).map(String);
  return { id: String(facts.id), keys, update, albumId: facts.albumId };
}

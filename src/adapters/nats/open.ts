import type { DurableInbox } from "../set-aside.js";
import { NatsInbox } from "./inbox.js";
import { connectNats } from "./clients.js";
import { settingsOf, type NatsOptions, type NatsSource } from "./options.js";

export interface Nats {
  readonly inbox: DurableInbox;
  /** Closes a connection that was made from a URL. Stop the dispatcher first. */
  close(): Promise<void>;
}

/**
 * Queues updates in NATS JetStream, from any number of receivers to any number of workers.
 * Workers must share their state too, as `botwire/redis` lets them.
 *
 * @example
 * // A receiver:
 * const { inbox } = await openNats("nats://localhost:4222", { consume: false });
 * await new Dispatcher({ inbox }).include(router).startPolling(bot);
 *
 * @example
 * // A worker:
 * const { inbox } = await openNats("nats://localhost:4222");
 * await new Dispatcher({ inbox, storage }).include(router).startWorker(bot);
 */
export async function openNats(source: NatsSource, options: NatsOptions = {}): Promise<Nats> {
  const settings = settingsOf(options);
  const nats = await connectNats(source);
  const inbox = new NatsInbox(nats, settings);
  const close = async (): Promise<void> => {
    await inbox.closeChannels();
    await nats.close();
  };
  try {
    await inbox.prepare();
  } catch (error) {
    await close();
    throw error;
  }
  return { inbox, close };
}

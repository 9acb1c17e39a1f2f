import { randomUUID } from "node:crypto";
import { jetstreamManager } from "@nats-io/jetstream";
import { connect } from "@nats-io/transport-node";
import { openNats, type NatsOptions } from "botwire/nats";
import { Dispatcher, MemoryStorage } from "botwire/telegram";
import { expect } from "vitest";
import { eventually } from "../../support/dialogs.js";
import { abrupt, closedAtEnd, running } from "../../support/inboxes.js";
import { answer, startUpdateServer } from "../../support/update-server.js";

type DispatcherOptions = ConstructorParameters<typeof Dispatcher>[0];

export const range = (length: number) => Array.from({ length }, (_, n) => n);

/** A poller and any number of workers, with the rate limiter on and all chats in one partition. */
export async function startCluster(
  url: string,
  dispatcherOptions: DispatcherOptions = {},
  natsOptions: NatsOptions = {},
) {
  const api = await startUpdateServer();
  const sent = (n: number) => ({ message_id: n + 1, date: 1, chat: { id: 1, type: "private" } });
  api.script("sendMessage", ...range(1000).map((n) => answer(sent(n))));
  const options = { prefix: randomUUID(), partitions: 1, ...natsOptions };
  const storage = new MemoryStorage();
  const open = async (own: NatsOptions, source: Parameters<typeof openNats>[0] = url) => {
    const { inbox } = await closedAtEnd(openNats(source, { ...options, ...own }));
    return { inbox, dp: new Dispatcher({ inbox, storage, ...abrupt, ...dispatcherOptions }) };
  };
  const newBot = () => api.newBot({ rateLimit: undefined });
  const { inbox, dp: poller } = await open({ consume: false });
  running(poller, poller.startPolling(newBot(), { handleSignals: false }));
  await eventually(() => expect(api.isPolled()).toBe(true));
  const { streams } = await jetstreamManager(await closedAtEnd(connect({ servers: url })));
  return {
    api,
    inbox,
    options,
    replies: () => api.paramsOf("sendMessage").map(({ text }) => text),
    stored: async (stream: "updates" | "calls") =>
      (await streams.info(`${options.prefix}_telegram_42_${stream}`)).state.messages,
    async worker(route: (dp: Dispatcher) => unknown, source?: Parameters<typeof openNats>[0]) {
      const { dp } = await open({}, source);
      route(dp);
      running(dp, dp.startWorker(newBot(), { handleSignals: false }));
      return dp;
    },
  };
}

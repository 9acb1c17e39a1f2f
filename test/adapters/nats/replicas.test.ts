import { setTimeout as sleep } from "node:timers/promises";
import { jetstreamManager } from "@nats-io/jetstream";
import { connect } from "@nats-io/transport-node";
import { openNats, type NatsOptions } from "botwire/nats";
import { Dispatcher, MemoryStorage } from "botwire/telegram";
import { describe, expect, onTestFinished, test } from "vitest";
import { eventually, textUpdate } from "../../support/dialogs.js";
import { abrupt, closedAtEnd, count, running } from "../../support/inboxes.js";
import { lacks, natsVersion, type TestServer } from "../../support/servers.js";
import { startUpdateServer } from "../../support/update-server.js";
import { startTrio } from "./trio.js";

const CHATS = 10;
const range = (length: number) => Array.from({ length }, (_, n) => n + 1);

async function replicatedBot(options: NatsOptions = {}) {
  const { servers, urls, stop } = await startTrio();
  onTestFinished(stop);
  const settings = { replicas: 3, partitions: 4, ackWaitMs: 2000, ...options };
  const { inbox } = await closedAtEnd(openNats(urls, settings));
  const api = await startUpdateServer();
  const seen = range(CHATS).map((): string[] => []);
  const dp = new Dispatcher({ inbox, storage: new MemoryStorage(), ...abrupt });
  dp.message(async (ctx) => seen[ctx.chatId - 1]!.push(`${ctx.text} ${await count(ctx.state)}`));
  running(dp, dp.startPolling(api.bot, { handleSignals: false }));
  return {
    api,
    seen,
    send: (rounds: number) =>
      api.push(...range(rounds).flatMap((n) => range(CHATS).map((id) => textUpdate(`${n}`, id)))),
    async leader(frozen?: TestServer) {
      const awake = urls.filter((url) => url !== frozen?.url);
      const connection = await closedAtEnd(connect({ servers: awake, ignoreClusterUpdates: true }));
      const { streams } = await jetstreamManager(connection);
      return servers[Number((await streams.info("botwire_telegram_42_updates")).cluster?.leader)]!;
    },
  };
}

const inOrder = (rounds: number) => range(CHATS).map(() => range(rounds).map((n) => `${n} ${n}`));

describe.skipIf(lacks("nats-server", "replicas"))("with three replicas", () => {
  test("the leader's death loses, repeats and reorders nothing", async () => {
    const { api, seen, send, leader } = await replicatedBot();
    await eventually(() => expect(api.isPolled()).toBe(true));
    const victim = await leader();
    send(60);
    await eventually(() => expect(seen.flat().length).toBeGreaterThan(50));
    await victim.kill();
    await eventually(() => expect(seen.flat().length).toBeGreaterThanOrEqual(60 * CHATS));
    expect(seen).toEqual(inOrder(60));
  }, 180_000);

  test("a leader that is frozen until another takes over loses nothing", async ({ skip }) => {
    skip(natsVersion().startsWith("2.9."), "nats-server 2.9 can lose updates in this");
    const { api, seen, send, leader } = await replicatedBot();
    await eventually(() => expect(api.isPolled()).toBe(true));
    const victim = await leader();
    send(60);
    await eventually(() => expect(seen.flat().length).toBeGreaterThan(50));
    process.kill(victim.pid()!, "SIGSTOP");
    await eventually(async () => {
      await sleep(500);
      expect([undefined, victim]).not.toContain(await leader(victim));
    });
    process.kill(victim.pid()!, "SIGCONT");
    // An update that was running may run again, and then finds its count as it was.
    await eventually(() => expect(seen.map((chat) => [...new Set(chat)])).toEqual(inOrder(60)));
  }, 180_000);

  test("a full backlog loses nothing", async () => {
    const { seen, send } = await replicatedBot({ maxBacklog: 3 });
    send(10);
    await eventually(() => expect(seen).toEqual(inOrder(10)));
  }, 180_000);
});

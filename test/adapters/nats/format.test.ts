import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { jetstream, jetstreamManager, type StreamConfig } from "@nats-io/jetstream";
import { connect } from "@nats-io/transport-node";
import { openNats } from "botwire/nats";
import { Dispatcher, MemoryStorage } from "botwire/telegram";
import { expect, onTestFinished, test, vi } from "vitest";
import { eventually, textUpdate } from "../../support/dialogs.js";
import { closedAtEnd, count, describeWithNats, post, running } from "../../support/inboxes.js";
import { startUpdateServer } from "../../support/update-server.js";
import released from "./fixtures/7ccbbaf.json" with { type: "json" };
import format1 from "./fixtures/format-1.json" with { type: "json" };

describeWithNats("what is kept in NATS", (server) => {
  /** Streams as format 1 made them. Chat 1 belongs to partition 1 of 2, and chat 2 to 0. */
  async function setUp(description: object = format1.description) {
    const api = await startUpdateServer();
    const connection = await closedAtEnd(
      connect({ servers: server().url, reconnectTimeWait: 100, maxReconnectAttempts: -1 }),
    );
    const { streams } = await jetstreamManager(connection);
    const prefix = randomUUID();
    const stream = `${prefix}_telegram_42_updates`;
    const subjects = [`${prefix}.telegram_42.updates.*`];
    await streams.add({
      name: stream,
      subjects,
      retention: "workqueue",
      description: JSON.stringify(description),
    });
    await streams.add({
      name: `${prefix}_telegram_42_progress`,
      subjects: [`${prefix}.telegram_42.progress.*`],
      max_msgs_per_subject: 1,
    });
    const { inbox } = await closedAtEnd(openNats(connection, { prefix, ackWaitMs: 2000 }));
    const [storage, seen] = [new MemoryStorage(), [] as string[]];
    const dp = new Dispatcher({ inbox, storage });
    dp.message(async (ctx) => seen.push(`${ctx.text} ${await count(ctx.state)}`));
    const publish = (subject: string, data: object | string) =>
      jetstream(connection).publish(
        `${prefix}.${subject}`,
        typeof data === "string" ? data : JSON.stringify(data),
      );
    const queued = async () => (await streams.info(stream)).state.messages;
    const start = () => dp.startPolling(api.bot, { handleSignals: false });
    return {
      api,
      dp,
      inbox,
      storage,
      seen,
      publish,
      queued,
      start,
      connection,
      stream,
      prefix,
    };
  }

  test("messages of format 1 are resumed", async () => {
    const { api, dp, inbox, storage, seen, publish, queued, start } = await setUp();
    for (const message of format1.updates) await publish("telegram_42.updates.1", message);
    await publish("telegram_42.progress.1", format1.progress);
    await publish("telegram_42.progress.cursor", format1.cursor);
    await publish("set-aside", format1.setAside);
    storage.set("telegram:42:c1:u1", JSON.stringify(format1.state));
    api.push({ ...textUpdate("resent"), update_id: 10 }, { ...textUpdate("new"), update_id: 12 });
    running(dp, start());
    await eventually(() => expect(seen).toEqual(["interrupted 6", "new 7"]));
    expect(await inbox.listSetAside()).toMatchObject([{ id: 1, update: { update_id: 9 } }]);
    await inbox.replay(1);
    await eventually(() => expect(seen.at(-1)).toBe("set aside 8"));
    await eventually(async () => expect(await queued()).toBe(0));
  });

  // Its worker was killed twice in "interrupted", and once with a finished album still in the stream.
  test("streams that release 7ccbbaf wrote open whole, and are left in a format that it reads", async () => {
    const api = await startUpdateServer();
    const manager = await jetstreamManager(await closedAtEnd(connect({ servers: server().url })));
    for (const { config, messages } of released) {
      await manager.streams.add(config as StreamConfig);
      for (const { seq, subject, text } of messages) {
        const recent = text.replace(/"doneAt":\d+/, `"doneAt":${Date.now()}`);
        // The numbers of the messages that had left the stream are used up.
        for (let stored = 0; stored < seq;) {
          if (stored > 0) await manager.streams.deleteMessage(config.name, stored);
          stored = (await manager.jetstream().publish(subject, recent)).seq;
        }
      }
    }
    const { inbox } = await closedAtEnd(openNats(server().url, { prefix: "released" }));
    const seen: Record<number, unknown[]> = { 1: [], 2: [] };
    const dp = new Dispatcher({ inbox });
    dp.message((ctx) => seen[ctx.chatId]!.push(ctx.text));
    running(dp, dp.startWorker(api.bot, { handleSignals: false }));
    await eventually(async () =>
      expect((await manager.streams.info("released_telegram_42_updates")).state.messages).toBe(0),
    );
    expect(seen).toEqual({ 1: ["interrupted", "behind"], 2: ["after"] });
    expect(await inbox.listSetAside()).toMatchObject([{ reason: "unreadable", update: "{cut" }]);
    const last_by_subj = "released.telegram_42.progress.1";
    const progress = await manager.streams.getMessage("released_telegram_42_progress", {
      last_by_subj,
    });
    expect(progress!.json()).toMatchObject({ v: 1, done: 6 });
  });

  test("a chat keeps its partition, and a message its form", async () => {
    const { api, connection, stream, prefix } = await setUp({
      ...format1.description,
      partitions: 128,
    });
    const { inbox } = await closedAtEnd(openNats(connection, { prefix, consume: false }));
    const dp = new Dispatcher({ inbox });
    const hook = dp.webhook(api.bot, { secretToken: false });
    running(dp, Promise.resolve());
    const [, inAlbum] = format1.updates;
    await post(hook, inAlbum!.update);
    await post(hook, textUpdate("hi", -1001234567890));
    const { streams } = await jetstreamManager(connection);
    const stored = await Promise.all([1, 2].map((seq) => streams.getMessage(stream, { seq })));
    expect(stored.map((one) => one!.subject.split(".").at(-1))).toEqual(["115", "97"]);
    expect(stored[0]!.json()).toEqual({ ...inAlbum, queue: "1" });
  });

  test("an id that comes again after more than a day is a new update", async () => {
    const { dp, seen, publish, start } = await setUp();
    const doneAt = Date.now() - 26 * 3_600_000;
    await publish("telegram_42.progress.1", { ...format1.progress, done: 0, doneAt });
    await publish("telegram_42.updates.1", format1.updates[0]!);
    running(dp, start());
    await eventually(() => expect(seen).toEqual(["finished 1"]));
  });

  test("a newer message stays queued for a newer worker, and holds only its partition", async () => {
    const { api, dp, inbox, seen, publish, queued, start } = await setUp();
    await publish("telegram_42.updates.1", { v: 2 });
    api.push(textUpdate("behind", 1), textUpdate("other", 2));
    running(dp, start());
    await eventually(() => expect(String(api.log[0]?.details.err)).toMatch(/format 2.*Upgrade/));
    await eventually(async () => expect([seen, await queued()]).toEqual([["other 1"], 2]));
    expect(await inbox.listSetAside()).toEqual([]);
  });

  test("a damaged message is set aside, and can be discarded", async () => {
    const { api, dp, inbox, seen, publish, start } = await setUp();
    await publish("telegram_42.updates.1", "{cut");
    api.push(textUpdate("behind", 1));
    running(dp, start());
    await eventually(() => expect(seen).toEqual(["behind 1"]));
    expect(await inbox.listSetAside()).toMatchObject([
      { id: 1, reason: "unreadable", update: "{cut" },
    ]);
    expect([await inbox.discard(1), await inbox.listSetAside()]).toEqual([true, []]);
  });

  test("a partition that waits for a message which is gone, as after a kill, goes on", async () => {
    const { api, dp, seen, publish, start, connection, stream, prefix } = await setUp();
    // While an older message stays in the stream, the server does not notice by itself.
    await publish("telegram_42.updates.0", { v: 2 });
    await publish("telegram_42.updates.1", format1.updates[0]!);
    const { streams, consumers } = await jetstreamManager(connection);
    await consumers.add(stream, {
      durable_name: "partition-1",
      filter_subject: `${prefix}.telegram_42.updates.1`,
      ack_policy: "explicit",
      max_ack_pending: 1,
    });
    const message = await (await jetstream(connection).consumers.get(stream, "partition-1")).next();
    const position = `${server().folder}/jetstream/$G/streams/${stream}/obs/partition-1/o.dat`;
    await eventually(() => expect(readFileSync(position).length).toBeGreaterThan(0));
    const beforeAck = readFileSync(position);
    await message!.ackAck();
    await eventually(async () => expect((await streams.info(stream)).state.messages).toBe(1));
    const pid = server().pid()!;
    process.kill(pid, "SIGINT");
    await eventually(() => expect(() => process.kill(pid, 0)).toThrow(/ESRCH/));
    writeFileSync(position, beforeAck);
    await server().restart();
    await eventually(() => streams.info(stream));

    api.push(textUpdate("behind", 1));
    running(dp, start());
    await eventually(() => expect(seen).toEqual(["behind 1"]));
  });

  test("a worker whose stream is deleted says so, even right after another failure", async () => {
    const { api, dp, start, publish, connection, stream } = await setUp();
    // A clock that stands still keeps the log in the quiet time that follows a failure.
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now());
    onTestFinished(() => clock.mockRestore());
    const errors = () => api.log.map(({ details }) => String(details.err)).join("\n");
    await publish("telegram_42.updates.1", { v: 2 });
    running(dp, start());
    await eventually(() => expect(errors()).toMatch(/format 2/));
    await (await jetstreamManager(connection)).streams.delete(stream);
    await eventually(() => expect(errors()).toMatch(/was deleted.*Restart/));
  });

  test("a stream that is newer, or somebody else's, is refused", async () => {
    await expect((await setUp({ v: 2 })).start()).rejects.toThrow(/format 2.*Upgrade/);
    await expect((await setUp({})).start()).rejects.toThrow(/choose another prefix/);
  });
});

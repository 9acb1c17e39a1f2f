import { fork } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import type { Dispatcher } from "botwire/telegram";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "../../support/bundle.js";
import { eventually, latch, tempFolder, textUpdate } from "../../support/dialogs.js";
import { describeWithNats, never } from "../../support/inboxes.js";
import { startCluster } from "./start-cluster.js";

const replyTwice = (dp: Dispatcher) =>
  dp.message(async (ctx) => {
    const sent = await ctx.answer(`${ctx.text} begins`);
    await ctx.answer(`${ctx.text} ends after ${sent.message_id}`);
  });

describeWithNats("a rerun on another worker of NATS", (server) => {
  async function clusterWithProcess() {
    const cluster = await startCluster(server().url, {}, { ackWaitMs: 1000 });
    const { api, options } = cluster;
    const program = await bundle(new URL("worker-process.ts", import.meta.url), tempFolder());
    const settings = { apiRoot: api.apiRoot, token: api.token, url: server().url, options };
    const child = fork(program, [JSON.stringify(settings)], { execArgv: [], silent: true });
    onTestFinished(() => void child.kill("SIGKILL"));
    const told: unknown[] = [];
    child.on("message", (text) => told.push(text));
    for (const [text, chatId] of [["a", 1] as const, ["b", 2] as const]) {
      api.push(textUpdate(text, chatId));
      await eventually(() => expect(told).toContain(`recorded ${text}`));
    }
    return { ...cluster, child, told };
  }

  test("gets the results of the calls made before kill -9", async () => {
    const { child, worker, replies, stored } = await clusterWithProcess();
    child.kill("SIGKILL");
    await worker(replyTwice);
    await eventually(async () =>
      expect([await stored("updates"), await stored("calls")]).toEqual([0, 0]),
    );
    expect(replies().toSorted()).toEqual([
      "a begins",
      "a ends after 1",
      "b begins",
      "b ends after 2",
    ]);
  });

  test("gets the results of the calls made before a stop gave up", async () => {
    const { api, worker, replies, stored } = await startCluster(server().url);
    const hasSent = latch();
    const first = await worker((dp) =>
      dp.message((ctx) => ctx.answer("a begins").then(hasSent.open).then(never)),
    );
    api.push(textUpdate("a"));
    await hasSent.opened;
    await worker(replyTwice);
    await first.stop();
    await eventually(async () => expect(await stored("updates")).toBe(0));
    expect(replies()).toEqual(["a begins", "a ends after 1"]);
  });

  test("is left alone by a frozen worker that wakes, which begins nothing more", async () => {
    const { api, child, told, worker, stored } = await clusterWithProcess();
    api.push(textUpdate("behind", 1));
    await eventually(async () => expect(await stored("updates")).toBe(3));
    child.kill("SIGSTOP");
    const [seen, mayEnd] = [[] as string[], latch()];
    await worker((dp) => dp.message((ctx) => (seen.push(ctx.text!), mayEnd.opened)));
    api.push(textUpdate("new", 3));
    await eventually(() => expect(seen.toSorted()).toEqual(["a", "b", "new"]));
    child.kill("SIGCONT");
    await sleep(200);
    child.send("go on");
    await eventually(() => expect(told).toContain("ended a"));
    await sleep(200);
    mayEnd.open();
    await eventually(async () => expect(await stored("updates")).toBe(0));
    expect(seen.toSorted()).toEqual(["a", "b", "behind", "new"]);
    expect(told.filter((text) => `${text}`.startsWith("began"))).toEqual(["began a", "began b"]);
  });
});

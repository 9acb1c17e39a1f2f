// workerd drops what a request has left running once it is answered, unless waitUntil holds it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { startEmulator } from "botwire/telegram/testing";
import { buildSync } from "esbuild";
import { Miniflare } from "miniflare";
import { beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { Project } from "./project.js";

const project = new Project();
const patiently = { timeout: 30_000 };

beforeAll(async () => {
  project.write("package.json", '{ "type": "module" }');
  project.write(
    "worker.ts",
    readFileSync(join(import.meta.dirname, "smoke/frozen-worker.ts"), "utf8"),
  );
  await project.install(inject("tarball"));
});

async function startWorker(options: { handlerTimeoutMs: number; hasWaitUntil: boolean }) {
  const emulator = await startEmulator();
  onTestFinished(() => emulator.close());
  const { token, apiRoot } = emulator;
  const { outputFiles } = buildSync({
    entryPoints: [join(project.folder, "worker.ts")],
    bundle: true,
    write: false,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
    define: { settings: JSON.stringify({ token, apiRoot, ...options }) },
  });
  let log = "";
  const worker = new Miniflare({
    modules: [{ type: "ESModule", path: "worker.js", contents: outputFiles[0]!.text }],
    compatibilityDate: "2026-01-01",
    host: "127.0.0.1",
    port: 0,
    // Or it would fetch sample request data from Cloudflare.
    cf: false,
    handleRuntimeStdio(...streams: Readable[]) {
      for (const stream of streams) stream.on("data", (chunk) => (log += String(chunk)));
    },
  });
  onTestFinished(() => worker.dispose());
  const url = await worker.ready;
  const ann = emulator.user("Ann", { started: true });
  const chat = { id: ann.id, type: "private" };
  let lastId = 0;
  return {
    emulator,
    log: () => log,
    replies: () => ann.messages.map(({ text }) => text),
    async post(text: string, path = "/") {
      const update = { update_id: ++lastId, message: { chat, from: chat, text } };
      const response = await fetch(new URL(path, url), {
        method: "POST",
        body: JSON.stringify(update),
      });
      await response.text();
      expect(response.status).toBe(200);
    },
  };
}

test.each([
  { where: "before its first send", text: "slow", sends: 0 },
  { where: "in the middle of a send", text: "sending", sends: 1 },
])(
  "after a handler is frozen $where, its chat goes on past the deadline",
  async ({ text, sends }) => {
    const handlerTimeoutMs = 5000;
    const { emulator, log, post, replies } = await startWorker({
      handlerTimeoutMs,
      hasWaitUntil: false,
    });
    if (sends > 0) emulator.inject("sendMessage", { type: "hang" });
    await post(text, "/hasty");
    await post("waiting", "/hasty");
    await sleep(handlerTimeoutMs + 500);
    expect(replies()).toEqual([]);
    expect(emulator.calls.filter(({ method }) => method === "sendMessage")).toHaveLength(sends);

    await post("next");
    await expect
      .poll(replies, patiently)
      .toEqual(["waiting begun", "waiting done", "next begun", "next done"]);
    expect(log()).toContain("did not end within 5000 ms");
  },
);

test("the exported webhook answers before a slow handler ends, and waitUntil finishes it", async () => {
  const { post, replies } = await startWorker({ handlerTimeoutMs: 60_000, hasWaitUntil: true });
  await post("slow");
  expect(replies()).toEqual([]);
  await post("waiting");
  await expect
    .poll(replies, patiently)
    .toEqual(["slow begun", "slow done", "waiting begun", "waiting done"]);
});

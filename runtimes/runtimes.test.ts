import { join } from "node:path";
import { Bot } from "botwire/telegram";
import { startEmulator } from "botwire/telegram/testing";
import { buildSync } from "esbuild";
import { Miniflare } from "miniflare";
import { beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { node24 } from "./node-24.js";
import { Project, tool } from "./project.js";
import { secretToken } from "./smoke/bot.js";

const project = new Project();

beforeAll(async () => {
  project.write("package.json", '{ "type": "module" }');
  await project.install(inject("tarball"), "libsql@0.5");
  const entryPoints = [join(import.meta.dirname, "smoke/*.ts")];
  buildSync({ entryPoints, outdir: project.folder, format: "esm" });
});

async function startTelegram() {
  const emulator = await startEmulator({ timeoutMs: 60_000 });
  onTestFinished(() => emulator.close());
  return { emulator, env: { BOT_TOKEN: emulator.token, BOT_API_ROOT: emulator.apiRoot } };
}

async function expectWebhookWorks(
  emulator: Awaited<ReturnType<typeof startEmulator>>,
  url: string,
) {
  const bot = new Bot(emulator.token, { apiRoot: emulator.apiRoot });
  await bot.setWebhook({ url, secret_token: secretToken });
  const ann = emulator.user("Ann");
  await ann.send("/start");
  await ann.waitFor(`Visit 1 to ${emulator.world.bot.username}`);

  const text = "привет, файл\n".repeat(10_000);
  const { messages } = await ann.sendFile({ name: "in.txt", content: text });
  const [file] = messages.flatMap(({ files }) => files);
  expect(file?.name).toBe("отчёт 1.txt");
  expect(Buffer.from(await bot.download(file!.id)).toString()).toBe(text.toUpperCase());

  expect((await fetch(url, { method: "POST", body: "{}" })).status).toBe(401);

  // Requests at once wait for each other: in the chat's line, and then for its rate limit.
  const bob = emulator.user("Bob");
  const chat = { id: bob.id, type: "private" };
  await bob.send("hello");
  const postUpdate = (update: object) =>
    fetch(url, {
      method: "POST",
      headers: { "x-telegram-bot-api-secret-token": secretToken },
      body: JSON.stringify(update),
    });
  const post = (update_id: number) =>
    postUpdate({ update_id, message: { chat, from: chat, text: "/start" } });
  const answers = await Promise.all([9001, 9002, 9003].map(post));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200]);
  expect(bob.lastMessage?.text).toContain("Visit 3 ");

  // The press is a request of its own, which must reach the one that streams.
  const cy = emulator.user("Cy");
  await cy.send("hello");
  const story = { chat: { id: cy.id, type: "private" }, from: { id: cy.id }, text: "/story" };
  const streaming = postUpdate({ update_id: 9004, message: story });
  await cy.waitForDraft("Once & upon");
  await cy.pressStop({ wait: false });
  expect((await cy.waitFor("Once & upon")).entities).toHaveLength(2);
  expect((await streaming).status).toBe(200);
}

describe.each([
  { name: `Node ${process.versions.node}`, program: process.execPath, flags: [] },
  { name: "Node 24", program: node24(), flags: [] },
  { name: "Bun", program: tool("bun"), flags: ["--no-install"] },
  {
    name: "Deno",
    program: tool("deno"),
    flags: ["run", "--allow-net=127.0.0.1", "--allow-env", "--allow-read", "--allow-write"],
  },
])("$name", ({ name, program, flags }) => {
  test("serves a webhook, calls, downloads and uploads", async () => {
    const { emulator, env } = await startTelegram();
    await expectWebhookWorks(emulator, await project.serve(program, [...flags, "server.js"], env));
  });

  test("require() gives the same copy as import()", async () => {
    project.write(
      "same.cjs",
      `import("botwire/telegram").then(({ Bot }) => console.log(Bot === require("botwire/telegram").Bot));`,
    );
    expect(await project.run(program, [...flags, "same.cjs"])).toBe("true\n");
  });

  test("polls, keeps state in SQLite through a restart, and exits after a stop", async () => {
    const { emulator, env } = await startTelegram();
    const ann = emulator.user("Ann");
    for (const visit of [1, 2]) {
      await ann.send("/start", { wait: false });
      await ann.send("/stop", { wait: false });
      await project.run(program, [...flags, "poller.js"], { ...env, BOT_DB: `${name}.db` });
      expect(ann.lastMessage?.text).toContain(`Visit ${visit} `);
    }
  });
});

test.each([
  { when: "on load", isLazy: false },
  { when: "by the first request", isLazy: true },
])("workerd, with no Node modules, serves a webhook that is made $when", async ({ isLazy }) => {
  const { emulator } = await startTelegram();
  const { outputFiles } = buildSync({
    entryPoints: [join(project.folder, "worker.js")],
    bundle: true,
    write: false,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
    define: {
      settings: JSON.stringify({ token: emulator.token, apiRoot: emulator.apiRoot }),
      isLazy: String(isLazy),
    },
  });
  const worker = new Miniflare({
    modules: [{ type: "ESModule", path: "worker.js", contents: outputFiles[0]!.text }],
    compatibilityDate: "2026-01-01",
    host: "127.0.0.1",
    port: 0,
    // Or it would fetch sample request data from Cloudflare.
    cf: false,
  });
  onTestFinished(() => worker.dispose());
  await expectWebhookWorks(emulator, (await worker.ready).href);
});

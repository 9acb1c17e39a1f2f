import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { startEmulator } from "botwire/telegram/testing";
import { build } from "esbuild";
import { beforeAll, describe, expect, inject, onTestFinished, test } from "vitest";
import { bundleKilobytes } from "../bench/works/bundles.js";
import { publicPaths, root } from "../scripts/build/project.js";
import { startApi } from "../test/runtime/client/support/api.js";
import {
  selfSigned,
  startHttpProxy,
  startSocksProxy,
} from "../test/runtime/client/support/proxies.js";
import { Project, tool } from "./project.js";

const echoBot = `
import { Bot, command, Dispatcher, F } from "botwire/telegram";
const dp = new Dispatcher();
dp.message(command("stop"), () => void dp.stop());
dp.message(F.text, (ctx) => ctx.answer(ctx.event.text));
const bot = new Bot(process.env.BOT_TOKEN, { validate: true });
await bot.setMyCommands({ commands: [{ command: "stop", description: "Installed and running" }] });
await dp.startPolling(bot);
`;

const kitTest = `
import { test } from "node:test";
import { command, Router } from "botwire";
for (const platform of ["telegram", "vk", "vkteams"]) {
  const { Dispatcher } = await import("botwire/" + platform);
  const { testBot } = await import("botwire/" + platform + "/testing");
  const router = new Router();
  router.message(command("start"), (ctx) => ctx.answer("Hello"));
  test(platform, () => testBot(new Dispatcher().include(router), async (t) => {
    await t.user("Ann").send("/start");
    t.user("Ann").sees("Hello");
  }));
}
`;

// The only path that is left out loads its optional peer at once.
const loadablePaths = publicPaths.map(({ name }) => name).filter((name) => name !== "botwire/otel");

const jestTest = `
const { Bot, BotError, command, Dispatcher, InputFile } = require("botwire/telegram");
const { startEmulator, testBot } = require("botwire/telegram/testing");
test("every path loads, and they share their classes", () => {
  for (const path of ${JSON.stringify(loadablePaths)}) require(path);
  expect(require("botwire").BotError).toBe(BotError);
});
test("the test kit runs", () => {
  const dp = new Dispatcher();
  dp.message(command("start"), (ctx) => ctx.answer("Hello"));
  return testBot(dp, async (t) => {
    await t.user("Ann").send("/start");
    t.user("Ann").sees("Hello");
  });
}, 60000);
test.each(["undici", "ky"])("%s sends a validated upload over a socket", async (session) => {
  const emulator = await startEmulator();
  const bot = new Bot(emulator.token, { apiRoot: emulator.apiRoot, session, validate: true });
  try {
    const ann = emulator.user("Ann");
    await ann.send("hello", { wait: false });
    const sent = await bot.sendDocument({ chat_id: ann.id, document: InputFile.fromPath(__filename) });
    expect(sent.document.file_name).toBe("bot.test.js");
  } finally {
    await bot.session.close();
    await emulator.close();
  }
}, 60000);
`;

test("publint finds nothing", async () => {
  const printed = await new Project().run(tool("publint"), ["run", inject("tarball"), "--strict"]);
  expect(printed).toContain("All good");
});

test("arethetypeswrong finds nothing for an ES module", async () => {
  const args = [inject("tarball"), "--profile", "esm-only", "--no-definitely-typed"];
  // It does not know "module-sync", and so takes Jest's CommonJS copy for what Node requires.
  args.push("--ignore-rules", "false-esm");
  expect(await new Project().run(tool("attw"), args)).toContain('"botwire/telegram"');
});

describe.each([
  { from: "npm pack", source: inject("tarball") },
  { from: "a git URL", source: `git+${pathToFileURL(root).href}` },
])("installed from $from", ({ source }) => {
  const project = new Project();
  const botwire = join(project.folder, "node_modules/.bin/botwire");

  beforeAll(async () => {
    project.write("package.json", '{ "type": "module" }');
    project.write("bot.js", echoBot);
    await project.install(source);
  });

  test("brings only ky, undici and zod", () => {
    const installed = readdirSync(join(project.folder, "node_modules"));
    expect(installed.filter((name) => name[0] !== ".")).toEqual(["botwire", "ky", "undici", "zod"]);
  });

  test("makes an echo bot for Workers that is under 60 kB gzipped", () => {
    expect(bundleKilobytes("botwire", project.folder)).toBeLessThan(60);
  });

  test.each([
    { format: "esm", through: "no proxy" },
    { format: "esm", through: "an HTTP proxy" },
    { format: "esm", through: "a SOCKS proxy" },
    { format: "cjs", through: "an HTTP proxy" },
  ] as const)(
    "bundled by esbuild as $format, calls through $through",
    async ({ format, through }) => {
      const tls = await selfSigned();
      const api = await startApi(({ ok }) => ok("answered"), { tls });
      const start = { "an HTTP proxy": startHttpProxy, "a SOCKS proxy": startSocksProxy };
      const proxy = through === "no proxy" ? undefined : await start[through]();
      const options = { apiRoot: api.url, proxy: proxy?.url ?? false, tls: { ca: tls.cert } };
      // In a folder with no node_modules, as a bundle is deployed.
      const deployed = new Project();
      const outfile = join(deployed.folder, format === "esm" ? "bot.mjs" : "bot.cjs");
      const contents = `import { Bot } from "botwire/telegram";
      new Bot("1:made-up", ${JSON.stringify(options)}).getMe().then((result) => {
        console.log(result, "require" in globalThis);
      });`;
      const stdin = { contents, resolveDir: project.folder };
      const { warnings } = await build({ stdin, outfile, format, bundle: true, platform: "node" });
      expect(warnings).toEqual([]);
      expect(await deployed.run(process.execPath, [outfile])).toBe("answered false\n");
      expect(proxy?.targets).toEqual(proxy && [new URL(api.url).host]);
    },
  );

  test("loads under Jest's defaults, and runs a bot there", async () => {
    project.write("jest/package.json", "{}");
    project.write("jest/bot.test.js", jestTest);
    const args = ["--config", JSON.stringify({ rootDir: "jest" }), "--json"];
    const report = JSON.parse(await project.run(tool("jest"), args));
    expect(report).toMatchObject({ numPassedTests: 4, success: true });
  });

  test("runs a bot", async () => {
    const emulator = await startEmulator();
    onTestFinished(() => emulator.close());
    const ann = emulator.user("Ann");
    await ann.send("hello", { wait: false });
    await ann.send("/stop", { wait: false });
    const env = { BOT_TOKEN: emulator.token, BOT_API_ROOT: emulator.apiRoot };
    await project.run(process.execPath, ["bot.js"], env);
    expect(ann.lastMessage?.text).toBe("hello");
  });

  test("require() gives the same modules as import()", async () => {
    const script = `
      for (const path of ${JSON.stringify(loadablePaths)}) {
        const names = Object.keys(require(path));
        import(path).then((all) => console.log(names.length > 0 && all[names[0]] === require(path)[names[0]]));
      }`;
    project.write("require.cjs", script);
    expect(await project.run(process.execPath, ["require.cjs"])).toBe(
      "true\n".repeat(loadablePaths.length),
    );
  });

  test("says how to install a driver that is missing", async () => {
    project.write(
      "redis.js",
      'await (await import("botwire/redis")).openRedis("redis://127.0.0.1:9");',
    );
    await expect(project.run(process.execPath, ["redis.js"])).rejects.toThrow("npm install redis");
  });

  test("runs the test kit of each platform", async () => {
    project.write("kit.test.js", kitTest);
    const args = ["--test", "--test-reporter=tap", "kit.test.js"];
    expect(await project.run(process.execPath, args)).toContain("# pass 3");
  });

  test("botwire dev runs the bot and serves the page", async () => {
    const page = await project.serve(botwire, ["dev", "bot.js", "--port", "0"]);
    expect(await (await fetch(page)).text()).toContain("<title>");
    const feed = await fetch(`${page}events`, { signal: AbortSignal.timeout(60_000) });
    let events = "";
    for await (const chunk of feed.body!.pipeThrough(new TextDecoderStream())) {
      if ((events += chunk).includes("Installed and running")) break;
    }
    expect(events).toContain("Installed and running");
  });

  test("botwire i18n extracts phrases", async () => {
    project.write("src/menu.ts", 'export const greet = (ctx: Ctx) => ctx.t("Good morning");');
    await project.run(botwire, ["i18n", "extract", "src", "--add", "ru"]);
    const template = readFileSync(join(project.folder, "locales/messages.pot"), "utf8");
    expect(template).toContain('msgid "Good morning"');
  });

  test("botwire new writes a project that installs and passes its test", async () => {
    await project.run(botwire, ["new", "my-bot"]);
    const made = new Project(join(project.folder, "my-bot"));
    await made.install();
    expect(await made.run("npm", ["test"])).toMatch(/pass [1-9]|[1-9]\d* passed/);
  });
});

test("the declarations compile with no library check skipped", async () => {
  const project = new Project();
  project.write("package.json", '{ "type": "module" }');
  await project.install(inject("tarball"), "@types/node@20", "@opentelemetry/api@1");
  project.write("all.ts", publicPaths.map(({ name }) => `import "${name}";`).join("\n"));
  const flags = "--noEmit --strict --exactOptionalPropertyTypes --module nodenext --target es2022";
  const tsc = join(root, "node_modules/.bin/tsc");
  expect(await project.run(tsc, ["all.ts", ...flags.split(" ")])).toBe("");
});

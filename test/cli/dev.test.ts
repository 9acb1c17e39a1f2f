import { once } from "node:events";
import { existsSync, mkdirSync, renameSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { botSource, startDev } from "./support/dev.js";
import { root, tsx, useInstalledPackage, write } from "./support/package.js";
import { until } from "./support/page-client.js";

const { project, command } = useInstalledPackage();

const greeter = {
  "package.json": '{ "type": "module" }',
  "src/bot.ts": botSource("word", { top: 'import { word } from "./words/word.js";' }),
  "src/words/word.ts": 'export const word: string = "one";',
};

describe("restarts", () => {
  test("follow a save, also one by renaming, and keep the chat", async () => {
    const folder = project(greeter);
    const dev = await startDev(command, folder);
    expect(await dev.ask("hi")).toBe("one");

    write(folder, { "src/words/word.ts": 'export const word = "two";' });
    await dev.printed("ready", 2);
    await dev.ask("hi");

    write(folder, { "src/words/draft.tmp": 'export const word = "three";' });
    renameSync(join(folder, "src/words/draft.tmp"), join(folder, "src/words/word.ts"));
    await dev.printed("ready", 3);
    await dev.ask("hi");

    expect(await dev.replies()).toEqual(["one", "two", "three"]);
    expect(dev.output()).toMatch(/word\.ts changed\. Restarting\.\nstopped cleanly\nready/);
  });

  test("mend a bot that does not compile, which then gets what was written meanwhile", async () => {
    const folder = project({ ...greeter, "src/words/word.ts": "\nexport const word: = 1;" });
    const dev = await startDev(command, folder);
    await dev.printed("The bot exited with code 1. Save a file to run it again.");
    const { program, log } = await dev.snapshot();
    expect(program?.status).toEqual({ state: "stopped", reason: "exited with code 1" });
    expect(log.map(({ error }) => error).join()).toMatch(/SyntaxError[^]*word\.ts:2:20/);

    await dev.actAsAnn({ type: "send", text: "anyone?" });
    write(folder, greeter);
    await until(async () => expect(await dev.replies()).toEqual(["one"]));
  });

  test("follow .env, and a broken one is named", async () => {
    const folder = project({ "bot.ts": botSource("process.env.WORD"), ".env": "A=1\nhunter2" });
    const dev = await startDev(command, folder);
    await dev.printed("Line 2 of .env is not NAME=value");
    write(folder, { ".env": "WORD=two" });
    expect(await dev.ask("hi")).toBe("two");
    expect(dev.output()).not.toContain("hunter2");
  });

  test("do not follow data files, dependencies or hidden folders", async () => {
    const folder = project({ ...greeter, "node_modules/a/a.js": "", ".cache/a.js": "" });
    const dev = await startDev(command, folder);
    write(folder, { "bot.db": "1", "a.json": "1", "node_modules/a/a.js": "1", ".cache/a.js": "1" });
    await dev.ask("hi");
    write(folder, { "src/new/file.ts": "" });
    await dev.printed("ready", 2);
    expect(dev.output().match(/\S+(?= changed)/g)).toEqual([join("src/new/file.ts")]);
  });

  test("come only from the page with --no-watch, and end a bot that will not stop", async () => {
    const stubborn = 'process.on("SIGTERM", () => {}); setInterval(() => {}, 1000);';
    const folder = project({ "bot.ts": botSource('"one"', { top: stubborn }) });
    const dev = await startDev(command, folder, ["--no-watch"]);
    await dev.printed("ready");
    write(folder, { "bot.ts": botSource('"two"') });
    expect(await dev.ask("hi")).toBe("one");
    await dev.act({ type: "restart" });
    await dev.printed("ready", 2);
    expect(await dev.ask("hi")).toBe("two");
    expect(dev.output()).not.toContain("changed");
  });
});

describe("the bot's process", () => {
  test("runs TypeScript as projects write it, with its arguments and variables", async () => {
    const top = `import data from "./data.json";
import { Size, Box } from "./lib";
import { basename } from "node:path";
const all = [data.a, Size.Large, new Box(3).side, basename(__filename), require("./old.cjs")];
all.push(...process.argv.slice(2), process.env.FILE, process.env.BOTH);`;
    const folder = project({
      "run.ts": botSource("all", { top }),
      "data.json": '{ "a": 7 }',
      "old.cjs": 'module.exports = "old";',
      "lib/index.ts":
        "export enum Size { Small, Large }\nexport class Box { constructor(public side: number) {} }",
      "local.env": "FILE=file\nBOTH=file",
    });
    const args = ["run.ts", "--env", "local.env", "--", "--help"];
    const dev = await startDev(command, folder, args, { BOTH: "shell" });
    expect(await dev.ask("hi")).toBe("7,1,3,run.ts,old,--help,file,shell");
  });

  test("shows a handler's error with its line, and goes on", async () => {
    const top =
      'function check(text?: string) {\n  if (text === "fail") throw new Error("boom");\n}';
    const dev = await startDev(
      command,
      project({ "bot.ts": botSource("check(ctx.text)", { top }) }),
    );
    await dev.actAsAnn({ type: "send", text: "fail" });
    await dev.printed("bot.ts:3:");
    expect(await dev.ask("hi")).toBe("undefined");
  });

  test("stops cleanly on Ctrl+C", async () => {
    const dev = await startDev(command, project(greeter));
    await dev.ask("hi");
    const ending = { status: 0, output: expect.stringContaining("stopped cleanly") };
    expect(await dev.stop("SIGINT")).toEqual(ending);
  });

  test("does not outlive a command that was killed", async () => {
    const top = 'process.on("exit", () => require("node:fs").writeFileSync("gone", ""));';
    const folder = project({ "bot.ts": botSource("1", { top }) });
    const dev = await startDev(command, folder);
    await dev.ask("hi");
    await dev.stop("SIGKILL");
    await until(() => expect(existsSync(join(folder, "gone"))).toBe(true));
  });

  test("takes what it has started with it", async () => {
    const folder = project({
      "bot.ts": botSource("1", {
        top: `require("node:child_process")
  .spawn(process.execPath, ["server.cjs"], { stdio: "inherit" }).unref();`,
      }),
      "server.cjs": `const server = require("node:net").createServer();
server.listen(0, "127.0.0.1", () => console.log("port " + server.address().port));
setTimeout(process.exit, 120_000);`,
    });
    const dev = await startDev(command, folder);
    await dev.printed("port ");
    const port = Number(/port (\d+)/.exec(dev.output())![1]);
    await dev.stop();
    await until(async () => {
      const probe = createServer().listen(port, "127.0.0.1");
      await expect(once(probe, "listening").finally(() => probe.close())).resolves.toEqual([]);
    });
  });

  test("gets a hint when it brings a token of its own", async () => {
    const source = botSource("1", { bot: '"42:a-token-that-is-made-up-for-this-test"' });
    const dev = await startDev(command, project({ "bot.ts": source }));
    await dev.printed("Read the token from process.env.BOT_TOKEN");
    expect(dev.output()).not.toContain("made-up");
  });

  test("gets a hint when it never asks for updates", async () => {
    const folder = project({ "bot.js": "setInterval(() => {}, 1000);" });
    const dev = await startDev(command, folder, ["--platform", "telegram"]);
    await dev.actAsAnn({ type: "send", text: "hi" });
    await dev.printed("does not take its updates");
    expect((await dev.snapshot()).log.at(-1)?.error).toContain("does not take its updates");
  });
});

describe("a package that is not of ES modules", () => {
  function withTsx(files: Record<string, string>) {
    const folder = project({ "package.json": '{ "type": "commonjs" }', ...files });
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(join(root, "node_modules/tsx"), join(folder, "node_modules/tsx"), "junction");
    return folder;
  }

  test.each(['{ "type": "commonjs" }', "{}"])(
    "runs top-level await on tsx, with its aliases: %s",
    async (manifest) => {
      const top = `import { word } from "@/word";
import old from "./old.js";
import { basename } from "node:path";
const all = [word, old, basename(__filename), new Error().stack!.match(/bot\\.ts:\\d+/)];`;
      const folder = withTsx({
        "package.json": manifest,
        "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
        "bot.ts": botSource("all", { top }),
        "lib/word.ts": 'export const word: string = await Promise.resolve("one");',
        "old.js": '/*\nexport A=1\n*/ module.exports = "old";',
      });
      expect(await (await startDev(command, folder)).ask("hi")).toBe("one,old,bot.ts,bot.ts:5");
    },
  );

  test("stays CommonJS on tsx when nothing awaits at the top level", async () => {
    const folder = withTsx({ "bot.ts": botSource("typeof module").replace("await dp", "void dp") });
    expect(await (await startDev(command, folder)).ask("hi")).toBe("object");
  });

  test("runs a bot in JavaScript, with tsx and without", async () => {
    const files = { "package.json": '{ "type": "commonjs" }', "bot.js": botSource("1") };
    for (const folder of [withTsx(files), project(files)]) {
      expect(await (await startDev(command, folder)).ask("hi")).toBe("1");
    }
  });
});

test("the command runs from the source too", async () => {
  const fromSource = ["--import", tsx, join(root, "src/cli/main.ts")];
  const env = { TSX_TSCONFIG_PATH: join(root, "tsconfig.json") };
  const dev = await startDev(fromSource, project(greeter), [], env);
  expect(await dev.ask("hi")).toBe("one");
});

test("the package serves every file that its page asks for", async () => {
  const { url } = await startDev(command, project(greeter));
  const names = new Set([""]);
  for (const name of names) {
    const response = await fetch(url + name);
    expect(response.status, `/${name}`).toBe(200);
    const links = (await response.text()).matchAll(/(?:href=|src=|from )"(?:\.\/)?([^"]+)"/g);
    for (const [, link] of links) names.add(link!);
  }
  expect([...names]).toEqual(expect.arrayContaining(["base.css", "main.js", "rich-text.js"]));
});

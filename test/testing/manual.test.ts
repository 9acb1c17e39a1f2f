// Holds docs/emulators.md true.
import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { startEmulator } from "botwire/telegram/testing";
import { expect, onTestFinished, test } from "vitest";
import { modelledMethods as telegram } from "../../src/platforms/telegram/testing/platform.js";
import { modelledMethods as vk } from "../../src/platforms/vk/testing/platform.js";
import { modelledMethods as vkTeams } from "../../src/platforms/vkteams/testing/platform.js";

const page = readFileSync(new URL("../../docs/emulators.md", import.meta.url), "utf8");
const hasPython = spawnSync("python3", ["--version"]).status === 0;

test.each([
  ["Telegram", telegram],
  ["VK", vk],
  ["VK Teams", vkTeams],
])("the manual lists exactly the methods that the %s emulator models", (title, modelled) => {
  const section = page.split(/^#+ /m).find((part) => part.startsWith(`${title}\n`)) ?? "";
  const listed = [...section.matchAll(/`([\w.]+)`/g)].map(([, name]) => name);
  expect(listed.toSorted()).toEqual(modelled.toSorted());
});

test.skipIf(!hasPython)("the manual's Python bot talks to the emulator", async () => {
  const source = /```python\n([^]*?)```/.exec(page)?.[1] ?? "";
  const emulator = await startEmulator();
  const env = { BOT_TOKEN: emulator.token, BOT_API_ROOT: emulator.apiRoot, no_proxy: "*" };
  const bot = spawn("python3", ["-c", source], { env: { ...process.env, ...env } });
  onTestFinished(() => {
    bot.kill();
    return emulator.close();
  });
  const ann = emulator.user("Ann");
  await ann.send("/start");
  expect((await ann.waitFor(/Hello/)).text).toBe("Hello, Ann!");
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { botSource, startDev } from "./support/dev.js";
import { root, useInstalledPackage } from "./support/package.js";

const { project, command } = useInstalledPackage();

test("the emulator of botwire dev learns the methods of a generated file", async () => {
  const folder = project({
    "package.json": '{ "type": "module" }',
    "botwire-api.ts": readFileSync(join(root, "test/codegen/fixtures/version-1.ts.txt")),
    "bot.ts": botSource("JSON.stringify(await ctx.bot.getHolograms())", {
      top: 'import "./botwire-api.js";',
    }),
  });
  const dev = await startDev(command, folder);
  expect(await dev.ask("hi")).toBe("[]");
});

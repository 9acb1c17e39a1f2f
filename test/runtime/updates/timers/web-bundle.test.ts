import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { tempFolder } from "../../../support/dialogs.js";
import { startUpdateServer } from "../../../support/update-server.js";

const contents = `import { Bot, Dispatcher } from "botwire/telegram";
const bot = new Bot(process.argv[3], { apiRoot: process.argv[2] });
const job = new Dispatcher().job("job", () => {});
await job.schedule({ bot }, undefined, { inMs: 0 }).catch((error) => console.log(error.message));`;

test("a bundle for the web has neither the scheduler nor the cron library, and says so", async () => {
  const { apiRoot, token } = await startUpdateServer();
  const folder = tempFolder();
  const [outfile, empty] = [join(folder, "bot.mjs"), join(folder, "empty.js")];
  writeFileSync(empty, "export {};");
  // The source's counterpart of the "workerd" condition in package.json.
  const paths = {
    "botwire/telegram": ["platforms/telegram/index.ts"],
    "#session": ["runtime/client/sessions/ky-session.ts"],
    "#schemas/*": [empty],
    "#timers": [empty],
  };
  const baseUrl = fileURLToPath(new URL("../../../../src", import.meta.url));
  const { metafile } = await build({
    stdin: { contents, resolveDir: baseUrl },
    tsconfigRaw: { compilerOptions: { baseUrl, paths } },
    outfile,
    bundle: true,
    format: "esm",
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => /croner|scheduler/.test(path))).toEqual([]);
  const { stdout } = await promisify(execFile)(process.execPath, [outfile, apiRoot, token]);
  expect(stdout).toContain("This bundle has no timers");
});

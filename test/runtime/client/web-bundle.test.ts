import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { scratchFolder, startApi } from "./support/api.js";

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

test("a bundle for the web moves files with ky alone, and says what it cannot do", async () => {
  const outfile = join(scratchFolder(), "bot.mjs");
  const noSchemas = join(scratchFolder(), "no-schemas.js");
  writeFileSync(noSchemas, "export {};");
  // The source's counterpart of the "workerd" condition in package.json.
  const paths = {
    "botwire/telegram": ["platforms/telegram/index.ts"],
    "#session": ["runtime/client/sessions/ky-session.ts"],
    "#schemas/*": [noSchemas],
  };
  const { metafile } = await build({
    entryPoints: [pathOf("support/web-bot.ts")],
    tsconfigRaw: { compilerOptions: { baseUrl: pathOf("../../../src"), paths } },
    outfile,
    bundle: true,
    format: "esm",
    metafile: true,
  });
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /node_modules\/([^/]+)/.exec(path)?.[1] ?? [],
  );
  expect([...new Set(packages)]).toEqual(["ky"]);

  const api = await startApi(({ method, files, ok, response }) => {
    if (method === "sendDocument") ok(`${files.document!.content}`);
    else if (method === "getFile") ok({ file_path: "a" });
    else response.end("content");
  });
  const { stdout } = await promisify(execFile)(process.execPath, [outfile, api.url]);
  expect(JSON.parse(stdout)).toEqual({
    upload: "content",
    download: "content",
    path: expect.stringMatching(/^FileError: This runtime has no file system/),
    validate: expect.stringContaining("pass the validator from botwire/telegram/schemas"),
    proxy: expect.stringContaining("cannot use that proxy option"),
  });
});

import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

export const built: string = join(import.meta.dirname, "dist");

/** Puts plain JavaScript beside the built package, so that no loader is part of what is timed. */
export function prepare(): void {
  const root = join(import.meta.dirname, "..");
  const installed = join(built, "node_modules/botwire");
  rmSync(built, { recursive: true, force: true });
  const build = [join(root, "scripts/build/main.ts"), "--out", join(installed, "dist")];
  execFileSync(process.execPath, [...process.execArgv, ...build], { stdio: "inherit" });
  copyFileSync(join(root, "package.json"), join(installed, "package.json"));
  buildSync({
    absWorkingDir: import.meta.dirname,
    entryPoints: [
      "updates.ts",
      "stub/*.ts",
      "subjects/*.ts",
      "traffic/bots/*.ts",
      "works/child.ts",
      "works/loads.ts",
    ],
    outdir: built,
    format: "esm",
  });
}

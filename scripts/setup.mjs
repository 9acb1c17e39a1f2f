// Installs the dependencies when they are missing or the lock file has changed:
// `node scripts/setup.mjs [FOLDER [--run-scripts]]`.
// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const folder = resolve(import.meta.dirname, "..", process.argv[2] ?? ".");
const stamp = join(folder, "node_modules", ".installed-lock");
const lock = createHash("sha256")
  .update(readFileSync(join(folder, "package-lock.json")))
  .digest("hex");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lock) {
  console.error("Installing dependencies...");
  const scripts = `--ignore-scripts=${!process.argv.includes("--run-scripts")}`;
  const command = `npm ci --include=dev ${scripts} --no-audit --no-fund`;
  const { status } = spawnSync(command, {
    cwd: folder,
    shell: true,
    // Standard input and output belong to the command that follows.
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, lock);
}

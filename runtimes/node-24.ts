import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";

const folder = join(import.meta.dirname, "node_modules/.cache/node-24");

/**
 * The path of Node 24, installed at the first call. It is conda-forge's build where micromamba is
 * at hand, because npm's `node` package is not published by Node's makers.
 */
export function node24(): string {
  const hasMicromamba = spawnSync("micromamba", ["--version"]).status === 0;
  const prefix = join(folder, hasMicromamba ? "conda-forge" : "npm");
  const program = join(prefix, hasMicromamba ? "bin/node" : "node_modules/.bin/node");
  if (existsSync(program)) return program;
  if (hasMicromamba) {
    const channel = ["--override-channels", "--channel", "conda-forge"];
    execFileSync("micromamba", ["create", "--yes", "--prefix", prefix, ...channel, "nodejs=24"]);
  } else {
    execFileSync("npm", ["install", "--prefix", prefix, "--no-audit", "--no-fund", "node@24.21.0"]);
  }
  return program;
}

import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("../../", import.meta.url));

/** Builds a program into a folder as one file, for a process that is started many times over. */
export async function bundle(entry: URL, folder: string): Promise<string> {
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as Record<
    string,
    object
  >;
  const outfile = join(folder, `${basename(entry.pathname, ".ts")}.mjs`);
  const modules = join(folder, "node_modules");
  if (!existsSync(modules)) symlinkSync(join(root, "node_modules"), modules, "junction");
  await build({
    entryPoints: [fileURLToPath(entry)],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    // undici is required and not imported, so it goes inside, as in a user's bundle.
    external: Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }).filter(
      (name) => name !== "undici",
    ),
    tsconfig: join(root, "tsconfig.json"),
  });
  return outfile;
}

import { readFileSync } from "node:fs";
import { builtinModules } from "node:module";
import { join, relative } from "node:path";
import { build, type ChunkingContext, type Plugin, type RolldownOutput } from "rolldown";
import { esmExternalRequirePlugin } from "rolldown/plugins";
import { packGenerator } from "./generator.js";
import { manifest, publicPaths, root } from "./project.js";
import { sourceUrl, trimSourceMaps } from "./source-maps.js";

const internalEntries: Record<string, string> = {
  cli: "src/cli/main.ts",
  "dev-preload": "src/cli/dev/preload.ts",
  "dev-loader": "src/cli/dev/loader.ts",
  "session-node": "src/runtime/client/sessions/node.ts",
  "session-ky": "src/runtime/client/sessions/ky-session.ts",
  timers: "src/runtime/updates/timers/index.ts",
};

/** The paths that an ordinary bot imports: the neutral one, and each platform's. */
const mainEntries = publicPaths
  .filter(({ source }) => /^src\/(platforms\/\w+\/)?index\.ts$/.test(source))
  .map(({ source }) => join(root, source));

/** What several of them load goes into one file: each file costs as much time as 10 kB of code. */
function chunkOf(id: string, graph: ChunkingContext): string | undefined {
  // A platform and its schemas share these few lines, which would be a file of their own.
  if (/[\\/]generated[\\/]\w+[\\/]additions\.ts$/.test(id)) return "runtime";
  const importers = new Set([id]);
  for (const one of importers) {
    for (const next of graph.getModuleInfo(one)?.importers ?? []) importers.add(next);
  }
  const isShared = mainEntries.filter((entry) => importers.has(entry)).length > 1;
  return isShared && !mainEntries.includes(id) ? "runtime" : undefined;
}

/** No module has side effects, so these imports only load files, and make users' bundlers warn. */
const dropBareImports: Plugin = {
  name: "drop-bare-imports",
  // The lines stay, so that the source map holds. Rolldown's helpers import `node:module` without
  // using it, which Workers cannot resolve.
  renderChunk: (code) => ({
    code: code.replace(/^import "(\.[^"]*|node:module)";$/gm, ""),
    map: null,
  }),
};

/** This file must stay CommonJS, so it is copied beside its importer, session-node.js. */
const keepUndiciLoader: Plugin = {
  name: "keep-undici-loader",
  resolveId: (id) => (id === "./load-undici.cjs" ? { id, external: true } : null),
};

/**
 * Gives the lazily loaded session its own copy of the one small module that it shares with the
 * runtime. Otherwise a user's bundler makes all of the runtime lazy too, which minifies worse.
 */
const keepKySessionApart: Plugin = {
  name: "keep-ky-session-apart",
  resolveId(id, importer) {
    if (!id.endsWith("/web-stream.js") || !importer?.endsWith("ky-session.ts")) return null;
    return `${join(root, "src/runtime/client/files/web-stream.ts")}?copy.ts`;
  },
  load: (id) => (id.endsWith("?copy.ts") ? readFileSync(id.split("?")[0]!, "utf8") : null),
};

const publicEntries = Object.fromEntries(publicPaths.map(({ output, source }) => [output, source]));
const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
const anyOf = (names: string[]): RegExp => new RegExp(`^(${names.join("|")})(/|$)`);

/**
 * Bundles the source into a few ES modules, which load much faster than hundreds.
 * Gives the paths of all that went in.
 */
export async function bundleEsm(out: string): Promise<string[]> {
  const builtIns = new RegExp(`^(node:.*|${builtinModules.join("|")})$`);
  const { output } = await build({
    cwd: root,
    input: { ...publicEntries, ...internalEntries },
    platform: "node",
    // Its paths would resolve the `#` imports, which each host must do for itself.
    tsconfig: false,
    transform: { target: "node20.19" },
    external: [/^#/, anyOf(packages)],
    // An ES module has no `require`, so bundled CommonJS gets Node's built-ins by an import.
    plugins: [
      esmExternalRequirePlugin({ external: [builtIns] }),
      dropBareImports,
      keepUndiciLoader,
      keepKySessionApart,
      packGenerator,
      trimSourceMaps,
    ],
    preserveEntrySignatures: "strict",
    output: {
      dir: out,
      chunkFileNames: "chunks/[name]-[hash].js",
      codeSplitting: { groups: [{ name: chunkOf, debugName: "runtime" }] },
      sourcemap: true,
      sourcemapPathTransform: sourceUrl,
      comments: { jsdoc: false },
      polyfillRequire: false,
    },
  });
  return inputsOf(output);
}

/** A copy for loaders that cannot `require` an ES module, such as Jest's. Node never loads it. */
export async function bundleCommonJs(out: string): Promise<string[]> {
  const { output } = await build({
    cwd: root,
    input: publicEntries,
    platform: "node",
    // Its paths resolve the `#` imports, so that none leads back to an ES module.
    tsconfig: "tsconfig.json",
    transform: { target: "node20.19" },
    // ky is an ES module too, so it goes inside.
    external: [anyOf(packages.filter((name) => name !== "ky"))],
    output: {
      dir: out,
      format: "cjs",
      entryFileNames: "[name].cjs",
      chunkFileNames: "chunks/[name]-[hash].cjs",
      dynamicImportInCjs: false,
      strict: true,
      comments: { jsdoc: false },
    },
  });
  return inputsOf(output);
}

function inputsOf(output: RolldownOutput["output"]): string[] {
  const inputs = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
  return inputs.map((id) => relative(root, id).replaceAll("\\", "/"));
}

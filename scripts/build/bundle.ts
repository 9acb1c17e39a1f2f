import { builtinModules } from "node:module";
import { join, relative } from "node:path";
import { build, type ChunkingContext, type Plugin } from "rolldown";
import { esmExternalRequirePlugin } from "rolldown/plugins";
import { manifest, publicPaths, root } from "./project.js";
import { sourceUrl, trimSourceMaps } from "./source-maps.js";
import { compressTables } from "./tables/plugin.js";

const internalEntries: Record<string, string> = {
  cli: "src/cli/main.ts",
  "dev-preload": "src/cli/dev/preload.ts",
  "dev-loader": "src/cli/dev/loader.ts",
  absent: "src/runtime/client/absent.ts",
  disk: "src/runtime/client/files/disk.ts",
  "session-node": "src/runtime/client/sessions/built-in-node.ts",
  "session-web": "src/runtime/client/sessions/built-in-web.ts",
};

/** The paths that an ordinary bot imports: the neutral one, and each platform's. */
const mainEntries = publicPaths
  .filter(({ source }) => /^src\/(platforms\/\w+\/)?index\.ts$/.test(source))
  .map(({ source }) => join(root, source));

/** What several of them load goes into one file: each file costs as much time as 10 kB of code. */
function chunkOf(id: string, graph: ChunkingContext): string | undefined {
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
  // The lines stay, so that the source map holds.
  renderChunk: (code) => ({ code: code.replace(/^import "\.[^"]*";$/gm, ""), map: null }),
};

/**
 * Bundles the source into a few files, which load much faster than hundreds.
 * Gives the paths of all that went in.
 */
export async function bundle(out: string): Promise<string[]> {
  const packages = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  const builtIns = new RegExp(`^(node:.*|${builtinModules.join("|")})$`);
  const { output } = await build({
    cwd: root,
    input: {
      ...Object.fromEntries(publicPaths.map(({ output, source }) => [output, source])),
      ...internalEntries,
    },
    platform: "node",
    // Its paths would resolve the `#` imports, which each host must do for itself.
    tsconfig: false,
    transform: { target: "node20.19" },
    external: [/^#/, new RegExp(`^(${packages.join("|")})(/|$)`)],
    // An ES module has no `require`, so bundled CommonJS gets Node's built-ins by an import.
    plugins: [
      esmExternalRequirePlugin({ external: [builtIns] }),
      compressTables,
      dropBareImports,
      trimSourceMaps,
    ],
    preserveEntrySignatures: "strict",
    output: {
      dir: out,
      chunkFileNames: "chunks/[name]-[hash].js",
      codeSplitting: { groups: [{ name: chunkOf, debugName: "runtime" }] },
      // Short variable names take a tenth off the import. Lines and names of functions stay, for stacks.
      minify: {
        // Folds constants, which esbuild leaves in a user's bundle. It also inlines small helpers.
        compress: {
          keepNames: { function: true, class: true },
          unused: false,
          sequences: false,
          joinVars: false,
        },
        mangle: { toplevel: true, keepNames: true },
        codegen: { removeWhitespace: false },
      },
      sourcemap: true,
      sourcemapPathTransform: sourceUrl,
      comments: { jsdoc: false },
      // One other character would double the size of the whole file in memory.
      charset: "ascii",
      polyfillRequire: false,
    },
  });
  const inputs = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
  return inputs.map((id) => relative(root, id).replaceAll("\\", "/"));
}

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import type { Plugin } from "rolldown";
import { compress } from "./compress.js";
import { expand } from "./expand.js";

/** The tables are in every bot's bundle, and repeat themselves: compressed, they take a fifth. */
export const compressTables: Plugin = {
  name: "compress-tables",
  load: {
    filter: { id: /[\\/]src[\\/]generated[\\/][^\\/]+[\\/]tables\.ts$/ },
    handler: async (id) => compressedModule(id, (await import(pathToFileURL(id).href)) as object),
  },
};

/** Exported objects are expanded on import, and what exported functions give at the first call. */
function compressedModule(id: string, module: object): string {
  const values: unknown[] = Object.values(module);
  const early = values.filter((value) => typeof value === "object");
  const getters = values.filter((value) => typeof value === "function");
  const tokens: string[] = [];
  const expansionOf = (tables: unknown[], tokensCode: string): string => {
    const compressed = compress(tables, tokens);
    if (!isDeepStrictEqual(expand(compressed, tokens), tables)) {
      throw new Error(`${id} exports something that JSON cannot hold. Emit that in another file.`);
    }
    return `expand(${JSON.stringify(compressed)}, ${tokensCode})`;
  };
  const codeOf = (value: unknown): string => {
    if (typeof value === "object") return `/* @__PURE__ */ early[0].at(${early.indexOf(value)})`;
    if (typeof value === "function") return `() => lateTables()[${getters.indexOf(value)}]`;
    return JSON.stringify(value);
  };
  return [
    `import { expand } from ${JSON.stringify(join(import.meta.dirname, "expand.ts"))};`,
    // The tokens come with the early tables, or a bundler could drop the call that makes them.
    `const early = /* @__PURE__ */ ((tokens) => [${expansionOf(early, "tokens")}, tokens])([]);`,
    "let late;",
    `const lateTables = () => (late ??= ${expansionOf(
      getters.map((get) => get()),
      "early[1]",
    )});`,
    ...Object.entries(module).map(([name, value]) => `export const ${name} = ${codeOf(value)};`),
  ].join("\n");
}

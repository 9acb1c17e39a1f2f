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
    async handler(id) {
      const exports = Object.entries((await import(pathToFileURL(id).href)) as object);
      const tables = exports.flatMap(([, value]) => (typeof value === "object" ? [value] : []));
      const compressed = compress(tables);
      if (!isDeepStrictEqual(expand(compressed), tables)) {
        throw new Error(
          `${id} exports something that JSON cannot hold. Emit that in another file.`,
        );
      }
      const valueOf = (value: unknown): string =>
        typeof value === "object"
          ? `/* @__PURE__ */ tables.at(${tables.indexOf(value)})`
          : JSON.stringify(value);
      return [
        `import { expand } from ${JSON.stringify(join(import.meta.dirname, "expand.ts"))};`,
        `const tables = /* @__PURE__ */ expand(${JSON.stringify(compressed)});`,
        ...exports.map(([name, value]) => `export const ${name} = ${valueOf(value)};`),
      ].join("\n");
    },
  },
};

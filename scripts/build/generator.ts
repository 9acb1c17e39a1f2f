// What the generator needs to run from the package, where there is no spec/ and no TypeScript 5.
import { join } from "node:path";
import type { Plugin } from "rolldown";
import { readSpec } from "../../codegen/project.js";
import { root } from "./project.js";

const COMPILER = "\0typescript";
const REFERENCE_UTILS = "\0reference-utils";

function releasedSpec(): string {
  const spec = JSON.stringify(readSpec(join(root, "spec"), "telegram"), (key, value: unknown) =>
    // Messages name the spec's files, which must not give away the folder of the build.
    (key === "file" || key === "folder") && typeof value === "string"
      ? value.replace(root, "botwire")
      : value,
  );
  return `export const releasedSpec = JSON.parse(${JSON.stringify(spec)});`;
}

/**
 * openapi-typescript can be installed only beside TypeScript 5, and a user may have any version.
 * So the one function that we use of it is bundled, and runs on the compiler inside ts-morph.
 */
const modules: Record<string, () => string> = {
  [join(root, "codegen/extension/released-spec.ts")]: releasedSpec,
  [join(root, "codegen/emitters/compilers.ts")]: () => `
    export { default as transformSchemaObject } from "openapi-typescript/dist/transform/schema-object.mjs";
    export { Project, StructureKind, ts, VariableDeclarationKind, Writers } from "ts-morph";`,
  // Its parser of references needs only this, and would bring a YAML parser and a proxy agent.
  [REFERENCE_UTILS]: () => "export const isTruthy = Boolean;",
  [COMPILER]: () => 'export { ts as default } from "ts-morph";',
};

export const packGenerator: Plugin = {
  name: "pack-generator",
  resolveId(id, importer = "") {
    if (id === "typescript") return COMPILER;
    return id === "./utils" && importer.endsWith("ref-utils.js") ? REFERENCE_UTILS : null;
  },
  load: (id) => modules[id]?.() ?? null,
};

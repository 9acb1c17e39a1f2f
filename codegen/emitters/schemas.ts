import { methodCheck, typeCheck } from "../analysis/checks.js";
import type { Plan } from "../analysis/plan.js";
import type { ApiMethod } from "../spec/api.js";
import type { Schema } from "../spec/document.js";
import { ADDITIONS } from "./additions.js";
import { printData } from "./data.js";
import { methodFile } from "./signatures.js";
import { groupBy, key, literal, reexports, Source } from "./source.js";
import type { Emitted } from "./source.js";
import { modelFile } from "./types.js";
import { HELPERS, objectText, zodText } from "./zod.js";

function emitCatalog(plan: Plan): Emitted[] {
  if (!plan.takesAdditions) return [];
  const source = new Source(plan, "schemas/helpers.ts");
  const catalog = source.value("Catalog", "runtime/schemas/catalog.js");
  const newer = source.value("newerChecks", ADDITIONS);
  source.add(`export const catalog: ${catalog} = /* @__PURE__ */ new ${catalog}(${newer});`);
  return [source.emit()];
}

/** Where there can be additions, the platform's catalog stands in for the plain helper. */
function maker(source: Source, helper: "object" | "model" | "methodTable"): string {
  if (!source.takesAdditions) return source.value(helper, HELPERS);
  return `${source.value("catalog", "schemas/helpers.js")}.${helper}`;
}

function modelText(source: Source, name: string, schema: Schema): string {
  const check = typeCheck(source.plan.api, schema, source.plan.directionOf(name));
  const named = source.takesAdditions ? `${literal(name)}, ` : "";
  if (check.type !== "object" || check.rest) {
    return `${maker(source, "model")}(${named}() => ${zodText(source, check)})`;
  }
  const choices = check.choices ? `, ${printData(check.choices)}` : "";
  return `${maker(source, "object")}(${named}() => (${objectText(source, check)})${choices})`;
}

function emitModelSchemas(plan: Plan, file: string, names: readonly string[]): Emitted {
  const source = new Source(plan, `schemas/${file}.ts`);
  source.type("z", "zod");
  for (const name of names) {
    const type = source.type(name, "models/index.js");
    const text = modelText(source, name, plan.api.types.get(name) ?? {});
    source.add(`export const ${name}Schema: z.ZodType<${type}> = /* @__PURE__ */ ${text};`);
  }
  return source.emit();
}

function emitMethodSchemas(plan: Plan, file: string, methods: readonly ApiMethod[]): Emitted {
  const source = new Source(plan, `schemas/methods/${file}.ts`);
  const entries = methods.map((method) => {
    const check = methodCheck(plan.api, method);
    const params = objectText(source, check.params);
    const { choices } = check.params;
    const rules = choices ? `choices: ${printData(choices)}, ` : "";
    const result = zodText(source, check.result);
    return `${key(method.name)}: { params: () => (${params}), ${rules}result: () => ${result} },`;
  });
  const form = source.type("MethodRecipes", HELPERS);
  return source.add(`export const recipes: ${form} = {\n${entries.join("\n")}\n};`).emit();
}

function emitMethodIndex(plan: Plan, files: readonly string[]): Emitted {
  const source = new Source(plan, "schemas/methods/index.ts");
  const parts = files.map((file) => {
    const local = `${file.replaceAll("-", "_").replace(/^\d/, "_$&")}Recipes`;
    source.value(`recipes as ${local}`, `schemas/methods/${file}.js`);
    return local;
  });
  source.type("z", "zod");
  const build = maker(source, "methodTable");
  const methods = source.type("Methods", "api.js");
  const part = (name: string): string =>
    `readonly ${name}: z.ZodType<${methods}[Name][${literal(name)}]>`;
  return source
    .add(
      `type MethodSchemas = {
        readonly [Name in keyof ${methods}]: { ${part("params")}; ${part("result")} };
      };`,
      `/** The schemas of each method's parameters and result, by its name. */
      export const methodSchemas: MethodSchemas = /* @__PURE__ */ ${build}([${parts.join(", ")}]);`,
    )
    .emit();
}

export function emitSchemas(plan: Plan): Emitted[] {
  const models = groupBy(plan.api.types.keys(), (name) => modelFile(plan.api, name));
  const methods = groupBy(plan.api.methods.values(), methodFile);
  const index = new Source(plan, "schemas/index.ts");
  return [
    ...emitCatalog(plan),
    ...[...models].map(([file, names]) => emitModelSchemas(plan, file, names)),
    ...[...methods].map(([file, group]) => emitMethodSchemas(plan, file, group)),
    emitMethodIndex(plan, [...methods.keys()]),
    index.add(reexports([...models.keys(), "methods/index"], "*")).emit(),
  ];
}

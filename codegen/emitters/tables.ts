import type { Plan } from "../analysis/plan.js";
import { printData } from "./data.js";
import { eventTypes } from "./events.js";
import { packGroups, packKinds } from "./packing.js";
import { literal, Source } from "./source.js";
import type { Emitted } from "./source.js";

const PACKING = "runtime/routing/packed-tables.js";

/** A table behind a function, which the package expands at the first call and not on import. */
function deferred(name: string, type: string, table: object, summary: string): string {
  return `const ${name}Table: ${type} = ${printData(table)};

    /** ${summary} */
    export const ${name} = (): ${type} => ${name}Table;`;
}

/** Nothing but JSON values: the build runs this file, and ships what it exports compressed. */
function dataTables(plan: Plan): Emitted {
  const source = new Source(plan, "tables.ts");
  const form = (name: string): string => source.type(name, "runtime/client/tables.js");
  const methods = Object.fromEntries(plan.facts.methods);
  const shapes = Object.fromEntries(plan.shapes.table);
  source.add(
    `/** The version of the API that this code was generated for. */
    export const apiVersion = ${literal(plan.api.version)};`,
    `/** Every method, with what the client must know about it. */
    export const methods: ${form("MethodTable")} = ${printData(methods)};`,
    `export const eventKinds: readonly ${source.type("PackedKind", PACKING)}[] =
      ${printData(packKinds(plan))};`,
    deferred(
      "shapes",
      form("ShapeTable"),
      shapes,
      "What needs work before sending. Equal shapes share the entry of the first that had it.",
    ),
    deferred(
      "shortcutGroups",
      `readonly ${source.type("PackedGroup", PACKING)}[]`,
      packGroups(plan),
      "The shortcuts of ctx, as rules.",
    ),
  );
  for (const [name, list] of plan.facts.lists) {
    source.add(`export const ${name}: readonly string[] = ${printData(list)};`);
  }
  for (const [name, table] of plan.facts.limits) {
    source.add(`export const ${name}: Readonly<Record<string, number>> = ${printData(table)};`);
  }
  return source.emit();
}

function eventTables(plan: Plan): Emitted {
  const source = new Source(plan, "events.ts");
  const data = ["eventKinds", "shortcutGroups"].map((name) => source.value(name, "tables.js"));
  source.add(
    ...eventTypes(source),
    `export const eventTables: ${source.type("EventTables", "runtime/routing/tables.js")} =
      /* @__PURE__ */ ${source.value("unpackEvents", PACKING)}(${data.join(", ")});`,
  );
  return source.emit();
}

export function emitTables(plan: Plan): Emitted[] {
  return [dataTables(plan), eventTables(plan)];
}

export function emitErrorCodes(plan: Plan): Emitted[] {
  if (plan.api.errorCodes.size === 0) return [];
  const source = new Source(plan, "errors.ts").add(
    `/** The API's error codes, by name. */
    export const errorCodes = ${printData(Object.fromEntries(plan.api.errorCodes))} as const;`,
  );
  return [source.emit()];
}

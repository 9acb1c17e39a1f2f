import type { Plan } from "../analysis/plan.js";
import { printData } from "./data.js";
import { literal, Source } from "./source.js";
import type { Emitted } from "./source.js";

export function emitTables(plan: Plan): Emitted[] {
  const source = new Source(plan, "tables.ts");
  const form = (name: string): string => source.type(name, "runtime/client/tables.js");
  const methods = Object.fromEntries(plan.facts.methods);
  const shapes = Object.fromEntries(plan.shapes.table);
  source.add(
    `/** The version of the API that this code was generated for. */
    export const apiVersion = ${literal(plan.api.version)};`,
    `/** Every method, with what the client must know about it. */
    export const methods: ${form("MethodTable")} = ${printData(methods)};`,
    `const shapeTable: ${form("ShapeTable")} = ${printData(shapes)};`,
    `/** What needs work before sending. Equal shapes share the entry of the first that had it. */
    export const shapes = (): ShapeTable => shapeTable;`,
    `/** How to treat a method that is not in the table. */
    export const nameRules: ${form("NameRules")} = ${printData(plan.nameRules)};`,
  );
  for (const [name, list] of plan.facts.lists) {
    source.add(`export const ${name}: readonly string[] = ${printData(list)};`);
  }
  for (const [name, table] of plan.facts.limits) {
    source.add(`export const ${name}: Readonly<Record<string, number>> = ${printData(table)};`);
  }
  return [source.emit()];
}

export function emitErrorCodes(plan: Plan): Emitted[] {
  if (plan.api.errorCodes.size === 0) return [];
  const source = new Source(plan, "errors.ts").add(
    `/** The API's error codes, by name. */
    export const errorCodes = ${printData(Object.fromEntries(plan.api.errorCodes))} as const;`,
  );
  return [source.emit()];
}

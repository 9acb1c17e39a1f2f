import type { MethodFacts } from "../../src/runtime/client/tables.js";
import type { Overlay } from "../overlay/overlay.js";
import { selectNames } from "../overlay/patterns.js";
import { hasField } from "../spec/api.js";
import type { Api } from "../spec/api.js";
import type { Shapes } from "./shapes.js";

export interface Facts {
  readonly methods: ReadonlyMap<string, MethodFacts>;
  /** The overlay's own lists of methods. */
  readonly lists: ReadonlyMap<string, readonly string[]>;
  /** The overlay's tables of one parameter's limit, by method. */
  readonly limits: ReadonlyMap<string, Readonly<Record<string, number>>>;
}

export function findFacts(api: Api, { files, stale }: Overlay, shapes: Shapes): Facts {
  const methods = new Map<string, MethodFacts>();
  const lists = new Map<string, string[]>();
  const limits = new Map<string, Record<string, number>>();
  const note = (name: string, facts: MethodFacts): void =>
    void methods.set(name, { ...methods.get(name), ...facts });

  for (const name of api.methods.keys()) note(name, {});
  for (const sections of files) {
    const pick = (entry: string, patterns: readonly string[]): string[] =>
      selectNames(api.methods.keys(), patterns, (pattern) =>
        stale(sections.file, `${entry}.${pattern}`, "matches no method"),
      );
    for (const [fact, patterns] of Object.entries(sections.facts ?? {})) {
      for (const name of pick(`facts.${fact}`, patterns)) note(name, { [fact]: true });
    }
    for (const [list, patterns] of Object.entries(sections.lists ?? {})) {
      lists.set(list, pick(`lists.${list}`, patterns));
    }
    for (const [table, { parameter, keyword }] of Object.entries(sections.parameterTables ?? {})) {
      const rows = [...api.methods.values()].flatMap(({ name, params }) => {
        const schema = hasField(params, parameter) ? params.properties?.[parameter] : undefined;
        const limit = keyword === undefined ? schema && 0 : schema?.[keyword];
        return limit === undefined ? [] : [[name, limit] as const];
      });
      if (rows.length === 0) stale(sections.file, `parameterTables.${table}`, "matches no method");
      if (keyword) limits.set(table, Object.fromEntries(rows));
      else lists.set(table, [...new Map(rows).keys()]);
    }
  }
  for (const { name, path } of api.methods.values()) {
    const shape = shapes.byMethod.get(name);
    note(name, { ...(path !== name && { path }), ...(shape !== undefined && { shape }) });
  }
  return { methods, lists, limits };
}

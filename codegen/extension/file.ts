// Puts a user's generated file together.
import type { Plan } from "../analysis/plan.js";
import { StructureKind } from "../emitters/compilers.js";
import { printData } from "../emitters/data.js";
import { key, literal } from "../emitters/source.js";
import { isOlder } from "../spec/version.js";
import { findNewShortcuts } from "./shortcuts.js";
import { ExtensionSource } from "./source.js";
import { newTables } from "./tables.js";
import { newTypes } from "./types.js";

export interface ExtensionFile {
  readonly text: string;
  readonly untyped: readonly string[];
}

/** A file that adds to the release's own version is needed until any later one. */
function caughtUpAt({ api: old }: Plan, { api: now }: Plan): string {
  return isOlder(old.version, now.version) ? now.version : `${old.version}.1`;
}

/** `undefined` if `before` lacks nothing of `after`. */
export function emitExtension(
  before: Plan,
  after: Plan,
  { file, header }: { file: string; header: string },
): ExtensionFile | undefined {
  const source = new ExtensionSource(before, after);
  const shortcuts = findNewShortcuts(before, after);
  const { declarations, additions, untyped } = newTypes(source, before, shortcuts);
  const tables = newTables(before, after, shortcuts);
  const rows = [tables.methods, tables.checks.methods, tables.checks.types].flatMap(Object.keys);
  if (rows.length + additions.size === 0) return undefined;

  const until = caughtUpAt(before, after);
  const call = `${source.importValue("extendApiV1")}(${printData({ file, until, ...tables })});`;
  const added = [...after.api.methods.values()].filter(({ name }) => !before.api.methods.has(name));
  if (added.length === 0) source.add(call);
  else {
    source.type("Method as BaseMethod");
    source.add(`const Method: typeof BaseMethod = ${call}`);
  }
  // The classes of overloaded methods name their base as a type too.
  if (added.some(({ cases }) => cases.length > 0)) {
    source.add("type Method<R, P, Platform extends string> = BaseMethod<R, P, Platform>;");
  }
  source.add(
    ...declarations,
    {
      kind: StructureKind.Interface,
      isExported: true,
      name: "ApiAdditions",
      docs: ["What the package's own types gain, by their names."],
      properties: [
        { name: "until", type: literal(until) },
        ...[...additions].map(([name, type]) => ({ name: key(name), type })),
      ],
    },
    `declare module ${literal(source.packagePath)} {
      interface ApiAdditionsV1 extends ApiAdditions {}
    }`,
  );
  return { text: source.emit(header)[1], untyped };
}

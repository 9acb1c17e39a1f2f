// Applies the overlay's `enums`, which give a name to the values of some fields.
import { fieldsOf, liveValues } from "../spec/api.js";
import type { Api, Field } from "../spec/api.js";
import { ref } from "../spec/document.js";
import type { Literal, Schema } from "../spec/document.js";
import { SpecError } from "../spec/error.js";
import type { NamedEnum } from "./form.js";
import type { OverlayFile, ReportStale } from "./overlay.js";
import { retype } from "./patch.js";
import { selectFields } from "./patterns.js";

/** The lists that an enum is made of: the overlay's own, and those that the fields have. */
function listsOf(api: Api, { values = [] }: NamedEnum, fields: readonly Field[]): Schema[] {
  const described = fields.map(({ schema }) => schema.items ?? schema);
  if (Array.isArray(values)) return [{ enum: values }, ...described];
  return fieldsOf("", api.types.get(values.optionalFieldsOf) ?? {})
    .filter(({ required }) => !required)
    .map(({ name, schema }) => ({
      enum: [name],
      "x-removed-values": schema["x-removed"] === undefined ? [] : [name],
    }));
}

export function nameEnums(api: Api, { file, enums = {} }: OverlayFile, stale: ReportStale): void {
  for (const [name, written] of Object.entries(enums)) {
    if (api.types.has(name)) {
      throw new SpecError(file, `enums.${name}`, "the spec has a type of this name; rename it");
    }
    const fields = selectFields(api, written.fields, (pattern) =>
      stale(file, `enums.${name}.${pattern}`, "matches no field"),
    );
    const lists = listsOf(api, written, fields);
    const values: Literal[] = [...new Set(lists.flatMap((list) => list.enum ?? []))];
    if (values.length === 0) {
      stale(file, `enums.${name}`, "the spec lists no values for its fields; give it `values`");
      continue;
    }
    const live = new Set(lists.flatMap(liveValues));
    const [first] = fields;
    const link = api.methods.get(first?.owner ?? "")?.link;
    api.types.set(name, {
      type: typeof values[0] === "number" ? "integer" : "string",
      enum: values,
      "x-removed-values": values.filter((value) => !live.has(value)),
      "x-open": written.open,
      "x-group": "enums",
      externalDocs: link ? { url: link } : api.types.get(first?.owner ?? "")?.externalDocs,
    });
    for (const { schema } of fields) retype(schema.items ?? schema, ref(name));
  }
}

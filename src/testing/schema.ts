import type { $ZodLazy, $ZodType, $ZodTypes } from "zod/v4/core";

export type Definition = $ZodTypes["_zod"]["def"];

/** A schema's definition, under any wrappers that leave its kind of value the same. */
export function definitionOf(schema: $ZodType): Definition {
  return (unwrap(schema) as $ZodTypes)._zod.def;
}

export function unwrap(schema: $ZodType): $ZodType {
  const { def } = (schema as $ZodTypes)._zod;
  if (def.type === "lazy") return unwrap((schema as $ZodLazy)._zod.innerType);
  if (def.type === "pipe") return unwrap(def.in);
  return "innerType" in def ? unwrap(def.innerType) : schema;
}

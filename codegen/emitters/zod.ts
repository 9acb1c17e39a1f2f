// Turns a check into a zod expression.
import type { Bounds, Check, ObjectCheck } from "../../src/runtime/schemas/checks.js";
import { key, literal } from "./source.js";
import type { Source } from "./source.js";
import { modelFile } from "./types.js";

export const HELPERS = "runtime/schemas/helpers.js";

function bounds({ min, max }: Bounds): string {
  return (min === undefined ? "" : `.min(${min})`) + (max === undefined ? "" : `.max(${max})`);
}

export function objectText(source: Source, { fields }: ObjectCheck): string {
  const entries = Object.entries(fields).map(
    ([name, check]) =>
      `${key(name)}: ${zodText(source, check)}${check.optional ? ".optional()" : ""}`,
  );
  return `{ ${entries.join(", ")} }`;
}

function ownText(source: Source, check: Check): string {
  const { api, inputs } = source.plan;
  const inner = (part: Check): string => zodText(source, part);
  switch (check.type) {
    case "named":
      return source.value(`${check.name}Schema`, `schemas/${modelFile(api, check.name)}.js`);
    case "instance": {
      const type = source.value(check.name, inputs.classes.get(check.name) ?? "");
      return `${source.value("instance", HELPERS)}(${type}, ${literal(check.name)})`;
    }
    case "literal":
      return `z.literal(${literal(check.value)})`;
    case "union": {
      const members = `[${check.members.map(inner).join(", ")}]`;
      if (check.tag === undefined) return `z.union(${members})`;
      return `${source.value("tagged", HELPERS)}(${literal(check.tag)}, ${members})`;
    }
    case "string":
    case "bytes": {
      if (check.max === undefined) return `z.string()${bounds(check)}`;
      const measure = source.value(check.type === "bytes" ? "bytes" : "characters", HELPERS);
      return `${measure}(${check.min ?? 0}, ${check.max})`;
    }
    case "integer":
      return `z.int()${bounds(check)}`;
    case "number":
      return `z.number()${bounds(check)}`;
    case "array":
      return `z.array(${inner(check.items)})${bounds(check)}`;
    case "object": {
      const object = `z.looseObject(${objectText(source, check)})`;
      return check.rest ? `${object}.catchall(${inner(check.rest)})` : object;
    }
    default:
      return `z.${check.type}()`;
  }
}

export function zodText(source: Source, check: Check): string {
  const text = ownText(source, check);
  if (/\bz\./.test(text)) source.value("z", "zod");
  return text;
}

// The server takes a little more than the spec says. This brings such parameters into line.
import { type $ZodType, safeParse } from "zod/v4/core";
import { isObject } from "../../../runtime/is-object.js";
import { definitionOf } from "../../../testing/schema.js";

const PARSE_MODES = ["HTML", "Markdown", "MarkdownV2"];
const CLAMPED: Readonly<Record<string, string>> = {
  getUpdates: "limit",
  setWebhook: "max_connections",
};

export function normalize(
  method: string,
  schema: $ZodType | undefined,
  params: Record<string, unknown>,
): Record<string, unknown> {
  const normal = revise(schema ? withScalarTypes(schema, params) : params, "") as Record<
    string,
    unknown
  >;
  const name = Object.hasOwn(CLAMPED, method) ? (CLAMPED[method] as string) : "";
  const count = normal[name];
  if (typeof count === "number") normal[name] = Math.min(Math.max(count, 1), 100);
  return normal;
}

/** In a field of JSON, the server reads a number as a string and digits as a number, as needed. */
function withScalarTypes(schema: $ZodType, value: unknown): unknown {
  const definition = definitionOf(schema);
  switch (definition.type) {
    case "string":
      return typeof value === "number" ? String(value) : value;
    case "number":
      return typeof value === "string" && /^-?\d{1,15}$/.test(value) ? Number(value) : value;
    case "array":
      if (!Array.isArray(value)) return value;
      return value.map((item) => withScalarTypes(definition.element, item));
    case "intersection":
      return withScalarTypes(definition.right, withScalarTypes(definition.left, value));
    case "union":
      if (typeof value !== "object" && safeParse(schema, value).success) return value;
      return definition.options.reduce<unknown>(
        (read, option) => withScalarTypes(option, read),
        value,
      );
    case "object": {
      if (!isObject(value)) return value;
      const fields = Object.entries(value).map(([name, item]) => {
        const field = Object.hasOwn(definition.shape, name) ? definition.shape[name] : undefined;
        return { name, item, field };
      });
      const isOtherMember = fields.some(
        ({ item, field }) =>
          field && definitionOf(field).type === "literal" && !safeParse(field, item).success,
      );
      if (isOtherMember) return value;
      return Object.fromEntries(
        fields.map(({ name, item, field }) => [name, field ? withScalarTypes(field, item) : item]),
      );
    }
    default:
      return value;
  }
}

function revise(value: unknown, name: string): unknown {
  if (Array.isArray(value)) return value.map((item) => revise(item, name));
  if (typeof value === "object" && value !== null) {
    const fields = Object.entries(value).filter(
      ([key, item]) => !(key.endsWith("parse_mode") && /^(none)?$/i.test(String(item))),
    );
    return Object.fromEntries(fields.map(([key, item]) => [key, revise(item, key)]));
  }
  if (typeof value !== "string") return value;
  if (!name.endsWith("parse_mode")) return value;
  return PARSE_MODES.find((mode) => mode.toLowerCase() === value.toLowerCase()) ?? value;
}

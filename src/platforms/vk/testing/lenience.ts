// What VK takes although its schema says otherwise. The main SDKs rely on all of it.
import { isObject } from "../../../runtime/is-object.js";
import { decodeParams } from "../../../testing/params.js";
import { definitionOf } from "../../../testing/schema.js";
import type { Field } from "../../../testing/wire.js";

const FORWARD_LISTS = ["conversation_message_ids", "cmids", "message_ids"];
/** The older names of parameters that the schema has shortened. */
const NEW_NAMES: ReadonlyMap<string, string> = new Map([
  ["conversation_message_id", "cmid"],
  ["conversation_message_ids", "cmids"],
]);

/** A call's parameters with their types, in the form that the schema describes. */
export function readParams(
  schema: Parameters<typeof decodeParams>[0],
  fields: readonly Field[],
): Record<string, unknown> {
  const definition = schema && definitionOf(schema);
  const shape = definition?.type === "object" ? definition.shape : {};
  const renamed = fields.flatMap(([name, value]): Field[] => {
    const newName = NEW_NAMES.get(name);
    return newName && newName in shape ? [[newName, value]] : [];
  });
  const params = decodeParams(schema, [...fields.map(withinInt32), ...renamed], "comma");
  for (const name of ["keyboard", "template"]) {
    if (name in params) params[name] = withPlainButtons(params[name]);
  }
  const { forward } = params;
  if (!isObject(forward)) return params;
  for (const name of FORWARD_LISTS) {
    if (typeof forward[name] === "number") forward[name] = [forward[name]];
  }
  return params;
}

/** In a keyboard or a carousel, `null` is no value, and a payload need not be JSON text already. */
function withPlainButtons(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withPlainButtons);
  if (!isObject(value)) return value;
  const fields = Object.entries(value).filter(([, item]) => item !== null);
  return Object.fromEntries(
    fields.map(([name, item]) => {
      const isText = name === "payload" || (name === "label" && typeof item === "number");
      return [
        name,
        isText && typeof item !== "string" ? JSON.stringify(item) : withPlainButtons(item),
      ];
    }),
  );
}

function withinInt32(field: Field): Field {
  const [name, value] = field;
  const isId = name === "random_id" && /^-?\d{1,19}$/.test(value);
  return isId ? [name, String(BigInt.asIntN(32, BigInt(value)))] : field;
}

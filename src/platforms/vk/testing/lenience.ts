// What VK takes although its schema says otherwise. vk-io relies on both.
import { isObject } from "../../../runtime/is-object.js";
import { decodeParams } from "../../../testing/params.js";
import type { Field } from "../../../testing/wire.js";

const FORWARD_LISTS = ["conversation_message_ids", "cmids", "message_ids"];

/** A call's parameters with their types, in the form that the schema describes. */
export function readParams(
  schema: Parameters<typeof decodeParams>[0],
  fields: readonly Field[],
): Record<string, unknown> {
  const params = decodeParams(schema, fields.map(withinInt32), "comma");
  const { forward } = params;
  if (!isObject(forward)) return params;
  for (const name of FORWARD_LISTS) {
    if (typeof forward[name] === "number") forward[name] = [forward[name]];
  }
  return params;
}

function withinInt32(field: Field): Field {
  const [name, value] = field;
  const isId = name === "random_id" && /^-?\d{1,19}$/.test(value);
  return isId ? [name, String(BigInt.asIntN(32, BigInt(value)))] : field;
}

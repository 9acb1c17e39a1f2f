import type { Description } from "../import.js";
import { hasField, ownersOf, toApi, toDocument } from "../spec/api.js";
import type { Api } from "../spec/api.js";

/**
 * The description, with no field required that the release takes as optional. A user's generated
 * file only adds: a program that compiles without it must not stop for such a field.
 */
export function keepOptional(description: Description, released: Api): Description {
  const api = toApi(description.document);
  const old = ownersOf(released);
  for (const [owner, schema] of ownersOf(api)) {
    const was = old.get(owner);
    if (!was || !schema.required) continue;
    schema.required = schema.required.filter(
      (name) => !hasField(was, name) || was.required?.includes(name),
    );
  }
  return { ...description, document: toDocument(api, description.document) };
}

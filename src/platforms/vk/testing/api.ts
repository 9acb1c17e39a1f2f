import { methodSchemas } from "../../../generated/vk/schemas/index.js";
import { unbatched } from "../../../generated/vk/tables.js";
import type { Outcome } from "../../../testing/core.js";
import {
  type Field,
  fieldOf,
  json,
  Refusal,
  type WireRequest,
  type WireResponse,
} from "../../../testing/wire.js";
import type { Community, Handlers } from "./community.js";
import { readParams } from "./lenience.js";
import { handlers } from "./methods/index.js";
import { refusal, wireErrorOf } from "./refusals.js";
import { runScript } from "./vkscript.js";

const REQUEST_RATE = { key: "requests", count: 20, windowMs: 1000 };
const REQUEST_FIELDS = ["access_token", "v", "lang"];

/** Answers `/method/<name>`. VK reports its errors under HTTP 200. */
export async function serveApi(
  community: Community,
  method: string,
  given: WireRequest,
): Promise<WireResponse> {
  // VK reads no JSON body.
  const request = given.bodyType === "json" ? { ...given, fields: [] } : given;
  const { signal } = request;
  const fields = request.fields.filter(([name]) => !REQUEST_FIELDS.includes(name));
  const errors: object[] = [];

  async function callInside(inner: string, innerFields: Field[]): Promise<unknown> {
    const run = unbatched.includes(inner) ? () => Promise.reject(refusal(3)) : undefined;
    const outcome = await call(community, inner, innerFields, signal, run);
    if (outcome.ok) return outcome.result;
    errors.push({ method: inner, ...wireErrorOf(outcome.refusal) });
    return false;
  }

  const refused = checkRequest(community, request);
  let run: (() => Promise<unknown>) | undefined;
  if (refused) run = () => Promise.reject(refused);
  else if (method === "execute") run = () => runScript(Object.fromEntries(fields), callInside);
  const outcome: Outcome =
    refused && refused.code !== 6
      ? { ok: false, refusal: refused }
      : await call(community, method, fields, signal, run);
  if (outcome.ok) {
    return json({
      response: outcome.result ?? null,
      ...(errors.length > 0 && { execute_errors: errors }),
    });
  }
  const echo = [["method", method], ...fields].map(([key, value]) => ({ key, value }));
  return json({ error: { ...wireErrorOf(outcome.refusal), request_params: echo } });
}

function checkRequest({ core }: Community, request: WireRequest): Refusal | undefined {
  const bearer = /^Bearer (.+)$/i.exec(request.headers.authorization ?? "")?.[1];
  const token = fieldOf(request, "access_token") ?? bearer;
  if (!token) return refusal(5, "no access_token passed.");
  if (token !== core.token) return refusal(5, "invalid access_token (4).");
  if (!fieldOf(request, "v")) return refusal(8, "v is required");
  try {
    core.limit(REQUEST_RATE);
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function call(
  community: Community,
  method: string,
  fields: readonly Field[],
  signal: AbortSignal,
  instead: (() => Promise<unknown>) | undefined,
): Promise<Outcome> {
  const name = method as keyof Handlers;
  const schemas = Object.hasOwn(methodSchemas, name) ? methodSchemas[name] : undefined;
  const params = readParams(schemas?.params, fields);
  const handler = schemas ? handlers[name] : () => Promise.reject(refusal(3));
  const run = instead ?? (handler && (() => handler(community, params as never)));
  return community.core.call({ method, params, signal }, run);
}

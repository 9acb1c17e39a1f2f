import { methodSchemas } from "../../../../generated/telegram/schemas/index.js";
import type { Outcome } from "../../../../testing/core.js";
import { decodeParams, findProblem, type MethodSchemas } from "../../../../testing/params.js";
import { sampleFor, sampleOfField } from "../../../../testing/sample.js";
import { Refusal, type WireBody } from "../../../../testing/wire.js";
import { normalize } from "../lenience.js";
import { compact } from "../objects.js";
import { post } from "../post.js";
import { invalidParameter } from "../refusals.js";
import type { Handlers, Service } from "../service.js";
import { attachUploads } from "../uploads.js";
import { bot } from "./bot.js";
import { chats } from "./chats.js";
import { delivery } from "./delivery.js";
import { drafting } from "./drafts.js";
import { editing } from "./edit.js";
import { sending } from "./send.js";

type Handler = (service: Service, params: object, signal: AbortSignal) => unknown;

export const handlers: Handlers = {
  ...delivery,
  ...bot,
  ...sending,
  ...drafting,
  ...editing,
  ...chats,
};

/** To the server an empty parameter is a missing one, but for these it clears something. */
const MAY_BE_EMPTY = ["url", "caption", "custom_title"];
const schemas: Readonly<Record<string, MethodSchemas>> = methodSchemas;

/** Looked up each time, since a user's generated file adds to the schemas. */
function methodNamed(name: string): string | undefined {
  if (Object.hasOwn(schemas, name)) return name;
  return Object.keys(schemas).find((method) => method.toLowerCase() === name.toLowerCase());
}

/** Runs a call that came as a request, or in a webhook's reply. A method's name has no case. */
export function callMethod(
  service: Service,
  name: string,
  body: WireBody,
  signal: AbortSignal,
): Promise<Outcome> {
  const known = methodNamed(name);
  const method = known ?? name;
  const schema = known === undefined ? undefined : schemas[known];
  const fields = body.fields.filter(
    ([field, value]) => value !== "" || MAY_BE_EMPTY.includes(field),
  );
  const decoded = normalize(method, schema?.params, decodeParams(schema?.params, fields, "json"));
  const params = attachUploads(decoded, body.uploads);
  return service.core.call({ method, params, signal }, () => {
    if (!schema) throw new Refusal(404, "Not Found: method not found");
    const handler = (handlers as Record<string, Handler | undefined>)[method];
    return handler ? handler(service, params, signal) : standIn(service, method, params, schema);
  });
}

/** Any other method gets a sample. One that sends a message also leaves a note in the chat. */
function standIn(service: Service, method: string, params: object, schema: MethodSchemas): unknown {
  const problem = findProblem(schema.params, params, true);
  if (problem) throw invalidParameter(method, problem);
  const sample = sampleFor(schema.result, params);
  const isMessage = typeof sample === "object" && sample !== null && "chat" in sample;
  if (!isMessage || !method.startsWith("send")) return sample;
  const field = method
    .slice(4)
    .replace(/\B[A-Z]/g, "_$&")
    .toLowerCase();
  // So that the result of sendPoll has a `poll`, and so on.
  const fields = compact({ [field]: sampleOfField(schema.result, field, params) });
  return post(service, params, { note: field.replaceAll("_", " "), fields });
}

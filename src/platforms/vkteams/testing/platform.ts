import type { GetEventsParams } from "../../../generated/vkteams/methods/index.js";
import { methodSchemas } from "../../../generated/vkteams/schemas/index.js";
import { methods } from "../../../generated/vkteams/tables.js";
import type { Core, EmulatedPlatform } from "../../../testing/core.js";
import type { Dialect } from "../../../testing/dialect.js";
import { decodeParams } from "../../../testing/params.js";
import {
  fieldOf,
  json,
  plain,
  Refusal,
  type WireRequest,
  type WireResponse,
} from "../../../testing/wire.js";
import { notify, push } from "./events.js";
import { ids } from "./ids.js";
import { chatMethods } from "./methods/chats.js";
import { messageMethods, missing } from "./methods/messages.js";
import { Service, type Handlers } from "./service.js";

const API_PATH = "/bot/v1";
const MAX_BODY_BYTES = 50 * 1024 * 1024;
const EVENTS_PER_POLL = 100;

const handlers: Handlers = { ...messageMethods, ...chatMethods };
const methodsByPath = new Map(
  Object.entries(methods).map(([name, { path }]) => [`${API_PATH}/${path ?? name}`, name]),
);

export const modelledMethods: readonly string[] = ["getEvents", ...Object.keys(handlers)];

const tokenFor = (botId: number): string => `001.0000000000.0000000000:${botId}`;

export const emulatedVkTeams: EmulatedPlatform = {
  token: tokenFor(1_000_000_001),
  tokenFor,
  bot: (token) => ({
    id: /:([^:]+)$/.exec(token)?.[1] ?? "1000000001",
    name: "Test Bot",
    username: "test_bot",
    isBot: true,
  }),
  ids,
  schemas: methodSchemas,
  apiPath: API_PATH,
  pollMethods: ["getEvents"],
  createDialect(core: Core): Dialect {
    const service = new Service(core);
    return {
      serve: (request) => serve(service, request),
      notify: (event) => notify(service, event),
      pushRaw: (update) => push(service, update),
      invalid: (_method, { path, missing: isMissing, message }) =>
        isMissing && path.length === 1
          ? missing(String(path[0]))
          : service.refusal("Bad request", `${path.map(String).join(".")}: ${message}`),
      rateLimited: () => new Refusal(undefined, "Ratelimit"),
    };
  },
};

function failure(description: string): WireResponse {
  return json({ ok: false, description });
}

async function serve(service: Service, request: WireRequest): Promise<WireResponse> {
  const { core } = service;
  const { path, uploads, signal } = request;
  if (path.startsWith("/get/")) {
    const file = core.world.files.get(path.slice("/get/".length));
    return file ? plain(file.bytes, 200, "application/octet-stream") : plain("Not Found", 404);
  }
  if (!path.startsWith(`${API_PATH}/`)) return plain("Not Found", 404);
  if (uploads.reduce((sum, { size }) => sum + size, 0) > MAX_BODY_BYTES) {
    return plain("Request Entity Too Large", 413);
  }
  // The service is not known to read a JSON body.
  const token = request.bodyType === "json" ? undefined : fieldOf(request, "token");
  if (!token) return failure(missing("token").message);
  if (token !== core.token) return failure("Invalid token");
  const method = methodsByPath.get(path) as keyof typeof methodSchemas | undefined;
  if (method === undefined) return failure("Unknown method");

  const fields = request.fields.filter(([name]) => name !== "token");
  const params = decodeParams(methodSchemas[method]?.params, fields, "repeat");
  for (const upload of uploads) params[upload.field] = upload;
  const handler = handlers[method as keyof Handlers];
  const run =
    method === "getEvents"
      ? () => poll(core, params as unknown as GetEventsParams, signal)
      : handler && (() => handler(service, params as never));
  const outcome = await core.call({ method, params, signal }, run);
  if (!outcome.ok) return failure(outcome.refusal.message);
  const response = json({ ...(outcome.result as object), ok: true });
  if (method !== "getEvents") return response;
  // The service sends this one id as a bare number, which a plain JSON.parse corrupts.
  const body = String(response.body).replace(/"messageId":"(\d+)"/g, '"messageId":$1');
  return { ...response, body };
}

async function poll(
  { updates, waiters }: Core,
  { lastEventId, pollTime }: GetEventsParams,
  signal: AbortSignal,
): Promise<object> {
  updates.confirmThrough(lastEventId);
  await waiters.until(() => updates.size > 0, pollTime * 1000, signal);
  return { events: updates.pending(EVENTS_PER_POLL).map(({ update }) => update) };
}

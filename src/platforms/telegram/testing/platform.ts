import { Buffer } from "node:buffer";
import { methodSchemas } from "../../../generated/telegram/schemas/index.js";
import type { Core, EmulatedPlatform } from "../../../testing/core.js";
import type { Dialect } from "../../../testing/dialect.js";
import {
  json,
  plain,
  Refusal,
  type WireRequest,
  type WireResponse,
} from "../../../testing/wire.js";
import { albumsOf } from "./albums.js";
import { notify, pushRaw } from "./events.js";
import { callMethod, handlers } from "./methods/index.js";
import { invalidParameter, tooManyRequests } from "./refusals.js";
import { Service } from "./service.js";

const TOKEN = /^[1-9]\d{0,14}:[^/]*$/;
const ROUTE = /^\/(file\/)?bot([^/]+)\/(test\/)?(.+)$/;
const MAX_FIELD_BYTES = 1024 * 1024;
const MAX_UPLOADS = 50;

function tokenFor(botId: number): string {
  return `${botId}:emulator-token-that-opens-nothing-00`;
}

export const modelledMethods: readonly string[] = Object.keys(handlers);

export const emulatedTelegram: EmulatedPlatform = {
  token: tokenFor(123456789),
  tokenFor,
  bot(token) {
    if (!TOKEN.test(token)) throw new TypeError('A Telegram token looks like "123456:secret".');
    return { id: parseInt(token), name: "Test Bot", username: "test_bot", isBot: true };
  },
  ids: {
    user: (serial) => 1000 + serial,
    chat: (serial) => -1_000_000_000_000 - serial,
    message: (serial) => serial,
    file: (serial) => `file_${serial}`,
  },
  schemas: methodSchemas,
  albumsOf,
  pollMethods: ["getUpdates"],
  otherMethods: ["download"],
  createDialect,
};

function createDialect(core: Core): Dialect {
  const service = new Service(core, callMethod);
  return {
    serve: (request) => serve(service, request),
    notify: (event) => notify(service, event),
    pushRaw: (update) => pushRaw(service, update),
    invalid: invalidParameter,
    rateLimited: tooManyRequests,
  };
}

async function serve(service: Service, request: WireRequest): Promise<WireResponse> {
  const [, isDownload, sentToken, test, name] = ROUTE.exec(request.path) ?? [];
  if (sentToken === undefined || name === undefined) return failure(new Refusal(404, "Not Found"));
  const token = sentToken.replace(/%3a/i, ":");
  if (token !== service.core.token) {
    const why = TOKEN.test(token) ? "" : ": invalid token specified";
    return failure(new Refusal(401, `Unauthorized${why}`));
  }
  service.isTestEnvironment = test !== undefined;
  if (isDownload) return download(service, name, request.signal);
  const size = request.fields.reduce((sum, [, value]) => sum + Buffer.byteLength(value), 0);
  if (size > MAX_FIELD_BYTES || request.uploads.length > MAX_UPLOADS) return plain("", 413);
  const outcome = await service.call(name, request, request.signal);
  return outcome.ok ? json({ ok: true, result: outcome.result }) : failure(outcome.refusal);
}

async function download(
  service: Service,
  path: string,
  signal: AbortSignal,
): Promise<WireResponse> {
  const file = service.downloads.get(path);
  const call = { method: "download", params: { file_path: path }, signal };
  const outcome = await service.core.call(call, () => {
    if (!file) throw new Refusal(404, "Not Found");
  });
  if (!outcome.ok) return failure(outcome.refusal);
  return plain(file?.bytes ?? "", 200, "application/octet-stream");
}

function failure({ code = 400, message: description, details }: Refusal): WireResponse {
  const body = { ok: false, error_code: code, description, parameters: details };
  const waitSeconds = details?.retry_after;
  return json(body, code, waitSeconds === undefined ? {} : { "retry-after": String(waitSeconds) });
}

import { apiVersion, methods, shapes } from "../../../generated/vk/tables.js";
import type { Call } from "../../../runtime/client/call.js";
import type { FormField, HttpRequest, HttpResponse } from "../../../runtime/client/protocol.js";
import { formFields, formRequest, type FormStyle } from "../../../runtime/client/wire/form.js";
import { parseJsonObject } from "../../../runtime/client/wire/json.js";
import { unexpectedResponse } from "../../../runtime/client/wire/status.js";
import { isObject } from "../../../runtime/is-object.js";
import { errorOf, type WireError } from "./errors.js";

const STYLE: FormStyle = { lists: "comma", booleans: ["0", "1"] };

/** Where a bot's requests go, and what each of them carries. */
export interface Endpoint {
  readonly apiRoot: string;
  readonly token: string;
  readonly languageCode: string | undefined;
}

/** A call's parameters as VK reads them, whether it goes alone or inside `execute`. */
export function fieldsOf({ method, params }: Call): FormField[] {
  const shape = methods[method]?.shape;
  return formFields(params, STYLE, shape === undefined ? undefined : shapes()[shape]?.json);
}

export function requestOf(endpoint: Endpoint, method: string, own: FormField[]): HttpRequest {
  const lacks = (name: string): boolean => !own.some((field) => field[0] === name);
  const fields = [...own];
  if (lacks("v")) fields.push(["v", apiVersion]);
  if (endpoint.languageCode !== undefined && lacks("lang")) {
    fields.push(["lang", endpoint.languageCode]);
  }
  // In a header the token stays out of the parameters, which VK echoes in its errors.
  const headers = lacks("access_token") ? { authorization: `Bearer ${endpoint.token}` } : {};
  const url = `${endpoint.apiRoot}/method/${encodeURIComponent(method)}`;
  return formRequest(url, fields, { fileNames: "raw", headers: headers as HttpRequest["headers"] });
}

export interface Envelope {
  readonly response: unknown;
  readonly executeErrors: readonly WireError[];
}

/** Throws the error that a reply holds, or one that describes a reply of any other form. */
export function openEnvelope(method: string, response: HttpResponse): Envelope {
  const body = parseJsonObject(response.text);
  // A gateway's JSON may have an `error` or a `response` too.
  if (isObject(body?.error) && typeof body.error.error_code === "number")
    throw errorOf(method, body.error);
  if (body === undefined || !("response" in body) || response.status >= 300)
    throw unexpectedResponse(method, response);
  const errors = body.execute_errors;
  return {
    response: body.response,
    executeErrors: Array.isArray(errors) ? errors.filter(isObject) : [],
  };
}

import {
  type ApiDocument,
  content,
  type Operation,
  responses,
  type Schema,
} from "../../spec/document.js";
import type { Importer } from "../importer.js";
import { errorName } from "./names.js";
import { inferResults } from "./results.js";
import { SchemaConverter } from "./schemas.js";
import {
  fault,
  type Found,
  isUpstream,
  type RawMethod,
  readUpstream,
  targetOf,
  type Upstream,
} from "./upstream.js";

export const vkImporter: Importer = {
  platform: "vk",
  accepts: ["a checkout of VKCOM/vk-api-schema (a folder with errors.json and */methods.json)"],
  read: ({ name, text }) =>
    text === undefined && isUpstream(name) ? { document: readCheckout(name) } : undefined,
};

function readCheckout(path: string): ApiDocument {
  const upstream = readUpstream(path);
  const converter = new SchemaConverter(upstream);
  const paths = [...upstream.methods.values()].map(
    (method) => [`/${method.entry}`, { post: operationOf(method, converter, upstream) }] as const,
  );
  const errorCodes = [...upstream.errorCodes].map(([name, code]) => [errorName(name), code]);
  return {
    openapi: "3.1.0",
    info: { title: "VK API", version: upstream.version },
    paths: Object.fromEntries(paths),
    components: { schemas: converter.components },
    "x-error-codes": Object.fromEntries(errorCodes),
  };
}

function operationOf(
  found: Found<RawMethod>,
  converter: SchemaConverter,
  upstream: Upstream,
): Operation {
  const { name, parameters = [], access_token_type: tokens = [] } = found.value;
  const properties: Record<string, Schema> = Object.fromEntries(
    parameters.map((parameter) => [
      parameter.name,
      converter.parameter(parameter, { file: found.file, entry: `${name}.${parameter.name}` }),
    ]),
  );
  const required = parameters.filter((each) => each.required === true).map((each) => each.name);
  const body: Schema = { type: "object", properties, ...(required.length > 0 && { required }) };

  const byKey = Object.entries(found.value.responses).map(
    ([key, reference]) => [key, converter.result(reference, found)] as const,
  );
  const { otherwise, cases } = inferResults(new Map(byKey), properties);
  const errors = errorsOf(found, upstream);
  return {
    operationId: name,
    tags: [found.section],
    externalDocs: { url: `https://dev.vk.com/method/${name}` },
    ...(parameters.length > 0 && {
      requestBody: content(body, "application/x-www-form-urlencoded"),
    }),
    responses: responses(otherwise),
    ...(cases.length > 0 && { "x-results": cases }),
    ...(errors.length > 0 && { "x-errors": errors }),
    ...(tokens.length > 0 && { "x-facts": { Tokens: tokens.map(tokenName) } }),
  };
}

/** The schema's `group` is what VK's manual, and the `tokenType` option, call a community. */
function tokenName(type: string): string {
  return type === "group" ? "community" : type;
}

function errorsOf(found: Found<RawMethod>, { errorCodes }: Upstream): string[] {
  const names = (found.value.errors ?? []).map((error) => {
    const name = targetOf(String(error?.$ref));
    if (errorCodes.has(name)) return errorName(name);
    throw fault(found, `lists the error ${JSON.stringify(error?.$ref)}, which is not defined`);
  });
  return [...new Set(names)];
}

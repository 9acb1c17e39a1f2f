import { clientOf } from "./bot.js";
import type { Method, Params } from "./method.js";
import { jsonOrFile } from "./wire/json.js";

/**
 * A method's final parameters as plain JSON, for a reply in a webhook's response body.
 * `undefined` when it must be a real call: it has uploads, or would slip past middleware,
 * validation or earlier sends to its chat that are still queued.
 */
export function inlineParams(bot: object, method: Method): Params | undefined {
  const client = clientOf(bot);
  if (client.inspectsCalls) return undefined;
  const call = client.prepare({
    method: method.method,
    params: method.params as Params,
    options: {},
  });
  if (client.isChatBusy(call)) return undefined;
  const json = jsonOrFile(call.params);
  return typeof json === "string" ? (JSON.parse(json) as Params) : undefined;
}

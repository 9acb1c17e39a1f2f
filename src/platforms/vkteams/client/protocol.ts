import { methods, nameRules, shapes } from "../../../generated/vkteams/tables.js";
import type { Call } from "../../../runtime/client/call.js";
import { withNameRules } from "../../../runtime/client/name-rules.js";
import { resolveApiRoot } from "../../../runtime/client/options.js";
import type { FormField, HttpResponse, Protocol } from "../../../runtime/client/protocol.js";
import { formFields, formRequest, type FormStyle } from "../../../runtime/client/wire/form.js";
import { parseJsonObject, quoteLongIntegers } from "../../../runtime/client/wire/json.js";
import { retryAfterMsOf, unexpectedResponse } from "../../../runtime/client/wire/status.js";
import { toWireText } from "../content/text/wire.js";
import { errorOf, isKnownFailure } from "./errors.js";
import { limits } from "./limits.js";
import { prepare } from "./prepare.js";
import { botIdOf } from "./token.js";

const CLOUD_ROOT = "https://myteam.mail.ru/bot/v1";
const STYLE: FormStyle = { lists: "repeat", booleans: ["false", "true"] };

export function vkTeamsProtocol(
  token: string,
  options: { apiRoot?: string | undefined },
): Protocol {
  const apiRoot = resolveApiRoot(options.apiRoot, CLOUD_ROOT);
  const botId = botIdOf(token);
  const secret = botId === undefined ? token : token.slice(0, -botId.length - 1);
  return {
    platform: "vkteams",
    botId,
    apiRoot,
    secrets: secret.length >= 8 ? [token, secret] : [token],
    methods: withNameRules(methods, nameRules),
    shapes: shapes(),
    nameRules,
    limits,
    prepare,
    decode,
    formatText(value) {
      const { text, format } = toWireText(value);
      return { text, entities: format };
    },
    pollMs: ({ method, params }) =>
      method === "getEvents" ? (Number(params.pollTime) || 0) * 1000 : undefined,
    encode({ method, params }) {
      const facts = Object.hasOwn(methods, method) ? methods[method] : undefined;
      const json = facts?.shape === undefined ? undefined : shapes()[facts.shape]?.json;
      // The token goes in the body, which proxies do not log.
      const fields: FormField[] = [["token", token], ...formFields(params, STYLE, json)];
      // A list with no items gives no key at all, and one empty value is what ends an action.
      if (Array.isArray(params.actions) && params.actions.length === 0)
        fields.push(["actions", ""]);
      // A server that streams the file has then read all other fields.
      fields.sort(([, a], [, b]) => Number(typeof a !== "string") - Number(typeof b !== "string"));
      return formRequest(`${apiRoot}/${facts?.path ?? method}`, fields, {
        fileNames: "raw",
      });
    },
    blamesChat: ({ description }) => /^permission denied/i.test(description),
    findBotId: async (ask) => ((await ask("getMe")) as { userId?: string }).userId?.toString(),
    loadSchemas: () => import("#schemas/vkteams"),
  };
}

function decode(response: HttpResponse, { method }: Call): unknown {
  const { status } = response;
  const reply = parseJsonObject(quoteLongIntegers(response.text));
  const isSuccess = status >= 200 && status < 300;
  if (reply?.ok === false) {
    const description = typeof reply.description === "string" ? reply.description : "(no reason)";
    // The service fails under HTTP 200, so other words under a 4xx are a gateway's.
    if (isSuccess || status >= 500 || isKnownFailure(description)) {
      throw errorOf(method, description.slice(0, 500), status, retryAfterMsOf(response));
    }
  }
  if (reply === undefined || !isSuccess) throw unexpectedResponse(method, response);
  // Some replies have no `ok`. A send's must then show by its id that it is the API's.
  const isUnconfirmed = methods[method]?.send && reply.ok === undefined && !("msgId" in reply);
  if (isUnconfirmed) throw unexpectedResponse(method, response);
  return reply;
}

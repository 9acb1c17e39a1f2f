import { methods, nameRules, shapes } from "../../../generated/vk/tables.js";
import type { Call } from "../../../runtime/client/call.js";
import type { Params } from "../../../runtime/client/method.js";
import { withNameRules } from "../../../runtime/client/name-rules.js";
import { resolveApiRoot } from "../../../runtime/client/options.js";
import type { Protocol } from "../../../runtime/client/protocol.js";
import { Buttons, copyButtons } from "../../../runtime/keyboard/buttons.js";
import { untilAborted } from "../../../runtime/until-aborted.js";
import { InlineKeyboard } from "../content/keyboard/keyboard.js";
import { toWireText } from "../content/text.js";
import { executeBatching } from "./batching.js";
import { chatOf } from "./chat.js";
import { blamesChat, CaptchaError } from "./errors.js";
import type { BotOptions } from "./options.js";
import { fieldsOf, openEnvelope, requestOf } from "./wire.js";

const PUBLIC_ROOT = "https://api.vk.ru";
const REQUESTS_PER_SECOND = { community: 20, user: 3, service: 3 };
const SEND = "messages.send";

export function vkProtocol(token: string, options: BotOptions): Protocol {
  const { tokenType = "community", groupId, languageCode, batch = true, onCaptcha } = options;
  checkSettings(tokenType, groupId);
  const endpoint = { apiRoot: resolveApiRoot(options.apiRoot, PUBLIC_ROOT), token, languageCode };
  return {
    platform: "vk",
    botId: groupId?.toString(),
    apiRoot: endpoint.apiRoot,
    secrets: [token],
    methods: withNameRules(methods, nameRules),
    shapes: shapes(),
    nameRules,
    limits: {
      rates: { overall: { count: REQUESTS_PER_SECOND[tokenType], perMs: 1000 } },
      counts: "requests",
      floodScope: "bot",
      chatOf,
    },
    // A service token may not call `execute`.
    batching: batch && tokenType !== "service" ? executeBatching(endpoint) : undefined,
    formatText: toWireText,
    prepare,
    isSafe: ({ method, params }) => method === SEND && Boolean(Number(params.random_id)),
    encode: (call) => requestOf(endpoint, call.method, fieldsOf(call)),
    decode: (response, { method }) => openEnvelope(method, response).response,
    async recover(error, { params, options: { signal } }) {
      if (!(error instanceof CaptchaError)) return undefined;
      const solving = Promise.resolve(onCaptcha?.(error));
      const answer = await (signal ? untilAborted(solving, signal) : solving);
      if (answer === undefined) return undefined;
      return error.redirectUri === undefined
        ? { ...params, captcha_sid: error.captchaSid, captcha_key: answer }
        : { ...params, success_token: answer };
    },
    blamesChat,
    findBotId: (ask) => findOwner(tokenType, ask),
    loadSchemas: () => import("#schemas/vk"),
  };
}

function checkSettings(tokenType: string, groupId: number | undefined): void {
  if (!Object.hasOwn(REQUESTS_PER_SECOND, tokenType)) {
    throw new TypeError(`tokenType must be "community", "user" or "service", not "${tokenType}".`);
  }
  if (groupId !== undefined && !(Number.isSafeInteger(groupId) && groupId > 0)) {
    throw new RangeError(`groupId must be the community's id without a minus, not ${groupId}.`);
  }
}

/** Asked with no ids, these methods name the token's owner. */
async function findOwner(
  tokenType: string,
  ask: (method: string) => Promise<unknown>,
): Promise<string | undefined> {
  type Owners = readonly { readonly id: number }[];
  if (tokenType === "community") {
    return ((await ask("groups.getById")) as { groups?: Owners }).groups?.[0]?.id.toString();
  }
  const user = tokenType === "user" ? ((await ask("users.get")) as Owners)[0] : undefined;
  return user && `user${user.id}`;
}

/** Fixes what must stay the same through a call's attempts: its `random_id` and its buttons. */
function prepare({ method, params }: Call): Params {
  if (method !== SEND && method !== "messages.edit") return params;
  const prepared = { ...params };
  for (const name of ["keyboard", "template"]) {
    if (params[name] != null) prepared[name] = asPlainData(params[name]);
  }
  if (method === SEND) prepared.random_id ??= randomId();
  return prepared;
}

function asPlainData(given: unknown): unknown {
  const value = given instanceof Buttons ? copyButtons(given, new InlineKeyboard()) : given;
  return (value as { toJSON?(): unknown }).toJSON?.() ?? value;
}

/** A positive int32. Two that meet in one dialog would lose a message, so no weak generator. */
function randomId(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0]! >>> 1 || 1;
}

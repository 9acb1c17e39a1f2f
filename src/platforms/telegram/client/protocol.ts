import { methods, nameRules, shapes } from "../../../generated/telegram/tables.js";
import { withNameRules } from "../../../runtime/client/name-rules.js";
import type { Limits, Protocol } from "../../../runtime/client/protocol.js";
import { toWireText } from "../content/text/wire.js";
import { blamesChat, decodeReply } from "./decode.js";
import { encodeCall, namesLocalFile } from "./encode.js";

export const publicApiRoot = "https://api.telegram.org";

/** Where one bot's requests go. */
export interface Endpoint {
  readonly token: string;
  readonly apiRoot: string;
  /** `bot<token>`, with `/test` after it in the test environment. */
  readonly botPath: string;
}

/** The server holds a poll no longer than this, whatever it is asked. */
const longestPollSeconds = 50;

/**
 * A local server answers only once it has moved the whole file, of up to 2,000 MB, to or from
 * Telegram. It closes the connection itself after this long.
 */
const localTransferMs = 500_000;

const limits: Limits = {
  rates: {
    overall: { count: 30, perMs: 1000 },
    // One a second on average. Telegram lets a short burst pass.
    perChat: { count: 3, perMs: 3000 },
    perGroup: { count: 20, perMs: 60_000 },
    paid: { count: 1000, perMs: 1000 },
  },
  counts: "sends",
  floodScope: "chat",
  chatOf: ({ params }) => (params.chat_id ?? params.user_id) as string | number | undefined,
  isGroup: (chat) => chat.startsWith("-") || chat.startsWith("@"),
  isPaid: ({ params }) => params.allow_paid_broadcast === true,
};

export function telegramProtocol({ token, apiRoot, botPath }: Endpoint): Protocol {
  const [botId, secret = token] = token.split(":");
  return {
    platform: "telegram",
    botId,
    apiRoot,
    // A made-up secret as short as a word would be cut out of ordinary text.
    secrets: secret.length >= 12 ? [token, secret] : [token],
    methods: withNameRules(methods, nameRules),
    shapes: shapes(),
    nameRules,
    limits,
    parseModeKey: "parse_mode",
    formatText: toWireText,
    pollMs: ({ method, params }) =>
      method === "getUpdates"
        ? Math.min(Math.max(Number(params.timeout) || 0, 0), longestPollSeconds) * 1000
        : undefined,
    encode({ method, params }) {
      const request = encodeCall(`${apiRoot}/${botPath}/${method}`, params);
      const isSlow = apiRoot !== publicApiRoot && (method === "getFile" || namesLocalFile(params));
      return isSlow ? { ...request, workMs: localTransferMs } : request;
    },
    decode: (response, call) => decodeReply(response, call, methods[call.method]),
    blamesChat,
    loadSchemas: () => import("#schemas/telegram"),
  };
}

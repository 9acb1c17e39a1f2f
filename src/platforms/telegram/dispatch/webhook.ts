import { clientOf } from "../../../runtime/client/bot.js";
import type { WebhookRules } from "../../../runtime/routing/platform.js";
import type { InputFile } from "../../../runtime/client/input-file.js";
import { wireNames } from "./facts.js";

export interface TelegramWebhookOptions {
  /** For `register`: how many requests Telegram may have open at once, 1 to 100. Default 40. */
  readonly maxConnections?: number | undefined;
  /** For `register`: the public part of a self-signed certificate. */
  readonly certificate?: InputFile | undefined;
  /**
   * Whether a method that a handler returns may travel in the response. That saves a request, but
   * skips the rate limiter, and Telegram never reports how it went. Default true.
   */
  readonly replyInResponse?: boolean | undefined;
}

/** Telegram ignores these in a response. */
const notInResponse = /^(get|(setWebhook|deleteWebhook|close|logOut)$)/i;

/** @internal */
export const webhookRules: WebhookRules = {
  secret: { header: "x-telegram-bot-api-secret-token" },
  // Well before Telegram's own 60 s, and the 30 s of many gateways.
  answerWithinMs: 25_000,
  // On a quiet bot Telegram keeps one connection, so a held answer holds up every chat.
  earlyAnswerMs: 800,
  okBody: "",
  networks: ["149.154.160.0/20", "91.108.4.0/22"],

  checkSecret(secret) {
    if (!/^[\w-]{1,256}$/.test(secret)) {
      throw new TypeError("Telegram takes a secretToken of 1 to 256 of A-Z, a-z, 0-9, _ and -.");
    }
  },

  isUpdate: (body) => Number.isInteger(body["update_id"]),

  inlineReply(bot, call, options) {
    const { replyInResponse = true } = options as TelegramWebhookOptions;
    if (!replyInResponse || notInResponse.test(call.method)) return undefined;
    const params = clientOf(bot).inlineParams(call);
    return params && JSON.stringify({ ...params, method: call.method });
  },

  async register(bot, { url, secretToken, kinds, dropPending, options }) {
    const { maxConnections, certificate } = options as TelegramWebhookOptions;
    await bot.request("setWebhook", {
      url,
      certificate,
      secret_token: secretToken,
      allowed_updates: wireNames(kinds),
      max_connections: maxConnections,
      drop_pending_updates: dropPending || undefined,
    });
  },
};

import {
  BadRequestError,
  type ApiError,
  type ApiErrorDetails,
} from "../../../runtime/client/errors.js";
import { errorForStatus } from "../../../runtime/client/wire/status.js";

/**
 * The text's markup or `format` is malformed. Nothing was sent, so plain text can be.
 *
 * @example
 * await bot.sendText({ chatId, text, parseMode: "HTML" }).catch((error) => {
 *   if (!(error instanceof FormatError)) throw error;
 *   return bot.sendText({ chatId, text });
 * });
 */
export class FormatError extends BadRequestError {
  override name = "FormatError";
}

// The service gives no codes, so each known description gets the HTTP status of the same meaning.
const KNOWN: readonly (readonly [pattern: RegExp, code: number, hint?: string])[] = [
  [/^rate ?limit/i, 429],
  [
    /^invalid token|^missing required parameter 'token'/i,
    401,
    "Check the token, and that apiRoot names the server that issued it.",
  ],
  [/^permission denied/i, 403],
  [/^method not allowed/i, 403, "The server's administrator must enable this method for the bot."],
  [/^unknown method/i, 404, "This server's version does not have it."],
  [/^server error/i, 500],
  [/^request timed out/i, 504],
];

/** Whether these are the service's own words. */
export function isKnownFailure(description: string): boolean {
  return KNOWN.some(([pattern]) => pattern.test(description));
}

/** The error for a reply with `ok: false`, which comes under HTTP 200. */
export function errorOf(
  method: string,
  description: string,
  status: number,
  retryAfterMs: number | undefined,
): ApiError {
  const [, known, hint] = KNOWN.find(([pattern]) => pattern.test(description)) ?? [];
  // A gateway's 5xx says nothing of whether the call ran, whatever its body claims.
  const code = status >= 500 ? status : (known ?? (status >= 300 ? status : 400));
  const details: ApiErrorDetails = { method, code, description, hint };
  if (code !== 400 || !/^format error/i.test(description)) {
    return errorForStatus(details, retryAfterMs);
  }
  return new FormatError({
    ...details,
    hint: "Build the text with fmt, safeHtml or safeMarkdown.",
  });
}

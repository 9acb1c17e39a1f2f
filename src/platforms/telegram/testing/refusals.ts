import type { ParamProblem } from "../../../testing/params.js";
import { Refusal } from "../../../testing/wire.js";

export function badRequest(problem: string): Refusal {
  return new Refusal(400, `Bad Request: ${problem}`);
}

export function forbidden(problem: string): Refusal {
  return new Refusal(403, `Forbidden: ${problem}`);
}

export function conflict(problem: string): Refusal {
  return new Refusal(409, `Conflict: ${problem}`);
}

export function tooManyRequests(retryAfterMs: number): Refusal {
  const seconds = Math.ceil(retryAfterMs / 1000);
  return new Refusal(429, `Too Many Requests: retry after ${seconds}`, { retry_after: seconds });
}

const MISSING = new Map([
  ["chat_id", "chat_id is empty"],
  ["text", "message text is empty"],
  ["message_id", "message identifier is not specified"],
  ["file_id", "file_id not specified"],
  ["photo", "there is no photo in the request"],
  ["document", "there is no document in the request"],
]);

/** The server's own words for a value that is out of bounds, by method and path. */
const OUT_OF_BOUNDS: readonly (readonly [place: RegExp, words: string, only?: RegExp])[] = [
  [/\.callback_data$/, "BUTTON_DATA_INVALID"],
  [/parse_mode$/, "unsupported parse_mode"],
  [/^answerCallbackQuery text$/, "MESSAGE_TOO_LONG"],
  [/^sendMediaGroup media$/, "too many messages to send as an album", /^Too big/],
  [/^sendChatAction action$/, "wrong parameter action in request"],
  [/^setWebhook secret_token$/, "secret token is too long"],
  [/^setMyCommands commands$/, "BOT_COMMANDS_TOO_MUCH", /^Too big/],
  [/^setMyCommands .*\.command$/, "BOT_COMMAND_INVALID"],
];

export function invalidParameter(method: string, problem: ParamProblem): Refusal {
  const { path, missing, message } = problem;
  const name = path.map(String).join(".");
  if (name === "") return badRequest(`${method}: ${message}`);
  if (missing) return badRequest(MISSING.get(name) ?? `parameter "${name}" is required`);
  const own = OUT_OF_BOUNDS.find(
    ([place, , only]) => place.test(`${method} ${name}`) && (only?.test(message) ?? true),
  )?.[1];
  const isWrongType = message.startsWith("Invalid input: expected");
  return badRequest((!isWrongType && own) || `can't parse "${name}": ${message}`);
}

import type { ParamProblem } from "../../../testing/params.js";
import { Refusal } from "../../../testing/wire.js";

const TEXTS = {
  1: "Unknown error occurred",
  3: "Unknown method passed",
  5: "User authorization failed",
  6: "Too many requests per second",
  8: "Invalid request",
  10: "Internal server error",
  12: "Unable to compile code",
  13: "Runtime error occurred during code invocation",
  15: "Access denied",
  100: "One of the parameters specified was missing or invalid",
  104: "Not found",
  121: "Invalid hash",
  901: "Can't send messages for users without permission",
  909: "Can't edit this message, because it's too old",
  911: "Keyboard format is invalid",
  914: "Message is too long",
  917: "You don't have access to this chat",
  920: "Can't edit this kind of message",
  924: "Can't delete this message for everybody",
  925: "You are not admin of this chat",
  935: "User not found in chat",
  2000: "Servers number limit is reached",
};

/** VK's error of this code. The reason follows its standing text, as in VK's own. */
export function refusal(code: keyof typeof TEXTS, reason?: string): Refusal {
  return new Refusal(code, reason === undefined ? TEXTS[code] : `${TEXTS[code]}: ${reason}`);
}

export function invalid({ path, missing, message }: ParamProblem): Refusal {
  const place = path.map(String).join(".");
  const reason = missing ? `${place} is undefined` : `${place} is invalid (${message})`;
  if (path[0] === "keyboard") return refusal(911, reason);
  return place === "message" && !missing ? refusal(914) : refusal(100, reason);
}

/** As it stands in `error`, or in `execute_errors`. */
export function wireErrorOf({ code = 1, message, details }: Refusal): object {
  return { error_code: code, error_msg: message, ...details };
}

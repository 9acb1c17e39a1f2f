import type { Call } from "../../../runtime/client/call.js";
import {
  type ApiError,
  type ApiErrorDetails,
  ChatMigratedError,
  ForbiddenError,
  TooLargeError,
} from "../../../runtime/client/errors.js";
import type { HttpResponse } from "../../../runtime/client/protocol.js";
import type { MethodFacts } from "../../../runtime/client/tables.js";
import { parseJsonObject } from "../../../runtime/client/wire/json.js";
import {
  errorForStatus,
  retryAfterMsOf,
  unexpectedResponse,
} from "../../../runtime/client/wire/status.js";

interface Failure {
  readonly error_code: number;
  readonly description: string;
  readonly parameters?: { readonly retry_after?: unknown; readonly migrate_to_chat_id?: unknown };
}

const hints: Readonly<Record<number, string>> = {
  401: "The token is wrong or was revoked; @BotFather shows the current one.",
  404: "Check the method's name and apiRoot.",
};

/** The only two texts by which Telegram says that it had begun to send several messages. */
const failedMidway = /failed to send message #(\d+)|group send failed/i;
/** The reasons, quoted in such a 400, for which a single send gets a 403. */
const unreachableChat =
  /error message "(USER_IS_BLOCKED|INPUT_USER_DEACTIVATED|CHAT_WRITE_FORBIDDEN|Forbidden: .*)"/;

/** The server gives a reason with each of its own 403s. A bare one is from a proxy before it. */
export function blamesChat({ description }: ApiError): boolean {
  return description.startsWith("Forbidden: ") || unreachableChat.test(description);
}

export function decodeReply(
  response: HttpResponse,
  call: Call,
  facts: MethodFacts | undefined,
): unknown {
  const reply = parseJsonObject(response.text);
  if (reply?.ok === true && response.status < 300) return reply.result;
  if (!isFailure(reply)) throw unexpectedResponse(call.method, response);
  throw errorOf(reply, response, call, facts);
}

/** A gateway's JSON may have `ok: false` too, so all three fields must be there. */
function isFailure(
  reply: Partial<Record<"ok" | keyof Failure, unknown>> | undefined,
): reply is Failure {
  const { ok, error_code: code, description } = reply ?? {};
  return ok === false && typeof code === "number" && typeof description === "string";
}

function errorOf(
  failure: Failure,
  response: HttpResponse,
  call: Call,
  facts: MethodFacts | undefined,
): ApiError {
  const { error_code: code, description } = failure;
  const details = { method: call.method, code, description, hint: hints[code] };
  const { retry_after: seconds, migrate_to_chat_id: newChatId } = failure.parameters ?? {};
  if (typeof newChatId === "number") {
    return new ChatMigratedError({ method: call.method, code, description, newChatId });
  }
  if (description.endsWith("file is too big")) return new TooLargeError(details);
  if (code === 400 && unreachableChat.test(description)) {
    const wasFirst = failedMidway.exec(description)?.[1] === "1";
    return new ForbiddenError({ ...details, outcome: wasFirst ? "refused" : "unknown" });
  }
  const retryAfterMs = typeof seconds === "number" ? seconds * 1000 : retryAfterMsOf(response);
  const doubt = facts?.partial && mayHaveSentSome(call, details) && { outcome: "unknown" as const };
  return errorForStatus({ ...details, ...doubt }, retryAfterMs);
}

/**
 * A call that sends several messages fails if any one does, even after others went out.
 * An album alone is sent in one step, so a flood wait holds back all of it.
 */
function mayHaveSentSome({ params }: Call, { code, description }: ApiErrorDetails): boolean {
  const ids = params.message_ids;
  if (Array.isArray(ids) && ids.length <= 1) return false;
  return failedMidway.test(description) || (code === 429 && ids !== undefined);
}

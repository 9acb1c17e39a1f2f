import { BotError } from "../errors.js";

export interface ApiErrorDetails {
  readonly method: string;
  readonly code: number;
  readonly description: string;
  /** `"unknown"` if the call may have had an effect all the same. */
  readonly outcome?: "refused" | "unknown";
  /** Whether the same call may succeed a little later. */
  readonly transient?: boolean;
  /** What to do about it: added to the message. */
  readonly hint?: string;
}

/**
 * The platform answered a call with a failure.
 *
 * @example
 * try {
 *   await bot.sendMessage({ chat_id, text: "hi" });
 * } catch (error) {
 *   if (!(error instanceof ForbiddenError)) throw error;
 *   await unsubscribe(chat_id);
 * }
 */
export class ApiError extends BotError {
  override name = "ApiError";
  readonly method: string;
  /** The platform's error code, or the HTTP status where it has none. */
  readonly code: number;
  /** The platform's own words. */
  readonly description: string;
  /** `"refused"`: the call did nothing. `"unknown"`: it may have been carried out. */
  readonly outcome: "refused" | "unknown";
  /** Whether the same call may succeed a little later. */
  readonly transient: boolean;

  constructor(details: ApiErrorDetails) {
    const { method, code, description, hint } = details;
    super(`${method} failed with ${code}: ${description}${hint ? `. ${hint}` : ""}`);
    this.method = method;
    this.code = code;
    this.description = description;
    this.outcome = details.outcome ?? "refused";
    this.transient = details.transient ?? false;
  }
}

/** The platform does not accept the call's parameters. */
export class BadRequestError extends ApiError {
  override name = "BadRequestError";
}

/** The token is wrong or was revoked. */
export class UnauthorizedError extends ApiError {
  override name = "UnauthorizedError";
}

/** The bot may not do this: it was blocked or removed, or it lacks a right. */
export class ForbiddenError extends ApiError {
  override name = "ForbiddenError";
}

/** The server has no such method or file. */
export class NotFoundError extends ApiError {
  override name = "NotFoundError";
}

/** Another poller or a webhook is receiving this bot's updates. */
export class ConflictError extends ApiError {
  override name = "ConflictError";
}

/** The request or file is over the platform's size limit. */
export class TooLargeError extends ApiError {
  override name = "TooLargeError";
}

/** The chat has a new id. Store `newChatId` and send there. */
export class ChatMigratedError extends BadRequestError {
  override name = "ChatMigratedError";
  readonly newChatId: number;

  constructor(details: ApiErrorDetails & { readonly newChatId: number }) {
    super({ hint: `Its new id is ${details.newChatId}.`, ...details });
    this.newChatId = details.newChatId;
  }
}

/** The platform asks the bot to slow down. */
export class RateLimitError extends ApiError {
  override name = "RateLimitError";
  /** How long the platform wants the bot to wait. */
  readonly retryAfterMs: number;

  constructor(details: ApiErrorDetails & { readonly retryAfterMs: number }) {
    super({ transient: true, ...details });
    this.retryAfterMs = details.retryAfterMs;
  }
}

/** The platform, or a gateway before it, failed. The call may have been carried out. */
export class ServerError extends ApiError {
  override name = "ServerError";

  constructor(details: ApiErrorDetails) {
    super({ outcome: "unknown", transient: true, ...details });
  }
}

/**
 * A refusal that is not the API's, such as a firewall's 403 page. Whatever its status, it says
 * nothing of a chat or a token. Users see it as a plain `ApiError`.
 */
export class GatewayError extends ApiError {}

export interface NetworkErrorDetails {
  readonly method: string;
  readonly outcome: "not-sent" | "unknown";
  readonly transient?: boolean;
  readonly cause?: unknown;
}

/** No complete answer arrived. `outcome` tells whether the call can have had an effect. */
export class NetworkError extends BotError {
  override name = "NetworkError";
  readonly method: string;
  /** `"not-sent"`: the server never got the call. `"unknown"`: it may have been carried out. */
  readonly outcome: "not-sent" | "unknown";
  /** Whether the same call may succeed a little later. False for a bad certificate, say. */
  readonly transient: boolean;

  constructor(message: string, details: NetworkErrorDetails) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.method = details.method;
    this.outcome = details.outcome;
    this.transient = details.transient ?? true;
  }
}

/** The deadline passed before the whole answer had arrived. */
export class TimeoutError extends NetworkError {
  override name = "TimeoutError";
}

/** Too many calls are waiting for the rate limiter. This one was not sent. */
export class QueueFullError extends BotError {
  override name = "QueueFullError";
}

/** With `validate: true`: a parameter breaks a rule of the API. The call was not sent. */
export class ValidationError extends BotError {
  override name = "ValidationError";
  readonly method: string;
  /** Each fault, with the path to its field, such as `media[0].caption`. */
  readonly issues: readonly { readonly field: string; readonly rule: string }[];

  constructor(method: string, issues: ValidationError["issues"]) {
    const faults = issues.map(({ field, rule }) => `${field}: ${rule}`).join("; ");
    super(`${method} was not sent. ${faults}`);
    this.method = method;
    this.issues = issues;
  }
}

/** A file could not be read for an upload, or kept after a download. Never retried. */
export class FileError extends BotError {
  override name = "FileError";
  /** The system's code, such as `ENOENT`, where there is one. */
  readonly code: string | undefined;

  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    const code = (options?.cause as { code?: unknown } | null | undefined)?.code;
    this.code = typeof code === "string" ? code : undefined;
  }
}

/** A mistake in the bot's settings that shows only when a connection is made. Never retried. */
export class SetupError extends BotError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

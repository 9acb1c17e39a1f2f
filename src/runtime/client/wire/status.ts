import {
  ApiError,
  type ApiErrorDetails,
  BadRequestError,
  ConflictError,
  ForbiddenError,
  GatewayError,
  NotFoundError,
  RateLimitError,
  ServerError,
  TooLargeError,
  UnauthorizedError,
} from "../errors.js";
import type { HttpResponse } from "../protocol.js";

const excerptLength = 160;

/** The error class that an HTTP status stands for when the API itself gives it. */
export function errorForStatus(details: ApiErrorDetails, retryAfterMs = 1000): ApiError {
  switch (details.code) {
    case 400:
      return new BadRequestError(details);
    case 401:
      return new UnauthorizedError(details);
    case 403:
      return new ForbiddenError(details);
    case 404:
      return new NotFoundError(details);
    case 409:
      return new ConflictError(details);
    case 413:
      return new TooLargeError(details);
    case 429:
      return new RateLimitError({ ...details, retryAfterMs });
    default:
      return details.code >= 300 && details.code < 500
        ? new ApiError(details)
        : new ServerError(details);
  }
}

/** The wait that a `Retry-After` header asks for. */
export function retryAfterMsOf({ headers }: HttpResponse): number | undefined {
  const value = headers["retry-after"];
  if (typeof value !== "string") return undefined;
  const waitMs = /^\d+(\.\d+)?$/.test(value)
    ? Number(value) * 1000
    : Date.parse(value) - Date.now();
  return Number.isNaN(waitMs) ? undefined : Math.max(0, waitMs);
}

/**
 * The error for a reply that is not in the platform's format, such as a gateway's HTML page.
 * Pass `"other"` for a host that `apiRoot` does not name.
 */
export function unexpectedResponse(
  method: string,
  response: HttpResponse,
  host: "api" | "other" = "api",
): ApiError {
  const words = response.text
    .slice(0, 4096)
    .replace(/<[^<>]*>/g, " ")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  const excerpt = words.length > excerptLength ? `${words.slice(0, excerptLength)}…` : words;
  const from = `The reply came from ${new URL(response.url).host}`;
  const details = {
    method,
    code: response.status,
    description: excerpt || "(an empty reply)",
    hint:
      host === "api" ? `${from} but not from the API; if this lasts, check apiRoot.` : `${from}.`,
  };
  // These mean the same from any server. The rest would blame a chat, a token or a parameter.
  const { status } = response;
  const isUniversal = status === 413 || status === 429 || (status === 404 && host === "other");
  if (status >= 300 && status < 500 && !isUniversal) return new GatewayError(details);
  return errorForStatus(details, retryAfterMsOf(response));
}

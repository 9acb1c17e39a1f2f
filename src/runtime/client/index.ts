export { BotError } from "../errors.js";
export type { BaseBot } from "./bot.js";
export type { Call, CallOptions, Progress, RequestMiddleware, RetryOptions } from "./call.js";
export {
  ApiError,
  BadRequestError,
  ChatMigratedError,
  ConflictError,
  FileError,
  ForbiddenError,
  NetworkError,
  NotFoundError,
  QueueFullError,
  RateLimitError,
  ServerError,
  TimeoutError,
  TooLargeError,
  UnauthorizedError,
  ValidationError,
} from "./errors.js";
export { InputFile } from "./input-file.js";
export type { RateLimiter, RateLimitOptions } from "./limits/rate-limiter.js";
export type { Method } from "./method.js";
export type { Session, SessionRequest, SessionResponse } from "./session.js";
export type { DownloadOptions } from "./files/download.js";

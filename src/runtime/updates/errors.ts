import { BotError } from "../errors.js";

/** Polling cannot go on until somebody acts, as when the bot has a webhook. */
export class PollingError extends BotError {
  override readonly name: string = "PollingError";
}

/** A handler ran past `handlerTimeoutMs`, or past the deadline of a stop. */
export class HandlerTimeoutError extends BotError {
  override readonly name: string = "HandlerTimeoutError";
}

import type { SendMessageParams } from "../../../../generated/telegram/methods/index.js";
import type { Message } from "../../../../generated/telegram/models/index.js";
import { clientOf } from "../../../../runtime/client/bot.js";
import { BotError } from "../../../../runtime/errors.js";
import { Formatted } from "../../../../runtime/text/formatted.js";
import {
  fitsOnePart,
  splitLimits,
  splitText,
  type SplitOptions,
} from "../../../../runtime/text/split.js";
import type { Bot } from "../../client/bot.js";
import { formattedOf, type TextSource } from "./incoming.js";

/** A long text was sent in part. Sending it again would repeat what has arrived. */
export class PartialSendError extends BotError {
  override name = "PartialSendError";
  /** The messages that were sent, in order. */
  readonly sent: readonly Message[];
  /** The part that failed and those after it. `cause` tells whether the first may have arrived. */
  readonly unsent: readonly Formatted[];

  constructor(sent: readonly Message[], unsent: readonly Formatted[], cause: unknown) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(`Part ${sent.length + 1} of ${sent.length + unsent.length} failed: ${reason}`, { cause });
    this.sent = sent;
    this.unsent = unsent;
    // A logged error should not carry the conversation with it.
    Object.defineProperties(this, { sent: { enumerable: false }, unsent: { enumerable: false } });
  }
}

/**
 * Makes this bot's `sendMessage`, and so `ctx.answer` and `ctx.reply`, send a text that is too
 * long as several messages, in order. The call resolves to the last of them.
 * A string with a `parse_mode` is left whole, since markup cannot be cut safely.
 *
 * @example
 * splitLongMessages(bot);
 * await bot.sendMessage({ chat_id, text: fmt`${bold("Log")}\n${pre(log)}` });
 */
export function splitLongMessages(bot: Bot, options: SplitOptions = {}): void {
  const client = clientOf(bot);
  const limits = splitLimits(options);

  bot.use(async (call, next) => {
    if (call.method !== "sendMessage" || fits(call.params, limits)) return next(call);
    // Only the prepared call shows whether the bot's default parse mode applies.
    const prepared: TextSource & { parse_mode?: unknown } = client.prepare(call).params;
    const parts = prepared.parse_mode ? [] : splitText(formattedOf(prepared), limits);
    if (parts.length === 0) return next(call);

    const sent: Message[] = [];
    for (const [index, text] of parts.entries()) {
      const params = { ...call.params, text, entities: undefined };
      if (index > 0) params.reply_parameters = undefined;
      if (index < parts.length - 1) params.reply_markup = params.message_effect_id = undefined;
      try {
        sent.push(await next({ ...call, params }));
      } catch (error) {
        throw index === 0 ? error : new PartialSendError(sent, parts.slice(index), error);
      }
    }
    return sent.at(-1);
  });
}

function fits({ text, entities }: SendMessageParams, limits: Required<SplitOptions>): boolean {
  const given = text instanceof Formatted ? text : formattedOf({ text: String(text), entities });
  return fitsOnePart(given, limits);
}

import type { MessagesSendParams } from "../../../generated/vk/methods/index.js";
import { clientOf } from "../../../runtime/client/bot.js";
import { BotError } from "../../../runtime/errors.js";
import { Formatted, type TextEntity } from "../../../runtime/text/formatted.js";
import { splitLimits, splitText, type SplitOptions } from "../../../runtime/text/split.js";
import type { Bot } from "../client/bot.js";
import { errorOf } from "../client/errors.js";
import { formattedOf } from "./text.js";

/** What `messages.send` gives for each of its `peer_ids`. */
interface PeerResult {
  readonly peer_id: number;
  readonly error?: { readonly code?: number; readonly description?: string } | undefined;
}

/** A long text was sent in part. Sending it again would repeat what has arrived. */
export class PartialSendError extends BotError {
  override name = "PartialSendError";
  /** The result of `messages.send` for each part that was sent, in order. */
  readonly sent: readonly unknown[];
  /** The part that failed and those after it. `cause` tells whether the first may have arrived. */
  readonly unsent: readonly Formatted[];

  constructor(sent: readonly unknown[], unsent: readonly Formatted[], cause: unknown) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(`Part ${sent.length + 1} of ${sent.length + unsent.length} failed: ${reason}`, { cause });
    this.sent = sent;
    this.unsent = unsent;
    // A logged error should not carry the conversation with it.
    Object.defineProperties(this, { sent: { enumerable: false }, unsent: { enumerable: false } });
  }
}

/** A quote leads the text, so it goes with the first part. */
const FIRST_ONLY = ["reply_to", "forward", "forward_messages"];
/** What shows below the text goes with the last. */
const LAST_ONLY = ["keyboard", "template", "attachment", "sticker_id", "lat", "long", "payload"];
const MENTION = /\[(?:id|club|public)\d+\|[^[\]\n]+\]/g;

/**
 * Makes this bot's `messages.send`, and so `ctx.answer` and `ctx.reply`, send a text that is too
 * long as several messages, in order. The call resolves to the result for the last of them.
 *
 * @example
 * splitLongMessages(bot);
 * await bot.messages.send({ peer_id, message: fmt`${bold("Log")}\n${log}` });
 */
export function splitLongMessages(bot: Bot, options: SplitOptions = {}): void {
  const limits = splitLimits(options);

  clientOf(bot).use(async (call, next) => {
    const whole = call.params as MessagesSendParams;
    const parts = call.method === "messages.send" ? partsOf(whole, limits) : [];
    if (parts.length === 0) return next(call);

    const sent: unknown[] = [];
    // A send to `peer_ids` succeeds even for peers that refuse it. Those get no later part.
    const refusals: PeerResult[] = [];
    let peers = whole.peer_ids;
    for (const [index, part] of parts.entries()) {
      const params = { ...paramsOf(whole, part, index, parts.length), peer_ids: peers };
      try {
        const result: unknown = await next({ ...call, params });
        if (Array.isArray(result)) {
          const refused = (result as PeerResult[]).filter(({ error }) => error);
          const accepted = (result as PeerResult[]).filter(({ error }) => !error);
          if (accepted.length === 0 && index === 0) return result;
          if (accepted.length === 0) throw refusalOf(refused[0]);
          if (index < parts.length - 1) refusals.push(...refused);
          if (refused.length > 0) peers = accepted.map(({ peer_id }) => peer_id);
        }
        sent.push(result);
      } catch (error) {
        throw index === 0 ? error : new PartialSendError(sent, parts.slice(index), error);
      }
    }
    const last = sent.at(-1);
    return Array.isArray(last) ? inOrderOf(whole.peer_ids, [...last, ...refusals]) : last;
  });
}

/** None if the text fits, or if its styles are JSON text, which is not ours to read. */
function partsOf(params: MessagesSendParams, limits: Required<SplitOptions>): Formatted[] {
  const { message, format_data } = params;
  if (typeof message !== "string" && !(message instanceof Formatted)) return [];
  if (typeof format_data === "string") return [];
  const given =
    message instanceof Formatted ? message : formattedOf({ text: message, format_data });
  const { text, entities } = given;
  if (text.length <= limits.maxLength && entities.length <= limits.maxEntities) return [];
  // splitText keeps code whole, and VK has no such style, so this only guards mentions from a cut.
  const mentions = [...text.matchAll(MENTION)].map((match): TextEntity => ({
    type: "code",
    offset: match.index,
    length: match[0].length,
  }));
  return splitText(new Formatted(text, [...entities, ...mentions]), limits);
}

function paramsOf(
  whole: MessagesSendParams,
  message: Formatted,
  index: number,
  count: number,
): object {
  const random_id = randomIdOf(whole.random_id, index);
  const params: Record<string, unknown> = { ...whole, message, format_data: undefined, random_id };
  if (index > 0) for (const name of FIRST_ONLY) delete params[name];
  if (index < count - 1) for (const name of LAST_ONLY) delete params[name];
  return params;
}

/**
 * VK drops a message whose `random_id` it has seen. So each part needs an id of its own, and the
 * same one when the text is sent again. 0 turns the check off, and a missing id is made later.
 */
function randomIdOf(given: number | undefined, index: number): number | undefined {
  if (index === 0 || !Number(given)) return given;
  // A long stride, as callers who count their ids up will use the next few themselves.
  const id = BigInt(given!) + BigInt(index) * 0x9e3779b1n;
  return Number(BigInt.asUintN(31, id)) || 1;
}

function refusalOf(result: PeerResult | undefined): Error {
  const { code = 1, description = "The result names no message" } = result?.error ?? {};
  return errorOf("messages.send", { error_code: code, error_msg: description });
}

function inOrderOf(peers: unknown, results: PeerResult[]): PeerResult[] {
  const order = String(peers).split(",").map(Number);
  return results.sort((a, b) => order.indexOf(a.peer_id) - order.indexOf(b.peer_id));
}

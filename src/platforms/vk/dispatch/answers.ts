// The ctx methods that send. They go through `peer_ids`, the only form whose result has the
// number that an edit or a reply needs, and which reports a failure inside a successful result.
import type { MessagesSendParams } from "../../../generated/vk/methods/index.js";
import type { CallOptions } from "../../../runtime/client/call.js";
import type { InputFile } from "../../../runtime/client/input-file.js";
import { type CurrentUpdate, currentUpdate } from "../../../runtime/routing/current-update.js";
import type { SentMessageCalls } from "../../../runtime/routing/platform.js";
import { BotError } from "../../../runtime/errors.js";
import type { Formatted } from "../../../runtime/text/formatted.js";
import { messageOf } from "../anchors.js";
import type { Bot } from "../client/bot.js";
import { errorOf } from "../client/errors.js";
import { randomIdFor } from "./random-id.js";

/** Names a message that the bot sent. `messages.edit` takes the number as `cmid`. */
export interface SentMessage {
  readonly peer_id: number;
  /** Usually 0 in a group chat. */
  readonly message_id: number;
  readonly conversation_message_id: number;
}

/** What `messages.send` gives for each of `peer_ids`. */
type SendResult = SentMessage & { readonly error?: { code?: number; description?: string } };

type Text = string | Formatted;
type SendParams = Omit<
  MessagesSendParams,
  "message" | "peer_ids" | "user_id" | "chat_id" | "domain"
>;
type FileParams = SendParams & { readonly caption?: Text | undefined };

/** Takes a file to upload, or the attachment string of one that VK already has. */
type SendFile = (
  file: InputFile | string,
  params?: FileParams,
  options?: CallOptions,
) => Promise<SentMessage>;

export interface Answers {
  /** Sends a message to the event's conversation; for other events, to its user's dialog. */
  answer(text: Text, params?: SendParams, options?: CallOptions): Promise<SentMessage>;
  /** Sends a message that quotes the event's, where the event has one. */
  reply(text: Text, params?: SendParams, options?: CallOptions): Promise<SentMessage>;
  /** Uploads a picture and sends it. */
  answerPhoto: SendFile;
  /** Uploads a file and sends it. */
  answerDocument: SendFile;
  /** Uploads an Ogg Opus recording and sends it as a voice message. */
  answerVoice: SendFile;
  /** Like `answerPhoto`, and quotes the event's message. */
  replyPhoto: SendFile;
  /** Like `answerDocument`, and quotes the event's message. */
  replyDocument: SendFile;
  /** Like `answerVoice`, and quotes the event's message. */
  replyVoice: SendFile;
}

export function botOf(ctx: unknown): Bot {
  return currentUpdate(ctx).bot as unknown as Bot;
}

function peerOf(ctx: unknown, name: string, params: SendParams | undefined): number {
  const { chatId, kind = "unknown" } = currentUpdate(ctx).facts;
  const peerId = params?.peer_id ?? (chatId as number | undefined);
  if (peerId !== undefined) return peerId;
  throw new BotError(
    `ctx.${name} needs peer_id, which this ${kind} event does not have. Pass it in the parameters.`,
  );
}

export async function send(
  ctx: unknown,
  name: string,
  params: MessagesSendParams,
  options: CallOptions | undefined,
  caller: Pick<CurrentUpdate, "call"> = currentUpdate(ctx),
): Promise<SentMessage> {
  const { peer_id: _peerId, ...rest } = params;
  const peer_ids = [peerOf(ctx, name, params)];
  const random_id = params.random_id ?? randomIdFor(ctx, params);
  const all = { ...rest, peer_ids, random_id };
  const [sent] = (await caller.call("messages.send", all, options)) as SendResult[];
  if (sent !== undefined && sent.error === undefined) return sent;
  const { code = 1, description = "The result names no message" } = sent?.error ?? {};
  throw errorOf("messages.send", { error_code: code, error_msg: description });
}

export function sentMessage(sent: Partial<SentMessage>): SentMessageCalls | undefined {
  const { peer_id, conversation_message_id: cmid } = sent;
  if (peer_id === undefined || cmid === undefined) return undefined;
  return {
    // Without the flag, an edit takes away a reply's quote.
    edit: (message) => ["messages.edit", { peer_id, cmid, message, keep_forward_messages: true }],
    delete: ["messages.delete", { peer_id, cmids: [cmid], delete_for_all: true }],
  };
}

/** `reply_to` needs a message's id, which is 0 in group chats. */
function quoteOf(ctx: unknown, params: SendParams | undefined): SendParams["forward"] {
  const { chatId, event } = currentUpdate(ctx).facts;
  const quoted = messageOf(event);
  // A message's number means another message in another conversation.
  if (quoted === undefined || (params?.peer_id ?? chatId) !== chatId) return undefined;
  if (params?.reply_to !== undefined) return undefined;
  return { peer_id: chatId as number, conversation_message_ids: [quoted], is_reply: true };
}

function sendFile(
  name: string,
  upload: "uploadPhoto" | "uploadDocument" | "uploadVoice",
): SendFile {
  return async function (this: unknown, file, { caption, ...params } = {}, options) {
    const peer_id = peerOf(this, name, params);
    const uploaded =
      typeof file === "string"
        ? file
        : // A second upload would give another attachment, and so make a rerun's send a new one.
          await currentUpdate(this).once(
            [upload, file, peer_id],
            async () => (await botOf(this)[upload](file, { peer_id }, options)).attachment,
          );
    const attachment = [uploaded, params.attachment ?? []].flat();
    const forward = name.startsWith("reply") ? quoteOf(this, params) : undefined;
    return send(this, name, { forward, ...params, message: caption, attachment }, options);
  };
}

export const answers: Answers = {
  answer(message, params, options) {
    return send(this, "answer", { ...params, message }, options);
  },

  reply(message, params, options) {
    return send(this, "reply", { forward: quoteOf(this, params), ...params, message }, options);
  },

  answerPhoto: /* @__PURE__ */ sendFile("answerPhoto", "uploadPhoto"),
  answerDocument: /* @__PURE__ */ sendFile("answerDocument", "uploadDocument"),
  answerVoice: /* @__PURE__ */ sendFile("answerVoice", "uploadVoice"),
  replyPhoto: /* @__PURE__ */ sendFile("replyPhoto", "uploadPhoto"),
  replyDocument: /* @__PURE__ */ sendFile("replyDocument", "uploadDocument"),
  replyVoice: /* @__PURE__ */ sendFile("replyVoice", "uploadVoice"),
};

import type { Message } from "../../../generated/telegram/models/index.js";
import type { Id } from "../../../runtime/id.js";
import type { FloodRule } from "../../../testing/flood.js";
import type { Chat, ChatFile, ChatMessage, Person } from "../../../testing/model.js";
import { readMarkup } from "./keyboards.js";
import type { Parsed } from "./markup/source.js";
import { compact, toMessage } from "./objects.js";
import { badRequest } from "./refusals.js";
import type { ParamsOf, Service } from "./service.js";
import { toSpans } from "./text.js";

/** The parameters that all sending methods share. */
export type Envelope = Pick<
  ParamsOf<"sendMessage">,
  "message_thread_id" | "reply_parameters" | "reply_markup" | "protect_content"
> & { readonly chat_id?: Id; readonly allow_paid_broadcast?: boolean | undefined };

/** What a message holds. */
export interface Content {
  readonly body?: Parsed | undefined;
  readonly file?: ChatFile | undefined;
  readonly note?: string | undefined;
  readonly fields?: Partial<Message> | undefined;
  readonly albumId?: string | undefined;
  readonly forwardedFrom?: Person | undefined;
}

/** Sends one message from the bot. */
export function post(service: Service, params: Envelope, content: Content): Message {
  return postAll(service, params, [content])[0] as Message;
}

/** Sends several messages, or none if anything is wrong. They count as one against flood limits. */
export function postAll(service: Service, params: Envelope, contents: Content[]): Message[] {
  const { world } = service;
  const chat = service.writableChat(params.chat_id);
  const { markup, buttons, keyboard, isReplyMarkup } = readMarkup(
    service,
    chat,
    params.reply_markup,
  );
  if (isReplyMarkup && chat.type === "channel") throw badRequest("inline keyboard expected");
  const replied = repliedTo(service, chat, params);
  countSend(service, chat, params.allow_paid_broadcast === true);

  const messages = contents.map(({ body, file, fields, ...neutral }) => {
    const message = world.addMessage(
      chat,
      compact({
        ...neutral,
        from: world.bot,
        text: body?.text,
        entities: body && toSpans(body),
        files: file && [file],
        buttons,
        replyToId: replied?.chatId === chat.id ? replied.id : undefined,
        topicId: params.message_thread_id,
      }),
    );
    const guarded = params.protect_content && { has_protected_content: true };
    const details = { entities: body?.entities, markup, fields: { ...fields, ...guarded } };
    Object.assign(service.detailsOf(message), details, { hasReplyMarkup: isReplyMarkup });
    return toMessage(service, message);
  });
  if (keyboard) world.setKeyboard(chat, keyboard === "remove" ? undefined : keyboard);
  return messages;
}

function repliedTo(service: Service, chat: Chat, params: Envelope): ChatMessage | undefined {
  // The server still takes the parameters that reply_parameters replaced.
  const old = params as { reply_to_message_id?: string; allow_sending_without_reply?: string };
  const reply = params.reply_parameters ?? {
    message_id: Number(old.reply_to_message_id),
    allow_sending_without_reply: /^(true|yes|1)$/i.test(old.allow_sending_without_reply ?? ""),
  };
  if (!reply.message_id) return undefined;
  const source = reply.chat_id === undefined ? chat : service.chat(reply.chat_id);
  if (reply.allow_sending_without_reply) return service.world.message(source, reply.message_id);
  return service.message(source, reply.message_id, "be replied");
}

/** One message a second in a chat, in bursts of up to three; 20 a minute in a group; 30 a second. */
function countSend({ core }: Service, chat: Chat, isPaid: boolean): void {
  core.limit(
    { key: "all", count: isPaid ? 1000 : 30, windowMs: 1000 },
    { key: `chat:${chat.id}`, count: 3, windowMs: 3000 },
    ...groupRules(chat),
  );
}

/** Messages and edits share a group's limit. */
export function groupRules(chat: Chat): FloodRule[] {
  return chat.type === "private" ? [] : [{ key: `group:${chat.id}`, count: 20, windowMs: 60_000 }];
}

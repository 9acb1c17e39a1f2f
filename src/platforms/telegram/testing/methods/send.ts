import type { Message } from "../../../../generated/telegram/models/index.js";
import type { ChatMessage, FileKind } from "../../../../testing/model.js";
import type { Upload } from "../../../../testing/wire.js";
import { compact, seconds, toChat, toUser } from "../objects.js";
import { type Content, type Envelope, post, postAll } from "../post.js";
import { badRequest } from "../refusals.js";
import { readRich } from "../rich/read.js";
import type { Handlers, ParamsOf, Service } from "../service.js";
import { readCaption, readText } from "../text.js";
import { readFile } from "../uploads.js";

type Captioned = Parameters<typeof readCaption>[1] & { has_spoiler?: boolean | undefined };

export function mediaContent(
  service: Service,
  params: Captioned,
  source: Upload | string,
  kind: FileKind,
): Content {
  const body = readCaption(service, params);
  const fields = params.has_spoiler ? { has_media_spoiler: true as const } : undefined;
  return { body, file: readFile(service, source, kind), fields };
}

function sendMedia<Kind extends string>(
  kind: Kind,
): (service: Service, params: Envelope & Captioned & Record<Kind, Upload | string>) => Message {
  return (service, params) =>
    post(service, params, mediaContent(service, params, params[kind], kind));
}

function sendAlbum(service: Service, params: ParamsOf<"sendMediaGroup">): Message[] {
  const { media } = params;
  for (const type of ["audio", "document"]) {
    const count = media.filter((item) => item.type === type).length;
    if (count > 0 && count < media.length) {
      throw badRequest(`${type} can't be mixed with other media types`);
    }
  }
  const above = media.map(
    (item) => "show_caption_above_media" in item && !!item.show_caption_above_media,
  );
  if (new Set(above).size > 1) {
    throw badRequest("parameter show_caption_above_media must be the same for all messages");
  }
  const albumId = String(service.world.serial("album"));
  const contents = media.map((item) => mediaContent(service, item, item.media, item.type));
  return postAll(
    service,
    params,
    contents.map((content) => ({ ...content, albumId })),
  );
}

/** A message's content, to send again. A forward also says where it came from. */
function reuse(service: Service, message: ChatMessage, isForward: boolean): Content {
  const { entities = [], fields = {} } = service.detailsOf(message);
  const { forward_origin: earlier, has_protected_content: isProtected, ...kept } = fields;
  const content = {
    body: { text: message.text, entities },
    file: message.files[0],
    note: message.note,
  };
  if (!isForward) return { ...content, fields: kept };
  if (isProtected) throw badRequest("the message can't be forwarded");
  const chat = service.chat(message.chatId);
  const date = seconds(message.dateMs);
  const origin: Message["forward_origin"] =
    chat.type === "channel"
      ? { type: "channel", date, chat: toChat(service, chat), message_id: Number(message.id) }
      : { type: "user", date, sender_user: toUser(message.from) };
  const forwardedFrom = message.forwardedFrom ?? message.from;
  return { ...content, forwardedFrom, fields: { ...kept, forward_origin: earlier ?? origin } };
}

/** Messages that cannot be found are skipped. */
function reuseAll(
  service: Service,
  params: ParamsOf<"copyMessages">,
  isForward: boolean,
): { message_id: number }[] {
  const ids = params.message_ids;
  if (ids.some((id, index) => index > 0 && id <= (ids[index - 1] as number))) {
    throw badRequest("message identifiers must be in a strictly increasing order");
  }
  const source = service.chat(params.from_chat_id);
  const contents = ids.flatMap((id) => {
    const message = service.world.message(source, id);
    if (!message) return [];
    const content = reuse(service, message, isForward);
    return params.remove_caption && content.file ? { ...content, body: undefined } : content;
  });
  if (contents.length === 0) throw badRequest("there are no messages to forward");
  return postAll(service, params, contents).map(({ message_id }) => ({ message_id }));
}

export const sending: Handlers = {
  sendMessage: (service, params) => post(service, params, { body: readText(service, params) }),
  sendRichMessage: async (service, params) =>
    post(service, params, await readRich(params.rich_message, "message")),
  sendPhoto: sendMedia("photo"),
  sendDocument: sendMedia("document"),
  sendVideo: sendMedia("video"),
  sendAnimation: sendMedia("animation"),
  sendAudio: sendMedia("audio"),
  sendVoice: sendMedia("voice"),
  sendVideoNote: sendMedia("video_note"),
  sendSticker: sendMedia("sticker"),
  sendMediaGroup: sendAlbum,

  sendLocation(service, params) {
    const { latitude, longitude } = params;
    const fields = { location: { latitude, longitude } };
    return post(service, params, { note: `location ${latitude}, ${longitude}`, fields });
  },

  sendVenue(service, params) {
    const { latitude, longitude, title, address } = params;
    const location = { latitude, longitude };
    const fields = { location, venue: { location, title, address } };
    return post(service, params, { note: `venue ${title}, ${address}`, fields });
  },

  sendContact(service, params) {
    const { phone_number, first_name, last_name } = params;
    const fields = { contact: compact({ phone_number, first_name, last_name }) };
    return post(service, params, { note: `contact ${first_name}, ${phone_number}`, fields });
  },

  sendDice(service, params) {
    // The throws go round in order, so a test is repeatable. Every die has at least five faces.
    const dice = {
      emoji: params.emoji ?? "🎲",
      value: ((service.world.serial("dice") - 1) % 5) + 1,
    };
    return post(service, params, { note: `${dice.emoji} ${dice.value}`, fields: { dice } });
  },

  forwardMessage(service, params) {
    const message = service.message(
      service.chat(params.from_chat_id),
      params.message_id,
      "forward",
    );
    return post(service, params, reuse(service, message, true));
  },

  copyMessage(service, params) {
    const message = service.message(service.chat(params.from_chat_id), params.message_id, "copy");
    const content = reuse(service, message, false);
    const isRecaptioned = content.file && params.caption !== undefined;
    const body = isRecaptioned ? readCaption(service, params) : content.body;
    return { message_id: post(service, params, { ...content, body }).message_id };
  },

  forwardMessages: (service, params) => reuseAll(service, params, true),
  copyMessages: (service, params) => reuseAll(service, params, false),
};

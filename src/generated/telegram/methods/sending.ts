// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { InputFile } from "../../../runtime/client/input-file.js";
import { Method } from "../../../runtime/client/method.js";
import type { Formatted } from "../../../runtime/text/formatted.js";
import type { ApiObject, Extended } from "../additions.js";
import type {
  Animation,
  Audio,
  ChatAction,
  Checklist,
  Contact,
  Dice,
  DiceEmoji,
  Document,
  EphemeralMessageParameters,
  ForceReply,
  InlineKeyboardMarkup,
  InputChecklist,
  InputMediaAudio,
  InputMediaDocument,
  InputMediaLivePhoto,
  InputMediaPhoto,
  InputMediaVideo,
  InputPaidMedia,
  InputPollMedia,
  InputPollOption,
  LinkPreviewOptions,
  LivePhoto,
  Location,
  Message,
  MessageEntity,
  MessageId,
  PaidMediaInfo,
  ParseMode,
  PhotoSize,
  Poll,
  PollType,
  ReplyKeyboardMarkup,
  ReplyKeyboardRemove,
  ReplyParameters,
  Sticker,
  SuggestedPostParameters,
  Venue,
  Video,
  VideoNote,
  Voice,
} from "../models/index.js";

/**
 * The parameters of `sendMessage`.
 * See https://core.telegram.org/bots/api#sendmessage
 */
export interface SendMessageParams
  extends
    Extended<
      "SendMessageParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** 1 to 4096 characters, not counting markup. */
        text: string | Formatted;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within the text. */
        entities?: readonly MessageEntity[] | undefined;
        link_preview_options?: LinkPreviewOptions | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts text to a chat.
 * See https://core.telegram.org/bots/api#sendmessage
 */
export class SendMessage extends Method<Message & { text: string }, SendMessageParams, "telegram"> {
  declare readonly method: "sendMessage";

  constructor(params: SendMessageParams) {
    super("sendMessage", params);
  }
}

/**
 * The parameters of `forwardMessage`.
 * See https://core.telegram.org/bots/api#forwardmessage
 */
export interface ForwardMessageParams
  extends
    Extended<
      "ForwardMessageParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** Source chat: its id or `@username`. */
        from_chat_id: number | string;
        /** Second at which playback begins in the new message. */
        video_start_timestamp?: number | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Its id within `from_chat_id`. */
        message_id: number;
      }
    >,
    ApiObject {}

/**
 * Reposts a message with its origin shown; not for service notices or protected content.
 * See https://core.telegram.org/bots/api#forwardmessage
 */
export class ForwardMessage extends Method<Message, ForwardMessageParams, "telegram"> {
  declare readonly method: "forwardMessage";

  constructor(params: ForwardMessageParams) {
    super("forwardMessage", params);
  }
}

/**
 * The parameters of `forwardMessages`.
 * See https://core.telegram.org/bots/api#forwardmessages
 */
export interface ForwardMessagesParams
  extends
    Extended<
      "ForwardMessagesParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** Source chat: its id or `@username`. */
        from_chat_id: number | string;
        /** Ids within `from_chat_id`, ascending, without repeats. 1 to 100 items. */
        message_ids: readonly number[];
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Reposts a batch with origins shown, keeping albums together and passing over what cannot go.
 * See https://core.telegram.org/bots/api#forwardmessages
 */
export class ForwardMessages extends Method<MessageId[], ForwardMessagesParams, "telegram"> {
  declare readonly method: "forwardMessages";

  constructor(params: ForwardMessagesParams) {
    super("forwardMessages", params);
  }
}

/**
 * The parameters of `copyMessage`.
 * See https://core.telegram.org/bots/api#copymessage
 */
export interface CopyMessageParams
  extends
    Extended<
      "CopyMessageParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** Source chat: its id or `@username`. */
        from_chat_id: number | string;
        /** Its id within `from_chat_id`. */
        message_id: number;
        /** Second at which playback begins in the new message. */
        video_start_timestamp?: number | undefined;
        /** Leave out to keep the existing one. 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        /** Takes effect just with a new `caption`. */
        show_caption_above_media?: boolean | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
      }
    >,
    ApiObject {}

/**
 * Reposts a message as the bot's own, with no origin shown; not for notices, invoices, giveaways or paid media.
 * See https://core.telegram.org/bots/api#copymessage
 */
export class CopyMessage extends Method<MessageId, CopyMessageParams, "telegram"> {
  declare readonly method: "copyMessage";

  constructor(params: CopyMessageParams) {
    super("copyMessage", params);
  }
}

/**
 * The parameters of `copyMessages`.
 * See https://core.telegram.org/bots/api#copymessages
 */
export interface CopyMessagesParams
  extends
    Extended<
      "CopyMessagesParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** Source chat: its id or `@username`. */
        from_chat_id: number | string;
        /** Ids within `from_chat_id`, ascending, without repeats. 1 to 100 items. */
        message_ids: readonly number[];
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        remove_caption?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Reposts a batch as the bot's own, keeping albums together and passing over what cannot go.
 * See https://core.telegram.org/bots/api#copymessages
 */
export class CopyMessages extends Method<MessageId[], CopyMessagesParams, "telegram"> {
  declare readonly method: "copyMessages";

  constructor(params: CopyMessagesParams) {
    super("copyMessages", params);
  }
}

/**
 * The parameters of `sendPhoto`.
 * See https://core.telegram.org/bots/api#sendphoto
 */
export interface SendPhotoParams
  extends
    Extended<
      "SendPhotoParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** An upload of 10 MB at most, a file id or a URL. */
        photo: InputFile | string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The media stays blurred until tapped. */
        has_spoiler?: boolean | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts a picture, which Telegram recompresses.
 * See https://core.telegram.org/bots/api#sendphoto
 */
export class SendPhoto extends Method<
  Message & { photo: PhotoSize[] },
  SendPhotoParams,
  "telegram"
> {
  declare readonly method: "sendPhoto";

  constructor(params: SendPhotoParams) {
    super("sendPhoto", params);
  }
}

/**
 * The parameters of `sendLivePhoto`.
 * See https://core.telegram.org/bots/api#sendlivephoto
 */
export interface SendLivePhotoParams
  extends
    Extended<
      "SendLivePhotoParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** The clip, within ten seconds and 10 MB: an upload or a file id, never a URL. */
        live_photo: InputFile | string;
        /** The still: an upload or a file id, never a URL. */
        photo: InputFile | string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The media stays blurred until tapped. */
        has_spoiler?: boolean | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts a still picture paired with a short clip.
 * See https://core.telegram.org/bots/api#sendlivephoto
 */
export class SendLivePhoto extends Method<
  Message & { live_photo: LivePhoto; photo: PhotoSize[] },
  SendLivePhotoParams,
  "telegram"
> {
  declare readonly method: "sendLivePhoto";

  constructor(params: SendLivePhotoParams) {
    super("sendLivePhoto", params);
  }
}

/**
 * The parameters of `sendAudio`.
 * See https://core.telegram.org/bots/api#sendaudio
 */
export interface SendAudioParams
  extends
    Extended<
      "SendAudioParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** An upload of 50 MB at most, a file id or a URL. */
        audio: InputFile | string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        /** In seconds. */
        duration?: number | undefined;
        performer?: string | undefined;
        title?: string | undefined;
        /** A fresh JPEG upload, under 200 kB and within 320 pixels a side. File ids do not work. */
        thumbnail?: InputFile | string | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts an MP3 or M4A track for the music player.
 * See https://core.telegram.org/bots/api#sendaudio
 */
export class SendAudio extends Method<Message & { audio: Audio }, SendAudioParams, "telegram"> {
  declare readonly method: "sendAudio";

  constructor(params: SendAudioParams) {
    super("sendAudio", params);
  }
}

/**
 * The parameters of `sendDocument`.
 * See https://core.telegram.org/bots/api#senddocument
 */
export interface SendDocumentParams
  extends
    Extended<
      "SendDocumentParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** An upload of 50 MB at most, a file id or a URL. */
        document: InputFile | string;
        /** A fresh JPEG upload, under 200 kB and within 320 pixels a side. File ids do not work. */
        thumbnail?: InputFile | string | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        /** Keeps an upload a plain file, whatever its content looks like. */
        disable_content_type_detection?: boolean | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts any file unchanged, as an attachment.
 * See https://core.telegram.org/bots/api#senddocument
 */
export class SendDocument extends Method<
  Message & { document: Document },
  SendDocumentParams,
  "telegram"
> {
  declare readonly method: "sendDocument";

  constructor(params: SendDocumentParams) {
    super("sendDocument", params);
  }
}

/**
 * The parameters of `sendVideo`.
 * See https://core.telegram.org/bots/api#sendvideo
 */
export interface SendVideoParams
  extends
    Extended<
      "SendVideoParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** An upload of 50 MB at most, a file id or a URL. */
        video: InputFile | string;
        /** In seconds. */
        duration?: number | undefined;
        width?: number | undefined;
        height?: number | undefined;
        /** A fresh JPEG upload, under 200 kB and within 320 pixels a side. File ids do not work. */
        thumbnail?: InputFile | string | undefined;
        /** Still picture shown before the video plays. */
        cover?: InputFile | string | undefined;
        /** In seconds. */
        start_timestamp?: number | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The media stays blurred until tapped. */
        has_spoiler?: boolean | undefined;
        supports_streaming?: boolean | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts an MP4 that plays in the chat.
 * See https://core.telegram.org/bots/api#sendvideo
 */
export class SendVideo extends Method<Message & { video: Video }, SendVideoParams, "telegram"> {
  declare readonly method: "sendVideo";

  constructor(params: SendVideoParams) {
    super("sendVideo", params);
  }
}

/**
 * The parameters of `sendAnimation`.
 * See https://core.telegram.org/bots/api#sendanimation
 */
export interface SendAnimationParams
  extends
    Extended<
      "SendAnimationParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** An upload of 50 MB at most, a file id or a URL. */
        animation: InputFile | string;
        /** In seconds. */
        duration?: number | undefined;
        width?: number | undefined;
        height?: number | undefined;
        /** A fresh JPEG upload, under 200 kB and within 320 pixels a side. File ids do not work. */
        thumbnail?: InputFile | string | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** The media stays blurred until tapped. */
        has_spoiler?: boolean | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts a GIF or a silent MP4 that loops.
 * See https://core.telegram.org/bots/api#sendanimation
 */
export class SendAnimation extends Method<
  Message & { animation: Animation; document: Document },
  SendAnimationParams,
  "telegram"
> {
  declare readonly method: "sendAnimation";

  constructor(params: SendAnimationParams) {
    super("sendAnimation", params);
  }
}

/**
 * The parameters of `sendVoice`.
 * See https://core.telegram.org/bots/api#sendvoice
 */
export interface SendVoiceParams
  extends
    Extended<
      "SendVoiceParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** An upload of 50 MB at most, a file id or a URL. */
        voice: InputFile | string;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        /** In seconds. */
        duration?: number | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts OGG/Opus, MP3 or M4A sound as a voice message.
 * See https://core.telegram.org/bots/api#sendvoice
 */
export class SendVoice extends Method<Message & { voice: Voice }, SendVoiceParams, "telegram"> {
  declare readonly method: "sendVoice";

  constructor(params: SendVoiceParams) {
    super("sendVoice", params);
  }
}

/**
 * The parameters of `sendVideoNote`.
 * See https://core.telegram.org/bots/api#sendvideonote
 */
export interface SendVideoNoteParams
  extends
    Extended<
      "SendVideoNoteParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** An upload or a file id, never a URL. */
        video_note: InputFile | string;
        /** In seconds. */
        duration?: number | undefined;
        /** Diameter, in pixels. */
        length?: number | undefined;
        /** A fresh JPEG upload, under 200 kB and within 320 pixels a side. File ids do not work. */
        thumbnail?: InputFile | string | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts a square MP4 of a minute or less as a round video.
 * See https://core.telegram.org/bots/api#sendvideonote
 */
export class SendVideoNote extends Method<
  Message & { video_note: VideoNote },
  SendVideoNoteParams,
  "telegram"
> {
  declare readonly method: "sendVideoNote";

  constructor(params: SendVideoNoteParams) {
    super("sendVideoNote", params);
  }
}

/**
 * The parameters of `sendPaidMedia`.
 * See https://core.telegram.org/bots/api#sendpaidmedia
 */
export interface SendPaidMediaParams
  extends
    Extended<
      "SendPaidMediaParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** Price of unlocking. 1 to 25000. */
        star_count: number;
        /** At most 10 items. */
        media: readonly InputPaidMedia[];
        /** Your own reference, hidden from buyers; comes back in `purchased_paid_media`. 0 to 128 bytes. */
        payload?: string | undefined;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        show_caption_above_media?: boolean | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts pictures or videos that viewers unlock with Stars.
 * See https://core.telegram.org/bots/api#sendpaidmedia
 */
export class SendPaidMedia extends Method<
  Message & { paid_media: PaidMediaInfo },
  SendPaidMediaParams,
  "telegram"
> {
  declare readonly method: "sendPaidMedia";

  constructor(params: SendPaidMediaParams) {
    super("sendPaidMedia", params);
  }
}

/**
 * The parameters of `sendMediaGroup`.
 * See https://core.telegram.org/bots/api#sendmediagroup
 */
export interface SendMediaGroupParams
  extends
    Extended<
      "SendMediaGroupParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** 2 to 10 items. */
        media: readonly (
          | InputMediaAudio
          | InputMediaDocument
          | InputMediaLivePhoto
          | InputMediaPhoto
          | InputMediaVideo
        )[];
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts several items as one album; audio and documents do not mix with other kinds.
 * See https://core.telegram.org/bots/api#sendmediagroup
 */
export class SendMediaGroup extends Method<
  (Message &
    (
      | { audio: Audio }
      | { document: Document }
      | { live_photo: LivePhoto }
      | { photo: PhotoSize[] }
      | { video: Video }
    ))[],
  SendMediaGroupParams,
  "telegram"
> {
  declare readonly method: "sendMediaGroup";

  constructor(params: SendMediaGroupParams) {
    super("sendMediaGroup", params);
  }
}

/**
 * The parameters of `sendLocation`.
 * See https://core.telegram.org/bots/api#sendlocation
 */
export interface SendLocationParams
  extends
    Extended<
      "SendLocationParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** In degrees. */
        latitude: number;
        /** In degrees. */
        longitude: number;
        /** Error radius, in metres. 0 to 1500. */
        horizontal_accuracy?: number | undefined;
        /** Seconds from sending for which the position stays editable; 0x7FFFFFFF means no end. */
        live_period?: number | undefined;
        /** Compass course of a live location, in degrees. 1 to 360. */
        heading?: number | undefined;
        /** Metres within which a nearing member sets off an alert. 1 to 100000. */
        proximity_alert_radius?: number | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts map coordinates, which `live_period` makes movable.
 * See https://core.telegram.org/bots/api#sendlocation
 */
export class SendLocation extends Method<
  Message & { location: Location },
  SendLocationParams,
  "telegram"
> {
  declare readonly method: "sendLocation";

  constructor(params: SendLocationParams) {
    super("sendLocation", params);
  }
}

/**
 * The parameters of `sendVenue`.
 * See https://core.telegram.org/bots/api#sendvenue
 */
export interface SendVenueParams
  extends
    Extended<
      "SendVenueParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** In degrees. */
        latitude: number;
        /** In degrees. */
        longitude: number;
        title: string;
        address: string;
        /** The place's key in the Foursquare directory. */
        foursquare_id?: string | undefined;
        /** Foursquare category, such as `food/icecream`. */
        foursquare_type?: string | undefined;
        google_place_id?: string | undefined;
        google_place_type?: string | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts a named place with its address.
 * See https://core.telegram.org/bots/api#sendvenue
 */
export class SendVenue extends Method<
  Message & { venue: Venue; location: Location },
  SendVenueParams,
  "telegram"
> {
  declare readonly method: "sendVenue";

  constructor(params: SendVenueParams) {
    super("sendVenue", params);
  }
}

/**
 * The parameters of `sendContact`.
 * See https://core.telegram.org/bots/api#sendcontact
 */
export interface SendContactParams
  extends
    Extended<
      "SendContactParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        phone_number: string;
        first_name: string;
        last_name?: string | undefined;
        /** Further details as vCard text. 0 to 2048 bytes. */
        vcard?: string | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts an address-book card.
 * See https://core.telegram.org/bots/api#sendcontact
 */
export class SendContact extends Method<
  Message & { contact: Contact },
  SendContactParams,
  "telegram"
> {
  declare readonly method: "sendContact";

  constructor(params: SendContactParams) {
    super("sendContact", params);
  }
}

/**
 * The parameters of `sendPoll`.
 * See https://core.telegram.org/bots/api#sendpoll
 */
export interface SendPollParams
  extends
    Extended<
      "SendPollParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** 1 to 300 characters, not counting markup. */
        question: string | Formatted;
        /** Markup language of `question`, good for custom emoji alone. */
        question_parse_mode?: ParseMode | undefined;
        /** Custom emoji ranges within `question`. */
        question_entities?: readonly MessageEntity[] | undefined;
        /** 1 to 12 items. */
        options: readonly InputPollOption[];
        /** Default: `true`. */
        is_anonymous?: boolean | undefined;
        /** Default: `"regular"`. */
        type?: PollType | undefined;
        /** Default: `false`. */
        allows_multiple_answers?: boolean | undefined;
        allows_revoting?: boolean | undefined;
        shuffle_options?: boolean | undefined;
        /** Voters may contribute choices; not in quizzes or anonymous polls. */
        allow_adding_options?: boolean | undefined;
        hide_results_until_closes?: boolean | undefined;
        /** In a channel, admit just those subscribed for over a day. */
        members_only?: boolean | undefined;
        /** In a channel, where voters may come from; `FT` stands for anonymous numbers. 0 to 12 items. */
        country_codes?: readonly string[] | undefined;
        /** Indexes from 0, ascending. A quiz needs them. */
        correct_option_ids?: readonly number[] | undefined;
        /** A quiz reveals it after a wrong answer, or on request. 0 to 200 characters, not counting markup. */
        explanation?: string | Formatted | undefined;
        /** Markup language of `explanation`; leave out when giving `explanation_entities`. */
        explanation_parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `explanation`. */
        explanation_entities?: readonly MessageEntity[] | undefined;
        explanation_media?: InputPollMedia | undefined;
        /** Seconds until voting ends. Excludes `close_date`. 5 to 2628000. */
        open_period?: number | undefined;
        /** Unix time at which voting ends. Excludes `open_period`. */
        close_date?: number | undefined;
        /** Post it with voting already over, as a preview. */
        is_closed?: boolean | undefined;
        /** 0 to 1024 characters, not counting markup. */
        description?: string | Formatted | undefined;
        /** Markup language of `description`; leave out when giving `description_entities`. */
        description_parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `description`. */
        description_entities?: readonly MessageEntity[] | undefined;
        media?: InputPollMedia | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts a poll or a quiz.
 * See https://core.telegram.org/bots/api#sendpoll
 */
export class SendPoll extends Method<Message & { poll: Poll }, SendPollParams, "telegram"> {
  declare readonly method: "sendPoll";

  constructor(params: SendPollParams) {
    super("sendPoll", params);
  }
}

/**
 * The parameters of `sendChecklist`.
 * See https://core.telegram.org/bots/api#sendchecklist
 */
export interface SendChecklistParams
  extends
    Extended<
      "SendChecklistParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id: string;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        checklist: InputChecklist;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts a to-do list as a business account.
 * See https://core.telegram.org/bots/api#sendchecklist
 */
export class SendChecklist extends Method<
  Message & { checklist: Checklist },
  SendChecklistParams,
  "telegram"
> {
  declare readonly method: "sendChecklist";

  constructor(params: SendChecklistParams) {
    super("sendChecklist", params);
  }
}

/**
 * The parameters of `sendDice`.
 * See https://core.telegram.org/bots/api#senddice
 */
export interface SendDiceParams
  extends
    Extended<
      "SendDiceParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** Chooses the game. Default: `"🎲"`. */
        emoji?: DiceEmoji | (string & {}) | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
      }
    >,
    ApiObject {}

/**
 * Rolls a die or plays a similar animation; the server picks the outcome.
 * See https://core.telegram.org/bots/api#senddice
 */
export class SendDice extends Method<Message & { dice: Dice }, SendDiceParams, "telegram"> {
  declare readonly method: "sendDice";

  constructor(params: SendDiceParams) {
    super("sendDice", params);
  }
}

/**
 * The parameters of `sendMessageDraft`.
 * See https://core.telegram.org/bots/api#sendmessagedraft
 */
export interface SendMessageDraftParams
  extends
    Extended<
      "SendMessageDraftParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Any number but 0; reuse it to animate from one version to the next. */
        draft_id: number;
        /** Empty shows a thinking indicator. 0 to 4096 characters, not counting markup. */
        text?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within the text. */
        entities?: readonly MessageEntity[] | undefined;
        /** Offer a stop button, whose press arrives as `stopped_message_generation`. */
        can_stop?: boolean | undefined;
        /** Leave the preview up for a moment after a stop; send a real message to keep it. */
        keep_on_stop?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Streams unfinished text to a private chat as a 30-second preview; `sendMessage` makes it last.
 * See https://core.telegram.org/bots/api#sendmessagedraft
 */
export class SendMessageDraft extends Method<true, SendMessageDraftParams, "telegram"> {
  declare readonly method: "sendMessageDraft";

  constructor(params: SendMessageDraftParams) {
    super("sendMessageDraft", params);
  }
}

/**
 * The parameters of `sendChatAction`.
 * See https://core.telegram.org/bots/api#sendchataction
 */
export interface SendChatActionParams
  extends
    Extended<
      "SendChatActionParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Choose by what the user will get next. */
        action: ChatAction;
      }
    >,
    ApiObject {}

/**
 * Shows a status such as "typing" for up to five seconds, or until the bot next writes.
 * See https://core.telegram.org/bots/api#sendchataction
 */
export class SendChatAction extends Method<true, SendChatActionParams, "telegram"> {
  declare readonly method: "sendChatAction";

  constructor(params: SendChatActionParams) {
    super("sendChatAction", params);
  }
}

/**
 * The parameters of `sendSticker`.
 * See https://core.telegram.org/bots/api#sendsticker
 */
export interface SendStickerParams
  extends
    Extended<
      "SendStickerParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        /** An upload (WebP, TGS or WebM), a file id or, for WebP, a URL. */
        sticker: InputFile | string;
        /** Applies to a fresh upload alone. */
        emoji?: string | undefined;
        /** Deliver without a sound. */
        disable_notification?: boolean | undefined;
        /** Recipients cannot forward or save it. */
        protect_content?: boolean | undefined;
        /** Goes past the free broadcast rate; the bot pays Stars for the excess. */
        allow_paid_broadcast?: boolean | undefined;
        /** Animated effect to play; works in private chats. */
        message_effect_id?: string | undefined;
        /** Offers the message as a channel post; works in direct-messages chats. */
        suggested_post_parameters?: SuggestedPostParameters | undefined;
        /** Makes this a reply, with an optional quote. */
        reply_parameters?: ReplyParameters | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?:
          InlineKeyboardMarkup | ReplyKeyboardMarkup | ReplyKeyboardRemove | ForceReply | undefined;
        /** Makes the message visible to one group member alone. */
        ephemeral_message_parameters?: EphemeralMessageParameters | undefined;
      }
    >,
    ApiObject {}

/**
 * Posts a sticker.
 * See https://core.telegram.org/bots/api#sendsticker
 */
export class SendSticker extends Method<
  Message & { sticker: Sticker },
  SendStickerParams,
  "telegram"
> {
  declare readonly method: "sendSticker";

  constructor(params: SendStickerParams) {
    super("sendSticker", params);
  }
}

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { Formatted } from "../../../runtime/text/formatted.js";
import type { Added, ApiObject, Extended } from "../additions.js";
import type {
  InlineKeyboardMarkup,
  InputMedia,
  InputRichMessage,
  LinkPreviewOptions,
  Location,
  Message,
  MessageEntity,
  ParseMode,
  RichMessage,
} from "../models/index.js";

/**
 * The parameters of `editMessageText`.
 * See https://core.telegram.org/bots/api#editmessagetext
 */
export type EditMessageTextParams = Extended<
  "EditMessageTextParams",
  {
    /** Ties this to a connected business account rather than to the bot's own chats. */
    business_connection_id?: string | undefined;
    /** Give with `message_id`, or give `inline_message_id` alone. */
    chat_id?: number | string | undefined;
    /** Give with `chat_id`, or give `inline_message_id` alone. */
    message_id?: number | undefined;
    /** Addresses a message posted through inline mode; replaces `chat_id` and `message_id`. */
    inline_message_id?: string | undefined;
    /** Give this or `rich_message`. 1 to 4096 characters, not counting markup. */
    text?: string | Formatted | undefined;
    /** Markup language of the text or caption; leave out when giving entities. */
    parse_mode?: ParseMode | undefined;
    /** Formatting ranges within the text. */
    entities?: readonly MessageEntity[] | undefined;
    link_preview_options?: LinkPreviewOptions | undefined;
    /** Give this or `text`. */
    rich_message?: InputRichMessage | undefined;
    /** The keyboard that goes with the message. */
    reply_markup?: InlineKeyboardMarkup | undefined;
  }
> &
  (
    | (({ chat_id: unknown; message_id: unknown } | { inline_message_id: unknown }) &
        ({ text: unknown } | { rich_message: unknown }))
    | Added<"EditMessageTextParams.choices">
  );

/**
 * Rewrites a text, rich or game message.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`. Needs `text`, or `rich_message`.
 * See https://core.telegram.org/bots/api#editmessagetext
 */
export interface EditMessageText<
  TResult =
    (Message & { edit_date: number } & ({ text: string } | { rich_message: RichMessage })) | true,
> extends Method<TResult, EditMessageTextParams, "telegram"> {
  readonly method: "editMessageText";
}

/**
 * Rewrites a text, rich or game message.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`. Needs `text`, or `rich_message`.
 * See https://core.telegram.org/bots/api#editmessagetext
 */
export const EditMessageText = class extends Method<
  (Message & { edit_date: number } & ({ text: string } | { rich_message: RichMessage })) | true,
  EditMessageTextParams,
  "telegram"
> {
  declare readonly method: "editMessageText";
  constructor(params: EditMessageTextParams) {
    super("editMessageText", params);
  }
} as {
  new (
    params: EditMessageTextParams & {
      inline_message_id: NonNullable<EditMessageTextParams["inline_message_id"]>;
    },
  ): EditMessageText<true>;
  new (
    params: EditMessageTextParams & { text: NonNullable<EditMessageTextParams["text"]> } & {
      inline_message_id?: undefined;
    },
  ): EditMessageText<Message & { edit_date: number; text: string }>;
  new (
    params: EditMessageTextParams & {
      rich_message: NonNullable<EditMessageTextParams["rich_message"]>;
    } & { inline_message_id?: undefined },
  ): EditMessageText<Message & { edit_date: number; rich_message: RichMessage }>;
  new (
    params: EditMessageTextParams & { inline_message_id?: undefined },
  ): EditMessageText<
    Message & { edit_date: number } & ({ text: string } | { rich_message: RichMessage })
  >;
  new (
    params: EditMessageTextParams,
  ): EditMessageText<
    (Message & { edit_date: number } & ({ text: string } | { rich_message: RichMessage })) | true
  >;
};

/**
 * The parameters of `editMessageCaption`.
 * See https://core.telegram.org/bots/api#editmessagecaption
 */
export type EditMessageCaptionParams = Extended<
  "EditMessageCaptionParams",
  {
    /** Ties this to a connected business account rather than to the bot's own chats. */
    business_connection_id?: string | undefined;
    /** Give with `message_id`, or give `inline_message_id` alone. */
    chat_id?: number | string | undefined;
    /** Give with `chat_id`, or give `inline_message_id` alone. */
    message_id?: number | undefined;
    /** Addresses a message posted through inline mode; replaces `chat_id` and `message_id`. */
    inline_message_id?: string | undefined;
    /** 0 to 1024 characters, not counting markup. */
    caption?: string | Formatted | undefined;
    /** Markup language of the text or caption; leave out when giving entities. */
    parse_mode?: ParseMode | undefined;
    /** Formatting ranges within `caption`. */
    caption_entities?: readonly MessageEntity[] | undefined;
    show_caption_above_media?: boolean | undefined;
    /** The keyboard that goes with the message. */
    reply_markup?: InlineKeyboardMarkup | undefined;
  }
> &
  (
    | ({ chat_id: unknown; message_id: unknown } | { inline_message_id: unknown })
    | Added<"EditMessageCaptionParams.choices">
  );

/**
 * Rewrites the words under a media message.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#editmessagecaption
 */
export interface EditMessageCaption<
  TResult = (Message & { edit_date: number }) | true,
> extends Method<TResult, EditMessageCaptionParams, "telegram"> {
  readonly method: "editMessageCaption";
}

/**
 * Rewrites the words under a media message.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#editmessagecaption
 */
export const EditMessageCaption = class extends Method<
  (Message & { edit_date: number }) | true,
  EditMessageCaptionParams,
  "telegram"
> {
  declare readonly method: "editMessageCaption";
  constructor(params: EditMessageCaptionParams) {
    super("editMessageCaption", params);
  }
} as {
  new (
    params: EditMessageCaptionParams & {
      inline_message_id: NonNullable<EditMessageCaptionParams["inline_message_id"]>;
    },
  ): EditMessageCaption<true>;
  new (
    params: EditMessageCaptionParams & { inline_message_id?: undefined },
  ): EditMessageCaption<Message & { edit_date: number }>;
  new (
    params: EditMessageCaptionParams,
  ): EditMessageCaption<(Message & { edit_date: number }) | true>;
};

/**
 * The parameters of `editMessageMedia`.
 * See https://core.telegram.org/bots/api#editmessagemedia
 */
export type EditMessageMediaParams = Extended<
  "EditMessageMediaParams",
  {
    /** Ties this to a connected business account rather than to the bot's own chats. */
    business_connection_id?: string | undefined;
    /** Give with `message_id`, or give `inline_message_id` alone. */
    chat_id?: number | string | undefined;
    /** Give with `chat_id`, or give `inline_message_id` alone. */
    message_id?: number | undefined;
    /** Addresses a message posted through inline mode; replaces `chat_id` and `message_id`. */
    inline_message_id?: string | undefined;
    /** An inline message takes a file id or URL, never an upload. */
    media: InputMedia;
    /** The keyboard that goes with the message. */
    reply_markup?: InlineKeyboardMarkup | undefined;
  }
> &
  (
    | ({ chat_id: unknown; message_id: unknown } | { inline_message_id: unknown })
    | Added<"EditMessageMediaParams.choices">
  );

/**
 * Swaps a message's media, or turns text into media; album items must stay compatible with their album.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#editmessagemedia
 */
export interface EditMessageMedia<
  TResult = (Message & { edit_date: number }) | true,
> extends Method<TResult, EditMessageMediaParams, "telegram"> {
  readonly method: "editMessageMedia";
}

/**
 * Swaps a message's media, or turns text into media; album items must stay compatible with their album.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#editmessagemedia
 */
export const EditMessageMedia = class extends Method<
  (Message & { edit_date: number }) | true,
  EditMessageMediaParams,
  "telegram"
> {
  declare readonly method: "editMessageMedia";
  constructor(params: EditMessageMediaParams) {
    super("editMessageMedia", params);
  }
} as {
  new (
    params: EditMessageMediaParams & {
      inline_message_id: NonNullable<EditMessageMediaParams["inline_message_id"]>;
    },
  ): EditMessageMedia<true>;
  new (
    params: EditMessageMediaParams & { inline_message_id?: undefined },
  ): EditMessageMedia<Message & { edit_date: number }>;
  new (params: EditMessageMediaParams): EditMessageMedia<(Message & { edit_date: number }) | true>;
};

/**
 * The parameters of `editMessageLiveLocation`.
 * See https://core.telegram.org/bots/api#editmessagelivelocation
 */
export type EditMessageLiveLocationParams = Extended<
  "EditMessageLiveLocationParams",
  {
    /** Ties this to a connected business account rather than to the bot's own chats. */
    business_connection_id?: string | undefined;
    /** Give with `message_id`, or give `inline_message_id` alone. */
    chat_id?: number | string | undefined;
    /** Give with `chat_id`, or give `inline_message_id` alone. */
    message_id?: number | undefined;
    /** Addresses a message posted through inline mode; replaces `chat_id` and `message_id`. */
    inline_message_id?: string | undefined;
    /** In degrees. */
    latitude: number;
    /** In degrees. */
    longitude: number;
    /** New total in seconds, counted from sending; 0x7FFFFFFF means no end. Leave out to keep it. */
    live_period?: number | undefined;
    /** Error radius, in metres. 0 to 1500. */
    horizontal_accuracy?: number | undefined;
    /** Compass course of a live location, in degrees. 1 to 360. */
    heading?: number | undefined;
    /** Metres within which a nearing member sets off an alert. 1 to 100000. */
    proximity_alert_radius?: number | undefined;
    /** The keyboard that goes with the message. */
    reply_markup?: InlineKeyboardMarkup | undefined;
  }
> &
  (
    | ({ chat_id: unknown; message_id: unknown } | { inline_message_id: unknown })
    | Added<"EditMessageLiveLocationParams.choices">
  );

/**
 * Moves a live location that is still running.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#editmessagelivelocation
 */
export interface EditMessageLiveLocation<
  TResult = (Message & { edit_date: number; location: Location }) | true,
> extends Method<TResult, EditMessageLiveLocationParams, "telegram"> {
  readonly method: "editMessageLiveLocation";
}

/**
 * Moves a live location that is still running.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#editmessagelivelocation
 */
export const EditMessageLiveLocation = class extends Method<
  (Message & { edit_date: number; location: Location }) | true,
  EditMessageLiveLocationParams,
  "telegram"
> {
  declare readonly method: "editMessageLiveLocation";
  constructor(params: EditMessageLiveLocationParams) {
    super("editMessageLiveLocation", params);
  }
} as {
  new (
    params: EditMessageLiveLocationParams & {
      inline_message_id: NonNullable<EditMessageLiveLocationParams["inline_message_id"]>;
    },
  ): EditMessageLiveLocation<true>;
  new (
    params: EditMessageLiveLocationParams & { inline_message_id?: undefined },
  ): EditMessageLiveLocation<Message & { edit_date: number; location: Location }>;
  new (
    params: EditMessageLiveLocationParams,
  ): EditMessageLiveLocation<(Message & { edit_date: number; location: Location }) | true>;
};

/**
 * The parameters of `stopMessageLiveLocation`.
 * See https://core.telegram.org/bots/api#stopmessagelivelocation
 */
export type StopMessageLiveLocationParams = Extended<
  "StopMessageLiveLocationParams",
  {
    /** Ties this to a connected business account rather than to the bot's own chats. */
    business_connection_id?: string | undefined;
    /** Give with `message_id`, or give `inline_message_id` alone. */
    chat_id?: number | string | undefined;
    /** Give with `chat_id`, or give `inline_message_id` alone. */
    message_id?: number | undefined;
    /** Addresses a message posted through inline mode; replaces `chat_id` and `message_id`. */
    inline_message_id?: string | undefined;
    /** The keyboard that goes with the message. */
    reply_markup?: InlineKeyboardMarkup | undefined;
  }
> &
  (
    | ({ chat_id: unknown; message_id: unknown } | { inline_message_id: unknown })
    | Added<"StopMessageLiveLocationParams.choices">
  );

/**
 * Freezes a live location ahead of time.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#stopmessagelivelocation
 */
export interface StopMessageLiveLocation<
  TResult = (Message & { edit_date: number; location: Location }) | true,
> extends Method<TResult, StopMessageLiveLocationParams, "telegram"> {
  readonly method: "stopMessageLiveLocation";
}

/**
 * Freezes a live location ahead of time.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#stopmessagelivelocation
 */
export const StopMessageLiveLocation = class extends Method<
  (Message & { edit_date: number; location: Location }) | true,
  StopMessageLiveLocationParams,
  "telegram"
> {
  declare readonly method: "stopMessageLiveLocation";
  constructor(params: StopMessageLiveLocationParams) {
    super("stopMessageLiveLocation", params);
  }
} as {
  new (
    params: StopMessageLiveLocationParams & {
      inline_message_id: NonNullable<StopMessageLiveLocationParams["inline_message_id"]>;
    },
  ): StopMessageLiveLocation<true>;
  new (
    params: StopMessageLiveLocationParams & { inline_message_id?: undefined },
  ): StopMessageLiveLocation<Message & { edit_date: number; location: Location }>;
  new (
    params: StopMessageLiveLocationParams,
  ): StopMessageLiveLocation<(Message & { edit_date: number; location: Location }) | true>;
};

/**
 * The parameters of `editMessageReplyMarkup`.
 * See https://core.telegram.org/bots/api#editmessagereplymarkup
 */
export type EditMessageReplyMarkupParams = Extended<
  "EditMessageReplyMarkupParams",
  {
    /** Ties this to a connected business account rather than to the bot's own chats. */
    business_connection_id?: string | undefined;
    /** Give with `message_id`, or give `inline_message_id` alone. */
    chat_id?: number | string | undefined;
    /** Give with `chat_id`, or give `inline_message_id` alone. */
    message_id?: number | undefined;
    /** Addresses a message posted through inline mode; replaces `chat_id` and `message_id`. */
    inline_message_id?: string | undefined;
    /** The keyboard that goes with the message. */
    reply_markup?: InlineKeyboardMarkup | undefined;
  }
> &
  (
    | ({ chat_id: unknown; message_id: unknown } | { inline_message_id: unknown })
    | Added<"EditMessageReplyMarkupParams.choices">
  );

/**
 * Swaps or removes a message's inline buttons, leaving its content alone.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#editmessagereplymarkup
 */
export interface EditMessageReplyMarkup<
  TResult = (Message & { edit_date: number }) | true,
> extends Method<TResult, EditMessageReplyMarkupParams, "telegram"> {
  readonly method: "editMessageReplyMarkup";
}

/**
 * Swaps or removes a message's inline buttons, leaving its content alone.
 *
 * Needs `chat_id` with `message_id`, or `inline_message_id`.
 * See https://core.telegram.org/bots/api#editmessagereplymarkup
 */
export const EditMessageReplyMarkup = class extends Method<
  (Message & { edit_date: number }) | true,
  EditMessageReplyMarkupParams,
  "telegram"
> {
  declare readonly method: "editMessageReplyMarkup";
  constructor(params: EditMessageReplyMarkupParams) {
    super("editMessageReplyMarkup", params);
  }
} as {
  new (
    params: EditMessageReplyMarkupParams & {
      inline_message_id: NonNullable<EditMessageReplyMarkupParams["inline_message_id"]>;
    },
  ): EditMessageReplyMarkup<true>;
  new (
    params: EditMessageReplyMarkupParams & { inline_message_id?: undefined },
  ): EditMessageReplyMarkup<Message & { edit_date: number }>;
  new (
    params: EditMessageReplyMarkupParams,
  ): EditMessageReplyMarkup<(Message & { edit_date: number }) | true>;
};

/**
 * The parameters of `editEphemeralMessageText`.
 * See https://core.telegram.org/bots/api#editephemeralmessagetext
 */
export type EditEphemeralMessageTextParams = Extended<
  "EditEphemeralMessageTextParams",
  {
    /** The chat's id. Where a string is allowed, `@username` names a public one. */
    chat_id: number | string;
    /** The one member who sees the ephemeral message. */
    receiver_user_id: number;
    /** Names a message that one member alone can see. */
    ephemeral_message_id: number;
    /** Give this or `rich_message`. 1 to 4096 characters, not counting markup. */
    text?: string | Formatted | undefined;
    /** Markup language of the text or caption; leave out when giving entities. */
    parse_mode?: ParseMode | undefined;
    /** Formatting ranges within the text. */
    entities?: readonly MessageEntity[] | undefined;
    link_preview_options?: LinkPreviewOptions | undefined;
    /** The keyboard that goes with the message. */
    reply_markup?: InlineKeyboardMarkup | undefined;
    /** Give this or `text`. */
    rich_message?: InputRichMessage | undefined;
  }
> &
  (
    | ({ text: unknown } | { rich_message: unknown })
    | Added<"EditEphemeralMessageTextParams.choices">
  );

/**
 * Rewrites a message that one member sees; an offline recipient may miss the change.
 *
 * Needs `text`, or `rich_message`.
 * See https://core.telegram.org/bots/api#editephemeralmessagetext
 */
export class EditEphemeralMessageText extends Method<
  true,
  EditEphemeralMessageTextParams,
  "telegram"
> {
  declare readonly method: "editEphemeralMessageText";

  constructor(params: EditEphemeralMessageTextParams) {
    super("editEphemeralMessageText", params);
  }
}

/**
 * The parameters of `editEphemeralMessageMedia`.
 * See https://core.telegram.org/bots/api#editephemeralmessagemedia
 */
export interface EditEphemeralMessageMediaParams
  extends
    Extended<
      "EditEphemeralMessageMediaParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The one member who sees the ephemeral message. */
        receiver_user_id: number;
        /** Names a message that one member alone can see. */
        ephemeral_message_id: number;
        media: InputMedia;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
      }
    >,
    ApiObject {}

/**
 * Swaps the media in a message that one member sees; an offline recipient may miss the change.
 * See https://core.telegram.org/bots/api#editephemeralmessagemedia
 */
export class EditEphemeralMessageMedia extends Method<
  true,
  EditEphemeralMessageMediaParams,
  "telegram"
> {
  declare readonly method: "editEphemeralMessageMedia";

  constructor(params: EditEphemeralMessageMediaParams) {
    super("editEphemeralMessageMedia", params);
  }
}

/**
 * The parameters of `editEphemeralMessageCaption`.
 * See https://core.telegram.org/bots/api#editephemeralmessagecaption
 */
export interface EditEphemeralMessageCaptionParams
  extends
    Extended<
      "EditEphemeralMessageCaptionParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The one member who sees the ephemeral message. */
        receiver_user_id: number;
        /** Names a message that one member alone can see. */
        ephemeral_message_id: number;
        /** 0 to 1024 characters, not counting markup. */
        caption?: string | Formatted | undefined;
        /** Markup language of the text or caption; leave out when giving entities. */
        parse_mode?: ParseMode | undefined;
        /** Formatting ranges within `caption`. */
        caption_entities?: readonly MessageEntity[] | undefined;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
        show_caption_above_media?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Rewrites the caption in a message that one member sees; an offline recipient may miss the change.
 * See https://core.telegram.org/bots/api#editephemeralmessagecaption
 */
export class EditEphemeralMessageCaption extends Method<
  true,
  EditEphemeralMessageCaptionParams,
  "telegram"
> {
  declare readonly method: "editEphemeralMessageCaption";

  constructor(params: EditEphemeralMessageCaptionParams) {
    super("editEphemeralMessageCaption", params);
  }
}

/**
 * The parameters of `editEphemeralMessageReplyMarkup`.
 * See https://core.telegram.org/bots/api#editephemeralmessagereplymarkup
 */
export interface EditEphemeralMessageReplyMarkupParams
  extends
    Extended<
      "EditEphemeralMessageReplyMarkupParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The one member who sees the ephemeral message. */
        receiver_user_id: number;
        /** Names a message that one member alone can see. */
        ephemeral_message_id: number;
        /** The keyboard that goes with the message. */
        reply_markup?: InlineKeyboardMarkup | undefined;
      }
    >,
    ApiObject {}

/**
 * Swaps the buttons on a message that one member sees; an offline recipient may miss the change.
 * See https://core.telegram.org/bots/api#editephemeralmessagereplymarkup
 */
export class EditEphemeralMessageReplyMarkup extends Method<
  true,
  EditEphemeralMessageReplyMarkupParams,
  "telegram"
> {
  declare readonly method: "editEphemeralMessageReplyMarkup";

  constructor(params: EditEphemeralMessageReplyMarkupParams) {
    super("editEphemeralMessageReplyMarkup", params);
  }
}

/**
 * The parameters of `deleteMessage`.
 * See https://core.telegram.org/bots/api#deletemessage
 */
export interface DeleteMessageParams
  extends
    Extended<
      "DeleteMessageParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        message_id: number;
      }
    >,
    ApiObject {}

/**
 * Erases a message under 48 hours old; in groups and channels, other people's need admin rights.
 * See https://core.telegram.org/bots/api#deletemessage
 */
export class DeleteMessage extends Method<true, DeleteMessageParams, "telegram"> {
  declare readonly method: "deleteMessage";

  constructor(params: DeleteMessageParams) {
    super("deleteMessage", params);
  }
}

/**
 * The parameters of `deleteMessages`.
 * See https://core.telegram.org/bots/api#deletemessages
 */
export interface DeleteMessagesParams
  extends
    Extended<
      "DeleteMessagesParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** 1 to 100 items. */
        message_ids: readonly number[];
      }
    >,
    ApiObject {}

/**
 * Erases a batch from one chat, passing over ids that are gone.
 * See https://core.telegram.org/bots/api#deletemessages
 */
export class DeleteMessages extends Method<true, DeleteMessagesParams, "telegram"> {
  declare readonly method: "deleteMessages";

  constructor(params: DeleteMessagesParams) {
    super("deleteMessages", params);
  }
}

/**
 * The parameters of `deleteEphemeralMessage`.
 * See https://core.telegram.org/bots/api#deleteephemeralmessage
 */
export interface DeleteEphemeralMessageParams
  extends
    Extended<
      "DeleteEphemeralMessageParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The one member who sees the ephemeral message. */
        receiver_user_id: number;
        /** Names a message that one member alone can see. */
        ephemeral_message_id: number;
      }
    >,
    ApiObject {}

/**
 * Withdraws a message that one member sees; an offline recipient may keep it.
 * See https://core.telegram.org/bots/api#deleteephemeralmessage
 */
export class DeleteEphemeralMessage extends Method<true, DeleteEphemeralMessageParams, "telegram"> {
  declare readonly method: "deleteEphemeralMessage";

  constructor(params: DeleteEphemeralMessageParams) {
    super("deleteEphemeralMessage", params);
  }
}

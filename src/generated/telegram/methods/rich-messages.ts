// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type {
  EphemeralMessageParameters,
  ForceReply,
  InlineKeyboardMarkup,
  InputRichMessage,
  Message,
  ReplyKeyboardMarkup,
  ReplyKeyboardRemove,
  ReplyParameters,
  RichMessage,
  SuggestedPostParameters,
} from "../models/index.js";

/**
 * The parameters of `sendRichMessage`.
 * See https://core.telegram.org/bots/api#sendrichmessage
 */
export interface SendRichMessageParams
  extends
    Extended<
      "SendRichMessageParams",
      {
        /** Ties this to a connected business account rather than to the bot's own chats. */
        business_connection_id?: string | undefined;
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Needed when the destination is a channel's direct-messages chat. */
        direct_messages_topic_id?: number | undefined;
        rich_message: InputRichMessage;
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
 * Posts an article-like message with headings, tables, media and the like.
 * See https://core.telegram.org/bots/api#sendrichmessage
 */
export class SendRichMessage extends Method<
  Message & { rich_message: RichMessage },
  SendRichMessageParams,
  "telegram"
> {
  declare readonly method: "sendRichMessage";

  constructor(params: SendRichMessageParams) {
    super("sendRichMessage", params);
  }
}

/**
 * The parameters of `sendRichMessageDraft`.
 * See https://core.telegram.org/bots/api#sendrichmessagedraft
 */
export interface SendRichMessageDraftParams
  extends
    Extended<
      "SendRichMessageDraftParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number;
        /** The forum topic or thread. */
        message_thread_id?: number | undefined;
        /** Any number but 0; reuse it to animate from one version to the next. */
        draft_id: number;
        /** Cannot carry fresh uploads. */
        rich_message: InputRichMessage;
        /** Offer a stop button, whose press arrives as `stopped_message_generation`. */
        can_stop?: boolean | undefined;
        /** Leave the preview up for a moment after a stop; send a real message to keep it. */
        keep_on_stop?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Streams an unfinished rich message as a 30-second preview; `sendRichMessage` makes it last.
 * See https://core.telegram.org/bots/api#sendrichmessagedraft
 */
export class SendRichMessageDraft extends Method<true, SendRichMessageDraftParams, "telegram"> {
  declare readonly method: "sendRichMessageDraft";

  constructor(params: SendRichMessageDraftParams) {
    super("sendRichMessageDraft", params);
  }
}

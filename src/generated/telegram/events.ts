// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { unpackEvents } from "../../runtime/routing/packed-tables.js";
import type { EventTables } from "../../runtime/routing/tables.js";
import type {
  BotSubscriptionUpdated,
  BusinessConnection,
  BusinessMessagesDeleted,
  CallbackQuery,
  ChatBoostRemoved,
  ChatBoostUpdated,
  ChatJoinRequest,
  ChatMemberUpdated,
  ChosenInlineResult,
  InlineQuery,
  ManagedBotUpdated,
  Message,
  MessageGenerationStopped,
  MessageReactionCountUpdated,
  MessageReactionUpdated,
  PaidMediaPurchased,
  Poll,
  PollAnswer,
  PreCheckoutQuery,
  ShippingQuery,
} from "./models/index.js";
import { eventKinds, shortcutGroups } from "./tables.js";

/** The event that each of a router's observers gets. */
export interface Events {
  /**
   * Someone wrote in a private chat or a group.
   *
   * On the wire: `message`.
   * See https://core.telegram.org/bots/api#message
   */
  message: Message;
  /**
   * A message changed, possibly in a part that bots cannot see.
   *
   * On the wire: `edited_message`.
   * See https://core.telegram.org/bots/api#message
   */
  editedMessage: Message;
  /**
   * A channel published something.
   *
   * On the wire: `channel_post`.
   * See https://core.telegram.org/bots/api#message
   */
  channelPost: Message;
  /**
   * A channel's post changed, possibly in a part that bots cannot see.
   *
   * On the wire: `edited_channel_post`.
   * See https://core.telegram.org/bots/api#message
   */
  editedChannelPost: Message;
  /**
   * A business account linked the bot, unlinked it or changed its rights.
   *
   * On the wire: `business_connection`.
   * See https://core.telegram.org/bots/api#businessconnection
   */
  businessConnection: BusinessConnection;
  /**
   * A message appeared in a linked business account's chat.
   *
   * On the wire: `business_message`.
   * See https://core.telegram.org/bots/api#message
   */
  businessMessage: Message;
  /**
   * A message changed in a linked business account's chat.
   *
   * On the wire: `edited_business_message`.
   * See https://core.telegram.org/bots/api#message
   */
  editedBusinessMessage: Message;
  /**
   * A linked business account's chat lost some messages.
   *
   * On the wire: `deleted_business_messages`.
   * See https://core.telegram.org/bots/api#businessmessagesdeleted
   */
  deletedBusinessMessages: BusinessMessagesDeleted;
  /**
   * The bot was summoned in a chat that it has not joined; respond with `answerGuestQuery`.
   *
   * On the wire: `guest_message`.
   * See https://core.telegram.org/bots/api#message
   */
  guestMessage: Message;
  /**
   * Someone changed their reaction. Needs admin status and a place in `allowed_updates`.
   *
   * On the wire: `message_reaction`.
   * See https://core.telegram.org/bots/api#messagereactionupdated
   */
  messageReaction: MessageReactionUpdated;
  /**
   * Anonymous reaction totals moved. Needs admin status and a place in `allowed_updates`.
   *
   * On the wire: `message_reaction_count`.
   * See https://core.telegram.org/bots/api#messagereactioncountupdated
   */
  messageReactionCount: MessageReactionCountUpdated;
  /**
   * Someone is typing after the bot's `@username`.
   *
   * On the wire: `inline_query`.
   * See https://core.telegram.org/bots/api#inlinequery
   */
  inlineQuery: InlineQuery;
  /**
   * Someone picked an inline result. Needs inline feedback switched on in `@BotFather`.
   *
   * On the wire: `chosen_inline_result`.
   * See https://core.telegram.org/bots/api#choseninlineresult
   */
  chosenInlineResult: ChosenInlineResult;
  /**
   * Someone pressed an inline button.
   *
   * On the wire: `callback_query`.
   * See https://core.telegram.org/bots/api#callbackquery
   */
  callbackQuery: CallbackQuery;
  /**
   * A buyer entered an address on an `is_flexible` invoice.
   *
   * On the wire: `shipping_query`.
   * See https://core.telegram.org/bots/api#shippingquery
   */
  shippingQuery: ShippingQuery;
  /**
   * A buyer is about to be charged; confirm or refuse within ten seconds.
   *
   * On the wire: `pre_checkout_query`.
   * See https://core.telegram.org/bots/api#precheckoutquery
   */
  preCheckoutQuery: PreCheckoutQuery;
  /**
   * Someone unlocked paid media that carried a payload, outside channels.
   *
   * On the wire: `purchased_paid_media`.
   * See https://core.telegram.org/bots/api#paidmediapurchased
   */
  purchasedPaidMedia: PaidMediaPurchased;
  /**
   * Fresh totals for one of the bot's polls, or for one closed by hand.
   *
   * On the wire: `poll`.
   * See https://core.telegram.org/bots/api#poll
   */
  poll: Poll;
  /**
   * A named vote was cast or withdrawn in one of the bot's polls.
   *
   * On the wire: `poll_answer`.
   * See https://core.telegram.org/bots/api#pollanswer
   */
  pollAnswer: PollAnswer;
  /**
   * The bot's own standing in a chat changed; in private, it was blocked or unblocked.
   *
   * On the wire: `my_chat_member`.
   * See https://core.telegram.org/bots/api#chatmemberupdated
   */
  myChatMember: ChatMemberUpdated;
  /**
   * Someone's standing in a chat changed. Needs admin status and a place in `allowed_updates`.
   *
   * On the wire: `chat_member`.
   * See https://core.telegram.org/bots/api#chatmemberupdated
   */
  chatMember: ChatMemberUpdated;
  /**
   * Someone asks to be let in. Needs `can_invite_users`.
   *
   * On the wire: `chat_join_request`.
   * See https://core.telegram.org/bots/api#chatjoinrequest
   */
  chatJoinRequest: ChatJoinRequest;
  /**
   * A boost arrived or changed. Needs admin status.
   *
   * On the wire: `chat_boost`.
   * See https://core.telegram.org/bots/api#chatboostupdated
   */
  chatBoost: ChatBoostUpdated;
  /**
   * A boost was withdrawn. Needs admin status.
   *
   * On the wire: `removed_chat_boost`.
   * See https://core.telegram.org/bots/api#chatboostremoved
   */
  removedChatBoost: ChatBoostRemoved;
  /**
   * A bot under this one's management appeared, or got another token or owner.
   *
   * On the wire: `managed_bot`.
   * See https://core.telegram.org/bots/api#managedbotupdated
   */
  managedBot: ManagedBotUpdated;
  /**
   * A paid subscription was cancelled, resumed or failed to renew.
   *
   * On the wire: `subscription`.
   * See https://core.telegram.org/bots/api#botsubscriptionupdated
   */
  subscription: BotSubscriptionUpdated;
  /**
   * The user pressed the stop button on a streamed draft.
   *
   * On the wire: `stopped_message_generation`.
   * See https://core.telegram.org/bots/api#messagegenerationstopped
   */
  stoppedMessageGeneration: MessageGenerationStopped;
}

/** What shortcuts read from an event. */
export type Anchor =
  | "business"
  | "chat"
  | "directTopic"
  | "ephemeral"
  | "ephemeralMessage"
  | "inlineMessage"
  | "managedBot"
  | "message"
  | "messages"
  | "ownMessage"
  | "query"
  | "receiver"
  | "reply"
  | "topic"
  | "user"
  | "userChat";

export const eventTables: EventTables = /* @__PURE__ */ unpackEvents(eventKinds, shortcutGroups);

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { EventTables } from "../../runtime/routing/tables.js";
import type { ApiObject, Extended } from "./additions.js";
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

/** The event that each of a router's observers gets. */
export interface Events
  extends
    Extended<
      "Events",
      {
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
    >,
    ApiObject {}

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

/** Each kind of event, the shortcuts of its ctx, and what they take from the event. */
export const eventTables: EventTables = {
  kinds: {
    message: {
      wire: "message",
      shortcuts: ["send", "chat", "message", "edit", "ownMessage", "ephemeral", "user"],
    },
    editedMessage: {
      wire: "edited_message",
      shortcuts: ["send", "chat", "message", "edit", "ownMessage", "user"],
    },
    channelPost: {
      wire: "channel_post",
      shortcuts: ["send", "chat", "message", "edit", "ownMessage"],
    },
    editedChannelPost: {
      wire: "edited_channel_post",
      shortcuts: ["send", "chat", "message", "edit", "ownMessage"],
    },
    businessConnection: { wire: "business_connection", shortcuts: ["user", "business"] },
    businessMessage: {
      wire: "business_message",
      shortcuts: ["send", "message", "edit", "user", "business", "businessMessage"],
    },
    editedBusinessMessage: {
      wire: "edited_business_message",
      shortcuts: ["send", "message", "edit", "user", "business", "businessMessage"],
    },
    deletedBusinessMessages: { wire: "deleted_business_messages", shortcuts: ["send", "business"] },
    guestMessage: { wire: "guest_message", shortcuts: ["user", "guest"] },
    messageReaction: {
      wire: "message_reaction",
      shortcuts: ["send", "chat", "message", "ownMessage", "user"],
    },
    messageReactionCount: { wire: "message_reaction_count", shortcuts: ["send", "chat"] },
    inlineQuery: { wire: "inline_query", shortcuts: ["user", "inlineQuery"] },
    chosenInlineResult: { wire: "chosen_inline_result", shortcuts: ["user", "chosenInlineResult"] },
    callbackQuery: {
      wire: "callback_query",
      shortcuts: ["send", "chat", "message", "ownMessage", "ephemeral", "user", "callbackQuery"],
    },
    shippingQuery: { wire: "shipping_query", shortcuts: ["user", "shippingQuery"] },
    preCheckoutQuery: { wire: "pre_checkout_query", shortcuts: ["user", "preCheckoutQuery"] },
    purchasedPaidMedia: { wire: "purchased_paid_media", shortcuts: ["user"] },
    poll: { wire: "poll", shortcuts: [] },
    pollAnswer: { wire: "poll_answer", shortcuts: ["user"] },
    myChatMember: { wire: "my_chat_member", shortcuts: ["send", "chat", "user"] },
    chatMember: { wire: "chat_member", shortcuts: ["send", "chat", "user"] },
    chatJoinRequest: {
      wire: "chat_join_request",
      shortcuts: ["send", "chat", "user", "joinRequest"],
    },
    chatBoost: { wire: "chat_boost", shortcuts: ["send", "chat"] },
    removedChatBoost: { wire: "removed_chat_boost", shortcuts: ["send", "chat"] },
    managedBot: { wire: "managed_bot", shortcuts: ["user", "managedBot"] },
    subscription: { wire: "subscription", shortcuts: ["user"] },
    stoppedMessageGeneration: { wire: "stopped_message_generation", shortcuts: ["send", "chat"] },
  },
  shortcuts: {
    send: {
      answer: { method: "sendMessage", args: ["text"], fill: "send.answer" },
      answerPhoto: { method: "sendPhoto", args: ["photo"], fill: "send.answer" },
      answerLivePhoto: {
        method: "sendLivePhoto",
        args: ["live_photo", "photo"],
        fill: "send.answer",
      },
      answerAudio: { method: "sendAudio", args: ["audio"], fill: "send.answer" },
      answerDocument: { method: "sendDocument", args: ["document"], fill: "send.answer" },
      answerVideo: { method: "sendVideo", args: ["video"], fill: "send.answer" },
      answerAnimation: { method: "sendAnimation", args: ["animation"], fill: "send.answer" },
      answerVoice: { method: "sendVoice", args: ["voice"], fill: "send.answer" },
      answerVideoNote: { method: "sendVideoNote", args: ["video_note"], fill: "send.answer" },
      answerPaidMedia: {
        method: "sendPaidMedia",
        args: ["star_count", "media"],
        fill: "send.answerPaidMedia",
      },
      answerMediaGroup: { method: "sendMediaGroup", args: ["media"], fill: "send.answerPaidMedia" },
      answerLocation: {
        method: "sendLocation",
        args: ["latitude", "longitude"],
        fill: "send.answer",
      },
      answerVenue: {
        method: "sendVenue",
        args: ["latitude", "longitude", "title", "address"],
        fill: "send.answer",
      },
      answerContact: {
        method: "sendContact",
        args: ["phone_number", "first_name"],
        fill: "send.answer",
      },
      answerPoll: { method: "sendPoll", args: ["question", "options"], fill: "send.answerPoll" },
      answerChecklist: {
        method: "sendChecklist",
        args: ["checklist"],
        fill: "send.answerChecklist",
      },
      answerDice: { method: "sendDice", args: [], fill: "send.answerPaidMedia" },
      answerMessageDraft: {
        method: "sendMessageDraft",
        args: ["draft_id"],
        fill: "send.answerMessageDraft",
      },
      answerChatAction: { method: "sendChatAction", args: ["action"], fill: "send.answerPoll" },
      answerSticker: { method: "sendSticker", args: ["sticker"], fill: "send.answer" },
      answerRichMessage: { method: "sendRichMessage", args: ["rich_message"], fill: "send.answer" },
      answerRichMessageDraft: {
        method: "sendRichMessageDraft",
        args: ["draft_id", "rich_message"],
        fill: "send.answerMessageDraft",
      },
      answerInvoice: {
        method: "sendInvoice",
        args: ["title", "description", "payload", "currency", "prices"],
        fill: "send.answerInvoice",
      },
      answerGame: { method: "sendGame", args: ["game_short_name"], fill: "send.answerPoll" },
    },
    chat: {
      editForumTopic: { method: "editForumTopic", args: [], fill: "chat.editForumTopic" },
      closeForumTopic: { method: "closeForumTopic", args: [], fill: "chat.editForumTopic" },
      reopenForumTopic: { method: "reopenForumTopic", args: [], fill: "chat.editForumTopic" },
      deleteForumTopic: { method: "deleteForumTopic", args: [], fill: "chat.editForumTopic" },
      unpinAllForumTopicMessages: {
        method: "unpinAllForumTopicMessages",
        args: [],
        fill: "chat.editForumTopic",
      },
      banChatMember: { method: "banChatMember", args: ["user_id"], fill: "chat.banChatMember" },
      unbanChatMember: { method: "unbanChatMember", args: ["user_id"], fill: "chat.banChatMember" },
      restrictChatMember: {
        method: "restrictChatMember",
        args: ["user_id", "permissions"],
        fill: "chat.banChatMember",
      },
      promoteChatMember: {
        method: "promoteChatMember",
        args: ["user_id"],
        fill: "chat.banChatMember",
      },
      setChatAdministratorCustomTitle: {
        method: "setChatAdministratorCustomTitle",
        args: ["user_id", "custom_title"],
        fill: "chat.banChatMember",
      },
      setChatMemberTag: {
        method: "setChatMemberTag",
        args: ["user_id"],
        fill: "chat.banChatMember",
      },
      banChatSenderChat: {
        method: "banChatSenderChat",
        args: ["sender_chat_id"],
        fill: "chat.banChatMember",
      },
      unbanChatSenderChat: {
        method: "unbanChatSenderChat",
        args: ["sender_chat_id"],
        fill: "chat.banChatMember",
      },
      setChatPermissions: {
        method: "setChatPermissions",
        args: ["permissions"],
        fill: "chat.banChatMember",
      },
      exportChatInviteLink: {
        method: "exportChatInviteLink",
        args: [],
        fill: "chat.banChatMember",
      },
      createChatInviteLink: {
        method: "createChatInviteLink",
        args: [],
        fill: "chat.banChatMember",
      },
      editChatInviteLink: {
        method: "editChatInviteLink",
        args: ["invite_link"],
        fill: "chat.banChatMember",
      },
      createChatSubscriptionInviteLink: {
        method: "createChatSubscriptionInviteLink",
        args: ["subscription_period", "subscription_price"],
        fill: "chat.banChatMember",
      },
      editChatSubscriptionInviteLink: {
        method: "editChatSubscriptionInviteLink",
        args: ["invite_link"],
        fill: "chat.banChatMember",
      },
      revokeChatInviteLink: {
        method: "revokeChatInviteLink",
        args: ["invite_link"],
        fill: "chat.banChatMember",
      },
      setChatPhoto: { method: "setChatPhoto", args: ["photo"], fill: "chat.banChatMember" },
      deleteChatPhoto: { method: "deleteChatPhoto", args: [], fill: "chat.banChatMember" },
      setChatTitle: { method: "setChatTitle", args: ["title"], fill: "chat.banChatMember" },
      setChatDescription: { method: "setChatDescription", args: [], fill: "chat.banChatMember" },
      unpinAllChatMessages: {
        method: "unpinAllChatMessages",
        args: [],
        fill: "chat.banChatMember",
      },
      leaveChat: { method: "leaveChat", args: [], fill: "chat.banChatMember" },
      getChat: { method: "getChat", args: [], fill: "chat.banChatMember" },
      getChatAdministrators: {
        method: "getChatAdministrators",
        args: [],
        fill: "chat.banChatMember",
      },
      getChatMemberCount: { method: "getChatMemberCount", args: [], fill: "chat.banChatMember" },
      getChatMember: { method: "getChatMember", args: ["user_id"], fill: "chat.banChatMember" },
      setChatStickerSet: {
        method: "setChatStickerSet",
        args: ["sticker_set_name"],
        fill: "chat.banChatMember",
      },
      deleteChatStickerSet: {
        method: "deleteChatStickerSet",
        args: [],
        fill: "chat.banChatMember",
      },
      createForumTopic: { method: "createForumTopic", args: ["name"], fill: "chat.banChatMember" },
      editGeneralForumTopic: {
        method: "editGeneralForumTopic",
        args: ["name"],
        fill: "chat.banChatMember",
      },
      closeGeneralForumTopic: {
        method: "closeGeneralForumTopic",
        args: [],
        fill: "chat.banChatMember",
      },
      reopenGeneralForumTopic: {
        method: "reopenGeneralForumTopic",
        args: [],
        fill: "chat.banChatMember",
      },
      hideGeneralForumTopic: {
        method: "hideGeneralForumTopic",
        args: [],
        fill: "chat.banChatMember",
      },
      unhideGeneralForumTopic: {
        method: "unhideGeneralForumTopic",
        args: [],
        fill: "chat.banChatMember",
      },
      unpinAllGeneralForumTopicMessages: {
        method: "unpinAllGeneralForumTopicMessages",
        args: [],
        fill: "chat.banChatMember",
      },
      getUserChatBoosts: {
        method: "getUserChatBoosts",
        args: ["user_id"],
        fill: "chat.banChatMember",
      },
      setChatMenuButton: { method: "setChatMenuButton", args: [], fill: "chat.banChatMember" },
      getChatMenuButton: { method: "getChatMenuButton", args: [], fill: "chat.banChatMember" },
      getChatGifts: { method: "getChatGifts", args: [], fill: "chat.banChatMember" },
      deleteMessages: {
        method: "deleteMessages",
        args: ["message_ids"],
        fill: "chat.banChatMember",
      },
      deleteAllMessageReactions: {
        method: "deleteAllMessageReactions",
        args: [],
        fill: "chat.banChatMember",
      },
    },
    message: {
      reply: { method: "sendMessage", args: ["text"], fill: "message.reply" },
      replyPhoto: { method: "sendPhoto", args: ["photo"], fill: "message.reply" },
      replyLivePhoto: {
        method: "sendLivePhoto",
        args: ["live_photo", "photo"],
        fill: "message.reply",
      },
      replyAudio: { method: "sendAudio", args: ["audio"], fill: "message.reply" },
      replyDocument: { method: "sendDocument", args: ["document"], fill: "message.reply" },
      replyVideo: { method: "sendVideo", args: ["video"], fill: "message.reply" },
      replyAnimation: { method: "sendAnimation", args: ["animation"], fill: "message.reply" },
      replyVoice: { method: "sendVoice", args: ["voice"], fill: "message.reply" },
      replyVideoNote: { method: "sendVideoNote", args: ["video_note"], fill: "message.reply" },
      replyPaidMedia: {
        method: "sendPaidMedia",
        args: ["star_count", "media"],
        fill: "message.replyPaidMedia",
      },
      replyMediaGroup: {
        method: "sendMediaGroup",
        args: ["media"],
        fill: "message.replyPaidMedia",
      },
      replyLocation: {
        method: "sendLocation",
        args: ["latitude", "longitude"],
        fill: "message.reply",
      },
      replyVenue: {
        method: "sendVenue",
        args: ["latitude", "longitude", "title", "address"],
        fill: "message.reply",
      },
      replyContact: {
        method: "sendContact",
        args: ["phone_number", "first_name"],
        fill: "message.reply",
      },
      replyPoll: { method: "sendPoll", args: ["question", "options"], fill: "message.replyPoll" },
      replyChecklist: {
        method: "sendChecklist",
        args: ["checklist"],
        fill: "message.replyChecklist",
      },
      replyDice: { method: "sendDice", args: [], fill: "message.replyPaidMedia" },
      replySticker: { method: "sendSticker", args: ["sticker"], fill: "message.reply" },
      replyRichMessage: {
        method: "sendRichMessage",
        args: ["rich_message"],
        fill: "message.reply",
      },
      replyInvoice: {
        method: "sendInvoice",
        args: ["title", "description", "payload", "currency", "prices"],
        fill: "message.replyInvoice",
      },
      replyGame: { method: "sendGame", args: ["game_short_name"], fill: "message.replyPoll" },
      pin: { method: "pinChatMessage", args: [], fill: "message.pin" },
      unpin: { method: "unpinChatMessage", args: [], fill: "message.pin" },
      editChecklist: { method: "editMessageChecklist", args: ["checklist"], fill: "message.pin" },
      stopPoll: { method: "stopPoll", args: [], fill: "message.pin" },
    },
    edit: {
      editText: { method: "editMessageText", args: ["text"], fill: "message.pin" },
      editCaption: { method: "editMessageCaption", args: ["caption"], fill: "message.pin" },
      editMedia: { method: "editMessageMedia", args: ["media"], fill: "message.pin" },
      editLiveLocation: {
        method: "editMessageLiveLocation",
        args: ["latitude", "longitude"],
        fill: "message.pin",
      },
      stopLiveLocation: { method: "stopMessageLiveLocation", args: [], fill: "message.pin" },
      editReplyMarkup: {
        method: "editMessageReplyMarkup",
        args: ["reply_markup"],
        fill: "message.pin",
      },
    },
    ownMessage: {
      forward: { method: "forwardMessage", args: ["chat_id"], fill: "ownMessage.forward" },
      copy: { method: "copyMessage", args: ["chat_id"], fill: "ownMessage.forward" },
      react: { method: "setMessageReaction", args: ["reaction"], fill: "ownMessage.react" },
      approveSuggestedPost: { method: "approveSuggestedPost", args: [], fill: "ownMessage.react" },
      declineSuggestedPost: { method: "declineSuggestedPost", args: [], fill: "ownMessage.react" },
      delete: { method: "deleteMessage", args: [], fill: "ownMessage.react" },
      deleteReaction: { method: "deleteMessageReaction", args: [], fill: "ownMessage.react" },
    },
    ephemeral: {
      editEphemeralText: {
        method: "editEphemeralMessageText",
        args: ["text"],
        fill: "ephemeral.editEphemeralText",
      },
      editEphemeralMedia: {
        method: "editEphemeralMessageMedia",
        args: ["media"],
        fill: "ephemeral.editEphemeralText",
      },
      editEphemeralCaption: {
        method: "editEphemeralMessageCaption",
        args: ["caption"],
        fill: "ephemeral.editEphemeralText",
      },
      editEphemeralReplyMarkup: {
        method: "editEphemeralMessageReplyMarkup",
        args: ["reply_markup"],
        fill: "ephemeral.editEphemeralText",
      },
      deleteEphemeral: {
        method: "deleteEphemeralMessage",
        args: [],
        fill: "ephemeral.editEphemeralText",
      },
    },
    user: {
      getUserProfilePhotos: {
        method: "getUserProfilePhotos",
        args: [],
        fill: "user.getUserProfilePhotos",
      },
      getUserProfileAudios: {
        method: "getUserProfileAudios",
        args: [],
        fill: "user.getUserProfilePhotos",
      },
      setUserEmojiStatus: {
        method: "setUserEmojiStatus",
        args: [],
        fill: "user.getUserProfilePhotos",
      },
      getUserPersonalChatMessages: {
        method: "getUserPersonalChatMessages",
        args: ["limit"],
        fill: "user.getUserProfilePhotos",
      },
      giftPremiumSubscription: {
        method: "giftPremiumSubscription",
        args: ["month_count", "star_count"],
        fill: "user.getUserProfilePhotos",
      },
      getUserGifts: { method: "getUserGifts", args: [], fill: "user.getUserProfilePhotos" },
      savePreparedInlineMessage: {
        method: "savePreparedInlineMessage",
        args: ["result"],
        fill: "user.getUserProfilePhotos",
      },
      savePreparedKeyboardButton: {
        method: "savePreparedKeyboardButton",
        args: ["button"],
        fill: "user.getUserProfilePhotos",
      },
      refundStarPayment: {
        method: "refundStarPayment",
        args: ["telegram_payment_charge_id"],
        fill: "user.getUserProfilePhotos",
      },
      editUserStarSubscription: {
        method: "editUserStarSubscription",
        args: ["telegram_payment_charge_id", "is_canceled"],
        fill: "user.getUserProfilePhotos",
      },
      setPassportDataErrors: {
        method: "setPassportDataErrors",
        args: ["errors"],
        fill: "user.getUserProfilePhotos",
      },
      sendGift: { method: "sendGift", args: ["gift_id"], fill: "user.getUserProfilePhotos" },
    },
    business: {
      getBusinessConnection: {
        method: "getBusinessConnection",
        args: [],
        fill: "business.getBusinessConnection",
      },
      deleteBusinessMessages: {
        method: "deleteBusinessMessages",
        args: ["message_ids"],
        fill: "business.getBusinessConnection",
      },
      setBusinessAccountName: {
        method: "setBusinessAccountName",
        args: ["first_name"],
        fill: "business.getBusinessConnection",
      },
      setBusinessAccountUsername: {
        method: "setBusinessAccountUsername",
        args: [],
        fill: "business.getBusinessConnection",
      },
      setBusinessAccountBio: {
        method: "setBusinessAccountBio",
        args: [],
        fill: "business.getBusinessConnection",
      },
      setBusinessAccountProfilePhoto: {
        method: "setBusinessAccountProfilePhoto",
        args: ["photo"],
        fill: "business.getBusinessConnection",
      },
      removeBusinessAccountProfilePhoto: {
        method: "removeBusinessAccountProfilePhoto",
        args: [],
        fill: "business.getBusinessConnection",
      },
      setBusinessAccountGiftSettings: {
        method: "setBusinessAccountGiftSettings",
        args: ["show_gift_button", "accepted_gift_types"],
        fill: "business.getBusinessConnection",
      },
      getBusinessAccountStarBalance: {
        method: "getBusinessAccountStarBalance",
        args: [],
        fill: "business.getBusinessConnection",
      },
      transferBusinessAccountStars: {
        method: "transferBusinessAccountStars",
        args: ["star_count"],
        fill: "business.getBusinessConnection",
      },
      getBusinessAccountGifts: {
        method: "getBusinessAccountGifts",
        args: [],
        fill: "business.getBusinessConnection",
      },
      convertGiftToStars: {
        method: "convertGiftToStars",
        args: ["owned_gift_id"],
        fill: "business.getBusinessConnection",
      },
      upgradeGift: {
        method: "upgradeGift",
        args: ["owned_gift_id"],
        fill: "business.getBusinessConnection",
      },
      transferGift: {
        method: "transferGift",
        args: ["owned_gift_id", "new_owner_chat_id"],
        fill: "business.getBusinessConnection",
      },
      postStory: {
        method: "postStory",
        args: ["content", "active_period"],
        fill: "business.getBusinessConnection",
      },
      repostStory: {
        method: "repostStory",
        args: ["from_chat_id", "from_story_id", "active_period"],
        fill: "business.getBusinessConnection",
      },
      editStory: {
        method: "editStory",
        args: ["story_id", "content"],
        fill: "business.getBusinessConnection",
      },
      deleteStory: {
        method: "deleteStory",
        args: ["story_id"],
        fill: "business.getBusinessConnection",
      },
    },
    businessMessage: {
      delete: { method: "deleteBusinessMessages", args: [], fill: "businessMessage.delete" },
      markAsRead: { method: "readBusinessMessage", args: [], fill: "businessMessage.markAsRead" },
    },
    callbackQuery: {
      answerCallbackQuery: {
        method: "answerCallbackQuery",
        args: [],
        fill: "callbackQuery.answerCallbackQuery",
      },
      editText: { method: "editMessageText", args: ["text"], fill: "callbackQuery.editText" },
      editCaption: {
        method: "editMessageCaption",
        args: ["caption"],
        fill: "callbackQuery.editText",
      },
      editMedia: { method: "editMessageMedia", args: ["media"], fill: "callbackQuery.editText" },
      editLiveLocation: {
        method: "editMessageLiveLocation",
        args: ["latitude", "longitude"],
        fill: "callbackQuery.editText",
      },
      stopLiveLocation: {
        method: "stopMessageLiveLocation",
        args: [],
        fill: "callbackQuery.editText",
      },
      editReplyMarkup: {
        method: "editMessageReplyMarkup",
        args: ["reply_markup"],
        fill: "callbackQuery.editText",
      },
      setGameScore: { method: "setGameScore", args: ["score"], fill: "callbackQuery.setGameScore" },
      getGameHighScores: {
        method: "getGameHighScores",
        args: [],
        fill: "callbackQuery.setGameScore",
      },
    },
    chosenInlineResult: {
      editText: { method: "editMessageText", args: ["text"], fill: "chosenInlineResult.editText" },
      editCaption: {
        method: "editMessageCaption",
        args: ["caption"],
        fill: "chosenInlineResult.editText",
      },
      editMedia: {
        method: "editMessageMedia",
        args: ["media"],
        fill: "chosenInlineResult.editText",
      },
      editLiveLocation: {
        method: "editMessageLiveLocation",
        args: ["latitude", "longitude"],
        fill: "chosenInlineResult.editText",
      },
      stopLiveLocation: {
        method: "stopMessageLiveLocation",
        args: [],
        fill: "chosenInlineResult.editText",
      },
      editReplyMarkup: {
        method: "editMessageReplyMarkup",
        args: ["reply_markup"],
        fill: "chosenInlineResult.editText",
      },
    },
    inlineQuery: {
      answerInlineQuery: {
        method: "answerInlineQuery",
        args: ["results"],
        fill: "inlineQuery.answerInlineQuery",
      },
    },
    shippingQuery: {
      answerShippingQuery: {
        method: "answerShippingQuery",
        args: ["ok"],
        fill: "shippingQuery.answerShippingQuery",
      },
    },
    preCheckoutQuery: {
      answerPreCheckoutQuery: {
        method: "answerPreCheckoutQuery",
        args: ["ok"],
        fill: "preCheckoutQuery.answerPreCheckoutQuery",
      },
    },
    guest: {
      answerGuestQuery: {
        method: "answerGuestQuery",
        args: ["result"],
        fill: "guest.answerGuestQuery",
      },
    },
    joinRequest: {
      approve: { method: "approveChatJoinRequest", args: [], fill: "joinRequest.approve" },
      decline: { method: "declineChatJoinRequest", args: [], fill: "joinRequest.approve" },
      answerChatJoinRequestQuery: {
        method: "answerChatJoinRequestQuery",
        args: ["result"],
        fill: "joinRequest.answerChatJoinRequestQuery",
      },
      sendChatJoinRequestWebApp: {
        method: "sendChatJoinRequestWebApp",
        args: ["web_app_url"],
        fill: "joinRequest.answerChatJoinRequestQuery",
      },
      answerUser: { method: "sendMessage", args: ["text"], fill: "joinRequest.answerUser" },
    },
    managedBot: {
      getManagedBotToken: {
        method: "getManagedBotToken",
        args: [],
        fill: "managedBot.getManagedBotToken",
      },
      replaceManagedBotToken: {
        method: "replaceManagedBotToken",
        args: [],
        fill: "managedBot.getManagedBotToken",
      },
      getManagedBotAccessSettings: {
        method: "getManagedBotAccessSettings",
        args: [],
        fill: "managedBot.getManagedBotToken",
      },
      setManagedBotAccessSettings: {
        method: "setManagedBotAccessSettings",
        args: ["is_access_restricted"],
        fill: "managedBot.getManagedBotToken",
      },
    },
  },
  fills: {
    "send.answer": {
      required: { chat_id: "chat" },
      optional: {
        business_connection_id: "business",
        message_thread_id: "topic",
        direct_messages_topic_id: "directTopic",
        ephemeral_message_parameters: "ephemeral",
      },
      target: "chat_id",
    },
    "send.answerPaidMedia": {
      required: { chat_id: "chat" },
      optional: {
        business_connection_id: "business",
        message_thread_id: "topic",
        direct_messages_topic_id: "directTopic",
      },
      target: "chat_id",
    },
    "send.answerPoll": {
      required: { chat_id: "chat" },
      optional: { business_connection_id: "business", message_thread_id: "topic" },
      target: "chat_id",
    },
    "send.answerChecklist": {
      required: { chat_id: "chat" },
      optional: { business_connection_id: "business" },
      target: "chat_id",
    },
    "send.answerMessageDraft": {
      required: { chat_id: "chat" },
      optional: { message_thread_id: "topic" },
      target: "chat_id",
    },
    "send.answerInvoice": {
      required: { chat_id: "chat" },
      optional: { message_thread_id: "topic", direct_messages_topic_id: "directTopic" },
      target: "chat_id",
    },
    "chat.editForumTopic": { required: { chat_id: "chat", message_thread_id: "topic" } },
    "chat.banChatMember": { required: { chat_id: "chat" } },
    "message.reply": {
      required: { chat_id: "chat" },
      optional: {
        business_connection_id: "business",
        message_thread_id: "topic",
        direct_messages_topic_id: "directTopic",
        ephemeral_message_parameters: "ephemeral",
        reply_parameters: "reply",
      },
      target: "chat_id",
    },
    "message.replyPaidMedia": {
      required: { chat_id: "chat" },
      optional: {
        business_connection_id: "business",
        message_thread_id: "topic",
        direct_messages_topic_id: "directTopic",
        reply_parameters: "reply",
      },
      target: "chat_id",
    },
    "message.replyPoll": {
      required: { chat_id: "chat" },
      optional: {
        business_connection_id: "business",
        message_thread_id: "topic",
        reply_parameters: "reply",
      },
      target: "chat_id",
    },
    "message.replyChecklist": {
      required: { chat_id: "chat" },
      optional: { business_connection_id: "business", reply_parameters: "reply" },
      target: "chat_id",
    },
    "message.replyInvoice": {
      required: { chat_id: "chat" },
      optional: {
        message_thread_id: "topic",
        direct_messages_topic_id: "directTopic",
        reply_parameters: "reply",
      },
      target: "chat_id",
    },
    "message.pin": {
      required: { chat_id: "chat", message_id: "message" },
      optional: { business_connection_id: "business" },
      target: "chat_id",
    },
    "ownMessage.forward": {
      required: { chat_id: "chat", from_chat_id: "chat", message_id: "ownMessage" },
      optional: { message_thread_id: "topic", direct_messages_topic_id: "directTopic" },
      target: "chat_id",
    },
    "ownMessage.react": { required: { chat_id: "chat", message_id: "ownMessage" } },
    "ephemeral.editEphemeralText": {
      required: {
        chat_id: "chat",
        receiver_user_id: "receiver",
        ephemeral_message_id: "ephemeralMessage",
      },
    },
    "user.getUserProfilePhotos": { required: { user_id: "user" } },
    "business.getBusinessConnection": { required: { business_connection_id: "business" } },
    "businessMessage.delete": {
      required: { business_connection_id: "business", message_ids: "messages" },
    },
    "businessMessage.markAsRead": {
      required: { business_connection_id: "business", chat_id: "chat", message_id: "message" },
    },
    "callbackQuery.answerCallbackQuery": { required: { callback_query_id: "query" } },
    "callbackQuery.editText": {
      optional: {
        chat_id: "chat",
        message_id: "message",
        inline_message_id: "inlineMessage",
        business_connection_id: "business",
      },
      target: "chat_id",
    },
    "callbackQuery.setGameScore": {
      required: { user_id: "user" },
      optional: { chat_id: "chat", message_id: "message", inline_message_id: "inlineMessage" },
      target: "chat_id",
    },
    "chosenInlineResult.editText": { required: { inline_message_id: "inlineMessage" } },
    "inlineQuery.answerInlineQuery": { required: { inline_query_id: "query" } },
    "shippingQuery.answerShippingQuery": { required: { shipping_query_id: "query" } },
    "preCheckoutQuery.answerPreCheckoutQuery": { required: { pre_checkout_query_id: "query" } },
    "guest.answerGuestQuery": { required: { guest_query_id: "query" } },
    "joinRequest.approve": { required: { chat_id: "chat", user_id: "user" } },
    "joinRequest.answerChatJoinRequestQuery": { required: { chat_join_request_query_id: "query" } },
    "joinRequest.answerUser": { required: { chat_id: "userChat" } },
    "managedBot.getManagedBotToken": { required: { user_id: "managedBot" } },
  },
};

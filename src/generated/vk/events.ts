// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import type { EventTables } from "../../runtime/routing/tables.js";
import type {
  CallbackAppPayload,
  CallbackAudioNew,
  CallbackBoardPost,
  CallbackBoardPostDelete,
  CallbackDonutMoneyWithdraw,
  CallbackDonutMoneyWithdrawError,
  CallbackDonutSubscriptionCancelled,
  CallbackDonutSubscriptionCreate,
  CallbackDonutSubscriptionExpired,
  CallbackDonutSubscriptionPriceChanged,
  CallbackDonutSubscriptionProlonged,
  CallbackGroupChangePhoto,
  CallbackGroupChangeSettings,
  CallbackGroupJoin,
  CallbackGroupLeave,
  CallbackGroupOfficersEdit,
  CallbackLeadForm,
  CallbackLikeAddRemove,
  CallbackMarketCommentDelete,
  CallbackMarketItemComment,
  CallbackMessage,
  CallbackMessageAllow,
  CallbackMessageDeny,
  CallbackMessageReactionEvent,
  CallbackMessageRead,
  CallbackMessageTypingState,
  CallbackPhotoComment,
  CallbackPhotoCommentDelete,
  CallbackPhotoNew,
  CallbackPollVoteNew,
  CallbackQuery,
  CallbackUserBlock,
  CallbackUserUnblock,
  CallbackVideoComment,
  CallbackVideoCommentDelete,
  CallbackVideoNew,
  CallbackVkpayTransaction,
  CallbackWallCommentDelete,
  CallbackWallReply,
  CallbackWallSchedulePost,
  MarketOrder,
  WallWallpostFull,
} from "./models/index.js";

/** The event that each of a router's observers gets. */
export interface Events {
  /**
   * Someone wrote to the community or in a group chat that it is in. Joins, kicks and pins come here too, with `action`.
   *
   * On the wire: `message_new`.
   */
  message: CallbackMessage;
  /**
   * Someone pressed a callback button, in an app that supports them or in one that does not.
   *
   * On the wire: `message_event`.
   */
  callbackQuery: CallbackQuery;
  /**
   * The community sent a message in a dialog. The bot's own sends come back here, so an answer to each would never end.
   *
   * On the wire: `message_reply`.
   */
  messageReply: CallbackMessage;
  /**
   * A message in a dialog was edited.
   *
   * On the wire: `message_edit`.
   */
  messageEdit: CallbackMessage;
  /**
   * A user let the community write to them.
   *
   * On the wire: `message_allow`.
   */
  messageAllow: CallbackMessageAllow;
  /**
   * A user told the community to stop writing to them.
   *
   * On the wire: `message_deny`.
   */
  messageDeny: CallbackMessageDeny;
  /**
   * A user has read the community's messages up to one of them.
   *
   * On the wire: `message_read`.
   */
  messageRead: CallbackMessageRead;
  /**
   * A user is typing to the community.
   *
   * On the wire: `message_typing_state`.
   */
  messageTypingState: CallbackMessageTypingState;
  /**
   * Someone put a reaction on a message or, when there is no `reaction_id`, took it off.
   *
   * On the wire: `message_reaction_event`.
   */
  messageReactionEvent: CallbackMessageReactionEvent;
  /**
   * A photo was added to one of the community's albums.
   *
   * On the wire: `photo_new`.
   */
  photoNew: CallbackPhotoNew;
  /**
   * A track was added to the community.
   *
   * On the wire: `audio_new`.
   */
  audioNew: CallbackAudioNew;
  /**
   * A video was added to the community.
   *
   * On the wire: `video_new`.
   */
  videoNew: CallbackVideoNew;
  /**
   * A comment on a photo was written.
   *
   * On the wire: `photo_comment_new`.
   */
  photoCommentNew: CallbackPhotoComment;
  /**
   * A comment on a photo was edited.
   *
   * On the wire: `photo_comment_edit`.
   */
  photoCommentEdit: CallbackPhotoComment;
  /**
   * A comment on a photo was brought back.
   *
   * On the wire: `photo_comment_restore`.
   */
  photoCommentRestore: CallbackPhotoComment;
  /**
   * A comment on a photo was deleted.
   *
   * On the wire: `photo_comment_delete`.
   */
  photoCommentDelete: CallbackPhotoCommentDelete;
  /**
   * A comment on a video was written.
   *
   * On the wire: `video_comment_new`.
   */
  videoCommentNew: CallbackVideoComment;
  /**
   * A comment on a video was edited.
   *
   * On the wire: `video_comment_edit`.
   */
  videoCommentEdit: CallbackVideoComment;
  /**
   * A comment on a video was brought back.
   *
   * On the wire: `video_comment_restore`.
   */
  videoCommentRestore: CallbackVideoComment;
  /**
   * A comment on a video was deleted.
   *
   * On the wire: `video_comment_delete`.
   */
  videoCommentDelete: CallbackVideoCommentDelete;
  /**
   * A comment under a post was written.
   *
   * On the wire: `wall_reply_new`.
   */
  wallReplyNew: CallbackWallReply;
  /**
   * A comment under a post was edited.
   *
   * On the wire: `wall_reply_edit`.
   */
  wallReplyEdit: CallbackWallReply;
  /**
   * A comment under a post was brought back.
   *
   * On the wire: `wall_reply_restore`.
   */
  wallReplyRestore: CallbackWallReply;
  /**
   * A comment under a post was deleted.
   *
   * On the wire: `wall_reply_delete`.
   */
  wallReplyDelete: CallbackWallCommentDelete;
  /**
   * A comment in a discussion was written.
   *
   * On the wire: `board_post_new`.
   */
  boardPostNew: CallbackBoardPost;
  /**
   * A comment in a discussion was edited.
   *
   * On the wire: `board_post_edit`.
   */
  boardPostEdit: CallbackBoardPost;
  /**
   * A comment in a discussion was brought back.
   *
   * On the wire: `board_post_restore`.
   */
  boardPostRestore: CallbackBoardPost;
  /**
   * A comment in a discussion was deleted.
   *
   * On the wire: `board_post_delete`.
   */
  boardPostDelete: CallbackBoardPostDelete;
  /**
   * A comment on an item in the shop was written.
   *
   * On the wire: `market_comment_new`.
   */
  marketCommentNew: CallbackMarketItemComment;
  /**
   * A comment on an item in the shop was edited.
   *
   * On the wire: `market_comment_edit`.
   */
  marketCommentEdit: CallbackMarketItemComment;
  /**
   * A comment on an item in the shop was brought back.
   *
   * On the wire: `market_comment_restore`.
   */
  marketCommentRestore: CallbackMarketItemComment;
  /**
   * A comment on an item in the shop was deleted.
   *
   * On the wire: `market_comment_delete`.
   */
  marketCommentDelete: CallbackMarketCommentDelete;
  /**
   * A post appeared on the community's wall, or was suggested for it.
   *
   * On the wire: `wall_post_new`.
   */
  wallPostNew: WallWallpostFull;
  /**
   * Someone shared one of the community's posts.
   *
   * On the wire: `wall_repost`.
   */
  wallRepost: WallWallpostFull;
  /**
   * A post was scheduled.
   *
   * On the wire: `wall_schedule_post_new`.
   */
  wallSchedulePostNew: CallbackWallSchedulePost;
  /**
   * A scheduled post was withdrawn.
   *
   * On the wire: `wall_schedule_post_delete`.
   */
  wallSchedulePostDelete: CallbackWallSchedulePost;
  /**
   * An order was placed in the community's shop.
   *
   * On the wire: `market_order_new`.
   */
  marketOrderNew: MarketOrder;
  /**
   * An order was changed.
   *
   * On the wire: `market_order_edit`.
   */
  marketOrderEdit: MarketOrder;
  /**
   * Someone liked something of the community's.
   *
   * On the wire: `like_add`.
   */
  likeAdd: CallbackLikeAddRemove;
  /**
   * Someone took a like back.
   *
   * On the wire: `like_remove`.
   */
  likeRemove: CallbackLikeAddRemove;
  /**
   * A user joined the community, or asked to.
   *
   * On the wire: `group_join`.
   */
  groupJoin: CallbackGroupJoin;
  /**
   * A user left the community, or was removed.
   *
   * On the wire: `group_leave`.
   */
  groupLeave: CallbackGroupLeave;
  /**
   * A manager's rank was given, changed or taken away.
   *
   * On the wire: `group_officers_edit`.
   */
  groupOfficersEdit: CallbackGroupOfficersEdit;
  /**
   * A manager changed the community's settings.
   *
   * On the wire: `group_change_settings`.
   */
  groupChangeSettings: CallbackGroupChangeSettings;
  /**
   * A manager changed the community's picture.
   *
   * On the wire: `group_change_photo`.
   */
  groupChangePhoto: CallbackGroupChangePhoto;
  /**
   * A user was banned from the community.
   *
   * On the wire: `user_block`.
   */
  userBlock: CallbackUserBlock;
  /**
   * A user's ban was lifted, or ran out.
   *
   * On the wire: `user_unblock`.
   */
  userUnblock: CallbackUserUnblock;
  /**
   * Someone voted in an open poll.
   *
   * On the wire: `poll_vote_new`.
   */
  pollVoteNew: CallbackPollVoteNew;
  /**
   * The community was paid through VK Pay.
   *
   * On the wire: `vkpay_transaction`.
   */
  vkpayTransaction: CallbackVkpayTransaction;
  /**
   * A Mini App sent the community data of its own.
   *
   * On the wire: `app_payload`.
   */
  appPayload: CallbackAppPayload;
  /**
   * Someone filled in a lead form.
   *
   * On the wire: `lead_forms_new`.
   */
  leadFormsNew: CallbackLeadForm;
  /**
   * A user took out a paid VK Donut subscription.
   *
   * On the wire: `donut_subscription_create`.
   */
  donutSubscriptionCreate: CallbackDonutSubscriptionCreate;
  /**
   * A paid subscription was renewed.
   *
   * On the wire: `donut_subscription_prolonged`.
   */
  donutSubscriptionProlonged: CallbackDonutSubscriptionProlonged;
  /**
   * A paid subscription ran out.
   *
   * On the wire: `donut_subscription_expired`.
   */
  donutSubscriptionExpired: CallbackDonutSubscriptionExpired;
  /**
   * A user cancelled a paid subscription.
   *
   * On the wire: `donut_subscription_cancelled`.
   */
  donutSubscriptionCancelled: CallbackDonutSubscriptionCancelled;
  /**
   * A subscriber changed how much they pay.
   *
   * On the wire: `donut_subscription_price_changed`.
   */
  donutSubscriptionPriceChanged: CallbackDonutSubscriptionPriceChanged;
  /**
   * VK Donut money was paid out.
   *
   * On the wire: `donut_money_withdraw`.
   */
  donutMoneyWithdraw: CallbackDonutMoneyWithdraw;
  /**
   * A payout of VK Donut money failed.
   *
   * On the wire: `donut_money_withdraw_error`.
   */
  donutMoneyWithdrawError: CallbackDonutMoneyWithdrawError;
}

/** What shortcuts read from an event. */
export type Anchor =
  "always" | "chat" | "comment" | "message" | "messages" | "post" | "postOwner" | "press" | "user";

/** Each kind of event, the shortcuts of its ctx, and what they take from the event. */
export const eventTables: EventTables = {
  kinds: {
    message: { wire: "message_new", shortcuts: ["chat", "message"] },
    callbackQuery: { wire: "message_event", shortcuts: ["chat", "message", "press"] },
    messageReply: { wire: "message_reply", shortcuts: ["chat", "message"] },
    messageEdit: { wire: "message_edit", shortcuts: ["chat", "message"] },
    messageAllow: { wire: "message_allow", shortcuts: [] },
    messageDeny: { wire: "message_deny", shortcuts: [] },
    messageRead: { wire: "message_read", shortcuts: ["chat"] },
    messageTypingState: { wire: "message_typing_state", shortcuts: [] },
    messageReactionEvent: { wire: "message_reaction_event", shortcuts: ["chat", "message"] },
    photoNew: { wire: "photo_new", shortcuts: [] },
    audioNew: { wire: "audio_new", shortcuts: [] },
    videoNew: { wire: "video_new", shortcuts: [] },
    photoCommentNew: { wire: "photo_comment_new", shortcuts: [] },
    photoCommentEdit: { wire: "photo_comment_edit", shortcuts: [] },
    photoCommentRestore: { wire: "photo_comment_restore", shortcuts: [] },
    photoCommentDelete: { wire: "photo_comment_delete", shortcuts: [] },
    videoCommentNew: { wire: "video_comment_new", shortcuts: [] },
    videoCommentEdit: { wire: "video_comment_edit", shortcuts: [] },
    videoCommentRestore: { wire: "video_comment_restore", shortcuts: [] },
    videoCommentDelete: { wire: "video_comment_delete", shortcuts: [] },
    wallReplyNew: { wire: "wall_reply_new", shortcuts: ["post"] },
    wallReplyEdit: { wire: "wall_reply_edit", shortcuts: ["post"] },
    wallReplyRestore: { wire: "wall_reply_restore", shortcuts: ["post"] },
    wallReplyDelete: { wire: "wall_reply_delete", shortcuts: [] },
    boardPostNew: { wire: "board_post_new", shortcuts: [] },
    boardPostEdit: { wire: "board_post_edit", shortcuts: [] },
    boardPostRestore: { wire: "board_post_restore", shortcuts: [] },
    boardPostDelete: { wire: "board_post_delete", shortcuts: [] },
    marketCommentNew: { wire: "market_comment_new", shortcuts: [] },
    marketCommentEdit: { wire: "market_comment_edit", shortcuts: [] },
    marketCommentRestore: { wire: "market_comment_restore", shortcuts: [] },
    marketCommentDelete: { wire: "market_comment_delete", shortcuts: [] },
    wallPostNew: { wire: "wall_post_new", shortcuts: ["post"] },
    wallRepost: { wire: "wall_repost", shortcuts: [] },
    wallSchedulePostNew: { wire: "wall_schedule_post_new", shortcuts: [] },
    wallSchedulePostDelete: { wire: "wall_schedule_post_delete", shortcuts: [] },
    marketOrderNew: { wire: "market_order_new", shortcuts: [] },
    marketOrderEdit: { wire: "market_order_edit", shortcuts: [] },
    likeAdd: { wire: "like_add", shortcuts: [] },
    likeRemove: { wire: "like_remove", shortcuts: [] },
    groupJoin: { wire: "group_join", shortcuts: [] },
    groupLeave: { wire: "group_leave", shortcuts: [] },
    groupOfficersEdit: { wire: "group_officers_edit", shortcuts: [] },
    groupChangeSettings: { wire: "group_change_settings", shortcuts: [] },
    groupChangePhoto: { wire: "group_change_photo", shortcuts: [] },
    userBlock: { wire: "user_block", shortcuts: [] },
    userUnblock: { wire: "user_unblock", shortcuts: [] },
    pollVoteNew: { wire: "poll_vote_new", shortcuts: [] },
    vkpayTransaction: { wire: "vkpay_transaction", shortcuts: [] },
    appPayload: { wire: "app_payload", shortcuts: [] },
    leadFormsNew: { wire: "lead_forms_new", shortcuts: [] },
    donutSubscriptionCreate: { wire: "donut_subscription_create", shortcuts: [] },
    donutSubscriptionProlonged: { wire: "donut_subscription_prolonged", shortcuts: [] },
    donutSubscriptionExpired: { wire: "donut_subscription_expired", shortcuts: [] },
    donutSubscriptionCancelled: { wire: "donut_subscription_cancelled", shortcuts: [] },
    donutSubscriptionPriceChanged: { wire: "donut_subscription_price_changed", shortcuts: [] },
    donutMoneyWithdraw: { wire: "donut_money_withdraw", shortcuts: [] },
    donutMoneyWithdrawError: { wire: "donut_money_withdraw_error", shortcuts: [] },
  },
  shortcuts: {
    chat: {
      setActivity: { method: "messages.setActivity", args: ["type"], fill: "chat.setActivity" },
      getConversationMembers: {
        method: "messages.getConversationMembers",
        args: [],
        fill: "chat.setActivity",
      },
      getHistory: { method: "messages.getHistory", args: [], fill: "chat.setActivity" },
      getInviteLink: { method: "messages.getInviteLink", args: [], fill: "chat.setActivity" },
      markAsRead: { method: "messages.markAsRead", args: [], fill: "chat.setActivity" },
      unpin: { method: "messages.unpin", args: [], fill: "chat.setActivity" },
    },
    message: {
      editText: { method: "messages.edit", args: ["message"], fill: "message.editText" },
      delete: { method: "messages.delete", args: [], fill: "message.delete" },
      deleteReaction: { method: "messages.deleteReaction", args: [], fill: "message.editText" },
      pin: { method: "messages.pin", args: [], fill: "message.editText" },
      react: { method: "messages.sendReaction", args: ["reaction_id"], fill: "message.editText" },
    },
    press: {
      answerCallbackQuery: {
        method: "messages.sendMessageEventAnswer",
        args: [],
        fill: "press.answerCallbackQuery",
      },
    },
    post: { comment: { method: "wall.createComment", args: ["message"], fill: "post.comment" } },
  },
  fills: {
    "chat.setActivity": { required: { peer_id: "chat" } },
    "message.editText": { required: { peer_id: "chat", cmid: "message" } },
    "message.delete": {
      required: { peer_id: "chat", cmids: "messages" },
      optional: { delete_for_all: "always" },
    },
    "press.answerCallbackQuery": {
      required: { event_id: "press", user_id: "user", peer_id: "chat" },
    },
    "post.comment": {
      required: { owner_id: "postOwner", post_id: "post" },
      optional: { reply_to_comment: "comment" },
    },
  },
};

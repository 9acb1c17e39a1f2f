// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  CallbackAppPayload,
  CallbackAudioNew,
  CallbackBase,
  CallbackBoardPost,
  CallbackBoardPostDelete,
  CallbackBoardPostEdit,
  CallbackBoardPostNew,
  CallbackBoardPostRestore,
  CallbackConfirmation,
  CallbackDonutMoneyWithdraw,
  CallbackDonutMoneyWithdrawError,
  CallbackDonutSubscriptionCancelled,
  CallbackDonutSubscriptionCreate,
  CallbackDonutSubscriptionExpired,
  CallbackDonutSubscriptionPriceChanged,
  CallbackDonutSubscriptionProlonged,
  CallbackForeignMessage,
  CallbackFwdMessages,
  CallbackGroupChangePhoto,
  CallbackGroupChangeSettings,
  CallbackGroupJoin,
  CallbackGroupJoinType,
  CallbackGroupLeave,
  CallbackGroupMarket,
  CallbackGroupOfficerRole,
  CallbackGroupOfficersEdit,
  CallbackGroupSettingsChanges,
  CallbackGroupSettingsChangesIntegerValues,
  CallbackGroupSettingsChangesStringValues,
  CallbackInfoForBots,
  CallbackLeadForm,
  CallbackLeadFormAnswer,
  CallbackLikeAddRemove,
  CallbackMarketComment,
  CallbackMarketCommentDelete,
  CallbackMarketItemComment,
  CallbackMessage,
  CallbackMessageAllow,
  CallbackMessageDeny,
  CallbackMessageEvent,
  CallbackMessageNew,
  CallbackMessageObject,
  CallbackMessageReactionEvent,
  CallbackMessageRead,
  CallbackMessageTypingState,
  CallbackPhotoComment,
  CallbackPhotoCommentDelete,
  CallbackPhotoNew,
  CallbackPollVoteNew,
  CallbackQuery,
  CallbackType,
  CallbackUserBlock,
  CallbackUserUnblock,
  CallbackVideoComment,
  CallbackVideoCommentDelete,
  CallbackVideoNew,
  CallbackVkpayTransaction,
  CallbackWallCommentDelete,
  CallbackWallPostNew,
  CallbackWallReply,
  CallbackWallReplyEdit,
  CallbackWallReplyNew,
  CallbackWallReplyRestore,
  CallbackWallRepost,
  CallbackWallSchedulePost,
  Update,
} from "../models/index.js";
import { AudioAudioSchema } from "./audio.js";
import { BaseGeoSchema, BaseLikesInfoSchema } from "./base.js";
import { BoardTopicCommentSchema } from "./board.js";
import { CommentThreadSchema } from "./comment.js";
import {
  MessagesActionOneOfSchema,
  MessagesFormatDataSchema,
  MessagesKeyboardSchema,
  MessagesMessageAttachmentSchema,
  MessagesReactionCounterResponseItemSchema,
} from "./messages.js";
import { PhotosPhotoSchema } from "./photos.js";
import { VideoVideoSchema } from "./video.js";
import {
  WallCommentAttachmentSchema,
  WallWallCommentDonutSchema,
  WallWallCommentSchema,
  WallWallpostAttachmentSchema,
  WallWallpostSchema,
} from "./wall.js";

export const CallbackAppPayloadSchema: z.ZodType<CallbackAppPayload> = /* @__PURE__ */ object(
  () => ({ user_id: z.int(), app_id: z.int(), payload: z.string() }),
);

export const CallbackAudioNewSchema: z.ZodType<CallbackAudioNew> = /* @__PURE__ */ model(
  () => AudioAudioSchema,
);

export const CallbackBaseSchema: z.ZodType<CallbackBase> = /* @__PURE__ */ object(() => ({
  type: z.string(),
  group_id: z.int(),
  event_id: z.string(),
  v: z.string(),
  secret: z.string().optional(),
}));

export const CallbackBoardPostDeleteSchema: z.ZodType<CallbackBoardPostDelete> =
  /* @__PURE__ */ object(() => ({
    topic_owner_id: z.int(),
    topic_id: z.int(),
    id: z.int(),
    deleter_id: z.int().optional(),
  }));

export const CallbackBoardPostEditSchema: z.ZodType<CallbackBoardPostEdit> = /* @__PURE__ */ model(
  () => BoardTopicCommentSchema,
);

export const CallbackBoardPostNewSchema: z.ZodType<CallbackBoardPostNew> = /* @__PURE__ */ model(
  () => BoardTopicCommentSchema,
);

export const CallbackBoardPostRestoreSchema: z.ZodType<CallbackBoardPostRestore> =
  /* @__PURE__ */ model(() => BoardTopicCommentSchema);

export const CallbackConfirmationSchema: z.ZodType<CallbackConfirmation> = /* @__PURE__ */ object(
  () => ({
    type: z.string().optional(),
    group_id: z.int(),
    event_id: z.string(),
    v: z.string(),
    secret: z.string().optional(),
  }),
);

export const CallbackDonutMoneyWithdrawSchema: z.ZodType<CallbackDonutMoneyWithdraw> =
  /* @__PURE__ */ object(() => ({ amount: z.number(), amount_without_fee: z.number() }));

export const CallbackDonutMoneyWithdrawErrorSchema: z.ZodType<CallbackDonutMoneyWithdrawError> =
  /* @__PURE__ */ object(() => ({ reason: z.string() }));

export const CallbackDonutSubscriptionCancelledSchema: z.ZodType<CallbackDonutSubscriptionCancelled> =
  /* @__PURE__ */ object(() => ({ user_id: z.int().optional() }));

export const CallbackDonutSubscriptionCreateSchema: z.ZodType<CallbackDonutSubscriptionCreate> =
  /* @__PURE__ */ object(() => ({
    user_id: z.int().optional(),
    amount: z.int(),
    amount_without_fee: z.number(),
  }));

export const CallbackDonutSubscriptionExpiredSchema: z.ZodType<CallbackDonutSubscriptionExpired> =
  /* @__PURE__ */ object(() => ({ user_id: z.int().optional() }));

export const CallbackDonutSubscriptionPriceChangedSchema: z.ZodType<CallbackDonutSubscriptionPriceChanged> =
  /* @__PURE__ */ object(() => ({
    user_id: z.int().optional(),
    amount_old: z.int(),
    amount_new: z.int(),
    amount_diff: z.number().optional(),
    amount_diff_without_fee: z.number().optional(),
  }));

export const CallbackDonutSubscriptionProlongedSchema: z.ZodType<CallbackDonutSubscriptionProlonged> =
  /* @__PURE__ */ object(() => ({
    user_id: z.int().optional(),
    amount: z.int(),
    amount_without_fee: z.number(),
  }));

export const CallbackForeignMessageSchema: z.ZodType<CallbackForeignMessage> =
  /* @__PURE__ */ object(() => ({
    attachments: z.array(MessagesMessageAttachmentSchema).optional(),
    conversation_message_id: z.int(),
    date: z.int(),
    from_id: z.int(),
    fwd_messages: z.array(CallbackForeignMessageSchema).optional(),
    geo: BaseGeoSchema.optional(),
    id: z.int().optional(),
    peer_id: z.int().optional(),
    reply_message: CallbackForeignMessageSchema.optional(),
    text: z.string(),
    update_time: z.int().optional(),
    was_listened: z.boolean().optional(),
    payload: z.string().optional(),
    is_cropped: z.boolean().optional(),
    format_data: MessagesFormatDataSchema.optional(),
  }));

export const CallbackFwdMessagesSchema: z.ZodType<CallbackFwdMessages> = /* @__PURE__ */ model(() =>
  z.array(CallbackForeignMessageSchema),
);

export const CallbackGroupChangePhotoSchema: z.ZodType<CallbackGroupChangePhoto> =
  /* @__PURE__ */ object(() => ({ user_id: z.int(), photo: PhotosPhotoSchema }));

export const CallbackGroupChangeSettingsSchema: z.ZodType<CallbackGroupChangeSettings> =
  /* @__PURE__ */ object(() => ({
    user_id: z.int(),
    changes: CallbackGroupSettingsChangesSchema.optional(),
  }));

export const CallbackGroupJoinSchema: z.ZodType<CallbackGroupJoin> = /* @__PURE__ */ object(() => ({
  user_id: z.int(),
  join_type: z.string(),
}));

export const CallbackGroupJoinTypeSchema: z.ZodType<CallbackGroupJoinType> = /* @__PURE__ */ model(
  () => z.literal(["join", "unsure", "accepted", "approved", "request"]),
);

export const CallbackGroupLeaveSchema: z.ZodType<CallbackGroupLeave> = /* @__PURE__ */ object(
  () => ({ user_id: z.int().optional(), self: z.number().optional() }),
);

export const CallbackGroupMarketSchema: z.ZodType<CallbackGroupMarket> = /* @__PURE__ */ model(() =>
  z.literal([0, 1]),
);

export const CallbackGroupOfficerRoleSchema: z.ZodType<CallbackGroupOfficerRole> =
  /* @__PURE__ */ model(() => z.literal([0, 1, 2, 3]));

export const CallbackGroupOfficersEditSchema: z.ZodType<CallbackGroupOfficersEdit> =
  /* @__PURE__ */ object(() => ({
    admin_id: z.int(),
    user_id: z.int(),
    level_old: z.number(),
    level_new: z.number(),
  }));

export const CallbackGroupSettingsChangesSchema: z.ZodType<CallbackGroupSettingsChanges> =
  /* @__PURE__ */ object(() => ({
    title: CallbackGroupSettingsChangesStringValuesSchema.optional(),
    screen_name: CallbackGroupSettingsChangesStringValuesSchema.optional(),
    event_start_date: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    event_finish_date: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    event_group_id: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    donations: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    wall: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    replies: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    topics: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    photos: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    docs: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    messages: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    market: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    market_wiki: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    board: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    links: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    audio: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    video: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    can_post_topics: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    can_post_albums: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    can_post_video: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    disable_market_comments: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    status_default: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    access: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    email: CallbackGroupSettingsChangesStringValuesSchema.optional(),
    country_id: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    city_id: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    address: CallbackGroupSettingsChangesStringValuesSchema.optional(),
    description: CallbackGroupSettingsChangesStringValuesSchema.optional(),
    website: CallbackGroupSettingsChangesStringValuesSchema.optional(),
    phone: CallbackGroupSettingsChangesStringValuesSchema.optional(),
    age_limits: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    category_v2: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    public_category: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
    public_subcategory: CallbackGroupSettingsChangesIntegerValuesSchema.optional(),
  }));

export const CallbackGroupSettingsChangesIntegerValuesSchema: z.ZodType<CallbackGroupSettingsChangesIntegerValues> =
  /* @__PURE__ */ object(() => ({ old_value: z.int().optional(), new_value: z.int().optional() }));

export const CallbackGroupSettingsChangesStringValuesSchema: z.ZodType<CallbackGroupSettingsChangesStringValues> =
  /* @__PURE__ */ object(() => ({
    old_value: z.string().optional(),
    new_value: z.string().optional(),
  }));

export const CallbackInfoForBotsSchema: z.ZodType<CallbackInfoForBots> = /* @__PURE__ */ object(
  () => ({
    button_actions: z.array(z.string()).optional(),
    keyboard: z.boolean().optional(),
    inline_keyboard: z.boolean().optional(),
    carousel: z.boolean().optional(),
    lang_id: z.int().optional(),
  }),
);

export const CallbackLikeAddRemoveSchema: z.ZodType<CallbackLikeAddRemove> = /* @__PURE__ */ object(
  () => ({
    liker_id: z.int(),
    object_type: z.string(),
    object_owner_id: z.int(),
    object_id: z.int(),
    post_id: z.int(),
    thread_reply_id: z.int().optional(),
  }),
);

export const CallbackMarketCommentSchema: z.ZodType<CallbackMarketComment> = /* @__PURE__ */ object(
  () => ({
    id: z.int(),
    from_id: z.int(),
    date: z.int(),
    text: z.string().optional(),
    market_owner_id: z.int().optional(),
    photo_id: z.int().optional(),
  }),
);

export const CallbackMarketCommentDeleteSchema: z.ZodType<CallbackMarketCommentDelete> =
  /* @__PURE__ */ object(() => ({
    owner_id: z.int(),
    id: z.int(),
    user_id: z.int(),
    item_id: z.int(),
    deleter_id: z.int(),
  }));

export const CallbackMessageSchema: z.ZodType<CallbackMessage> = /* @__PURE__ */ object(() => ({
  action: MessagesActionOneOfSchema.optional(),
  admin_author_id: z.int().optional(),
  attachments: z.array(MessagesMessageAttachmentSchema).optional(),
  conversation_message_id: z.int(),
  date: z.int(),
  deleted: z.number().optional(),
  from_id: z.int(),
  fwd_messages: CallbackFwdMessagesSchema.optional(),
  geo: BaseGeoSchema.optional(),
  id: z.int(),
  is_cropped: z.boolean().optional(),
  keyboard: MessagesKeyboardSchema.optional(),
  payload: z.string().optional(),
  text: z.string(),
  update_time: z.int().optional(),
  is_silent: z.boolean().optional(),
  is_unavailable: z.boolean().optional(),
  version: z.int(),
  out: z.number(),
  peer_id: z.int(),
  random_id: z.int().optional(),
  ref: z.string().optional(),
  ref_source: z.string().optional(),
  important: z.boolean().optional(),
  is_hidden: z.boolean().optional(),
  members_count: z.int().optional(),
  reply_message: CallbackForeignMessageSchema.optional(),
  reaction_id: z.int().optional(),
  reactions: z.array(MessagesReactionCounterResponseItemSchema).optional(),
  last_reaction_id: z.int().optional(),
  is_pinned: z.boolean().optional(),
  was_listened: z.boolean().optional(),
  pinned_at: z.int().optional(),
  influence_score: z.number().optional(),
  format_data: MessagesFormatDataSchema.optional(),
}));

export const CallbackMessageAllowSchema: z.ZodType<CallbackMessageAllow> = /* @__PURE__ */ object(
  () => ({ user_id: z.int(), key: z.string() }),
);

export const CallbackMessageDenySchema: z.ZodType<CallbackMessageDeny> = /* @__PURE__ */ object(
  () => ({ user_id: z.int() }),
);

export const CallbackMessageEventSchema: z.ZodType<CallbackMessageEvent> = /* @__PURE__ */ object(
  () => ({
    user_id: z.int(),
    peer_id: z.int(),
    event_id: z.string(),
    payload: z.unknown().optional(),
    conversation_message_id: z.int().optional(),
  }),
);

export const CallbackMessageNewSchema: z.ZodType<CallbackMessageNew> = /* @__PURE__ */ model(
  () => CallbackMessageObjectSchema,
);

export const CallbackMessageObjectSchema: z.ZodType<CallbackMessageObject> = /* @__PURE__ */ object(
  () => ({
    client_info: CallbackInfoForBotsSchema.optional(),
    message: CallbackMessageSchema.optional(),
  }),
);

export const CallbackMessageReactionEventSchema: z.ZodType<CallbackMessageReactionEvent> =
  /* @__PURE__ */ object(() => ({
    reacted_id: z.int(),
    peer_id: z.int(),
    cmid: z.int(),
    reaction_id: z.int().optional(),
  }));

export const CallbackMessageReadSchema: z.ZodType<CallbackMessageRead> = /* @__PURE__ */ object(
  () => ({
    from_id: z.int(),
    peer_id: z.int(),
    read_message_id: z.int(),
    conversation_message_id: z.int(),
  }),
);

export const CallbackMessageTypingStateSchema: z.ZodType<CallbackMessageTypingState> =
  /* @__PURE__ */ object(() => ({ from_id: z.int(), to_id: z.int(), state: z.string() }));

export const CallbackPhotoCommentSchema: z.ZodType<CallbackPhotoComment> = /* @__PURE__ */ object(
  () => ({
    id: z.int(),
    from_id: z.int(),
    can_edit: z.number().optional(),
    post_id: z.int().optional(),
    owner_id: z.int().optional(),
    parents_stack: z.array(z.int()).optional(),
    photo_id: z.int().optional(),
    video_id: z.int().optional(),
    date: z.int(),
    text: z.string(),
    attachments: z.array(WallWallpostAttachmentSchema).optional(),
    donut: WallWallCommentDonutSchema.optional(),
    likes: BaseLikesInfoSchema.optional(),
    real_offset: z.int().optional(),
    reply_to_user: z.int().optional(),
    reply_to_comment: z.int().optional(),
    thread: CommentThreadSchema.optional(),
    is_from_post_author: z.boolean().optional(),
    deleted: z.boolean().optional(),
    pid: z.int().optional(),
    photo_owner_id: z.int(),
  }),
);

export const CallbackPhotoCommentDeleteSchema: z.ZodType<CallbackPhotoCommentDelete> =
  /* @__PURE__ */ object(() => ({
    id: z.int(),
    owner_id: z.int(),
    user_id: z.int(),
    photo_id: z.int(),
    deleter_id: z.int(),
  }));

export const CallbackPhotoNewSchema: z.ZodType<CallbackPhotoNew> = /* @__PURE__ */ model(
  () => PhotosPhotoSchema,
);

export const CallbackPollVoteNewSchema: z.ZodType<CallbackPollVoteNew> = /* @__PURE__ */ object(
  () => ({ owner_id: z.int(), poll_id: z.int(), option_id: z.int(), user_id: z.int() }),
);

export const CallbackTypeSchema: z.ZodType<CallbackType> = /* @__PURE__ */ model(() =>
  z.literal([
    "audio_new",
    "board_post_new",
    "board_post_edit",
    "board_post_restore",
    "board_post_delete",
    "confirmation",
    "group_leave",
    "group_join",
    "group_change_photo",
    "group_change_settings",
    "group_officers_edit",
    "lead_forms_new",
    "market_comment_new",
    "market_comment_delete",
    "market_comment_edit",
    "market_comment_restore",
    "market_order_new",
    "market_order_edit",
    "message_new",
    "message_reply",
    "message_edit",
    "message_allow",
    "message_deny",
    "message_read",
    "message_typing_state",
    "messages_edit",
    "message_reaction_event",
    "photo_new",
    "photo_comment_new",
    "photo_comment_delete",
    "photo_comment_edit",
    "photo_comment_restore",
    "poll_vote_new",
    "user_block",
    "user_unblock",
    "video_new",
    "video_comment_new",
    "video_comment_delete",
    "video_comment_edit",
    "video_comment_restore",
    "wall_post_new",
    "wall_reply_new",
    "wall_reply_edit",
    "wall_reply_delete",
    "wall_reply_restore",
    "wall_repost",
    "wall_schedule_post_new",
    "wall_schedule_post_delete",
    "message_event",
    "like_add",
    "like_remove",
    "vkpay_transaction",
    "app_payload",
    "donut_subscription_create",
    "donut_subscription_prolonged",
    "donut_subscription_expired",
    "donut_subscription_cancelled",
    "donut_subscription_price_changed",
    "donut_money_withdraw",
    "donut_money_withdraw_error",
  ]),
);

export const CallbackUserBlockSchema: z.ZodType<CallbackUserBlock> = /* @__PURE__ */ object(() => ({
  admin_id: z.int(),
  user_id: z.int(),
  unblock_date: z.int(),
  reason: z.int(),
  comment: z.string().optional(),
}));

export const CallbackUserUnblockSchema: z.ZodType<CallbackUserUnblock> = /* @__PURE__ */ object(
  () => ({ admin_id: z.int(), user_id: z.int(), by_end_date: z.int() }),
);

export const CallbackVideoCommentSchema: z.ZodType<CallbackVideoComment> = /* @__PURE__ */ object(
  () => ({
    id: z.int(),
    from_id: z.int(),
    can_edit: z.number().optional(),
    post_id: z.int().optional(),
    owner_id: z.int().optional(),
    parents_stack: z.array(z.int()).optional(),
    photo_id: z.int().optional(),
    video_id: z.int().optional(),
    date: z.int(),
    text: z.string(),
    attachments: z.array(WallWallpostAttachmentSchema).optional(),
    donut: WallWallCommentDonutSchema.optional(),
    likes: BaseLikesInfoSchema.optional(),
    real_offset: z.int().optional(),
    reply_to_user: z.int().optional(),
    reply_to_comment: z.int().optional(),
    thread: CommentThreadSchema.optional(),
    is_from_post_author: z.boolean().optional(),
    deleted: z.boolean().optional(),
    pid: z.int().optional(),
    video_owner_id: z.int().optional(),
  }),
);

export const CallbackVideoCommentDeleteSchema: z.ZodType<CallbackVideoCommentDelete> =
  /* @__PURE__ */ object(() => ({
    id: z.int(),
    owner_id: z.int(),
    deleter_id: z.int(),
    video_id: z.int(),
  }));

export const CallbackVideoNewSchema: z.ZodType<CallbackVideoNew> = /* @__PURE__ */ model(
  () => VideoVideoSchema,
);

export const CallbackVkpayTransactionSchema: z.ZodType<CallbackVkpayTransaction> =
  /* @__PURE__ */ object(() => ({
    amount: z.int(),
    from_id: z.int(),
    description: z.string(),
    date: z.int(),
    payload: z.string().optional(),
  }));

export const CallbackWallCommentDeleteSchema: z.ZodType<CallbackWallCommentDelete> =
  /* @__PURE__ */ object(() => ({
    owner_id: z.int(),
    id: z.int(),
    user_id: z.int().optional(),
    post_id: z.int(),
    deleter_id: z.int(),
  }));

export const CallbackWallPostNewSchema: z.ZodType<CallbackWallPostNew> = /* @__PURE__ */ model(
  () => WallWallpostSchema,
);

export const CallbackWallReplyEditSchema: z.ZodType<CallbackWallReplyEdit> = /* @__PURE__ */ model(
  () => WallWallCommentSchema,
);

export const CallbackWallReplyNewSchema: z.ZodType<CallbackWallReplyNew> = /* @__PURE__ */ model(
  () => WallWallCommentSchema,
);

export const CallbackWallReplyRestoreSchema: z.ZodType<CallbackWallReplyRestore> =
  /* @__PURE__ */ model(() => WallWallCommentSchema);

export const CallbackWallRepostSchema: z.ZodType<CallbackWallRepost> = /* @__PURE__ */ model(
  () => WallWallpostSchema,
);

export const UpdateSchema: z.ZodType<Update> = /* @__PURE__ */ object(() => ({
  type: z.string(),
  group_id: z.int(),
  event_id: z.string(),
  v: z.string(),
  object: z.unknown(),
}));

export const CallbackQuerySchema: z.ZodType<CallbackQuery> = /* @__PURE__ */ object(() => ({
  user_id: z.int(),
  peer_id: z.int(),
  event_id: z.string().optional(),
  conversation_message_id: z.int().optional(),
  payload: z.unknown().optional(),
  data: z.string().optional(),
}));

export const CallbackWallReplySchema: z.ZodType<CallbackWallReply> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  from_id: z.int(),
  can_edit: z.number().optional(),
  post_id: z.int(),
  owner_id: z.int().optional(),
  parents_stack: z.array(z.int()).optional(),
  photo_id: z.int().optional(),
  video_id: z.int().optional(),
  date: z.int(),
  text: z.string(),
  attachments: z.array(WallWallpostAttachmentSchema).optional(),
  donut: WallWallCommentDonutSchema.optional(),
  likes: BaseLikesInfoSchema.optional(),
  real_offset: z.int().optional(),
  reply_to_user: z.int().optional(),
  reply_to_comment: z.int().optional(),
  thread: CommentThreadSchema.optional(),
  is_from_post_author: z.boolean().optional(),
  deleted: z.boolean().optional(),
  pid: z.int().optional(),
  post_owner_id: z.int(),
}));

export const CallbackBoardPostSchema: z.ZodType<CallbackBoardPost> = /* @__PURE__ */ object(() => ({
  attachments: z.array(WallCommentAttachmentSchema).optional(),
  date: z.int(),
  from_id: z.int(),
  id: z.int(),
  real_offset: z.int().optional(),
  text: z.string(),
  can_edit: z.number().optional(),
  likes: BaseLikesInfoSchema.optional(),
  topic_id: z.int(),
  topic_owner_id: z.int(),
}));

export const CallbackMarketItemCommentSchema: z.ZodType<CallbackMarketItemComment> =
  /* @__PURE__ */ object(() => ({
    id: z.int(),
    from_id: z.int(),
    can_edit: z.number().optional(),
    post_id: z.int().optional(),
    owner_id: z.int().optional(),
    parents_stack: z.array(z.int()).optional(),
    photo_id: z.int().optional(),
    video_id: z.int().optional(),
    date: z.int(),
    text: z.string(),
    attachments: z.array(WallWallpostAttachmentSchema).optional(),
    donut: WallWallCommentDonutSchema.optional(),
    likes: BaseLikesInfoSchema.optional(),
    real_offset: z.int().optional(),
    reply_to_user: z.int().optional(),
    reply_to_comment: z.int().optional(),
    thread: CommentThreadSchema.optional(),
    is_from_post_author: z.boolean().optional(),
    deleted: z.boolean().optional(),
    pid: z.int().optional(),
    market_owner_id: z.int(),
    item_id: z.int(),
  }));

export const CallbackWallSchedulePostSchema: z.ZodType<CallbackWallSchedulePost> =
  /* @__PURE__ */ object(() => ({ id: z.int().optional(), schedule_time: z.int().optional() }));

export const CallbackLeadFormSchema: z.ZodType<CallbackLeadForm> = /* @__PURE__ */ object(() => ({
  lead_id: z.int(),
  group_id: z.int(),
  user_id: z.int(),
  form_id: z.int(),
  form_name: z.string(),
  ad_id: z.int().optional(),
  answers: z.array(CallbackLeadFormAnswerSchema),
}));

export const CallbackLeadFormAnswerSchema: z.ZodType<CallbackLeadFormAnswer> =
  /* @__PURE__ */ object(() => ({ key: z.string(), question: z.string(), answer: z.string() }));

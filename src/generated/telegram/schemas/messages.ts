// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { instance, tagged } from "../../../runtime/schemas/helpers.js";
import { Formatted } from "../../../runtime/text/formatted.js";
import type {
  EphemeralMessageParameters,
  ExternalReplyInfo,
  InaccessibleMessage,
  LinkPreviewOptions,
  MaybeInaccessibleMessage,
  Message,
  MessageEntity,
  MessageGenerationStopped,
  MessageId,
  MessageOrigin,
  MessageOriginChannel,
  MessageOriginChat,
  MessageOriginHiddenUser,
  MessageOriginUser,
  ReplyParameters,
  TextQuote,
} from "../models/index.js";
import { ChatBackgroundSchema } from "./backgrounds.js";
import { ChatBoostAddedSchema } from "./boosts.js";
import { ManagedBotCreatedSchema } from "./bot.js";
import { ChatSchema, DirectMessagesTopicSchema } from "./chats.js";
import { ParseModeSchema } from "./enums.js";
import {
  ForumTopicClosedSchema,
  ForumTopicCreatedSchema,
  ForumTopicEditedSchema,
  ForumTopicReopenedSchema,
  GeneralForumTopicHiddenSchema,
  GeneralForumTopicUnhiddenSchema,
} from "./forums.js";
import { GameSchema } from "./games.js";
import { GiftInfoSchema, UniqueGiftInfoSchema } from "./gifts.js";
import {
  GiveawayCompletedSchema,
  GiveawayCreatedSchema,
  GiveawaySchema,
  GiveawayWinnersSchema,
} from "./giveaways.js";
import { catalog } from "./helpers.js";
import { InlineKeyboardMarkupSchema } from "./keyboards.js";
import {
  AnimationSchema,
  AudioSchema,
  ContactSchema,
  DiceSchema,
  DocumentSchema,
  LivePhotoSchema,
  LocationSchema,
  PaidMediaInfoSchema,
  PhotoSizeSchema,
  VenueSchema,
  VideoNoteSchema,
  VideoSchema,
  VoiceSchema,
} from "./media.js";
import { PassportDataSchema } from "./passport.js";
import { InvoiceSchema, RefundedPaymentSchema, SuccessfulPaymentSchema } from "./payments.js";
import {
  ChecklistSchema,
  ChecklistTasksAddedSchema,
  ChecklistTasksDoneSchema,
  PollOptionAddedSchema,
  PollOptionDeletedSchema,
  PollSchema,
} from "./polls.js";
import { RichMessageSchema } from "./rich-messages.js";
import {
  ChatOwnerChangedSchema,
  ChatOwnerLeftSchema,
  ChatSharedSchema,
  CommunityChatAddedSchema,
  CommunityChatJoinedSchema,
  CommunityChatRemovedSchema,
  DirectMessagePriceChangedSchema,
  MessageAutoDeleteTimerChangedSchema,
  PaidMessagePriceChangedSchema,
  ProximityAlertTriggeredSchema,
  UsersSharedSchema,
  VideoChatEndedSchema,
  VideoChatParticipantsInvitedSchema,
  VideoChatScheduledSchema,
  VideoChatStartedSchema,
  WebAppDataSchema,
  WriteAccessAllowedSchema,
} from "./service-messages.js";
import { StickerSchema } from "./stickers.js";
import { StorySchema } from "./stories.js";
import {
  SuggestedPostApprovalFailedSchema,
  SuggestedPostApprovedSchema,
  SuggestedPostDeclinedSchema,
  SuggestedPostInfoSchema,
  SuggestedPostPaidSchema,
  SuggestedPostRefundedSchema,
} from "./suggested-posts.js";
import { UserSchema } from "./users.js";

export const MessageSchema: z.ZodType<Message> = /* @__PURE__ */ catalog.object("Message", () => ({
  message_id: z.int(),
  message_thread_id: z.int().optional(),
  direct_messages_topic: DirectMessagesTopicSchema.optional(),
  from: UserSchema.optional(),
  sender_chat: ChatSchema.optional(),
  sender_boost_count: z.int().optional(),
  sender_business_bot: UserSchema.optional(),
  sender_tag: z.string().optional(),
  receiver_user: UserSchema.optional(),
  ephemeral_message_id: z.int().optional(),
  date: z.int(),
  guest_query_id: z.string().optional(),
  business_connection_id: z.string().optional(),
  chat: ChatSchema,
  forward_origin: MessageOriginSchema.optional(),
  is_topic_message: z.literal(true).optional(),
  is_automatic_forward: z.literal(true).optional(),
  reply_to_message: MessageSchema.optional(),
  external_reply: ExternalReplyInfoSchema.optional(),
  quote: TextQuoteSchema.optional(),
  reply_to_story: StorySchema.optional(),
  reply_to_checklist_task_id: z.int().optional(),
  reply_to_poll_option_id: z.string().optional(),
  via_bot: UserSchema.optional(),
  guest_bot_caller_user: UserSchema.optional(),
  guest_bot_caller_chat: ChatSchema.optional(),
  edit_date: z.int().optional(),
  has_protected_content: z.literal(true).optional(),
  is_from_offline: z.literal(true).optional(),
  is_paid_post: z.literal(true).optional(),
  media_group_id: z.string().optional(),
  author_signature: z.string().optional(),
  paid_star_count: z.int().optional(),
  text: z.string().optional(),
  entities: z.array(MessageEntitySchema).optional(),
  link_preview_options: LinkPreviewOptionsSchema.optional(),
  suggested_post_info: SuggestedPostInfoSchema.optional(),
  effect_id: z.string().optional(),
  rich_message: RichMessageSchema.optional(),
  animation: AnimationSchema.optional(),
  audio: AudioSchema.optional(),
  document: DocumentSchema.optional(),
  live_photo: LivePhotoSchema.optional(),
  paid_media: PaidMediaInfoSchema.optional(),
  photo: z.array(PhotoSizeSchema).optional(),
  sticker: StickerSchema.optional(),
  story: StorySchema.optional(),
  video: VideoSchema.optional(),
  video_note: VideoNoteSchema.optional(),
  voice: VoiceSchema.optional(),
  caption: z.string().optional(),
  caption_entities: z.array(MessageEntitySchema).optional(),
  show_caption_above_media: z.literal(true).optional(),
  has_media_spoiler: z.literal(true).optional(),
  checklist: ChecklistSchema.optional(),
  contact: ContactSchema.optional(),
  dice: DiceSchema.optional(),
  game: GameSchema.optional(),
  poll: PollSchema.optional(),
  venue: VenueSchema.optional(),
  location: LocationSchema.optional(),
  new_chat_members: z.array(UserSchema).optional(),
  left_chat_member: UserSchema.optional(),
  chat_owner_left: ChatOwnerLeftSchema.optional(),
  chat_owner_changed: ChatOwnerChangedSchema.optional(),
  new_chat_title: z.string().optional(),
  new_chat_photo: z.array(PhotoSizeSchema).optional(),
  delete_chat_photo: z.literal(true).optional(),
  group_chat_created: z.literal(true).optional(),
  supergroup_chat_created: z.literal(true).optional(),
  channel_chat_created: z.literal(true).optional(),
  message_auto_delete_timer_changed: MessageAutoDeleteTimerChangedSchema.optional(),
  migrate_to_chat_id: z.int().optional(),
  migrate_from_chat_id: z.int().optional(),
  pinned_message: MaybeInaccessibleMessageSchema.optional(),
  invoice: InvoiceSchema.optional(),
  successful_payment: SuccessfulPaymentSchema.optional(),
  refunded_payment: RefundedPaymentSchema.optional(),
  users_shared: UsersSharedSchema.optional(),
  chat_shared: ChatSharedSchema.optional(),
  gift: GiftInfoSchema.optional(),
  unique_gift: UniqueGiftInfoSchema.optional(),
  gift_upgrade_sent: GiftInfoSchema.optional(),
  connected_website: z.string().optional(),
  write_access_allowed: WriteAccessAllowedSchema.optional(),
  passport_data: PassportDataSchema.optional(),
  proximity_alert_triggered: ProximityAlertTriggeredSchema.optional(),
  boost_added: ChatBoostAddedSchema.optional(),
  chat_background_set: ChatBackgroundSchema.optional(),
  checklist_tasks_done: ChecklistTasksDoneSchema.optional(),
  checklist_tasks_added: ChecklistTasksAddedSchema.optional(),
  community_chat_added: CommunityChatAddedSchema.optional(),
  community_chat_removed: CommunityChatRemovedSchema.optional(),
  direct_message_price_changed: DirectMessagePriceChangedSchema.optional(),
  forum_topic_created: ForumTopicCreatedSchema.optional(),
  forum_topic_edited: ForumTopicEditedSchema.optional(),
  forum_topic_closed: ForumTopicClosedSchema.optional(),
  forum_topic_reopened: ForumTopicReopenedSchema.optional(),
  general_forum_topic_hidden: GeneralForumTopicHiddenSchema.optional(),
  general_forum_topic_unhidden: GeneralForumTopicUnhiddenSchema.optional(),
  giveaway_created: GiveawayCreatedSchema.optional(),
  giveaway: GiveawaySchema.optional(),
  giveaway_winners: GiveawayWinnersSchema.optional(),
  giveaway_completed: GiveawayCompletedSchema.optional(),
  managed_bot_created: ManagedBotCreatedSchema.optional(),
  paid_message_price_changed: PaidMessagePriceChangedSchema.optional(),
  poll_option_added: PollOptionAddedSchema.optional(),
  poll_option_deleted: PollOptionDeletedSchema.optional(),
  suggested_post_approved: SuggestedPostApprovedSchema.optional(),
  suggested_post_approval_failed: SuggestedPostApprovalFailedSchema.optional(),
  suggested_post_declined: SuggestedPostDeclinedSchema.optional(),
  suggested_post_paid: SuggestedPostPaidSchema.optional(),
  suggested_post_refunded: SuggestedPostRefundedSchema.optional(),
  video_chat_scheduled: VideoChatScheduledSchema.optional(),
  video_chat_started: VideoChatStartedSchema.optional(),
  video_chat_ended: VideoChatEndedSchema.optional(),
  video_chat_participants_invited: VideoChatParticipantsInvitedSchema.optional(),
  web_app_data: WebAppDataSchema.optional(),
  reply_markup: InlineKeyboardMarkupSchema.optional(),
  community_chat_joined: CommunityChatJoinedSchema.optional(),
}));

export const MessageIdSchema: z.ZodType<MessageId> = /* @__PURE__ */ catalog.object(
  "MessageId",
  () => ({ message_id: z.int() }),
);

export const InaccessibleMessageSchema: z.ZodType<InaccessibleMessage> =
  /* @__PURE__ */ catalog.object("InaccessibleMessage", () => ({
    chat: ChatSchema,
    message_id: z.int(),
    date: z.literal(0),
  }));

export const MaybeInaccessibleMessageSchema: z.ZodType<MaybeInaccessibleMessage> =
  /* @__PURE__ */ catalog.model("MaybeInaccessibleMessage", () =>
    z.union([MessageSchema, InaccessibleMessageSchema]),
  );

export const MessageEntitySchema: z.ZodType<MessageEntity> = /* @__PURE__ */ catalog.object(
  "MessageEntity",
  () => ({
    type: z.string(),
    offset: z.int(),
    length: z.int(),
    url: z.string().optional(),
    user: UserSchema.optional(),
    language: z.string().optional(),
    custom_emoji_id: z.string().optional(),
    unix_time: z.int().optional(),
    date_time_format: z.string().optional(),
  }),
);

export const TextQuoteSchema: z.ZodType<TextQuote> = /* @__PURE__ */ catalog.object(
  "TextQuote",
  () => ({
    text: z.string(),
    entities: z.array(MessageEntitySchema).optional(),
    position: z.int(),
    is_manual: z.literal(true).optional(),
  }),
);

export const ExternalReplyInfoSchema: z.ZodType<ExternalReplyInfo> = /* @__PURE__ */ catalog.object(
  "ExternalReplyInfo",
  () => ({
    origin: MessageOriginSchema,
    chat: ChatSchema.optional(),
    message_id: z.int().optional(),
    link_preview_options: LinkPreviewOptionsSchema.optional(),
    animation: AnimationSchema.optional(),
    audio: AudioSchema.optional(),
    document: DocumentSchema.optional(),
    live_photo: LivePhotoSchema.optional(),
    paid_media: PaidMediaInfoSchema.optional(),
    photo: z.array(PhotoSizeSchema).optional(),
    sticker: StickerSchema.optional(),
    story: StorySchema.optional(),
    video: VideoSchema.optional(),
    video_note: VideoNoteSchema.optional(),
    voice: VoiceSchema.optional(),
    has_media_spoiler: z.literal(true).optional(),
    checklist: ChecklistSchema.optional(),
    contact: ContactSchema.optional(),
    dice: DiceSchema.optional(),
    game: GameSchema.optional(),
    giveaway: GiveawaySchema.optional(),
    giveaway_winners: GiveawayWinnersSchema.optional(),
    invoice: InvoiceSchema.optional(),
    location: LocationSchema.optional(),
    poll: PollSchema.optional(),
    venue: VenueSchema.optional(),
  }),
);

export const ReplyParametersSchema: z.ZodType<ReplyParameters> = /* @__PURE__ */ catalog.object(
  "ReplyParameters",
  () => ({
    message_id: z.int().optional(),
    chat_id: z.union([z.int(), z.string()]).optional(),
    ephemeral_message_id: z.int().optional(),
    allow_sending_without_reply: z.boolean().optional(),
    quote: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    quote_parse_mode: ParseModeSchema.optional(),
    quote_entities: z.array(MessageEntitySchema).optional(),
    quote_position: z.int().optional(),
    checklist_task_id: z.int().optional(),
    poll_option_id: z.string().optional(),
  }),
  [{ options: [{ has: ["message_id"] }, { has: ["ephemeral_message_id"] }] }],
);

export const MessageOriginSchema: z.ZodType<MessageOrigin> = /* @__PURE__ */ catalog.model(
  "MessageOrigin",
  () =>
    tagged("type", [
      MessageOriginUserSchema,
      MessageOriginHiddenUserSchema,
      MessageOriginChatSchema,
      MessageOriginChannelSchema,
    ]),
);

export const MessageOriginUserSchema: z.ZodType<MessageOriginUser> = /* @__PURE__ */ catalog.object(
  "MessageOriginUser",
  () => ({ type: z.literal("user"), date: z.int(), sender_user: UserSchema }),
);

export const MessageOriginHiddenUserSchema: z.ZodType<MessageOriginHiddenUser> =
  /* @__PURE__ */ catalog.object("MessageOriginHiddenUser", () => ({
    type: z.literal("hidden_user"),
    date: z.int(),
    sender_user_name: z.string(),
  }));

export const MessageOriginChatSchema: z.ZodType<MessageOriginChat> = /* @__PURE__ */ catalog.object(
  "MessageOriginChat",
  () => ({
    type: z.literal("chat"),
    date: z.int(),
    sender_chat: ChatSchema,
    author_signature: z.string().optional(),
  }),
);

export const MessageOriginChannelSchema: z.ZodType<MessageOriginChannel> =
  /* @__PURE__ */ catalog.object("MessageOriginChannel", () => ({
    type: z.literal("channel"),
    date: z.int(),
    chat: ChatSchema,
    message_id: z.int(),
    author_signature: z.string().optional(),
  }));

export const LinkPreviewOptionsSchema: z.ZodType<LinkPreviewOptions> =
  /* @__PURE__ */ catalog.object("LinkPreviewOptions", () => ({
    is_disabled: z.boolean().optional(),
    url: z.string().optional(),
    prefer_small_media: z.boolean().optional(),
    prefer_large_media: z.boolean().optional(),
    show_above_text: z.boolean().optional(),
  }));

export const EphemeralMessageParametersSchema: z.ZodType<EphemeralMessageParameters> =
  /* @__PURE__ */ catalog.object("EphemeralMessageParameters", () => ({
    receiver_user_id: z.int(),
    callback_query_id: z.string().optional(),
    replace_callback_query_message: z.boolean().optional(),
  }));

export const MessageGenerationStoppedSchema: z.ZodType<MessageGenerationStopped> =
  /* @__PURE__ */ catalog.object("MessageGenerationStopped", () => ({
    chat: ChatSchema,
    message_thread_id: z.int().optional(),
    draft_id: z.int(),
  }));

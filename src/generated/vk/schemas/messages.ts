// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters, model, object, tagged } from "../../../runtime/schemas/helpers.js";
import type {
  MessagesActionOneOf,
  MessagesAddChatUsersResponse,
  MessagesAudioMessage,
  MessagesBaseMessage,
  MessagesChat,
  MessagesChatFull,
  MessagesChatPreview,
  MessagesChatPushSettings,
  MessagesChatRestrictions,
  MessagesChatSettings,
  MessagesChatSettingsAcl,
  MessagesChatSettingsPermissions,
  MessagesChatSettingsPhoto,
  MessagesChatSettingsState,
  MessagesConversation,
  MessagesConversationCanWrite,
  MessagesConversationMember,
  MessagesConversationPeer,
  MessagesConversationPeerType,
  MessagesConversationSortId,
  MessagesConversationWithMessage,
  MessagesCreateChatWithPeerIdsResponse,
  MessagesDeleteChatPhotoResponse,
  MessagesDeleteConversationResponse,
  MessagesDeleteFullResponseItem,
  MessagesEventData,
  MessagesEventDataApp,
  MessagesEventDataLink,
  MessagesEventDataSnackbar,
  MessagesForeignMessage,
  MessagesFormatData,
  MessagesFormatItem,
  MessagesForward,
  MessagesFwdMessages,
  MessagesGetByConversationMessageIdExtendedResponse,
  MessagesGetByConversationMessageIdResponse,
  MessagesGetByIdExtendedResponse,
  MessagesGetByIdResponse,
  MessagesGetChatPreviewResponse,
  MessagesGetConversationById,
  MessagesGetConversationByIdExtended,
  MessagesGetConversationMembersObject,
  MessagesGetConversationsResponse,
  MessagesGetHistoryAttachmentsResponse,
  MessagesGetHistoryExtendedResponse,
  MessagesGetHistoryResponse,
  MessagesGetImportantMessagesExtendedResponse,
  MessagesGetImportantMessagesResponse,
  MessagesGetIntentUsersResponse,
  MessagesGetInviteLinkByOwnerResponse,
  MessagesGetInviteLinkByOwnerResponseItem,
  MessagesGetInviteLinkResponse,
  MessagesGetLongPollHistoryResponse,
  MessagesGetMessagesReactionsResponse,
  MessagesGetReactedPeersResponse,
  MessagesGetReactionsAssetsResponse,
  MessagesGraffiti,
  MessagesHistoryAttachment,
  MessagesHistoryMessageAttachment,
  MessagesHistoryMessageAttachmentType,
  MessagesIsMessagesFromGroupAllowedResponse,
  MessagesJoinChatByInviteLinkResponse,
  MessagesKeyboard,
  MessagesKeyboardButton,
  MessagesKeyboardButtonActionCallback,
  MessagesKeyboardButtonActionLocation,
  MessagesKeyboardButtonActionOpenApp,
  MessagesKeyboardButtonActionOpenLink,
  MessagesKeyboardButtonActionOpenPhoto,
  MessagesKeyboardButtonActionText,
  MessagesKeyboardButtonActionVkpay,
  MessagesKeyboardButtonPropertyAction,
  MessagesLastActivity,
  MessagesLongpollMessages,
  MessagesLongpollParams,
  MessagesMessage,
  MessagesMessageAction,
  MessagesMessageActionPhoto,
  MessagesMessageActionStatus,
  MessagesMessageAttachment,
  MessagesMessageAttachmentType,
  MessagesMessageRequestData,
  MessagesMessagesArray,
  MessagesOutReadBy,
  MessagesPinnedMessage,
  MessagesPushSettings,
  MessagesReactionAssetItem,
  MessagesReactionAssetItemLinks,
  MessagesReactionCounterResponseItem,
  MessagesReactionCountersResponseItem,
  MessagesReactionResponseItem,
  MessagesSearchConversationsExtendedResponse,
  MessagesSearchConversationsResponse,
  MessagesSearchExtendedResponse,
  MessagesSearchResponse,
  MessagesSendUserIdsResponseItem,
  MessagesSetChatPhotoResponse,
  MessagesTemplate,
  MessagesTemplateActionTypeNames,
  MessagesTemplateElement,
  MessagesTemplateOpenLink,
  MessagesUserTypeForXtrInvitedBy,
  MessagesUserXtrInvitedBy,
} from "../models/index.js";
import { AppsAppMinSchema } from "./apps.js";
import { AudioAudioSchema } from "./audio.js";
import {
  BaseCitySchema,
  BaseCropPhotoSchema,
  BaseGeoSchema,
  BaseLinkButtonSchema,
  BaseLinkSchema,
  BaseMessageErrorSchema,
  BaseStickerSchema,
} from "./base.js";
import { CallsCallSchema } from "./calls.js";
import { DocsDocSchema } from "./docs.js";
import { FriendsRequestsMutualSchema } from "./friends.js";
import { GiftsLayoutSchema } from "./gifts.js";
import { GroupsGroupFullSchema } from "./groups.js";
import { MarketMarketAlbumSchema, MarketMarketItemSchema } from "./market.js";
import { OwnerStateSchema } from "./owner.js";
import { PhotosPhotoSchema } from "./photos.js";
import { PollsPollSchema } from "./polls.js";
import { StoriesStorySchema } from "./stories.js";
import {
  UsersCareerSchema,
  UsersExportsSchema,
  UsersLastSeenSchema,
  UsersMilitarySchema,
  UsersOccupationSchema,
  UsersOnlineInfoSchema,
  UsersPersonalSchema,
  UsersRelativeSchema,
  UsersSchoolSchema,
  UsersUniversitySchema,
  UsersUserCountersSchema,
  UsersUserFullSchema,
  UsersUserMinSchema,
  UsersUserSchema,
} from "./users.js";
import { VideoLiveInfoSchema, VideoVideoSchema } from "./video.js";
import { WallWallCommentSchema, WallWallpostFullSchema } from "./wall.js";

export const MessagesActionOneOfSchema: z.ZodType<MessagesActionOneOf> = /* @__PURE__ */ model(
  () => MessagesMessageActionSchema,
);

export const MessagesAudioMessageSchema: z.ZodType<MessagesAudioMessage> = /* @__PURE__ */ object(
  () => ({
    access_key: z.string().optional(),
    transcript_error: z.int().optional(),
    duration: z.int(),
    id: z.int(),
    link_mp3: z.string(),
    link_ogg: z.string(),
    owner_id: z.int(),
    waveform: z.array(z.int()),
  }),
);

export const MessagesBaseMessageSchema: z.ZodType<MessagesBaseMessage> = /* @__PURE__ */ object(
  () => ({
    action: MessagesActionOneOfSchema.optional(),
    admin_author_id: z.int().optional(),
    attachments: z.array(MessagesMessageAttachmentSchema).optional(),
    conversation_message_id: z.int(),
    date: z.int(),
    deleted: z.number().optional(),
    from_id: z.int(),
    fwd_messages: MessagesFwdMessagesSchema.optional(),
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
    format_data: MessagesFormatDataSchema.optional(),
  }),
);

export const MessagesChatSchema: z.ZodType<MessagesChat> = /* @__PURE__ */ object(() => ({
  admin_id: z.int(),
  id: z.int(),
  kicked: z.number().optional(),
  left: z.number().optional(),
  photo_100: z.string().optional(),
  photo_200: z.string().optional(),
  photo_50: z.string().optional(),
  push_settings: MessagesChatPushSettingsSchema.optional(),
  title: z.string().optional(),
  type: z.string(),
  users: z.array(z.int()),
  is_default_photo: z.boolean().optional(),
  members_count: z.int(),
  is_group_channel: z.boolean().optional(),
}));

export const MessagesChatFullSchema: z.ZodType<MessagesChatFull> = /* @__PURE__ */ object(() => ({
  admin_id: z.int(),
  id: z.int(),
  kicked: z.number().optional(),
  left: z.number().optional(),
  photo_100: z.string().optional(),
  photo_200: z.string().optional(),
  photo_50: z.string().optional(),
  push_settings: MessagesChatPushSettingsSchema.optional(),
  title: z.string().optional(),
  type: z.string(),
  users: z.array(MessagesUserXtrInvitedBySchema),
  is_default_photo: z.boolean().optional(),
  members_count: z.int(),
  is_group_channel: z.boolean().optional(),
}));

export const MessagesChatPreviewSchema: z.ZodType<MessagesChatPreview> = /* @__PURE__ */ object(
  () => ({
    admin_id: z.int(),
    joined: z.boolean().optional(),
    local_id: z.int().optional(),
    members: z.array(z.int()),
    members_count: z.int().optional(),
    title: z.string(),
    is_member: z.boolean().optional(),
    photo: MessagesChatSettingsPhotoSchema.optional(),
    is_don: z.boolean().optional(),
    is_nft: z.boolean().optional(),
    is_group_channel: z.boolean().optional(),
    button: BaseLinkButtonSchema.optional(),
  }),
);

export const MessagesChatPushSettingsSchema: z.ZodType<MessagesChatPushSettings> =
  /* @__PURE__ */ object(() => ({
    disabled_until: z.int().optional(),
    sound: z.number().optional(),
  }));

export const MessagesChatRestrictionsSchema: z.ZodType<MessagesChatRestrictions> =
  /* @__PURE__ */ object(() => ({
    admins_promote_users: z.boolean().optional(),
    only_admins_edit_info: z.boolean().optional(),
    only_admins_edit_pin: z.boolean().optional(),
    only_admins_invite: z.boolean().optional(),
    only_admins_kick: z.boolean().optional(),
  }));

export const MessagesChatSettingsSchema: z.ZodType<MessagesChatSettings> = /* @__PURE__ */ object(
  () => ({
    members_count: z.int().optional(),
    friends_count: z.int().optional(),
    owner_id: z.int(),
    title: z.string(),
    pinned_messages_count: z.int().optional(),
    pinned_message: MessagesPinnedMessageSchema.optional(),
    state: z.string(),
    photo: MessagesChatSettingsPhotoSchema.optional(),
    admin_ids: z.array(z.int()).optional(),
    active_ids: z.array(z.int()).optional(),
    is_group_channel: z.boolean().optional(),
    acl: MessagesChatSettingsAclSchema,
    permissions: MessagesChatSettingsPermissionsSchema.optional(),
    is_disappearing: z.boolean().optional(),
    theme: z.string().optional(),
    disappearing_chat_link: z.string().optional(),
    is_service: z.boolean().optional(),
  }),
);

export const MessagesChatSettingsAclSchema: z.ZodType<MessagesChatSettingsAcl> =
  /* @__PURE__ */ object(() => ({
    can_change_info: z.boolean(),
    can_change_invite_link: z.boolean(),
    can_change_pin: z.boolean(),
    can_invite: z.boolean(),
    can_promote_users: z.boolean(),
    can_see_invite_link: z.boolean(),
    can_moderate: z.boolean(),
    can_copy_chat: z.boolean(),
    can_call: z.boolean(),
    can_use_mass_mentions: z.boolean(),
    can_change_service_type: z.boolean().optional(),
  }));

export const MessagesChatSettingsPermissionsSchema: z.ZodType<MessagesChatSettingsPermissions> =
  /* @__PURE__ */ object(() => ({
    invite: z.string().optional(),
    change_info: z.string().optional(),
    change_pin: z.string().optional(),
    use_mass_mentions: z.string().optional(),
    see_invite_link: z.string().optional(),
    call: z.string().optional(),
    change_admins: z.string().optional(),
  }));

export const MessagesChatSettingsPhotoSchema: z.ZodType<MessagesChatSettingsPhoto> =
  /* @__PURE__ */ object(() => ({
    photo_50: z.string().optional(),
    photo_100: z.string().optional(),
    photo_200: z.string().optional(),
    is_default_photo: z.boolean().optional(),
    is_default_call_photo: z.boolean().optional(),
  }));

export const MessagesChatSettingsStateSchema: z.ZodType<MessagesChatSettingsState> =
  /* @__PURE__ */ model(() => z.literal(["in", "kicked", "left", "out"]));

export const MessagesConversationSchema: z.ZodType<MessagesConversation> = /* @__PURE__ */ object(
  () => ({
    peer: MessagesConversationPeerSchema,
    sort_id: MessagesConversationSortIdSchema.optional(),
    last_message_id: z.int(),
    last_conversation_message_id: z.int(),
    in_read: z.int(),
    out_read: z.int(),
    unread_count: z.int().optional(),
    is_marked_unread: z.boolean().optional(),
    out_read_by: MessagesOutReadBySchema.optional(),
    important: z.boolean().optional(),
    unanswered: z.boolean().optional(),
    special_service_type: z.string().optional(),
    message_request_data: MessagesMessageRequestDataSchema.optional(),
    mentions: z.array(z.int()).optional(),
    current_keyboard: MessagesKeyboardSchema.optional(),
    push_settings: MessagesPushSettingsSchema.optional(),
    can_write: MessagesConversationCanWriteSchema.optional(),
    chat_settings: MessagesChatSettingsSchema.optional(),
    version: z.int(),
  }),
);

export const MessagesConversationCanWriteSchema: z.ZodType<MessagesConversationCanWrite> =
  /* @__PURE__ */ object(() => ({
    allowed: z.boolean(),
    reason: z.int().optional(),
    until: z.int().optional(),
  }));

export const MessagesConversationMemberSchema: z.ZodType<MessagesConversationMember> =
  /* @__PURE__ */ object(() => ({
    can_kick: z.boolean().optional(),
    is_restricted_to_write: z.boolean().optional(),
    invited_by: z.int().optional(),
    is_admin: z.boolean().optional(),
    is_owner: z.boolean().optional(),
    is_message_request: z.boolean().optional(),
    join_date: z.int().optional(),
    request_date: z.int().optional(),
    member_id: z.int(),
  }));

export const MessagesConversationPeerSchema: z.ZodType<MessagesConversationPeer> =
  /* @__PURE__ */ object(() => ({ id: z.int(), local_id: z.int().optional(), type: z.string() }));

export const MessagesConversationPeerTypeSchema: z.ZodType<MessagesConversationPeerType> =
  /* @__PURE__ */ model(() => z.literal(["chat", "email", "user", "group"]));

export const MessagesConversationSortIdSchema: z.ZodType<MessagesConversationSortId> =
  /* @__PURE__ */ object(() => ({ major_id: z.int(), minor_id: z.int() }));

export const MessagesConversationWithMessageSchema: z.ZodType<MessagesConversationWithMessage> =
  /* @__PURE__ */ object(() => ({
    conversation: MessagesConversationSchema,
    last_message: MessagesMessageSchema.optional(),
  }));

export const MessagesDeleteFullResponseItemSchema: z.ZodType<MessagesDeleteFullResponseItem> =
  /* @__PURE__ */ object(() => ({
    peer_id: z.int().optional(),
    message_id: z.int().optional(),
    conversation_message_id: z.int().optional(),
    response: z.number().optional(),
    error: BaseMessageErrorSchema.optional(),
  }));

export const MessagesForeignMessageSchema: z.ZodType<MessagesForeignMessage> =
  /* @__PURE__ */ object(() => ({
    attachments: z.array(MessagesMessageAttachmentSchema).optional(),
    conversation_message_id: z.int(),
    date: z.int(),
    from_id: z.int(),
    fwd_messages: z.array(MessagesForeignMessageSchema).optional(),
    geo: BaseGeoSchema.optional(),
    id: z.int().optional(),
    peer_id: z.int().optional(),
    reply_message: MessagesForeignMessageSchema.optional(),
    text: z.string(),
    update_time: z.int().optional(),
    was_listened: z.boolean().optional(),
    payload: z.string().optional(),
    format_data: MessagesFormatDataSchema.optional(),
  }));

export const MessagesForwardSchema: z.ZodType<MessagesForward> = /* @__PURE__ */ object(() => ({
  owner_id: z.int().optional(),
  peer_id: z.int().optional(),
  conversation_message_ids: z.array(z.int()).optional(),
  cmids: z.array(z.int()).optional(),
  message_ids: z.array(z.int()).optional(),
  is_reply: z.boolean().optional(),
}));

export const MessagesFwdMessagesSchema: z.ZodType<MessagesFwdMessages> = /* @__PURE__ */ model(() =>
  z.array(MessagesForeignMessageSchema),
);

export const MessagesGetConversationByIdSchema: z.ZodType<MessagesGetConversationById> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(MessagesConversationSchema) }));

export const MessagesGetConversationByIdExtendedSchema: z.ZodType<MessagesGetConversationByIdExtended> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(MessagesConversationSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const MessagesGetConversationMembersObjectSchema: z.ZodType<MessagesGetConversationMembersObject> =
  /* @__PURE__ */ object(() => ({
    items: z.array(MessagesConversationMemberSchema),
    count: z.int(),
    chat_restrictions: MessagesChatRestrictionsSchema.optional(),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const MessagesGetInviteLinkByOwnerResponseItemSchema: z.ZodType<MessagesGetInviteLinkByOwnerResponseItem> =
  /* @__PURE__ */ object(() => ({
    owner_id: z.int(),
    link: z.string().optional(),
    error: BaseMessageErrorSchema.optional(),
  }));

export const MessagesGraffitiSchema: z.ZodType<MessagesGraffiti> = /* @__PURE__ */ object(() => ({
  access_key: z.string().optional(),
  id: z.int(),
  owner_id: z.int(),
  url: z.string(),
  width: z.int(),
  height: z.int(),
}));

export const MessagesHistoryAttachmentSchema: z.ZodType<MessagesHistoryAttachment> =
  /* @__PURE__ */ object(() => ({
    attachment: MessagesHistoryMessageAttachmentSchema,
    date: z.int(),
    message_id: z.int(),
    message_expire_ttl: z.int().optional(),
    cmid: z.int(),
    from_id: z.int(),
    forward_level: z.int().optional(),
    was_listened: z.boolean().optional(),
    position: z.int().optional(),
  }));

export const MessagesHistoryMessageAttachmentSchema: z.ZodType<MessagesHistoryMessageAttachment> =
  /* @__PURE__ */ object(() => ({
    audio: AudioAudioSchema.optional(),
    audio_message: MessagesAudioMessageSchema.optional(),
    doc: DocsDocSchema.optional(),
    graffiti: MessagesGraffitiSchema.optional(),
    market: MarketMarketItemSchema.optional(),
    photo: PhotosPhotoSchema.optional(),
    type: z.string(),
  }));

export const MessagesHistoryMessageAttachmentTypeSchema: z.ZodType<MessagesHistoryMessageAttachmentType> =
  /* @__PURE__ */ model(() =>
    z.literal([
      "app_action",
      "audio",
      "doc",
      "link",
      "market",
      "photo",
      "video",
      "wall",
      "graffiti",
      "audio_message",
    ]),
  );

export const MessagesKeyboardSchema: z.ZodType<MessagesKeyboard> = /* @__PURE__ */ object(() => ({
  one_time: z.boolean().optional(),
  buttons: z.array(z.array(MessagesKeyboardButtonSchema)),
  author_id: z.int().optional(),
  inline: z.boolean().optional(),
}));

export const MessagesKeyboardButtonSchema: z.ZodType<MessagesKeyboardButton> =
  /* @__PURE__ */ object(() => ({
    action: MessagesKeyboardButtonPropertyActionSchema,
    color: z.string().optional(),
  }));

export const MessagesKeyboardButtonActionCallbackSchema: z.ZodType<MessagesKeyboardButtonActionCallback> =
  /* @__PURE__ */ object(() => ({
    label: z.string(),
    payload: z.string().optional(),
    type: z.literal("callback"),
  }));

export const MessagesKeyboardButtonActionLocationSchema: z.ZodType<MessagesKeyboardButtonActionLocation> =
  /* @__PURE__ */ object(() => ({ payload: z.string().optional(), type: z.literal("location") }));

export const MessagesKeyboardButtonActionOpenAppSchema: z.ZodType<MessagesKeyboardButtonActionOpenApp> =
  /* @__PURE__ */ object(() => ({
    app_id: z.int(),
    hash: z.string().optional(),
    label: z.string(),
    owner_id: z.int().optional(),
    payload: z.string().optional(),
    type: z.literal("open_app"),
  }));

export const MessagesKeyboardButtonActionOpenLinkSchema: z.ZodType<MessagesKeyboardButtonActionOpenLink> =
  /* @__PURE__ */ object(() => ({
    label: z.string(),
    link: z.string(),
    payload: z.string().optional(),
    type: z.literal("open_link"),
  }));

export const MessagesKeyboardButtonActionOpenPhotoSchema: z.ZodType<MessagesKeyboardButtonActionOpenPhoto> =
  /* @__PURE__ */ object(() => ({ type: z.literal("open_photo") }));

export const MessagesKeyboardButtonActionTextSchema: z.ZodType<MessagesKeyboardButtonActionText> =
  /* @__PURE__ */ object(() => ({
    label: z.string(),
    payload: z.string().optional(),
    type: z.literal("text"),
  }));

export const MessagesKeyboardButtonActionVkpaySchema: z.ZodType<MessagesKeyboardButtonActionVkpay> =
  /* @__PURE__ */ object(() => ({
    hash: z.string(),
    payload: z.string().optional(),
    type: z.literal("vkpay"),
  }));

export const MessagesKeyboardButtonPropertyActionSchema: z.ZodType<MessagesKeyboardButtonPropertyAction> =
  /* @__PURE__ */ model(() =>
    tagged("type", [
      MessagesKeyboardButtonActionLocationSchema,
      MessagesKeyboardButtonActionOpenAppSchema,
      MessagesKeyboardButtonActionOpenLinkSchema,
      MessagesKeyboardButtonActionOpenPhotoSchema,
      MessagesKeyboardButtonActionTextSchema,
      MessagesKeyboardButtonActionCallbackSchema,
      MessagesKeyboardButtonActionVkpaySchema,
    ]),
  );

export const MessagesLastActivitySchema: z.ZodType<MessagesLastActivity> = /* @__PURE__ */ object(
  () => ({ online: z.number(), time: z.int() }),
);

export const MessagesLongpollMessagesSchema: z.ZodType<MessagesLongpollMessages> =
  /* @__PURE__ */ object(() => ({
    count: z.int().optional(),
    items: z.array(MessagesMessageSchema).optional(),
  }));

export const MessagesLongpollParamsSchema: z.ZodType<MessagesLongpollParams> =
  /* @__PURE__ */ object(() => ({
    server: z.string(),
    key: z.string(),
    ts: z.int(),
    pts: z.int().optional(),
  }));

export const MessagesMessageSchema: z.ZodType<MessagesMessage> = /* @__PURE__ */ object(() => ({
  action: MessagesActionOneOfSchema.optional(),
  admin_author_id: z.int().optional(),
  attachments: z.array(MessagesMessageAttachmentSchema).optional(),
  conversation_message_id: z.int(),
  date: z.int(),
  deleted: z.number().optional(),
  from_id: z.int(),
  fwd_messages: MessagesFwdMessagesSchema.optional(),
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
  reply_message: MessagesForeignMessageSchema.optional(),
  reaction_id: z.int().optional(),
  reactions: z.array(MessagesReactionCounterResponseItemSchema).optional(),
  last_reaction_id: z.int().optional(),
  is_pinned: z.boolean().optional(),
  was_listened: z.boolean().optional(),
  pinned_at: z.int().optional(),
  format_data: MessagesFormatDataSchema.optional(),
}));

export const MessagesMessageActionSchema: z.ZodType<MessagesMessageAction> = /* @__PURE__ */ object(
  () => ({
    conversation_message_id: z.int().optional(),
    email: z.string().optional(),
    member_id: z.int().optional(),
    message: z.string().optional(),
    photo: MessagesMessageActionPhotoSchema.optional(),
    text: z.string().optional(),
    type: z.string(),
  }),
);

export const MessagesMessageActionPhotoSchema: z.ZodType<MessagesMessageActionPhoto> =
  /* @__PURE__ */ object(() => ({
    photo_50: z.string(),
    photo_100: z.string(),
    photo_200: z.string(),
  }));

export const MessagesMessageActionStatusSchema: z.ZodType<MessagesMessageActionStatus> =
  /* @__PURE__ */ model(() =>
    z.literal([
      "chat_photo_update",
      "chat_photo_remove",
      "chat_create",
      "chat_title_update",
      "chat_invite_user",
      "chat_kick_user",
      "chat_pin_message",
      "chat_unpin_message",
      "chat_invite_user_by_link",
      "chat_invite_user_by_message_request",
      "chat_screenshot",
      "conversation_style_update",
    ]),
  );

export const MessagesMessageAttachmentSchema: z.ZodType<MessagesMessageAttachment> =
  /* @__PURE__ */ object(() => ({
    audio: AudioAudioSchema.optional(),
    audio_message: MessagesAudioMessageSchema.optional(),
    call: CallsCallSchema.optional(),
    doc: DocsDocSchema.optional(),
    gift: GiftsLayoutSchema.optional(),
    graffiti: MessagesGraffitiSchema.optional(),
    market: MarketMarketItemSchema.optional(),
    market_market_album: MarketMarketAlbumSchema.optional(),
    photo: PhotosPhotoSchema.optional(),
    sticker: BaseStickerSchema.optional(),
    story: StoriesStorySchema.optional(),
    type: z.string(),
    wall_reply: WallWallCommentSchema.optional(),
    poll: PollsPollSchema.optional(),
    video: VideoVideoSchema.optional(),
    link: BaseLinkSchema.optional(),
    wall: WallWallpostFullSchema.optional(),
    video_playlist: z.unknown().optional(),
    article: z.unknown().optional(),
    podcasts: z.unknown().optional(),
  }));

export const MessagesMessageAttachmentTypeSchema: z.ZodType<MessagesMessageAttachmentType> =
  /* @__PURE__ */ model(() =>
    z.literal([
      "photo",
      "audio",
      "video",
      "video_playlist",
      "doc",
      "link",
      "market",
      "gift",
      "sticker",
      "wall",
      "wall_reply",
      "article",
      "poll",
      "podcasts",
      "call",
      "graffiti",
      "audio_message",
      "mini_app",
    ]),
  );

export const MessagesMessageRequestDataSchema: z.ZodType<MessagesMessageRequestData> =
  /* @__PURE__ */ object(() => ({
    status: z.string().optional(),
    inviter_id: z.int().optional(),
    request_date: z.int().optional(),
  }));

export const MessagesMessagesArraySchema: z.ZodType<MessagesMessagesArray> = /* @__PURE__ */ object(
  () => ({ count: z.int().optional(), items: z.array(MessagesMessageSchema).optional() }),
);

export const MessagesOutReadBySchema: z.ZodType<MessagesOutReadBy> = /* @__PURE__ */ object(() => ({
  count: z.int().optional(),
  member_ids: z.array(z.int()).optional(),
}));

export const MessagesPinnedMessageSchema: z.ZodType<MessagesPinnedMessage> = /* @__PURE__ */ object(
  () => ({
    attachments: z.array(MessagesMessageAttachmentSchema).optional(),
    conversation_message_id: z.int(),
    id: z.int(),
    date: z.int(),
    from_id: z.int(),
    fwd_messages: z.array(MessagesForeignMessageSchema).optional(),
    geo: BaseGeoSchema.optional(),
    peer_id: z.int(),
    reply_message: MessagesForeignMessageSchema.optional(),
    text: z.string(),
    keyboard: MessagesKeyboardSchema.optional(),
    out: z.boolean().optional(),
    important: z.boolean().optional(),
  }),
);

export const MessagesPushSettingsSchema: z.ZodType<MessagesPushSettings> = /* @__PURE__ */ object(
  () => ({
    disabled_forever: z.boolean(),
    disabled_until: z.int().optional(),
    no_sound: z.boolean(),
    disabled_mentions: z.boolean().optional(),
    disabled_mass_mentions: z.boolean().optional(),
  }),
);

export const MessagesReactionAssetItemSchema: z.ZodType<MessagesReactionAssetItem> =
  /* @__PURE__ */ object(() => ({
    reaction_id: z.int(),
    links: MessagesReactionAssetItemLinksSchema,
  }));

export const MessagesReactionAssetItemLinksSchema: z.ZodType<MessagesReactionAssetItemLinks> =
  /* @__PURE__ */ object(() => ({
    big_animation: z.string(),
    small_animation: z.string(),
    static: z.string(),
  }));

export const MessagesReactionCounterResponseItemSchema: z.ZodType<MessagesReactionCounterResponseItem> =
  /* @__PURE__ */ object(() => ({
    reaction_id: z.int(),
    count: z.int(),
    user_ids: z.array(z.int()),
  }));

export const MessagesReactionCountersResponseItemSchema: z.ZodType<MessagesReactionCountersResponseItem> =
  /* @__PURE__ */ object(() => ({
    cmid: z.int(),
    counters: z.array(MessagesReactionCounterResponseItemSchema),
  }));

export const MessagesReactionResponseItemSchema: z.ZodType<MessagesReactionResponseItem> =
  /* @__PURE__ */ object(() => ({ user_id: z.int(), reaction_id: z.int() }));

export const MessagesSendUserIdsResponseItemSchema: z.ZodType<MessagesSendUserIdsResponseItem> =
  /* @__PURE__ */ object(() => ({
    peer_id: z.int(),
    message_id: z.int().optional(),
    conversation_message_id: z.int().optional(),
    error: BaseMessageErrorSchema.optional(),
  }));

export const MessagesTemplateActionTypeNamesSchema: z.ZodType<MessagesTemplateActionTypeNames> =
  /* @__PURE__ */ model(() =>
    z.literal([
      "text",
      "start",
      "location",
      "vkpay",
      "open_app",
      "open_photo",
      "open_link",
      "callback",
      "intent_subscribe",
      "intent_unsubscribe",
      "open_modal_view",
    ]),
  );

export const MessagesUserTypeForXtrInvitedBySchema: z.ZodType<MessagesUserTypeForXtrInvitedBy> =
  /* @__PURE__ */ model(() => z.literal(["profile", "group"]));

export const MessagesUserXtrInvitedBySchema: z.ZodType<MessagesUserXtrInvitedBy> =
  /* @__PURE__ */ object(() => ({
    deactivated: z.string().optional(),
    first_name: z.string().optional(),
    hidden: z.int().optional(),
    id: z.int(),
    last_name: z.string().optional(),
    can_access_closed: z.boolean().optional(),
    is_closed: z.boolean().optional(),
    sex: z.number().optional(),
    screen_name: z.string().optional(),
    photo_50: z.string().optional(),
    photo_100: z.string().optional(),
    online_info: UsersOnlineInfoSchema.optional(),
    online: z.number().optional(),
    online_mobile: z.number().optional(),
    online_app: z.int().optional(),
    verified: z.number().optional(),
    trending: z.number().optional(),
    friend_status: z.number().optional(),
    mutual: FriendsRequestsMutualSchema.optional(),
    first_name_nom: z.string().optional(),
    first_name_gen: z.string().optional(),
    first_name_dat: z.string().optional(),
    first_name_acc: z.string().optional(),
    first_name_ins: z.string().optional(),
    first_name_abl: z.string().optional(),
    last_name_nom: z.string().optional(),
    last_name_gen: z.string().optional(),
    last_name_dat: z.string().optional(),
    last_name_acc: z.string().optional(),
    last_name_ins: z.string().optional(),
    last_name_abl: z.string().optional(),
    nickname: z.string().optional(),
    maiden_name: z.string().optional(),
    contact_name: z.string().optional(),
    domain: z.string().optional(),
    bdate: z.string().optional(),
    city: BaseCitySchema.optional(),
    timezone: z.number().optional(),
    owner_state: OwnerStateSchema.optional(),
    photo_200: z.string().optional(),
    photo_max: z.string().optional(),
    photo_200_orig: z.string().optional(),
    photo_400_orig: z.string().optional(),
    photo_max_orig: z.string().optional(),
    photo_id: z.string().optional(),
    has_photo: z.number().optional(),
    has_mobile: z.number().optional(),
    is_friend: z.number().optional(),
    is_best_friend: z.boolean().optional(),
    wall_comments: z.number().optional(),
    can_post: z.number().optional(),
    can_see_all_posts: z.number().optional(),
    can_see_audio: z.number().optional(),
    type: z.string().optional(),
    email: z.string().optional(),
    skype: z.string().optional(),
    facebook: z.string().optional(),
    facebook_name: z.string().optional(),
    twitter: z.string().optional(),
    livejournal: z.string().optional(),
    instagram: z.string().optional(),
    test: z.number().optional(),
    video_live: VideoLiveInfoSchema.optional(),
    is_video_live_notifications_blocked: z.number().optional(),
    is_service: z.boolean().optional(),
    service_description: z.string().optional(),
    photo_rec: z.union([z.string(), z.boolean()]).optional(),
    photo_medium: z.union([z.string(), z.boolean()]).optional(),
    photo_medium_rec: z.union([z.string(), z.boolean()]).optional(),
    photo: z.string().optional(),
    photo_big: z.string().optional(),
    photo_400: z.string().optional(),
    photo_max_size: PhotosPhotoSchema.optional(),
    language: z.string().optional(),
    stories_archive_count: z.int().optional(),
    has_unseen_stories: z.boolean().optional(),
    wall_default: z.string().optional(),
    can_call: z.boolean().optional(),
    can_call_from_group: z.boolean().optional(),
    can_invite_as_voicerooms_speaker: z.boolean().optional(),
    can_see_wishes: z.boolean().optional(),
    can_see_gifts: z.number().optional(),
    interests: z.string().optional(),
    books: z.string().optional(),
    tv: z.string().optional(),
    quotes: z.string().optional(),
    about: z.string().optional(),
    games: z.string().optional(),
    movies: z.string().optional(),
    activities: z.string().optional(),
    music: z.string().optional(),
    can_write_private_message: z.number().optional(),
    can_send_friend_request: z.number().optional(),
    can_be_invited_group: z.boolean().optional(),
    mobile_phone: z.string().optional(),
    home_phone: z.string().optional(),
    site: z.string().optional(),
    status_audio: AudioAudioSchema.optional(),
    status: z.string().optional(),
    activity: z.string().optional(),
    status_app: AppsAppMinSchema.optional(),
    last_seen: UsersLastSeenSchema.optional(),
    exports: UsersExportsSchema.optional(),
    crop_photo: BaseCropPhotoSchema.optional(),
    followers_count: z.int().optional(),
    video_live_level: z.int().optional(),
    video_live_count: z.int().optional(),
    clips_count: z.int().optional(),
    blacklisted: z.number().optional(),
    blacklisted_by_me: z.number().optional(),
    is_favorite: z.number().optional(),
    is_hidden_from_feed: z.number().optional(),
    common_count: z.int().optional(),
    occupation: UsersOccupationSchema.optional(),
    career: z.array(UsersCareerSchema).optional(),
    military: z.array(UsersMilitarySchema).optional(),
    university: z.int().optional(),
    university_name: z.string().optional(),
    university_group_id: z.int().optional(),
    faculty: z.int().optional(),
    faculty_name: z.string().optional(),
    graduation: z.int().optional(),
    education_form: z.string().optional(),
    education_status: z.string().optional(),
    home_town: z.string().optional(),
    relation: z.number().optional(),
    relation_partner: UsersUserMinSchema.optional(),
    personal: UsersPersonalSchema.optional(),
    universities: z.array(UsersUniversitySchema).optional(),
    schools: z.array(UsersSchoolSchema).optional(),
    relatives: z.array(UsersRelativeSchema).optional(),
    is_subscribed_podcasts: z.boolean().optional(),
    can_subscribe_podcasts: z.boolean().optional(),
    can_subscribe_posts: z.boolean().optional(),
    counters: UsersUserCountersSchema.optional(),
    access_key: z.string().optional(),
    can_upload_doc: z.number().optional(),
    can_ban: z.boolean().optional(),
    hash: z.string().optional(),
    is_no_index: z.boolean().optional(),
    contact_id: z.int().optional(),
    is_message_request: z.boolean().optional(),
    descriptions: z.array(z.string()).optional(),
    lists: z.array(z.int()).optional(),
    invited_by: z.int().optional(),
    name: z.string().optional(),
  }));

export const MessagesAddChatUsersResponseSchema: z.ZodType<MessagesAddChatUsersResponse> =
  /* @__PURE__ */ object(() => ({
    failed_peer_ids: z.array(z.int()),
    failed_phone_numbers: z.array(z.string()),
    invitees: z.array(z.int()),
  }));

export const MessagesCreateChatWithPeerIdsResponseSchema: z.ZodType<MessagesCreateChatWithPeerIdsResponse> =
  /* @__PURE__ */ object(() => ({
    chat_id: z.int().optional(),
    peer_ids: z.array(z.int()).optional(),
  }));

export const MessagesDeleteChatPhotoResponseSchema: z.ZodType<MessagesDeleteChatPhotoResponse> =
  /* @__PURE__ */ object(() => ({
    message_id: z.int().optional(),
    chat: MessagesChatSchema.optional(),
  }));

export const MessagesDeleteConversationResponseSchema: z.ZodType<MessagesDeleteConversationResponse> =
  /* @__PURE__ */ object(() => ({ last_deleted_id: z.int() }));

export const MessagesGetByConversationMessageIdResponseSchema: z.ZodType<MessagesGetByConversationMessageIdResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(MessagesMessageSchema) }));

export const MessagesGetByConversationMessageIdExtendedResponseSchema: z.ZodType<MessagesGetByConversationMessageIdExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(MessagesMessageSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const MessagesGetByIdResponseSchema: z.ZodType<MessagesGetByIdResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(MessagesMessageSchema) }));

export const MessagesGetByIdExtendedResponseSchema: z.ZodType<MessagesGetByIdExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(MessagesMessageSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const MessagesGetChatPreviewResponseSchema: z.ZodType<MessagesGetChatPreviewResponse> =
  /* @__PURE__ */ object(() => ({
    preview: MessagesChatPreviewSchema,
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const MessagesGetConversationsResponseSchema: z.ZodType<MessagesGetConversationsResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    unread_count: z.int().optional(),
    items: z.array(MessagesConversationWithMessageSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const MessagesGetHistoryResponseSchema: z.ZodType<MessagesGetHistoryResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(MessagesMessageSchema) }));

export const MessagesGetHistoryExtendedResponseSchema: z.ZodType<MessagesGetHistoryExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(MessagesMessageSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
    conversations: z.array(MessagesConversationSchema).optional(),
  }));

export const MessagesGetHistoryAttachmentsResponseSchema: z.ZodType<MessagesGetHistoryAttachmentsResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(MessagesHistoryAttachmentSchema),
    next_from: z.string().optional(),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const MessagesGetImportantMessagesResponseSchema: z.ZodType<MessagesGetImportantMessagesResponse> =
  /* @__PURE__ */ object(() => ({
    messages: MessagesMessagesArraySchema,
    profiles: z.array(UsersUserSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
    conversations: z.array(MessagesConversationSchema).optional(),
  }));

export const MessagesGetImportantMessagesExtendedResponseSchema: z.ZodType<MessagesGetImportantMessagesExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    messages: MessagesMessagesArraySchema,
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
    conversations: z.array(MessagesConversationSchema).optional(),
  }));

export const MessagesGetIntentUsersResponseSchema: z.ZodType<MessagesGetIntentUsersResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(z.int()),
    profiles: z.array(UsersUserFullSchema).optional(),
  }));

export const MessagesGetInviteLinkResponseSchema: z.ZodType<MessagesGetInviteLinkResponse> =
  /* @__PURE__ */ object(() => ({ link: z.string().optional() }));

export const MessagesGetInviteLinkByOwnerResponseSchema: z.ZodType<MessagesGetInviteLinkByOwnerResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(MessagesGetInviteLinkByOwnerResponseItemSchema),
  }));

export const MessagesGetLongPollHistoryResponseSchema: z.ZodType<MessagesGetLongPollHistoryResponse> =
  /* @__PURE__ */ object(() => ({
    history: z.array(z.array(z.union([z.string(), z.int()]))).optional(),
    messages: MessagesLongpollMessagesSchema.optional(),
    credentials: MessagesLongpollParamsSchema.optional(),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
    chats: z.array(MessagesChatSchema).optional(),
    new_pts: z.int().optional(),
    from_pts: z.int().optional(),
    more: z.boolean().optional(),
    conversations: z.array(MessagesConversationSchema).optional(),
  }));

export const MessagesGetMessagesReactionsResponseSchema: z.ZodType<MessagesGetMessagesReactionsResponse> =
  /* @__PURE__ */ object(() => ({
    items: z.array(MessagesReactionCountersResponseItemSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const MessagesGetReactedPeersResponseSchema: z.ZodType<MessagesGetReactedPeersResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    reactions: z.array(MessagesReactionResponseItemSchema),
    counters: z.array(MessagesReactionCounterResponseItemSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const MessagesGetReactionsAssetsResponseSchema: z.ZodType<MessagesGetReactionsAssetsResponse> =
  /* @__PURE__ */ object(() => ({
    version: z.int(),
    assets: z.array(MessagesReactionAssetItemSchema),
    override_assets: z.array(MessagesReactionAssetItemSchema).optional(),
    reaction_ids: z.array(z.int()),
  }));

export const MessagesIsMessagesFromGroupAllowedResponseSchema: z.ZodType<MessagesIsMessagesFromGroupAllowedResponse> =
  /* @__PURE__ */ object(() => ({ is_allowed: z.number().optional() }));

export const MessagesJoinChatByInviteLinkResponseSchema: z.ZodType<MessagesJoinChatByInviteLinkResponse> =
  /* @__PURE__ */ object(() => ({ chat_id: z.int().optional() }));

export const MessagesSearchResponseSchema: z.ZodType<MessagesSearchResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(MessagesMessageSchema) }));

export const MessagesSearchExtendedResponseSchema: z.ZodType<MessagesSearchExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(MessagesMessageSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
    conversations: z.array(MessagesConversationSchema).optional(),
  }));

export const MessagesSearchConversationsResponseSchema: z.ZodType<MessagesSearchConversationsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(MessagesConversationSchema) }));

export const MessagesSearchConversationsExtendedResponseSchema: z.ZodType<MessagesSearchConversationsExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(MessagesConversationSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const MessagesSetChatPhotoResponseSchema: z.ZodType<MessagesSetChatPhotoResponse> =
  /* @__PURE__ */ object(() => ({
    message_id: z.int().optional(),
    chat: MessagesChatSchema.optional(),
  }));

export const MessagesFormatDataSchema: z.ZodType<MessagesFormatData> = /* @__PURE__ */ object(
  () => ({ version: z.union([z.int(), z.string()]), items: z.array(MessagesFormatItemSchema) }),
);

export const MessagesFormatItemSchema: z.ZodType<MessagesFormatItem> = /* @__PURE__ */ object(
  () => ({ type: z.string(), offset: z.int(), length: z.int(), url: z.string().optional() }),
);

export const MessagesTemplateSchema: z.ZodType<MessagesTemplate> = /* @__PURE__ */ object(() => ({
  type: z.literal("carousel"),
  elements: z.array(MessagesTemplateElementSchema).min(1),
}));

export const MessagesTemplateElementSchema: z.ZodType<MessagesTemplateElement> =
  /* @__PURE__ */ object(() => ({
    title: characters(0, 80).optional(),
    description: characters(0, 80).optional(),
    photo_id: z.string().optional(),
    buttons: z.array(MessagesKeyboardButtonSchema),
    action: tagged("type", [
      MessagesTemplateOpenLinkSchema,
      MessagesKeyboardButtonActionOpenPhotoSchema,
    ]).optional(),
  }));

export const MessagesTemplateOpenLinkSchema: z.ZodType<MessagesTemplateOpenLink> =
  /* @__PURE__ */ object(() => ({ type: z.literal("open_link"), link: z.string() }));

export const MessagesEventDataSchema: z.ZodType<MessagesEventData> = /* @__PURE__ */ model(() =>
  tagged("type", [
    MessagesEventDataSnackbarSchema,
    MessagesEventDataLinkSchema,
    MessagesEventDataAppSchema,
  ]),
);

export const MessagesEventDataSnackbarSchema: z.ZodType<MessagesEventDataSnackbar> =
  /* @__PURE__ */ object(() => ({ type: z.literal("show_snackbar"), text: characters(0, 90) }));

export const MessagesEventDataLinkSchema: z.ZodType<MessagesEventDataLink> = /* @__PURE__ */ object(
  () => ({ type: z.literal("open_link"), link: z.string() }),
);

export const MessagesEventDataAppSchema: z.ZodType<MessagesEventDataApp> = /* @__PURE__ */ object(
  () => ({
    type: z.literal("open_app"),
    app_id: z.int(),
    owner_id: z.int().optional(),
    hash: z.string().optional(),
  }),
);

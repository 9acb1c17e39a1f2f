// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type {
  ChatOwnerChanged,
  ChatOwnerLeft,
  ChatShared,
  CommunityChatAdded,
  CommunityChatJoined,
  CommunityChatRemoved,
  DirectMessagePriceChanged,
  MessageAutoDeleteTimerChanged,
  PaidMessagePriceChanged,
  ProximityAlertTriggered,
  SharedUser,
  UsersShared,
  VideoChatEnded,
  VideoChatParticipantsInvited,
  VideoChatScheduled,
  VideoChatStarted,
  WebAppData,
  WriteAccessAllowed,
} from "../models/index.js";
import { CommunitySchema } from "./chats.js";
import { catalog } from "./helpers.js";
import { PhotoSizeSchema } from "./media.js";
import { UserSchema } from "./users.js";

export const WebAppDataSchema: z.ZodType<WebAppData> = /* @__PURE__ */ catalog.object(
  "WebAppData",
  () => ({ data: z.string(), button_text: z.string() }),
);

export const ProximityAlertTriggeredSchema: z.ZodType<ProximityAlertTriggered> =
  /* @__PURE__ */ catalog.object("ProximityAlertTriggered", () => ({
    traveler: UserSchema,
    watcher: UserSchema,
    distance: z.int(),
  }));

export const MessageAutoDeleteTimerChangedSchema: z.ZodType<MessageAutoDeleteTimerChanged> =
  /* @__PURE__ */ catalog.object("MessageAutoDeleteTimerChanged", () => ({
    message_auto_delete_time: z.int(),
  }));

export const CommunityChatAddedSchema: z.ZodType<CommunityChatAdded> =
  /* @__PURE__ */ catalog.object("CommunityChatAdded", () => ({ community: CommunitySchema }));

export const CommunityChatRemovedSchema: z.ZodType<CommunityChatRemoved> =
  /* @__PURE__ */ catalog.object("CommunityChatRemoved", () => ({}));

export const SharedUserSchema: z.ZodType<SharedUser> = /* @__PURE__ */ catalog.object(
  "SharedUser",
  () => ({
    user_id: z.int(),
    first_name: z.string().optional(),
    last_name: z.string().optional(),
    username: z.string().optional(),
    photo: z.array(PhotoSizeSchema).optional(),
  }),
);

export const UsersSharedSchema: z.ZodType<UsersShared> = /* @__PURE__ */ catalog.object(
  "UsersShared",
  () => ({ request_id: z.int(), users: z.array(SharedUserSchema) }),
);

export const ChatSharedSchema: z.ZodType<ChatShared> = /* @__PURE__ */ catalog.object(
  "ChatShared",
  () => ({
    request_id: z.int(),
    chat_id: z.int(),
    title: z.string().optional(),
    username: z.string().optional(),
    photo: z.array(PhotoSizeSchema).optional(),
  }),
);

export const WriteAccessAllowedSchema: z.ZodType<WriteAccessAllowed> =
  /* @__PURE__ */ catalog.object("WriteAccessAllowed", () => ({
    from_request: z.boolean().optional(),
    web_app_name: z.string().optional(),
    from_attachment_menu: z.boolean().optional(),
  }));

export const VideoChatScheduledSchema: z.ZodType<VideoChatScheduled> =
  /* @__PURE__ */ catalog.object("VideoChatScheduled", () => ({ start_date: z.int() }));

export const VideoChatStartedSchema: z.ZodType<VideoChatStarted> = /* @__PURE__ */ catalog.object(
  "VideoChatStarted",
  () => ({}),
);

export const VideoChatEndedSchema: z.ZodType<VideoChatEnded> = /* @__PURE__ */ catalog.object(
  "VideoChatEnded",
  () => ({ duration: z.int() }),
);

export const VideoChatParticipantsInvitedSchema: z.ZodType<VideoChatParticipantsInvited> =
  /* @__PURE__ */ catalog.object("VideoChatParticipantsInvited", () => ({
    users: z.array(UserSchema),
  }));

export const PaidMessagePriceChangedSchema: z.ZodType<PaidMessagePriceChanged> =
  /* @__PURE__ */ catalog.object("PaidMessagePriceChanged", () => ({
    paid_message_star_count: z.int(),
  }));

export const DirectMessagePriceChangedSchema: z.ZodType<DirectMessagePriceChanged> =
  /* @__PURE__ */ catalog.object("DirectMessagePriceChanged", () => ({
    are_direct_messages_enabled: z.boolean(),
    direct_message_star_count: z.int().optional(),
  }));

export const ChatOwnerLeftSchema: z.ZodType<ChatOwnerLeft> = /* @__PURE__ */ catalog.object(
  "ChatOwnerLeft",
  () => ({ new_owner: UserSchema.optional() }),
);

export const ChatOwnerChangedSchema: z.ZodType<ChatOwnerChanged> = /* @__PURE__ */ catalog.object(
  "ChatOwnerChanged",
  () => ({ new_owner: UserSchema }),
);

export const CommunityChatJoinedSchema: z.ZodType<CommunityChatJoined> =
  /* @__PURE__ */ catalog.object("CommunityChatJoined", () => ({ community: CommunitySchema }));

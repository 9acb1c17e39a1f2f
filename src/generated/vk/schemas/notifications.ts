// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  NotificationsFeedback,
  NotificationsGetResponse,
  NotificationsNotification,
  NotificationsNotificationItem,
  NotificationsReply,
  NotificationsSendMessageError,
  NotificationsSendMessageItem,
} from "../models/index.js";
import { AppsAppSchema } from "./apps.js";
import { BaseGeoSchema, BaseLikesInfoSchema } from "./base.js";
import { GroupsGroupSchema } from "./groups.js";
import { PhotosPhotoSchema } from "./photos.js";
import { UsersUserSchema } from "./users.js";
import { VideoVideoFullSchema } from "./video.js";
import { WallWallpostAttachmentSchema } from "./wall.js";

export const NotificationsFeedbackSchema: z.ZodType<NotificationsFeedback> = /* @__PURE__ */ object(
  () => ({
    attachments: z.array(WallWallpostAttachmentSchema).optional(),
    from_id: z.int().optional(),
    geo: BaseGeoSchema.optional(),
    id: z.int().optional(),
    likes: BaseLikesInfoSchema.optional(),
    text: z.string().optional(),
    to_id: z.int().optional(),
  }),
);

export const NotificationsNotificationSchema: z.ZodType<NotificationsNotification> =
  /* @__PURE__ */ object(() => ({
    inner_type: z.literal("notifications_notification").optional(),
    date: z.int().optional(),
    feedback: NotificationsFeedbackSchema.optional(),
    parent: NotificationsNotificationSchema.optional(),
    reply: NotificationsReplySchema.optional(),
    type: z.string().optional(),
  }));

export const NotificationsNotificationItemSchema: z.ZodType<NotificationsNotificationItem> =
  /* @__PURE__ */ model(() => NotificationsNotificationSchema);

export const NotificationsReplySchema: z.ZodType<NotificationsReply> = /* @__PURE__ */ object(
  () => ({ date: z.int().optional(), id: z.int().optional(), text: z.int().optional() }),
);

export const NotificationsSendMessageErrorSchema: z.ZodType<NotificationsSendMessageError> =
  /* @__PURE__ */ object(() => ({
    code: z.number().optional(),
    description: z.string().optional(),
  }));

export const NotificationsSendMessageItemSchema: z.ZodType<NotificationsSendMessageItem> =
  /* @__PURE__ */ object(() => ({
    user_id: z.int().optional(),
    status: z.boolean().optional(),
    error: NotificationsSendMessageErrorSchema.optional(),
  }));

export const NotificationsGetResponseSchema: z.ZodType<NotificationsGetResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(NotificationsNotificationItemSchema),
    profiles: z.array(UsersUserSchema).optional(),
    groups: z.array(GroupsGroupSchema).optional(),
    last_viewed: z.int().optional(),
    photos: z.array(PhotosPhotoSchema).optional(),
    videos: z.array(VideoVideoFullSchema).optional(),
    apps: z.array(AppsAppSchema).optional(),
    next_from: z.string().optional(),
    ttl: z.int().optional(),
  }));

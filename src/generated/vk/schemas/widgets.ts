// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  WidgetsCommentMedia,
  WidgetsCommentMediaType,
  WidgetsCommentReplies,
  WidgetsCommentRepliesItem,
  WidgetsGetCommentsResponse,
  WidgetsGetPagesResponse,
  WidgetsWidgetComment,
  WidgetsWidgetLikes,
  WidgetsWidgetPage,
} from "../models/index.js";
import { BaseLikesInfoSchema, BaseObjectCountSchema, BaseRepostsInfoSchema } from "./base.js";
import { UsersUserFullSchema } from "./users.js";
import { WallCommentAttachmentSchema, WallPostSourceSchema } from "./wall.js";

export const WidgetsCommentMediaSchema: z.ZodType<WidgetsCommentMedia> = /* @__PURE__ */ object(
  () => ({
    item_id: z.int().optional(),
    owner_id: z.int().optional(),
    thumb_src: z.string().optional(),
    type: z.string().optional(),
  }),
);

export const WidgetsCommentMediaTypeSchema: z.ZodType<WidgetsCommentMediaType> =
  /* @__PURE__ */ model(() => z.literal(["audio", "photo", "video"]));

export const WidgetsCommentRepliesSchema: z.ZodType<WidgetsCommentReplies> = /* @__PURE__ */ object(
  () => ({
    can_post: z.number().optional(),
    count: z.int().optional(),
    replies: z.array(WidgetsCommentRepliesItemSchema).optional(),
    groups_can_post: z.number().optional(),
    can_view: z.number().optional(),
  }),
);

export const WidgetsCommentRepliesItemSchema: z.ZodType<WidgetsCommentRepliesItem> =
  /* @__PURE__ */ object(() => ({
    cid: z.int().optional(),
    date: z.int().optional(),
    likes: WidgetsWidgetLikesSchema.optional(),
    text: z.string().optional(),
    uid: z.int().optional(),
    user: UsersUserFullSchema.optional(),
  }));

export const WidgetsWidgetCommentSchema: z.ZodType<WidgetsWidgetComment> = /* @__PURE__ */ object(
  () => ({
    attachments: z.array(WallCommentAttachmentSchema).optional(),
    owner_id: z.int().optional(),
    can_delete: z.number().optional(),
    comments: WidgetsCommentRepliesSchema.optional(),
    date: z.int(),
    from_id: z.int(),
    id: z.int(),
    likes: BaseLikesInfoSchema.optional(),
    media: WidgetsCommentMediaSchema.optional(),
    post_source: WallPostSourceSchema.optional(),
    post_type: z.string(),
    reposts: BaseRepostsInfoSchema.optional(),
    text: z.string(),
    to_id: z.int(),
    user: UsersUserFullSchema.optional(),
    is_favorite: z.number().optional(),
    short_text_rate: z.number().optional(),
  }),
);

export const WidgetsWidgetLikesSchema: z.ZodType<WidgetsWidgetLikes> = /* @__PURE__ */ object(
  () => ({ count: z.int().optional() }),
);

export const WidgetsWidgetPageSchema: z.ZodType<WidgetsWidgetPage> = /* @__PURE__ */ object(() => ({
  comments: BaseObjectCountSchema.optional(),
  date: z.int().optional(),
  description: z.string().optional(),
  id: z.int().optional(),
  likes: BaseObjectCountSchema.optional(),
  page_id: z.string().optional(),
  photo: z.string().optional(),
  title: z.string().optional(),
  url: z.string().optional(),
}));

export const WidgetsGetCommentsResponseSchema: z.ZodType<WidgetsGetCommentsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), posts: z.array(WidgetsWidgetCommentSchema) }));

export const WidgetsGetPagesResponseSchema: z.ZodType<WidgetsGetPagesResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), pages: z.array(WidgetsWidgetPageSchema) }));

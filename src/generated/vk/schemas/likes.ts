// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  LikesAddResponse,
  LikesDeleteResponse,
  LikesGetListExtendedResponse,
  LikesGetListResponse,
  LikesIsLikedResponse,
  LikesType,
} from "../models/index.js";
import { UsersSubscriptionsItemSchema } from "./users.js";

export const LikesTypeSchema: z.ZodType<LikesType> = /* @__PURE__ */ model(() =>
  z.literal([
    "post",
    "comment",
    "photo",
    "audio",
    "video",
    "note",
    "market",
    "photo_comment",
    "video_comment",
    "topic_comment",
    "market_comment",
    "sitepage",
    "textpost",
    "community_review",
    "story",
    "group_like",
  ]),
);

export const LikesAddResponseSchema: z.ZodType<LikesAddResponse> = /* @__PURE__ */ object(() => ({
  likes: z.int(),
}));

export const LikesDeleteResponseSchema: z.ZodType<LikesDeleteResponse> = /* @__PURE__ */ object(
  () => ({ likes: z.int() }),
);

export const LikesGetListResponseSchema: z.ZodType<LikesGetListResponse> = /* @__PURE__ */ object(
  () => ({ count: z.int(), items: z.array(z.int()) }),
);

export const LikesGetListExtendedResponseSchema: z.ZodType<LikesGetListExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(UsersSubscriptionsItemSchema),
    liked_by_author: UsersSubscriptionsItemSchema.optional(),
    liked_by_group: UsersSubscriptionsItemSchema.optional(),
  }));

export const LikesIsLikedResponseSchema: z.ZodType<LikesIsLikedResponse> = /* @__PURE__ */ object(
  () => ({ liked: z.number(), copied: z.number() }),
);

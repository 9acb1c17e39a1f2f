// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  FaveBookmark,
  FaveBookmarkType,
  FaveGetExtendedResponse,
  FaveGetPagesResponse,
  FaveGetResponse,
  FaveGetTagsResponse,
  FavePage,
  FavePageType,
  FaveTag,
} from "../models/index.js";
import { BaseLinkSchema } from "./base.js";
import { GroupsGroupFullSchema, GroupsGroupSchema } from "./groups.js";
import { MarketMarketItemFullSchema } from "./market.js";
import { UsersUserFullSchema } from "./users.js";
import { VideoVideoFullSchema } from "./video.js";
import { WallWallpostFullSchema } from "./wall.js";

export const FaveBookmarkSchema: z.ZodType<FaveBookmark> = /* @__PURE__ */ object(() => ({
  added_date: z.int(),
  link: BaseLinkSchema.optional(),
  post: WallWallpostFullSchema.optional(),
  product: MarketMarketItemFullSchema.optional(),
  seen: z.boolean(),
  tags: z.array(FaveTagSchema),
  type: z.string(),
  video: VideoVideoFullSchema.optional(),
}));

export const FaveBookmarkTypeSchema: z.ZodType<FaveBookmarkType> = /* @__PURE__ */ model(() =>
  z.literal(["post", "video", "product", "article", "link", "clip", "game", "mini_app"]),
);

export const FavePageSchema: z.ZodType<FavePage> = /* @__PURE__ */ object(() => ({
  description: z.string(),
  group: GroupsGroupFullSchema.optional(),
  tags: z.array(FaveTagSchema),
  type: z.string(),
  updated_date: z.int().optional(),
  user: UsersUserFullSchema.optional(),
}));

export const FavePageTypeSchema: z.ZodType<FavePageType> = /* @__PURE__ */ model(() =>
  z.literal(["user", "group", "hints"]),
);

export const FaveTagSchema: z.ZodType<FaveTag> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  name: z.string().optional(),
}));

export const FaveGetResponseSchema: z.ZodType<FaveGetResponse> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(FaveBookmarkSchema),
}));

export const FaveGetExtendedResponseSchema: z.ZodType<FaveGetExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(FaveBookmarkSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupSchema).optional(),
  }));

export const FaveGetPagesResponseSchema: z.ZodType<FaveGetPagesResponse> = /* @__PURE__ */ object(
  () => ({ count: z.int(), items: z.array(FavePageSchema) }),
);

export const FaveGetTagsResponseSchema: z.ZodType<FaveGetTagsResponse> = /* @__PURE__ */ object(
  () => ({ count: z.int(), items: z.array(FaveTagSchema) }),
);

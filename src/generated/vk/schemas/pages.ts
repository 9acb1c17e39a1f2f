// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  PagesGetVersionResponse,
  PagesPrivacySettings,
  PagesWikipage,
  PagesWikipageFull,
  PagesWikipageHistory,
} from "../models/index.js";

export const PagesPrivacySettingsSchema: z.ZodType<PagesPrivacySettings> = /* @__PURE__ */ model(
  () => z.literal([0, 1, 2]),
);

export const PagesWikipageSchema: z.ZodType<PagesWikipage> = /* @__PURE__ */ object(() => ({
  creator_id: z.int().optional(),
  creator_name: z.string().optional(),
  editor_id: z.int().optional(),
  editor_name: z.string().optional(),
  group_id: z.int(),
  id: z.int(),
  title: z.string(),
  views: z.int(),
  who_can_edit: z.number(),
  who_can_view: z.number(),
  created: z.int(),
  edited: z.int(),
}));

export const PagesWikipageFullSchema: z.ZodType<PagesWikipageFull> = /* @__PURE__ */ object(() => ({
  created: z.int(),
  creator_id: z.int().optional(),
  current_user_can_edit: z.number().optional(),
  current_user_can_edit_access: z.number().optional(),
  edited: z.int(),
  editor_id: z.int().optional(),
  group_id: z.int(),
  html: z.string().optional(),
  id: z.int(),
  source: z.string().optional(),
  title: z.string(),
  view_url: z.string(),
  views: z.int(),
  who_can_edit: z.number(),
  who_can_view: z.number(),
  url: z.string().optional(),
  parent: z.string().optional(),
  parent2: z.string().optional(),
  owner_id: z.int().optional(),
}));

export const PagesWikipageHistorySchema: z.ZodType<PagesWikipageHistory> = /* @__PURE__ */ object(
  () => ({
    id: z.int(),
    length: z.int(),
    date: z.int(),
    editor_id: z.int(),
    editor_name: z.string(),
  }),
);

export const PagesGetVersionResponseSchema: z.ZodType<PagesGetVersionResponse> =
  /* @__PURE__ */ object(() => ({
    id: z.int(),
    page_id: z.int(),
    group_id: z.int(),
    title: z.string(),
    source: z.string(),
    current_user_can_edit: z.int(),
    who_can_view: z.int(),
    who_can_edit: z.int(),
    version_created: z.int(),
    creator_id: z.int().optional(),
    parent: z.string().optional(),
    parent2: z.string().optional(),
    html: z.string().optional(),
  }));

// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  SearchGetHintsResponse,
  SearchHint,
  SearchHintSection,
  SearchHintType,
} from "../models/index.js";
import { AppsAppSchema } from "./apps.js";
import { BaseLinkSchema } from "./base.js";
import { GroupsGroupSchema } from "./groups.js";
import { UsersUserMinSchema } from "./users.js";

export const SearchHintSchema: z.ZodType<SearchHint> = /* @__PURE__ */ object(() => ({
  app: AppsAppSchema.optional(),
  description: z.string(),
  global: z.number().optional(),
  group: GroupsGroupSchema.optional(),
  profile: UsersUserMinSchema.optional(),
  section: z.string().optional(),
  type: z.string(),
  link: BaseLinkSchema.optional(),
}));

export const SearchHintSectionSchema: z.ZodType<SearchHintSection> = /* @__PURE__ */ model(() =>
  z.literal([
    "groups",
    "events",
    "publics",
    "correspondents",
    "people",
    "friends",
    "mutual_friends",
    "promo",
  ]),
);

export const SearchHintTypeSchema: z.ZodType<SearchHintType> = /* @__PURE__ */ model(() =>
  z.literal(["group", "profile", "vk_app", "app", "html5_game", "link"]),
);

export const SearchGetHintsResponseSchema: z.ZodType<SearchGetHintsResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(SearchHintSchema),
    suggested_queries: z.array(z.string()).optional(),
  }));

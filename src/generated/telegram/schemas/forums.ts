// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type {
  ForumTopic,
  ForumTopicClosed,
  ForumTopicCreated,
  ForumTopicEdited,
  ForumTopicReopened,
  GeneralForumTopicHidden,
  GeneralForumTopicUnhidden,
} from "../models/index.js";
import { catalog } from "./helpers.js";

export const ForumTopicCreatedSchema: z.ZodType<ForumTopicCreated> = /* @__PURE__ */ catalog.object(
  "ForumTopicCreated",
  () => ({
    name: z.string(),
    icon_color: z.int(),
    icon_custom_emoji_id: z.string().optional(),
    is_name_implicit: z.literal(true).optional(),
  }),
);

export const ForumTopicClosedSchema: z.ZodType<ForumTopicClosed> = /* @__PURE__ */ catalog.object(
  "ForumTopicClosed",
  () => ({}),
);

export const ForumTopicEditedSchema: z.ZodType<ForumTopicEdited> = /* @__PURE__ */ catalog.object(
  "ForumTopicEdited",
  () => ({ name: z.string().optional(), icon_custom_emoji_id: z.string().optional() }),
);

export const ForumTopicReopenedSchema: z.ZodType<ForumTopicReopened> =
  /* @__PURE__ */ catalog.object("ForumTopicReopened", () => ({}));

export const GeneralForumTopicHiddenSchema: z.ZodType<GeneralForumTopicHidden> =
  /* @__PURE__ */ catalog.object("GeneralForumTopicHidden", () => ({}));

export const GeneralForumTopicUnhiddenSchema: z.ZodType<GeneralForumTopicUnhidden> =
  /* @__PURE__ */ catalog.object("GeneralForumTopicUnhidden", () => ({}));

export const ForumTopicSchema: z.ZodType<ForumTopic> = /* @__PURE__ */ catalog.object(
  "ForumTopic",
  () => ({
    message_thread_id: z.int(),
    name: z.string(),
    icon_color: z.int(),
    icon_custom_emoji_id: z.string().optional(),
    is_name_implicit: z.literal(true).optional(),
  }),
);

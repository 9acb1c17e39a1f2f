// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { tagged } from "../../../runtime/schemas/helpers.js";
import type {
  MessageReactionCountUpdated,
  MessageReactionUpdated,
  ReactionCount,
  ReactionType,
  ReactionTypeCustomEmoji,
  ReactionTypeEmoji,
  ReactionTypePaid,
} from "../models/index.js";
import { ChatSchema } from "./chats.js";
import { catalog } from "./helpers.js";
import { UserSchema } from "./users.js";

export const ReactionTypeSchema: z.ZodType<ReactionType> = /* @__PURE__ */ catalog.model(
  "ReactionType",
  () =>
    tagged("type", [
      ReactionTypeEmojiSchema,
      ReactionTypeCustomEmojiSchema,
      ReactionTypePaidSchema,
    ]),
);

export const ReactionTypeEmojiSchema: z.ZodType<ReactionTypeEmoji> = /* @__PURE__ */ catalog.object(
  "ReactionTypeEmoji",
  () => ({ type: z.literal("emoji"), emoji: z.string() }),
);

export const ReactionTypeCustomEmojiSchema: z.ZodType<ReactionTypeCustomEmoji> =
  /* @__PURE__ */ catalog.object("ReactionTypeCustomEmoji", () => ({
    type: z.literal("custom_emoji"),
    custom_emoji_id: z.string(),
  }));

export const ReactionTypePaidSchema: z.ZodType<ReactionTypePaid> = /* @__PURE__ */ catalog.object(
  "ReactionTypePaid",
  () => ({ type: z.literal("paid") }),
);

export const ReactionCountSchema: z.ZodType<ReactionCount> = /* @__PURE__ */ catalog.object(
  "ReactionCount",
  () => ({ type: ReactionTypeSchema, total_count: z.int() }),
);

export const MessageReactionUpdatedSchema: z.ZodType<MessageReactionUpdated> =
  /* @__PURE__ */ catalog.object("MessageReactionUpdated", () => ({
    chat: ChatSchema,
    message_id: z.int(),
    user: UserSchema.optional(),
    actor_chat: ChatSchema.optional(),
    date: z.int(),
    old_reaction: z.array(ReactionTypeSchema),
    new_reaction: z.array(ReactionTypeSchema),
  }));

export const MessageReactionCountUpdatedSchema: z.ZodType<MessageReactionCountUpdated> =
  /* @__PURE__ */ catalog.object("MessageReactionCountUpdated", () => ({
    chat: ChatSchema,
    message_id: z.int(),
    date: z.int(),
    reactions: z.array(ReactionCountSchema),
  }));

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { tagged } from "../../../runtime/schemas/helpers.js";
import type {
  ChatBoost,
  ChatBoostAdded,
  ChatBoostRemoved,
  ChatBoostSource,
  ChatBoostSourceGiftCode,
  ChatBoostSourceGiveaway,
  ChatBoostSourcePremium,
  ChatBoostUpdated,
  UserChatBoosts,
} from "../models/index.js";
import { ChatSchema } from "./chats.js";
import { catalog } from "./helpers.js";
import { UserSchema } from "./users.js";

export const ChatBoostAddedSchema: z.ZodType<ChatBoostAdded> = /* @__PURE__ */ catalog.object(
  "ChatBoostAdded",
  () => ({ boost_count: z.int() }),
);

export const ChatBoostSourceSchema: z.ZodType<ChatBoostSource> = /* @__PURE__ */ catalog.model(
  "ChatBoostSource",
  () =>
    tagged("source", [
      ChatBoostSourcePremiumSchema,
      ChatBoostSourceGiftCodeSchema,
      ChatBoostSourceGiveawaySchema,
    ]),
);

export const ChatBoostSourcePremiumSchema: z.ZodType<ChatBoostSourcePremium> =
  /* @__PURE__ */ catalog.object("ChatBoostSourcePremium", () => ({
    source: z.literal("premium"),
    user: UserSchema,
  }));

export const ChatBoostSourceGiftCodeSchema: z.ZodType<ChatBoostSourceGiftCode> =
  /* @__PURE__ */ catalog.object("ChatBoostSourceGiftCode", () => ({
    source: z.literal("gift_code"),
    user: UserSchema,
  }));

export const ChatBoostSourceGiveawaySchema: z.ZodType<ChatBoostSourceGiveaway> =
  /* @__PURE__ */ catalog.object("ChatBoostSourceGiveaway", () => ({
    source: z.literal("giveaway"),
    giveaway_message_id: z.int(),
    user: UserSchema.optional(),
    prize_star_count: z.int().optional(),
    is_unclaimed: z.literal(true).optional(),
  }));

export const ChatBoostSchema: z.ZodType<ChatBoost> = /* @__PURE__ */ catalog.object(
  "ChatBoost",
  () => ({
    boost_id: z.string(),
    add_date: z.int(),
    expiration_date: z.int(),
    source: ChatBoostSourceSchema,
  }),
);

export const ChatBoostUpdatedSchema: z.ZodType<ChatBoostUpdated> = /* @__PURE__ */ catalog.object(
  "ChatBoostUpdated",
  () => ({ chat: ChatSchema, boost: ChatBoostSchema }),
);

export const ChatBoostRemovedSchema: z.ZodType<ChatBoostRemoved> = /* @__PURE__ */ catalog.object(
  "ChatBoostRemoved",
  () => ({
    chat: ChatSchema,
    boost_id: z.string(),
    remove_date: z.int(),
    source: ChatBoostSourceSchema,
  }),
);

export const UserChatBoostsSchema: z.ZodType<UserChatBoosts> = /* @__PURE__ */ catalog.object(
  "UserChatBoosts",
  () => ({ boosts: z.array(ChatBoostSchema) }),
);

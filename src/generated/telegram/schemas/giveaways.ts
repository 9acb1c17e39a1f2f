// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type {
  Giveaway,
  GiveawayCompleted,
  GiveawayCreated,
  GiveawayWinners,
} from "../models/index.js";
import { ChatSchema } from "./chats.js";
import { catalog } from "./helpers.js";
import { MessageSchema } from "./messages.js";
import { UserSchema } from "./users.js";

export const GiveawayCreatedSchema: z.ZodType<GiveawayCreated> = /* @__PURE__ */ catalog.object(
  "GiveawayCreated",
  () => ({ prize_star_count: z.int().optional() }),
);

export const GiveawaySchema: z.ZodType<Giveaway> = /* @__PURE__ */ catalog.object(
  "Giveaway",
  () => ({
    chats: z.array(ChatSchema),
    winners_selection_date: z.int(),
    winner_count: z.int(),
    only_new_members: z.literal(true).optional(),
    has_public_winners: z.literal(true).optional(),
    prize_description: z.string().optional(),
    country_codes: z.array(z.string()).optional(),
    prize_star_count: z.int().optional(),
    premium_subscription_month_count: z.int().optional(),
  }),
);

export const GiveawayWinnersSchema: z.ZodType<GiveawayWinners> = /* @__PURE__ */ catalog.object(
  "GiveawayWinners",
  () => ({
    chat: ChatSchema,
    giveaway_message_id: z.int(),
    winners_selection_date: z.int(),
    winner_count: z.int(),
    winners: z.array(UserSchema),
    additional_chat_count: z.int().optional(),
    prize_star_count: z.int().optional(),
    premium_subscription_month_count: z.int().optional(),
    unclaimed_prize_count: z.int().optional(),
    only_new_members: z.literal(true).optional(),
    was_refunded: z.literal(true).optional(),
    prize_description: z.string().optional(),
  }),
);

export const GiveawayCompletedSchema: z.ZodType<GiveawayCompleted> = /* @__PURE__ */ catalog.object(
  "GiveawayCompleted",
  () => ({
    winner_count: z.int(),
    unclaimed_prize_count: z.int().optional(),
    giveaway_message: MessageSchema.optional(),
    is_star_giveaway: z.literal(true).optional(),
  }),
);

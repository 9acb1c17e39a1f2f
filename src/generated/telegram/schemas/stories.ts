// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { tagged } from "../../../runtime/schemas/helpers.js";
import type {
  LocationAddress,
  Story,
  StoryArea,
  StoryAreaPosition,
  StoryAreaType,
  StoryAreaTypeLink,
  StoryAreaTypeLocation,
  StoryAreaTypeSuggestedReaction,
  StoryAreaTypeUniqueGift,
  StoryAreaTypeWeather,
} from "../models/index.js";
import { ChatSchema } from "./chats.js";
import { catalog } from "./helpers.js";
import { ReactionTypeSchema } from "./reactions.js";

export const StorySchema: z.ZodType<Story> = /* @__PURE__ */ catalog.object("Story", () => ({
  chat: ChatSchema,
  id: z.int(),
}));

export const StoryAreaPositionSchema: z.ZodType<StoryAreaPosition> = /* @__PURE__ */ catalog.object(
  "StoryAreaPosition",
  () => ({
    x_percentage: z.number(),
    y_percentage: z.number(),
    width_percentage: z.number(),
    height_percentage: z.number(),
    rotation_angle: z.number().min(0).max(360),
    corner_radius_percentage: z.number(),
  }),
);

export const LocationAddressSchema: z.ZodType<LocationAddress> = /* @__PURE__ */ catalog.object(
  "LocationAddress",
  () => ({
    country_code: z.string(),
    state: z.string().optional(),
    city: z.string().optional(),
    street: z.string().optional(),
  }),
);

export const StoryAreaTypeSchema: z.ZodType<StoryAreaType> = /* @__PURE__ */ catalog.model(
  "StoryAreaType",
  () =>
    tagged("type", [
      StoryAreaTypeLocationSchema,
      StoryAreaTypeSuggestedReactionSchema,
      StoryAreaTypeLinkSchema,
      StoryAreaTypeWeatherSchema,
      StoryAreaTypeUniqueGiftSchema,
    ]),
);

export const StoryAreaTypeLocationSchema: z.ZodType<StoryAreaTypeLocation> =
  /* @__PURE__ */ catalog.object("StoryAreaTypeLocation", () => ({
    type: z.literal("location"),
    latitude: z.number(),
    longitude: z.number(),
    address: LocationAddressSchema.optional(),
  }));

export const StoryAreaTypeSuggestedReactionSchema: z.ZodType<StoryAreaTypeSuggestedReaction> =
  /* @__PURE__ */ catalog.object("StoryAreaTypeSuggestedReaction", () => ({
    type: z.literal("suggested_reaction"),
    reaction_type: ReactionTypeSchema,
    is_dark: z.boolean().optional(),
    is_flipped: z.boolean().optional(),
  }));

export const StoryAreaTypeLinkSchema: z.ZodType<StoryAreaTypeLink> = /* @__PURE__ */ catalog.object(
  "StoryAreaTypeLink",
  () => ({ type: z.literal("link"), url: z.string() }),
);

export const StoryAreaTypeWeatherSchema: z.ZodType<StoryAreaTypeWeather> =
  /* @__PURE__ */ catalog.object("StoryAreaTypeWeather", () => ({
    type: z.literal("weather"),
    temperature: z.number(),
    emoji: z.string(),
    background_color: z.int(),
  }));

export const StoryAreaTypeUniqueGiftSchema: z.ZodType<StoryAreaTypeUniqueGift> =
  /* @__PURE__ */ catalog.object("StoryAreaTypeUniqueGift", () => ({
    type: z.literal("unique_gift"),
    name: z.string(),
  }));

export const StoryAreaSchema: z.ZodType<StoryArea> = /* @__PURE__ */ catalog.object(
  "StoryArea",
  () => ({ position: StoryAreaPositionSchema, type: StoryAreaTypeSchema }),
);

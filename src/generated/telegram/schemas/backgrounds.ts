// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { tagged } from "../../../runtime/schemas/helpers.js";
import type {
  BackgroundFill,
  BackgroundFillFreeformGradient,
  BackgroundFillGradient,
  BackgroundFillSolid,
  BackgroundType,
  BackgroundTypeChatTheme,
  BackgroundTypeFill,
  BackgroundTypePattern,
  BackgroundTypeWallpaper,
  ChatBackground,
} from "../models/index.js";
import { catalog } from "./helpers.js";
import { DocumentSchema } from "./media.js";

export const BackgroundFillSchema: z.ZodType<BackgroundFill> = /* @__PURE__ */ catalog.model(
  "BackgroundFill",
  () =>
    tagged("type", [
      BackgroundFillSolidSchema,
      BackgroundFillGradientSchema,
      BackgroundFillFreeformGradientSchema,
    ]),
);

export const BackgroundFillSolidSchema: z.ZodType<BackgroundFillSolid> =
  /* @__PURE__ */ catalog.object("BackgroundFillSolid", () => ({
    type: z.literal("solid"),
    color: z.int(),
  }));

export const BackgroundFillGradientSchema: z.ZodType<BackgroundFillGradient> =
  /* @__PURE__ */ catalog.object("BackgroundFillGradient", () => ({
    type: z.literal("gradient"),
    top_color: z.int(),
    bottom_color: z.int(),
    rotation_angle: z.int(),
  }));

export const BackgroundFillFreeformGradientSchema: z.ZodType<BackgroundFillFreeformGradient> =
  /* @__PURE__ */ catalog.object("BackgroundFillFreeformGradient", () => ({
    type: z.literal("freeform_gradient"),
    colors: z.array(z.int()),
  }));

export const BackgroundTypeSchema: z.ZodType<BackgroundType> = /* @__PURE__ */ catalog.model(
  "BackgroundType",
  () =>
    tagged("type", [
      BackgroundTypeFillSchema,
      BackgroundTypeWallpaperSchema,
      BackgroundTypePatternSchema,
      BackgroundTypeChatThemeSchema,
    ]),
);

export const BackgroundTypeFillSchema: z.ZodType<BackgroundTypeFill> =
  /* @__PURE__ */ catalog.object("BackgroundTypeFill", () => ({
    type: z.literal("fill"),
    fill: BackgroundFillSchema,
    dark_theme_dimming: z.int(),
  }));

export const BackgroundTypeWallpaperSchema: z.ZodType<BackgroundTypeWallpaper> =
  /* @__PURE__ */ catalog.object("BackgroundTypeWallpaper", () => ({
    type: z.literal("wallpaper"),
    document: DocumentSchema,
    dark_theme_dimming: z.int(),
    is_blurred: z.literal(true).optional(),
    is_moving: z.literal(true).optional(),
  }));

export const BackgroundTypePatternSchema: z.ZodType<BackgroundTypePattern> =
  /* @__PURE__ */ catalog.object("BackgroundTypePattern", () => ({
    type: z.literal("pattern"),
    document: DocumentSchema,
    fill: BackgroundFillSchema,
    intensity: z.int(),
    is_inverted: z.literal(true).optional(),
    is_moving: z.literal(true).optional(),
  }));

export const BackgroundTypeChatThemeSchema: z.ZodType<BackgroundTypeChatTheme> =
  /* @__PURE__ */ catalog.object("BackgroundTypeChatTheme", () => ({
    type: z.literal("chat_theme"),
    theme_name: z.string(),
  }));

export const ChatBackgroundSchema: z.ZodType<ChatBackground> = /* @__PURE__ */ catalog.object(
  "ChatBackground",
  () => ({ type: BackgroundTypeSchema }),
);

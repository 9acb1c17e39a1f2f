// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { Document } from "./media.js";

/**
 * How colours cover a wallpaper; `type` tells which way.
 * See https://core.telegram.org/bots/api#backgroundfill
 */
export type BackgroundFill =
  | BackgroundFillSolid
  | BackgroundFillGradient
  | BackgroundFillFreeformGradient
  | Added<"BackgroundFill">;

/**
 * One flat colour.
 * See https://core.telegram.org/bots/api#backgroundfillsolid
 */
export interface BackgroundFillSolid
  extends
    Extended<
      "BackgroundFillSolid",
      {
        type: "solid";
        /** An integer, 0xRRGGBB. */
        color: number;
      }
    >,
    ApiObject {}

/**
 * A linear blend of two colours.
 * See https://core.telegram.org/bots/api#backgroundfillgradient
 */
export interface BackgroundFillGradient
  extends
    Extended<
      "BackgroundFillGradient",
      {
        type: "gradient";
        /** An integer, 0xRRGGBB. */
        top_color: number;
        /** An integer, 0xRRGGBB. */
        bottom_color: number;
        /** Degrees, clockwise. 0 to 359. */
        rotation_angle: number;
      }
    >,
    ApiObject {}

/**
 * A blend of three or four colours that shifts with each message.
 * See https://core.telegram.org/bots/api#backgroundfillfreeformgradient
 */
export interface BackgroundFillFreeformGradient
  extends
    Extended<
      "BackgroundFillFreeformGradient",
      {
        type: "freeform_gradient";
        /** Integers, 0xRRGGBB. */
        colors: number[];
      }
    >,
    ApiObject {}

/**
 * What a wallpaper is made of; `type` tells which kind.
 * See https://core.telegram.org/bots/api#backgroundtype
 */
export type BackgroundType =
  | BackgroundTypeFill
  | BackgroundTypeWallpaper
  | BackgroundTypePattern
  | BackgroundTypeChatTheme
  | Added<"BackgroundType">;

/**
 * A wallpaper of colours alone.
 * See https://core.telegram.org/bots/api#backgroundtypefill
 */
export interface BackgroundTypeFill
  extends
    Extended<
      "BackgroundTypeFill",
      {
        type: "fill";
        fill: BackgroundFill;
        /** How much a dark theme darkens it, in per cent. 0 to 100. */
        dark_theme_dimming: number;
      }
    >,
    ApiObject {}

/**
 * A wallpaper from a JPEG picture.
 * See https://core.telegram.org/bots/api#backgroundtypewallpaper
 */
export interface BackgroundTypeWallpaper
  extends
    Extended<
      "BackgroundTypeWallpaper",
      {
        type: "wallpaper";
        document: Document;
        /** How much a dark theme darkens it, in per cent. 0 to 100. */
        dark_theme_dimming: number;
        is_blurred?: true;
        /** Has a parallax effect. */
        is_moving?: true;
      }
    >,
    ApiObject {}

/**
 * A wallpaper of a PNG or TGV motif over colours.
 * See https://core.telegram.org/bots/api#backgroundtypepattern
 */
export interface BackgroundTypePattern
  extends
    Extended<
      "BackgroundTypePattern",
      {
        type: "pattern";
        document: Document;
        fill: BackgroundFill;
        /** Strength of the motif, in per cent. 0 to 100. */
        intensity: number;
        /** The motif takes the colours and the rest is black; used with dark themes. */
        is_inverted?: true;
        /** Has a parallax effect. */
        is_moving?: true;
      }
    >,
    ApiObject {}

/**
 * A wallpaper borrowed from one of Telegram's stock themes.
 * See https://core.telegram.org/bots/api#backgroundtypechattheme
 */
export interface BackgroundTypeChatTheme
  extends
    Extended<
      "BackgroundTypeChatTheme",
      {
        type: "chat_theme";
        /** Normally an emoji. */
        theme_name: string;
      }
    >,
    ApiObject {}

/**
 * A chat's wallpaper setting.
 * See https://core.telegram.org/bots/api#chatbackground
 */
export interface ChatBackground
  extends
    Extended<
      "ChatBackground",
      {
        type: BackgroundType;
      }
    >,
    ApiObject {}

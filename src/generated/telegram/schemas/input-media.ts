// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { InputFile } from "../../../runtime/client/input-file.js";
import { instance, tagged } from "../../../runtime/schemas/helpers.js";
import { Formatted } from "../../../runtime/text/formatted.js";
import type {
  InputMedia,
  InputMediaAnimation,
  InputMediaAudio,
  InputMediaDocument,
  InputMediaLink,
  InputMediaLivePhoto,
  InputMediaLocation,
  InputMediaPhoto,
  InputMediaSticker,
  InputMediaVenue,
  InputMediaVideo,
  InputMediaVoiceNote,
  InputPaidMedia,
  InputPaidMediaLivePhoto,
  InputPaidMediaPhoto,
  InputPaidMediaVideo,
  InputProfilePhoto,
  InputProfilePhotoAnimated,
  InputProfilePhotoStatic,
  InputStoryContent,
  InputStoryContentPhoto,
  InputStoryContentVideo,
} from "../models/index.js";
import { ParseModeSchema } from "./enums.js";
import { catalog } from "./helpers.js";
import { MessageEntitySchema } from "./messages.js";

export const InputMediaSchema: z.ZodType<InputMedia> = /* @__PURE__ */ catalog.model(
  "InputMedia",
  () =>
    tagged("type", [
      InputMediaAnimationSchema,
      InputMediaAudioSchema,
      InputMediaDocumentSchema,
      InputMediaLivePhotoSchema,
      InputMediaPhotoSchema,
      InputMediaVideoSchema,
    ]),
);

export const InputMediaAnimationSchema: z.ZodType<InputMediaAnimation> =
  /* @__PURE__ */ catalog.object("InputMediaAnimation", () => ({
    type: z.literal("animation"),
    media: z.union([instance(InputFile, "InputFile"), z.string()]),
    thumbnail: instance(InputFile, "InputFile").optional(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    show_caption_above_media: z.boolean().optional(),
    width: z.int().optional(),
    height: z.int().optional(),
    duration: z.int().optional(),
    has_spoiler: z.boolean().optional(),
  }));

export const InputMediaAudioSchema: z.ZodType<InputMediaAudio> = /* @__PURE__ */ catalog.object(
  "InputMediaAudio",
  () => ({
    type: z.literal("audio"),
    media: z.union([instance(InputFile, "InputFile"), z.string()]),
    thumbnail: instance(InputFile, "InputFile").optional(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    duration: z.int().optional(),
    performer: z.string().optional(),
    title: z.string().optional(),
  }),
);

export const InputMediaDocumentSchema: z.ZodType<InputMediaDocument> =
  /* @__PURE__ */ catalog.object("InputMediaDocument", () => ({
    type: z.literal("document"),
    media: z.union([instance(InputFile, "InputFile"), z.string()]),
    thumbnail: instance(InputFile, "InputFile").optional(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    disable_content_type_detection: z.boolean().optional(),
  }));

export const InputMediaLinkSchema: z.ZodType<InputMediaLink> = /* @__PURE__ */ catalog.object(
  "InputMediaLink",
  () => ({ type: z.literal("link"), url: z.string() }),
);

export const InputMediaLivePhotoSchema: z.ZodType<InputMediaLivePhoto> =
  /* @__PURE__ */ catalog.object("InputMediaLivePhoto", () => ({
    type: z.literal("live_photo"),
    media: z.union([instance(InputFile, "InputFile"), z.string()]),
    photo: z.union([instance(InputFile, "InputFile"), z.string()]),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    show_caption_above_media: z.boolean().optional(),
    has_spoiler: z.boolean().optional(),
  }));

export const InputMediaLocationSchema: z.ZodType<InputMediaLocation> =
  /* @__PURE__ */ catalog.object("InputMediaLocation", () => ({
    type: z.literal("location"),
    latitude: z.number(),
    longitude: z.number(),
    horizontal_accuracy: z.number().min(0).max(1500).optional(),
  }));

export const InputMediaPhotoSchema: z.ZodType<InputMediaPhoto> = /* @__PURE__ */ catalog.object(
  "InputMediaPhoto",
  () => ({
    type: z.literal("photo"),
    media: z.union([instance(InputFile, "InputFile"), z.string()]),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    show_caption_above_media: z.boolean().optional(),
    has_spoiler: z.boolean().optional(),
  }),
);

export const InputMediaStickerSchema: z.ZodType<InputMediaSticker> = /* @__PURE__ */ catalog.object(
  "InputMediaSticker",
  () => ({
    type: z.literal("sticker"),
    media: z.union([instance(InputFile, "InputFile"), z.string()]),
    emoji: z.string().optional(),
  }),
);

export const InputMediaVenueSchema: z.ZodType<InputMediaVenue> = /* @__PURE__ */ catalog.object(
  "InputMediaVenue",
  () => ({
    type: z.literal("venue"),
    latitude: z.number(),
    longitude: z.number(),
    title: z.string(),
    address: z.string(),
    foursquare_id: z.string().optional(),
    foursquare_type: z.string().optional(),
    google_place_id: z.string().optional(),
    google_place_type: z.string().optional(),
  }),
);

export const InputMediaVideoSchema: z.ZodType<InputMediaVideo> = /* @__PURE__ */ catalog.object(
  "InputMediaVideo",
  () => ({
    type: z.literal("video"),
    media: z.union([instance(InputFile, "InputFile"), z.string()]),
    thumbnail: instance(InputFile, "InputFile").optional(),
    cover: z.union([instance(InputFile, "InputFile"), z.string()]).optional(),
    start_timestamp: z.int().optional(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    show_caption_above_media: z.boolean().optional(),
    width: z.int().optional(),
    height: z.int().optional(),
    duration: z.int().optional(),
    supports_streaming: z.boolean().optional(),
    has_spoiler: z.boolean().optional(),
  }),
);

export const InputMediaVoiceNoteSchema: z.ZodType<InputMediaVoiceNote> =
  /* @__PURE__ */ catalog.object("InputMediaVoiceNote", () => ({
    type: z.literal("voice_note"),
    media: z.union([instance(InputFile, "InputFile"), z.string()]),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    duration: z.int().optional(),
  }));

export const InputPaidMediaSchema: z.ZodType<InputPaidMedia> = /* @__PURE__ */ catalog.model(
  "InputPaidMedia",
  () =>
    tagged("type", [
      InputPaidMediaLivePhotoSchema,
      InputPaidMediaPhotoSchema,
      InputPaidMediaVideoSchema,
    ]),
);

export const InputPaidMediaLivePhotoSchema: z.ZodType<InputPaidMediaLivePhoto> =
  /* @__PURE__ */ catalog.object("InputPaidMediaLivePhoto", () => ({
    type: z.literal("live_photo"),
    media: z.union([instance(InputFile, "InputFile"), z.string()]),
    photo: z.union([instance(InputFile, "InputFile"), z.string()]),
  }));

export const InputPaidMediaPhotoSchema: z.ZodType<InputPaidMediaPhoto> =
  /* @__PURE__ */ catalog.object("InputPaidMediaPhoto", () => ({
    type: z.literal("photo"),
    media: z.union([instance(InputFile, "InputFile"), z.string()]),
  }));

export const InputPaidMediaVideoSchema: z.ZodType<InputPaidMediaVideo> =
  /* @__PURE__ */ catalog.object("InputPaidMediaVideo", () => ({
    type: z.literal("video"),
    media: z.union([instance(InputFile, "InputFile"), z.string()]),
    thumbnail: instance(InputFile, "InputFile").optional(),
    cover: z.union([instance(InputFile, "InputFile"), z.string()]).optional(),
    start_timestamp: z.int().optional(),
    width: z.int().optional(),
    height: z.int().optional(),
    duration: z.int().optional(),
    supports_streaming: z.boolean().optional(),
  }));

export const InputProfilePhotoSchema: z.ZodType<InputProfilePhoto> = /* @__PURE__ */ catalog.model(
  "InputProfilePhoto",
  () => tagged("type", [InputProfilePhotoStaticSchema, InputProfilePhotoAnimatedSchema]),
);

export const InputProfilePhotoStaticSchema: z.ZodType<InputProfilePhotoStatic> =
  /* @__PURE__ */ catalog.object("InputProfilePhotoStatic", () => ({
    type: z.literal("static"),
    photo: instance(InputFile, "InputFile"),
  }));

export const InputProfilePhotoAnimatedSchema: z.ZodType<InputProfilePhotoAnimated> =
  /* @__PURE__ */ catalog.object("InputProfilePhotoAnimated", () => ({
    type: z.literal("animated"),
    animation: instance(InputFile, "InputFile"),
    main_frame_timestamp: z.number().optional(),
  }));

export const InputStoryContentSchema: z.ZodType<InputStoryContent> = /* @__PURE__ */ catalog.model(
  "InputStoryContent",
  () => tagged("type", [InputStoryContentPhotoSchema, InputStoryContentVideoSchema]),
);

export const InputStoryContentPhotoSchema: z.ZodType<InputStoryContentPhoto> =
  /* @__PURE__ */ catalog.object("InputStoryContentPhoto", () => ({
    type: z.literal("photo"),
    photo: instance(InputFile, "InputFile"),
  }));

export const InputStoryContentVideoSchema: z.ZodType<InputStoryContentVideo> =
  /* @__PURE__ */ catalog.object("InputStoryContentVideo", () => ({
    type: z.literal("video"),
    video: instance(InputFile, "InputFile"),
    duration: z.number().min(0).max(60).optional(),
    cover_frame_timestamp: z.number().optional(),
    is_animation: z.boolean().optional(),
  }));

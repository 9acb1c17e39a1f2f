// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { bytes, characters, instance } from "../../../runtime/schemas/helpers.js";
import { Formatted } from "../../../runtime/text/formatted.js";
import type {
  InlineQueryResult,
  InlineQueryResultArticle,
  InlineQueryResultAudio,
  InlineQueryResultCachedAudio,
  InlineQueryResultCachedDocument,
  InlineQueryResultCachedGif,
  InlineQueryResultCachedMpeg4Gif,
  InlineQueryResultCachedPhoto,
  InlineQueryResultCachedSticker,
  InlineQueryResultCachedVideo,
  InlineQueryResultCachedVoice,
  InlineQueryResultContact,
  InlineQueryResultDocument,
  InlineQueryResultGame,
  InlineQueryResultGif,
  InlineQueryResultLocation,
  InlineQueryResultMpeg4Gif,
  InlineQueryResultPhoto,
  InlineQueryResultVenue,
  InlineQueryResultVideo,
  InlineQueryResultVoice,
  InlineQueryResultsButton,
  InputContactMessageContent,
  InputInvoiceMessageContent,
  InputLocationMessageContent,
  InputMessageContent,
  InputTextMessageContent,
  InputVenueMessageContent,
} from "../models/index.js";
import {
  DocumentMimeTypeSchema,
  ParseModeSchema,
  ThumbnailMimeTypeSchema,
  VideoMimeTypeSchema,
} from "./enums.js";
import { catalog } from "./helpers.js";
import { InlineKeyboardMarkupSchema, WebAppInfoSchema } from "./keyboards.js";
import { LinkPreviewOptionsSchema, MessageEntitySchema } from "./messages.js";
import { LabeledPriceSchema } from "./payments.js";
import { InputRichMessageContentSchema } from "./rich-messages.js";

export const InlineQueryResultsButtonSchema: z.ZodType<InlineQueryResultsButton> =
  /* @__PURE__ */ catalog.object(
    "InlineQueryResultsButton",
    () => ({
      text: z.string(),
      web_app: WebAppInfoSchema.optional(),
      start_parameter: characters(1, 64).optional(),
    }),
    [{ options: [{ has: ["web_app"] }, { has: ["start_parameter"] }], exclusive: true }],
  );

export const InlineQueryResultSchema: z.ZodType<InlineQueryResult> = /* @__PURE__ */ catalog.model(
  "InlineQueryResult",
  () =>
    z.union([
      InlineQueryResultCachedAudioSchema,
      InlineQueryResultCachedDocumentSchema,
      InlineQueryResultCachedGifSchema,
      InlineQueryResultCachedMpeg4GifSchema,
      InlineQueryResultCachedPhotoSchema,
      InlineQueryResultCachedStickerSchema,
      InlineQueryResultCachedVideoSchema,
      InlineQueryResultCachedVoiceSchema,
      InlineQueryResultArticleSchema,
      InlineQueryResultAudioSchema,
      InlineQueryResultContactSchema,
      InlineQueryResultGameSchema,
      InlineQueryResultDocumentSchema,
      InlineQueryResultGifSchema,
      InlineQueryResultLocationSchema,
      InlineQueryResultMpeg4GifSchema,
      InlineQueryResultPhotoSchema,
      InlineQueryResultVenueSchema,
      InlineQueryResultVideoSchema,
      InlineQueryResultVoiceSchema,
    ]),
);

export const InlineQueryResultArticleSchema: z.ZodType<InlineQueryResultArticle> =
  /* @__PURE__ */ catalog.object("InlineQueryResultArticle", () => ({
    type: z.literal("article"),
    id: bytes(1, 64),
    title: z.string(),
    input_message_content: InputMessageContentSchema,
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    url: z.string().optional(),
    description: z.string().optional(),
    thumbnail_url: z.string().optional(),
    thumbnail_width: z.int().optional(),
    thumbnail_height: z.int().optional(),
  }));

export const InlineQueryResultPhotoSchema: z.ZodType<InlineQueryResultPhoto> =
  /* @__PURE__ */ catalog.object("InlineQueryResultPhoto", () => ({
    type: z.literal("photo"),
    id: bytes(1, 64),
    photo_url: z.string(),
    thumbnail_url: z.string(),
    photo_width: z.int().optional(),
    photo_height: z.int().optional(),
    title: z.string().optional(),
    description: z.string().optional(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    show_caption_above_media: z.boolean().optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultGifSchema: z.ZodType<InlineQueryResultGif> =
  /* @__PURE__ */ catalog.object("InlineQueryResultGif", () => ({
    type: z.literal("gif"),
    id: bytes(1, 64),
    gif_url: z.string(),
    gif_width: z.int().optional(),
    gif_height: z.int().optional(),
    gif_duration: z.int().optional(),
    thumbnail_url: z.string(),
    thumbnail_mime_type: ThumbnailMimeTypeSchema.optional(),
    title: z.string().optional(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    show_caption_above_media: z.boolean().optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultMpeg4GifSchema: z.ZodType<InlineQueryResultMpeg4Gif> =
  /* @__PURE__ */ catalog.object("InlineQueryResultMpeg4Gif", () => ({
    type: z.literal("mpeg4_gif"),
    id: bytes(1, 64),
    mpeg4_url: z.string(),
    mpeg4_width: z.int().optional(),
    mpeg4_height: z.int().optional(),
    mpeg4_duration: z.int().optional(),
    thumbnail_url: z.string(),
    thumbnail_mime_type: ThumbnailMimeTypeSchema.optional(),
    title: z.string().optional(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    show_caption_above_media: z.boolean().optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultVideoSchema: z.ZodType<InlineQueryResultVideo> =
  /* @__PURE__ */ catalog.object("InlineQueryResultVideo", () => ({
    type: z.literal("video"),
    id: bytes(1, 64),
    video_url: z.string(),
    mime_type: VideoMimeTypeSchema,
    thumbnail_url: z.string(),
    title: z.string(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    show_caption_above_media: z.boolean().optional(),
    video_width: z.int().optional(),
    video_height: z.int().optional(),
    video_duration: z.int().optional(),
    description: z.string().optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultAudioSchema: z.ZodType<InlineQueryResultAudio> =
  /* @__PURE__ */ catalog.object("InlineQueryResultAudio", () => ({
    type: z.literal("audio"),
    id: bytes(1, 64),
    audio_url: z.string(),
    title: z.string(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    performer: z.string().optional(),
    audio_duration: z.int().optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultVoiceSchema: z.ZodType<InlineQueryResultVoice> =
  /* @__PURE__ */ catalog.object("InlineQueryResultVoice", () => ({
    type: z.literal("voice"),
    id: bytes(1, 64),
    voice_url: z.string(),
    title: z.string(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    voice_duration: z.int().optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultDocumentSchema: z.ZodType<InlineQueryResultDocument> =
  /* @__PURE__ */ catalog.object("InlineQueryResultDocument", () => ({
    type: z.literal("document"),
    id: bytes(1, 64),
    title: z.string(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    document_url: z.string(),
    mime_type: DocumentMimeTypeSchema,
    description: z.string().optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
    thumbnail_url: z.string().optional(),
    thumbnail_width: z.int().optional(),
    thumbnail_height: z.int().optional(),
  }));

export const InlineQueryResultLocationSchema: z.ZodType<InlineQueryResultLocation> =
  /* @__PURE__ */ catalog.object("InlineQueryResultLocation", () => ({
    type: z.literal("location"),
    id: bytes(1, 64),
    latitude: z.number(),
    longitude: z.number(),
    title: z.string(),
    horizontal_accuracy: z.number().min(0).max(1500).optional(),
    live_period: z.int().optional(),
    heading: z.int().min(1).max(360).optional(),
    proximity_alert_radius: z.int().min(1).max(100000).optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
    thumbnail_url: z.string().optional(),
    thumbnail_width: z.int().optional(),
    thumbnail_height: z.int().optional(),
  }));

export const InlineQueryResultVenueSchema: z.ZodType<InlineQueryResultVenue> =
  /* @__PURE__ */ catalog.object("InlineQueryResultVenue", () => ({
    type: z.literal("venue"),
    id: bytes(1, 64),
    latitude: z.number(),
    longitude: z.number(),
    title: z.string(),
    address: z.string(),
    foursquare_id: z.string().optional(),
    foursquare_type: z.string().optional(),
    google_place_id: z.string().optional(),
    google_place_type: z.string().optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
    thumbnail_url: z.string().optional(),
    thumbnail_width: z.int().optional(),
    thumbnail_height: z.int().optional(),
  }));

export const InlineQueryResultContactSchema: z.ZodType<InlineQueryResultContact> =
  /* @__PURE__ */ catalog.object("InlineQueryResultContact", () => ({
    type: z.literal("contact"),
    id: bytes(1, 64),
    phone_number: z.string(),
    first_name: z.string(),
    last_name: z.string().optional(),
    vcard: bytes(0, 2048).optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
    thumbnail_url: z.string().optional(),
    thumbnail_width: z.int().optional(),
    thumbnail_height: z.int().optional(),
  }));

export const InlineQueryResultGameSchema: z.ZodType<InlineQueryResultGame> =
  /* @__PURE__ */ catalog.object("InlineQueryResultGame", () => ({
    type: z.literal("game"),
    id: bytes(1, 64),
    game_short_name: z.string(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
  }));

export const InlineQueryResultCachedPhotoSchema: z.ZodType<InlineQueryResultCachedPhoto> =
  /* @__PURE__ */ catalog.object("InlineQueryResultCachedPhoto", () => ({
    type: z.literal("photo"),
    id: bytes(1, 64),
    photo_file_id: z.string(),
    title: z.string().optional(),
    description: z.string().optional(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    show_caption_above_media: z.boolean().optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultCachedGifSchema: z.ZodType<InlineQueryResultCachedGif> =
  /* @__PURE__ */ catalog.object("InlineQueryResultCachedGif", () => ({
    type: z.literal("gif"),
    id: bytes(1, 64),
    gif_file_id: z.string(),
    title: z.string().optional(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    show_caption_above_media: z.boolean().optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultCachedMpeg4GifSchema: z.ZodType<InlineQueryResultCachedMpeg4Gif> =
  /* @__PURE__ */ catalog.object("InlineQueryResultCachedMpeg4Gif", () => ({
    type: z.literal("mpeg4_gif"),
    id: bytes(1, 64),
    mpeg4_file_id: z.string(),
    title: z.string().optional(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    show_caption_above_media: z.boolean().optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultCachedStickerSchema: z.ZodType<InlineQueryResultCachedSticker> =
  /* @__PURE__ */ catalog.object("InlineQueryResultCachedSticker", () => ({
    type: z.literal("sticker"),
    id: bytes(1, 64),
    sticker_file_id: z.string(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultCachedDocumentSchema: z.ZodType<InlineQueryResultCachedDocument> =
  /* @__PURE__ */ catalog.object("InlineQueryResultCachedDocument", () => ({
    type: z.literal("document"),
    id: bytes(1, 64),
    title: z.string(),
    document_file_id: z.string(),
    description: z.string().optional(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultCachedVideoSchema: z.ZodType<InlineQueryResultCachedVideo> =
  /* @__PURE__ */ catalog.object("InlineQueryResultCachedVideo", () => ({
    type: z.literal("video"),
    id: bytes(1, 64),
    video_file_id: z.string(),
    title: z.string(),
    description: z.string().optional(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    show_caption_above_media: z.boolean().optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultCachedVoiceSchema: z.ZodType<InlineQueryResultCachedVoice> =
  /* @__PURE__ */ catalog.object("InlineQueryResultCachedVoice", () => ({
    type: z.literal("voice"),
    id: bytes(1, 64),
    voice_file_id: z.string(),
    title: z.string(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InlineQueryResultCachedAudioSchema: z.ZodType<InlineQueryResultCachedAudio> =
  /* @__PURE__ */ catalog.object("InlineQueryResultCachedAudio", () => ({
    type: z.literal("audio"),
    id: bytes(1, 64),
    audio_file_id: z.string(),
    caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
    parse_mode: ParseModeSchema.optional(),
    caption_entities: z.array(MessageEntitySchema).optional(),
    reply_markup: InlineKeyboardMarkupSchema.optional(),
    input_message_content: InputMessageContentSchema.optional(),
  }));

export const InputMessageContentSchema: z.ZodType<InputMessageContent> =
  /* @__PURE__ */ catalog.model("InputMessageContent", () =>
    z.union([
      InputTextMessageContentSchema,
      InputRichMessageContentSchema,
      InputLocationMessageContentSchema,
      InputVenueMessageContentSchema,
      InputContactMessageContentSchema,
      InputInvoiceMessageContentSchema,
    ]),
  );

export const InputTextMessageContentSchema: z.ZodType<InputTextMessageContent> =
  /* @__PURE__ */ catalog.object("InputTextMessageContent", () => ({
    message_text: z.union([z.string().min(1), instance(Formatted, "Formatted")]),
    parse_mode: ParseModeSchema.optional(),
    entities: z.array(MessageEntitySchema).optional(),
    link_preview_options: LinkPreviewOptionsSchema.optional(),
  }));

export const InputLocationMessageContentSchema: z.ZodType<InputLocationMessageContent> =
  /* @__PURE__ */ catalog.object("InputLocationMessageContent", () => ({
    latitude: z.number(),
    longitude: z.number(),
    horizontal_accuracy: z.number().min(0).max(1500).optional(),
    live_period: z.int().optional(),
    heading: z.int().min(1).max(360).optional(),
    proximity_alert_radius: z.int().min(1).max(100000).optional(),
  }));

export const InputVenueMessageContentSchema: z.ZodType<InputVenueMessageContent> =
  /* @__PURE__ */ catalog.object("InputVenueMessageContent", () => ({
    latitude: z.number(),
    longitude: z.number(),
    title: z.string(),
    address: z.string(),
    foursquare_id: z.string().optional(),
    foursquare_type: z.string().optional(),
    google_place_id: z.string().optional(),
    google_place_type: z.string().optional(),
  }));

export const InputContactMessageContentSchema: z.ZodType<InputContactMessageContent> =
  /* @__PURE__ */ catalog.object("InputContactMessageContent", () => ({
    phone_number: z.string(),
    first_name: z.string(),
    last_name: z.string().optional(),
    vcard: bytes(0, 2048).optional(),
  }));

export const InputInvoiceMessageContentSchema: z.ZodType<InputInvoiceMessageContent> =
  /* @__PURE__ */ catalog.object("InputInvoiceMessageContent", () => ({
    title: characters(1, 32),
    description: characters(1, 255),
    payload: bytes(1, 128),
    provider_token: z.string().optional(),
    currency: z.string(),
    prices: z.array(LabeledPriceSchema),
    max_tip_amount: z.int().optional(),
    suggested_tip_amounts: z.array(z.int()).max(4).optional(),
    provider_data: z.string().optional(),
    photo_url: z.string().optional(),
    photo_size: z.int().optional(),
    photo_width: z.int().optional(),
    photo_height: z.int().optional(),
    need_name: z.boolean().optional(),
    need_phone_number: z.boolean().optional(),
    need_email: z.boolean().optional(),
    need_shipping_address: z.boolean().optional(),
    send_phone_number_to_provider: z.boolean().optional(),
    send_email_to_provider: z.boolean().optional(),
    is_flexible: z.boolean().optional(),
  }));

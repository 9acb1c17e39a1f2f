// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { instance } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { Formatted } from "../../../../runtime/text/formatted.js";
import { ParseModeSchema } from "../enums.js";
import { InputMediaSchema } from "../input-media.js";
import { InlineKeyboardMarkupSchema } from "../keyboards.js";
import { LinkPreviewOptionsSchema, MessageEntitySchema, MessageSchema } from "../messages.js";
import { InputRichMessageSchema } from "../rich-messages.js";

export const recipes: MethodRecipes = {
  editMessageText: {
    params: () => ({
      business_connection_id: z.string().optional(),
      chat_id: z.union([z.int(), z.string()]).optional(),
      message_id: z.int().optional(),
      inline_message_id: z.string().optional(),
      text: z.union([z.string().min(1), instance(Formatted, "Formatted")]).optional(),
      parse_mode: ParseModeSchema.optional(),
      entities: z.array(MessageEntitySchema).optional(),
      link_preview_options: LinkPreviewOptionsSchema.optional(),
      rich_message: InputRichMessageSchema.optional(),
      reply_markup: InlineKeyboardMarkupSchema.optional(),
    }),
    choices: [
      { options: [{ has: ["chat_id", "message_id"] }, { has: ["inline_message_id"] }] },
      { options: [{ has: ["text"] }, { has: ["rich_message"] }] },
    ],
    result: () => z.union([MessageSchema, z.literal(true)]),
  },
  editMessageCaption: {
    params: () => ({
      business_connection_id: z.string().optional(),
      chat_id: z.union([z.int(), z.string()]).optional(),
      message_id: z.int().optional(),
      inline_message_id: z.string().optional(),
      caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
      parse_mode: ParseModeSchema.optional(),
      caption_entities: z.array(MessageEntitySchema).optional(),
      show_caption_above_media: z.boolean().optional(),
      reply_markup: InlineKeyboardMarkupSchema.optional(),
    }),
    choices: [{ options: [{ has: ["chat_id", "message_id"] }, { has: ["inline_message_id"] }] }],
    result: () => z.union([MessageSchema, z.literal(true)]),
  },
  editMessageMedia: {
    params: () => ({
      business_connection_id: z.string().optional(),
      chat_id: z.union([z.int(), z.string()]).optional(),
      message_id: z.int().optional(),
      inline_message_id: z.string().optional(),
      media: InputMediaSchema,
      reply_markup: InlineKeyboardMarkupSchema.optional(),
    }),
    choices: [{ options: [{ has: ["chat_id", "message_id"] }, { has: ["inline_message_id"] }] }],
    result: () => z.union([MessageSchema, z.literal(true)]),
  },
  editMessageLiveLocation: {
    params: () => ({
      business_connection_id: z.string().optional(),
      chat_id: z.union([z.int(), z.string()]).optional(),
      message_id: z.int().optional(),
      inline_message_id: z.string().optional(),
      latitude: z.number(),
      longitude: z.number(),
      live_period: z.int().optional(),
      horizontal_accuracy: z.number().min(0).max(1500).optional(),
      heading: z.int().min(1).max(360).optional(),
      proximity_alert_radius: z.int().min(1).max(100000).optional(),
      reply_markup: InlineKeyboardMarkupSchema.optional(),
    }),
    choices: [{ options: [{ has: ["chat_id", "message_id"] }, { has: ["inline_message_id"] }] }],
    result: () => z.union([MessageSchema, z.literal(true)]),
  },
  stopMessageLiveLocation: {
    params: () => ({
      business_connection_id: z.string().optional(),
      chat_id: z.union([z.int(), z.string()]).optional(),
      message_id: z.int().optional(),
      inline_message_id: z.string().optional(),
      reply_markup: InlineKeyboardMarkupSchema.optional(),
    }),
    choices: [{ options: [{ has: ["chat_id", "message_id"] }, { has: ["inline_message_id"] }] }],
    result: () => z.union([MessageSchema, z.literal(true)]),
  },
  editMessageReplyMarkup: {
    params: () => ({
      business_connection_id: z.string().optional(),
      chat_id: z.union([z.int(), z.string()]).optional(),
      message_id: z.int().optional(),
      inline_message_id: z.string().optional(),
      reply_markup: InlineKeyboardMarkupSchema.optional(),
    }),
    choices: [{ options: [{ has: ["chat_id", "message_id"] }, { has: ["inline_message_id"] }] }],
    result: () => z.union([MessageSchema, z.literal(true)]),
  },
  editEphemeralMessageText: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      receiver_user_id: z.int(),
      ephemeral_message_id: z.int(),
      text: z.union([z.string().min(1), instance(Formatted, "Formatted")]).optional(),
      parse_mode: ParseModeSchema.optional(),
      entities: z.array(MessageEntitySchema).optional(),
      link_preview_options: LinkPreviewOptionsSchema.optional(),
      reply_markup: InlineKeyboardMarkupSchema.optional(),
      rich_message: InputRichMessageSchema.optional(),
    }),
    choices: [{ options: [{ has: ["text"] }, { has: ["rich_message"] }] }],
    result: () => z.literal(true),
  },
  editEphemeralMessageMedia: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      receiver_user_id: z.int(),
      ephemeral_message_id: z.int(),
      media: InputMediaSchema,
      reply_markup: InlineKeyboardMarkupSchema.optional(),
    }),
    result: () => z.literal(true),
  },
  editEphemeralMessageCaption: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      receiver_user_id: z.int(),
      ephemeral_message_id: z.int(),
      caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
      parse_mode: ParseModeSchema.optional(),
      caption_entities: z.array(MessageEntitySchema).optional(),
      reply_markup: InlineKeyboardMarkupSchema.optional(),
      show_caption_above_media: z.boolean().optional(),
    }),
    result: () => z.literal(true),
  },
  editEphemeralMessageReplyMarkup: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      receiver_user_id: z.int(),
      ephemeral_message_id: z.int(),
      reply_markup: InlineKeyboardMarkupSchema.optional(),
    }),
    result: () => z.literal(true),
  },
  deleteMessage: {
    params: () => ({ chat_id: z.union([z.int(), z.string()]), message_id: z.int() }),
    result: () => z.literal(true),
  },
  deleteMessages: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      message_ids: z.array(z.int()).min(1).max(100),
    }),
    result: () => z.literal(true),
  },
  deleteEphemeralMessage: {
    params: () => ({
      chat_id: z.union([z.int(), z.string()]),
      receiver_user_id: z.int(),
      ephemeral_message_id: z.int(),
    }),
    result: () => z.literal(true),
  },
};

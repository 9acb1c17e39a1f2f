// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { InputFile } from "../../../../runtime/client/input-file.js";
import { Buttons } from "../../../../runtime/keyboard/buttons.js";
import { instance } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { Formatted } from "../../../../runtime/text/formatted.js";
import { FormatSchema, ParseModeSchema } from "../formatting.js";
import { ButtonSchema, KeyboardBuilderSchema } from "../keyboards.js";
import { DoneSchema, SentFileSchema, SentMessageSchema } from "../messages.js";

export const recipes: MethodRecipes = {
  sendText: {
    params: () => ({
      chatId: z.string(),
      text: z.union([z.string(), instance(Formatted, "Formatted")]),
      replyMsgId: z.array(z.string()).optional(),
      forwardChatId: z.string().optional(),
      forwardMsgId: z.array(z.string()).optional(),
      inlineKeyboardMarkup: z
        .union([
          z.union([z.array(z.array(ButtonSchema).min(1)), KeyboardBuilderSchema]),
          instance(Buttons, "Buttons"),
        ])
        .optional(),
      parseMode: ParseModeSchema.optional(),
      format: FormatSchema.optional(),
    }),
    result: () => SentMessageSchema,
  },
  sendTextWithDeeplink: {
    params: () => ({
      chatId: z.string(),
      text: z.union([z.string(), instance(Formatted, "Formatted")]),
      deeplink: z.string(),
      replyMsgId: z.array(z.string()).optional(),
      forwardChatId: z.string().optional(),
      forwardMsgId: z.array(z.string()).optional(),
      inlineKeyboardMarkup: z
        .union([
          z.union([z.array(z.array(ButtonSchema).min(1)), KeyboardBuilderSchema]),
          instance(Buttons, "Buttons"),
        ])
        .optional(),
      parseMode: ParseModeSchema.optional(),
      format: FormatSchema.optional(),
    }),
    result: () => SentMessageSchema,
  },
  sendFile: {
    params: () => ({
      chatId: z.string(),
      file: z.union([instance(InputFile, "InputFile"), z.string()]).optional(),
      fileId: z.string().optional(),
      caption: z.union([z.string(), instance(Formatted, "Formatted")]).optional(),
      replyMsgId: z.array(z.string()).optional(),
      forwardChatId: z.string().optional(),
      forwardMsgId: z.array(z.string()).optional(),
      inlineKeyboardMarkup: z
        .union([
          z.union([z.array(z.array(ButtonSchema).min(1)), KeyboardBuilderSchema]),
          instance(Buttons, "Buttons"),
        ])
        .optional(),
      parseMode: ParseModeSchema.optional(),
      format: FormatSchema.optional(),
    }),
    choices: [{ options: [{ has: ["file"] }, { has: ["fileId"] }], exclusive: true }],
    result: () => SentFileSchema,
  },
  sendVoice: {
    params: () => ({
      chatId: z.string(),
      file: z.union([instance(InputFile, "InputFile"), z.string()]).optional(),
      fileId: z.string().optional(),
      replyMsgId: z.array(z.string()).optional(),
      forwardChatId: z.string().optional(),
      forwardMsgId: z.array(z.string()).optional(),
      inlineKeyboardMarkup: z
        .union([
          z.union([z.array(z.array(ButtonSchema).min(1)), KeyboardBuilderSchema]),
          instance(Buttons, "Buttons"),
        ])
        .optional(),
    }),
    choices: [{ options: [{ has: ["file"] }, { has: ["fileId"] }], exclusive: true }],
    result: () => SentFileSchema,
  },
  editText: {
    params: () => ({
      chatId: z.string(),
      msgId: z.string(),
      text: z.union([z.string(), instance(Formatted, "Formatted")]),
      inlineKeyboardMarkup: z
        .union([
          z.union([z.array(z.array(ButtonSchema).min(1)), KeyboardBuilderSchema]),
          instance(Buttons, "Buttons"),
        ])
        .optional(),
      parseMode: ParseModeSchema.optional(),
      format: FormatSchema.optional(),
    }),
    result: () => DoneSchema,
  },
  deleteMessages: {
    params: () => ({ chatId: z.string(), msgId: z.array(z.string()).min(1) }),
    result: () => DoneSchema,
  },
  answerCallbackQuery: {
    params: () => ({
      queryId: z.string(),
      text: z.string().optional(),
      showAlert: z.boolean().optional(),
      url: z.string().optional(),
    }),
    result: () => DoneSchema,
  },
};

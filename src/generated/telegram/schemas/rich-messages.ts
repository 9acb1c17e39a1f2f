// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { bytes, characters, tagged } from "../../../runtime/schemas/helpers.js";
import type {
  InputRichMessage,
  InputRichMessageContent,
  InputRichMessageMedia,
  RichMessage,
  RichMessageButton,
} from "../models/index.js";
import { catalog } from "./helpers.js";
import {
  InputMediaAnimationSchema,
  InputMediaAudioSchema,
  InputMediaDocumentSchema,
  InputMediaPhotoSchema,
  InputMediaVideoSchema,
  InputMediaVoiceNoteSchema,
} from "./input-media.js";
import { InputRichBlockSchema } from "./input-rich-blocks.js";
import {
  CopyTextButtonSchema,
  DisabledButtonSchema,
  LoginUrlSchema,
  SwitchInlineQueryChosenChatSchema,
  WebAppInfoSchema,
} from "./keyboards.js";
import { RichBlockSchema } from "./rich-blocks.js";
import { RichTextSchema } from "./rich-text.js";

export const RichMessageSchema: z.ZodType<RichMessage> = /* @__PURE__ */ catalog.object(
  "RichMessage",
  () => ({ blocks: z.array(RichBlockSchema), is_rtl: z.boolean().optional() }),
);

export const InputRichMessageSchema: z.ZodType<InputRichMessage> = /* @__PURE__ */ catalog.object(
  "InputRichMessage",
  () => ({
    blocks: z.array(InputRichBlockSchema).optional(),
    html: z.string().optional(),
    markdown: z.string().optional(),
    media: z.array(InputRichMessageMediaSchema).optional(),
    is_rtl: z.boolean().optional(),
    skip_entity_detection: z.boolean().optional(),
  }),
  [{ options: [{ has: ["html"] }, { has: ["markdown"] }, { has: ["blocks"] }], exclusive: true }],
);

export const InputRichMessageMediaSchema: z.ZodType<InputRichMessageMedia> =
  /* @__PURE__ */ catalog.object("InputRichMessageMedia", () => ({
    id: characters(1, 64),
    media: tagged("type", [
      InputMediaAnimationSchema,
      InputMediaAudioSchema,
      InputMediaDocumentSchema,
      InputMediaPhotoSchema,
      InputMediaVideoSchema,
      InputMediaVoiceNoteSchema,
    ]),
  }));

export const InputRichMessageContentSchema: z.ZodType<InputRichMessageContent> =
  /* @__PURE__ */ catalog.object("InputRichMessageContent", () => ({
    rich_message: InputRichMessageSchema,
  }));

export const RichMessageButtonSchema: z.ZodType<RichMessageButton> = /* @__PURE__ */ catalog.object(
  "RichMessageButton",
  () => ({
    text: RichTextSchema,
    style: z.string().optional(),
    url: z.string().optional(),
    callback_data: bytes(1, 64).optional(),
    web_app: WebAppInfoSchema.optional(),
    login_url: LoginUrlSchema.optional(),
    switch_inline_query: z.string().optional(),
    switch_inline_query_current_chat: z.string().optional(),
    switch_inline_query_chosen_chat: SwitchInlineQueryChosenChatSchema.optional(),
    copy_text: CopyTextButtonSchema.optional(),
    disabled: DisabledButtonSchema.optional(),
  }),
  [
    {
      options: [
        { has: ["url"] },
        { has: ["callback_data"] },
        { has: ["web_app"] },
        { has: ["login_url"] },
        { has: ["switch_inline_query"] },
        { has: ["switch_inline_query_current_chat"] },
        { has: ["switch_inline_query_chosen_chat"] },
        { has: ["copy_text"] },
        { has: ["disabled"] },
      ],
      exclusive: true,
    },
  ],
);

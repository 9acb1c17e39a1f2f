// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object, tagged } from "../../../runtime/schemas/helpers.js";
import type {
  AttachedFile,
  FilePart,
  FileReference,
  ForwardPart,
  KeyboardPart,
  MentionPart,
  Part,
  Quotation,
  ReplyPart,
  StickerPart,
  VoicePart,
} from "../models/index.js";
import { UserSchema } from "./chats.js";
import { FormatSchema } from "./formatting.js";
import { ButtonSchema } from "./keyboards.js";
import { QuotedMessageSchema } from "./messages.js";

export const PartSchema: z.ZodType<Part> = /* @__PURE__ */ model(() =>
  tagged("type", [
    StickerPartSchema,
    VoicePartSchema,
    FilePartSchema,
    MentionPartSchema,
    ForwardPartSchema,
    ReplyPartSchema,
    KeyboardPartSchema,
  ]),
);

export const StickerPartSchema: z.ZodType<StickerPart> = /* @__PURE__ */ object(() => ({
  type: z.literal("sticker"),
  payload: FileReferenceSchema,
}));

export const VoicePartSchema: z.ZodType<VoicePart> = /* @__PURE__ */ object(() => ({
  type: z.literal("voice"),
  payload: FileReferenceSchema,
}));

export const FilePartSchema: z.ZodType<FilePart> = /* @__PURE__ */ object(() => ({
  type: z.literal("file"),
  payload: AttachedFileSchema,
}));

export const MentionPartSchema: z.ZodType<MentionPart> = /* @__PURE__ */ object(() => ({
  type: z.literal("mention"),
  payload: UserSchema,
}));

export const ForwardPartSchema: z.ZodType<ForwardPart> = /* @__PURE__ */ object(() => ({
  type: z.literal("forward"),
  payload: QuotationSchema,
}));

export const ReplyPartSchema: z.ZodType<ReplyPart> = /* @__PURE__ */ object(() => ({
  type: z.literal("reply"),
  payload: QuotationSchema,
}));

export const KeyboardPartSchema: z.ZodType<KeyboardPart> = /* @__PURE__ */ object(() => ({
  type: z.literal("inlineKeyboardMarkup"),
  payload: z.array(z.array(ButtonSchema)),
}));

export const FileReferenceSchema: z.ZodType<FileReference> = /* @__PURE__ */ object(() => ({
  fileId: z.string(),
}));

export const AttachedFileSchema: z.ZodType<AttachedFile> = /* @__PURE__ */ object(() => ({
  fileId: z.string(),
  type: z.string().optional(),
  caption: z.string().optional(),
  format: FormatSchema.optional(),
}));

export const QuotationSchema: z.ZodType<Quotation> = /* @__PURE__ */ object(() => ({
  message: QuotedMessageSchema,
}));

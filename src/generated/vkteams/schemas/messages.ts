// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type {
  Done,
  FileInfo,
  Message,
  ParentTopic,
  QuotedMessage,
  SentFile,
  SentMessage,
} from "../models/index.js";
import { ChatSchema, UserSchema } from "./chats.js";
import { FormatSchema } from "./formatting.js";
import { PartSchema } from "./parts.js";

export const DoneSchema: z.ZodType<Done> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
}));

export const MessageSchema: z.ZodType<Message> = /* @__PURE__ */ object(() => ({
  msgId: z.string(),
  chat: ChatSchema,
  from: UserSchema.optional(),
  timestamp: z.int(),
  text: z.string().optional(),
  format: FormatSchema.optional(),
  parts: z.array(PartSchema).optional(),
  editedTimestamp: z.int().optional(),
  parent_topic: ParentTopicSchema.optional(),
}));

export const QuotedMessageSchema: z.ZodType<QuotedMessage> = /* @__PURE__ */ object(() => ({
  msgId: z.string(),
  from: UserSchema.optional(),
  timestamp: z.int(),
  text: z.string().optional(),
  format: FormatSchema.optional(),
  parts: z.array(PartSchema).optional(),
}));

export const ParentTopicSchema: z.ZodType<ParentTopic> = /* @__PURE__ */ object(() => ({
  chatId: z.string(),
  messageId: z.string(),
  type: z.string(),
}));

export const SentMessageSchema: z.ZodType<SentMessage> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  msgId: z.string(),
}));

export const SentFileSchema: z.ZodType<SentFile> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  msgId: z.string(),
  fileId: z.string().optional(),
}));

export const FileInfoSchema: z.ZodType<FileInfo> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  type: z.string(),
  size: z.int(),
  filename: z.string().optional(),
  url: z.string(),
}));

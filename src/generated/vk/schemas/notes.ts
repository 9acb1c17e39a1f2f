// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type {
  NotesGetCommentsResponse,
  NotesGetResponse,
  NotesNote,
  NotesNoteComment,
} from "../models/index.js";

export const NotesNoteSchema: z.ZodType<NotesNote> = /* @__PURE__ */ object(() => ({
  read_comments: z.int().optional(),
  can_comment: z.number().optional(),
  comments: z.int(),
  date: z.int(),
  id: z.int(),
  owner_id: z.int(),
  text: z.string().optional(),
  text_wiki: z.string().optional(),
  title: z.string(),
  view_url: z.string(),
  privacy_view: z.array(z.string()).optional(),
  privacy_comment: z.array(z.string()).optional(),
}));

export const NotesNoteCommentSchema: z.ZodType<NotesNoteComment> = /* @__PURE__ */ object(() => ({
  date: z.int(),
  id: z.int(),
  message: z.string(),
  nid: z.int(),
  oid: z.int(),
  reply_to: z.int().optional(),
  uid: z.int(),
}));

export const NotesGetResponseSchema: z.ZodType<NotesGetResponse> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(NotesNoteSchema),
}));

export const NotesGetCommentsResponseSchema: z.ZodType<NotesGetCommentsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(NotesNoteCommentSchema) }));

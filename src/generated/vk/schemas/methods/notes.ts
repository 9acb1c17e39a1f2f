// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  NotesGetCommentsResponseSchema,
  NotesGetResponseSchema,
  NotesNoteSchema,
} from "../notes.js";

export const recipes: MethodRecipes = {
  "notes.add": {
    params: () => ({
      title: z.string(),
      text: z.string(),
      privacy_view: z.array(z.string()).optional(),
      privacy_comment: z.array(z.string()).optional(),
    }),
    result: () => z.int(),
  },
  "notes.createComment": {
    params: () => ({
      note_id: z.int().min(0),
      owner_id: z.int().min(0).optional(),
      reply_to: z.int().min(0).optional(),
      message: z.string(),
      guid: z.string().optional(),
    }),
    result: () => z.int(),
  },
  "notes.delete": { params: () => ({ note_id: z.int().min(0) }), result: () => z.literal(1) },
  "notes.deleteComment": {
    params: () => ({ comment_id: z.int().min(0), owner_id: z.int().min(0).optional() }),
    result: () => z.literal(1),
  },
  "notes.edit": {
    params: () => ({
      note_id: z.int().min(0),
      title: z.string(),
      text: z.string(),
      privacy_view: z.array(z.string()).optional(),
      privacy_comment: z.array(z.string()).optional(),
    }),
    result: () => z.literal(1),
  },
  "notes.editComment": {
    params: () => ({
      comment_id: z.int().min(0),
      owner_id: z.int().min(0).optional(),
      message: z.string().min(2),
    }),
    result: () => z.literal(1),
  },
  "notes.get": {
    params: () => ({
      note_ids: z.array(z.int().min(0)).optional(),
      user_id: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
      sort: z.literal([0, 1]).optional(),
    }),
    result: () => NotesGetResponseSchema,
  },
  "notes.getById": {
    params: () => ({
      note_id: z.int().min(0),
      owner_id: z.int().min(0).optional(),
      need_wiki: z.boolean().optional(),
    }),
    result: () => NotesNoteSchema,
  },
  "notes.getComments": {
    params: () => ({
      note_id: z.int().min(0),
      owner_id: z.int().min(0).optional(),
      sort: z.literal([0, 1]).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
    }),
    result: () => NotesGetCommentsResponseSchema,
  },
  "notes.restoreComment": {
    params: () => ({ comment_id: z.int().min(0), owner_id: z.int().min(0).optional() }),
    result: () => z.literal(1),
  },
};

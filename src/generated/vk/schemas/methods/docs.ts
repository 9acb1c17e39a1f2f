// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BaseUploadServerSchema } from "../base.js";
import {
  DocsDocSchema,
  DocsGetResponseSchema,
  DocsGetTypesResponseSchema,
  DocsSaveResponseSchema,
  DocsSearchResponseSchema,
} from "../docs.js";

export const recipes: MethodRecipes = {
  "docs.add": {
    params: () => ({
      owner_id: z.int(),
      doc_id: z.int().min(0),
      access_key: z.string().optional(),
    }),
    result: () => z.int(),
  },
  "docs.delete": {
    params: () => ({ owner_id: z.int(), doc_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "docs.edit": {
    params: () => ({
      owner_id: z.int().optional(),
      doc_id: z.int().min(0),
      title: characters(0, 128),
      tags: z.array(z.string()).optional(),
    }),
    result: () => z.literal(1),
  },
  "docs.get": {
    params: () => ({
      count: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      type: z.literal([0, 1, 2, 3, 4, 5, 6, 7, 8]).optional(),
      owner_id: z.int().optional(),
      return_tags: z.boolean().optional(),
    }),
    result: () => DocsGetResponseSchema,
  },
  "docs.getById": {
    params: () => ({ docs: z.array(z.string()), return_tags: z.boolean().optional() }),
    result: () => z.array(DocsDocSchema),
  },
  "docs.getMessagesUploadServer": {
    params: () => ({
      type: z.literal(["audio_message", "doc", "graffiti"]).optional(),
      peer_id: z.int().optional(),
    }),
    result: () => BaseUploadServerSchema,
  },
  "docs.getTypes": {
    params: () => ({ owner_id: z.int().optional() }),
    result: () => DocsGetTypesResponseSchema,
  },
  "docs.getUploadServer": {
    params: () => ({ group_id: z.int().min(0).optional() }),
    result: () => BaseUploadServerSchema,
  },
  "docs.getWallUploadServer": {
    params: () => ({ group_id: z.int().min(0).optional() }),
    result: () => BaseUploadServerSchema,
  },
  "docs.restore": {
    params: () => ({ owner_id: z.int(), doc_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "docs.save": {
    params: () => ({
      file: z.string(),
      title: z.string().optional(),
      tags: z.string().optional(),
      return_tags: z.boolean().optional(),
    }),
    result: () => DocsSaveResponseSchema,
  },
  "docs.search": {
    params: () => ({
      q: characters(0, 512).optional(),
      search_own: z.boolean().optional(),
      count: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      return_tags: z.boolean().optional(),
    }),
    result: () => DocsSearchResponseSchema,
  },
};

// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  PagesGetVersionResponseSchema,
  PagesWikipageFullSchema,
  PagesWikipageHistorySchema,
  PagesWikipageSchema,
} from "../pages.js";

export const recipes: MethodRecipes = {
  "pages.clearCache": { params: () => ({ url: z.string() }), result: () => z.literal(1) },
  "pages.get": {
    params: () => ({
      owner_id: z.int().optional(),
      page_id: z.int().optional(),
      global: z.boolean().optional(),
      site_preview: z.boolean().optional(),
      title: z.string().optional(),
      need_source: z.boolean().optional(),
      need_html: z.boolean().optional(),
    }),
    result: () => PagesWikipageFullSchema,
  },
  "pages.getHistory": {
    params: () => ({ page_id: z.int(), group_id: z.int().optional(), user_id: z.int().optional() }),
    result: () => z.array(PagesWikipageHistorySchema),
  },
  "pages.getTitles": {
    params: () => ({ group_id: z.int().optional() }),
    result: () => z.array(PagesWikipageSchema),
  },
  "pages.getVersion": {
    params: () => ({
      version_id: z.int(),
      group_id: z.int().optional(),
      user_id: z.int().optional(),
      need_html: z.boolean().optional(),
    }),
    result: () => PagesGetVersionResponseSchema,
  },
  "pages.parseWiki": {
    params: () => ({ text: z.string(), group_id: z.int().min(0).optional() }),
    result: () => z.string(),
  },
  "pages.save": {
    params: () => ({
      text: z.string().optional(),
      page_id: z.int().optional(),
      group_id: z.int().optional(),
      user_id: z.int().optional(),
      title: z.string().optional(),
    }),
    result: () => z.int(),
  },
  "pages.saveAccess": {
    params: () => ({
      page_id: z.int(),
      group_id: z.int().optional(),
      user_id: z.int().optional(),
      view: z.literal([0, 1, 2]).optional(),
      edit: z.literal([0, 1, 2]).optional(),
    }),
    result: () => z.int(),
  },
};

// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  UtilsDomainResolvedSchema,
  UtilsGetLastShortenedLinksResponseSchema,
  UtilsLinkCheckedSchema,
  UtilsLinkStatsExtendedSchema,
  UtilsLinkStatsSchema,
  UtilsShortLinkSchema,
} from "../utils.js";

export const recipes: MethodRecipes = {
  "utils.checkLink": { params: () => ({ url: z.string() }), result: () => UtilsLinkCheckedSchema },
  "utils.deleteFromLastShortened": {
    params: () => ({ key: z.string() }),
    result: () => z.literal(1),
  },
  "utils.getLastShortenedLinks": {
    params: () => ({ count: z.int().min(0).optional(), offset: z.int().min(0).optional() }),
    result: () => UtilsGetLastShortenedLinksResponseSchema,
  },
  "utils.getLinkStats": {
    params: () => ({
      key: z.string(),
      source: z.literal(["vk_cc", "vk_link"]).optional(),
      access_key: z.string().optional(),
      interval: z.literal(["day", "forever", "hour", "month", "week"]).optional(),
      intervals_count: z.int().min(0).max(100).optional(),
      extended: z.boolean().optional(),
    }),
    result: () => z.union([UtilsLinkStatsSchema, UtilsLinkStatsExtendedSchema]),
  },
  "utils.getServerTime": { params: () => ({}), result: () => z.int() },
  "utils.getShortLink": {
    params: () => ({ url: z.string(), private: z.boolean().optional() }),
    result: () => UtilsShortLinkSchema,
  },
  "utils.resolveScreenName": {
    params: () => ({ screen_name: z.string() }),
    result: () => z.union([UtilsDomainResolvedSchema, z.array(z.unknown())]),
  },
};

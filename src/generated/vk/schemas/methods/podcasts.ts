// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { PodcastsSearchPodcastResponseSchema } from "../podcasts.js";

export const recipes: MethodRecipes = {
  "podcasts.searchPodcast": {
    params: () => ({
      search_string: z.string(),
      offset: z.int().min(0).optional(),
      count: z.int().min(1).max(1000).optional(),
    }),
    result: () => PodcastsSearchPodcastResponseSchema,
  },
};

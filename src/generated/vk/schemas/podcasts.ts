// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { PodcastsSearchPodcastResponse } from "../models/index.js";
import { PodcastExternalDataSchema } from "./podcast.js";

export const PodcastsSearchPodcastResponseSchema: z.ZodType<PodcastsSearchPodcastResponse> =
  /* @__PURE__ */ object(() => ({
    podcasts: z.array(PodcastExternalDataSchema),
    results_total: z.int(),
  }));

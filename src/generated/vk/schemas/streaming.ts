// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type {
  StreamingGetServerUrlResponse,
  StreamingGetStemResponse,
  StreamingStats,
  StreamingStatsPoint,
} from "../models/index.js";

export const StreamingStatsSchema: z.ZodType<StreamingStats> = /* @__PURE__ */ object(() => ({
  event_type: z.string(),
  stats: z.array(StreamingStatsPointSchema),
}));

export const StreamingStatsPointSchema: z.ZodType<StreamingStatsPoint> = /* @__PURE__ */ object(
  () => ({ timestamp: z.int(), value: z.int() }),
);

export const StreamingGetServerUrlResponseSchema: z.ZodType<StreamingGetServerUrlResponse> =
  /* @__PURE__ */ object(() => ({ endpoint: z.string().optional(), key: z.string().optional() }));

export const StreamingGetStemResponseSchema: z.ZodType<StreamingGetStemResponse> =
  /* @__PURE__ */ object(() => ({ stem: z.string().optional() }));

// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  StatsActivity,
  StatsCity,
  StatsCountry,
  StatsPeriod,
  StatsPeriodFromOneOf,
  StatsPeriodToOneOf,
  StatsReach,
  StatsSexAge,
  StatsViews,
  StatsWallpostStat,
} from "../models/index.js";

export const StatsActivitySchema: z.ZodType<StatsActivity> = /* @__PURE__ */ object(() => ({
  comments: z.int().optional(),
  copies: z.int().optional(),
  hidden: z.int().optional(),
  likes: z.int().optional(),
  subscribed: z.int().optional(),
  unsubscribed: z.int().optional(),
}));

export const StatsCitySchema: z.ZodType<StatsCity> = /* @__PURE__ */ object(() => ({
  count: z.int().optional(),
  name: z.string().optional(),
  value: z.int().optional(),
}));

export const StatsCountrySchema: z.ZodType<StatsCountry> = /* @__PURE__ */ object(() => ({
  code: z.string().optional(),
  count: z.int().optional(),
  name: z.string().optional(),
  value: z.int().optional(),
}));

export const StatsPeriodSchema: z.ZodType<StatsPeriod> = /* @__PURE__ */ object(() => ({
  activity: StatsActivitySchema.optional(),
  period_from: StatsPeriodFromOneOfSchema.optional(),
  period_to: StatsPeriodToOneOfSchema.optional(),
  reach: StatsReachSchema.optional(),
  visitors: StatsViewsSchema.optional(),
}));

export const StatsPeriodFromOneOfSchema: z.ZodType<StatsPeriodFromOneOf> = /* @__PURE__ */ model(
  () => z.int(),
);

export const StatsPeriodToOneOfSchema: z.ZodType<StatsPeriodToOneOf> = /* @__PURE__ */ model(() =>
  z.int(),
);

export const StatsReachSchema: z.ZodType<StatsReach> = /* @__PURE__ */ object(() => ({
  age: z.array(StatsSexAgeSchema).optional(),
  cities: z.array(StatsCitySchema).optional(),
  countries: z.array(StatsCountrySchema).optional(),
  mobile_reach: z.int().optional(),
  reach: z.int().optional(),
  reach_subscribers: z.int().optional(),
  sex: z.array(StatsSexAgeSchema).optional(),
  sex_age: z.array(StatsSexAgeSchema).optional(),
}));

export const StatsSexAgeSchema: z.ZodType<StatsSexAge> = /* @__PURE__ */ object(() => ({
  count: z.int().optional(),
  value: z.string(),
  reach: z.int().optional(),
  reach_subscribers: z.int().optional(),
  count_subscribers: z.int().optional(),
}));

export const StatsViewsSchema: z.ZodType<StatsViews> = /* @__PURE__ */ object(() => ({
  age: z.array(StatsSexAgeSchema).optional(),
  cities: z.array(StatsCitySchema).optional(),
  countries: z.array(StatsCountrySchema).optional(),
  mobile_views: z.int().optional(),
  sex: z.array(StatsSexAgeSchema).optional(),
  sex_age: z.array(StatsSexAgeSchema).optional(),
  views: z.int().optional(),
  visitors: z.int().optional(),
}));

export const StatsWallpostStatSchema: z.ZodType<StatsWallpostStat> = /* @__PURE__ */ object(() => ({
  post_id: z.int().optional(),
  hide: z.int().optional(),
  join_group: z.int().optional(),
  links: z.int().optional(),
  reach_subscribers: z.int().optional(),
  reach_subscribers_count: z.int().optional(),
  reach_total: z.int().optional(),
  reach_total_count: z.int().optional(),
  reach_viral: z.int().optional(),
  reach_ads: z.int().optional(),
  report: z.int().optional(),
  to_group: z.int().optional(),
  unsubscribe: z.int().optional(),
  sex_age: z.array(StatsSexAgeSchema).optional(),
}));

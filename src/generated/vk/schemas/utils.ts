// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  UtilsDomainResolved,
  UtilsDomainResolvedType,
  UtilsGetLastShortenedLinksResponse,
  UtilsLastShortenedLink,
  UtilsLinkChecked,
  UtilsLinkCheckedStatus,
  UtilsLinkStats,
  UtilsLinkStatsExtended,
  UtilsShortLink,
  UtilsStats,
  UtilsStatsCity,
  UtilsStatsCountry,
  UtilsStatsExtended,
  UtilsStatsSexAge,
} from "../models/index.js";

export const UtilsDomainResolvedSchema: z.ZodType<UtilsDomainResolved> = /* @__PURE__ */ object(
  () => ({
    object_id: z.int().optional(),
    group_id: z.int().optional(),
    type: z.string().optional(),
  }),
);

export const UtilsDomainResolvedTypeSchema: z.ZodType<UtilsDomainResolvedType> =
  /* @__PURE__ */ model(() =>
    z.literal(["user", "group", "application", "event", "page", "vk_app", "community_application"]),
  );

export const UtilsLastShortenedLinkSchema: z.ZodType<UtilsLastShortenedLink> =
  /* @__PURE__ */ object(() => ({
    access_key: z.string().optional(),
    key: z.string().optional(),
    short_url: z.string().optional(),
    timestamp: z.int().optional(),
    url: z.string().optional(),
    views: z.int().optional(),
  }));

export const UtilsLinkCheckedSchema: z.ZodType<UtilsLinkChecked> = /* @__PURE__ */ object(() => ({
  link: z.string().optional(),
  status: z.string().optional(),
}));

export const UtilsLinkCheckedStatusSchema: z.ZodType<UtilsLinkCheckedStatus> =
  /* @__PURE__ */ model(() => z.literal(["not_banned", "banned", "processing"]));

export const UtilsLinkStatsSchema: z.ZodType<UtilsLinkStats> = /* @__PURE__ */ object(() => ({
  key: z.string().optional(),
  stats: z.array(UtilsStatsSchema).optional(),
}));

export const UtilsLinkStatsExtendedSchema: z.ZodType<UtilsLinkStatsExtended> =
  /* @__PURE__ */ object(() => ({
    key: z.string().optional(),
    stats: z.array(UtilsStatsExtendedSchema).optional(),
  }));

export const UtilsShortLinkSchema: z.ZodType<UtilsShortLink> = /* @__PURE__ */ object(() => ({
  access_key: z.string().optional(),
  key: z.string().optional(),
  short_url: z.string().optional(),
  url: z.string().optional(),
}));

export const UtilsStatsSchema: z.ZodType<UtilsStats> = /* @__PURE__ */ object(() => ({
  timestamp: z.int().optional(),
  views: z.int().optional(),
}));

export const UtilsStatsCitySchema: z.ZodType<UtilsStatsCity> = /* @__PURE__ */ object(() => ({
  city_id: z.int().optional(),
  views: z.int().optional(),
}));

export const UtilsStatsCountrySchema: z.ZodType<UtilsStatsCountry> = /* @__PURE__ */ object(() => ({
  country_id: z.int().optional(),
  views: z.int().optional(),
}));

export const UtilsStatsExtendedSchema: z.ZodType<UtilsStatsExtended> = /* @__PURE__ */ object(
  () => ({
    cities: z.array(UtilsStatsCitySchema).optional(),
    countries: z.array(UtilsStatsCountrySchema).optional(),
    sex_age: z.array(UtilsStatsSexAgeSchema).optional(),
    timestamp: z.int().optional(),
    views: z.int().optional(),
  }),
);

export const UtilsStatsSexAgeSchema: z.ZodType<UtilsStatsSexAge> = /* @__PURE__ */ object(() => ({
  age_range: z.string().optional(),
  female: z.int().optional(),
  male: z.int().optional(),
}));

export const UtilsGetLastShortenedLinksResponseSchema: z.ZodType<UtilsGetLastShortenedLinksResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(UtilsLastShortenedLinkSchema) }));

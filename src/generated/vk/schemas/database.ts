// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  DatabaseCitiesFields,
  DatabaseCity,
  DatabaseCityById,
  DatabaseFaculty,
  DatabaseGetChairsResponse,
  DatabaseGetCitiesResponse,
  DatabaseGetCountriesResponse,
  DatabaseGetFacultiesResponse,
  DatabaseGetMetroStationsResponse,
  DatabaseGetRegionsResponse,
  DatabaseGetSchoolsResponse,
  DatabaseGetUniversitiesResponse,
  DatabaseLanguageFull,
  DatabaseRegion,
  DatabaseSchool,
  DatabaseSchoolClass,
  DatabaseStation,
  DatabaseUniversity,
} from "../models/index.js";
import { BaseCountrySchema, BaseObjectSchema } from "./base.js";

export const DatabaseCitiesFieldsSchema: z.ZodType<DatabaseCitiesFields> = /* @__PURE__ */ model(
  () => z.string(),
);

export const DatabaseCitySchema: z.ZodType<DatabaseCity> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  title: z.string(),
  area: z.string().optional(),
  region: z.string().optional(),
  important: z.number().optional(),
}));

export const DatabaseCityByIdSchema: z.ZodType<DatabaseCityById> = /* @__PURE__ */ model(
  () => BaseObjectSchema,
);

export const DatabaseFacultySchema: z.ZodType<DatabaseFaculty> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  title: z.string().optional(),
}));

export const DatabaseLanguageFullSchema: z.ZodType<DatabaseLanguageFull> = /* @__PURE__ */ object(
  () => ({ id: z.int(), native_name: z.string() }),
);

export const DatabaseRegionSchema: z.ZodType<DatabaseRegion> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  title: z.string().optional(),
}));

export const DatabaseSchoolSchema: z.ZodType<DatabaseSchool> = /* @__PURE__ */ object(() => ({
  id: z.int().optional(),
  title: z.string().optional(),
}));

export const DatabaseSchoolClassSchema: z.ZodType<DatabaseSchoolClass> = /* @__PURE__ */ model(
  () => BaseObjectSchema,
);

export const DatabaseStationSchema: z.ZodType<DatabaseStation> = /* @__PURE__ */ object(() => ({
  city_id: z.int().optional(),
  color: z.string().optional(),
  id: z.int(),
  name: z.string(),
}));

export const DatabaseUniversitySchema: z.ZodType<DatabaseUniversity> = /* @__PURE__ */ object(
  () => ({ id: z.int().optional(), title: z.string().optional() }),
);

export const DatabaseGetChairsResponseSchema: z.ZodType<DatabaseGetChairsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(BaseObjectSchema) }));

export const DatabaseGetCitiesResponseSchema: z.ZodType<DatabaseGetCitiesResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(DatabaseCitySchema) }));

export const DatabaseGetCountriesResponseSchema: z.ZodType<DatabaseGetCountriesResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(BaseCountrySchema) }));

export const DatabaseGetFacultiesResponseSchema: z.ZodType<DatabaseGetFacultiesResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(DatabaseFacultySchema) }));

export const DatabaseGetMetroStationsResponseSchema: z.ZodType<DatabaseGetMetroStationsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(DatabaseStationSchema) }));

export const DatabaseGetRegionsResponseSchema: z.ZodType<DatabaseGetRegionsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(DatabaseRegionSchema) }));

export const DatabaseGetSchoolsResponseSchema: z.ZodType<DatabaseGetSchoolsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(DatabaseSchoolSchema) }));

export const DatabaseGetUniversitiesResponseSchema: z.ZodType<DatabaseGetUniversitiesResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(DatabaseUniversitySchema) }));

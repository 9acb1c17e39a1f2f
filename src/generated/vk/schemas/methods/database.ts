// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BaseCountrySchema } from "../base.js";
import {
  DatabaseCitiesFieldsSchema,
  DatabaseCityByIdSchema,
  DatabaseGetChairsResponseSchema,
  DatabaseGetCitiesResponseSchema,
  DatabaseGetCountriesResponseSchema,
  DatabaseGetFacultiesResponseSchema,
  DatabaseGetMetroStationsResponseSchema,
  DatabaseGetRegionsResponseSchema,
  DatabaseGetSchoolsResponseSchema,
  DatabaseGetUniversitiesResponseSchema,
  DatabaseSchoolClassSchema,
  DatabaseStationSchema,
} from "../database.js";

export const recipes: MethodRecipes = {
  "database.getChairs": {
    params: () => ({
      faculty_id: z.int().min(0),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(10000).optional(),
    }),
    result: () => DatabaseGetChairsResponseSchema,
  },
  "database.getCities": {
    params: () => ({
      region_id: z.int().min(0).optional(),
      q: z.string().optional(),
      need_all: z.boolean().optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
      fields: z.array(DatabaseCitiesFieldsSchema).optional(),
    }),
    result: () => DatabaseGetCitiesResponseSchema,
  },
  "database.getCitiesById": {
    params: () => ({
      city_ids: z.array(z.int().min(0)).max(1000).optional(),
      fields: z.array(DatabaseCitiesFieldsSchema).optional(),
    }),
    result: () => z.array(DatabaseCityByIdSchema),
  },
  "database.getCountries": {
    params: () => ({
      need_all: z.boolean().optional(),
      code: z.string().optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
    }),
    result: () => DatabaseGetCountriesResponseSchema,
  },
  "database.getCountriesById": {
    params: () => ({ country_ids: z.array(z.int().min(0)).max(1000).optional() }),
    result: () => z.array(BaseCountrySchema),
  },
  "database.getFaculties": {
    params: () => ({
      university_id: z.int().min(0),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(10000).optional(),
    }),
    result: () => DatabaseGetFacultiesResponseSchema,
  },
  "database.getMetroStations": {
    params: () => ({
      city_id: z.int().min(0),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(500).optional(),
      extended: z.boolean().optional(),
    }),
    result: () => DatabaseGetMetroStationsResponseSchema,
  },
  "database.getMetroStationsById": {
    params: () => ({ station_ids: z.array(z.int().min(0)).max(30).optional() }),
    result: () => z.array(DatabaseStationSchema),
  },
  "database.getRegions": {
    params: () => ({
      q: z.string().optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
    }),
    result: () => DatabaseGetRegionsResponseSchema,
  },
  "database.getSchoolClasses": {
    params: () => ({ country_id: z.int().min(0).optional() }),
    result: () => z.array(DatabaseSchoolClassSchema),
  },
  "database.getSchools": {
    params: () => ({
      q: z.string().optional(),
      city_id: z.int().min(0),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(10000).optional(),
    }),
    result: () => DatabaseGetSchoolsResponseSchema,
  },
  "database.getUniversities": {
    params: () => ({
      q: z.string().optional(),
      city_id: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(10000).optional(),
    }),
    result: () => DatabaseGetUniversitiesResponseSchema,
  },
};

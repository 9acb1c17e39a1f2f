// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model } from "../../../runtime/schemas/helpers.js";
import type { AddressFields } from "../models/index.js";

export const AddressFieldsSchema: z.ZodType<AddressFields> = /* @__PURE__ */ model(() =>
  z.literal([
    "id",
    "title",
    "address",
    "additional_address",
    "country_id",
    "city_id",
    "city",
    "metro_station_id",
    "metro_station",
    "latitude",
    "longitude",
    "distance",
    "work_info_status",
    "timetable",
    "phone",
    "time_offset",
  ]),
);

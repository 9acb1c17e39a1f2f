// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { TranslationsTranslateResponse } from "../models/index.js";

export const TranslationsTranslateResponseSchema: z.ZodType<TranslationsTranslateResponse> =
  /* @__PURE__ */ object(() => ({
    texts: z.array(z.string()).optional(),
    source_lang: z.string().optional(),
  }));

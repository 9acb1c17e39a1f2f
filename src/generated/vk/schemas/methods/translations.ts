// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { TranslationsTranslateResponseSchema } from "../translations.js";

export const recipes: MethodRecipes = {
  "translations.translate": {
    params: () => ({ texts: z.array(z.string()), translation_language: z.string() }),
    result: () => TranslationsTranslateResponseSchema,
  },
};

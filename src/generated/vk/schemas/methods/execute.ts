// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";

export const recipes: MethodRecipes = {
  execute: { params: () => ({ code: z.string() }), result: () => z.unknown() },
};

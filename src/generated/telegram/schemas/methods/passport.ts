// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { PassportElementErrorSchema } from "../passport.js";

export const recipes: MethodRecipes = {
  setPassportDataErrors: {
    params: () => ({ user_id: z.int(), errors: z.array(PassportElementErrorSchema) }),
    result: () => z.literal(true),
  },
};

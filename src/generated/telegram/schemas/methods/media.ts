// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { FileSchema } from "../media.js";

export const recipes: MethodRecipes = {
  getFile: { params: () => ({ file_id: z.string() }), result: () => FileSchema },
};

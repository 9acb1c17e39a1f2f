// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { FileInfoSchema } from "../messages.js";

export const recipes: MethodRecipes = {
  getFileInfo: { params: () => ({ fileId: z.string() }), result: () => FileInfoSchema },
};

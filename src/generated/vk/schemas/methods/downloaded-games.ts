// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { DownloadedGamesPaidStatusResponseSchema } from "../downloaded-games.js";

export const recipes: MethodRecipes = {
  "downloadedGames.getPaidStatus": {
    params: () => ({ user_id: z.int().min(0).optional() }),
    result: () => DownloadedGamesPaidStatusResponseSchema,
  },
};

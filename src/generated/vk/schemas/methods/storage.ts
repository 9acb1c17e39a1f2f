// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { StorageValueSchema } from "../storage.js";

export const recipes: MethodRecipes = {
  "storage.get": {
    params: () => ({
      key: characters(0, 100).optional(),
      keys: z.array(z.string()).max(1000).optional(),
      user_id: z.int().min(0).optional(),
    }),
    result: () => z.array(StorageValueSchema),
  },
  "storage.getKeys": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
    }),
    result: () => z.array(z.string()),
  },
  "storage.set": {
    params: () => ({
      key: characters(0, 100),
      value: z.string().optional(),
      user_id: z.int().min(0).optional(),
    }),
    result: () => z.literal(1),
  },
};

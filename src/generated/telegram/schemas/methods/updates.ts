// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { InputFile } from "../../../../runtime/client/input-file.js";
import { characters, instance } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { UpdateSchema, WebhookInfoSchema } from "../updates.js";

export const recipes: MethodRecipes = {
  getUpdates: {
    params: () => ({
      offset: z.int().optional(),
      limit: z.int().min(1).max(100).optional(),
      timeout: z.int().optional(),
      allowed_updates: z.array(z.string()).optional(),
    }),
    result: () => z.array(UpdateSchema),
  },
  setWebhook: {
    params: () => ({
      url: z.string(),
      certificate: instance(InputFile, "InputFile").optional(),
      ip_address: z.string().optional(),
      max_connections: z.int().min(1).max(100).optional(),
      allowed_updates: z.array(z.string()).optional(),
      drop_pending_updates: z.boolean().optional(),
      secret_token: characters(1, 256).optional(),
    }),
    result: () => z.literal(true),
  },
  deleteWebhook: {
    params: () => ({ drop_pending_updates: z.boolean().optional() }),
    result: () => z.literal(true),
  },
  getWebhookInfo: { params: () => ({}), result: () => WebhookInfoSchema },
};

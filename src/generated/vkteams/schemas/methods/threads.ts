// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { DoneSchema } from "../messages.js";
import { ThreadSchema, ThreadSubscribersSchema } from "../threads.js";

export const recipes: MethodRecipes = {
  addThread: {
    params: () => ({ chatId: z.string(), msgId: z.string() }),
    result: () => ThreadSchema,
  },
  autosubscribeThreads: {
    params: () => ({
      chatId: z.string(),
      enable: z.boolean(),
      withExisting: z.boolean().optional(),
    }),
    result: () => DoneSchema,
  },
  getThreadSubscribers: {
    params: () => ({
      threadId: z.string(),
      pageSize: z.int().min(1).optional(),
      cursor: z.string().optional(),
    }),
    result: () => ThreadSubscribersSchema,
  },
};

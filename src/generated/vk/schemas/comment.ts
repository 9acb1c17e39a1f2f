// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type { CommentThread } from "../models/index.js";
import { WallWallCommentSchema } from "./wall.js";

export const CommentThreadSchema: z.ZodType<CommentThread> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(WallWallCommentSchema).optional(),
  can_post: z.boolean().optional(),
  show_reply_button: z.boolean().optional(),
  groups_can_post: z.boolean().optional(),
  author_replied: z.boolean().optional(),
}));

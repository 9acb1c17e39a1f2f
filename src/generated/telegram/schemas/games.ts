// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { CallbackGame, Game, GameHighScore } from "../models/index.js";
import { catalog } from "./helpers.js";
import { AnimationSchema, PhotoSizeSchema } from "./media.js";
import { MessageEntitySchema } from "./messages.js";
import { UserSchema } from "./users.js";

export const GameSchema: z.ZodType<Game> = /* @__PURE__ */ catalog.object("Game", () => ({
  title: z.string(),
  description: z.string(),
  photo: z.array(PhotoSizeSchema),
  text: z.string().optional(),
  text_entities: z.array(MessageEntitySchema).optional(),
  animation: AnimationSchema.optional(),
}));

export const CallbackGameSchema: z.ZodType<CallbackGame> = /* @__PURE__ */ catalog.object(
  "CallbackGame",
  () => ({}),
);

export const GameHighScoreSchema: z.ZodType<GameHighScore> = /* @__PURE__ */ catalog.object(
  "GameHighScore",
  () => ({ position: z.int(), user: UserSchema, score: z.int() }),
);

// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BotInfoSchema } from "../chats.js";

export const recipes: MethodRecipes = {
  getMe: { params: () => ({}), result: () => BotInfoSchema },
};

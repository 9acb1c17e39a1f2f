// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import type { z } from "zod";
import { methodTable } from "../../../../runtime/schemas/helpers.js";
import type { Methods } from "../../api.js";
import { recipes as chatsRecipes } from "./chats.js";
import { recipes as eventsRecipes } from "./events.js";
import { recipes as filesRecipes } from "./files.js";
import { recipes as messagesRecipes } from "./messages.js";
import { recipes as selfRecipes } from "./self.js";
import { recipes as threadsRecipes } from "./threads.js";

type MethodSchemas = {
  readonly [Name in keyof Methods]: {
    readonly params: z.ZodType<Methods[Name]["params"]>;
    readonly result: z.ZodType<Methods[Name]["result"]>;
  };
};

/** The schemas of each method's parameters and result, by its name. */
export const methodSchemas: MethodSchemas = /* @__PURE__ */ methodTable([
  chatsRecipes,
  eventsRecipes,
  filesRecipes,
  messagesRecipes,
  selfRecipes,
  threadsRecipes,
]);

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { z } from "zod";
import type { Methods } from "../../api.js";
import { catalog } from "../helpers.js";
import { recipes as boostsRecipes } from "./boosts.js";
import { recipes as botRecipes } from "./bot.js";
import { recipes as businessRecipes } from "./business.js";
import { recipes as chatsRecipes } from "./chats.js";
import { recipes as editingRecipes } from "./editing.js";
import { recipes as forumsRecipes } from "./forums.js";
import { recipes as gamesRecipes } from "./games.js";
import { recipes as giftsRecipes } from "./gifts.js";
import { recipes as inline_modeRecipes } from "./inline-mode.js";
import { recipes as keyboardsRecipes } from "./keyboards.js";
import { recipes as mediaRecipes } from "./media.js";
import { recipes as membersRecipes } from "./members.js";
import { recipes as passportRecipes } from "./passport.js";
import { recipes as paymentsRecipes } from "./payments.js";
import { recipes as pollsRecipes } from "./polls.js";
import { recipes as reactionsRecipes } from "./reactions.js";
import { recipes as rich_messagesRecipes } from "./rich-messages.js";
import { recipes as sendingRecipes } from "./sending.js";
import { recipes as stickersRecipes } from "./stickers.js";
import { recipes as storiesRecipes } from "./stories.js";
import { recipes as suggested_postsRecipes } from "./suggested-posts.js";
import { recipes as updatesRecipes } from "./updates.js";
import { recipes as usersRecipes } from "./users.js";

type MethodSchemas = {
  readonly [Name in keyof Methods]: {
    readonly params: z.ZodType<Methods[Name]["params"]>;
    readonly result: z.ZodType<Methods[Name]["result"]>;
  };
};

/** The schemas of each method's parameters and result, by its name. */
export const methodSchemas: MethodSchemas = /* @__PURE__ */ catalog.methodTable([
  boostsRecipes,
  botRecipes,
  businessRecipes,
  chatsRecipes,
  editingRecipes,
  forumsRecipes,
  gamesRecipes,
  giftsRecipes,
  inline_modeRecipes,
  keyboardsRecipes,
  mediaRecipes,
  membersRecipes,
  passportRecipes,
  paymentsRecipes,
  pollsRecipes,
  reactionsRecipes,
  rich_messagesRecipes,
  sendingRecipes,
  stickersRecipes,
  storiesRecipes,
  suggested_postsRecipes,
  updatesRecipes,
  usersRecipes,
]);

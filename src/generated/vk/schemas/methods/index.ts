// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import type { z } from "zod";
import { methodTable } from "../../../../runtime/schemas/helpers.js";
import type { Methods } from "../../api.js";
import { recipes as accountRecipes } from "./account.js";
import { recipes as adsRecipes } from "./ads.js";
import { recipes as app_widgetsRecipes } from "./app-widgets.js";
import { recipes as appsRecipes } from "./apps.js";
import { recipes as authRecipes } from "./auth.js";
import { recipes as boardRecipes } from "./board.js";
import { recipes as bugtrackerRecipes } from "./bugtracker.js";
import { recipes as callsRecipes } from "./calls.js";
import { recipes as databaseRecipes } from "./database.js";
import { recipes as docsRecipes } from "./docs.js";
import { recipes as donutRecipes } from "./donut.js";
import { recipes as downloaded_gamesRecipes } from "./downloaded-games.js";
import { recipes as executeRecipes } from "./execute.js";
import { recipes as faveRecipes } from "./fave.js";
import { recipes as friendsRecipes } from "./friends.js";
import { recipes as giftsRecipes } from "./gifts.js";
import { recipes as groupsRecipes } from "./groups.js";
import { recipes as lead_formsRecipes } from "./lead-forms.js";
import { recipes as likesRecipes } from "./likes.js";
import { recipes as marketRecipes } from "./market.js";
import { recipes as messagesRecipes } from "./messages.js";
import { recipes as newsfeedRecipes } from "./newsfeed.js";
import { recipes as notesRecipes } from "./notes.js";
import { recipes as notificationsRecipes } from "./notifications.js";
import { recipes as ordersRecipes } from "./orders.js";
import { recipes as pagesRecipes } from "./pages.js";
import { recipes as photosRecipes } from "./photos.js";
import { recipes as podcastsRecipes } from "./podcasts.js";
import { recipes as pollsRecipes } from "./polls.js";
import { recipes as pretty_cardsRecipes } from "./pretty-cards.js";
import { recipes as searchRecipes } from "./search.js";
import { recipes as secureRecipes } from "./secure.js";
import { recipes as statsRecipes } from "./stats.js";
import { recipes as statusRecipes } from "./status.js";
import { recipes as storageRecipes } from "./storage.js";
import { recipes as storeRecipes } from "./store.js";
import { recipes as storiesRecipes } from "./stories.js";
import { recipes as streamingRecipes } from "./streaming.js";
import { recipes as translationsRecipes } from "./translations.js";
import { recipes as usersRecipes } from "./users.js";
import { recipes as utilsRecipes } from "./utils.js";
import { recipes as videoRecipes } from "./video.js";
import { recipes as wallRecipes } from "./wall.js";
import { recipes as widgetsRecipes } from "./widgets.js";

type MethodSchemas = {
  readonly [Name in keyof Methods]: {
    readonly params: z.ZodType<Methods[Name]["params"]>;
    readonly result: z.ZodType<Methods[Name]["result"]>;
  };
};

/** The schemas of each method's parameters and result, by its name. */
export const methodSchemas: MethodSchemas = /* @__PURE__ */ methodTable([
  accountRecipes,
  adsRecipes,
  app_widgetsRecipes,
  appsRecipes,
  authRecipes,
  boardRecipes,
  bugtrackerRecipes,
  callsRecipes,
  databaseRecipes,
  docsRecipes,
  donutRecipes,
  downloaded_gamesRecipes,
  executeRecipes,
  faveRecipes,
  friendsRecipes,
  giftsRecipes,
  groupsRecipes,
  lead_formsRecipes,
  likesRecipes,
  marketRecipes,
  messagesRecipes,
  newsfeedRecipes,
  notesRecipes,
  notificationsRecipes,
  ordersRecipes,
  pagesRecipes,
  photosRecipes,
  podcastsRecipes,
  pollsRecipes,
  pretty_cardsRecipes,
  searchRecipes,
  secureRecipes,
  statsRecipes,
  statusRecipes,
  storageRecipes,
  storeRecipes,
  storiesRecipes,
  streamingRecipes,
  translationsRecipes,
  usersRecipes,
  utilsRecipes,
  videoRecipes,
  wallRecipes,
  widgetsRecipes,
]);

// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  PrettyCardsCreateResponseSchema,
  PrettyCardsDeleteResponseSchema,
  PrettyCardsEditResponseSchema,
  PrettyCardsGetResponseSchema,
  PrettyCardsPrettyCardOrErrorSchema,
} from "../pretty-cards.js";

export const recipes: MethodRecipes = {
  "prettyCards.create": {
    params: () => ({
      owner_id: z.int(),
      photo: z.string(),
      title: z.string(),
      link: characters(0, 2000),
      price: characters(0, 20).optional(),
      price_old: characters(0, 20).optional(),
      button: characters(0, 255).optional(),
    }),
    result: () => PrettyCardsCreateResponseSchema,
  },
  "prettyCards.delete": {
    params: () => ({ owner_id: z.int(), card_id: z.int() }),
    result: () => PrettyCardsDeleteResponseSchema,
  },
  "prettyCards.edit": {
    params: () => ({
      owner_id: z.int(),
      card_id: z.int(),
      photo: z.string().optional(),
      title: z.string().optional(),
      link: characters(0, 2000).optional(),
      price: characters(0, 20).optional(),
      price_old: characters(0, 20).optional(),
      button: characters(0, 255).optional(),
    }),
    result: () => PrettyCardsEditResponseSchema,
  },
  "prettyCards.get": {
    params: () => ({
      owner_id: z.int(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
    }),
    result: () => PrettyCardsGetResponseSchema,
  },
  "prettyCards.getById": {
    params: () => ({ owner_id: z.int(), card_ids: z.array(z.int()).max(10) }),
    result: () => z.array(PrettyCardsPrettyCardOrErrorSchema),
  },
  "prettyCards.getUploadURL": { params: () => ({}), result: () => z.string() },
};

// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  PrettyCardsButtonOneOf,
  PrettyCardsCreateResponse,
  PrettyCardsDeleteResponse,
  PrettyCardsEditResponse,
  PrettyCardsGetResponse,
  PrettyCardsPrettyCard,
  PrettyCardsPrettyCardOrError,
} from "../models/index.js";
import { BaseErrorSchema, BaseImageSchema, BaseLinkButtonSchema } from "./base.js";

export const PrettyCardsButtonOneOfSchema: z.ZodType<PrettyCardsButtonOneOf> =
  /* @__PURE__ */ model(() => z.union([BaseLinkButtonSchema, z.string()]));

export const PrettyCardsPrettyCardSchema: z.ZodType<PrettyCardsPrettyCard> = /* @__PURE__ */ object(
  () => ({
    inner_type: z.literal("prettyCards_prettyCard").optional(),
    button: PrettyCardsButtonOneOfSchema.optional(),
    button_text: z.string().optional(),
    card_id: z.string(),
    images: z.array(BaseImageSchema).optional(),
    link_url: z.string(),
    photo: z.string(),
    price: z.string().optional(),
    price_old: z.string().optional(),
    title: z.string(),
  }),
);

export const PrettyCardsPrettyCardOrErrorSchema: z.ZodType<PrettyCardsPrettyCardOrError> =
  /* @__PURE__ */ model(() => z.union([PrettyCardsPrettyCardSchema, BaseErrorSchema]));

export const PrettyCardsCreateResponseSchema: z.ZodType<PrettyCardsCreateResponse> =
  /* @__PURE__ */ object(() => ({ owner_id: z.int(), card_id: z.string() }));

export const PrettyCardsDeleteResponseSchema: z.ZodType<PrettyCardsDeleteResponse> =
  /* @__PURE__ */ object(() => ({
    owner_id: z.int(),
    card_id: z.string(),
    error: z.string().optional(),
  }));

export const PrettyCardsEditResponseSchema: z.ZodType<PrettyCardsEditResponse> =
  /* @__PURE__ */ object(() => ({ owner_id: z.int(), card_id: z.string() }));

export const PrettyCardsGetResponseSchema: z.ZodType<PrettyCardsGetResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(PrettyCardsPrettyCardSchema) }));

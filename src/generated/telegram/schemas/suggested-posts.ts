// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type {
  SuggestedPostApprovalFailed,
  SuggestedPostApproved,
  SuggestedPostDeclined,
  SuggestedPostInfo,
  SuggestedPostPaid,
  SuggestedPostParameters,
  SuggestedPostPrice,
  SuggestedPostRefunded,
} from "../models/index.js";
import { catalog } from "./helpers.js";
import { MessageSchema } from "./messages.js";
import { StarAmountSchema } from "./payments.js";

export const SuggestedPostApprovedSchema: z.ZodType<SuggestedPostApproved> =
  /* @__PURE__ */ catalog.object("SuggestedPostApproved", () => ({
    suggested_post_message: MessageSchema.optional(),
    price: SuggestedPostPriceSchema.optional(),
    send_date: z.int(),
  }));

export const SuggestedPostApprovalFailedSchema: z.ZodType<SuggestedPostApprovalFailed> =
  /* @__PURE__ */ catalog.object("SuggestedPostApprovalFailed", () => ({
    suggested_post_message: MessageSchema.optional(),
    price: SuggestedPostPriceSchema,
  }));

export const SuggestedPostDeclinedSchema: z.ZodType<SuggestedPostDeclined> =
  /* @__PURE__ */ catalog.object("SuggestedPostDeclined", () => ({
    suggested_post_message: MessageSchema.optional(),
    comment: z.string().optional(),
  }));

export const SuggestedPostPaidSchema: z.ZodType<SuggestedPostPaid> = /* @__PURE__ */ catalog.object(
  "SuggestedPostPaid",
  () => ({
    suggested_post_message: MessageSchema.optional(),
    currency: z.string(),
    amount: z.int().optional(),
    star_amount: StarAmountSchema.optional(),
  }),
);

export const SuggestedPostRefundedSchema: z.ZodType<SuggestedPostRefunded> =
  /* @__PURE__ */ catalog.object("SuggestedPostRefunded", () => ({
    suggested_post_message: MessageSchema.optional(),
    reason: z.string(),
  }));

export const SuggestedPostPriceSchema: z.ZodType<SuggestedPostPrice> =
  /* @__PURE__ */ catalog.object("SuggestedPostPrice", () => ({
    currency: z.string(),
    amount: z.int(),
  }));

export const SuggestedPostInfoSchema: z.ZodType<SuggestedPostInfo> = /* @__PURE__ */ catalog.object(
  "SuggestedPostInfo",
  () => ({
    state: z.string(),
    price: SuggestedPostPriceSchema.optional(),
    send_date: z.int().optional(),
  }),
);

export const SuggestedPostParametersSchema: z.ZodType<SuggestedPostParameters> =
  /* @__PURE__ */ catalog.object("SuggestedPostParameters", () => ({
    price: SuggestedPostPriceSchema.optional(),
    send_date: z.int().optional(),
  }));

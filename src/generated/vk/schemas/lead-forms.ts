// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  LeadFormsAnswer,
  LeadFormsAnswerItem,
  LeadFormsAnswerOneOf,
  LeadFormsCreateResponse,
  LeadFormsDeleteResponse,
  LeadFormsForm,
  LeadFormsGetLeadsResponse,
  LeadFormsLead,
  LeadFormsQuestionItem,
  LeadFormsQuestionItemOption,
} from "../models/index.js";

export const LeadFormsAnswerSchema: z.ZodType<LeadFormsAnswer> = /* @__PURE__ */ object(() => ({
  key: z.string(),
  answer: LeadFormsAnswerOneOfSchema,
}));

export const LeadFormsAnswerItemSchema: z.ZodType<LeadFormsAnswerItem> = /* @__PURE__ */ object(
  () => ({ key: z.string().optional(), value: z.string() }),
);

export const LeadFormsAnswerOneOfSchema: z.ZodType<LeadFormsAnswerOneOf> = /* @__PURE__ */ model(
  () => z.union([LeadFormsAnswerItemSchema, z.array(LeadFormsAnswerItemSchema)]),
);

export const LeadFormsFormSchema: z.ZodType<LeadFormsForm> = /* @__PURE__ */ object(() => ({
  form_id: z.int(),
  group_id: z.int(),
  photo: z.string().optional(),
  name: z.string().optional(),
  title: z.string().optional(),
  description: z.string().optional(),
  confirmation: z.string().optional(),
  site_link_url: z.string().optional(),
  policy_link_url: z.string().optional(),
  questions: z.array(LeadFormsQuestionItemSchema).optional(),
  active: z.number().optional(),
  leads_count: z.int(),
  pixel_code: z.string().optional(),
  once_per_user: z.int().optional(),
  notify_admins: z.string().optional(),
  notify_emails: z.string().optional(),
  url: z.string(),
}));

export const LeadFormsLeadSchema: z.ZodType<LeadFormsLead> = /* @__PURE__ */ object(() => ({
  lead_id: z.int(),
  user_id: z.int(),
  date: z.int(),
  answers: z.array(LeadFormsAnswerSchema),
  ad_id: z.int().optional(),
}));

export const LeadFormsQuestionItemSchema: z.ZodType<LeadFormsQuestionItem> = /* @__PURE__ */ object(
  () => ({
    key: z.string(),
    type: z.string(),
    label: z.string().optional(),
    options: z.array(LeadFormsQuestionItemOptionSchema).optional(),
  }),
);

export const LeadFormsQuestionItemOptionSchema: z.ZodType<LeadFormsQuestionItemOption> =
  /* @__PURE__ */ object(() => ({ key: z.string().optional(), label: z.string() }));

export const LeadFormsCreateResponseSchema: z.ZodType<LeadFormsCreateResponse> =
  /* @__PURE__ */ object(() => ({ form_id: z.int(), url: z.string() }));

export const LeadFormsDeleteResponseSchema: z.ZodType<LeadFormsDeleteResponse> =
  /* @__PURE__ */ object(() => ({ form_id: z.int() }));

export const LeadFormsGetLeadsResponseSchema: z.ZodType<LeadFormsGetLeadsResponse> =
  /* @__PURE__ */ object(() => ({
    leads: z.array(LeadFormsLeadSchema),
    next_page_token: z.string().optional(),
  }));

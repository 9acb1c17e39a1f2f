// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  LeadFormsCreateResponseSchema,
  LeadFormsDeleteResponseSchema,
  LeadFormsFormSchema,
  LeadFormsGetLeadsResponseSchema,
} from "../lead-forms.js";

export const recipes: MethodRecipes = {
  "leadForms.create": {
    params: () => ({
      group_id: z.int().min(1),
      name: characters(0, 100),
      title: characters(0, 60),
      description: characters(0, 600),
      questions: z.string(),
      policy_link_url: characters(0, 200),
      photo: z.string().optional(),
      confirmation: characters(0, 300).optional(),
      site_link_url: characters(0, 200).optional(),
      active: z.boolean().optional(),
      once_per_user: z.boolean().optional(),
      pixel_code: z.string().optional(),
      notify_admins: z.array(z.int().min(0)).optional(),
      notify_emails: z.array(z.string()).optional(),
    }),
    result: () => LeadFormsCreateResponseSchema,
  },
  "leadForms.delete": {
    params: () => ({ group_id: z.int().min(1), form_id: z.int() }),
    result: () => LeadFormsDeleteResponseSchema,
  },
  "leadForms.get": {
    params: () => ({ group_id: z.int().min(1), form_id: z.int() }),
    result: () => LeadFormsFormSchema,
  },
  "leadForms.getLeads": {
    params: () => ({
      group_id: z.int().min(1),
      form_id: z.int(),
      limit: z.int().min(1).max(1000).optional(),
      next_page_token: z.string().optional(),
    }),
    result: () => LeadFormsGetLeadsResponseSchema,
  },
  "leadForms.getUploadURL": { params: () => ({}), result: () => z.string() },
  "leadForms.list": {
    params: () => ({ group_id: z.int().min(1) }),
    result: () => z.array(LeadFormsFormSchema),
  },
  "leadForms.update": {
    params: () => ({
      group_id: z.int().min(1),
      form_id: z.int(),
      name: characters(0, 100),
      title: characters(0, 60),
      description: characters(0, 600),
      questions: z.string(),
      policy_link_url: characters(0, 200),
      photo: z.string().optional(),
      confirmation: characters(0, 300).optional(),
      site_link_url: characters(0, 200).optional(),
      active: z.boolean().optional(),
      once_per_user: z.boolean().optional(),
      pixel_code: z.string().optional(),
      notify_admins: z.array(z.int().min(0)).optional(),
      notify_emails: z.array(z.string()).optional(),
    }),
    result: () => LeadFormsCreateResponseSchema,
  },
};

// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BaseUploadServerSchema, BaseUserGroupFieldsSchema } from "../base.js";
import {
  BugtrackerAddCompanyGroupsMembersResponseSchema,
  BugtrackerAddCompanyMembersResponseSchema,
  BugtrackerCreateCommentResponseSchema,
  BugtrackerGetBugreportByIdResponseSchema,
  BugtrackerGetCompanyGroupMembersResponseSchema,
  BugtrackerGetCompanyMembersResponseSchema,
  BugtrackerGetDownloadVersionUrlResponseSchema,
} from "../bugtracker.js";

export const recipes: MethodRecipes = {
  "bugtracker.addCompanyGroupsMembers": {
    params: () => ({
      company_id: z.int().min(0),
      user_ids: z.array(z.int()).max(1000),
      company_group_ids: z.array(z.int().min(0)).max(1000),
    }),
    result: () => BugtrackerAddCompanyGroupsMembersResponseSchema,
  },
  "bugtracker.addCompanyMembers": {
    params: () => ({ user_ids: z.array(z.int()).max(1000), company_id: z.int().min(0) }),
    result: () => BugtrackerAddCompanyMembersResponseSchema,
  },
  "bugtracker.changeBugreportStatus": {
    params: () => ({
      bugreport_id: z.int().min(0),
      status: z.int().min(0).optional(),
      comment: z.string().optional(),
      from_statuses: z.array(z.int().min(0)).max(50).optional(),
      not_in_statuses: z.array(z.int().min(0)).max(50).optional(),
    }),
    result: () => z.number(),
  },
  "bugtracker.createComment": {
    params: () => ({
      bugreport_id: z.int().min(0),
      text: characters(0, 4000).optional(),
      hidden: z.boolean().optional(),
      hidden_attachments: z.boolean().optional(),
      force: z.boolean().optional(),
    }),
    result: () => BugtrackerCreateCommentResponseSchema,
  },
  "bugtracker.getBugreportById": {
    params: () => ({
      bugreport_id: z.int(),
      extended: z.boolean().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => BugtrackerGetBugreportByIdResponseSchema,
  },
  "bugtracker.getCompanyGroupMembers": {
    params: () => ({
      company_id: z.int().min(0),
      company_group_id: z.int().min(0),
      count: z.int().min(1).max(100).optional(),
      offset: z.int().min(0).optional(),
      filter_name: z.string().optional(),
      extended: z.boolean().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
    }),
    result: () => BugtrackerGetCompanyGroupMembersResponseSchema,
  },
  "bugtracker.getCompanyMembers": {
    params: () => ({
      company_id: z.int().min(0),
      count: z.int().min(1).max(100).optional(),
      offset: z.int().min(0).optional(),
      filter_name: z.string().optional(),
      filter_role: z.literal([0, 1]).optional(),
      filter_not_group: z.int().min(0).optional(),
      filter_member_ids: z.array(z.int()).optional(),
      extended: z.boolean().optional(),
      fields: z.array(BaseUserGroupFieldsSchema).optional(),
      extra: z.boolean().optional(),
    }),
    result: () => BugtrackerGetCompanyMembersResponseSchema,
  },
  "bugtracker.getDownloadVersionUrl": {
    params: () => ({
      product_id: z.int().min(0),
      version_id: z.int().min(0),
      ttl: z.int().min(1).max(31536000).optional(),
    }),
    result: () => BugtrackerGetDownloadVersionUrlResponseSchema,
  },
  "bugtracker.getProductBuildUploadServer": {
    params: () => ({ product_id: z.int().min(0) }),
    result: () => BaseUploadServerSchema,
  },
  "bugtracker.removeCompanyGroupMember": {
    params: () => ({
      company_id: z.int().min(0),
      user_id: z.int(),
      company_group_id: z.int().min(0),
    }),
    result: () => z.literal(1),
  },
  "bugtracker.removeCompanyMember": {
    params: () => ({ user_id: z.int().min(1), company_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "bugtracker.saveProductVersion": {
    params: () => ({
      product_id: z.int().min(0).optional(),
      version_id: z.int().optional(),
      title: z.string(),
      release_notes: z.string().optional(),
      visible: z.boolean().optional(),
      set_rft: z.boolean().optional(),
    }),
    result: () => z.literal(1),
  },
  "bugtracker.setCompanyMemberRole": {
    params: () => ({
      user_id: z.int().min(1),
      company_id: z.int().min(0),
      role: z.literal([0, 1]),
    }),
    result: () => z.literal(1),
  },
  "bugtracker.setProductIsOver": {
    params: () => ({ product_id: z.int().min(0), is_over: z.boolean().optional() }),
    result: () => z.literal(1),
  },
};

// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { object } from "../../../runtime/schemas/helpers.js";
import type {
  BugtrackerAddCompanyGroupsMembersError,
  BugtrackerAddCompanyGroupsMembersResponse,
  BugtrackerAddCompanyMembersResponse,
  BugtrackerAttachment,
  BugtrackerBugreport,
  BugtrackerBugreportSubscribeState,
  BugtrackerComment,
  BugtrackerCommentAuthor,
  BugtrackerCompanyMember,
  BugtrackerCompanyMemberProduct,
  BugtrackerCreateCommentResponse,
  BugtrackerGetBugreportByIdResponse,
  BugtrackerGetCompanyGroupMembersResponse,
  BugtrackerGetCompanyMembersResponse,
  BugtrackerGetDownloadVersionUrlResponse,
} from "../models/index.js";
import { DocsDocSchema } from "./docs.js";
import { PhotosPhotoSchema } from "./photos.js";
import { UsersUserFullSchema } from "./users.js";

export const BugtrackerAddCompanyGroupsMembersErrorSchema: z.ZodType<BugtrackerAddCompanyGroupsMembersError> =
  /* @__PURE__ */ object(() => ({ group_id: z.int(), user_id: z.int() }));

export const BugtrackerAttachmentSchema: z.ZodType<BugtrackerAttachment> = /* @__PURE__ */ object(
  () => ({ doc: DocsDocSchema.optional(), photo: PhotosPhotoSchema.optional(), type: z.string() }),
);

export const BugtrackerBugreportSchema: z.ZodType<BugtrackerBugreport> = /* @__PURE__ */ object(
  () => ({
    id: z.int(),
    original_id: z.int().optional(),
    clones_count: z.int().optional(),
    title: z.string(),
    owner_id: z.int(),
    created: z.int(),
    updated: z.int(),
    description: z.string().optional(),
    state_actual: z.string().optional(),
    state_supposed: z.string().optional(),
    phone: z.string().optional(),
    comments_count: z.int().optional(),
    can_remove: z.boolean().optional(),
    can_change_status: z.boolean().optional(),
    can_bookmark: z.boolean().optional(),
    is_bookmarked: z.boolean().optional(),
    can_edit: z.boolean().optional(),
    can_export_to_trackers: z.boolean().optional(),
    can_export_to_csv: z.boolean().optional(),
    can_add_moder_comment: z.boolean().optional(),
    can_add_hidden_comment: z.boolean().optional(),
    can_view_history: z.boolean().optional(),
    is_deleted: z.boolean().optional(),
    can_restore: z.boolean().optional(),
    is_vulnerability: z.boolean().optional(),
    is_severity_by_moderator: z.boolean().optional(),
    hidden_docs: z.boolean().optional(),
    is_confidential: z.boolean().optional(),
    private_comment: z.string().optional(),
    can_change_product: z.boolean().optional(),
    company_id: z.int(),
    tournament_score: z.int().optional(),
    moderator_user_id: z.int().optional(),
    moderated: z.int().optional(),
    screen_reader: z.int().optional(),
    status_auto_update_ts: z.int().optional(),
    status_auto_update_reason: z.number().optional(),
    product_has_wishes: z.boolean().optional(),
  }),
);

export const BugtrackerBugreportSubscribeStateSchema: z.ZodType<BugtrackerBugreportSubscribeState> =
  /* @__PURE__ */ object(() => ({
    can_set_subscribe: z.boolean(),
    is_subscribed: z.boolean().optional(),
    set_subscribe_hash: z.string().optional(),
  }));

export const BugtrackerCommentSchema: z.ZodType<BugtrackerComment> = /* @__PURE__ */ object(() => ({
  bugreport_id: z.int(),
  comment_id: z.int(),
  created: z.int(),
  text: z.string(),
  meta_text: z.string().optional(),
  from_id: z.int().optional(),
  author_name: z.string().optional(),
  author_photo: z.string().optional(),
  can_edit: z.boolean().optional(),
  can_remove: z.boolean().optional(),
  is_hidden: z.boolean().optional(),
  attachments: z.array(BugtrackerAttachmentSchema).optional(),
  is_unread: z.boolean().optional(),
  author: BugtrackerCommentAuthorSchema.optional(),
  is_attachments_hidden: z.boolean().optional(),
}));

export const BugtrackerCommentAuthorSchema: z.ZodType<BugtrackerCommentAuthor> =
  /* @__PURE__ */ object(() => ({
    author_id: z.int().optional(),
    name: z.string().optional(),
    photo: z.string().optional(),
    moder_name: z.string().optional(),
    moder_number: z.int().optional(),
    link: z.string().optional(),
  }));

export const BugtrackerCompanyMemberSchema: z.ZodType<BugtrackerCompanyMember> =
  /* @__PURE__ */ object(() => ({
    user_id: z.int(),
    company_id: z.int(),
    role: z.int(),
    role_name: z.string(),
    ts: z.int(),
    groups_count: z.int(),
    products_count: z.int(),
    reporter_url: z.string(),
    groups: z.array(z.int()).optional(),
    products: z.array(BugtrackerCompanyMemberProductSchema).optional(),
  }));

export const BugtrackerCompanyMemberProductSchema: z.ZodType<BugtrackerCompanyMemberProduct> =
  /* @__PURE__ */ object(() => ({
    id: z.int(),
    title: z.string().optional(),
    photo_url: z.string().optional(),
    access: z.int(),
    status: z.int(),
    licence_status_text: z.string().optional(),
  }));

export const BugtrackerAddCompanyGroupsMembersResponseSchema: z.ZodType<BugtrackerAddCompanyGroupsMembersResponse> =
  /* @__PURE__ */ object(() => ({ errors: z.array(BugtrackerAddCompanyGroupsMembersErrorSchema) }));

export const BugtrackerAddCompanyMembersResponseSchema: z.ZodType<BugtrackerAddCompanyMembersResponse> =
  /* @__PURE__ */ object(() => ({ errors: z.array(z.string()) }));

export const BugtrackerCreateCommentResponseSchema: z.ZodType<BugtrackerCreateCommentResponse> =
  /* @__PURE__ */ object(() => ({
    comment: BugtrackerCommentSchema,
    comment_flood: z.boolean().optional(),
    subscribe_state: BugtrackerBugreportSubscribeStateSchema.optional(),
  }));

export const BugtrackerGetBugreportByIdResponseSchema: z.ZodType<BugtrackerGetBugreportByIdResponse> =
  /* @__PURE__ */ object(() => ({
    bugreport: BugtrackerBugreportSchema.optional(),
    profiles: z.array(UsersUserFullSchema).optional(),
  }));

export const BugtrackerGetCompanyGroupMembersResponseSchema: z.ZodType<BugtrackerGetCompanyGroupMembersResponse> =
  /* @__PURE__ */ object(() => ({
    user_ids: z.array(z.int()),
    profiles: z.array(UsersUserFullSchema).optional(),
  }));

export const BugtrackerGetCompanyMembersResponseSchema: z.ZodType<BugtrackerGetCompanyMembersResponse> =
  /* @__PURE__ */ object(() => ({
    company_members: z.array(BugtrackerCompanyMemberSchema),
    count: z.int(),
    profiles: z.array(UsersUserFullSchema).optional(),
  }));

export const BugtrackerGetDownloadVersionUrlResponseSchema: z.ZodType<BugtrackerGetDownloadVersionUrlResponse> =
  /* @__PURE__ */ object(() => ({
    url: z.string(),
    app_title: z.string().optional(),
    bundle_name: z.string().optional(),
    build_id: z.int().optional(),
    build_name: z.string().optional(),
    build_title: z.string().optional(),
  }));

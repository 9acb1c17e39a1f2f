// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  PollsAnswer,
  PollsBackground,
  PollsFieldsVoters,
  PollsFriend,
  PollsPoll,
  PollsPollAnonymous,
  PollsPollExtended,
  PollsVoters,
  PollsVotersFieldsUsers,
  PollsVotersUsers,
} from "../models/index.js";
import { BaseGradientPointSchema, BaseImageSchema } from "./base.js";
import { UsersUserFullSchema } from "./users.js";

export const PollsAnswerSchema: z.ZodType<PollsAnswer> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  rate: z.number(),
  text: z.string(),
  votes: z.int(),
}));

export const PollsBackgroundSchema: z.ZodType<PollsBackground> = /* @__PURE__ */ object(() => ({
  angle: z.int().optional(),
  color: z.string().optional(),
  height: z.int().optional(),
  id: z.int().optional(),
  name: z.string().optional(),
  images: z.array(BaseImageSchema).optional(),
  points: z.array(BaseGradientPointSchema).optional(),
  type: z.string().optional(),
  width: z.int().optional(),
}));

export const PollsFieldsVotersSchema: z.ZodType<PollsFieldsVoters> = /* @__PURE__ */ object(() => ({
  answer_id: z.int().optional(),
  users: PollsVotersFieldsUsersSchema.optional(),
  answer_offset: z.string().optional(),
}));

export const PollsFriendSchema: z.ZodType<PollsFriend> = /* @__PURE__ */ object(() => ({
  id: z.int(),
}));

export const PollsPollSchema: z.ZodType<PollsPoll> = /* @__PURE__ */ object(() => ({
  anonymous: PollsPollAnonymousSchema.optional(),
  friends: z.array(PollsFriendSchema).optional(),
  multiple: z.boolean(),
  answer_id: z.int().optional(),
  end_date: z.int(),
  answer_ids: z.array(z.int()).optional(),
  closed: z.boolean(),
  is_board: z.boolean(),
  can_edit: z.boolean(),
  can_vote: z.boolean(),
  can_report: z.boolean(),
  can_share: z.boolean(),
  embed_hash: z.string().optional(),
  photo: PollsBackgroundSchema.optional(),
  answers: z.array(PollsAnswerSchema),
  created: z.int(),
  id: z.int(),
  owner_id: z.int(),
  author_id: z.int().optional(),
  question: z.string(),
  background: PollsBackgroundSchema.optional(),
  votes: z.int(),
  disable_unvote: z.boolean(),
}));

export const PollsPollAnonymousSchema: z.ZodType<PollsPollAnonymous> = /* @__PURE__ */ model(() =>
  z.boolean(),
);

export const PollsPollExtendedSchema: z.ZodType<PollsPollExtended> = /* @__PURE__ */ object(() => ({
  anonymous: PollsPollAnonymousSchema.optional(),
  friends: z.array(PollsFriendSchema).optional(),
  multiple: z.boolean(),
  answer_id: z.int().optional(),
  end_date: z.int(),
  answer_ids: z.array(z.int()).optional(),
  closed: z.boolean(),
  is_board: z.boolean(),
  can_edit: z.boolean(),
  can_vote: z.boolean(),
  can_report: z.boolean(),
  can_share: z.boolean(),
  embed_hash: z.string().optional(),
  photo: PollsBackgroundSchema.optional(),
  answers: z.array(PollsAnswerSchema),
  created: z.int(),
  id: z.int(),
  owner_id: z.int(),
  author_id: z.int().optional(),
  question: z.string(),
  background: PollsBackgroundSchema.optional(),
  votes: z.int(),
  disable_unvote: z.boolean(),
  profiles: z.array(UsersUserFullSchema).optional(),
}));

export const PollsVotersSchema: z.ZodType<PollsVoters> = /* @__PURE__ */ object(() => ({
  answer_id: z.int().optional(),
  users: PollsVotersUsersSchema.optional(),
  answer_offset: z.string().optional(),
}));

export const PollsVotersFieldsUsersSchema: z.ZodType<PollsVotersFieldsUsers> =
  /* @__PURE__ */ object(() => ({
    count: z.int().optional(),
    items: z.array(UsersUserFullSchema).optional(),
  }));

export const PollsVotersUsersSchema: z.ZodType<PollsVotersUsers> = /* @__PURE__ */ object(() => ({
  count: z.int().optional(),
  items: z.array(z.int()).optional(),
}));

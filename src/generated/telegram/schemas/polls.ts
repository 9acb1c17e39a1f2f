// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { instance, tagged } from "../../../runtime/schemas/helpers.js";
import { Formatted } from "../../../runtime/text/formatted.js";
import type {
  Checklist,
  ChecklistTask,
  ChecklistTasksAdded,
  ChecklistTasksDone,
  InputChecklist,
  InputChecklistTask,
  InputPollMedia,
  InputPollOption,
  InputPollOptionMedia,
  Poll,
  PollAnswer,
  PollMedia,
  PollOption,
  PollOptionAdded,
  PollOptionDeleted,
} from "../models/index.js";
import { ChatSchema } from "./chats.js";
import { ParseModeSchema } from "./enums.js";
import { catalog } from "./helpers.js";
import {
  InputMediaAnimationSchema,
  InputMediaAudioSchema,
  InputMediaDocumentSchema,
  InputMediaLinkSchema,
  InputMediaLivePhotoSchema,
  InputMediaLocationSchema,
  InputMediaPhotoSchema,
  InputMediaStickerSchema,
  InputMediaVenueSchema,
  InputMediaVideoSchema,
} from "./input-media.js";
import {
  AnimationSchema,
  AudioSchema,
  DocumentSchema,
  LinkSchema,
  LivePhotoSchema,
  LocationSchema,
  PhotoSizeSchema,
  VenueSchema,
  VideoSchema,
} from "./media.js";
import { MaybeInaccessibleMessageSchema, MessageEntitySchema, MessageSchema } from "./messages.js";
import { StickerSchema } from "./stickers.js";
import { UserSchema } from "./users.js";

export const PollMediaSchema: z.ZodType<PollMedia> = /* @__PURE__ */ catalog.object(
  "PollMedia",
  () => ({
    animation: AnimationSchema.optional(),
    audio: AudioSchema.optional(),
    document: DocumentSchema.optional(),
    link: LinkSchema.optional(),
    live_photo: LivePhotoSchema.optional(),
    location: LocationSchema.optional(),
    photo: z.array(PhotoSizeSchema).optional(),
    sticker: StickerSchema.optional(),
    venue: VenueSchema.optional(),
    video: VideoSchema.optional(),
  }),
);

export const InputPollMediaSchema: z.ZodType<InputPollMedia> = /* @__PURE__ */ catalog.model(
  "InputPollMedia",
  () =>
    tagged("type", [
      InputMediaAnimationSchema,
      InputMediaAudioSchema,
      InputMediaDocumentSchema,
      InputMediaLivePhotoSchema,
      InputMediaLocationSchema,
      InputMediaPhotoSchema,
      InputMediaVenueSchema,
      InputMediaVideoSchema,
    ]),
);

export const InputPollOptionMediaSchema: z.ZodType<InputPollOptionMedia> =
  /* @__PURE__ */ catalog.model("InputPollOptionMedia", () =>
    tagged("type", [
      InputMediaAnimationSchema,
      InputMediaLinkSchema,
      InputMediaLivePhotoSchema,
      InputMediaLocationSchema,
      InputMediaPhotoSchema,
      InputMediaStickerSchema,
      InputMediaVenueSchema,
      InputMediaVideoSchema,
    ]),
  );

export const PollOptionSchema: z.ZodType<PollOption> = /* @__PURE__ */ catalog.object(
  "PollOption",
  () => ({
    persistent_id: z.string(),
    text: z.string(),
    text_entities: z.array(MessageEntitySchema).optional(),
    media: PollMediaSchema.optional(),
    voter_count: z.int(),
    added_by_user: UserSchema.optional(),
    added_by_chat: ChatSchema.optional(),
    addition_date: z.int().optional(),
  }),
);

export const InputPollOptionSchema: z.ZodType<InputPollOption> = /* @__PURE__ */ catalog.object(
  "InputPollOption",
  () => ({
    text: z.union([z.string().min(1), instance(Formatted, "Formatted")]),
    text_parse_mode: ParseModeSchema.optional(),
    text_entities: z.array(MessageEntitySchema).optional(),
    media: InputPollOptionMediaSchema.optional(),
  }),
);

export const PollAnswerSchema: z.ZodType<PollAnswer> = /* @__PURE__ */ catalog.object(
  "PollAnswer",
  () => ({
    poll_id: z.string(),
    voter_chat: ChatSchema.optional(),
    user: UserSchema.optional(),
    option_ids: z.array(z.int()),
    option_persistent_ids: z.array(z.string()),
  }),
);

export const PollSchema: z.ZodType<Poll> = /* @__PURE__ */ catalog.object("Poll", () => ({
  id: z.string(),
  question: z.string(),
  question_entities: z.array(MessageEntitySchema).optional(),
  options: z.array(PollOptionSchema),
  total_voter_count: z.int(),
  is_closed: z.boolean(),
  is_anonymous: z.boolean(),
  type: z.string(),
  allows_multiple_answers: z.boolean(),
  allows_revoting: z.boolean(),
  members_only: z.boolean(),
  country_codes: z.array(z.string()).optional(),
  correct_option_ids: z.array(z.int()).optional(),
  explanation: z.string().optional(),
  explanation_entities: z.array(MessageEntitySchema).optional(),
  explanation_media: PollMediaSchema.optional(),
  open_period: z.int().optional(),
  close_date: z.int().optional(),
  description: z.string().optional(),
  description_entities: z.array(MessageEntitySchema).optional(),
  media: PollMediaSchema.optional(),
}));

export const ChecklistTaskSchema: z.ZodType<ChecklistTask> = /* @__PURE__ */ catalog.object(
  "ChecklistTask",
  () => ({
    id: z.int(),
    text: z.string(),
    text_entities: z.array(MessageEntitySchema).optional(),
    completed_by_user: UserSchema.optional(),
    completed_by_chat: ChatSchema.optional(),
    completion_date: z.int().optional(),
  }),
);

export const ChecklistSchema: z.ZodType<Checklist> = /* @__PURE__ */ catalog.object(
  "Checklist",
  () => ({
    title: z.string(),
    title_entities: z.array(MessageEntitySchema).optional(),
    tasks: z.array(ChecklistTaskSchema),
    others_can_add_tasks: z.literal(true).optional(),
    others_can_mark_tasks_as_done: z.literal(true).optional(),
  }),
);

export const InputChecklistTaskSchema: z.ZodType<InputChecklistTask> =
  /* @__PURE__ */ catalog.object("InputChecklistTask", () => ({
    id: z.int(),
    text: z.union([z.string().min(1), instance(Formatted, "Formatted")]),
    parse_mode: ParseModeSchema.optional(),
    text_entities: z.array(MessageEntitySchema).optional(),
  }));

export const InputChecklistSchema: z.ZodType<InputChecklist> = /* @__PURE__ */ catalog.object(
  "InputChecklist",
  () => ({
    title: z.union([z.string().min(1), instance(Formatted, "Formatted")]),
    parse_mode: ParseModeSchema.optional(),
    title_entities: z.array(MessageEntitySchema).optional(),
    tasks: z.array(InputChecklistTaskSchema).min(1).max(30),
    others_can_add_tasks: z.boolean().optional(),
    others_can_mark_tasks_as_done: z.boolean().optional(),
  }),
);

export const PollOptionAddedSchema: z.ZodType<PollOptionAdded> = /* @__PURE__ */ catalog.object(
  "PollOptionAdded",
  () => ({
    poll_message: MaybeInaccessibleMessageSchema.optional(),
    option_persistent_id: z.string(),
    option_text: z.string(),
    option_text_entities: z.array(MessageEntitySchema).optional(),
  }),
);

export const PollOptionDeletedSchema: z.ZodType<PollOptionDeleted> = /* @__PURE__ */ catalog.object(
  "PollOptionDeleted",
  () => ({
    poll_message: MaybeInaccessibleMessageSchema.optional(),
    option_persistent_id: z.string(),
    option_text: z.string(),
    option_text_entities: z.array(MessageEntitySchema).optional(),
  }),
);

export const ChecklistTasksDoneSchema: z.ZodType<ChecklistTasksDone> =
  /* @__PURE__ */ catalog.object("ChecklistTasksDone", () => ({
    checklist_message: MessageSchema.optional(),
    marked_as_done_task_ids: z.array(z.int()).optional(),
    marked_as_not_done_task_ids: z.array(z.int()).optional(),
  }));

export const ChecklistTasksAddedSchema: z.ZodType<ChecklistTasksAdded> =
  /* @__PURE__ */ catalog.object("ChecklistTasksAdded", () => ({
    checklist_message: MessageSchema.optional(),
    tasks: z.array(ChecklistTaskSchema),
  }));

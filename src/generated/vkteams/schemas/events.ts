// Generated from spec/vkteams/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object, tagged } from "../../../runtime/schemas/helpers.js";
import type {
  CallbackQuery,
  CallbackQueryUpdate,
  ChangedChatInfo,
  ChangedChatInfoUpdate,
  DeletedMessageUpdate,
  EditedMessageUpdate,
  EventBatch,
  LeftChatMembers,
  LeftChatMembersUpdate,
  MessageNotice,
  NewChatMembers,
  NewChatMembersUpdate,
  NewMessageUpdate,
  PinnedMessageUpdate,
  UnpinnedMessageUpdate,
  Update,
} from "../models/index.js";
import { ChatSchema, UserSchema } from "./chats.js";
import { MessageSchema } from "./messages.js";

export const UpdateSchema: z.ZodType<Update> = /* @__PURE__ */ model(() =>
  tagged("type", [
    NewMessageUpdateSchema,
    EditedMessageUpdateSchema,
    DeletedMessageUpdateSchema,
    PinnedMessageUpdateSchema,
    UnpinnedMessageUpdateSchema,
    NewChatMembersUpdateSchema,
    LeftChatMembersUpdateSchema,
    ChangedChatInfoUpdateSchema,
    CallbackQueryUpdateSchema,
  ]),
);

export const NewMessageUpdateSchema: z.ZodType<NewMessageUpdate> = /* @__PURE__ */ object(() => ({
  eventId: z.int(),
  type: z.literal("newMessage"),
  payload: MessageSchema,
}));

export const EditedMessageUpdateSchema: z.ZodType<EditedMessageUpdate> = /* @__PURE__ */ object(
  () => ({ eventId: z.int(), type: z.literal("editedMessage"), payload: MessageSchema }),
);

export const DeletedMessageUpdateSchema: z.ZodType<DeletedMessageUpdate> = /* @__PURE__ */ object(
  () => ({ eventId: z.int(), type: z.literal("deletedMessage"), payload: MessageNoticeSchema }),
);

export const PinnedMessageUpdateSchema: z.ZodType<PinnedMessageUpdate> = /* @__PURE__ */ object(
  () => ({ eventId: z.int(), type: z.literal("pinnedMessage"), payload: MessageSchema }),
);

export const UnpinnedMessageUpdateSchema: z.ZodType<UnpinnedMessageUpdate> = /* @__PURE__ */ object(
  () => ({ eventId: z.int(), type: z.literal("unpinnedMessage"), payload: MessageNoticeSchema }),
);

export const NewChatMembersUpdateSchema: z.ZodType<NewChatMembersUpdate> = /* @__PURE__ */ object(
  () => ({ eventId: z.int(), type: z.literal("newChatMembers"), payload: NewChatMembersSchema }),
);

export const LeftChatMembersUpdateSchema: z.ZodType<LeftChatMembersUpdate> = /* @__PURE__ */ object(
  () => ({ eventId: z.int(), type: z.literal("leftChatMembers"), payload: LeftChatMembersSchema }),
);

export const ChangedChatInfoUpdateSchema: z.ZodType<ChangedChatInfoUpdate> = /* @__PURE__ */ object(
  () => ({ eventId: z.int(), type: z.literal("changedChatInfo"), payload: ChangedChatInfoSchema }),
);

export const CallbackQueryUpdateSchema: z.ZodType<CallbackQueryUpdate> = /* @__PURE__ */ object(
  () => ({ eventId: z.int(), type: z.literal("callbackQuery"), payload: CallbackQuerySchema }),
);

export const EventBatchSchema: z.ZodType<EventBatch> = /* @__PURE__ */ object(() => ({
  ok: z.literal(true).optional(),
  events: z.array(UpdateSchema).optional(),
}));

export const MessageNoticeSchema: z.ZodType<MessageNotice> = /* @__PURE__ */ object(() => ({
  msgId: z.string(),
  chat: ChatSchema,
  timestamp: z.int(),
}));

export const NewChatMembersSchema: z.ZodType<NewChatMembers> = /* @__PURE__ */ object(() => ({
  chat: ChatSchema,
  newMembers: z.array(UserSchema),
  addedBy: UserSchema.optional(),
}));

export const LeftChatMembersSchema: z.ZodType<LeftChatMembers> = /* @__PURE__ */ object(() => ({
  chat: ChatSchema,
  leftMembers: z.array(UserSchema),
  removedBy: UserSchema.optional(),
}));

export const ChangedChatInfoSchema: z.ZodType<ChangedChatInfo> = /* @__PURE__ */ object(() => ({
  chat: ChatSchema,
  title: z.string().optional(),
  from: UserSchema.optional(),
  newTitle: z.string().optional(),
  newAbout: z.string().optional(),
  newRules: z.string().optional(),
}));

export const CallbackQuerySchema: z.ZodType<CallbackQuery> = /* @__PURE__ */ object(() => ({
  queryId: z.string(),
  callbackData: z.string(),
  from: UserSchema,
  message: MessageSchema,
  chat: ChatSchema.optional(),
}));

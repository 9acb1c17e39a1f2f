// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  DocsDoc,
  DocsDocAttachmentType,
  DocsDocPreview,
  DocsDocPreviewAudioMsg,
  DocsDocPreviewGraffiti,
  DocsDocPreviewPhoto,
  DocsDocPreviewPhotoSizes,
  DocsDocPreviewVideo,
  DocsDocTypes,
  DocsGetResponse,
  DocsGetTypesResponse,
  DocsSaveResponse,
  DocsSearchResponse,
} from "../models/index.js";
import { MessagesAudioMessageSchema, MessagesGraffitiSchema } from "./messages.js";

export const DocsDocSchema: z.ZodType<DocsDoc> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  owner_id: z.int(),
  title: z.string(),
  size: z.int(),
  ext: z.string(),
  url: z.string().optional(),
  date: z.int(),
  type: z.int(),
  preview: DocsDocPreviewSchema.optional(),
  is_licensed: z.number().optional(),
  access_key: z.string().optional(),
  tags: z.array(z.string()).optional(),
}));

export const DocsDocAttachmentTypeSchema: z.ZodType<DocsDocAttachmentType> = /* @__PURE__ */ model(
  () => z.literal(["doc", "graffiti", "audio_message"]),
);

export const DocsDocPreviewSchema: z.ZodType<DocsDocPreview> = /* @__PURE__ */ object(() => ({
  audio_msg: DocsDocPreviewAudioMsgSchema.optional(),
  graffiti: DocsDocPreviewGraffitiSchema.optional(),
  photo: DocsDocPreviewPhotoSchema.optional(),
  video: DocsDocPreviewVideoSchema.optional(),
}));

export const DocsDocPreviewAudioMsgSchema: z.ZodType<DocsDocPreviewAudioMsg> =
  /* @__PURE__ */ object(() => ({
    duration: z.int(),
    link_mp3: z.string(),
    link_ogg: z.string(),
    waveform: z.array(z.int()),
  }));

export const DocsDocPreviewGraffitiSchema: z.ZodType<DocsDocPreviewGraffiti> =
  /* @__PURE__ */ object(() => ({ src: z.string(), width: z.int(), height: z.int() }));

export const DocsDocPreviewPhotoSchema: z.ZodType<DocsDocPreviewPhoto> = /* @__PURE__ */ object(
  () => ({ sizes: z.array(DocsDocPreviewPhotoSizesSchema).optional() }),
);

export const DocsDocPreviewPhotoSizesSchema: z.ZodType<DocsDocPreviewPhotoSizes> =
  /* @__PURE__ */ object(() => ({
    src: z.string(),
    width: z.int(),
    height: z.int(),
    type: z.string(),
  }));

export const DocsDocPreviewVideoSchema: z.ZodType<DocsDocPreviewVideo> = /* @__PURE__ */ object(
  () => ({ src: z.string(), width: z.int(), height: z.int(), file_size: z.int() }),
);

export const DocsDocTypesSchema: z.ZodType<DocsDocTypes> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  name: z.string(),
  count: z.int(),
}));

export const DocsGetResponseSchema: z.ZodType<DocsGetResponse> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(DocsDocSchema),
}));

export const DocsGetTypesResponseSchema: z.ZodType<DocsGetTypesResponse> = /* @__PURE__ */ object(
  () => ({ count: z.int(), items: z.array(DocsDocTypesSchema) }),
);

export const DocsSaveResponseSchema: z.ZodType<DocsSaveResponse> = /* @__PURE__ */ object(() => ({
  type: z.string().optional(),
  audio_message: MessagesAudioMessageSchema.optional(),
  doc: DocsDocSchema.optional(),
  graffiti: MessagesGraffitiSchema.optional(),
}));

export const DocsSearchResponseSchema: z.ZodType<DocsSearchResponse> = /* @__PURE__ */ object(
  () => ({ count: z.int(), items: z.array(DocsDocSchema) }),
);

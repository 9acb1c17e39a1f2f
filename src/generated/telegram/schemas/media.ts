// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { tagged } from "../../../runtime/schemas/helpers.js";
import type {
  Animation,
  Audio,
  Contact,
  Dice,
  Document,
  File,
  Link,
  LivePhoto,
  Location,
  PaidMedia,
  PaidMediaInfo,
  PaidMediaLivePhoto,
  PaidMediaPhoto,
  PaidMediaPreview,
  PaidMediaPurchased,
  PaidMediaVideo,
  PhotoSize,
  Venue,
  Video,
  VideoNote,
  VideoQuality,
  Voice,
} from "../models/index.js";
import { catalog } from "./helpers.js";
import { UserSchema } from "./users.js";

export const PhotoSizeSchema: z.ZodType<PhotoSize> = /* @__PURE__ */ catalog.object(
  "PhotoSize",
  () => ({
    file_id: z.string(),
    file_unique_id: z.string(),
    width: z.int(),
    height: z.int(),
    file_size: z.int().optional(),
  }),
);

export const AnimationSchema: z.ZodType<Animation> = /* @__PURE__ */ catalog.object(
  "Animation",
  () => ({
    file_id: z.string(),
    file_unique_id: z.string(),
    width: z.int(),
    height: z.int(),
    duration: z.int(),
    thumbnail: PhotoSizeSchema.optional(),
    file_name: z.string().optional(),
    mime_type: z.string().optional(),
    file_size: z.int().optional(),
  }),
);

export const AudioSchema: z.ZodType<Audio> = /* @__PURE__ */ catalog.object("Audio", () => ({
  file_id: z.string(),
  file_unique_id: z.string(),
  duration: z.int(),
  performer: z.string().optional(),
  title: z.string().optional(),
  file_name: z.string().optional(),
  mime_type: z.string().optional(),
  file_size: z.int().optional(),
  thumbnail: PhotoSizeSchema.optional(),
}));

export const DocumentSchema: z.ZodType<Document> = /* @__PURE__ */ catalog.object(
  "Document",
  () => ({
    file_id: z.string(),
    file_unique_id: z.string(),
    thumbnail: PhotoSizeSchema.optional(),
    file_name: z.string().optional(),
    mime_type: z.string().optional(),
    file_size: z.int().optional(),
  }),
);

export const LivePhotoSchema: z.ZodType<LivePhoto> = /* @__PURE__ */ catalog.object(
  "LivePhoto",
  () => ({
    photo: z.array(PhotoSizeSchema).optional(),
    file_id: z.string(),
    file_unique_id: z.string(),
    width: z.int(),
    height: z.int(),
    duration: z.int(),
    mime_type: z.string().optional(),
    file_size: z.int().optional(),
  }),
);

export const VideoQualitySchema: z.ZodType<VideoQuality> = /* @__PURE__ */ catalog.object(
  "VideoQuality",
  () => ({
    file_id: z.string(),
    file_unique_id: z.string(),
    width: z.int(),
    height: z.int(),
    codec: z.string(),
    file_size: z.int().optional(),
  }),
);

export const VideoSchema: z.ZodType<Video> = /* @__PURE__ */ catalog.object("Video", () => ({
  file_id: z.string(),
  file_unique_id: z.string(),
  width: z.int(),
  height: z.int(),
  duration: z.int(),
  thumbnail: PhotoSizeSchema.optional(),
  cover: z.array(PhotoSizeSchema).optional(),
  start_timestamp: z.int().optional(),
  qualities: z.array(VideoQualitySchema).optional(),
  file_name: z.string().optional(),
  mime_type: z.string().optional(),
  file_size: z.int().optional(),
}));

export const VideoNoteSchema: z.ZodType<VideoNote> = /* @__PURE__ */ catalog.object(
  "VideoNote",
  () => ({
    file_id: z.string(),
    file_unique_id: z.string(),
    length: z.int(),
    duration: z.int(),
    thumbnail: PhotoSizeSchema.optional(),
    file_size: z.int().optional(),
  }),
);

export const VoiceSchema: z.ZodType<Voice> = /* @__PURE__ */ catalog.object("Voice", () => ({
  file_id: z.string(),
  file_unique_id: z.string(),
  duration: z.int(),
  mime_type: z.string().optional(),
  file_size: z.int().optional(),
}));

export const PaidMediaInfoSchema: z.ZodType<PaidMediaInfo> = /* @__PURE__ */ catalog.object(
  "PaidMediaInfo",
  () => ({ star_count: z.int(), paid_media: z.array(PaidMediaSchema) }),
);

export const PaidMediaSchema: z.ZodType<PaidMedia> = /* @__PURE__ */ catalog.model(
  "PaidMedia",
  () =>
    tagged("type", [
      PaidMediaLivePhotoSchema,
      PaidMediaPhotoSchema,
      PaidMediaPreviewSchema,
      PaidMediaVideoSchema,
    ]),
);

export const PaidMediaLivePhotoSchema: z.ZodType<PaidMediaLivePhoto> =
  /* @__PURE__ */ catalog.object("PaidMediaLivePhoto", () => ({
    type: z.literal("live_photo"),
    live_photo: LivePhotoSchema,
  }));

export const PaidMediaPhotoSchema: z.ZodType<PaidMediaPhoto> = /* @__PURE__ */ catalog.object(
  "PaidMediaPhoto",
  () => ({ type: z.literal("photo"), photo: z.array(PhotoSizeSchema) }),
);

export const PaidMediaPreviewSchema: z.ZodType<PaidMediaPreview> = /* @__PURE__ */ catalog.object(
  "PaidMediaPreview",
  () => ({
    type: z.literal("preview"),
    width: z.int().optional(),
    height: z.int().optional(),
    duration: z.int().optional(),
  }),
);

export const PaidMediaVideoSchema: z.ZodType<PaidMediaVideo> = /* @__PURE__ */ catalog.object(
  "PaidMediaVideo",
  () => ({ type: z.literal("video"), video: VideoSchema }),
);

export const ContactSchema: z.ZodType<Contact> = /* @__PURE__ */ catalog.object("Contact", () => ({
  phone_number: z.string(),
  first_name: z.string(),
  last_name: z.string().optional(),
  user_id: z.int().optional(),
  vcard: z.string().optional(),
}));

export const DiceSchema: z.ZodType<Dice> = /* @__PURE__ */ catalog.object("Dice", () => ({
  emoji: z.string(),
  value: z.int(),
}));

export const LinkSchema: z.ZodType<Link> = /* @__PURE__ */ catalog.object("Link", () => ({
  url: z.string(),
}));

export const LocationSchema: z.ZodType<Location> = /* @__PURE__ */ catalog.object(
  "Location",
  () => ({
    latitude: z.number(),
    longitude: z.number(),
    horizontal_accuracy: z.number().min(0).max(1500).optional(),
    live_period: z.int().optional(),
    heading: z.int().min(1).max(360).optional(),
    proximity_alert_radius: z.int().optional(),
  }),
);

export const VenueSchema: z.ZodType<Venue> = /* @__PURE__ */ catalog.object("Venue", () => ({
  location: LocationSchema,
  title: z.string(),
  address: z.string(),
  foursquare_id: z.string().optional(),
  foursquare_type: z.string().optional(),
  google_place_id: z.string().optional(),
  google_place_type: z.string().optional(),
}));

export const FileSchema: z.ZodType<File> = /* @__PURE__ */ catalog.object("File", () => ({
  file_id: z.string(),
  file_unique_id: z.string(),
  file_size: z.int().optional(),
  file_path: z.string().optional(),
}));

export const PaidMediaPurchasedSchema: z.ZodType<PaidMediaPurchased> =
  /* @__PURE__ */ catalog.object("PaidMediaPurchased", () => ({
    from: UserSchema,
    paid_media_payload: z.string(),
  }));

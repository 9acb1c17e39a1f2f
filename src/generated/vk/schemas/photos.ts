// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  PhotosGetAlbumsResponse,
  PhotosGetAllCommentsResponse,
  PhotosGetAllResponse,
  PhotosGetCommentsExtendedResponse,
  PhotosGetCommentsResponse,
  PhotosGetNewTagsResponse,
  PhotosGetResponse,
  PhotosGetUserPhotosResponse,
  PhotosImage,
  PhotosImageType,
  PhotosPhoto,
  PhotosPhotoAlbum,
  PhotosPhotoAlbumFull,
  PhotosPhotoSizes,
  PhotosPhotoSizesType,
  PhotosPhotoTag,
  PhotosPhotoUpload,
  PhotosPhotoXtrTagInfo,
  PhotosSaveOwnerCoverPhotoResponse,
  PhotosSaveOwnerPhotoResponse,
  PhotosSearchResponse,
  PhotosTagsSuggestionItem,
  PhotosTagsSuggestionItemButton,
} from "../models/index.js";
import {
  BaseImageSchema,
  BaseLikesSchema,
  BaseObjectCountSchema,
  BasePropertyExistsSchema,
  BaseRepostsInfoSchema,
} from "./base.js";
import { GroupsGroupFullSchema } from "./groups.js";
import { UsersUserFullSchema } from "./users.js";
import { WallWallCommentSchema } from "./wall.js";

export const PhotosImageSchema: z.ZodType<PhotosImage> = /* @__PURE__ */ object(() => ({
  height: z.int().optional(),
  type: z.string().optional(),
  url: z.string().optional(),
  width: z.int().optional(),
}));

export const PhotosImageTypeSchema: z.ZodType<PhotosImageType> = /* @__PURE__ */ model(() =>
  z.literal(["s", "m", "x", "l", "o", "p", "q", "r", "y", "z", "w", "base"]),
);

export const PhotosPhotoSchema: z.ZodType<PhotosPhoto> = /* @__PURE__ */ object(() => ({
  access_key: z.string().optional(),
  album_id: z.int(),
  date: z.int(),
  height: z.int().optional(),
  id: z.int(),
  images: z.array(PhotosImageSchema).optional(),
  lat: z.number().optional(),
  long: z.number().optional(),
  owner_id: z.int(),
  photo_256: z.string().optional(),
  thumb_hash: z.string().optional(),
  can_comment: z.number().optional(),
  place: z.string().optional(),
  post_id: z.int().optional(),
  sizes: z.array(PhotosPhotoSizesSchema).optional(),
  square_crop: z.string().optional(),
  text: z.string().optional(),
  user_id: z.int().optional(),
  width: z.int().optional(),
  has_tags: z.boolean(),
  likes: BaseLikesSchema.optional(),
  comments: BaseObjectCountSchema.optional(),
  reposts: BaseRepostsInfoSchema.optional(),
  tags: BaseObjectCountSchema.optional(),
  hidden: BasePropertyExistsSchema.optional(),
  real_offset: z.int().optional(),
  vertical_align: z.string().optional(),
}));

export const PhotosPhotoAlbumSchema: z.ZodType<PhotosPhotoAlbum> = /* @__PURE__ */ object(() => ({
  created: z.int(),
  description: z.string().optional(),
  id: z.int(),
  owner_id: z.int(),
  size: z.int(),
  thumb: PhotosPhotoSchema.optional(),
  title: z.string(),
  updated: z.int(),
}));

export const PhotosPhotoAlbumFullSchema: z.ZodType<PhotosPhotoAlbumFull> = /* @__PURE__ */ object(
  () => ({
    can_upload: z.number().optional(),
    comments_disabled: z.number().optional(),
    created: z.int().optional(),
    description: z.string().optional(),
    can_delete: z.boolean().optional(),
    id: z.int(),
    can_include_to_feed: z.boolean().optional(),
    is_locked: z.boolean().optional(),
    owner_id: z.int(),
    size: z.int(),
    sizes: z.array(PhotosPhotoSizesSchema).optional(),
    thumb_id: z.int().optional(),
    thumb_is_last: z.number().optional(),
    thumb_src: z.string().optional(),
    title: z.string(),
    updated: z.int().optional(),
    upload_by_admins_only: z.number().optional(),
  }),
);

export const PhotosPhotoSizesSchema: z.ZodType<PhotosPhotoSizes> = /* @__PURE__ */ object(() => ({
  height: z.int(),
  url: z.string().optional(),
  src: z.string().optional(),
  type: z.string(),
  width: z.int(),
}));

export const PhotosPhotoSizesTypeSchema: z.ZodType<PhotosPhotoSizesType> = /* @__PURE__ */ model(
  () =>
    z.literal([
      "t",
      "s",
      "m",
      "x",
      "o",
      "p",
      "q",
      "r",
      "k",
      "l",
      "y",
      "z",
      "c",
      "w",
      "a",
      "b",
      "e",
      "i",
      "d",
      "j",
      "temp",
      "h",
      "g",
      "n",
      "f",
      "max",
      "base",
      "u",
      "v",
      "orig",
    ]),
);

export const PhotosPhotoTagSchema: z.ZodType<PhotosPhotoTag> = /* @__PURE__ */ object(() => ({
  date: z.int(),
  id: z.int(),
  placer_id: z.int(),
  tagged_name: z.string(),
  description: z.string().optional(),
  user_id: z.int(),
  viewed: z.number(),
  x: z.number(),
  x2: z.number(),
  y: z.number(),
  y2: z.number(),
}));

export const PhotosPhotoUploadSchema: z.ZodType<PhotosPhotoUpload> = /* @__PURE__ */ object(() => ({
  album_id: z.int(),
  upload_url: z.string(),
  fallback_upload_url: z.string().optional(),
  user_id: z.int(),
  group_id: z.int().optional(),
}));

export const PhotosPhotoXtrTagInfoSchema: z.ZodType<PhotosPhotoXtrTagInfo> = /* @__PURE__ */ object(
  () => ({
    access_key: z.string().optional(),
    album_id: z.int(),
    date: z.int(),
    height: z.int().optional(),
    id: z.int(),
    lat: z.number().optional(),
    long: z.number().optional(),
    owner_id: z.int(),
    photo_1280: z.string().optional(),
    photo_130: z.string().optional(),
    photo_2560: z.string().optional(),
    photo_604: z.string().optional(),
    photo_75: z.string().optional(),
    photo_807: z.string().optional(),
    placer_id: z.int().optional(),
    post_id: z.int().optional(),
    sizes: z.array(PhotosPhotoSizesSchema).optional(),
    tag_created: z.int().optional(),
    tag_id: z.int().optional(),
    text: z.string().optional(),
    user_id: z.int().optional(),
    width: z.int().optional(),
    has_tags: z.boolean().optional(),
  }),
);

export const PhotosTagsSuggestionItemSchema: z.ZodType<PhotosTagsSuggestionItem> =
  /* @__PURE__ */ object(() => ({
    title: z.string().optional(),
    caption: z.string().optional(),
    type: z.string().optional(),
    buttons: z.array(PhotosTagsSuggestionItemButtonSchema).optional(),
    photo: PhotosPhotoSchema.optional(),
    tags: z.array(PhotosPhotoTagSchema).optional(),
    track_code: z.string().optional(),
  }));

export const PhotosTagsSuggestionItemButtonSchema: z.ZodType<PhotosTagsSuggestionItemButton> =
  /* @__PURE__ */ object(() => ({
    title: z.string().optional(),
    action: z.string().optional(),
    style: z.string().optional(),
  }));

export const PhotosGetResponseSchema: z.ZodType<PhotosGetResponse> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(PhotosPhotoSchema),
  next_from: z.string().optional(),
}));

export const PhotosGetAlbumsResponseSchema: z.ZodType<PhotosGetAlbumsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(PhotosPhotoAlbumFullSchema) }));

export const PhotosGetAllResponseSchema: z.ZodType<PhotosGetAllResponse> = /* @__PURE__ */ object(
  () => ({ count: z.int(), items: z.array(PhotosPhotoSchema), more: z.number().optional() }),
);

export const PhotosGetAllCommentsResponseSchema: z.ZodType<PhotosGetAllCommentsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(WallWallCommentSchema) }));

export const PhotosGetCommentsResponseSchema: z.ZodType<PhotosGetCommentsResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    real_offset: z.int().optional(),
    items: z.array(WallWallCommentSchema),
  }));

export const PhotosGetCommentsExtendedResponseSchema: z.ZodType<PhotosGetCommentsExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    real_offset: z.int().optional(),
    items: z.array(WallWallCommentSchema),
    profiles: z.array(UsersUserFullSchema),
    groups: z.array(GroupsGroupFullSchema),
  }));

export const PhotosGetNewTagsResponseSchema: z.ZodType<PhotosGetNewTagsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(PhotosPhotoXtrTagInfoSchema) }));

export const PhotosGetUserPhotosResponseSchema: z.ZodType<PhotosGetUserPhotosResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(PhotosPhotoSchema),
    next_from: z.string().optional(),
  }));

export const PhotosSaveOwnerCoverPhotoResponseSchema: z.ZodType<PhotosSaveOwnerCoverPhotoResponse> =
  /* @__PURE__ */ object(() => ({ images: z.array(BaseImageSchema).optional() }));

export const PhotosSaveOwnerPhotoResponseSchema: z.ZodType<PhotosSaveOwnerPhotoResponse> =
  /* @__PURE__ */ object(() => ({
    photo_hash: z.string(),
    photo_src: z.string(),
    photo_src_big: z.string().optional(),
    photo_src_small: z.string().optional(),
    saved: z.int().optional(),
    post_id: z.int().optional(),
  }));

export const PhotosSearchResponseSchema: z.ZodType<PhotosSearchResponse> = /* @__PURE__ */ object(
  () => ({ count: z.int(), items: z.array(PhotosPhotoSchema) }),
);

// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BaseUploadServerSchema } from "../base.js";
import {
  PhotosGetAlbumsResponseSchema,
  PhotosGetAllCommentsResponseSchema,
  PhotosGetAllResponseSchema,
  PhotosGetCommentsExtendedResponseSchema,
  PhotosGetCommentsResponseSchema,
  PhotosGetNewTagsResponseSchema,
  PhotosGetResponseSchema,
  PhotosGetUserPhotosResponseSchema,
  PhotosPhotoAlbumFullSchema,
  PhotosPhotoSchema,
  PhotosPhotoTagSchema,
  PhotosPhotoUploadSchema,
  PhotosSaveOwnerCoverPhotoResponseSchema,
  PhotosSaveOwnerPhotoResponseSchema,
  PhotosSearchResponseSchema,
} from "../photos.js";
import { UsersFieldsSchema } from "../users.js";

export const recipes: MethodRecipes = {
  "photos.confirmTag": {
    params: () => ({ owner_id: z.int().optional(), photo_id: z.string(), tag_id: z.int() }),
    result: () => z.literal(1),
  },
  "photos.copy": {
    params: () => ({
      owner_id: z.int(),
      photo_id: z.int().min(0),
      access_key: z.string().optional(),
    }),
    result: () => z.int(),
  },
  "photos.createAlbum": {
    params: () => ({
      title: z.string().min(1),
      group_id: z.int().optional(),
      description: z.string().optional(),
      privacy_view: z.array(z.string()).optional(),
      privacy_comment: z.array(z.string()).optional(),
      upload_by_admins_only: z.boolean().optional(),
      comments_disabled: z.boolean().optional(),
    }),
    result: () => PhotosPhotoAlbumFullSchema,
  },
  "photos.createComment": {
    params: () => ({
      owner_id: z.int().optional(),
      photo_id: z.int(),
      message: z.string().optional(),
      attachments: z.array(z.string()).optional(),
      from_group: z.boolean().optional(),
      reply_to_comment: z.int().optional(),
      sticker_id: z.int().min(0).optional(),
      access_key: z.string().optional(),
      guid: z.string().optional(),
    }),
    result: () => z.int(),
  },
  "photos.delete": {
    params: () => ({
      owner_id: z.int().optional(),
      photo_id: z.int().min(0).optional(),
      photos: z.array(z.string()).max(100).optional(),
    }),
    result: () => z.literal(1),
  },
  "photos.deleteAlbum": {
    params: () => ({ album_id: z.int().min(0), group_id: z.int().min(0).optional() }),
    result: () => z.literal(1),
  },
  "photos.deleteComment": {
    params: () => ({ owner_id: z.int().optional(), comment_id: z.int() }),
    result: () => z.number(),
  },
  "photos.edit": {
    params: () => ({
      owner_id: z.int().optional(),
      photo_id: z.int().min(0),
      caption: z.string().optional(),
      latitude: z.number().optional(),
      longitude: z.number().optional(),
      place_str: z.string().optional(),
      foursquare_id: z.string().optional(),
      delete_place: z.boolean().optional(),
    }),
    result: () => z.literal(1),
  },
  "photos.editAlbum": {
    params: () => ({
      album_id: z.int().min(0),
      title: z.string().optional(),
      description: z.string().optional(),
      owner_id: z.int().optional(),
      privacy_view: z.array(z.string()).optional(),
      privacy_comment: z.array(z.string()).optional(),
      upload_by_admins_only: z.boolean().optional(),
      comments_disabled: z.boolean().optional(),
    }),
    result: () => z.literal(1),
  },
  "photos.editComment": {
    params: () => ({
      owner_id: z.int().optional(),
      comment_id: z.int(),
      message: z.string().optional(),
      attachments: z.array(z.string()).optional(),
    }),
    result: () => z.literal(1),
  },
  "photos.get": {
    params: () => ({
      owner_id: z.int().optional(),
      album_id: z.string().optional(),
      photo_ids: z.array(z.string()).optional(),
      rev: z.boolean().optional(),
      extended: z.boolean().optional(),
      feed_type: z.string().optional(),
      feed: z.int().optional(),
      photo_sizes: z.boolean().optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
    }),
    result: () => PhotosGetResponseSchema,
  },
  "photos.getAlbums": {
    params: () => ({
      owner_id: z.int().optional(),
      album_ids: z.array(z.int()).max(1000).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).optional(),
      need_system: z.boolean().optional(),
      need_covers: z.boolean().optional(),
      photo_sizes: z.boolean().optional(),
    }),
    result: () => PhotosGetAlbumsResponseSchema,
  },
  "photos.getAlbumsCount": {
    params: () => ({
      user_id: z.int().optional(),
      group_id: z.int().optional(),
      need_system: z.boolean().optional(),
    }),
    result: () => z.int(),
  },
  "photos.getAll": {
    params: () => ({
      owner_id: z.int().optional(),
      extended: z.boolean().optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(200).optional(),
      photo_sizes: z.boolean().optional(),
      no_service_albums: z.boolean().optional(),
      need_hidden: z.boolean().optional(),
      skip_hidden: z.boolean().optional(),
    }),
    result: () => PhotosGetAllResponseSchema,
  },
  "photos.getAllComments": {
    params: () => ({
      owner_id: z.int().optional(),
      album_id: z.int().min(0).optional(),
      need_likes: z.boolean().optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).optional(),
    }),
    result: () => PhotosGetAllCommentsResponseSchema,
  },
  "photos.getById": {
    params: () => ({
      photos: z.array(z.string()).max(500),
      extended: z.boolean().optional(),
      photo_sizes: z.boolean().optional(),
    }),
    result: () => z.array(PhotosPhotoSchema),
  },
  "photos.getChatUploadServer": {
    params: () => ({
      chat_id: z.int().min(0),
      crop_x: z.int().min(0).optional(),
      crop_y: z.int().min(0).optional(),
      crop_width: z.int().min(200).optional(),
    }),
    result: () => BaseUploadServerSchema,
  },
  "photos.getComments": {
    params: () => ({
      owner_id: z.int().optional(),
      photo_id: z.int(),
      need_likes: z.boolean().optional(),
      start_comment_id: z.int().min(0).optional(),
      offset: z.int().optional(),
      count: z.int().min(0).max(100).optional(),
      sort: z.literal(["asc", "desc"]).optional(),
      access_key: z.string().optional(),
      extended: z.boolean().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
    }),
    result: () =>
      z.union([PhotosGetCommentsResponseSchema, PhotosGetCommentsExtendedResponseSchema]),
  },
  "photos.getMarketAlbumUploadServer": {
    params: () => ({ group_id: z.int().min(1) }),
    result: () => BaseUploadServerSchema,
  },
  "photos.getMessagesUploadServer": {
    params: () => ({ peer_id: z.int().optional() }),
    result: () => PhotosPhotoUploadSchema,
  },
  "photos.getNewTags": {
    params: () => ({ offset: z.int().optional(), count: z.int().min(0).max(100).optional() }),
    result: () => PhotosGetNewTagsResponseSchema,
  },
  "photos.getOwnerCoverPhotoUploadServer": {
    params: () => ({
      group_id: z.int().min(1).optional(),
      crop_x: z.int().min(0).optional(),
      crop_y: z.int().min(0).optional(),
      crop_x2: z.int().min(0).optional(),
      crop_y2: z.int().min(0).optional(),
      is_video_cover: z.boolean().optional(),
    }),
    result: () => BaseUploadServerSchema,
  },
  "photos.getOwnerPhotoUploadServer": {
    params: () => ({ owner_id: z.int().optional() }),
    result: () => BaseUploadServerSchema,
  },
  "photos.getTags": {
    params: () => ({
      owner_id: z.int().optional(),
      photo_id: z.int(),
      access_key: z.string().optional(),
    }),
    result: () => z.array(PhotosPhotoTagSchema),
  },
  "photos.getUploadServer": {
    params: () => ({ album_id: z.int().optional(), group_id: z.int().optional() }),
    result: () => PhotosPhotoUploadSchema,
  },
  "photos.getUserPhotos": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
      extended: z.boolean().optional(),
      sort: z.string().optional(),
    }),
    result: () => PhotosGetUserPhotosResponseSchema,
  },
  "photos.getWallUploadServer": {
    params: () => ({ group_id: z.int().optional() }),
    result: () => PhotosPhotoUploadSchema,
  },
  "photos.makeCover": {
    params: () => ({
      owner_id: z.int().optional(),
      photo_id: z.int(),
      album_id: z.int().optional(),
    }),
    result: () => z.literal(1),
  },
  "photos.move": {
    params: () => ({
      owner_id: z.int().optional(),
      target_album_id: z.int(),
      photo_ids: z.array(z.int()).max(100),
    }),
    result: () => z.literal(1),
  },
  "photos.putTag": {
    params: () => ({
      owner_id: z.int().optional(),
      photo_id: z.int().min(0),
      user_id: z.int(),
      x: z.number().optional(),
      y: z.number().optional(),
      x2: z.number().optional(),
      y2: z.number().optional(),
    }),
    result: () => z.int(),
  },
  "photos.removeTag": {
    params: () => ({ owner_id: z.int().optional(), photo_id: z.int(), tag_id: z.int() }),
    result: () => z.literal(1),
  },
  "photos.reorderAlbums": {
    params: () => ({
      owner_id: z.int().optional(),
      album_id: z.int(),
      before: z.int().optional(),
      after: z.int().optional(),
    }),
    result: () => z.literal(1),
  },
  "photos.reorderPhotos": {
    params: () => ({
      owner_id: z.int().optional(),
      photo_id: z.int(),
      before: z.int().optional(),
      after: z.int().optional(),
    }),
    result: () => z.literal(1),
  },
  "photos.report": {
    params: () => ({
      owner_id: z.int(),
      photo_id: z.int().min(0),
      reason: z.literal([0, 1, 2, 3, 4, 5, 6, 8]).optional(),
    }),
    result: () => z.literal(1),
  },
  "photos.reportComment": {
    params: () => ({
      owner_id: z.int(),
      comment_id: z.int().min(0),
      reason: z.literal([0, 1, 2, 3, 4, 5, 6]).optional(),
    }),
    result: () => z.literal(1),
  },
  "photos.restore": {
    params: () => ({ owner_id: z.int().optional(), photo_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "photos.restoreComment": {
    params: () => ({ owner_id: z.int().optional(), comment_id: z.int() }),
    result: () => z.number(),
  },
  "photos.save": {
    params: () => ({
      album_id: z.int().optional(),
      group_id: z.int().optional(),
      server: z.int().optional(),
      photos_list: z.string().optional(),
      hash: z.string().optional(),
      latitude: z.number().optional(),
      longitude: z.number().optional(),
      caption: z.string().optional(),
    }),
    result: () => z.array(PhotosPhotoSchema),
  },
  "photos.saveMarketAlbumPhoto": {
    params: () => ({
      group_id: z.int().min(1),
      photo: z.string(),
      server: z.int().min(0),
      hash: z.string(),
    }),
    result: () => z.array(PhotosPhotoSchema),
  },
  "photos.saveMessagesPhoto": {
    params: () => ({ photo: z.string(), server: z.int().optional(), hash: z.string().optional() }),
    result: () => z.array(PhotosPhotoSchema),
  },
  "photos.saveOwnerCoverPhoto": {
    params: () => ({
      crop_x: z.int().min(0).optional(),
      crop_height: z.int().min(0).optional(),
      crop_y: z.int().min(0).optional(),
      crop_width: z.int().min(0).optional(),
      response_json: z.string().optional(),
      hash: z.string().optional(),
      photo: z.string().optional(),
      is_video_cover: z.boolean().optional(),
    }),
    result: () => PhotosSaveOwnerCoverPhotoResponseSchema,
  },
  "photos.saveOwnerPhoto": {
    params: () => ({
      server: z.string().optional(),
      hash: z.string().optional(),
      photo: z.string().optional(),
    }),
    result: () => PhotosSaveOwnerPhotoResponseSchema,
  },
  "photos.saveWallPhoto": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      group_id: z.int().min(0).optional(),
      photo: z.string(),
      server: z.int().optional(),
      hash: z.string().optional(),
      latitude: z.number().optional(),
      longitude: z.number().optional(),
      caption: z.string().optional(),
    }),
    result: () => z.array(PhotosPhotoSchema),
  },
  "photos.search": {
    params: () => ({
      q: z.string().optional(),
      lat: z.number().optional(),
      long: z.number().optional(),
      start_time: z.number().min(0).optional(),
      end_time: z.number().min(0).optional(),
      sort: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(1000).optional(),
      radius: z.int().min(0).optional(),
    }),
    result: () => PhotosSearchResponseSchema,
  },
};

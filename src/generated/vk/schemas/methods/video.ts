// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import {
  VideoAddAlbumResponseSchema,
  VideoEditResponseSchema,
  VideoGetAlbumsByVideoExtendedResponseSchema,
  VideoGetAlbumsExtendedResponseSchema,
  VideoGetAlbumsResponseSchema,
  VideoGetCommentsExtendedResponseSchema,
  VideoGetCommentsResponseSchema,
  VideoGetLongPollServerResponseSchema,
  VideoGetResponseSchema,
  VideoGetThumbUploadUrlResponseSchema,
  VideoLiveCategorySchema,
  VideoSaveResultSchema,
  VideoSaveUploadedThumbResponseSchema,
  VideoSearchExtendedResponseSchema,
  VideoSearchResponseSchema,
  VideoStartStreamingResponseSchema,
  VideoStopStreamingResponseSchema,
  VideoVideoAlbumFullSchema,
} from "../video.js";

export const recipes: MethodRecipes = {
  "video.add": {
    params: () => ({ target_id: z.int().optional(), video_id: z.int().min(0), owner_id: z.int() }),
    result: () => z.literal(1),
  },
  "video.addAlbum": {
    params: () => ({
      group_id: z.int().min(1).optional(),
      title: z.string().optional(),
      privacy: z.array(z.literal(["0", "1", "2", "3"])).optional(),
    }),
    result: () => VideoAddAlbumResponseSchema,
  },
  "video.addToAlbum": {
    params: () => ({
      target_id: z.int().optional(),
      album_id: z.int().optional(),
      album_ids: z.array(z.int()).optional(),
      owner_id: z.int(),
      video_id: z.int().min(0),
    }),
    result: () => z.union([z.literal(1), z.array(z.int())]),
  },
  "video.createComment": {
    params: () => ({
      owner_id: z.int().optional(),
      video_id: z.int().min(0),
      message: z.string().optional(),
      attachments: z.array(z.string()).optional(),
      from_group: z.boolean().optional(),
      reply_to_comment: z.int().min(0).optional(),
      sticker_id: z.int().min(0).optional(),
      guid: z.string().optional(),
      track_code: z.string().optional(),
    }),
    result: () => z.int(),
  },
  "video.delete": {
    params: () => ({
      video_id: z.int().min(0),
      owner_id: z.int().optional(),
      target_id: z.int().optional(),
    }),
    result: () => z.literal(1),
  },
  "video.deleteAlbum": {
    params: () => ({
      group_id: z.int().min(1).optional(),
      album_id: z.int().min(0),
      owner_id: z.int().optional(),
    }),
    result: () => z.literal(1),
  },
  "video.deleteComment": {
    params: () => ({ owner_id: z.int().optional(), comment_id: z.int() }),
    result: () => z.literal(1),
  },
  "video.edit": {
    params: () => ({
      owner_id: z.int().optional(),
      video_id: z.int().min(0),
      name: z.string().optional(),
      desc: z.string().optional(),
      privacy_view: z.array(z.string()).optional(),
      privacy_comment: z.array(z.string()).optional(),
      no_comments: z.boolean().optional(),
      repeat: z.boolean().optional(),
      ord_info: z.string().optional(),
    }),
    result: () => VideoEditResponseSchema,
  },
  "video.editAlbum": {
    params: () => ({
      group_id: z.int().min(1).optional(),
      album_id: z.int().min(0),
      title: z.string().optional(),
      privacy: z.array(z.literal(["0", "1", "2", "3"])).optional(),
      owner_id: z.int().optional(),
    }),
    result: () => z.literal(1),
  },
  "video.editComment": {
    params: () => ({
      owner_id: z.int().optional(),
      comment_id: z.int(),
      message: z.string().optional(),
      attachments: z.array(z.string()).optional(),
    }),
    result: () => z.literal(1),
  },
  "video.get": {
    params: () => ({
      owner_id: z.int().optional(),
      videos: z.array(z.string()).optional(),
      album_id: z.int().optional(),
      count: z.int().min(0).max(200).optional(),
      offset: z.int().min(0).optional(),
      extended: z.boolean().optional(),
      fields: z.array(z.string()).optional(),
      sort_album: z.literal([0, 1]).optional(),
    }),
    result: () => VideoGetResponseSchema,
  },
  "video.getAlbumById": {
    params: () => ({ owner_id: z.int().optional(), album_id: z.int() }),
    result: () => VideoVideoAlbumFullSchema,
  },
  "video.getAlbums": {
    params: () => ({
      owner_id: z.int().optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
      extended: z.boolean().optional(),
      need_system: z.boolean().optional(),
    }),
    result: () => z.union([VideoGetAlbumsResponseSchema, VideoGetAlbumsExtendedResponseSchema]),
  },
  "video.getAlbumsByVideo": {
    params: () => ({
      target_id: z.int().optional(),
      owner_id: z.int(),
      video_id: z.int().min(0),
      extended: z.boolean().optional(),
    }),
    result: () => z.union([z.array(z.int()), VideoGetAlbumsByVideoExtendedResponseSchema]),
  },
  "video.getComments": {
    params: () => ({
      owner_id: z.int().optional(),
      video_id: z.int().min(0),
      need_likes: z.boolean().optional(),
      start_comment_id: z.int().optional(),
      offset: z.int().optional(),
      count: z.int().min(0).max(100).optional(),
      sort: z.literal(["asc", "desc", "interest"]).optional(),
      extended: z.boolean().optional(),
      fields: z.array(z.string()).optional(),
      comment_id: z.int().optional(),
      thread_items_count: z.int().min(0).max(10).optional(),
    }),
    result: () => z.union([VideoGetCommentsResponseSchema, VideoGetCommentsExtendedResponseSchema]),
  },
  "video.getLongPollServer": {
    params: () => ({ owner_id: z.int().optional(), video_id: z.int().min(0) }),
    result: () => VideoGetLongPollServerResponseSchema,
  },
  "video.getThumbUploadUrl": {
    params: () => ({ owner_id: z.int() }),
    result: () => VideoGetThumbUploadUrlResponseSchema,
  },
  "video.liveGetCategories": { params: () => ({}), result: () => z.array(VideoLiveCategorySchema) },
  "video.removeFromAlbum": {
    params: () => ({
      target_id: z.int().optional(),
      album_id: z.int().optional(),
      album_ids: z.array(z.int()).optional(),
      owner_id: z.int(),
      video_id: z.int().min(0),
    }),
    result: () => z.union([z.literal(1), z.array(z.int())]),
  },
  "video.reorderAlbums": {
    params: () => ({
      owner_id: z.int().optional(),
      album_id: z.int().min(0),
      before: z.int().min(0).optional(),
      after: z.int().min(0).optional(),
    }),
    result: () => z.literal(1),
  },
  "video.reorderVideos": {
    params: () => ({
      target_id: z.int().optional(),
      album_id: z.int().optional(),
      owner_id: z.int(),
      video_id: z.int().min(0),
      before_owner_id: z.int().optional(),
      before_video_id: z.int().min(0).optional(),
      after_owner_id: z.int().optional(),
      after_video_id: z.int().min(0).optional(),
    }),
    result: () => z.literal(1),
  },
  "video.report": {
    params: () => ({
      owner_id: z.int(),
      video_id: z.int().min(0),
      reason: z
        .literal([0, 1, 2, 4, 5, 6, 8, 9, 10, 11, 12, 13, 15, 27, 41, 42, 43, 101])
        .optional(),
      comment: z.string().optional(),
      search_query: z.string().optional(),
    }),
    result: () => z.literal(1),
  },
  "video.reportComment": {
    params: () => ({
      owner_id: z.int(),
      comment_id: z.int().min(0),
      reason: z
        .literal([0, 1, 2, 4, 5, 6, 8, 9, 10, 11, 12, 13, 15, 27, 41, 42, 43, 101])
        .optional(),
    }),
    result: () => z.literal(1),
  },
  "video.restore": {
    params: () => ({ video_id: z.int().min(0), owner_id: z.int().optional() }),
    result: () => z.literal(1),
  },
  "video.restoreComment": {
    params: () => ({ owner_id: z.int().optional(), comment_id: z.int() }),
    result: () => z.number(),
  },
  "video.save": {
    params: () => ({
      name: z.string().optional(),
      description: z.string().optional(),
      is_private: z.boolean().optional(),
      wallpost: z.boolean().optional(),
      link: z.string().optional(),
      group_id: z.int().min(1).optional(),
      album_id: z.int().min(0).optional(),
      privacy_view: z.array(z.string()).optional(),
      privacy_comment: z.array(z.string()).optional(),
      no_comments: z.boolean().optional(),
      repeat: z.boolean().optional(),
      compression: z.boolean().optional(),
      ord_info: z.string().optional(),
      auto_publish: z.boolean().optional(),
    }),
    result: () => VideoSaveResultSchema,
  },
  "video.saveUploadedThumb": {
    params: () => ({
      owner_id: z.int(),
      thumb_json: z.string(),
      thumb_size: z.string().optional(),
      random_tag: z.string().optional(),
      video_id: z.int().min(1).optional(),
      set_thumb: z.boolean().optional(),
    }),
    result: () => VideoSaveUploadedThumbResponseSchema,
  },
  "video.search": {
    params: () => ({
      q: z.string().optional(),
      sort: z.literal([1, 2, 0]).optional(),
      hd: z.int().optional(),
      adult: z.boolean().optional(),
      live: z.boolean().optional(),
      filters: z.array(z.literal(["long", "short", "vimeo", "vk", "youtube"])).optional(),
      search_own: z.boolean().optional(),
      offset: z.int().min(0).optional(),
      longer: z.int().min(0).optional(),
      shorter: z.int().min(0).optional(),
      count: z.int().min(0).max(200).optional(),
      extended: z.boolean().optional(),
      owner_id: z.int().optional(),
      fields: z.array(z.string()).optional(),
    }),
    result: () => z.union([VideoSearchResponseSchema, VideoSearchExtendedResponseSchema]),
  },
  "video.startStreaming": {
    params: () => ({
      video_id: z.int().min(0).optional(),
      name: z.string().optional(),
      description: z.string().optional(),
      wallpost: z.boolean().optional(),
      group_id: z.int().min(0).optional(),
      privacy_view: z.array(z.string()).optional(),
      privacy_comment: z.array(z.string()).optional(),
      no_comments: z.boolean().optional(),
      category_id: z.int().min(0).optional(),
      publish: z.boolean().optional(),
    }),
    result: () => VideoStartStreamingResponseSchema,
  },
  "video.stopStreaming": {
    params: () => ({ group_id: z.int().min(1).optional(), video_id: z.int().min(0).optional() }),
    result: () => VideoStopStreamingResponseSchema,
  },
  "video.unpinComment": {
    params: () => ({ owner_id: z.int(), comment_id: z.int().min(1) }),
    result: () => z.literal(1),
  },
};

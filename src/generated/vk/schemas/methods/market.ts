// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { characters } from "../../../../runtime/schemas/helpers.js";
import type { MethodRecipes } from "../../../../runtime/schemas/helpers.js";
import { BaseUploadServerSchema } from "../base.js";
import {
  MarketAddAlbumResponseSchema,
  MarketAddPropertyResponseSchema,
  MarketAddPropertyVariantResponseSchema,
  MarketAddResponseSchema,
  MarketGetAlbumByIdResponseSchema,
  MarketGetAlbumsResponseSchema,
  MarketGetByIdExtendedResponseSchema,
  MarketGetByIdResponseSchema,
  MarketGetCategoriesNewResponseSchema,
  MarketGetCommentsResponseSchema,
  MarketGetExtendedResponseSchema,
  MarketGetGroupOrdersResponseSchema,
  MarketGetOrderByIdResponseSchema,
  MarketGetOrderItemsResponseSchema,
  MarketGetOrdersExtendedResponseSchema,
  MarketGetOrdersResponseSchema,
  MarketGetPropertiesResponseSchema,
  MarketGetResponseSchema,
  MarketGroupItemsResponseSchema,
  MarketPhotoIdResponseSchema,
  MarketSearchBasicResponseSchema,
  MarketSearchExtendedResponseSchema,
  MarketSearchResponseSchema,
  MarketUploadPhotoDataSchema,
} from "../market.js";
import { UsersFieldsSchema } from "../users.js";

export const recipes: MethodRecipes = {
  "market.add": {
    params: () => ({
      owner_id: z.int(),
      name: characters(4, 100),
      description: z.string().min(10),
      category_id: z.int().min(0),
      price: z.number().min(0).max(999999999999).optional(),
      old_price: z.number().min(0).max(999999999999).optional(),
      deleted: z.boolean().optional(),
      main_photo_id: z.int().min(0).optional(),
      photo_ids: z.array(z.int().min(0)).max(4).optional(),
      video_ids: z.array(z.int().min(0)).max(2).optional(),
      url: characters(0, 320).optional(),
      variant_ids: z.array(z.int().min(0)).max(2).optional(),
      is_main_variant: z.boolean().optional(),
      dimension_width: z.int().min(0).max(100000).optional(),
      dimension_height: z.int().min(0).max(100000).optional(),
      dimension_length: z.int().min(0).max(100000).optional(),
      weight: z.int().min(0).max(100000000).optional(),
      sku: characters(0, 50).optional(),
      stock_amount: z.int().min(-1).max(999999).optional(),
    }),
    result: () => MarketAddResponseSchema,
  },
  "market.addAlbum": {
    params: () => ({
      owner_id: z.int(),
      title: characters(0, 128),
      photo_id: z.int().min(0).optional(),
      main_album: z.boolean().optional(),
      is_hidden: z.boolean().optional(),
    }),
    result: () => MarketAddAlbumResponseSchema,
  },
  "market.addProperty": {
    params: () => ({ group_id: z.int().min(1), title: z.string() }),
    result: () => MarketAddPropertyResponseSchema,
  },
  "market.addPropertyVariant": {
    params: () => ({
      group_id: z.int().min(1),
      property_id: z.int().min(0),
      title: characters(1, 60),
    }),
    result: () => MarketAddPropertyVariantResponseSchema,
  },
  "market.addToAlbum": {
    params: () => ({
      owner_id: z.int(),
      item_ids: z.array(z.int().min(0)),
      album_ids: z.array(z.int().min(0)),
    }),
    result: () => z.literal(1),
  },
  "market.createComment": {
    params: () => ({
      owner_id: z.int(),
      item_id: z.int().min(0),
      message: z.string().optional(),
      attachments: z.array(z.string()).optional(),
      from_group: z.boolean().optional(),
      reply_to_comment: z.int().min(0).optional(),
      sticker_id: z.int().min(0).optional(),
      guid: z.string().optional(),
    }),
    result: () => z.int(),
  },
  "market.delete": {
    params: () => ({ owner_id: z.int(), item_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "market.deleteAlbum": {
    params: () => ({ owner_id: z.int(), album_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "market.deleteComment": {
    params: () => ({ owner_id: z.int(), comment_id: z.int().min(0) }),
    result: () => z.number(),
  },
  "market.deleteProperty": {
    params: () => ({ group_id: z.int().min(1), property_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "market.deletePropertyVariant": {
    params: () => ({ group_id: z.int().min(1), variant_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "market.edit": {
    params: () => ({
      owner_id: z.int(),
      item_id: z.int().min(0),
      name: characters(4, 100).optional(),
      description: z.string().min(10).optional(),
      category_id: z.int().min(0).optional(),
      price: z.number().min(0).max(999999999999).optional(),
      old_price: z.number().min(0).max(999999999999).optional(),
      deleted: z.boolean().optional(),
      main_photo_id: z.int().min(0).optional(),
      photo_ids: z.array(z.int().min(0)).max(4).optional(),
      video_ids: z.array(z.int().min(0)).max(2).optional(),
      url: characters(0, 320).optional(),
      variant_ids: z.array(z.int().min(0)).max(2).optional(),
      is_main_variant: z.boolean().optional(),
      dimension_width: z.int().min(0).max(100000).optional(),
      dimension_height: z.int().min(0).max(100000).optional(),
      dimension_length: z.int().min(0).max(100000).optional(),
      weight: z.int().min(0).max(100000000).optional(),
      sku: characters(0, 50).optional(),
      stock_amount: z.int().min(-1).max(999999).optional(),
    }),
    result: () => z.literal(1),
  },
  "market.editAlbum": {
    params: () => ({
      owner_id: z.int(),
      album_id: z.int().min(0),
      title: characters(0, 128),
      photo_id: z.int().min(0).optional(),
      main_album: z.boolean().optional(),
      is_hidden: z.boolean().optional(),
    }),
    result: () => z.literal(1),
  },
  "market.editComment": {
    params: () => ({
      owner_id: z.int(),
      comment_id: z.int().min(0),
      message: z.string().optional(),
      attachments: z.array(z.string()).optional(),
    }),
    result: () => z.literal(1),
  },
  "market.editOrder": {
    params: () => ({
      user_id: z.int().min(1),
      order_id: z.int().min(0),
      merchant_comment: characters(0, 800).optional(),
      status: z.int().min(0).optional(),
      track_number: characters(0, 60).optional(),
      payment_status: z.literal(["not_paid", "paid", "returned"]).optional(),
      delivery_price: z.int().min(0).optional(),
      width: z.int().min(0).max(100000).optional(),
      length: z.int().min(0).max(100000).optional(),
      height: z.int().min(0).max(100000).optional(),
      weight: z.int().min(0).max(100000000).optional(),
      comment_for_user: characters(0, 400).optional(),
      receipt_link: characters(0, 400).optional(),
    }),
    result: () => z.literal(1),
  },
  "market.editProperty": {
    params: () => ({ group_id: z.int().min(1), property_id: z.int().min(0), title: z.string() }),
    result: () => z.literal(1),
  },
  "market.editPropertyVariant": {
    params: () => ({
      group_id: z.int().min(1),
      variant_id: z.int().min(0),
      title: characters(1, 60),
    }),
    result: () => z.literal(1),
  },
  "market.filterCategories": {
    params: () => ({
      category_id: z.int().min(0).optional(),
      query: z.string().optional(),
      count: z.int().min(0).max(1000).optional(),
    }),
    result: () => MarketGetCategoriesNewResponseSchema,
  },
  "market.get": {
    params: () => ({
      owner_id: z.int(),
      album_id: z.int().optional(),
      count: z.int().min(0).max(200).optional(),
      offset: z.int().min(0).optional(),
      extended: z.boolean().optional(),
      date_from: z.string().optional(),
      date_to: z.string().optional(),
      need_variants: z.boolean().optional(),
      with_disabled: z.boolean().optional(),
      fields: z.array(z.string()).optional(),
    }),
    result: () => z.union([MarketGetResponseSchema, MarketGetExtendedResponseSchema]),
  },
  "market.getAlbumById": {
    params: () => ({ owner_id: z.int(), album_ids: z.array(z.int().min(0)) }),
    result: () => MarketGetAlbumByIdResponseSchema,
  },
  "market.getAlbums": {
    params: () => ({
      owner_id: z.int(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
    }),
    result: () => MarketGetAlbumsResponseSchema,
  },
  "market.getById": {
    params: () => ({ item_ids: z.array(z.string()).max(100), extended: z.boolean().optional() }),
    result: () => z.union([MarketGetByIdResponseSchema, MarketGetByIdExtendedResponseSchema]),
  },
  "market.getCategories": {
    params: () => ({ group_id: z.int().min(1).optional(), album_id: z.int().min(1).optional() }),
    result: () => MarketGetCategoriesNewResponseSchema,
  },
  "market.getComments": {
    params: () => ({
      owner_id: z.int(),
      item_id: z.int().min(0),
      need_likes: z.boolean().optional(),
      start_comment_id: z.int().min(0).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(100).optional(),
      sort: z.literal(["asc", "desc"]).optional(),
      extended: z.boolean().optional(),
      fields: z.array(UsersFieldsSchema).optional(),
    }),
    result: () => MarketGetCommentsResponseSchema,
  },
  "market.getGroupOrders": {
    params: () => ({
      group_id: z.union([z.int(), z.string()]).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(1).max(50).optional(),
    }),
    result: () => MarketGetGroupOrdersResponseSchema,
  },
  "market.getOrderById": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      order_id: z.int().min(0),
      extended: z.boolean().optional(),
    }),
    result: () => MarketGetOrderByIdResponseSchema,
  },
  "market.getOrderItems": {
    params: () => ({
      user_id: z.int().min(0).optional(),
      order_id: z.int().min(0),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).optional(),
    }),
    result: () => MarketGetOrderItemsResponseSchema,
  },
  "market.getOrders": {
    params: () => ({
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(10).optional(),
      extended: z.boolean().optional(),
      date_from: z.string().optional(),
      date_to: z.string().optional(),
    }),
    result: () => z.union([MarketGetOrdersResponseSchema, MarketGetOrdersExtendedResponseSchema]),
  },
  "market.getProductPhotoUploadServer": {
    params: () => ({ group_id: z.int().min(1), bulk: z.boolean().optional() }),
    result: () => BaseUploadServerSchema,
  },
  "market.getProperties": {
    params: () => ({ group_id: z.int().min(1) }),
    result: () => MarketGetPropertiesResponseSchema,
  },
  "market.groupItems": {
    params: () => ({
      group_id: z.int().min(1),
      item_ids: z.array(z.int()),
      item_group_id: z.int().min(0).optional(),
    }),
    result: () => MarketGroupItemsResponseSchema,
  },
  "market.removeFromAlbum": {
    params: () => ({
      owner_id: z.int(),
      item_id: z.int().min(0),
      album_ids: z.array(z.int().min(0)),
    }),
    result: () => z.literal(1),
  },
  "market.reorderAlbums": {
    params: () => ({
      owner_id: z.int(),
      album_id: z.int(),
      before: z.int().min(0).optional(),
      after: z.int().min(0).optional(),
    }),
    result: () => z.literal(1),
  },
  "market.reorderItems": {
    params: () => ({
      owner_id: z.int(),
      album_id: z.int().optional(),
      item_id: z.int().min(0),
      before: z.int().min(0).optional(),
      after: z.int().min(0).optional(),
    }),
    result: () => z.literal(1),
  },
  "market.report": {
    params: () => ({
      owner_id: z.int(),
      item_id: z.int().min(0),
      reason: z.literal([0, 1, 2, 3, 4, 5, 6]).optional(),
    }),
    result: () => z.literal(1),
  },
  "market.reportComment": {
    params: () => ({
      owner_id: z.int(),
      comment_id: z.int().min(0),
      reason: z.literal([0, 1, 2, 3, 4, 5, 6]),
    }),
    result: () => z.literal(1),
  },
  "market.restore": {
    params: () => ({ owner_id: z.int(), item_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
  "market.restoreComment": {
    params: () => ({ owner_id: z.int(), comment_id: z.int().min(0) }),
    result: () => z.number(),
  },
  "market.saveProductPhoto": {
    params: () => ({ upload_response: z.string() }),
    result: () => MarketPhotoIdResponseSchema,
  },
  "market.saveProductPhotoBulk": {
    params: () => ({ upload_response: z.string() }),
    result: () => z.array(MarketUploadPhotoDataSchema),
  },
  "market.search": {
    params: () => ({
      owner_id: z.int(),
      album_id: z.int().min(0).optional(),
      q: z.string().optional(),
      price_from: z.int().min(0).optional(),
      price_to: z.int().min(0).optional(),
      sort: z.literal([0, 1, 2, 3]).optional(),
      rev: z.literal([0, 1]).optional(),
      offset: z.int().min(0).optional(),
      count: z.int().min(0).max(200).optional(),
      extended: z.boolean().optional(),
      status: z.array(z.int()).max(2).optional(),
      need_variants: z.boolean().optional(),
    }),
    result: () => z.union([MarketSearchResponseSchema, MarketSearchExtendedResponseSchema]),
  },
  "market.searchItems": {
    params: () => ({
      q: z.string(),
      offset: z.int().optional(),
      count: z.int().min(0).max(300).optional(),
      category_id: z.int().min(0).optional(),
      price_from: z.int().min(0).optional(),
      price_to: z.int().min(0).optional(),
      sort_by: z.literal([1, 2, 3]).optional(),
      sort_direction: z.literal([0, 1]).optional(),
      country: z.int().min(0).optional(),
      city: z.int().min(0).optional(),
    }),
    result: () => MarketSearchResponseSchema,
  },
  "market.searchItemsBasic": {
    params: () => ({
      q: z.string(),
      offset: z.int().max(1000).optional(),
      count: z.int().min(0).max(300).optional(),
      category_id: z.int().min(0).optional(),
      price_from: z.int().min(0).optional(),
      price_to: z.int().min(0).optional(),
      sort_by: z.literal([1, 2, 3]).optional(),
      sort_direction: z.literal([0, 1]).optional(),
      country: z.int().min(0).optional(),
      city: z.int().min(0).optional(),
      only_my_groups: z.boolean().optional(),
    }),
    result: () => MarketSearchBasicResponseSchema,
  },
  "market.ungroupItems": {
    params: () => ({ group_id: z.int().min(1), item_group_id: z.int().min(0) }),
    result: () => z.literal(1),
  },
};

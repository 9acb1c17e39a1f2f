// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  MarketAddAlbumResponse,
  MarketAddPropertyResponse,
  MarketAddPropertyVariantResponse,
  MarketAddResponse,
  MarketCurrency,
  MarketGetAlbumByIdResponse,
  MarketGetAlbumsResponse,
  MarketGetByIdExtendedResponse,
  MarketGetByIdResponse,
  MarketGetCategoriesNewResponse,
  MarketGetCommentsResponse,
  MarketGetExtendedResponse,
  MarketGetGroupOrdersResponse,
  MarketGetOrderByIdResponse,
  MarketGetOrderItemsResponse,
  MarketGetOrdersExtendedResponse,
  MarketGetOrdersResponse,
  MarketGetPropertiesResponse,
  MarketGetResponse,
  MarketGlobalSearchFilters,
  MarketGroupItemsResponse,
  MarketItemOwnerInfo,
  MarketItemPromotionInfo,
  MarketMarketAlbum,
  MarketMarketCategory,
  MarketMarketCategoryNested,
  MarketMarketCategoryTree,
  MarketMarketCategoryTreeView,
  MarketMarketItem,
  MarketMarketItemAvailability,
  MarketMarketItemBasic,
  MarketMarketItemBasicWithGroup,
  MarketMarketItemFull,
  MarketOrder,
  MarketOrderItem,
  MarketOwnerType,
  MarketPhotoIdResponse,
  MarketPrice,
  MarketProperty,
  MarketPropertyVariant,
  MarketSearchBasicResponse,
  MarketSearchExtendedResponse,
  MarketSearchResponse,
  MarketServicesViewType,
  MarketUploadPhotoData,
} from "../models/index.js";
import {
  BaseCitySchema,
  BaseCountrySchema,
  BaseImageSchema,
  BaseLikesSchema,
  BaseLinkSchema,
  BaseRepostsInfoSchema,
} from "./base.js";
import { GroupsGroupFullSchema } from "./groups.js";
import { PhotosPhotoSchema } from "./photos.js";
import { UsersUserFullSchema } from "./users.js";
import { WallWallCommentSchema } from "./wall.js";

export const MarketCurrencySchema: z.ZodType<MarketCurrency> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  name: z.string(),
  title: z.string(),
}));

export const MarketGlobalSearchFiltersSchema: z.ZodType<MarketGlobalSearchFilters> =
  /* @__PURE__ */ object(() => ({
    city: BaseCitySchema.optional(),
    country: BaseCountrySchema.optional(),
  }));

export const MarketItemOwnerInfoSchema: z.ZodType<MarketItemOwnerInfo> = /* @__PURE__ */ object(
  () => ({
    avatar: z.array(BaseImageSchema).optional(),
    name: z.string().optional(),
    category: z.string().optional(),
    category_url: z.string().optional(),
    is_corporated_market: z.boolean().optional(),
    market_type: z.string().optional(),
  }),
);

export const MarketItemPromotionInfoSchema: z.ZodType<MarketItemPromotionInfo> =
  /* @__PURE__ */ object(() => ({ is_available: z.boolean().optional() }));

export const MarketMarketAlbumSchema: z.ZodType<MarketMarketAlbum> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  owner_id: z.int(),
  title: z.string(),
  count: z.int(),
  is_main: z.boolean().optional(),
  is_hidden: z.boolean().optional(),
  photo: PhotosPhotoSchema.optional(),
  updated_time: z.int(),
  type: z.number().optional(),
  is_blur_enabled: z.boolean().optional(),
}));

export const MarketMarketCategorySchema: z.ZodType<MarketMarketCategory> = /* @__PURE__ */ model(
  () => MarketMarketCategoryNestedSchema,
);

export const MarketMarketCategoryNestedSchema: z.ZodType<MarketMarketCategoryNested> =
  /* @__PURE__ */ object(() => ({
    inner_type: z.literal("market_market_category_nested").optional(),
    id: z.int(),
    name: z.string(),
    is_v2: z.boolean().optional(),
    parent: MarketMarketCategoryNestedSchema.optional(),
  }));

export const MarketMarketCategoryTreeSchema: z.ZodType<MarketMarketCategoryTree> =
  /* @__PURE__ */ object(() => ({
    id: z.int(),
    name: z.string(),
    icon_name: z.string().optional(),
    children: z.array(MarketMarketCategoryTreeSchema).optional(),
    view: MarketMarketCategoryTreeViewSchema.optional(),
    url: z.string().optional(),
    seo_name: z.string().optional(),
    page_title: z.string().optional(),
    page_description: z.string().optional(),
  }));

export const MarketMarketCategoryTreeViewSchema: z.ZodType<MarketMarketCategoryTreeView> =
  /* @__PURE__ */ object(() => ({
    type: z.literal("tab_root").optional(),
    selected: z.boolean().optional(),
    root_path: z.array(z.string()).optional(),
  }));

export const MarketMarketItemSchema: z.ZodType<MarketMarketItem> = /* @__PURE__ */ object(() => ({
  access_key: z.string().optional(),
  availability: z.number(),
  button_title: z.string().optional(),
  category: MarketMarketCategorySchema,
  category_v2: MarketMarketCategorySchema.optional(),
  date: z.int().optional(),
  description: z.string(),
  external_id: z.string().optional(),
  id: z.int(),
  is_favorite: z.boolean().optional(),
  owner_id: z.int(),
  is_owner: z.boolean().optional(),
  is_adult: z.boolean().optional(),
  price: MarketPriceSchema,
  thumb_photo: z.string().optional(),
  title: z.string(),
  url: z.string().optional(),
  variants_grouping_id: z.int().optional(),
  is_main_variant: z.boolean().optional(),
  sku: z.string().optional(),
  stock_amount: z.int().optional(),
  post_id: z.int().optional(),
  post_owner_id: z.int().optional(),
}));

export const MarketMarketItemAvailabilitySchema: z.ZodType<MarketMarketItemAvailability> =
  /* @__PURE__ */ model(() => z.literal([0, 1, 2]));

export const MarketMarketItemBasicSchema: z.ZodType<MarketMarketItemBasic> = /* @__PURE__ */ object(
  () => ({
    id: z.int(),
    owner_id: z.int(),
    title: z.string(),
    price: MarketPriceSchema,
    thumb_photo: z.string().optional(),
    is_favorite: z.boolean().optional(),
  }),
);

export const MarketMarketItemBasicWithGroupSchema: z.ZodType<MarketMarketItemBasicWithGroup> =
  /* @__PURE__ */ object(() => ({
    id: z.int(),
    owner_id: z.int(),
    title: z.string(),
    price: MarketPriceSchema,
    thumb_photo: z.string().optional(),
    is_favorite: z.boolean().optional(),
    is_group_verified: z.boolean().optional(),
    group_name: z.string().optional(),
    group_link: z.string().optional(),
    is_owner: z.boolean().optional(),
    is_adult: z.boolean().optional(),
  }));

export const MarketMarketItemFullSchema: z.ZodType<MarketMarketItemFull> = /* @__PURE__ */ object(
  () => ({
    access_key: z.string().optional(),
    availability: z.number(),
    button_title: z.string().optional(),
    category: MarketMarketCategorySchema,
    category_v2: MarketMarketCategorySchema.optional(),
    date: z.int().optional(),
    description: z.string(),
    external_id: z.string().optional(),
    id: z.int(),
    is_favorite: z.boolean().optional(),
    owner_id: z.int(),
    is_owner: z.boolean().optional(),
    is_adult: z.boolean().optional(),
    price: MarketPriceSchema,
    thumb_photo: z.string().optional(),
    title: z.string(),
    url: z.string().optional(),
    variants_grouping_id: z.int().optional(),
    is_main_variant: z.boolean().optional(),
    sku: z.string().optional(),
    stock_amount: z.int().optional(),
    post_id: z.int().optional(),
    post_owner_id: z.int().optional(),
    albums_ids: z.array(z.int()).optional(),
    photos: z.array(PhotosPhotoSchema).optional(),
    can_comment: z.number().optional(),
    can_repost: z.number().optional(),
    likes: BaseLikesSchema.optional(),
    reposts: BaseRepostsInfoSchema.optional(),
    views_count: z.int().optional(),
    wishlist_item_id: z.int().optional(),
    rating: z.number().optional(),
    orders_count: z.int().optional(),
    cancel_info: BaseLinkSchema.optional(),
    user_agreement_info: z.string().optional(),
    ad_id: z.int().optional(),
    owner_info: MarketItemOwnerInfoSchema.optional(),
    can_edit: z.boolean().optional(),
    can_delete: z.boolean().optional(),
    can_recover: z.boolean().optional(),
    can_show_convert_to_service: z.boolean().optional(),
    promotion: MarketItemPromotionInfoSchema.optional(),
    vk_pay_discount: z.int().optional(),
  }),
);

export const MarketOrderSchema: z.ZodType<MarketOrder> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  group_id: z.int(),
  user_id: z.int(),
  display_order_id: z.string().optional(),
  date: z.int(),
  status: z.int(),
  items_count: z.int(),
  track_number: z.string().optional(),
  track_link: z.string().optional(),
  comment: z.string().optional(),
  address: z.string().optional(),
  merchant_comment: z.string().optional(),
  weight: z.int().optional(),
  total_price: MarketPriceSchema,
  discount: MarketPriceSchema.optional(),
  preview_order_items: z.array(MarketOrderItemSchema).optional(),
  cancel_info: BaseLinkSchema.optional(),
  comment_for_user: z.string().optional(),
  is_viewed_by_admin: z.boolean().optional(),
  date_viewed: z.int().optional(),
  can_add_review: z.boolean().optional(),
}));

export const MarketOrderItemSchema: z.ZodType<MarketOrderItem> = /* @__PURE__ */ object(() => ({
  owner_id: z.int(),
  item_id: z.int(),
  price: MarketPriceSchema,
  quantity: z.int(),
  item: MarketMarketItemSchema,
  title: z.string().optional(),
  photo: PhotosPhotoSchema.optional(),
  variants: z.array(z.string()).optional(),
  can_add_review: z.boolean().optional(),
}));

export const MarketOwnerTypeSchema: z.ZodType<MarketOwnerType> = /* @__PURE__ */ model(() =>
  z.literal(["base", "pro", "disabled"]),
);

export const MarketPriceSchema: z.ZodType<MarketPrice> = /* @__PURE__ */ object(() => ({
  amount: z.string(),
  amount_to: z.string().optional(),
  price_type: z.number().optional(),
  price_unit: z.number().optional(),
  currency: MarketCurrencySchema,
  discount_rate: z.int().optional(),
  old_amount: z.string().optional(),
  text: z.string(),
  old_amount_text: z.string().optional(),
}));

export const MarketPropertySchema: z.ZodType<MarketProperty> = /* @__PURE__ */ object(() => ({
  id: z.int(),
  title: z.string(),
  type: z.string().optional(),
  variants: z.array(MarketPropertyVariantSchema),
}));

export const MarketPropertyVariantSchema: z.ZodType<MarketPropertyVariant> = /* @__PURE__ */ object(
  () => ({ id: z.int(), title: z.string(), value: z.string().optional() }),
);

export const MarketServicesViewTypeSchema: z.ZodType<MarketServicesViewType> =
  /* @__PURE__ */ model(() => z.literal([1, 2]));

export const MarketUploadPhotoDataSchema: z.ZodType<MarketUploadPhotoData> = /* @__PURE__ */ object(
  () => ({ photo_id: z.int(), photo: PhotosPhotoSchema.optional() }),
);

export const MarketAddResponseSchema: z.ZodType<MarketAddResponse> = /* @__PURE__ */ object(() => ({
  market_item_id: z.int(),
}));

export const MarketAddAlbumResponseSchema: z.ZodType<MarketAddAlbumResponse> =
  /* @__PURE__ */ object(() => ({
    market_album_id: z.int().optional(),
    albums_count: z.int().optional(),
  }));

export const MarketAddPropertyResponseSchema: z.ZodType<MarketAddPropertyResponse> =
  /* @__PURE__ */ object(() => ({ property_id: z.int() }));

export const MarketAddPropertyVariantResponseSchema: z.ZodType<MarketAddPropertyVariantResponse> =
  /* @__PURE__ */ object(() => ({ variant_id: z.int() }));

export const MarketGetCategoriesNewResponseSchema: z.ZodType<MarketGetCategoriesNewResponse> =
  /* @__PURE__ */ object(() => ({ items: z.array(MarketMarketCategoryTreeSchema) }));

export const MarketGetResponseSchema: z.ZodType<MarketGetResponse> = /* @__PURE__ */ object(() => ({
  count: z.int(),
  items: z.array(MarketMarketItemSchema),
  variants: z.array(MarketMarketItemSchema).optional(),
}));

export const MarketGetExtendedResponseSchema: z.ZodType<MarketGetExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(MarketMarketItemFullSchema),
    variants: z.array(MarketMarketItemFullSchema).optional(),
  }));

export const MarketGetAlbumByIdResponseSchema: z.ZodType<MarketGetAlbumByIdResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(MarketMarketAlbumSchema) }));

export const MarketGetAlbumsResponseSchema: z.ZodType<MarketGetAlbumsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(MarketMarketAlbumSchema) }));

export const MarketGetByIdResponseSchema: z.ZodType<MarketGetByIdResponse> = /* @__PURE__ */ object(
  () => ({ count: z.int(), items: z.array(MarketMarketItemSchema) }),
);

export const MarketGetByIdExtendedResponseSchema: z.ZodType<MarketGetByIdExtendedResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(MarketMarketItemFullSchema) }));

export const MarketGetCommentsResponseSchema: z.ZodType<MarketGetCommentsResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(WallWallCommentSchema),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const MarketGetGroupOrdersResponseSchema: z.ZodType<MarketGetGroupOrdersResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(MarketOrderSchema) }));

export const MarketGetOrderByIdResponseSchema: z.ZodType<MarketGetOrderByIdResponse> =
  /* @__PURE__ */ object(() => ({ order: MarketOrderSchema.optional() }));

export const MarketGetOrderItemsResponseSchema: z.ZodType<MarketGetOrderItemsResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(MarketOrderItemSchema) }));

export const MarketGetOrdersResponseSchema: z.ZodType<MarketGetOrdersResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(MarketOrderSchema) }));

export const MarketGetOrdersExtendedResponseSchema: z.ZodType<MarketGetOrdersExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(MarketOrderSchema),
    groups: z.array(GroupsGroupFullSchema).optional(),
  }));

export const MarketGetPropertiesResponseSchema: z.ZodType<MarketGetPropertiesResponse> =
  /* @__PURE__ */ object(() => ({ items: z.array(MarketPropertySchema), count: z.int() }));

export const MarketGroupItemsResponseSchema: z.ZodType<MarketGroupItemsResponse> =
  /* @__PURE__ */ object(() => ({ item_group_id: z.int() }));

export const MarketPhotoIdResponseSchema: z.ZodType<MarketPhotoIdResponse> = /* @__PURE__ */ object(
  () => ({ photo_id: z.int(), photo: PhotosPhotoSchema.optional() }),
);

export const MarketSearchResponseSchema: z.ZodType<MarketSearchResponse> = /* @__PURE__ */ object(
  () => ({
    count: z.int(),
    view_type: z.number(),
    items: z.array(MarketMarketItemSchema),
    variants: z.array(MarketMarketItemSchema).optional(),
    groups: z.array(GroupsGroupFullSchema).optional(),
    filters: MarketGlobalSearchFiltersSchema.optional(),
  }),
);

export const MarketSearchExtendedResponseSchema: z.ZodType<MarketSearchExtendedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    view_type: z.number(),
    items: z.array(MarketMarketItemFullSchema),
    variants: z.array(MarketMarketItemFullSchema).optional(),
  }));

export const MarketSearchBasicResponseSchema: z.ZodType<MarketSearchBasicResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    total: z.int(),
    has_more: z.boolean().optional(),
    items: z.array(MarketMarketItemBasicWithGroupSchema),
  }));

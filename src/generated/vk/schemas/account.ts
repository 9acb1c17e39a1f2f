// Generated from spec/vk/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { model, object } from "../../../runtime/schemas/helpers.js";
import type {
  AccountAccountCounters,
  AccountChangePasswordResponse,
  AccountCountersFilter,
  AccountGetActiveOffersResponse,
  AccountGetBannedResponse,
  AccountInfo,
  AccountNameRequest,
  AccountNameRequestStatus,
  AccountOffer,
  AccountPushConversations,
  AccountPushConversationsItem,
  AccountPushParams,
  AccountPushParamsMode,
  AccountPushParamsOnoff,
  AccountPushParamsSettings,
  AccountPushSettings,
  AccountSaveProfileInfoResponse,
  AccountUserSettings,
  AccountUserSettingsInterest,
  AccountUserSettingsInterests,
} from "../models/index.js";
import { AudioAudioSchema } from "./audio.js";
import { BaseCitySchema } from "./base.js";
import { GroupsGroupSchema } from "./groups.js";
import {
  UsersPersonalSchema,
  UsersUserConnectionsSchema,
  UsersUserFullSchema,
  UsersUserMinSchema,
} from "./users.js";

export const AccountAccountCountersSchema: z.ZodType<AccountAccountCounters> =
  /* @__PURE__ */ object(() => ({
    app_requests: z.int().optional(),
    events: z.int().optional(),
    faves: z.int().optional(),
    friends: z.int().optional(),
    friends_recommendations: z.int().optional(),
    gifts: z.int().optional(),
    groups: z.int().optional(),
    messages: z.int().optional(),
    memories: z.int().optional(),
    notes: z.int().optional(),
    notifications: z.int().optional(),
    photos: z.int().optional(),
  }));

export const AccountCountersFilterSchema: z.ZodType<AccountCountersFilter> = /* @__PURE__ */ model(
  () =>
    z.literal([
      "app_requests",
      "events",
      "friends",
      "friends_recommendations",
      "games",
      "gifts",
      "groups",
      "messages",
      "notes",
      "notifications",
      "photos",
      "faves",
      "memories",
    ]),
);

export const AccountInfoSchema: z.ZodType<AccountInfo> = /* @__PURE__ */ object(() => ({
  "2fa_required": z.number().optional(),
  https_required: z.number().optional(),
  intro: z.int().optional(),
  lang: z.int().optional(),
  no_wall_replies: z.number().optional(),
  own_posts_default: z.number().optional(),
}));

export const AccountNameRequestSchema: z.ZodType<AccountNameRequest> = /* @__PURE__ */ object(
  () => ({
    first_name: z.string().optional(),
    id: z.int().optional(),
    last_name: z.string().optional(),
    status: z.string().optional(),
    lang: z.string().optional(),
    link_href: z.string().optional(),
    link_label: z.string().optional(),
  }),
);

export const AccountNameRequestStatusSchema: z.ZodType<AccountNameRequestStatus> =
  /* @__PURE__ */ model(() =>
    z.literal([
      "success",
      "processing",
      "declined",
      "was_accepted",
      "was_declined",
      "declined_with_link",
      "response",
      "response_with_link",
    ]),
  );

export const AccountOfferSchema: z.ZodType<AccountOffer> = /* @__PURE__ */ object(() => ({
  description: z.string().optional(),
  id: z.int().optional(),
  img: z.string().optional(),
  instruction: z.string().optional(),
  instruction_html: z.string().optional(),
  price: z.int().optional(),
  short_description: z.string().optional(),
  tag: z.string().optional(),
  title: z.string().optional(),
  currency_amount: z.number().optional(),
  link_id: z.int().optional(),
  link_type: z.string().optional(),
}));

export const AccountPushConversationsSchema: z.ZodType<AccountPushConversations> =
  /* @__PURE__ */ object(() => ({
    count: z.int().optional(),
    items: z.array(AccountPushConversationsItemSchema).optional(),
  }));

export const AccountPushConversationsItemSchema: z.ZodType<AccountPushConversationsItem> =
  /* @__PURE__ */ object(() => ({
    disabled_until: z.int(),
    peer_id: z.int(),
    sound: z.number(),
    disabled_mentions: z.number().optional(),
    disabled_mass_mentions: z.number().optional(),
  }));

export const AccountPushParamsSchema: z.ZodType<AccountPushParams> = /* @__PURE__ */ object(() => ({
  msg: z.array(z.string()).optional(),
  chat: z.array(z.string()).optional(),
  like: z.array(z.string()).optional(),
  repost: z.array(z.string()).optional(),
  comment: z.array(z.string()).optional(),
  mention: z.array(z.string()).optional(),
  reply: z.array(z.string()).optional(),
  new_post: z.array(z.string()).optional(),
  wall_post: z.array(z.string()).optional(),
  wall_publish: z.array(z.string()).optional(),
  friend: z.array(z.string()).optional(),
  friend_found: z.array(z.string()).optional(),
  friend_accepted: z.array(z.string()).optional(),
  group_invite: z.array(z.string()).optional(),
  group_accepted: z.array(z.string()).optional(),
  birthday: z.array(z.string()).optional(),
  event_soon: z.array(z.string()).optional(),
  app_request: z.array(z.string()).optional(),
  sdk_open: z.array(z.string()).optional(),
}));

export const AccountPushParamsModeSchema: z.ZodType<AccountPushParamsMode> = /* @__PURE__ */ model(
  () => z.literal(["on", "off", "no_sound", "no_text"]),
);

export const AccountPushParamsOnoffSchema: z.ZodType<AccountPushParamsOnoff> =
  /* @__PURE__ */ model(() => z.literal(["on", "off", "no_sound"]));

export const AccountPushParamsSettingsSchema: z.ZodType<AccountPushParamsSettings> =
  /* @__PURE__ */ model(() => z.literal(["on", "off", "fr_of_fr", "no_sound"]));

export const AccountPushSettingsSchema: z.ZodType<AccountPushSettings> = /* @__PURE__ */ object(
  () => ({
    disabled: z.number().optional(),
    disabled_until: z.int().optional(),
    settings: AccountPushParamsSchema.optional(),
    conversations: AccountPushConversationsSchema.optional(),
  }),
);

export const AccountUserSettingsSchema: z.ZodType<AccountUserSettings> = /* @__PURE__ */ object(
  () => ({
    deactivated: z.string().optional(),
    first_name: z.string().optional(),
    hidden: z.int().optional(),
    id: z.int(),
    last_name: z.string().optional(),
    can_access_closed: z.boolean().optional(),
    is_closed: z.boolean().optional(),
    connections: UsersUserConnectionsSchema.optional(),
    bdate: z.string().optional(),
    bdate_visibility: z.int().optional(),
    city: BaseCitySchema.optional(),
    home_town: z.string(),
    maiden_name: z.string().optional(),
    name_request: AccountNameRequestSchema.optional(),
    personal: UsersPersonalSchema.optional(),
    phone: z.string().optional(),
    relation: z.number().optional(),
    relation_partner: UsersUserMinSchema.optional(),
    relation_pending: z.number().optional(),
    relation_requests: z.array(UsersUserMinSchema).optional(),
    screen_name: z.string().optional(),
    sex: z.number().optional(),
    status: z.string(),
    status_audio: AudioAudioSchema.optional(),
    interests: AccountUserSettingsInterestsSchema.optional(),
    languages: z.array(z.string()).optional(),
    photo_200: z.string().optional(),
    is_service_account: z.boolean().optional(),
  }),
);

export const AccountUserSettingsInterestSchema: z.ZodType<AccountUserSettingsInterest> =
  /* @__PURE__ */ object(() => ({ title: z.string(), value: z.string() }));

export const AccountUserSettingsInterestsSchema: z.ZodType<AccountUserSettingsInterests> =
  /* @__PURE__ */ object(() => ({
    activities: AccountUserSettingsInterestSchema.optional(),
    interests: AccountUserSettingsInterestSchema.optional(),
    music: AccountUserSettingsInterestSchema.optional(),
    tv: AccountUserSettingsInterestSchema.optional(),
    movies: AccountUserSettingsInterestSchema.optional(),
    books: AccountUserSettingsInterestSchema.optional(),
    games: AccountUserSettingsInterestSchema.optional(),
    quotes: AccountUserSettingsInterestSchema.optional(),
    about: AccountUserSettingsInterestSchema.optional(),
  }));

export const AccountChangePasswordResponseSchema: z.ZodType<AccountChangePasswordResponse> =
  /* @__PURE__ */ object(() => ({ token: z.string(), secret: z.string().optional() }));

export const AccountGetActiveOffersResponseSchema: z.ZodType<AccountGetActiveOffersResponse> =
  /* @__PURE__ */ object(() => ({ count: z.int(), items: z.array(AccountOfferSchema) }));

export const AccountGetBannedResponseSchema: z.ZodType<AccountGetBannedResponse> =
  /* @__PURE__ */ object(() => ({
    count: z.int(),
    items: z.array(z.int()),
    profiles: z.array(UsersUserFullSchema).optional(),
    groups: z.array(GroupsGroupSchema).optional(),
  }));

export const AccountSaveProfileInfoResponseSchema: z.ZodType<AccountSaveProfileInfoResponse> =
  /* @__PURE__ */ object(() => ({
    changed: z.number(),
    name_request: AccountNameRequestSchema.optional(),
  }));

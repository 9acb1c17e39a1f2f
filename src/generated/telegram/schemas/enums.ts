// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type {
  ButtonStyle,
  ChatAction,
  ChatType,
  DiceEmoji,
  DocumentMimeType,
  GiftRarity,
  HorizontalAlignment,
  InlineQueryChatType,
  JoinRequestDecision,
  ListLabelType,
  MaskPoint,
  MessageEntityType,
  ParseMode,
  PassportElementType,
  PollType,
  PremiumMonthCount,
  ReactionEmoji,
  RichButtonStyle,
  StickerFormat,
  StickerType,
  StoryPeriod,
  SubscriptionState,
  SuggestedPostRefundReason,
  SuggestedPostState,
  TelegramCurrency,
  ThumbnailMimeType,
  TopicIconColor,
  TransactionType,
  UniqueGiftOrigin,
  UpdateType,
  VerticalAlignment,
  VideoCodec,
  VideoMimeType,
} from "../models/index.js";
import { catalog } from "./helpers.js";

export const UpdateTypeSchema: z.ZodType<UpdateType> = /* @__PURE__ */ catalog.model(
  "UpdateType",
  () =>
    z.literal([
      "message",
      "edited_message",
      "channel_post",
      "edited_channel_post",
      "business_connection",
      "business_message",
      "edited_business_message",
      "deleted_business_messages",
      "guest_message",
      "message_reaction",
      "message_reaction_count",
      "inline_query",
      "chosen_inline_result",
      "callback_query",
      "shipping_query",
      "pre_checkout_query",
      "purchased_paid_media",
      "poll",
      "poll_answer",
      "my_chat_member",
      "chat_member",
      "chat_join_request",
      "chat_boost",
      "removed_chat_boost",
      "managed_bot",
      "subscription",
      "stopped_message_generation",
    ]),
);

export const ParseModeSchema: z.ZodType<ParseMode> = /* @__PURE__ */ catalog.model(
  "ParseMode",
  () => z.literal(["HTML", "MarkdownV2", "Markdown"]),
);

export const ChatTypeSchema: z.ZodType<ChatType> = /* @__PURE__ */ catalog.model("ChatType", () =>
  z.literal(["private", "group", "supergroup", "channel"]),
);

export const InlineQueryChatTypeSchema: z.ZodType<InlineQueryChatType> =
  /* @__PURE__ */ catalog.model("InlineQueryChatType", () =>
    z.literal(["sender", "private", "group", "supergroup", "channel"]),
  );

export const ChatActionSchema: z.ZodType<ChatAction> = /* @__PURE__ */ catalog.model(
  "ChatAction",
  () =>
    z.literal([
      "typing",
      "upload_photo",
      "record_video",
      "upload_video",
      "record_voice",
      "upload_voice",
      "upload_document",
      "choose_sticker",
      "find_location",
      "record_video_note",
      "upload_video_note",
    ]),
);

export const MessageEntityTypeSchema: z.ZodType<MessageEntityType> = /* @__PURE__ */ catalog.model(
  "MessageEntityType",
  () =>
    z.literal([
      "mention",
      "hashtag",
      "cashtag",
      "bot_command",
      "url",
      "email",
      "phone_number",
      "bold",
      "italic",
      "underline",
      "strikethrough",
      "spoiler",
      "blockquote",
      "expandable_blockquote",
      "code",
      "pre",
      "text_link",
      "text_mention",
      "custom_emoji",
      "date_time",
    ]),
);

export const ReactionEmojiSchema: z.ZodType<ReactionEmoji> = /* @__PURE__ */ catalog.model(
  "ReactionEmoji",
  () =>
    z.literal([
      "❤",
      "👍",
      "👎",
      "🔥",
      "🥰",
      "👏",
      "😁",
      "🤔",
      "🤯",
      "😱",
      "🤬",
      "😢",
      "🎉",
      "🤩",
      "🤮",
      "💩",
      "🙏",
      "👌",
      "🕊",
      "🤡",
      "🥱",
      "🥴",
      "😍",
      "🐳",
      "❤‍🔥",
      "🌚",
      "🌭",
      "💯",
      "🤣",
      "⚡",
      "🍌",
      "🏆",
      "💔",
      "🤨",
      "😐",
      "🍓",
      "🍾",
      "💋",
      "🖕",
      "😈",
      "😴",
      "😭",
      "🤓",
      "👻",
      "👨‍💻",
      "👀",
      "🎃",
      "🙈",
      "😇",
      "😨",
      "🤝",
      "✍",
      "🤗",
      "🫡",
      "🎅",
      "🎄",
      "☃",
      "💅",
      "🤪",
      "🗿",
      "🆒",
      "💘",
      "🙉",
      "🦄",
      "😘",
      "💊",
      "🙊",
      "😎",
      "👾",
      "🤷‍♂",
      "🤷",
      "🤷‍♀",
      "😡",
    ]),
);

export const DiceEmojiSchema: z.ZodType<DiceEmoji> = /* @__PURE__ */ catalog.model(
  "DiceEmoji",
  () => z.literal(["🎲", "🎯", "🏀", "⚽", "🎳", "🎰"]),
);

export const PollTypeSchema: z.ZodType<PollType> = /* @__PURE__ */ catalog.model("PollType", () =>
  z.literal(["regular", "quiz"]),
);

export const VideoCodecSchema: z.ZodType<VideoCodec> = /* @__PURE__ */ catalog.model(
  "VideoCodec",
  () => z.literal(["h264", "h265", "av01"]),
);

export const ButtonStyleSchema: z.ZodType<ButtonStyle> = /* @__PURE__ */ catalog.model(
  "ButtonStyle",
  () => z.literal(["danger", "success", "primary"]),
);

export const RichButtonStyleSchema: z.ZodType<RichButtonStyle> = /* @__PURE__ */ catalog.model(
  "RichButtonStyle",
  () => z.literal(["danger", "success", "primary", "link"]),
);

export const HorizontalAlignmentSchema: z.ZodType<HorizontalAlignment> =
  /* @__PURE__ */ catalog.model("HorizontalAlignment", () =>
    z.literal(["left", "center", "right"]),
  );

export const VerticalAlignmentSchema: z.ZodType<VerticalAlignment> = /* @__PURE__ */ catalog.model(
  "VerticalAlignment",
  () => z.literal(["top", "middle", "bottom"]),
);

export const ListLabelTypeSchema: z.ZodType<ListLabelType> = /* @__PURE__ */ catalog.model(
  "ListLabelType",
  () => z.literal(["a", "A", "i", "I", "1"]),
);

export const JoinRequestDecisionSchema: z.ZodType<JoinRequestDecision> =
  /* @__PURE__ */ catalog.model("JoinRequestDecision", () =>
    z.literal(["approve", "decline", "queue"]),
  );

export const TopicIconColorSchema: z.ZodType<TopicIconColor> = /* @__PURE__ */ catalog.model(
  "TopicIconColor",
  () => z.literal([7322096, 16766590, 13338331, 9367192, 16749490, 16478047]),
);

export const StoryPeriodSchema: z.ZodType<StoryPeriod> = /* @__PURE__ */ catalog.model(
  "StoryPeriod",
  () => z.literal([21600, 43200, 86400, 172800]),
);

export const PremiumMonthCountSchema: z.ZodType<PremiumMonthCount> = /* @__PURE__ */ catalog.model(
  "PremiumMonthCount",
  () => z.literal([3, 6, 12]),
);

export const StickerTypeSchema: z.ZodType<StickerType> = /* @__PURE__ */ catalog.model(
  "StickerType",
  () => z.literal(["regular", "mask", "custom_emoji"]),
);

export const StickerFormatSchema: z.ZodType<StickerFormat> = /* @__PURE__ */ catalog.model(
  "StickerFormat",
  () => z.literal(["static", "animated", "video"]),
);

export const MaskPointSchema: z.ZodType<MaskPoint> = /* @__PURE__ */ catalog.model(
  "MaskPoint",
  () => z.literal(["forehead", "eyes", "mouth", "chin"]),
);

export const ThumbnailMimeTypeSchema: z.ZodType<ThumbnailMimeType> = /* @__PURE__ */ catalog.model(
  "ThumbnailMimeType",
  () => z.literal(["image/jpeg", "image/gif", "video/mp4"]),
);

export const VideoMimeTypeSchema: z.ZodType<VideoMimeType> = /* @__PURE__ */ catalog.model(
  "VideoMimeType",
  () => z.literal(["text/html", "video/mp4"]),
);

export const DocumentMimeTypeSchema: z.ZodType<DocumentMimeType> = /* @__PURE__ */ catalog.model(
  "DocumentMimeType",
  () => z.literal(["application/pdf", "application/zip"]),
);

export const SubscriptionStateSchema: z.ZodType<SubscriptionState> = /* @__PURE__ */ catalog.model(
  "SubscriptionState",
  () => z.literal(["canceled", "active", "failed"]),
);

export const TelegramCurrencySchema: z.ZodType<TelegramCurrency> = /* @__PURE__ */ catalog.model(
  "TelegramCurrency",
  () => z.literal(["XTR", "TON"]),
);

export const SuggestedPostStateSchema: z.ZodType<SuggestedPostState> =
  /* @__PURE__ */ catalog.model("SuggestedPostState", () =>
    z.literal(["pending", "approved", "declined"]),
  );

export const SuggestedPostRefundReasonSchema: z.ZodType<SuggestedPostRefundReason> =
  /* @__PURE__ */ catalog.model("SuggestedPostRefundReason", () =>
    z.literal(["post_deleted", "payment_refunded"]),
  );

export const GiftRaritySchema: z.ZodType<GiftRarity> = /* @__PURE__ */ catalog.model(
  "GiftRarity",
  () => z.literal(["uncommon", "rare", "epic", "legendary"]),
);

export const UniqueGiftOriginSchema: z.ZodType<UniqueGiftOrigin> = /* @__PURE__ */ catalog.model(
  "UniqueGiftOrigin",
  () => z.literal(["upgrade", "transfer", "resale", "gifted_upgrade", "offer"]),
);

export const TransactionTypeSchema: z.ZodType<TransactionType> = /* @__PURE__ */ catalog.model(
  "TransactionType",
  () =>
    z.literal([
      "invoice_payment",
      "paid_media_payment",
      "gift_purchase",
      "premium_purchase",
      "business_account_transfer",
    ]),
);

export const PassportElementTypeSchema: z.ZodType<PassportElementType> =
  /* @__PURE__ */ catalog.model("PassportElementType", () =>
    z.literal([
      "personal_details",
      "passport",
      "driver_license",
      "identity_card",
      "internal_passport",
      "address",
      "utility_bill",
      "bank_statement",
      "rental_agreement",
      "passport_registration",
      "temporary_registration",
      "phone_number",
      "email",
    ]),
  );

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added } from "../additions.js";

/**
 * The kinds of update, by their names on the wire.
 * See https://core.telegram.org/bots/api#webhookinfo
 */
export type UpdateType =
  | "message"
  | "edited_message"
  | "channel_post"
  | "edited_channel_post"
  | "business_connection"
  | "business_message"
  | "edited_business_message"
  | "deleted_business_messages"
  | "guest_message"
  | "message_reaction"
  | "message_reaction_count"
  | "inline_query"
  | "chosen_inline_result"
  | "callback_query"
  | "shipping_query"
  | "pre_checkout_query"
  | "purchased_paid_media"
  | "poll"
  | "poll_answer"
  | "my_chat_member"
  | "chat_member"
  | "chat_join_request"
  | "chat_boost"
  | "removed_chat_boost"
  | "managed_bot"
  | "subscription"
  | "stopped_message_generation"
  | Added<"UpdateType">;

/**
 * The markup language that a text is written in.
 * See https://core.telegram.org/bots/api#replyparameters
 */
export type ParseMode = "HTML" | "MarkdownV2" | "Markdown" | Added<"ParseMode">;

/**
 * The kinds of chat.
 * See https://core.telegram.org/bots/api#chat
 */
export type ChatType = "private" | "group" | "supergroup" | "channel" | Added<"ChatType">;

/**
 * Where an inline query was typed; `sender` is the user's own chat with the bot.
 * See https://core.telegram.org/bots/api#inlinequery
 */
export type InlineQueryChatType =
  "sender" | "private" | "group" | "supergroup" | "channel" | Added<"InlineQueryChatType">;

/**
 * What the bot can be shown as busy with.
 * See https://core.telegram.org/bots/api#sendchataction
 */
export type ChatAction =
  | "typing"
  | "upload_photo"
  | "record_video"
  | "upload_video"
  | "record_voice"
  | "upload_voice"
  | "upload_document"
  | "choose_sticker"
  | "find_location"
  | "record_video_note"
  | "upload_video_note"
  | Added<"ChatAction">;

/**
 * The ways in which a span of text can be marked.
 * See https://core.telegram.org/bots/api#messageentity
 */
export type MessageEntityType =
  | "mention"
  | "hashtag"
  | "cashtag"
  | "bot_command"
  | "url"
  | "email"
  | "phone_number"
  | "bold"
  | "italic"
  | "underline"
  | "strikethrough"
  | "spoiler"
  | "blockquote"
  | "expandable_blockquote"
  | "code"
  | "pre"
  | "text_link"
  | "text_mention"
  | "custom_emoji"
  | "date_time"
  | Added<"MessageEntityType">;

/**
 * The standard emoji that work as reactions.
 * See https://core.telegram.org/bots/api#reactiontypeemoji
 */
export type ReactionEmoji =
  | "❤"
  | "👍"
  | "👎"
  | "🔥"
  | "🥰"
  | "👏"
  | "😁"
  | "🤔"
  | "🤯"
  | "😱"
  | "🤬"
  | "😢"
  | "🎉"
  | "🤩"
  | "🤮"
  | "💩"
  | "🙏"
  | "👌"
  | "🕊"
  | "🤡"
  | "🥱"
  | "🥴"
  | "😍"
  | "🐳"
  | "❤‍🔥"
  | "🌚"
  | "🌭"
  | "💯"
  | "🤣"
  | "⚡"
  | "🍌"
  | "🏆"
  | "💔"
  | "🤨"
  | "😐"
  | "🍓"
  | "🍾"
  | "💋"
  | "🖕"
  | "😈"
  | "😴"
  | "😭"
  | "🤓"
  | "👻"
  | "👨‍💻"
  | "👀"
  | "🎃"
  | "🙈"
  | "😇"
  | "😨"
  | "🤝"
  | "✍"
  | "🤗"
  | "🫡"
  | "🎅"
  | "🎄"
  | "☃"
  | "💅"
  | "🤪"
  | "🗿"
  | "🆒"
  | "💘"
  | "🙉"
  | "🦄"
  | "😘"
  | "💊"
  | "🙊"
  | "😎"
  | "👾"
  | "🤷‍♂"
  | "🤷"
  | "🤷‍♀"
  | "😡"
  | Added<"ReactionEmoji">;

/**
 * The emoji that play a random animation.
 * See https://core.telegram.org/bots/api#dice
 */
export type DiceEmoji = "🎲" | "🎯" | "🏀" | "⚽" | "🎳" | "🎰" | Added<"DiceEmoji">;

/**
 * A plain vote, or a quiz with right answers.
 * See https://core.telegram.org/bots/api#poll
 */
export type PollType = "regular" | "quiz" | Added<"PollType">;

/**
 * The known video codecs.
 * See https://core.telegram.org/bots/api#videoquality
 */
export type VideoCodec = "h264" | "h265" | "av01" | Added<"VideoCodec">;

/**
 * A button's colour: red, green or blue.
 * See https://core.telegram.org/bots/api#keyboardbutton
 */
export type ButtonStyle = "danger" | "success" | "primary" | Added<"ButtonStyle">;

/**
 * A rich message button's look: red, green, blue, or a bare link.
 * See https://core.telegram.org/bots/api#richmessagebutton
 */
export type RichButtonStyle = "danger" | "success" | "primary" | "link" | Added<"RichButtonStyle">;

/**
 * Where content sits from left to right.
 * See https://core.telegram.org/bots/api#richblocktablecell
 */
export type HorizontalAlignment = "left" | "center" | "right" | Added<"HorizontalAlignment">;

/**
 * Where content sits from top to bottom.
 * See https://core.telegram.org/bots/api#richblocktablecell
 */
export type VerticalAlignment = "top" | "middle" | "bottom" | Added<"VerticalAlignment">;

/**
 * How an ordered list counts: letters, Roman numerals or digits.
 * See https://core.telegram.org/bots/api#richblocklistitem
 */
export type ListLabelType = "a" | "A" | "i" | "I" | "1" | Added<"ListLabelType">;

/**
 * What to do with a join request; `queue` leaves it to the admins.
 * See https://core.telegram.org/bots/api#answerchatjoinrequestquery
 */
export type JoinRequestDecision = "approve" | "decline" | "queue" | Added<"JoinRequestDecision">;

/**
 * The RGB colours that a topic's icon may have.
 * See https://core.telegram.org/bots/api#createforumtopic
 */
export type TopicIconColor =
  7322096 | 16766590 | 13338331 | 9367192 | 16749490 | 16478047 | Added<"TopicIconColor">;

/**
 * How long a story may stay up, in seconds: 6, 12, 24 or 48 hours.
 * See https://core.telegram.org/bots/api#poststory
 */
export type StoryPeriod = 21600 | 43200 | 86400 | 172800 | Added<"StoryPeriod">;

/**
 * The lengths of a Premium gift, in months.
 * See https://core.telegram.org/bots/api#giftpremiumsubscription
 */
export type PremiumMonthCount = 3 | 6 | 12 | Added<"PremiumMonthCount">;

/**
 * What a sticker is used as.
 * See https://core.telegram.org/bots/api#sticker
 */
export type StickerType = "regular" | "mask" | "custom_emoji" | Added<"StickerType">;

/**
 * A sticker's file: WEBP or PNG, TGS, or WEBM.
 * See https://core.telegram.org/bots/api#inputsticker
 */
export type StickerFormat = "static" | "animated" | "video" | Added<"StickerFormat">;

/**
 * The parts of a face that a mask can be tied to.
 * See https://core.telegram.org/bots/api#maskposition
 */
export type MaskPoint = "forehead" | "eyes" | "mouth" | "chin" | Added<"MaskPoint">;

/**
 * The file types for an animation result's preview.
 * See https://core.telegram.org/bots/api#inlinequeryresultgif
 */
export type ThumbnailMimeType =
  "image/jpeg" | "image/gif" | "video/mp4" | Added<"ThumbnailMimeType">;

/**
 * What a video result's URL serves: a player page or the file.
 * See https://core.telegram.org/bots/api#inlinequeryresultvideo
 */
export type VideoMimeType = "text/html" | "video/mp4" | Added<"VideoMimeType">;

/**
 * The file types that a document result may link to.
 * See https://core.telegram.org/bots/api#inlinequeryresultdocument
 */
export type DocumentMimeType = "application/pdf" | "application/zip" | Added<"DocumentMimeType">;

/**
 * Where a user's paid subscription stands.
 * See https://core.telegram.org/bots/api#botsubscriptionupdated
 */
export type SubscriptionState = "canceled" | "active" | "failed" | Added<"SubscriptionState">;

/**
 * Telegram Stars (`XTR`) or the TON coin.
 * See https://core.telegram.org/bots/api#suggestedpostpaid
 */
export type TelegramCurrency = "XTR" | "TON" | Added<"TelegramCurrency">;

/**
 * Where the review of a suggested post stands.
 * See https://core.telegram.org/bots/api#suggestedpostinfo
 */
export type SuggestedPostState = "pending" | "approved" | "declined" | Added<"SuggestedPostState">;

/**
 * Why the money for a suggested post went back.
 * See https://core.telegram.org/bots/api#suggestedpostrefunded
 */
export type SuggestedPostRefundReason =
  "post_deleted" | "payment_refunded" | Added<"SuggestedPostRefundReason">;

/**
 * How scarce a crafted gift model is.
 * See https://core.telegram.org/bots/api#uniquegiftmodel
 */
export type GiftRarity = "uncommon" | "rare" | "epic" | "legendary" | Added<"GiftRarity">;

/**
 * How a unique gift reached its owner.
 * See https://core.telegram.org/bots/api#uniquegiftinfo
 */
export type UniqueGiftOrigin =
  "upgrade" | "transfer" | "resale" | "gifted_upgrade" | "offer" | Added<"UniqueGiftOrigin">;

/**
 * What Stars changed hands for between the bot and a user.
 * See https://core.telegram.org/bots/api#transactionpartneruser
 */
export type TransactionType =
  | "invoice_payment"
  | "paid_media_payment"
  | "gift_purchase"
  | "premium_purchase"
  | "business_account_transfer"
  | Added<"TransactionType">;

/**
 * The kinds of data and document in Telegram Passport.
 * See https://core.telegram.org/bots/api#encryptedpassportelement
 */
export type PassportElementType =
  | "personal_details"
  | "passport"
  | "driver_license"
  | "identity_card"
  | "internal_passport"
  | "address"
  | "utility_bill"
  | "bank_statement"
  | "rental_agreement"
  | "passport_registration"
  | "temporary_registration"
  | "phone_number"
  | "email"
  | Added<"PassportElementType">;

# Names for the values that the import reads from each field's text. A list with no name here is
# written in place, and admits other values too.
enums:
  UpdateType: { values: { optionalFieldsOf: Update }, fields: "*.allowed_updates", open: true }
  # The docs give these in a section of their own.
  ParseMode: { values: [HTML, MarkdownV2, Markdown], fields: "*.*parse_mode" }
  ChatType: { fields: [Chat.type, ChatFullInfo.type] }
  InlineQueryChatType: { fields: InlineQuery.chat_type }
  ChatAction: { fields: sendChatAction.action }
  MessageEntityType: { fields: MessageEntity.type }
  ReactionEmoji: { fields: ReactionTypeEmoji.emoji }
  DiceEmoji: { fields: [sendDice.emoji, Dice.emoji], open: true }
  PollType: { fields: [Poll.type, sendPoll.type, KeyboardButtonPollType.type] }
  VideoCodec: { fields: VideoQuality.codec }
  ButtonStyle: { fields: [KeyboardButton.style, InlineKeyboardButton.style] }
  RichButtonStyle: { fields: RichMessageButton.style }
  HorizontalAlignment: { fields: "*RichBlock*.align" }
  VerticalAlignment: { fields: "*RichBlock*.valign" }
  ListLabelType: { fields: "*RichBlockListItem.type" }
  JoinRequestDecision: { fields: answerChatJoinRequestQuery.result }
  TopicIconColor: { fields: createForumTopic.icon_color }
  StoryPeriod: { fields: "*Story.active_period" }
  PremiumMonthCount: { fields: giftPremiumSubscription.month_count }
  StickerType: { fields: [Sticker.type, "*.sticker_type"] }
  StickerFormat:
    {
      fields:
        [InputSticker.format, uploadStickerFile.sticker_format, setStickerSetThumbnail.format],
    }
  MaskPoint: { fields: MaskPosition.point }
  ThumbnailMimeType: { fields: "InlineQueryResult*Gif.thumbnail_mime_type" }
  VideoMimeType: { fields: InlineQueryResultVideo.mime_type }
  DocumentMimeType: { fields: InlineQueryResultDocument.mime_type }
  SubscriptionState: { fields: BotSubscriptionUpdated.state }
  TelegramCurrency:
    {
      fields:
        [
          SuggestedPostPrice.currency,
          SuggestedPostPaid.currency,
          UniqueGiftInfo.last_resale_currency,
        ],
    }
  SuggestedPostState: { fields: SuggestedPostInfo.state }
  SuggestedPostRefundReason: { fields: SuggestedPostRefunded.reason }
  GiftRarity: { fields: UniqueGiftModel.rarity }
  UniqueGiftOrigin: { fields: UniqueGiftInfo.origin }
  TransactionType: { fields: TransactionPartnerUser.transaction_type }
  PassportElementType:
    { fields: [EncryptedPassportElement.type, PassportElementErrorUnspecified.type] }

# Each of these errors is about some kinds of element only.
patch:
  PassportElementError*, !PassportElementErrorUnspecified:
    set: { type: { x-open: false } }

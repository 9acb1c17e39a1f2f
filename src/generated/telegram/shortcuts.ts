// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { CallOptions } from "../../runtime/client/call.js";
import type { Buttons } from "../../runtime/keyboard/buttons.js";
import type { ApiObject, Extended } from "./additions.js";
import type {
  AnswerCallbackQueryParams,
  AnswerChatJoinRequestQueryParams,
  AnswerGuestQueryParams,
  AnswerInlineQueryParams,
  AnswerPreCheckoutQueryParams,
  AnswerShippingQueryParams,
  ApproveChatJoinRequestParams,
  ApproveSuggestedPostParams,
  BanChatMemberParams,
  BanChatSenderChatParams,
  CloseForumTopicParams,
  CloseGeneralForumTopicParams,
  ConvertGiftToStarsParams,
  CopyMessageParams,
  CreateChatInviteLinkParams,
  CreateChatSubscriptionInviteLinkParams,
  CreateForumTopicParams,
  DeclineChatJoinRequestParams,
  DeclineSuggestedPostParams,
  DeleteAllMessageReactionsParams,
  DeleteBusinessMessagesParams,
  DeleteChatPhotoParams,
  DeleteChatStickerSetParams,
  DeleteEphemeralMessageParams,
  DeleteForumTopicParams,
  DeleteMessageParams,
  DeleteMessageReactionParams,
  DeleteMessagesParams,
  DeleteStoryParams,
  EditChatInviteLinkParams,
  EditChatSubscriptionInviteLinkParams,
  EditEphemeralMessageCaptionParams,
  EditEphemeralMessageMediaParams,
  EditEphemeralMessageReplyMarkupParams,
  EditEphemeralMessageTextParams,
  EditForumTopicParams,
  EditGeneralForumTopicParams,
  EditMessageCaptionParams,
  EditMessageChecklistParams,
  EditMessageLiveLocationParams,
  EditMessageMediaParams,
  EditMessageReplyMarkupParams,
  EditMessageTextParams,
  EditStoryParams,
  EditUserStarSubscriptionParams,
  ExportChatInviteLinkParams,
  ForwardMessageParams,
  GetBusinessAccountGiftsParams,
  GetBusinessAccountStarBalanceParams,
  GetBusinessConnectionParams,
  GetChatAdministratorsParams,
  GetChatGiftsParams,
  GetChatMemberCountParams,
  GetChatMemberParams,
  GetChatMenuButtonParams,
  GetChatParams,
  GetGameHighScoresParams,
  GetManagedBotAccessSettingsParams,
  GetManagedBotTokenParams,
  GetUserChatBoostsParams,
  GetUserGiftsParams,
  GetUserPersonalChatMessagesParams,
  GetUserProfileAudiosParams,
  GetUserProfilePhotosParams,
  GiftPremiumSubscriptionParams,
  HideGeneralForumTopicParams,
  LeaveChatParams,
  PinChatMessageParams,
  PostStoryParams,
  PromoteChatMemberParams,
  ReadBusinessMessageParams,
  RefundStarPaymentParams,
  RemoveBusinessAccountProfilePhotoParams,
  ReopenForumTopicParams,
  ReopenGeneralForumTopicParams,
  ReplaceManagedBotTokenParams,
  RepostStoryParams,
  RestrictChatMemberParams,
  RevokeChatInviteLinkParams,
  SavePreparedInlineMessageParams,
  SavePreparedKeyboardButtonParams,
  SendAnimationParams,
  SendAudioParams,
  SendChatActionParams,
  SendChatJoinRequestWebAppParams,
  SendChecklistParams,
  SendContactParams,
  SendDiceParams,
  SendDocumentParams,
  SendGameParams,
  SendGiftParams,
  SendInvoiceParams,
  SendLivePhotoParams,
  SendLocationParams,
  SendMediaGroupParams,
  SendMessageDraftParams,
  SendMessageParams,
  SendPaidMediaParams,
  SendPhotoParams,
  SendPollParams,
  SendRichMessageDraftParams,
  SendRichMessageParams,
  SendStickerParams,
  SendVenueParams,
  SendVideoNoteParams,
  SendVideoParams,
  SendVoiceParams,
  SetBusinessAccountBioParams,
  SetBusinessAccountGiftSettingsParams,
  SetBusinessAccountNameParams,
  SetBusinessAccountProfilePhotoParams,
  SetBusinessAccountUsernameParams,
  SetChatAdministratorCustomTitleParams,
  SetChatDescriptionParams,
  SetChatMemberTagParams,
  SetChatMenuButtonParams,
  SetChatPermissionsParams,
  SetChatPhotoParams,
  SetChatStickerSetParams,
  SetChatTitleParams,
  SetGameScoreParams,
  SetManagedBotAccessSettingsParams,
  SetMessageReactionParams,
  SetPassportDataErrorsParams,
  SetUserEmojiStatusParams,
  StopMessageLiveLocationParams,
  StopPollParams,
  TransferBusinessAccountStarsParams,
  TransferGiftParams,
  UnbanChatMemberParams,
  UnbanChatSenderChatParams,
  UnhideGeneralForumTopicParams,
  UnpinAllChatMessagesParams,
  UnpinAllForumTopicMessagesParams,
  UnpinAllGeneralForumTopicMessagesParams,
  UnpinChatMessageParams,
  UpgradeGiftParams,
} from "./methods/index.js";
import type {
  Animation,
  Audio,
  BotAccessSettings,
  BusinessConnection,
  ChatFullInfo,
  ChatInviteLink,
  ChatMember,
  ChatMemberAdministrator,
  ChatMemberOwner,
  Checklist,
  Contact,
  Dice,
  Document,
  ForumTopic,
  Game,
  GameHighScore,
  Invoice,
  LivePhoto,
  Location,
  MenuButton,
  Message,
  MessageId,
  OwnedGifts,
  PaidMediaInfo,
  PhotoSize,
  Poll,
  PreparedInlineMessage,
  PreparedKeyboardButton,
  RichMessage,
  SentGuestMessage,
  StarAmount,
  Sticker,
  Story,
  UserChatBoosts,
  UserProfileAudios,
  UserProfilePhotos,
  Venue,
  Video,
  VideoNote,
  Voice,
} from "./models/index.js";

/** The parameters not given by position. Those that the event fills may be left out. */
export type Rest<P, Given extends keyof P, Filled extends keyof P> = Omit<P, Given | Filled> &
  Partial<Pick<P, Filled>>;

export interface NeutralKeyboard {
  /** Buttons that suit every platform, in place of this one's own markup. */
  keyboard?: Buttons | undefined;
}

export interface SendShortcutGroup {
  /**
   * Posts text to a chat.
   *
   * Calls `sendMessage`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendmessage
   */
  answer(
    text: SendMessageParams["text"],
    params?: Rest<SendMessageParams, "text", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { text: string }>;
  /**
   * Posts a picture, which Telegram recompresses.
   *
   * Calls `sendPhoto`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendphoto
   */
  answerPhoto(
    photo: SendPhotoParams["photo"],
    params?: Rest<SendPhotoParams, "photo", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { photo: PhotoSize[] }>;
  /**
   * Posts a still picture paired with a short clip.
   *
   * Calls `sendLivePhoto`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendlivephoto
   */
  answerLivePhoto(
    live_photo: SendLivePhotoParams["live_photo"],
    photo: SendLivePhotoParams["photo"],
    params?: Rest<SendLivePhotoParams, "live_photo" | "photo", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { live_photo: LivePhoto; photo: PhotoSize[] }>;
  /**
   * Posts an MP3 or M4A track for the music player.
   *
   * Calls `sendAudio`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendaudio
   */
  answerAudio(
    audio: SendAudioParams["audio"],
    params?: Rest<SendAudioParams, "audio", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { audio: Audio }>;
  /**
   * Posts any file unchanged, as an attachment.
   *
   * Calls `sendDocument`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#senddocument
   */
  answerDocument(
    document: SendDocumentParams["document"],
    params?: Rest<SendDocumentParams, "document", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { document: Document }>;
  /**
   * Posts an MP4 that plays in the chat.
   *
   * Calls `sendVideo`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendvideo
   */
  answerVideo(
    video: SendVideoParams["video"],
    params?: Rest<SendVideoParams, "video", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { video: Video }>;
  /**
   * Posts a GIF or a silent MP4 that loops.
   *
   * Calls `sendAnimation`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendanimation
   */
  answerAnimation(
    animation: SendAnimationParams["animation"],
    params?: Rest<SendAnimationParams, "animation", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { animation: Animation; document: Document }>;
  /**
   * Posts OGG/Opus, MP3 or M4A sound as a voice message.
   *
   * Calls `sendVoice`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendvoice
   */
  answerVoice(
    voice: SendVoiceParams["voice"],
    params?: Rest<SendVoiceParams, "voice", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { voice: Voice }>;
  /**
   * Posts a square MP4 of a minute or less as a round video.
   *
   * Calls `sendVideoNote`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendvideonote
   */
  answerVideoNote(
    video_note: SendVideoNoteParams["video_note"],
    params?: Rest<SendVideoNoteParams, "video_note", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { video_note: VideoNote }>;
  /**
   * Posts pictures or videos that viewers unlock with Stars.
   *
   * Calls `sendPaidMedia`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id` from the event.
   * See https://core.telegram.org/bots/api#sendpaidmedia
   */
  answerPaidMedia(
    star_count: SendPaidMediaParams["star_count"],
    media: SendPaidMediaParams["media"],
    params?: Rest<SendPaidMediaParams, "star_count" | "media", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { paid_media: PaidMediaInfo }>;
  /**
   * Posts several items as one album; audio and documents do not mix with other kinds.
   *
   * Calls `sendMediaGroup`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id` from the event.
   * See https://core.telegram.org/bots/api#sendmediagroup
   */
  answerMediaGroup(
    media: SendMediaGroupParams["media"],
    params?: Rest<SendMediaGroupParams, "media", "chat_id">,
    options?: CallOptions,
  ): Promise<
    (Message &
      (
        | { audio: Audio }
        | { document: Document }
        | { live_photo: LivePhoto }
        | { photo: PhotoSize[] }
        | { video: Video }
      ))[]
  >;
  /**
   * Posts map coordinates, which `live_period` makes movable.
   *
   * Calls `sendLocation`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendlocation
   */
  answerLocation(
    latitude: SendLocationParams["latitude"],
    longitude: SendLocationParams["longitude"],
    params?: Rest<SendLocationParams, "latitude" | "longitude", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { location: Location }>;
  /**
   * Posts a named place with its address.
   *
   * Calls `sendVenue`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendvenue
   */
  answerVenue(
    latitude: SendVenueParams["latitude"],
    longitude: SendVenueParams["longitude"],
    title: SendVenueParams["title"],
    address: SendVenueParams["address"],
    params?: Rest<SendVenueParams, "latitude" | "longitude" | "title" | "address", "chat_id"> &
      NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { venue: Venue; location: Location }>;
  /**
   * Posts an address-book card.
   *
   * Calls `sendContact`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendcontact
   */
  answerContact(
    phone_number: SendContactParams["phone_number"],
    first_name: SendContactParams["first_name"],
    params?: Rest<SendContactParams, "phone_number" | "first_name", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { contact: Contact }>;
  /**
   * Posts a poll or a quiz.
   *
   * Calls `sendPoll`, with `chat_id`, `business_connection_id`, `message_thread_id` from the event.
   * See https://core.telegram.org/bots/api#sendpoll
   */
  answerPoll(
    question: SendPollParams["question"],
    _options: SendPollParams["options"],
    params?: Rest<SendPollParams, "question" | "options", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { poll: Poll }>;
  /**
   * Posts a to-do list as a business account.
   *
   * Calls `sendChecklist`, with `chat_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#sendchecklist
   */
  answerChecklist(
    checklist: SendChecklistParams["checklist"],
    params?: Rest<SendChecklistParams, "checklist", "business_connection_id" | "chat_id"> &
      NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { checklist: Checklist }>;
  /**
   * Rolls a die or plays a similar animation; the server picks the outcome.
   *
   * Calls `sendDice`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id` from the event.
   * See https://core.telegram.org/bots/api#senddice
   */
  answerDice(
    params?: Rest<SendDiceParams, never, "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { dice: Dice }>;
  /**
   * Streams unfinished text to a private chat as a 30-second preview; `sendMessage` makes it last.
   *
   * Calls `sendMessageDraft`, with `chat_id`, `message_thread_id` from the event.
   * See https://core.telegram.org/bots/api#sendmessagedraft
   */
  answerMessageDraft(
    draft_id: SendMessageDraftParams["draft_id"],
    params?: Rest<SendMessageDraftParams, "draft_id", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Shows a status such as "typing" for up to five seconds, or until the bot next writes.
   *
   * Calls `sendChatAction`, with `chat_id`, `business_connection_id`, `message_thread_id` from the event.
   * See https://core.telegram.org/bots/api#sendchataction
   */
  answerChatAction(
    action: SendChatActionParams["action"],
    params?: Rest<SendChatActionParams, "action", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Posts a sticker.
   *
   * Calls `sendSticker`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendsticker
   */
  answerSticker(
    sticker: SendStickerParams["sticker"],
    params?: Rest<SendStickerParams, "sticker", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { sticker: Sticker }>;
  /**
   * Posts an article-like message with headings, tables, media and the like.
   *
   * Calls `sendRichMessage`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendrichmessage
   */
  answerRichMessage(
    rich_message: SendRichMessageParams["rich_message"],
    params?: Rest<SendRichMessageParams, "rich_message", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { rich_message: RichMessage }>;
  /**
   * Streams an unfinished rich message as a 30-second preview; `sendRichMessage` makes it last.
   *
   * Calls `sendRichMessageDraft`, with `chat_id`, `message_thread_id` from the event.
   * See https://core.telegram.org/bots/api#sendrichmessagedraft
   */
  answerRichMessageDraft(
    draft_id: SendRichMessageDraftParams["draft_id"],
    rich_message: SendRichMessageDraftParams["rich_message"],
    params?: Rest<SendRichMessageDraftParams, "draft_id" | "rich_message", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Posts a bill that can be paid in the chat.
   *
   * Calls `sendInvoice`, with `chat_id`, `message_thread_id`, `direct_messages_topic_id` from the event.
   * See https://core.telegram.org/bots/api#sendinvoice
   */
  answerInvoice(
    title: SendInvoiceParams["title"],
    description: SendInvoiceParams["description"],
    payload: SendInvoiceParams["payload"],
    currency: SendInvoiceParams["currency"],
    prices: SendInvoiceParams["prices"],
    params?: Rest<
      SendInvoiceParams,
      "title" | "description" | "payload" | "currency" | "prices",
      "chat_id"
    > &
      NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { invoice: Invoice }>;
  /**
   * Posts a game registered with `@BotFather`; not to channels.
   *
   * Calls `sendGame`, with `chat_id`, `business_connection_id`, `message_thread_id` from the event.
   * See https://core.telegram.org/bots/api#sendgame
   */
  answerGame(
    game_short_name: SendGameParams["game_short_name"],
    params?: Rest<SendGameParams, "game_short_name", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { game: Game }>;
}

export interface ChatShortcutGroup {
  /**
   * Changes a topic's name or icon. Others' topics need `can_manage_topics`.
   *
   * Calls `editForumTopic`, with `chat_id`, `message_thread_id` from the event.
   * See https://core.telegram.org/bots/api#editforumtopic
   */
  editForumTopic(
    params?: Rest<EditForumTopicParams, never, "chat_id" | "message_thread_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Locks a topic against new messages. Others' topics need `can_manage_topics`.
   *
   * Calls `closeForumTopic`, with `chat_id`, `message_thread_id` from the event.
   * See https://core.telegram.org/bots/api#closeforumtopic
   */
  closeForumTopic(
    params?: Rest<CloseForumTopicParams, never, "chat_id" | "message_thread_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Unlocks a topic. Others' topics need `can_manage_topics`.
   *
   * Calls `reopenForumTopic`, with `chat_id`, `message_thread_id` from the event.
   * See https://core.telegram.org/bots/api#reopenforumtopic
   */
  reopenForumTopic(
    params?: Rest<ReopenForumTopicParams, never, "chat_id" | "message_thread_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Erases a topic and everything in it. Supergroups need `can_delete_messages`.
   *
   * Calls `deleteForumTopic`, with `chat_id`, `message_thread_id` from the event.
   * See https://core.telegram.org/bots/api#deleteforumtopic
   */
  deleteForumTopic(
    params?: Rest<DeleteForumTopicParams, never, "chat_id" | "message_thread_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Unpins everything in one topic. Supergroups need `can_pin_messages`.
   *
   * Calls `unpinAllForumTopicMessages`, with `chat_id`, `message_thread_id` from the event.
   * See https://core.telegram.org/bots/api#unpinallforumtopicmessages
   */
  unpinAllForumTopicMessages(
    params?: Rest<UnpinAllForumTopicMessagesParams, never, "chat_id" | "message_thread_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Removes someone and, in supergroups and channels, keeps them out. Needs admin rights.
   *
   * Calls `banChatMember`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#banchatmember
   */
  banChatMember(
    user_id: BanChatMemberParams["user_id"],
    params?: Rest<BanChatMemberParams, "user_id", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Lets someone come back. Beware: it also removes a current member, unless `only_if_banned` is set.
   *
   * Calls `unbanChatMember`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#unbanchatmember
   */
  unbanChatMember(
    user_id: UnbanChatMemberParams["user_id"],
    params?: Rest<UnbanChatMemberParams, "user_id", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Sets one person's permissions in a supergroup; granting all of them ends the restriction. Needs admin rights.
   *
   * Calls `restrictChatMember`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#restrictchatmember
   */
  restrictChatMember(
    user_id: RestrictChatMemberParams["user_id"],
    permissions: RestrictChatMemberParams["permissions"],
    params?: Rest<RestrictChatMemberParams, "user_id" | "permissions", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Sets someone's admin rights; granting none demotes them. Needs admin rights.
   *
   * Calls `promoteChatMember`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#promotechatmember
   */
  promoteChatMember(
    user_id: PromoteChatMemberParams["user_id"],
    params?: Rest<PromoteChatMemberParams, "user_id", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Labels a supergroup admin whom the bot appointed.
   *
   * Calls `setChatAdministratorCustomTitle`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#setchatadministratorcustomtitle
   */
  setChatAdministratorCustomTitle(
    user_id: SetChatAdministratorCustomTitleParams["user_id"],
    custom_title: SetChatAdministratorCustomTitleParams["custom_title"],
    params?: Rest<SetChatAdministratorCustomTitleParams, "user_id" | "custom_title", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Labels an ordinary group member. Needs `can_manage_tags`.
   *
   * Calls `setChatMemberTag`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#setchatmembertag
   */
  setChatMemberTag(
    user_id: SetChatMemberTagParams["user_id"],
    params?: Rest<SetChatMemberTagParams, "user_id", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Stops a channel's owner from posting here as any channel. Needs admin rights.
   *
   * Calls `banChatSenderChat`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#banchatsenderchat
   */
  banChatSenderChat(
    sender_chat_id: BanChatSenderChatParams["sender_chat_id"],
    params?: Rest<BanChatSenderChatParams, "sender_chat_id", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Lets a blocked channel post here again. Needs admin rights.
   *
   * Calls `unbanChatSenderChat`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#unbanchatsenderchat
   */
  unbanChatSenderChat(
    sender_chat_id: UnbanChatSenderChatParams["sender_chat_id"],
    params?: Rest<UnbanChatSenderChatParams, "sender_chat_id", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Sets what ordinary members of a group may do. Needs `can_restrict_members`.
   *
   * Calls `setChatPermissions`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#setchatpermissions
   */
  setChatPermissions(
    permissions: SetChatPermissionsParams["permissions"],
    params?: Rest<SetChatPermissionsParams, "permissions", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Rotates the bot's main invitation URL for a chat, killing the previous one. Needs admin rights.
   *
   * Calls `exportChatInviteLink`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#exportchatinvitelink
   */
  exportChatInviteLink(
    params?: Rest<ExportChatInviteLinkParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<string>;
  /**
   * Makes an extra invitation URL with conditions of its own. Needs admin rights.
   *
   * Calls `createChatInviteLink`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#createchatinvitelink
   */
  createChatInviteLink(
    params?: Rest<CreateChatInviteLinkParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<ChatInviteLink>;
  /**
   * Changes the conditions on one of the bot's extra invitation URLs.
   *
   * Calls `editChatInviteLink`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#editchatinvitelink
   */
  editChatInviteLink(
    invite_link: EditChatInviteLinkParams["invite_link"],
    params?: Rest<EditChatInviteLinkParams, "invite_link", "chat_id">,
    options?: CallOptions,
  ): Promise<ChatInviteLink>;
  /**
   * Makes a channel invitation that charges Stars periodically. Needs `can_invite_users`.
   *
   * Calls `createChatSubscriptionInviteLink`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#createchatsubscriptioninvitelink
   */
  createChatSubscriptionInviteLink(
    subscription_period: CreateChatSubscriptionInviteLinkParams["subscription_period"],
    subscription_price: CreateChatSubscriptionInviteLinkParams["subscription_price"],
    params?: Rest<
      CreateChatSubscriptionInviteLinkParams,
      "subscription_period" | "subscription_price",
      "chat_id"
    >,
    options?: CallOptions,
  ): Promise<ChatInviteLink>;
  /**
   * Renames one of the bot's paid invitations. Needs `can_invite_users`.
   *
   * Calls `editChatSubscriptionInviteLink`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#editchatsubscriptioninvitelink
   */
  editChatSubscriptionInviteLink(
    invite_link: EditChatSubscriptionInviteLinkParams["invite_link"],
    params?: Rest<EditChatSubscriptionInviteLinkParams, "invite_link", "chat_id">,
    options?: CallOptions,
  ): Promise<ChatInviteLink>;
  /**
   * Kills one of the bot's invitation URLs; a main one gets a successor.
   *
   * Calls `revokeChatInviteLink`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#revokechatinvitelink
   */
  revokeChatInviteLink(
    invite_link: RevokeChatInviteLinkParams["invite_link"],
    params?: Rest<RevokeChatInviteLinkParams, "invite_link", "chat_id">,
    options?: CallOptions,
  ): Promise<ChatInviteLink>;
  /**
   * Uploads a group's or channel's avatar. Needs admin rights.
   *
   * Calls `setChatPhoto`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#setchatphoto
   */
  setChatPhoto(
    photo: SetChatPhotoParams["photo"],
    params?: Rest<SetChatPhotoParams, "photo", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Takes down a group's or channel's avatar. Needs admin rights.
   *
   * Calls `deleteChatPhoto`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#deletechatphoto
   */
  deleteChatPhoto(
    params?: Rest<DeleteChatPhotoParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Renames a group or channel. Needs admin rights.
   *
   * Calls `setChatTitle`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#setchattitle
   */
  setChatTitle(
    title: SetChatTitleParams["title"],
    params?: Rest<SetChatTitleParams, "title", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Rewrites a group's or channel's about text. Needs admin rights.
   *
   * Calls `setChatDescription`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#setchatdescription
   */
  setChatDescription(
    params?: Rest<SetChatDescriptionParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Unpins everything in a chat. Groups need `can_pin_messages`, channels `can_edit_messages`.
   *
   * Calls `unpinAllChatMessages`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#unpinallchatmessages
   */
  unpinAllChatMessages(
    params?: Rest<UnpinAllChatMessagesParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Takes the bot out of a group or channel.
   *
   * Calls `leaveChat`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#leavechat
   */
  leaveChat(params?: Rest<LeaveChatParams, never, "chat_id">, options?: CallOptions): Promise<true>;
  /**
   * Fetches a chat's full, current details.
   *
   * Calls `getChat`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#getchat
   */
  getChat(
    params?: Rest<GetChatParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<ChatFullInfo>;
  /**
   * Lists a chat's admins, its owner included.
   *
   * Calls `getChatAdministrators`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#getchatadministrators
   */
  getChatAdministrators(
    params?: Rest<GetChatAdministratorsParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<(ChatMemberOwner | ChatMemberAdministrator)[]>;
  /**
   * Counts a chat's members.
   *
   * Calls `getChatMemberCount`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#getchatmembercount
   */
  getChatMemberCount(
    params?: Rest<GetChatMemberCountParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<number>;
  /**
   * Looks up someone's standing in a chat; dependable when the bot is an admin there.
   *
   * Calls `getChatMember`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#getchatmember
   */
  getChatMember(
    user_id: GetChatMemberParams["user_id"],
    params?: Rest<GetChatMemberParams, "user_id", "chat_id">,
    options?: CallOptions,
  ): Promise<ChatMember>;
  /**
   * Picks a supergroup's shared sticker pack, where `getChat` reports `can_set_sticker_set`.
   *
   * Calls `setChatStickerSet`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#setchatstickerset
   */
  setChatStickerSet(
    sticker_set_name: SetChatStickerSetParams["sticker_set_name"],
    params?: Rest<SetChatStickerSetParams, "sticker_set_name", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Drops a supergroup's shared sticker pack, where `getChat` reports `can_set_sticker_set`.
   *
   * Calls `deleteChatStickerSet`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#deletechatstickerset
   */
  deleteChatStickerSet(
    params?: Rest<DeleteChatStickerSetParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Opens a topic in a forum or private chat. Supergroups need `can_manage_topics`.
   *
   * Calls `createForumTopic`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#createforumtopic
   */
  createForumTopic(
    name: CreateForumTopicParams["name"],
    params?: Rest<CreateForumTopicParams, "name", "chat_id">,
    options?: CallOptions,
  ): Promise<ForumTopic>;
  /**
   * Renames a forum's General topic. Needs `can_manage_topics`.
   *
   * Calls `editGeneralForumTopic`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#editgeneralforumtopic
   */
  editGeneralForumTopic(
    name: EditGeneralForumTopicParams["name"],
    params?: Rest<EditGeneralForumTopicParams, "name", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Locks a forum's General topic. Needs `can_manage_topics`.
   *
   * Calls `closeGeneralForumTopic`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#closegeneralforumtopic
   */
  closeGeneralForumTopic(
    params?: Rest<CloseGeneralForumTopicParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Unlocks a forum's General topic, and reveals it too. Needs `can_manage_topics`.
   *
   * Calls `reopenGeneralForumTopic`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#reopengeneralforumtopic
   */
  reopenGeneralForumTopic(
    params?: Rest<ReopenGeneralForumTopicParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Puts a forum's General topic out of sight, and locks it too. Needs `can_manage_topics`.
   *
   * Calls `hideGeneralForumTopic`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#hidegeneralforumtopic
   */
  hideGeneralForumTopic(
    params?: Rest<HideGeneralForumTopicParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Brings a forum's General topic back into sight. Needs `can_manage_topics`.
   *
   * Calls `unhideGeneralForumTopic`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#unhidegeneralforumtopic
   */
  unhideGeneralForumTopic(
    params?: Rest<UnhideGeneralForumTopicParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Unpins everything in General. Needs `can_pin_messages`.
   *
   * Calls `unpinAllGeneralForumTopicMessages`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#unpinallgeneralforumtopicmessages
   */
  unpinAllGeneralForumTopicMessages(
    params?: Rest<UnpinAllGeneralForumTopicMessagesParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Lists the boosts that one person gives a chat. Needs admin rights.
   *
   * Calls `getUserChatBoosts`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#getuserchatboosts
   */
  getUserChatBoosts(
    user_id: GetUserChatBoostsParams["user_id"],
    params?: Rest<GetUserChatBoostsParams, "user_id", "chat_id">,
    options?: CallOptions,
  ): Promise<UserChatBoosts>;
  /**
   * Chooses what the menu button does, for one user or for all.
   *
   * Calls `setChatMenuButton`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#setchatmenubutton
   */
  setChatMenuButton(params?: SetChatMenuButtonParams, options?: CallOptions): Promise<true>;
  /**
   * Reads one user's menu button, or the general one.
   *
   * Calls `getChatMenuButton`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#getchatmenubutton
   */
  getChatMenuButton(params?: GetChatMenuButtonParams, options?: CallOptions): Promise<MenuButton>;
  /**
   * Pages through a chat's presents.
   *
   * Calls `getChatGifts`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#getchatgifts
   */
  getChatGifts(
    params?: Rest<GetChatGiftsParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<OwnedGifts>;
  /**
   * Erases a batch from one chat, passing over ids that are gone.
   *
   * Calls `deleteMessages`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#deletemessages
   */
  deleteMessages(
    message_ids: DeleteMessagesParams["message_ids"],
    params?: Rest<DeleteMessagesParams, "message_ids", "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Strips someone's latest 10,000 reactions across a group. Needs `can_delete_messages`.
   *
   * Calls `deleteAllMessageReactions`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#deleteallmessagereactions
   */
  deleteAllMessageReactions(
    params?: Rest<DeleteAllMessageReactionsParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
}

export interface MessageShortcutGroup {
  /**
   * Posts text to a chat.
   *
   * Calls `sendMessage`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendmessage
   */
  reply(
    text: SendMessageParams["text"],
    params?: Rest<SendMessageParams, "text", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { text: string }>;
  /**
   * Posts a picture, which Telegram recompresses.
   *
   * Calls `sendPhoto`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendphoto
   */
  replyPhoto(
    photo: SendPhotoParams["photo"],
    params?: Rest<SendPhotoParams, "photo", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { photo: PhotoSize[] }>;
  /**
   * Posts a still picture paired with a short clip.
   *
   * Calls `sendLivePhoto`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendlivephoto
   */
  replyLivePhoto(
    live_photo: SendLivePhotoParams["live_photo"],
    photo: SendLivePhotoParams["photo"],
    params?: Rest<SendLivePhotoParams, "live_photo" | "photo", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { live_photo: LivePhoto; photo: PhotoSize[] }>;
  /**
   * Posts an MP3 or M4A track for the music player.
   *
   * Calls `sendAudio`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendaudio
   */
  replyAudio(
    audio: SendAudioParams["audio"],
    params?: Rest<SendAudioParams, "audio", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { audio: Audio }>;
  /**
   * Posts any file unchanged, as an attachment.
   *
   * Calls `sendDocument`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#senddocument
   */
  replyDocument(
    document: SendDocumentParams["document"],
    params?: Rest<SendDocumentParams, "document", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { document: Document }>;
  /**
   * Posts an MP4 that plays in the chat.
   *
   * Calls `sendVideo`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendvideo
   */
  replyVideo(
    video: SendVideoParams["video"],
    params?: Rest<SendVideoParams, "video", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { video: Video }>;
  /**
   * Posts a GIF or a silent MP4 that loops.
   *
   * Calls `sendAnimation`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendanimation
   */
  replyAnimation(
    animation: SendAnimationParams["animation"],
    params?: Rest<SendAnimationParams, "animation", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { animation: Animation; document: Document }>;
  /**
   * Posts OGG/Opus, MP3 or M4A sound as a voice message.
   *
   * Calls `sendVoice`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendvoice
   */
  replyVoice(
    voice: SendVoiceParams["voice"],
    params?: Rest<SendVoiceParams, "voice", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { voice: Voice }>;
  /**
   * Posts a square MP4 of a minute or less as a round video.
   *
   * Calls `sendVideoNote`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendvideonote
   */
  replyVideoNote(
    video_note: SendVideoNoteParams["video_note"],
    params?: Rest<SendVideoNoteParams, "video_note", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { video_note: VideoNote }>;
  /**
   * Posts pictures or videos that viewers unlock with Stars.
   *
   * Calls `sendPaidMedia`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendpaidmedia
   */
  replyPaidMedia(
    star_count: SendPaidMediaParams["star_count"],
    media: SendPaidMediaParams["media"],
    params?: Rest<SendPaidMediaParams, "star_count" | "media", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { paid_media: PaidMediaInfo }>;
  /**
   * Posts several items as one album; audio and documents do not mix with other kinds.
   *
   * Calls `sendMediaGroup`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendmediagroup
   */
  replyMediaGroup(
    media: SendMediaGroupParams["media"],
    params?: Rest<SendMediaGroupParams, "media", "chat_id">,
    options?: CallOptions,
  ): Promise<
    (Message &
      (
        | { audio: Audio }
        | { document: Document }
        | { live_photo: LivePhoto }
        | { photo: PhotoSize[] }
        | { video: Video }
      ))[]
  >;
  /**
   * Posts map coordinates, which `live_period` makes movable.
   *
   * Calls `sendLocation`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendlocation
   */
  replyLocation(
    latitude: SendLocationParams["latitude"],
    longitude: SendLocationParams["longitude"],
    params?: Rest<SendLocationParams, "latitude" | "longitude", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { location: Location }>;
  /**
   * Posts a named place with its address.
   *
   * Calls `sendVenue`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendvenue
   */
  replyVenue(
    latitude: SendVenueParams["latitude"],
    longitude: SendVenueParams["longitude"],
    title: SendVenueParams["title"],
    address: SendVenueParams["address"],
    params?: Rest<SendVenueParams, "latitude" | "longitude" | "title" | "address", "chat_id"> &
      NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { venue: Venue; location: Location }>;
  /**
   * Posts an address-book card.
   *
   * Calls `sendContact`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendcontact
   */
  replyContact(
    phone_number: SendContactParams["phone_number"],
    first_name: SendContactParams["first_name"],
    params?: Rest<SendContactParams, "phone_number" | "first_name", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { contact: Contact }>;
  /**
   * Posts a poll or a quiz.
   *
   * Calls `sendPoll`, with `chat_id`, `business_connection_id`, `message_thread_id`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendpoll
   */
  replyPoll(
    question: SendPollParams["question"],
    _options: SendPollParams["options"],
    params?: Rest<SendPollParams, "question" | "options", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { poll: Poll }>;
  /**
   * Posts a to-do list as a business account.
   *
   * Calls `sendChecklist`, with `chat_id`, `business_connection_id`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendchecklist
   */
  replyChecklist(
    checklist: SendChecklistParams["checklist"],
    params?: Rest<SendChecklistParams, "checklist", "business_connection_id" | "chat_id"> &
      NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { checklist: Checklist }>;
  /**
   * Rolls a die or plays a similar animation; the server picks the outcome.
   *
   * Calls `sendDice`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#senddice
   */
  replyDice(
    params?: Rest<SendDiceParams, never, "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { dice: Dice }>;
  /**
   * Posts a sticker.
   *
   * Calls `sendSticker`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendsticker
   */
  replySticker(
    sticker: SendStickerParams["sticker"],
    params?: Rest<SendStickerParams, "sticker", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { sticker: Sticker }>;
  /**
   * Posts an article-like message with headings, tables, media and the like.
   *
   * Calls `sendRichMessage`, with `chat_id`, `business_connection_id`, `message_thread_id`, `direct_messages_topic_id`, `ephemeral_message_parameters`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendrichmessage
   */
  replyRichMessage(
    rich_message: SendRichMessageParams["rich_message"],
    params?: Rest<SendRichMessageParams, "rich_message", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { rich_message: RichMessage }>;
  /**
   * Posts a bill that can be paid in the chat.
   *
   * Calls `sendInvoice`, with `chat_id`, `message_thread_id`, `direct_messages_topic_id`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendinvoice
   */
  replyInvoice(
    title: SendInvoiceParams["title"],
    description: SendInvoiceParams["description"],
    payload: SendInvoiceParams["payload"],
    currency: SendInvoiceParams["currency"],
    prices: SendInvoiceParams["prices"],
    params?: Rest<
      SendInvoiceParams,
      "title" | "description" | "payload" | "currency" | "prices",
      "chat_id"
    > &
      NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { invoice: Invoice }>;
  /**
   * Posts a game registered with `@BotFather`; not to channels.
   *
   * Calls `sendGame`, with `chat_id`, `business_connection_id`, `message_thread_id`, `reply_parameters` from the event.
   * See https://core.telegram.org/bots/api#sendgame
   */
  replyGame(
    game_short_name: SendGameParams["game_short_name"],
    params?: Rest<SendGameParams, "game_short_name", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { game: Game }>;
  /**
   * Pins a message. Groups need `can_pin_messages`, channels `can_edit_messages`.
   *
   * Calls `pinChatMessage`, with `chat_id`, `message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#pinchatmessage
   */
  pin(
    params?: Rest<PinChatMessageParams, never, "chat_id" | "message_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Unpins one message. Groups need `can_pin_messages`, channels `can_edit_messages`.
   *
   * Calls `unpinChatMessage`, with `chat_id`, `message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#unpinchatmessage
   */
  unpin(
    params?: Rest<UnpinChatMessageParams, never, "chat_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Replaces a to-do list posted as a business account.
   *
   * Calls `editMessageChecklist`, with `chat_id`, `message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagechecklist
   */
  editChecklist(
    checklist: EditMessageChecklistParams["checklist"],
    params?: Rest<
      EditMessageChecklistParams,
      "checklist",
      "business_connection_id" | "chat_id" | "message_id"
    > &
      NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { edit_date: number; checklist: Checklist }>;
  /**
   * Ends voting in one of the bot's polls and gives the final tallies.
   *
   * Calls `stopPoll`, with `chat_id`, `message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#stoppoll
   */
  stopPoll(
    params?: Rest<StopPollParams, never, "chat_id" | "message_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Poll>;
}

export interface EditShortcutGroup {
  /**
   * Rewrites a text, rich or game message.
   *
   * Calls `editMessageText`, with `chat_id`, `message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagetext
   */
  editText(
    text: NonNullable<EditMessageTextParams["text"]>,
    params?: Omit<EditMessageTextParams, "text"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { edit_date: number; text: string }>;
  /**
   * Rewrites the words under a media message.
   *
   * Calls `editMessageCaption`, with `chat_id`, `message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagecaption
   */
  editCaption(
    caption: NonNullable<EditMessageCaptionParams["caption"]>,
    params?: Omit<EditMessageCaptionParams, "caption"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { edit_date: number }>;
  /**
   * Swaps a message's media, or turns text into media; album items must stay compatible with their album.
   *
   * Calls `editMessageMedia`, with `chat_id`, `message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagemedia
   */
  editMedia(
    media: EditMessageMediaParams["media"],
    params?: Omit<EditMessageMediaParams, "media"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { edit_date: number }>;
  /**
   * Moves a live location that is still running.
   *
   * Calls `editMessageLiveLocation`, with `chat_id`, `message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagelivelocation
   */
  editLiveLocation(
    latitude: EditMessageLiveLocationParams["latitude"],
    longitude: EditMessageLiveLocationParams["longitude"],
    params?: Omit<EditMessageLiveLocationParams, "latitude" | "longitude"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { edit_date: number; location: Location }>;
  /**
   * Freezes a live location ahead of time.
   *
   * Calls `stopMessageLiveLocation`, with `chat_id`, `message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#stopmessagelivelocation
   */
  stopLiveLocation(
    params?: Omit<StopMessageLiveLocationParams, never> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { edit_date: number; location: Location }>;
  /**
   * Swaps or removes a message's inline buttons, leaving its content alone.
   *
   * Calls `editMessageReplyMarkup`, with `chat_id`, `message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagereplymarkup
   */
  editReplyMarkup(
    reply_markup?: EditMessageReplyMarkupParams["reply_markup"],
    params?: Omit<EditMessageReplyMarkupParams, "reply_markup">,
    options?: CallOptions,
  ): Promise<Message & { edit_date: number }>;
}

export interface OwnMessageShortcutGroup {
  /**
   * Reposts a message with its origin shown; not for service notices or protected content.
   *
   * Calls `forwardMessage`, with `chat_id`, `from_chat_id`, `message_id`, `message_thread_id`, `direct_messages_topic_id` from the event.
   * See https://core.telegram.org/bots/api#forwardmessage
   */
  forward(
    chat_id: ForwardMessageParams["chat_id"],
    params?: Rest<ForwardMessageParams, "chat_id", "from_chat_id" | "message_id">,
    options?: CallOptions,
  ): Promise<Message>;
  /**
   * Reposts a message as the bot's own, with no origin shown; not for notices, invoices, giveaways or paid media.
   *
   * Calls `copyMessage`, with `chat_id`, `from_chat_id`, `message_id`, `message_thread_id`, `direct_messages_topic_id` from the event.
   * See https://core.telegram.org/bots/api#copymessage
   */
  copy(
    chat_id: CopyMessageParams["chat_id"],
    params?: Rest<CopyMessageParams, "chat_id", "from_chat_id" | "message_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<MessageId>;
  /**
   * Sets or clears the bot's own reaction; the paid one is off limits.
   *
   * Calls `setMessageReaction`, with `chat_id`, `message_id` from the event.
   * See https://core.telegram.org/bots/api#setmessagereaction
   */
  react(
    reaction: NonNullable<SetMessageReactionParams["reaction"]>,
    params?: Rest<SetMessageReactionParams, "reaction", "chat_id" | "message_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Accepts a post offered to a channel. Needs `can_post_messages` there.
   *
   * Calls `approveSuggestedPost`, with `chat_id`, `message_id` from the event.
   * See https://core.telegram.org/bots/api#approvesuggestedpost
   */
  approveSuggestedPost(
    params?: Rest<ApproveSuggestedPostParams, never, "chat_id" | "message_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Turns down a post offered to a channel. Needs `can_manage_direct_messages` there.
   *
   * Calls `declineSuggestedPost`, with `chat_id`, `message_id` from the event.
   * See https://core.telegram.org/bots/api#declinesuggestedpost
   */
  declineSuggestedPost(
    params?: Rest<DeclineSuggestedPostParams, never, "chat_id" | "message_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Erases a message under 48 hours old; in groups and channels, other people's need admin rights.
   *
   * Calls `deleteMessage`, with `chat_id`, `message_id` from the event.
   * See https://core.telegram.org/bots/api#deletemessage
   */
  delete(
    params?: Rest<DeleteMessageParams, never, "chat_id" | "message_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Strips someone's reaction from a group message. Needs `can_delete_messages`.
   *
   * Calls `deleteMessageReaction`, with `chat_id`, `message_id` from the event.
   * See https://core.telegram.org/bots/api#deletemessagereaction
   */
  deleteReaction(
    params?: Rest<DeleteMessageReactionParams, never, "chat_id" | "message_id">,
    options?: CallOptions,
  ): Promise<true>;
}

export interface EphemeralShortcutGroup {
  /**
   * Rewrites a message that one member sees; an offline recipient may miss the change.
   *
   * Calls `editEphemeralMessageText`, with `chat_id`, `receiver_user_id`, `ephemeral_message_id` from the event.
   * See https://core.telegram.org/bots/api#editephemeralmessagetext
   */
  editEphemeralText(
    text: NonNullable<EditEphemeralMessageTextParams["text"]>,
    params?: Rest<
      EditEphemeralMessageTextParams,
      "text",
      "chat_id" | "receiver_user_id" | "ephemeral_message_id"
    > &
      NeutralKeyboard,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Swaps the media in a message that one member sees; an offline recipient may miss the change.
   *
   * Calls `editEphemeralMessageMedia`, with `chat_id`, `receiver_user_id`, `ephemeral_message_id` from the event.
   * See https://core.telegram.org/bots/api#editephemeralmessagemedia
   */
  editEphemeralMedia(
    media: EditEphemeralMessageMediaParams["media"],
    params?: Rest<
      EditEphemeralMessageMediaParams,
      "media",
      "chat_id" | "receiver_user_id" | "ephemeral_message_id"
    > &
      NeutralKeyboard,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Rewrites the caption in a message that one member sees; an offline recipient may miss the change.
   *
   * Calls `editEphemeralMessageCaption`, with `chat_id`, `receiver_user_id`, `ephemeral_message_id` from the event.
   * See https://core.telegram.org/bots/api#editephemeralmessagecaption
   */
  editEphemeralCaption(
    caption: NonNullable<EditEphemeralMessageCaptionParams["caption"]>,
    params?: Rest<
      EditEphemeralMessageCaptionParams,
      "caption",
      "chat_id" | "receiver_user_id" | "ephemeral_message_id"
    > &
      NeutralKeyboard,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Swaps the buttons on a message that one member sees; an offline recipient may miss the change.
   *
   * Calls `editEphemeralMessageReplyMarkup`, with `chat_id`, `receiver_user_id`, `ephemeral_message_id` from the event.
   * See https://core.telegram.org/bots/api#editephemeralmessagereplymarkup
   */
  editEphemeralReplyMarkup(
    reply_markup?: EditEphemeralMessageReplyMarkupParams["reply_markup"],
    params?: Rest<
      EditEphemeralMessageReplyMarkupParams,
      "reply_markup",
      "chat_id" | "receiver_user_id" | "ephemeral_message_id"
    >,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Withdraws a message that one member sees; an offline recipient may keep it.
   *
   * Calls `deleteEphemeralMessage`, with `chat_id`, `receiver_user_id`, `ephemeral_message_id` from the event.
   * See https://core.telegram.org/bots/api#deleteephemeralmessage
   */
  deleteEphemeral(
    params?: Rest<
      DeleteEphemeralMessageParams,
      never,
      "chat_id" | "receiver_user_id" | "ephemeral_message_id"
    >,
    options?: CallOptions,
  ): Promise<true>;
}

export interface UserShortcutGroup {
  /**
   * Pages through somebody's avatars.
   *
   * Calls `getUserProfilePhotos`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#getuserprofilephotos
   */
  getUserProfilePhotos(
    params?: Rest<GetUserProfilePhotosParams, never, "user_id">,
    options?: CallOptions,
  ): Promise<UserProfilePhotos>;
  /**
   * Pages through the music on somebody's profile.
   *
   * Calls `getUserProfileAudios`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#getuserprofileaudios
   */
  getUserProfileAudios(
    params?: Rest<GetUserProfileAudiosParams, never, "user_id">,
    options?: CallOptions,
  ): Promise<UserProfileAudios>;
  /**
   * Sets the emoji beside a user's name, once they have consented in a Mini App.
   *
   * Calls `setUserEmojiStatus`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#setuseremojistatus
   */
  setUserEmojiStatus(
    params?: Rest<SetUserEmojiStatusParams, never, "user_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Reads recent posts of the channel that somebody features on their profile.
   *
   * Calls `getUserPersonalChatMessages`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#getuserpersonalchatmessages
   */
  getUserPersonalChatMessages(
    limit: GetUserPersonalChatMessagesParams["limit"],
    params?: Rest<GetUserPersonalChatMessagesParams, "limit", "user_id">,
    options?: CallOptions,
  ): Promise<Message[]>;
  /**
   * Buys someone Premium with the bot's Stars.
   *
   * Calls `giftPremiumSubscription`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#giftpremiumsubscription
   */
  giftPremiumSubscription(
    month_count: GiftPremiumSubscriptionParams["month_count"],
    star_count: GiftPremiumSubscriptionParams["star_count"],
    params?: Rest<GiftPremiumSubscriptionParams, "month_count" | "star_count", "user_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Pages through a person's presents.
   *
   * Calls `getUserGifts`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#getusergifts
   */
  getUserGifts(
    params?: Rest<GetUserGiftsParams, never, "user_id">,
    options?: CallOptions,
  ): Promise<OwnedGifts>;
  /**
   * Stores a message for one user to share from a Mini App.
   *
   * Calls `savePreparedInlineMessage`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#savepreparedinlinemessage
   */
  savePreparedInlineMessage(
    result: SavePreparedInlineMessageParams["result"],
    params?: Rest<SavePreparedInlineMessageParams, "result", "user_id">,
    options?: CallOptions,
  ): Promise<PreparedInlineMessage>;
  /**
   * Stores a picker button for one user to trigger from a Mini App.
   *
   * Calls `savePreparedKeyboardButton`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#savepreparedkeyboardbutton
   */
  savePreparedKeyboardButton(
    button: SavePreparedKeyboardButtonParams["button"],
    params?: Rest<SavePreparedKeyboardButtonParams, "button", "user_id">,
    options?: CallOptions,
  ): Promise<PreparedKeyboardButton>;
  /**
   * Gives a buyer their Stars back.
   *
   * Calls `refundStarPayment`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#refundstarpayment
   */
  refundStarPayment(
    telegram_payment_charge_id: RefundStarPaymentParams["telegram_payment_charge_id"],
    params?: Rest<RefundStarPaymentParams, "telegram_payment_charge_id", "user_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Stops a Star subscription from renewing, or allows renewal again.
   *
   * Calls `editUserStarSubscription`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#edituserstarsubscription
   */
  editUserStarSubscription(
    telegram_payment_charge_id: EditUserStarSubscriptionParams["telegram_payment_charge_id"],
    is_canceled: EditUserStarSubscriptionParams["is_canceled"],
    params?: Rest<
      EditUserStarSubscriptionParams,
      "telegram_payment_charge_id" | "is_canceled",
      "user_id"
    >,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Rejects parts of a user's Passport submission, blocking another until they are changed.
   *
   * Calls `setPassportDataErrors`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#setpassportdataerrors
   */
  setPassportDataErrors(
    errors: SetPassportDataErrorsParams["errors"],
    params?: Rest<SetPassportDataErrorsParams, "errors", "user_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Buys a present with the bot's Stars for a person or channel, who cannot cash it in.
   *
   * Calls `sendGift`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#sendgift
   */
  sendGift(
    gift_id: SendGiftParams["gift_id"],
    params?: Omit<SendGiftParams, "gift_id">,
    options?: CallOptions,
  ): Promise<true>;
}

export interface BusinessShortcutGroup {
  /**
   * Looks up a business link and its present rights.
   *
   * Calls `getBusinessConnection`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#getbusinessconnection
   */
  getBusinessConnection(
    params?: Rest<GetBusinessConnectionParams, never, "business_connection_id">,
    options?: CallOptions,
  ): Promise<BusinessConnection>;
  /**
   * Erases messages from one business chat. Needs `can_delete_sent_messages` for the bot's own, else `can_delete_all_messages`.
   *
   * Calls `deleteBusinessMessages`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#deletebusinessmessages
   */
  deleteBusinessMessages(
    message_ids: DeleteBusinessMessagesParams["message_ids"],
    params?: Rest<DeleteBusinessMessagesParams, "message_ids", "business_connection_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Renames a business account. Needs `can_edit_name`.
   *
   * Calls `setBusinessAccountName`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#setbusinessaccountname
   */
  setBusinessAccountName(
    first_name: SetBusinessAccountNameParams["first_name"],
    params?: Rest<SetBusinessAccountNameParams, "first_name", "business_connection_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Sets or clears a business account's `@username`. Needs `can_edit_username`.
   *
   * Calls `setBusinessAccountUsername`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#setbusinessaccountusername
   */
  setBusinessAccountUsername(
    params?: Rest<SetBusinessAccountUsernameParams, never, "business_connection_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Rewrites a business account's bio. Needs `can_edit_bio`.
   *
   * Calls `setBusinessAccountBio`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#setbusinessaccountbio
   */
  setBusinessAccountBio(
    params?: Rest<SetBusinessAccountBioParams, never, "business_connection_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Uploads a business account's avatar. Needs `can_edit_profile_photo`.
   *
   * Calls `setBusinessAccountProfilePhoto`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#setbusinessaccountprofilephoto
   */
  setBusinessAccountProfilePhoto(
    photo: SetBusinessAccountProfilePhotoParams["photo"],
    params?: Rest<SetBusinessAccountProfilePhotoParams, "photo", "business_connection_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Takes down a business account's avatar. Needs `can_edit_profile_photo`.
   *
   * Calls `removeBusinessAccountProfilePhoto`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#removebusinessaccountprofilephoto
   */
  removeBusinessAccountProfilePhoto(
    params?: Rest<RemoveBusinessAccountProfilePhotoParams, never, "business_connection_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Chooses which presents a business account takes. Needs `can_change_gift_settings`.
   *
   * Calls `setBusinessAccountGiftSettings`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#setbusinessaccountgiftsettings
   */
  setBusinessAccountGiftSettings(
    show_gift_button: SetBusinessAccountGiftSettingsParams["show_gift_button"],
    accepted_gift_types: SetBusinessAccountGiftSettingsParams["accepted_gift_types"],
    params?: Rest<
      SetBusinessAccountGiftSettingsParams,
      "show_gift_button" | "accepted_gift_types",
      "business_connection_id"
    >,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Reads how many Stars a business account holds. Needs `can_view_gifts_and_stars`.
   *
   * Calls `getBusinessAccountStarBalance`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#getbusinessaccountstarbalance
   */
  getBusinessAccountStarBalance(
    params?: Rest<GetBusinessAccountStarBalanceParams, never, "business_connection_id">,
    options?: CallOptions,
  ): Promise<StarAmount>;
  /**
   * Moves a business account's Stars over to the bot. Needs `can_transfer_stars`.
   *
   * Calls `transferBusinessAccountStars`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#transferbusinessaccountstars
   */
  transferBusinessAccountStars(
    star_count: TransferBusinessAccountStarsParams["star_count"],
    params?: Rest<TransferBusinessAccountStarsParams, "star_count", "business_connection_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Pages through a business account's presents. Needs `can_view_gifts_and_stars`.
   *
   * Calls `getBusinessAccountGifts`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#getbusinessaccountgifts
   */
  getBusinessAccountGifts(
    params?: Rest<GetBusinessAccountGiftsParams, never, "business_connection_id">,
    options?: CallOptions,
  ): Promise<OwnedGifts>;
  /**
   * Cashes in a business account's ordinary present. Needs `can_convert_gifts_to_stars`.
   *
   * Calls `convertGiftToStars`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#convertgifttostars
   */
  convertGiftToStars(
    owned_gift_id: ConvertGiftToStarsParams["owned_gift_id"],
    params?: Rest<ConvertGiftToStarsParams, "owned_gift_id", "business_connection_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Turns a business account's present into a collectible. Needs `can_transfer_and_upgrade_gifts`.
   *
   * Calls `upgradeGift`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#upgradegift
   */
  upgradeGift(
    owned_gift_id: UpgradeGiftParams["owned_gift_id"],
    params?: Rest<UpgradeGiftParams, "owned_gift_id", "business_connection_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Hands a business account's collectible to someone else. Needs `can_transfer_and_upgrade_gifts`.
   *
   * Calls `transferGift`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#transfergift
   */
  transferGift(
    owned_gift_id: TransferGiftParams["owned_gift_id"],
    new_owner_chat_id: TransferGiftParams["new_owner_chat_id"],
    params?: Rest<
      TransferGiftParams,
      "owned_gift_id" | "new_owner_chat_id",
      "business_connection_id"
    >,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Publishes a story as a business account. Needs `can_manage_stories`.
   *
   * Calls `postStory`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#poststory
   */
  postStory(
    content: PostStoryParams["content"],
    active_period: PostStoryParams["active_period"],
    params?: Rest<PostStoryParams, "content" | "active_period", "business_connection_id">,
    options?: CallOptions,
  ): Promise<Story>;
  /**
   * Shares a story that the bot published for one business account on another. Both have to grant `can_manage_stories`.
   *
   * Calls `repostStory`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#repoststory
   */
  repostStory(
    from_chat_id: RepostStoryParams["from_chat_id"],
    from_story_id: RepostStoryParams["from_story_id"],
    active_period: RepostStoryParams["active_period"],
    params?: Rest<
      RepostStoryParams,
      "from_chat_id" | "from_story_id" | "active_period",
      "business_connection_id"
    >,
    options?: CallOptions,
  ): Promise<Story>;
  /**
   * Replaces a story that the bot published for a business account. Needs `can_manage_stories`.
   *
   * Calls `editStory`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#editstory
   */
  editStory(
    story_id: EditStoryParams["story_id"],
    content: EditStoryParams["content"],
    params?: Rest<EditStoryParams, "story_id" | "content", "business_connection_id">,
    options?: CallOptions,
  ): Promise<Story>;
  /**
   * Takes down a story that the bot published for a business account. Needs `can_manage_stories`.
   *
   * Calls `deleteStory`, with `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#deletestory
   */
  deleteStory(
    story_id: DeleteStoryParams["story_id"],
    params?: Rest<DeleteStoryParams, "story_id", "business_connection_id">,
    options?: CallOptions,
  ): Promise<true>;
}

export interface BusinessMessageShortcutGroup {
  /**
   * Erases messages from one business chat. Needs `can_delete_sent_messages` for the bot's own, else `can_delete_all_messages`.
   *
   * Calls `deleteBusinessMessages`, with `business_connection_id`, `message_ids` from the event.
   * See https://core.telegram.org/bots/api#deletebusinessmessages
   */
  delete(
    params?: Rest<DeleteBusinessMessagesParams, never, "business_connection_id" | "message_ids">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Sets the read receipt on a customer's message. Needs `can_read_messages`.
   *
   * Calls `readBusinessMessage`, with `business_connection_id`, `chat_id`, `message_id` from the event.
   * See https://core.telegram.org/bots/api#readbusinessmessage
   */
  markAsRead(
    params?: Rest<
      ReadBusinessMessageParams,
      never,
      "business_connection_id" | "chat_id" | "message_id"
    >,
    options?: CallOptions,
  ): Promise<true>;
}

export interface CallbackQueryShortcutGroup {
  /**
   * Acknowledges a button press, optionally with a toast or a dialog.
   *
   * Calls `answerCallbackQuery`, with `callback_query_id` from the event.
   * See https://core.telegram.org/bots/api#answercallbackquery
   */
  answerCallbackQuery(
    params?: Rest<AnswerCallbackQueryParams, never, "callback_query_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Rewrites a text, rich or game message.
   *
   * Calls `editMessageText`, with `chat_id`, `message_id`, `inline_message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagetext
   */
  editText(
    text: NonNullable<EditMessageTextParams["text"]>,
    params?: Omit<EditMessageTextParams, "text"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<(Message & { edit_date: number; text: string }) | true>;
  /**
   * Rewrites the words under a media message.
   *
   * Calls `editMessageCaption`, with `chat_id`, `message_id`, `inline_message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagecaption
   */
  editCaption(
    caption: NonNullable<EditMessageCaptionParams["caption"]>,
    params?: Omit<EditMessageCaptionParams, "caption"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<(Message & { edit_date: number }) | true>;
  /**
   * Swaps a message's media, or turns text into media; album items must stay compatible with their album.
   *
   * Calls `editMessageMedia`, with `chat_id`, `message_id`, `inline_message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagemedia
   */
  editMedia(
    media: EditMessageMediaParams["media"],
    params?: Omit<EditMessageMediaParams, "media"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<(Message & { edit_date: number }) | true>;
  /**
   * Moves a live location that is still running.
   *
   * Calls `editMessageLiveLocation`, with `chat_id`, `message_id`, `inline_message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagelivelocation
   */
  editLiveLocation(
    latitude: EditMessageLiveLocationParams["latitude"],
    longitude: EditMessageLiveLocationParams["longitude"],
    params?: Omit<EditMessageLiveLocationParams, "latitude" | "longitude"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<(Message & { edit_date: number; location: Location }) | true>;
  /**
   * Freezes a live location ahead of time.
   *
   * Calls `stopMessageLiveLocation`, with `chat_id`, `message_id`, `inline_message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#stopmessagelivelocation
   */
  stopLiveLocation(
    params?: Omit<StopMessageLiveLocationParams, never> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<(Message & { edit_date: number; location: Location }) | true>;
  /**
   * Swaps or removes a message's inline buttons, leaving its content alone.
   *
   * Calls `editMessageReplyMarkup`, with `chat_id`, `message_id`, `inline_message_id`, `business_connection_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagereplymarkup
   */
  editReplyMarkup(
    reply_markup?: EditMessageReplyMarkupParams["reply_markup"],
    params?: Omit<EditMessageReplyMarkupParams, "reply_markup">,
    options?: CallOptions,
  ): Promise<(Message & { edit_date: number }) | true>;
  /**
   * Records a player's score; one that is no improvement fails without `force`.
   *
   * Calls `setGameScore`, with `user_id`, `chat_id`, `message_id`, `inline_message_id` from the event.
   * See https://core.telegram.org/bots/api#setgamescore
   */
  setGameScore(
    score: SetGameScoreParams["score"],
    params?: Rest<SetGameScoreParams, "score", "user_id">,
    options?: CallOptions,
  ): Promise<(Message & { edit_date: number; game: Game }) | true>;
  /**
   * Fetches the part of a leaderboard around one player.
   *
   * Calls `getGameHighScores`, with `user_id`, `chat_id`, `message_id`, `inline_message_id` from the event.
   * See https://core.telegram.org/bots/api#getgamehighscores
   */
  getGameHighScores(
    params?: Rest<GetGameHighScoresParams, never, "user_id">,
    options?: CallOptions,
  ): Promise<GameHighScore[]>;
}

export interface ChosenInlineResultShortcutGroup {
  /**
   * Rewrites a text, rich or game message.
   *
   * Calls `editMessageText`, with `inline_message_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagetext
   */
  editText(
    text: NonNullable<EditMessageTextParams["text"]>,
    params?: Omit<EditMessageTextParams, "text"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Rewrites the words under a media message.
   *
   * Calls `editMessageCaption`, with `inline_message_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagecaption
   */
  editCaption(
    caption: NonNullable<EditMessageCaptionParams["caption"]>,
    params?: Omit<EditMessageCaptionParams, "caption"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Swaps a message's media, or turns text into media; album items must stay compatible with their album.
   *
   * Calls `editMessageMedia`, with `inline_message_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagemedia
   */
  editMedia(
    media: EditMessageMediaParams["media"],
    params?: Omit<EditMessageMediaParams, "media"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Moves a live location that is still running.
   *
   * Calls `editMessageLiveLocation`, with `inline_message_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagelivelocation
   */
  editLiveLocation(
    latitude: EditMessageLiveLocationParams["latitude"],
    longitude: EditMessageLiveLocationParams["longitude"],
    params?: Omit<EditMessageLiveLocationParams, "latitude" | "longitude"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Freezes a live location ahead of time.
   *
   * Calls `stopMessageLiveLocation`, with `inline_message_id` from the event.
   * See https://core.telegram.org/bots/api#stopmessagelivelocation
   */
  stopLiveLocation(
    params?: Omit<StopMessageLiveLocationParams, never> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Swaps or removes a message's inline buttons, leaving its content alone.
   *
   * Calls `editMessageReplyMarkup`, with `inline_message_id` from the event.
   * See https://core.telegram.org/bots/api#editmessagereplymarkup
   */
  editReplyMarkup(
    reply_markup?: EditMessageReplyMarkupParams["reply_markup"],
    params?: Omit<EditMessageReplyMarkupParams, "reply_markup">,
    options?: CallOptions,
  ): Promise<true>;
}

export interface InlineQueryShortcutGroup {
  /**
   * Supplies a page of up to 50 results for an inline query.
   *
   * Calls `answerInlineQuery`, with `inline_query_id` from the event.
   * See https://core.telegram.org/bots/api#answerinlinequery
   */
  answerInlineQuery(
    results: AnswerInlineQueryParams["results"],
    params?: Rest<AnswerInlineQueryParams, "results", "inline_query_id">,
    options?: CallOptions,
  ): Promise<true>;
}

export interface ShippingQueryShortcutGroup {
  /**
   * Offers delivery methods for a buyer's address, or refuses it.
   *
   * Calls `answerShippingQuery`, with `shipping_query_id` from the event.
   * See https://core.telegram.org/bots/api#answershippingquery
   */
  answerShippingQuery(
    ok: AnswerShippingQueryParams["ok"],
    params?: Rest<AnswerShippingQueryParams, "ok", "shipping_query_id">,
    options?: CallOptions,
  ): Promise<true>;
}

export interface PreCheckoutQueryShortcutGroup {
  /**
   * Approves or refuses a charge just before it is made; due within ten seconds.
   *
   * Calls `answerPreCheckoutQuery`, with `pre_checkout_query_id` from the event.
   * See https://core.telegram.org/bots/api#answerprecheckoutquery
   */
  answerPreCheckoutQuery(
    ok: AnswerPreCheckoutQueryParams["ok"],
    params?: Rest<AnswerPreCheckoutQueryParams, "ok", "pre_checkout_query_id">,
    options?: CallOptions,
  ): Promise<true>;
}

export interface GuestShortcutGroup {
  /**
   * Responds in a chat where the bot was summoned as a guest.
   *
   * Calls `answerGuestQuery`, with `guest_query_id` from the event.
   * See https://core.telegram.org/bots/api#answerguestquery
   */
  answerGuestQuery(
    result: AnswerGuestQueryParams["result"],
    params?: Rest<AnswerGuestQueryParams, "result", "guest_query_id">,
    options?: CallOptions,
  ): Promise<SentGuestMessage>;
}

export interface JoinRequestShortcutGroup {
  /**
   * Lets an applicant in. Needs `can_invite_users`.
   *
   * Calls `approveChatJoinRequest`, with `chat_id`, `user_id` from the event.
   * See https://core.telegram.org/bots/api#approvechatjoinrequest
   */
  approve(
    params?: Rest<ApproveChatJoinRequestParams, never, "chat_id" | "user_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Turns an applicant away. Needs `can_invite_users`.
   *
   * Calls `declineChatJoinRequest`, with `chat_id`, `user_id` from the event.
   * See https://core.telegram.org/bots/api#declinechatjoinrequest
   */
  decline(
    params?: Rest<DeclineChatJoinRequestParams, never, "chat_id" | "user_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Gives the bot's verdict on an applicant whom it was asked to screen.
   *
   * Calls `answerChatJoinRequestQuery`, with `chat_join_request_query_id` from the event.
   * See https://core.telegram.org/bots/api#answerchatjoinrequestquery
   */
  answerChatJoinRequestQuery(
    result: AnswerChatJoinRequestQueryParams["result"],
    params?: Rest<AnswerChatJoinRequestQueryParams, "result", "chat_join_request_query_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Shows an applicant a Mini App first; give the verdict later with `answerChatJoinRequestQuery`.
   *
   * Calls `sendChatJoinRequestWebApp`, with `chat_join_request_query_id` from the event.
   * See https://core.telegram.org/bots/api#sendchatjoinrequestwebapp
   */
  sendChatJoinRequestWebApp(
    web_app_url: SendChatJoinRequestWebAppParams["web_app_url"],
    params?: Rest<SendChatJoinRequestWebAppParams, "web_app_url", "chat_join_request_query_id">,
    options?: CallOptions,
  ): Promise<true>;
  /**
   * Posts text to a chat.
   *
   * Calls `sendMessage`, with `chat_id` from the event.
   * See https://core.telegram.org/bots/api#sendmessage
   */
  answerUser(
    text: SendMessageParams["text"],
    params?: Rest<SendMessageParams, "text", "chat_id"> & NeutralKeyboard,
    options?: CallOptions,
  ): Promise<Message & { text: string }>;
}

export interface ManagedBotShortcutGroup {
  /**
   * Reveals the token of a bot that this one runs.
   *
   * Calls `getManagedBotToken`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#getmanagedbottoken
   */
  getManagedBotToken(
    params?: Rest<GetManagedBotTokenParams, never, "user_id">,
    options?: CallOptions,
  ): Promise<string>;
  /**
   * Rotates a managed bot's token; the old one stops working.
   *
   * Calls `replaceManagedBotToken`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#replacemanagedbottoken
   */
  replaceManagedBotToken(
    params?: Rest<ReplaceManagedBotTokenParams, never, "user_id">,
    options?: CallOptions,
  ): Promise<string>;
  /**
   * Reads who may use a managed bot.
   *
   * Calls `getManagedBotAccessSettings`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#getmanagedbotaccesssettings
   */
  getManagedBotAccessSettings(
    params?: Rest<GetManagedBotAccessSettingsParams, never, "user_id">,
    options?: CallOptions,
  ): Promise<BotAccessSettings>;
  /**
   * Opens a managed bot to everyone or limits it to chosen people.
   *
   * Calls `setManagedBotAccessSettings`, with `user_id` from the event.
   * See https://core.telegram.org/bots/api#setmanagedbotaccesssettings
   */
  setManagedBotAccessSettings(
    is_access_restricted: SetManagedBotAccessSettingsParams["is_access_restricted"],
    params?: Rest<SetManagedBotAccessSettingsParams, "is_access_restricted", "user_id">,
    options?: CallOptions,
  ): Promise<true>;
}

export interface ShortcutsOfMessage
  extends
    SendShortcutGroup,
    ChatShortcutGroup,
    MessageShortcutGroup,
    EditShortcutGroup,
    OwnMessageShortcutGroup,
    EphemeralShortcutGroup,
    UserShortcutGroup {}

export interface ShortcutsOfEditedMessage
  extends
    SendShortcutGroup,
    ChatShortcutGroup,
    MessageShortcutGroup,
    EditShortcutGroup,
    OwnMessageShortcutGroup,
    UserShortcutGroup {}

export interface ShortcutsOfChannelPost
  extends
    SendShortcutGroup,
    ChatShortcutGroup,
    MessageShortcutGroup,
    EditShortcutGroup,
    OwnMessageShortcutGroup {}

export interface ShortcutsOfBusinessConnection extends UserShortcutGroup, BusinessShortcutGroup {}

export interface ShortcutsOfBusinessMessage
  extends
    SendShortcutGroup,
    MessageShortcutGroup,
    EditShortcutGroup,
    UserShortcutGroup,
    BusinessShortcutGroup,
    BusinessMessageShortcutGroup {}

export interface ShortcutsOfDeletedBusinessMessages
  extends SendShortcutGroup, BusinessShortcutGroup {}

export interface ShortcutsOfGuestMessage extends UserShortcutGroup, GuestShortcutGroup {}

export interface ShortcutsOfMessageReaction
  extends
    SendShortcutGroup,
    ChatShortcutGroup,
    MessageShortcutGroup,
    OwnMessageShortcutGroup,
    UserShortcutGroup {}

export interface ShortcutsOfMessageReactionCount extends SendShortcutGroup, ChatShortcutGroup {}

export interface ShortcutsOfInlineQuery extends UserShortcutGroup, InlineQueryShortcutGroup {}

export interface ShortcutsOfChosenInlineResult
  extends UserShortcutGroup, ChosenInlineResultShortcutGroup {}

export interface ShortcutsOfCallbackQuery
  extends
    SendShortcutGroup,
    ChatShortcutGroup,
    MessageShortcutGroup,
    OwnMessageShortcutGroup,
    EphemeralShortcutGroup,
    UserShortcutGroup,
    CallbackQueryShortcutGroup {}

export interface ShortcutsOfShippingQuery extends UserShortcutGroup, ShippingQueryShortcutGroup {}

export interface ShortcutsOfPreCheckoutQuery
  extends UserShortcutGroup, PreCheckoutQueryShortcutGroup {}

export interface ShortcutsOfPurchasedPaidMedia extends UserShortcutGroup {}

export interface NoShortcuts {}

export interface ShortcutsOfMyChatMember
  extends SendShortcutGroup, ChatShortcutGroup, UserShortcutGroup {}

export interface ShortcutsOfChatJoinRequest
  extends SendShortcutGroup, ChatShortcutGroup, UserShortcutGroup, JoinRequestShortcutGroup {}

export interface ShortcutsOfManagedBot extends UserShortcutGroup, ManagedBotShortcutGroup {}

/** The shortcuts on the ctx of each observer. */
export interface Shortcuts
  extends
    Extended<
      "Shortcuts",
      {
        message: Extended<"Shortcuts.message", ShortcutsOfMessage>;
        editedMessage: Extended<"Shortcuts.editedMessage", ShortcutsOfEditedMessage>;
        channelPost: Extended<"Shortcuts.channelPost", ShortcutsOfChannelPost>;
        editedChannelPost: Extended<"Shortcuts.editedChannelPost", ShortcutsOfChannelPost>;
        businessConnection: Extended<"Shortcuts.businessConnection", ShortcutsOfBusinessConnection>;
        businessMessage: Extended<"Shortcuts.businessMessage", ShortcutsOfBusinessMessage>;
        editedBusinessMessage: Extended<
          "Shortcuts.editedBusinessMessage",
          ShortcutsOfBusinessMessage
        >;
        deletedBusinessMessages: Extended<
          "Shortcuts.deletedBusinessMessages",
          ShortcutsOfDeletedBusinessMessages
        >;
        guestMessage: Extended<"Shortcuts.guestMessage", ShortcutsOfGuestMessage>;
        messageReaction: Extended<"Shortcuts.messageReaction", ShortcutsOfMessageReaction>;
        messageReactionCount: Extended<
          "Shortcuts.messageReactionCount",
          ShortcutsOfMessageReactionCount
        >;
        inlineQuery: Extended<"Shortcuts.inlineQuery", ShortcutsOfInlineQuery>;
        chosenInlineResult: Extended<"Shortcuts.chosenInlineResult", ShortcutsOfChosenInlineResult>;
        callbackQuery: Extended<"Shortcuts.callbackQuery", ShortcutsOfCallbackQuery>;
        shippingQuery: Extended<"Shortcuts.shippingQuery", ShortcutsOfShippingQuery>;
        preCheckoutQuery: Extended<"Shortcuts.preCheckoutQuery", ShortcutsOfPreCheckoutQuery>;
        purchasedPaidMedia: Extended<"Shortcuts.purchasedPaidMedia", ShortcutsOfPurchasedPaidMedia>;
        poll: Extended<"Shortcuts.poll", NoShortcuts>;
        pollAnswer: Extended<"Shortcuts.pollAnswer", ShortcutsOfPurchasedPaidMedia>;
        myChatMember: Extended<"Shortcuts.myChatMember", ShortcutsOfMyChatMember>;
        chatMember: Extended<"Shortcuts.chatMember", ShortcutsOfMyChatMember>;
        chatJoinRequest: Extended<"Shortcuts.chatJoinRequest", ShortcutsOfChatJoinRequest>;
        chatBoost: Extended<"Shortcuts.chatBoost", ShortcutsOfMessageReactionCount>;
        removedChatBoost: Extended<"Shortcuts.removedChatBoost", ShortcutsOfMessageReactionCount>;
        managedBot: Extended<"Shortcuts.managedBot", ShortcutsOfManagedBot>;
        subscription: Extended<"Shortcuts.subscription", ShortcutsOfPurchasedPaidMedia>;
        stoppedMessageGeneration: Extended<
          "Shortcuts.stoppedMessageGeneration",
          ShortcutsOfMessageReactionCount
        >;
      }
    >,
    ApiObject {}

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { CallOptions } from "../../runtime/client/call.js";
import type { ApiObject, Extended } from "./additions.js";
import type {
  AddStickerToSetParams,
  AnswerCallbackQueryParams,
  AnswerChatJoinRequestQueryParams,
  AnswerGuestQueryParams,
  AnswerInlineQueryParams,
  AnswerPreCheckoutQueryParams,
  AnswerShippingQueryParams,
  AnswerWebAppQueryParams,
  ApproveChatJoinRequestParams,
  ApproveSuggestedPostParams,
  BanChatMemberParams,
  BanChatSenderChatParams,
  CloseForumTopicParams,
  CloseGeneralForumTopicParams,
  CloseParams,
  ConvertGiftToStarsParams,
  CopyMessageParams,
  CopyMessagesParams,
  CreateChatInviteLinkParams,
  CreateChatSubscriptionInviteLinkParams,
  CreateForumTopicParams,
  CreateInvoiceLinkParams,
  CreateNewStickerSetParams,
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
  DeleteMyCommandsParams,
  DeleteStickerFromSetParams,
  DeleteStickerSetParams,
  DeleteStoryParams,
  DeleteWebhookParams,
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
  ForwardMessagesParams,
  GetAvailableGiftsParams,
  GetBusinessAccountGiftsParams,
  GetBusinessAccountStarBalanceParams,
  GetBusinessConnectionParams,
  GetChatAdministratorsParams,
  GetChatGiftsParams,
  GetChatMemberCountParams,
  GetChatMemberParams,
  GetChatMenuButtonParams,
  GetChatParams,
  GetCustomEmojiStickersParams,
  GetFileParams,
  GetForumTopicIconStickersParams,
  GetGameHighScoresParams,
  GetManagedBotAccessSettingsParams,
  GetManagedBotTokenParams,
  GetMeParams,
  GetMyCommandsParams,
  GetMyDefaultAdministratorRightsParams,
  GetMyDescriptionParams,
  GetMyNameParams,
  GetMyShortDescriptionParams,
  GetMyStarBalanceParams,
  GetStarTransactionsParams,
  GetStickerSetParams,
  GetUpdatesParams,
  GetUserChatBoostsParams,
  GetUserGiftsParams,
  GetUserPersonalChatMessagesParams,
  GetUserProfileAudiosParams,
  GetUserProfilePhotosParams,
  GetWebhookInfoParams,
  GiftPremiumSubscriptionParams,
  HideGeneralForumTopicParams,
  LeaveChatParams,
  LogOutParams,
  PinChatMessageParams,
  PostStoryParams,
  PromoteChatMemberParams,
  ReadBusinessMessageParams,
  RefundStarPaymentParams,
  RemoveBusinessAccountProfilePhotoParams,
  RemoveChatVerificationParams,
  RemoveMyProfilePhotoParams,
  RemoveUserVerificationParams,
  ReopenForumTopicParams,
  ReopenGeneralForumTopicParams,
  ReplaceManagedBotTokenParams,
  ReplaceStickerInSetParams,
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
  SetCustomEmojiStickerSetThumbnailParams,
  SetGameScoreParams,
  SetManagedBotAccessSettingsParams,
  SetMessageReactionParams,
  SetMyCommandsParams,
  SetMyDefaultAdministratorRightsParams,
  SetMyDescriptionParams,
  SetMyNameParams,
  SetMyProfilePhotoParams,
  SetMyShortDescriptionParams,
  SetPassportDataErrorsParams,
  SetStickerEmojiListParams,
  SetStickerKeywordsParams,
  SetStickerMaskPositionParams,
  SetStickerPositionInSetParams,
  SetStickerSetThumbnailParams,
  SetStickerSetTitleParams,
  SetUserEmojiStatusParams,
  SetWebhookParams,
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
  UploadStickerFileParams,
  VerifyChatParams,
  VerifyUserParams,
} from "./methods/index.js";
import type {
  Animation,
  Audio,
  BotAccessSettings,
  BotCommand,
  BotDescription,
  BotName,
  BotShortDescription,
  BusinessConnection,
  ChatAdministratorRights,
  ChatFullInfo,
  ChatInviteLink,
  ChatMember,
  ChatMemberAdministrator,
  ChatMemberOwner,
  Checklist,
  Contact,
  Dice,
  Document,
  File,
  ForumTopic,
  Game,
  GameHighScore,
  Gifts,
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
  SentWebAppMessage,
  StarAmount,
  StarTransactions,
  Sticker,
  StickerSet,
  Story,
  Update,
  User,
  UserChatBoosts,
  UserProfileAudios,
  UserProfilePhotos,
  Venue,
  Video,
  VideoNote,
  Voice,
  WebhookInfo,
} from "./models/index.js";

/** The API's methods, as a bot has them. */
export interface Api
  extends
    Extended<
      "Api",
      {
        /**
         * Long-polls for queued updates; refused while a webhook is registered.
         * See https://core.telegram.org/bots/api#getupdates
         */
        getUpdates(params?: GetUpdatesParams, options?: CallOptions): Promise<Update[]>;
        /**
         * Has Telegram POST each update to your URL, retrying until it gets a 2xx.
         * See https://core.telegram.org/bots/api#setwebhook
         */
        setWebhook(params: SetWebhookParams, options?: CallOptions): Promise<true>;
        /**
         * Unregisters the webhook, which makes polling possible again.
         * See https://core.telegram.org/bots/api#deletewebhook
         */
        deleteWebhook(params?: DeleteWebhookParams, options?: CallOptions): Promise<true>;
        /**
         * Reports the registered webhook, its backlog and its latest failure.
         * See https://core.telegram.org/bots/api#getwebhookinfo
         */
        getWebhookInfo(params?: GetWebhookInfoParams, options?: CallOptions): Promise<WebhookInfo>;
        /**
         * Fetches the bot's own account; also the cheapest check of a token.
         * See https://core.telegram.org/bots/api#getme
         */
        getMe(
          params?: GetMeParams,
          options?: CallOptions,
        ): Promise<
          User & {
            is_bot: true;
            username: string;
            can_join_groups: boolean;
            can_read_all_group_messages: boolean;
            supports_guest_queries: boolean;
            supports_inline_queries: boolean;
            can_connect_to_business: boolean;
            has_main_web_app: boolean;
            has_topics_enabled: boolean;
            allows_users_to_create_topics: boolean;
            can_manage_bots: boolean;
            supports_join_request_queries: boolean;
          }
        >;
        /**
         * Signs the bot out of the cloud API ahead of a move to your own server; the cloud then locks it out for ten minutes.
         * See https://core.telegram.org/bots/api#logout
         */
        logOut(params?: LogOutParams, options?: CallOptions): Promise<true>;
        /**
         * Releases the bot on one self-hosted API server so that another can take it; remove the webhook first.
         * See https://core.telegram.org/bots/api#close
         */
        close(params?: CloseParams, options?: CallOptions): Promise<true>;
        /**
         * Posts text to a chat.
         * See https://core.telegram.org/bots/api#sendmessage
         */
        sendMessage(
          params: SendMessageParams,
          options?: CallOptions,
        ): Promise<Message & { text: string }>;
        /**
         * Reposts a message with its origin shown; not for service notices or protected content.
         * See https://core.telegram.org/bots/api#forwardmessage
         */
        forwardMessage(params: ForwardMessageParams, options?: CallOptions): Promise<Message>;
        /**
         * Reposts a batch with origins shown, keeping albums together and passing over what cannot go.
         * See https://core.telegram.org/bots/api#forwardmessages
         */
        forwardMessages(params: ForwardMessagesParams, options?: CallOptions): Promise<MessageId[]>;
        /**
         * Reposts a message as the bot's own, with no origin shown; not for notices, invoices, giveaways or paid media.
         * See https://core.telegram.org/bots/api#copymessage
         */
        copyMessage(params: CopyMessageParams, options?: CallOptions): Promise<MessageId>;
        /**
         * Reposts a batch as the bot's own, keeping albums together and passing over what cannot go.
         * See https://core.telegram.org/bots/api#copymessages
         */
        copyMessages(params: CopyMessagesParams, options?: CallOptions): Promise<MessageId[]>;
        /**
         * Posts a picture, which Telegram recompresses.
         * See https://core.telegram.org/bots/api#sendphoto
         */
        sendPhoto(
          params: SendPhotoParams,
          options?: CallOptions,
        ): Promise<Message & { photo: PhotoSize[] }>;
        /**
         * Posts a still picture paired with a short clip.
         * See https://core.telegram.org/bots/api#sendlivephoto
         */
        sendLivePhoto(
          params: SendLivePhotoParams,
          options?: CallOptions,
        ): Promise<Message & { live_photo: LivePhoto; photo: PhotoSize[] }>;
        /**
         * Posts an MP3 or M4A track for the music player.
         * See https://core.telegram.org/bots/api#sendaudio
         */
        sendAudio(
          params: SendAudioParams,
          options?: CallOptions,
        ): Promise<Message & { audio: Audio }>;
        /**
         * Posts any file unchanged, as an attachment.
         * See https://core.telegram.org/bots/api#senddocument
         */
        sendDocument(
          params: SendDocumentParams,
          options?: CallOptions,
        ): Promise<Message & { document: Document }>;
        /**
         * Posts an MP4 that plays in the chat.
         * See https://core.telegram.org/bots/api#sendvideo
         */
        sendVideo(
          params: SendVideoParams,
          options?: CallOptions,
        ): Promise<Message & { video: Video }>;
        /**
         * Posts a GIF or a silent MP4 that loops.
         * See https://core.telegram.org/bots/api#sendanimation
         */
        sendAnimation(
          params: SendAnimationParams,
          options?: CallOptions,
        ): Promise<Message & { animation: Animation; document: Document }>;
        /**
         * Posts OGG/Opus, MP3 or M4A sound as a voice message.
         * See https://core.telegram.org/bots/api#sendvoice
         */
        sendVoice(
          params: SendVoiceParams,
          options?: CallOptions,
        ): Promise<Message & { voice: Voice }>;
        /**
         * Posts a square MP4 of a minute or less as a round video.
         * See https://core.telegram.org/bots/api#sendvideonote
         */
        sendVideoNote(
          params: SendVideoNoteParams,
          options?: CallOptions,
        ): Promise<Message & { video_note: VideoNote }>;
        /**
         * Posts pictures or videos that viewers unlock with Stars.
         * See https://core.telegram.org/bots/api#sendpaidmedia
         */
        sendPaidMedia(
          params: SendPaidMediaParams,
          options?: CallOptions,
        ): Promise<Message & { paid_media: PaidMediaInfo }>;
        /**
         * Posts several items as one album; audio and documents do not mix with other kinds.
         * See https://core.telegram.org/bots/api#sendmediagroup
         */
        sendMediaGroup(
          params: SendMediaGroupParams,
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
         * See https://core.telegram.org/bots/api#sendlocation
         */
        sendLocation(
          params: SendLocationParams,
          options?: CallOptions,
        ): Promise<Message & { location: Location }>;
        /**
         * Posts a named place with its address.
         * See https://core.telegram.org/bots/api#sendvenue
         */
        sendVenue(
          params: SendVenueParams,
          options?: CallOptions,
        ): Promise<Message & { venue: Venue; location: Location }>;
        /**
         * Posts an address-book card.
         * See https://core.telegram.org/bots/api#sendcontact
         */
        sendContact(
          params: SendContactParams,
          options?: CallOptions,
        ): Promise<Message & { contact: Contact }>;
        /**
         * Posts a poll or a quiz.
         * See https://core.telegram.org/bots/api#sendpoll
         */
        sendPoll(params: SendPollParams, options?: CallOptions): Promise<Message & { poll: Poll }>;
        /**
         * Posts a to-do list as a business account.
         * See https://core.telegram.org/bots/api#sendchecklist
         */
        sendChecklist(
          params: SendChecklistParams,
          options?: CallOptions,
        ): Promise<Message & { checklist: Checklist }>;
        /**
         * Rolls a die or plays a similar animation; the server picks the outcome.
         * See https://core.telegram.org/bots/api#senddice
         */
        sendDice(params: SendDiceParams, options?: CallOptions): Promise<Message & { dice: Dice }>;
        /**
         * Streams unfinished text to a private chat as a 30-second preview; `sendMessage` makes it last.
         * See https://core.telegram.org/bots/api#sendmessagedraft
         */
        sendMessageDraft(params: SendMessageDraftParams, options?: CallOptions): Promise<true>;
        /**
         * Shows a status such as "typing" for up to five seconds, or until the bot next writes.
         * See https://core.telegram.org/bots/api#sendchataction
         */
        sendChatAction(params: SendChatActionParams, options?: CallOptions): Promise<true>;
        /**
         * Sets or clears the bot's own reaction; the paid one is off limits.
         * See https://core.telegram.org/bots/api#setmessagereaction
         */
        setMessageReaction(params: SetMessageReactionParams, options?: CallOptions): Promise<true>;
        /**
         * Pages through somebody's avatars.
         * See https://core.telegram.org/bots/api#getuserprofilephotos
         */
        getUserProfilePhotos(
          params: GetUserProfilePhotosParams,
          options?: CallOptions,
        ): Promise<UserProfilePhotos>;
        /**
         * Pages through the music on somebody's profile.
         * See https://core.telegram.org/bots/api#getuserprofileaudios
         */
        getUserProfileAudios(
          params: GetUserProfileAudiosParams,
          options?: CallOptions,
        ): Promise<UserProfileAudios>;
        /**
         * Sets the emoji beside a user's name, once they have consented in a Mini App.
         * See https://core.telegram.org/bots/api#setuseremojistatus
         */
        setUserEmojiStatus(params: SetUserEmojiStatusParams, options?: CallOptions): Promise<true>;
        /**
         * Turns a file id into a download path; the cloud API stops at 20 MB.
         * See https://core.telegram.org/bots/api#getfile
         */
        getFile(params: GetFileParams, options?: CallOptions): Promise<File>;
        /**
         * Removes someone and, in supergroups and channels, keeps them out. Needs admin rights.
         * See https://core.telegram.org/bots/api#banchatmember
         */
        banChatMember(params: BanChatMemberParams, options?: CallOptions): Promise<true>;
        /**
         * Lets someone come back. Beware: it also removes a current member, unless `only_if_banned` is set.
         * See https://core.telegram.org/bots/api#unbanchatmember
         */
        unbanChatMember(params: UnbanChatMemberParams, options?: CallOptions): Promise<true>;
        /**
         * Sets one person's permissions in a supergroup; granting all of them ends the restriction. Needs admin rights.
         * See https://core.telegram.org/bots/api#restrictchatmember
         */
        restrictChatMember(params: RestrictChatMemberParams, options?: CallOptions): Promise<true>;
        /**
         * Sets someone's admin rights; granting none demotes them. Needs admin rights.
         * See https://core.telegram.org/bots/api#promotechatmember
         */
        promoteChatMember(params: PromoteChatMemberParams, options?: CallOptions): Promise<true>;
        /**
         * Labels a supergroup admin whom the bot appointed.
         * See https://core.telegram.org/bots/api#setchatadministratorcustomtitle
         */
        setChatAdministratorCustomTitle(
          params: SetChatAdministratorCustomTitleParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Labels an ordinary group member. Needs `can_manage_tags`.
         * See https://core.telegram.org/bots/api#setchatmembertag
         */
        setChatMemberTag(params: SetChatMemberTagParams, options?: CallOptions): Promise<true>;
        /**
         * Stops a channel's owner from posting here as any channel. Needs admin rights.
         * See https://core.telegram.org/bots/api#banchatsenderchat
         */
        banChatSenderChat(params: BanChatSenderChatParams, options?: CallOptions): Promise<true>;
        /**
         * Lets a blocked channel post here again. Needs admin rights.
         * See https://core.telegram.org/bots/api#unbanchatsenderchat
         */
        unbanChatSenderChat(
          params: UnbanChatSenderChatParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Sets what ordinary members of a group may do. Needs `can_restrict_members`.
         * See https://core.telegram.org/bots/api#setchatpermissions
         */
        setChatPermissions(params: SetChatPermissionsParams, options?: CallOptions): Promise<true>;
        /**
         * Rotates the bot's main invitation URL for a chat, killing the previous one. Needs admin rights.
         * See https://core.telegram.org/bots/api#exportchatinvitelink
         */
        exportChatInviteLink(
          params: ExportChatInviteLinkParams,
          options?: CallOptions,
        ): Promise<string>;
        /**
         * Makes an extra invitation URL with conditions of its own. Needs admin rights.
         * See https://core.telegram.org/bots/api#createchatinvitelink
         */
        createChatInviteLink(
          params: CreateChatInviteLinkParams,
          options?: CallOptions,
        ): Promise<ChatInviteLink>;
        /**
         * Changes the conditions on one of the bot's extra invitation URLs.
         * See https://core.telegram.org/bots/api#editchatinvitelink
         */
        editChatInviteLink(
          params: EditChatInviteLinkParams,
          options?: CallOptions,
        ): Promise<ChatInviteLink>;
        /**
         * Makes a channel invitation that charges Stars periodically. Needs `can_invite_users`.
         * See https://core.telegram.org/bots/api#createchatsubscriptioninvitelink
         */
        createChatSubscriptionInviteLink(
          params: CreateChatSubscriptionInviteLinkParams,
          options?: CallOptions,
        ): Promise<ChatInviteLink>;
        /**
         * Renames one of the bot's paid invitations. Needs `can_invite_users`.
         * See https://core.telegram.org/bots/api#editchatsubscriptioninvitelink
         */
        editChatSubscriptionInviteLink(
          params: EditChatSubscriptionInviteLinkParams,
          options?: CallOptions,
        ): Promise<ChatInviteLink>;
        /**
         * Kills one of the bot's invitation URLs; a main one gets a successor.
         * See https://core.telegram.org/bots/api#revokechatinvitelink
         */
        revokeChatInviteLink(
          params: RevokeChatInviteLinkParams,
          options?: CallOptions,
        ): Promise<ChatInviteLink>;
        /**
         * Lets an applicant in. Needs `can_invite_users`.
         * See https://core.telegram.org/bots/api#approvechatjoinrequest
         */
        approveChatJoinRequest(
          params: ApproveChatJoinRequestParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Turns an applicant away. Needs `can_invite_users`.
         * See https://core.telegram.org/bots/api#declinechatjoinrequest
         */
        declineChatJoinRequest(
          params: DeclineChatJoinRequestParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Gives the bot's verdict on an applicant whom it was asked to screen.
         * See https://core.telegram.org/bots/api#answerchatjoinrequestquery
         */
        answerChatJoinRequestQuery(
          params: AnswerChatJoinRequestQueryParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Shows an applicant a Mini App first; give the verdict later with `answerChatJoinRequestQuery`.
         * See https://core.telegram.org/bots/api#sendchatjoinrequestwebapp
         */
        sendChatJoinRequestWebApp(
          params: SendChatJoinRequestWebAppParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Uploads a group's or channel's avatar. Needs admin rights.
         * See https://core.telegram.org/bots/api#setchatphoto
         */
        setChatPhoto(params: SetChatPhotoParams, options?: CallOptions): Promise<true>;
        /**
         * Takes down a group's or channel's avatar. Needs admin rights.
         * See https://core.telegram.org/bots/api#deletechatphoto
         */
        deleteChatPhoto(params: DeleteChatPhotoParams, options?: CallOptions): Promise<true>;
        /**
         * Renames a group or channel. Needs admin rights.
         * See https://core.telegram.org/bots/api#setchattitle
         */
        setChatTitle(params: SetChatTitleParams, options?: CallOptions): Promise<true>;
        /**
         * Rewrites a group's or channel's about text. Needs admin rights.
         * See https://core.telegram.org/bots/api#setchatdescription
         */
        setChatDescription(params: SetChatDescriptionParams, options?: CallOptions): Promise<true>;
        /**
         * Pins a message. Groups need `can_pin_messages`, channels `can_edit_messages`.
         * See https://core.telegram.org/bots/api#pinchatmessage
         */
        pinChatMessage(params: PinChatMessageParams, options?: CallOptions): Promise<true>;
        /**
         * Unpins one message. Groups need `can_pin_messages`, channels `can_edit_messages`.
         * See https://core.telegram.org/bots/api#unpinchatmessage
         */
        unpinChatMessage(params: UnpinChatMessageParams, options?: CallOptions): Promise<true>;
        /**
         * Unpins everything in a chat. Groups need `can_pin_messages`, channels `can_edit_messages`.
         * See https://core.telegram.org/bots/api#unpinallchatmessages
         */
        unpinAllChatMessages(
          params: UnpinAllChatMessagesParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Takes the bot out of a group or channel.
         * See https://core.telegram.org/bots/api#leavechat
         */
        leaveChat(params: LeaveChatParams, options?: CallOptions): Promise<true>;
        /**
         * Fetches a chat's full, current details.
         * See https://core.telegram.org/bots/api#getchat
         */
        getChat(params: GetChatParams, options?: CallOptions): Promise<ChatFullInfo>;
        /**
         * Lists a chat's admins, its owner included.
         * See https://core.telegram.org/bots/api#getchatadministrators
         */
        getChatAdministrators(
          params: GetChatAdministratorsParams,
          options?: CallOptions,
        ): Promise<(ChatMemberOwner | ChatMemberAdministrator)[]>;
        /**
         * Counts a chat's members.
         * See https://core.telegram.org/bots/api#getchatmembercount
         */
        getChatMemberCount(
          params: GetChatMemberCountParams,
          options?: CallOptions,
        ): Promise<number>;
        /**
         * Looks up someone's standing in a chat; dependable when the bot is an admin there.
         * See https://core.telegram.org/bots/api#getchatmember
         */
        getChatMember(params: GetChatMemberParams, options?: CallOptions): Promise<ChatMember>;
        /**
         * Reads recent posts of the channel that somebody features on their profile.
         * See https://core.telegram.org/bots/api#getuserpersonalchatmessages
         */
        getUserPersonalChatMessages(
          params: GetUserPersonalChatMessagesParams,
          options?: CallOptions,
        ): Promise<Message[]>;
        /**
         * Picks a supergroup's shared sticker pack, where `getChat` reports `can_set_sticker_set`.
         * See https://core.telegram.org/bots/api#setchatstickerset
         */
        setChatStickerSet(params: SetChatStickerSetParams, options?: CallOptions): Promise<true>;
        /**
         * Drops a supergroup's shared sticker pack, where `getChat` reports `can_set_sticker_set`.
         * See https://core.telegram.org/bots/api#deletechatstickerset
         */
        deleteChatStickerSet(
          params: DeleteChatStickerSetParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Lists the custom emoji that anyone may put on a topic.
         * See https://core.telegram.org/bots/api#getforumtopiciconstickers
         */
        getForumTopicIconStickers(
          params?: GetForumTopicIconStickersParams,
          options?: CallOptions,
        ): Promise<Sticker[]>;
        /**
         * Opens a topic in a forum or private chat. Supergroups need `can_manage_topics`.
         * See https://core.telegram.org/bots/api#createforumtopic
         */
        createForumTopic(
          params: CreateForumTopicParams,
          options?: CallOptions,
        ): Promise<ForumTopic>;
        /**
         * Changes a topic's name or icon. Others' topics need `can_manage_topics`.
         * See https://core.telegram.org/bots/api#editforumtopic
         */
        editForumTopic(params: EditForumTopicParams, options?: CallOptions): Promise<true>;
        /**
         * Locks a topic against new messages. Others' topics need `can_manage_topics`.
         * See https://core.telegram.org/bots/api#closeforumtopic
         */
        closeForumTopic(params: CloseForumTopicParams, options?: CallOptions): Promise<true>;
        /**
         * Unlocks a topic. Others' topics need `can_manage_topics`.
         * See https://core.telegram.org/bots/api#reopenforumtopic
         */
        reopenForumTopic(params: ReopenForumTopicParams, options?: CallOptions): Promise<true>;
        /**
         * Erases a topic and everything in it. Supergroups need `can_delete_messages`.
         * See https://core.telegram.org/bots/api#deleteforumtopic
         */
        deleteForumTopic(params: DeleteForumTopicParams, options?: CallOptions): Promise<true>;
        /**
         * Unpins everything in one topic. Supergroups need `can_pin_messages`.
         * See https://core.telegram.org/bots/api#unpinallforumtopicmessages
         */
        unpinAllForumTopicMessages(
          params: UnpinAllForumTopicMessagesParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Renames a forum's General topic. Needs `can_manage_topics`.
         * See https://core.telegram.org/bots/api#editgeneralforumtopic
         */
        editGeneralForumTopic(
          params: EditGeneralForumTopicParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Locks a forum's General topic. Needs `can_manage_topics`.
         * See https://core.telegram.org/bots/api#closegeneralforumtopic
         */
        closeGeneralForumTopic(
          params: CloseGeneralForumTopicParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Unlocks a forum's General topic, and reveals it too. Needs `can_manage_topics`.
         * See https://core.telegram.org/bots/api#reopengeneralforumtopic
         */
        reopenGeneralForumTopic(
          params: ReopenGeneralForumTopicParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Puts a forum's General topic out of sight, and locks it too. Needs `can_manage_topics`.
         * See https://core.telegram.org/bots/api#hidegeneralforumtopic
         */
        hideGeneralForumTopic(
          params: HideGeneralForumTopicParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Brings a forum's General topic back into sight. Needs `can_manage_topics`.
         * See https://core.telegram.org/bots/api#unhidegeneralforumtopic
         */
        unhideGeneralForumTopic(
          params: UnhideGeneralForumTopicParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Unpins everything in General. Needs `can_pin_messages`.
         * See https://core.telegram.org/bots/api#unpinallgeneralforumtopicmessages
         */
        unpinAllGeneralForumTopicMessages(
          params: UnpinAllGeneralForumTopicMessagesParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Acknowledges a button press, optionally with a toast or a dialog.
         * See https://core.telegram.org/bots/api#answercallbackquery
         */
        answerCallbackQuery(
          params: AnswerCallbackQueryParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Responds in a chat where the bot was summoned as a guest.
         * See https://core.telegram.org/bots/api#answerguestquery
         */
        answerGuestQuery(
          params: AnswerGuestQueryParams,
          options?: CallOptions,
        ): Promise<SentGuestMessage>;
        /**
         * Lists the boosts that one person gives a chat. Needs admin rights.
         * See https://core.telegram.org/bots/api#getuserchatboosts
         */
        getUserChatBoosts(
          params: GetUserChatBoostsParams,
          options?: CallOptions,
        ): Promise<UserChatBoosts>;
        /**
         * Looks up a business link and its present rights.
         * See https://core.telegram.org/bots/api#getbusinessconnection
         */
        getBusinessConnection(
          params: GetBusinessConnectionParams,
          options?: CallOptions,
        ): Promise<BusinessConnection>;
        /**
         * Reveals the token of a bot that this one runs.
         * See https://core.telegram.org/bots/api#getmanagedbottoken
         */
        getManagedBotToken(
          params: GetManagedBotTokenParams,
          options?: CallOptions,
        ): Promise<string>;
        /**
         * Rotates a managed bot's token; the old one stops working.
         * See https://core.telegram.org/bots/api#replacemanagedbottoken
         */
        replaceManagedBotToken(
          params: ReplaceManagedBotTokenParams,
          options?: CallOptions,
        ): Promise<string>;
        /**
         * Reads who may use a managed bot.
         * See https://core.telegram.org/bots/api#getmanagedbotaccesssettings
         */
        getManagedBotAccessSettings(
          params: GetManagedBotAccessSettingsParams,
          options?: CallOptions,
        ): Promise<BotAccessSettings>;
        /**
         * Opens a managed bot to everyone or limits it to chosen people.
         * See https://core.telegram.org/bots/api#setmanagedbotaccesssettings
         */
        setManagedBotAccessSettings(
          params: SetManagedBotAccessSettingsParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Replaces the command menu for one audience and language.
         * See https://core.telegram.org/bots/api#setmycommands
         */
        setMyCommands(params: SetMyCommandsParams, options?: CallOptions): Promise<true>;
        /**
         * Clears the command menu of one audience and language, uncovering the next broader one.
         * See https://core.telegram.org/bots/api#deletemycommands
         */
        deleteMyCommands(params?: DeleteMyCommandsParams, options?: CallOptions): Promise<true>;
        /**
         * Reads the command menu stored for exactly this audience and language.
         * See https://core.telegram.org/bots/api#getmycommands
         */
        getMyCommands(params?: GetMyCommandsParams, options?: CallOptions): Promise<BotCommand[]>;
        /**
         * Renames the bot, for one language or for all.
         * See https://core.telegram.org/bots/api#setmyname
         */
        setMyName(params?: SetMyNameParams, options?: CallOptions): Promise<true>;
        /**
         * Reads the bot's display name in a language.
         * See https://core.telegram.org/bots/api#getmyname
         */
        getMyName(params?: GetMyNameParams, options?: CallOptions): Promise<BotName>;
        /**
         * Sets the text that people see before their first message to the bot.
         * See https://core.telegram.org/bots/api#setmydescription
         */
        setMyDescription(params?: SetMyDescriptionParams, options?: CallOptions): Promise<true>;
        /**
         * Reads the empty-chat greeting in a language.
         * See https://core.telegram.org/bots/api#getmydescription
         */
        getMyDescription(
          params?: GetMyDescriptionParams,
          options?: CallOptions,
        ): Promise<BotDescription>;
        /**
         * Sets the blurb on the bot's profile and in shared links.
         * See https://core.telegram.org/bots/api#setmyshortdescription
         */
        setMyShortDescription(
          params?: SetMyShortDescriptionParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Reads the profile blurb in a language.
         * See https://core.telegram.org/bots/api#getmyshortdescription
         */
        getMyShortDescription(
          params?: GetMyShortDescriptionParams,
          options?: CallOptions,
        ): Promise<BotShortDescription>;
        /**
         * Uploads a new avatar for the bot.
         * See https://core.telegram.org/bots/api#setmyprofilephoto
         */
        setMyProfilePhoto(params: SetMyProfilePhotoParams, options?: CallOptions): Promise<true>;
        /**
         * Takes down the bot's avatar.
         * See https://core.telegram.org/bots/api#removemyprofilephoto
         */
        removeMyProfilePhoto(
          params?: RemoveMyProfilePhotoParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Chooses what the menu button does, for one user or for all.
         * See https://core.telegram.org/bots/api#setchatmenubutton
         */
        setChatMenuButton(params?: SetChatMenuButtonParams, options?: CallOptions): Promise<true>;
        /**
         * Reads one user's menu button, or the general one.
         * See https://core.telegram.org/bots/api#getchatmenubutton
         */
        getChatMenuButton(
          params?: GetChatMenuButtonParams,
          options?: CallOptions,
        ): Promise<MenuButton>;
        /**
         * Chooses which rights come pre-ticked when someone makes the bot an admin.
         * See https://core.telegram.org/bots/api#setmydefaultadministratorrights
         */
        setMyDefaultAdministratorRights(
          params?: SetMyDefaultAdministratorRightsParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Reads which rights come pre-ticked when someone makes the bot an admin.
         * See https://core.telegram.org/bots/api#getmydefaultadministratorrights
         */
        getMyDefaultAdministratorRights(
          params?: GetMyDefaultAdministratorRightsParams,
          options?: CallOptions,
        ): Promise<ChatAdministratorRights>;
        /**
         * Fetches the catalogue of presents that the bot can buy.
         * See https://core.telegram.org/bots/api#getavailablegifts
         */
        getAvailableGifts(params?: GetAvailableGiftsParams, options?: CallOptions): Promise<Gifts>;
        /**
         * Buys a present with the bot's Stars for a person or channel, who cannot cash it in.
         *
         * Needs `user_id`, or `chat_id`.
         * See https://core.telegram.org/bots/api#sendgift
         */
        sendGift(params: SendGiftParams, options?: CallOptions): Promise<true>;
        /**
         * Buys someone Premium with the bot's Stars.
         * See https://core.telegram.org/bots/api#giftpremiumsubscription
         */
        giftPremiumSubscription(
          params: GiftPremiumSubscriptionParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Gives a person your organisation's verification badge.
         * See https://core.telegram.org/bots/api#verifyuser
         */
        verifyUser(params: VerifyUserParams, options?: CallOptions): Promise<true>;
        /**
         * Gives a chat your organisation's verification badge.
         * See https://core.telegram.org/bots/api#verifychat
         */
        verifyChat(params: VerifyChatParams, options?: CallOptions): Promise<true>;
        /**
         * Takes your organisation's badge away from a person.
         * See https://core.telegram.org/bots/api#removeuserverification
         */
        removeUserVerification(
          params: RemoveUserVerificationParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Takes your organisation's badge away from a chat.
         * See https://core.telegram.org/bots/api#removechatverification
         */
        removeChatVerification(
          params: RemoveChatVerificationParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Sets the read receipt on a customer's message. Needs `can_read_messages`.
         * See https://core.telegram.org/bots/api#readbusinessmessage
         */
        readBusinessMessage(
          params: ReadBusinessMessageParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Erases messages from one business chat. Needs `can_delete_sent_messages` for the bot's own, else `can_delete_all_messages`.
         * See https://core.telegram.org/bots/api#deletebusinessmessages
         */
        deleteBusinessMessages(
          params: DeleteBusinessMessagesParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Renames a business account. Needs `can_edit_name`.
         * See https://core.telegram.org/bots/api#setbusinessaccountname
         */
        setBusinessAccountName(
          params: SetBusinessAccountNameParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Sets or clears a business account's `@username`. Needs `can_edit_username`.
         * See https://core.telegram.org/bots/api#setbusinessaccountusername
         */
        setBusinessAccountUsername(
          params: SetBusinessAccountUsernameParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Rewrites a business account's bio. Needs `can_edit_bio`.
         * See https://core.telegram.org/bots/api#setbusinessaccountbio
         */
        setBusinessAccountBio(
          params: SetBusinessAccountBioParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Uploads a business account's avatar. Needs `can_edit_profile_photo`.
         * See https://core.telegram.org/bots/api#setbusinessaccountprofilephoto
         */
        setBusinessAccountProfilePhoto(
          params: SetBusinessAccountProfilePhotoParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Takes down a business account's avatar. Needs `can_edit_profile_photo`.
         * See https://core.telegram.org/bots/api#removebusinessaccountprofilephoto
         */
        removeBusinessAccountProfilePhoto(
          params: RemoveBusinessAccountProfilePhotoParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Chooses which presents a business account takes. Needs `can_change_gift_settings`.
         * See https://core.telegram.org/bots/api#setbusinessaccountgiftsettings
         */
        setBusinessAccountGiftSettings(
          params: SetBusinessAccountGiftSettingsParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Reads how many Stars a business account holds. Needs `can_view_gifts_and_stars`.
         * See https://core.telegram.org/bots/api#getbusinessaccountstarbalance
         */
        getBusinessAccountStarBalance(
          params: GetBusinessAccountStarBalanceParams,
          options?: CallOptions,
        ): Promise<StarAmount>;
        /**
         * Moves a business account's Stars over to the bot. Needs `can_transfer_stars`.
         * See https://core.telegram.org/bots/api#transferbusinessaccountstars
         */
        transferBusinessAccountStars(
          params: TransferBusinessAccountStarsParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Pages through a business account's presents. Needs `can_view_gifts_and_stars`.
         * See https://core.telegram.org/bots/api#getbusinessaccountgifts
         */
        getBusinessAccountGifts(
          params: GetBusinessAccountGiftsParams,
          options?: CallOptions,
        ): Promise<OwnedGifts>;
        /**
         * Pages through a person's presents.
         * See https://core.telegram.org/bots/api#getusergifts
         */
        getUserGifts(params: GetUserGiftsParams, options?: CallOptions): Promise<OwnedGifts>;
        /**
         * Pages through a chat's presents.
         * See https://core.telegram.org/bots/api#getchatgifts
         */
        getChatGifts(params: GetChatGiftsParams, options?: CallOptions): Promise<OwnedGifts>;
        /**
         * Cashes in a business account's ordinary present. Needs `can_convert_gifts_to_stars`.
         * See https://core.telegram.org/bots/api#convertgifttostars
         */
        convertGiftToStars(params: ConvertGiftToStarsParams, options?: CallOptions): Promise<true>;
        /**
         * Turns a business account's present into a collectible. Needs `can_transfer_and_upgrade_gifts`.
         * See https://core.telegram.org/bots/api#upgradegift
         */
        upgradeGift(params: UpgradeGiftParams, options?: CallOptions): Promise<true>;
        /**
         * Hands a business account's collectible to someone else. Needs `can_transfer_and_upgrade_gifts`.
         * See https://core.telegram.org/bots/api#transfergift
         */
        transferGift(params: TransferGiftParams, options?: CallOptions): Promise<true>;
        /**
         * Publishes a story as a business account. Needs `can_manage_stories`.
         * See https://core.telegram.org/bots/api#poststory
         */
        postStory(params: PostStoryParams, options?: CallOptions): Promise<Story>;
        /**
         * Shares a story that the bot published for one business account on another. Both have to grant `can_manage_stories`.
         * See https://core.telegram.org/bots/api#repoststory
         */
        repostStory(params: RepostStoryParams, options?: CallOptions): Promise<Story>;
        /**
         * Replaces a story that the bot published for a business account. Needs `can_manage_stories`.
         * See https://core.telegram.org/bots/api#editstory
         */
        editStory(params: EditStoryParams, options?: CallOptions): Promise<Story>;
        /**
         * Takes down a story that the bot published for a business account. Needs `can_manage_stories`.
         * See https://core.telegram.org/bots/api#deletestory
         */
        deleteStory(params: DeleteStoryParams, options?: CallOptions): Promise<true>;
        /**
         * Finishes a Mini App interaction by posting a message in the user's name.
         * See https://core.telegram.org/bots/api#answerwebappquery
         */
        answerWebAppQuery(
          params: AnswerWebAppQueryParams,
          options?: CallOptions,
        ): Promise<SentWebAppMessage>;
        /**
         * Stores a message for one user to share from a Mini App.
         * See https://core.telegram.org/bots/api#savepreparedinlinemessage
         */
        savePreparedInlineMessage(
          params: SavePreparedInlineMessageParams,
          options?: CallOptions,
        ): Promise<PreparedInlineMessage>;
        /**
         * Stores a picker button for one user to trigger from a Mini App.
         * See https://core.telegram.org/bots/api#savepreparedkeyboardbutton
         */
        savePreparedKeyboardButton(
          params: SavePreparedKeyboardButtonParams,
          options?: CallOptions,
        ): Promise<PreparedKeyboardButton>;
        /**
         * Rewrites a text, rich or game message.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`. Needs `text`, or `rich_message`.
         * See https://core.telegram.org/bots/api#editmessagetext
         */
        editMessageText(
          params: EditMessageTextParams & {
            inline_message_id: NonNullable<EditMessageTextParams["inline_message_id"]>;
          },
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Rewrites a text, rich or game message.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`. Needs `text`, or `rich_message`.
         * See https://core.telegram.org/bots/api#editmessagetext
         */
        editMessageText(
          params: EditMessageTextParams & { text: NonNullable<EditMessageTextParams["text"]> } & {
            inline_message_id?: undefined;
          },
          options?: CallOptions,
        ): Promise<Message & { edit_date: number; text: string }>;
        /**
         * Rewrites a text, rich or game message.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`. Needs `text`, or `rich_message`.
         * See https://core.telegram.org/bots/api#editmessagetext
         */
        editMessageText(
          params: EditMessageTextParams & {
            rich_message: NonNullable<EditMessageTextParams["rich_message"]>;
          } & { inline_message_id?: undefined },
          options?: CallOptions,
        ): Promise<Message & { edit_date: number; rich_message: RichMessage }>;
        /**
         * Rewrites a text, rich or game message.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`. Needs `text`, or `rich_message`.
         * See https://core.telegram.org/bots/api#editmessagetext
         */
        editMessageText(
          params: EditMessageTextParams & { inline_message_id?: undefined },
          options?: CallOptions,
        ): Promise<
          Message & { edit_date: number } & ({ text: string } | { rich_message: RichMessage })
        >;
        /**
         * Rewrites a text, rich or game message.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`. Needs `text`, or `rich_message`.
         * See https://core.telegram.org/bots/api#editmessagetext
         */
        editMessageText(
          params: EditMessageTextParams,
          options?: CallOptions,
        ): Promise<
          | (Message & { edit_date: number } & ({ text: string } | { rich_message: RichMessage }))
          | true
        >;
        /**
         * Rewrites the words under a media message.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#editmessagecaption
         */
        editMessageCaption(
          params: EditMessageCaptionParams & {
            inline_message_id: NonNullable<EditMessageCaptionParams["inline_message_id"]>;
          },
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Rewrites the words under a media message.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#editmessagecaption
         */
        editMessageCaption(
          params: EditMessageCaptionParams & { inline_message_id?: undefined },
          options?: CallOptions,
        ): Promise<Message & { edit_date: number }>;
        /**
         * Rewrites the words under a media message.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#editmessagecaption
         */
        editMessageCaption(
          params: EditMessageCaptionParams,
          options?: CallOptions,
        ): Promise<(Message & { edit_date: number }) | true>;
        /**
         * Swaps a message's media, or turns text into media; album items must stay compatible with their album.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#editmessagemedia
         */
        editMessageMedia(
          params: EditMessageMediaParams & {
            inline_message_id: NonNullable<EditMessageMediaParams["inline_message_id"]>;
          },
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Swaps a message's media, or turns text into media; album items must stay compatible with their album.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#editmessagemedia
         */
        editMessageMedia(
          params: EditMessageMediaParams & { inline_message_id?: undefined },
          options?: CallOptions,
        ): Promise<Message & { edit_date: number }>;
        /**
         * Swaps a message's media, or turns text into media; album items must stay compatible with their album.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#editmessagemedia
         */
        editMessageMedia(
          params: EditMessageMediaParams,
          options?: CallOptions,
        ): Promise<(Message & { edit_date: number }) | true>;
        /**
         * Moves a live location that is still running.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#editmessagelivelocation
         */
        editMessageLiveLocation(
          params: EditMessageLiveLocationParams & {
            inline_message_id: NonNullable<EditMessageLiveLocationParams["inline_message_id"]>;
          },
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Moves a live location that is still running.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#editmessagelivelocation
         */
        editMessageLiveLocation(
          params: EditMessageLiveLocationParams & { inline_message_id?: undefined },
          options?: CallOptions,
        ): Promise<Message & { edit_date: number; location: Location }>;
        /**
         * Moves a live location that is still running.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#editmessagelivelocation
         */
        editMessageLiveLocation(
          params: EditMessageLiveLocationParams,
          options?: CallOptions,
        ): Promise<(Message & { edit_date: number; location: Location }) | true>;
        /**
         * Freezes a live location ahead of time.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#stopmessagelivelocation
         */
        stopMessageLiveLocation(
          params: StopMessageLiveLocationParams & {
            inline_message_id: NonNullable<StopMessageLiveLocationParams["inline_message_id"]>;
          },
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Freezes a live location ahead of time.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#stopmessagelivelocation
         */
        stopMessageLiveLocation(
          params: StopMessageLiveLocationParams & { inline_message_id?: undefined },
          options?: CallOptions,
        ): Promise<Message & { edit_date: number; location: Location }>;
        /**
         * Freezes a live location ahead of time.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#stopmessagelivelocation
         */
        stopMessageLiveLocation(
          params: StopMessageLiveLocationParams,
          options?: CallOptions,
        ): Promise<(Message & { edit_date: number; location: Location }) | true>;
        /**
         * Replaces a to-do list posted as a business account.
         * See https://core.telegram.org/bots/api#editmessagechecklist
         */
        editMessageChecklist(
          params: EditMessageChecklistParams,
          options?: CallOptions,
        ): Promise<Message & { edit_date: number; checklist: Checklist }>;
        /**
         * Swaps or removes a message's inline buttons, leaving its content alone.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#editmessagereplymarkup
         */
        editMessageReplyMarkup(
          params: EditMessageReplyMarkupParams & {
            inline_message_id: NonNullable<EditMessageReplyMarkupParams["inline_message_id"]>;
          },
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Swaps or removes a message's inline buttons, leaving its content alone.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#editmessagereplymarkup
         */
        editMessageReplyMarkup(
          params: EditMessageReplyMarkupParams & { inline_message_id?: undefined },
          options?: CallOptions,
        ): Promise<Message & { edit_date: number }>;
        /**
         * Swaps or removes a message's inline buttons, leaving its content alone.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#editmessagereplymarkup
         */
        editMessageReplyMarkup(
          params: EditMessageReplyMarkupParams,
          options?: CallOptions,
        ): Promise<(Message & { edit_date: number }) | true>;
        /**
         * Ends voting in one of the bot's polls and gives the final tallies.
         * See https://core.telegram.org/bots/api#stoppoll
         */
        stopPoll(params: StopPollParams, options?: CallOptions): Promise<Poll>;
        /**
         * Rewrites a message that one member sees; an offline recipient may miss the change.
         *
         * Needs `text`, or `rich_message`.
         * See https://core.telegram.org/bots/api#editephemeralmessagetext
         */
        editEphemeralMessageText(
          params: EditEphemeralMessageTextParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Swaps the media in a message that one member sees; an offline recipient may miss the change.
         * See https://core.telegram.org/bots/api#editephemeralmessagemedia
         */
        editEphemeralMessageMedia(
          params: EditEphemeralMessageMediaParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Rewrites the caption in a message that one member sees; an offline recipient may miss the change.
         * See https://core.telegram.org/bots/api#editephemeralmessagecaption
         */
        editEphemeralMessageCaption(
          params: EditEphemeralMessageCaptionParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Swaps the buttons on a message that one member sees; an offline recipient may miss the change.
         * See https://core.telegram.org/bots/api#editephemeralmessagereplymarkup
         */
        editEphemeralMessageReplyMarkup(
          params: EditEphemeralMessageReplyMarkupParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Accepts a post offered to a channel. Needs `can_post_messages` there.
         * See https://core.telegram.org/bots/api#approvesuggestedpost
         */
        approveSuggestedPost(
          params: ApproveSuggestedPostParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Turns down a post offered to a channel. Needs `can_manage_direct_messages` there.
         * See https://core.telegram.org/bots/api#declinesuggestedpost
         */
        declineSuggestedPost(
          params: DeclineSuggestedPostParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Erases a message under 48 hours old; in groups and channels, other people's need admin rights.
         * See https://core.telegram.org/bots/api#deletemessage
         */
        deleteMessage(params: DeleteMessageParams, options?: CallOptions): Promise<true>;
        /**
         * Erases a batch from one chat, passing over ids that are gone.
         * See https://core.telegram.org/bots/api#deletemessages
         */
        deleteMessages(params: DeleteMessagesParams, options?: CallOptions): Promise<true>;
        /**
         * Withdraws a message that one member sees; an offline recipient may keep it.
         * See https://core.telegram.org/bots/api#deleteephemeralmessage
         */
        deleteEphemeralMessage(
          params: DeleteEphemeralMessageParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Strips someone's reaction from a group message. Needs `can_delete_messages`.
         * See https://core.telegram.org/bots/api#deletemessagereaction
         */
        deleteMessageReaction(
          params: DeleteMessageReactionParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Strips someone's latest 10,000 reactions across a group. Needs `can_delete_messages`.
         * See https://core.telegram.org/bots/api#deleteallmessagereactions
         */
        deleteAllMessageReactions(
          params: DeleteAllMessageReactionsParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Posts a sticker.
         * See https://core.telegram.org/bots/api#sendsticker
         */
        sendSticker(
          params: SendStickerParams,
          options?: CallOptions,
        ): Promise<Message & { sticker: Sticker }>;
        /**
         * Fetches a pack and its stickers by slug.
         * See https://core.telegram.org/bots/api#getstickerset
         */
        getStickerSet(params: GetStickerSetParams, options?: CallOptions): Promise<StickerSet>;
        /**
         * Resolves custom emoji ids to their stickers.
         * See https://core.telegram.org/bots/api#getcustomemojistickers
         */
        getCustomEmojiStickers(
          params: GetCustomEmojiStickersParams,
          options?: CallOptions,
        ): Promise<Sticker[]>;
        /**
         * Stores a sticker's file ahead of time, giving an id to use in packs.
         * See https://core.telegram.org/bots/api#uploadstickerfile
         */
        uploadStickerFile(params: UploadStickerFileParams, options?: CallOptions): Promise<File>;
        /**
         * Starts a pack that a user owns and the bot maintains.
         * See https://core.telegram.org/bots/api#createnewstickerset
         */
        createNewStickerSet(
          params: CreateNewStickerSetParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Appends to one of the bot's packs, which hold 120 stickers or 200 emoji.
         * See https://core.telegram.org/bots/api#addstickertoset
         */
        addStickerToSet(params: AddStickerToSetParams, options?: CallOptions): Promise<true>;
        /**
         * Reorders a sticker within one of the bot's packs.
         * See https://core.telegram.org/bots/api#setstickerpositioninset
         */
        setStickerPositionInSet(
          params: SetStickerPositionInSetParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Takes a sticker out of one of the bot's packs.
         * See https://core.telegram.org/bots/api#deletestickerfromset
         */
        deleteStickerFromSet(
          params: DeleteStickerFromSetParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Swaps one sticker for another, keeping its place in the pack.
         * See https://core.telegram.org/bots/api#replacestickerinset
         */
        replaceStickerInSet(
          params: ReplaceStickerInSetParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Chooses which emoji suggest a sticker from the bot's packs.
         * See https://core.telegram.org/bots/api#setstickeremojilist
         */
        setStickerEmojiList(
          params: SetStickerEmojiListParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Chooses which words find a sticker from the bot's packs.
         * See https://core.telegram.org/bots/api#setstickerkeywords
         */
        setStickerKeywords(params: SetStickerKeywordsParams, options?: CallOptions): Promise<true>;
        /**
         * Chooses where a mask from the bot's packs lands on a face.
         * See https://core.telegram.org/bots/api#setstickermaskposition
         */
        setStickerMaskPosition(
          params: SetStickerMaskPositionParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Retitles one of the bot's packs.
         * See https://core.telegram.org/bots/api#setstickersettitle
         */
        setStickerSetTitle(params: SetStickerSetTitleParams, options?: CallOptions): Promise<true>;
        /**
         * Sets the icon of a sticker or mask pack.
         * See https://core.telegram.org/bots/api#setstickersetthumbnail
         */
        setStickerSetThumbnail(
          params: SetStickerSetThumbnailParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Picks which emoji stands for an emoji pack.
         * See https://core.telegram.org/bots/api#setcustomemojistickersetthumbnail
         */
        setCustomEmojiStickerSetThumbnail(
          params: SetCustomEmojiStickerSetThumbnailParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Destroys one of the bot's packs.
         * See https://core.telegram.org/bots/api#deletestickerset
         */
        deleteStickerSet(params: DeleteStickerSetParams, options?: CallOptions): Promise<true>;
        /**
         * Posts an article-like message with headings, tables, media and the like.
         * See https://core.telegram.org/bots/api#sendrichmessage
         */
        sendRichMessage(
          params: SendRichMessageParams,
          options?: CallOptions,
        ): Promise<Message & { rich_message: RichMessage }>;
        /**
         * Streams an unfinished rich message as a 30-second preview; `sendRichMessage` makes it last.
         * See https://core.telegram.org/bots/api#sendrichmessagedraft
         */
        sendRichMessageDraft(
          params: SendRichMessageDraftParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Supplies a page of up to 50 results for an inline query.
         * See https://core.telegram.org/bots/api#answerinlinequery
         */
        answerInlineQuery(params: AnswerInlineQueryParams, options?: CallOptions): Promise<true>;
        /**
         * Posts a bill that can be paid in the chat.
         * See https://core.telegram.org/bots/api#sendinvoice
         */
        sendInvoice(
          params: SendInvoiceParams,
          options?: CallOptions,
        ): Promise<Message & { invoice: Invoice }>;
        /**
         * Makes a URL that opens a bill.
         * See https://core.telegram.org/bots/api#createinvoicelink
         */
        createInvoiceLink(params: CreateInvoiceLinkParams, options?: CallOptions): Promise<string>;
        /**
         * Offers delivery methods for a buyer's address, or refuses it.
         *
         * Needs `ok: true` with `shipping_options`, or `ok: false` with `error_message`.
         * See https://core.telegram.org/bots/api#answershippingquery
         */
        answerShippingQuery(
          params: AnswerShippingQueryParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Approves or refuses a charge just before it is made; due within ten seconds.
         *
         * Needs `ok: true`, or `ok: false` with `error_message`.
         * See https://core.telegram.org/bots/api#answerprecheckoutquery
         */
        answerPreCheckoutQuery(
          params: AnswerPreCheckoutQueryParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Reads how many Stars the bot holds.
         * See https://core.telegram.org/bots/api#getmystarbalance
         */
        getMyStarBalance(
          params?: GetMyStarBalanceParams,
          options?: CallOptions,
        ): Promise<StarAmount>;
        /**
         * Pages through the bot's Star ledger, oldest first.
         * See https://core.telegram.org/bots/api#getstartransactions
         */
        getStarTransactions(
          params?: GetStarTransactionsParams,
          options?: CallOptions,
        ): Promise<StarTransactions>;
        /**
         * Gives a buyer their Stars back.
         * See https://core.telegram.org/bots/api#refundstarpayment
         */
        refundStarPayment(params: RefundStarPaymentParams, options?: CallOptions): Promise<true>;
        /**
         * Stops a Star subscription from renewing, or allows renewal again.
         * See https://core.telegram.org/bots/api#edituserstarsubscription
         */
        editUserStarSubscription(
          params: EditUserStarSubscriptionParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Rejects parts of a user's Passport submission, blocking another until they are changed.
         * See https://core.telegram.org/bots/api#setpassportdataerrors
         */
        setPassportDataErrors(
          params: SetPassportDataErrorsParams,
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Posts a game registered with `@BotFather`; not to channels.
         * See https://core.telegram.org/bots/api#sendgame
         */
        sendGame(params: SendGameParams, options?: CallOptions): Promise<Message & { game: Game }>;
        /**
         * Records a player's score; one that is no improvement fails without `force`.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#setgamescore
         */
        setGameScore(
          params: SetGameScoreParams & {
            inline_message_id: NonNullable<SetGameScoreParams["inline_message_id"]>;
          },
          options?: CallOptions,
        ): Promise<true>;
        /**
         * Records a player's score; one that is no improvement fails without `force`.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#setgamescore
         */
        setGameScore(
          params: SetGameScoreParams & { inline_message_id?: undefined },
          options?: CallOptions,
        ): Promise<Message & { edit_date: number; game: Game }>;
        /**
         * Records a player's score; one that is no improvement fails without `force`.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#setgamescore
         */
        setGameScore(
          params: SetGameScoreParams,
          options?: CallOptions,
        ): Promise<(Message & { edit_date: number; game: Game }) | true>;
        /**
         * Fetches the part of a leaderboard around one player.
         *
         * Needs `chat_id` with `message_id`, or `inline_message_id`.
         * See https://core.telegram.org/bots/api#getgamehighscores
         */
        getGameHighScores(
          params: GetGameHighScoresParams,
          options?: CallOptions,
        ): Promise<GameHighScore[]>;
      }
    >,
    ApiObject {}

/** Each method's parameters and result, by its name. */
export interface Methods
  extends
    Extended<
      "Methods",
      {
        getUpdates: { params: GetUpdatesParams; result: Update[] };
        setWebhook: { params: SetWebhookParams; result: true };
        deleteWebhook: { params: DeleteWebhookParams; result: true };
        getWebhookInfo: { params: GetWebhookInfoParams; result: WebhookInfo };
        getMe: { params: GetMeParams; result: User };
        logOut: { params: LogOutParams; result: true };
        close: { params: CloseParams; result: true };
        sendMessage: { params: SendMessageParams; result: Message };
        forwardMessage: { params: ForwardMessageParams; result: Message };
        forwardMessages: { params: ForwardMessagesParams; result: MessageId[] };
        copyMessage: { params: CopyMessageParams; result: MessageId };
        copyMessages: { params: CopyMessagesParams; result: MessageId[] };
        sendPhoto: { params: SendPhotoParams; result: Message };
        sendLivePhoto: { params: SendLivePhotoParams; result: Message };
        sendAudio: { params: SendAudioParams; result: Message };
        sendDocument: { params: SendDocumentParams; result: Message };
        sendVideo: { params: SendVideoParams; result: Message };
        sendAnimation: { params: SendAnimationParams; result: Message };
        sendVoice: { params: SendVoiceParams; result: Message };
        sendVideoNote: { params: SendVideoNoteParams; result: Message };
        sendPaidMedia: { params: SendPaidMediaParams; result: Message };
        sendMediaGroup: { params: SendMediaGroupParams; result: Message[] };
        sendLocation: { params: SendLocationParams; result: Message };
        sendVenue: { params: SendVenueParams; result: Message };
        sendContact: { params: SendContactParams; result: Message };
        sendPoll: { params: SendPollParams; result: Message };
        sendChecklist: { params: SendChecklistParams; result: Message };
        sendDice: { params: SendDiceParams; result: Message };
        sendMessageDraft: { params: SendMessageDraftParams; result: true };
        sendChatAction: { params: SendChatActionParams; result: true };
        setMessageReaction: { params: SetMessageReactionParams; result: true };
        getUserProfilePhotos: { params: GetUserProfilePhotosParams; result: UserProfilePhotos };
        getUserProfileAudios: { params: GetUserProfileAudiosParams; result: UserProfileAudios };
        setUserEmojiStatus: { params: SetUserEmojiStatusParams; result: true };
        getFile: { params: GetFileParams; result: File };
        banChatMember: { params: BanChatMemberParams; result: true };
        unbanChatMember: { params: UnbanChatMemberParams; result: true };
        restrictChatMember: { params: RestrictChatMemberParams; result: true };
        promoteChatMember: { params: PromoteChatMemberParams; result: true };
        setChatAdministratorCustomTitle: {
          params: SetChatAdministratorCustomTitleParams;
          result: true;
        };
        setChatMemberTag: { params: SetChatMemberTagParams; result: true };
        banChatSenderChat: { params: BanChatSenderChatParams; result: true };
        unbanChatSenderChat: { params: UnbanChatSenderChatParams; result: true };
        setChatPermissions: { params: SetChatPermissionsParams; result: true };
        exportChatInviteLink: { params: ExportChatInviteLinkParams; result: string };
        createChatInviteLink: { params: CreateChatInviteLinkParams; result: ChatInviteLink };
        editChatInviteLink: { params: EditChatInviteLinkParams; result: ChatInviteLink };
        createChatSubscriptionInviteLink: {
          params: CreateChatSubscriptionInviteLinkParams;
          result: ChatInviteLink;
        };
        editChatSubscriptionInviteLink: {
          params: EditChatSubscriptionInviteLinkParams;
          result: ChatInviteLink;
        };
        revokeChatInviteLink: { params: RevokeChatInviteLinkParams; result: ChatInviteLink };
        approveChatJoinRequest: { params: ApproveChatJoinRequestParams; result: true };
        declineChatJoinRequest: { params: DeclineChatJoinRequestParams; result: true };
        answerChatJoinRequestQuery: { params: AnswerChatJoinRequestQueryParams; result: true };
        sendChatJoinRequestWebApp: { params: SendChatJoinRequestWebAppParams; result: true };
        setChatPhoto: { params: SetChatPhotoParams; result: true };
        deleteChatPhoto: { params: DeleteChatPhotoParams; result: true };
        setChatTitle: { params: SetChatTitleParams; result: true };
        setChatDescription: { params: SetChatDescriptionParams; result: true };
        pinChatMessage: { params: PinChatMessageParams; result: true };
        unpinChatMessage: { params: UnpinChatMessageParams; result: true };
        unpinAllChatMessages: { params: UnpinAllChatMessagesParams; result: true };
        leaveChat: { params: LeaveChatParams; result: true };
        getChat: { params: GetChatParams; result: ChatFullInfo };
        getChatAdministrators: { params: GetChatAdministratorsParams; result: ChatMember[] };
        getChatMemberCount: { params: GetChatMemberCountParams; result: number };
        getChatMember: { params: GetChatMemberParams; result: ChatMember };
        getUserPersonalChatMessages: {
          params: GetUserPersonalChatMessagesParams;
          result: Message[];
        };
        setChatStickerSet: { params: SetChatStickerSetParams; result: true };
        deleteChatStickerSet: { params: DeleteChatStickerSetParams; result: true };
        getForumTopicIconStickers: { params: GetForumTopicIconStickersParams; result: Sticker[] };
        createForumTopic: { params: CreateForumTopicParams; result: ForumTopic };
        editForumTopic: { params: EditForumTopicParams; result: true };
        closeForumTopic: { params: CloseForumTopicParams; result: true };
        reopenForumTopic: { params: ReopenForumTopicParams; result: true };
        deleteForumTopic: { params: DeleteForumTopicParams; result: true };
        unpinAllForumTopicMessages: { params: UnpinAllForumTopicMessagesParams; result: true };
        editGeneralForumTopic: { params: EditGeneralForumTopicParams; result: true };
        closeGeneralForumTopic: { params: CloseGeneralForumTopicParams; result: true };
        reopenGeneralForumTopic: { params: ReopenGeneralForumTopicParams; result: true };
        hideGeneralForumTopic: { params: HideGeneralForumTopicParams; result: true };
        unhideGeneralForumTopic: { params: UnhideGeneralForumTopicParams; result: true };
        unpinAllGeneralForumTopicMessages: {
          params: UnpinAllGeneralForumTopicMessagesParams;
          result: true;
        };
        answerCallbackQuery: { params: AnswerCallbackQueryParams; result: true };
        answerGuestQuery: { params: AnswerGuestQueryParams; result: SentGuestMessage };
        getUserChatBoosts: { params: GetUserChatBoostsParams; result: UserChatBoosts };
        getBusinessConnection: { params: GetBusinessConnectionParams; result: BusinessConnection };
        getManagedBotToken: { params: GetManagedBotTokenParams; result: string };
        replaceManagedBotToken: { params: ReplaceManagedBotTokenParams; result: string };
        getManagedBotAccessSettings: {
          params: GetManagedBotAccessSettingsParams;
          result: BotAccessSettings;
        };
        setManagedBotAccessSettings: { params: SetManagedBotAccessSettingsParams; result: true };
        setMyCommands: { params: SetMyCommandsParams; result: true };
        deleteMyCommands: { params: DeleteMyCommandsParams; result: true };
        getMyCommands: { params: GetMyCommandsParams; result: BotCommand[] };
        setMyName: { params: SetMyNameParams; result: true };
        getMyName: { params: GetMyNameParams; result: BotName };
        setMyDescription: { params: SetMyDescriptionParams; result: true };
        getMyDescription: { params: GetMyDescriptionParams; result: BotDescription };
        setMyShortDescription: { params: SetMyShortDescriptionParams; result: true };
        getMyShortDescription: { params: GetMyShortDescriptionParams; result: BotShortDescription };
        setMyProfilePhoto: { params: SetMyProfilePhotoParams; result: true };
        removeMyProfilePhoto: { params: RemoveMyProfilePhotoParams; result: true };
        setChatMenuButton: { params: SetChatMenuButtonParams; result: true };
        getChatMenuButton: { params: GetChatMenuButtonParams; result: MenuButton };
        setMyDefaultAdministratorRights: {
          params: SetMyDefaultAdministratorRightsParams;
          result: true;
        };
        getMyDefaultAdministratorRights: {
          params: GetMyDefaultAdministratorRightsParams;
          result: ChatAdministratorRights;
        };
        getAvailableGifts: { params: GetAvailableGiftsParams; result: Gifts };
        sendGift: { params: SendGiftParams; result: true };
        giftPremiumSubscription: { params: GiftPremiumSubscriptionParams; result: true };
        verifyUser: { params: VerifyUserParams; result: true };
        verifyChat: { params: VerifyChatParams; result: true };
        removeUserVerification: { params: RemoveUserVerificationParams; result: true };
        removeChatVerification: { params: RemoveChatVerificationParams; result: true };
        readBusinessMessage: { params: ReadBusinessMessageParams; result: true };
        deleteBusinessMessages: { params: DeleteBusinessMessagesParams; result: true };
        setBusinessAccountName: { params: SetBusinessAccountNameParams; result: true };
        setBusinessAccountUsername: { params: SetBusinessAccountUsernameParams; result: true };
        setBusinessAccountBio: { params: SetBusinessAccountBioParams; result: true };
        setBusinessAccountProfilePhoto: {
          params: SetBusinessAccountProfilePhotoParams;
          result: true;
        };
        removeBusinessAccountProfilePhoto: {
          params: RemoveBusinessAccountProfilePhotoParams;
          result: true;
        };
        setBusinessAccountGiftSettings: {
          params: SetBusinessAccountGiftSettingsParams;
          result: true;
        };
        getBusinessAccountStarBalance: {
          params: GetBusinessAccountStarBalanceParams;
          result: StarAmount;
        };
        transferBusinessAccountStars: { params: TransferBusinessAccountStarsParams; result: true };
        getBusinessAccountGifts: { params: GetBusinessAccountGiftsParams; result: OwnedGifts };
        getUserGifts: { params: GetUserGiftsParams; result: OwnedGifts };
        getChatGifts: { params: GetChatGiftsParams; result: OwnedGifts };
        convertGiftToStars: { params: ConvertGiftToStarsParams; result: true };
        upgradeGift: { params: UpgradeGiftParams; result: true };
        transferGift: { params: TransferGiftParams; result: true };
        postStory: { params: PostStoryParams; result: Story };
        repostStory: { params: RepostStoryParams; result: Story };
        editStory: { params: EditStoryParams; result: Story };
        deleteStory: { params: DeleteStoryParams; result: true };
        answerWebAppQuery: { params: AnswerWebAppQueryParams; result: SentWebAppMessage };
        savePreparedInlineMessage: {
          params: SavePreparedInlineMessageParams;
          result: PreparedInlineMessage;
        };
        savePreparedKeyboardButton: {
          params: SavePreparedKeyboardButtonParams;
          result: PreparedKeyboardButton;
        };
        editMessageText: { params: EditMessageTextParams; result: Message | true };
        editMessageCaption: { params: EditMessageCaptionParams; result: Message | true };
        editMessageMedia: { params: EditMessageMediaParams; result: Message | true };
        editMessageLiveLocation: { params: EditMessageLiveLocationParams; result: Message | true };
        stopMessageLiveLocation: { params: StopMessageLiveLocationParams; result: Message | true };
        editMessageChecklist: { params: EditMessageChecklistParams; result: Message };
        editMessageReplyMarkup: { params: EditMessageReplyMarkupParams; result: Message | true };
        stopPoll: { params: StopPollParams; result: Poll };
        editEphemeralMessageText: { params: EditEphemeralMessageTextParams; result: true };
        editEphemeralMessageMedia: { params: EditEphemeralMessageMediaParams; result: true };
        editEphemeralMessageCaption: { params: EditEphemeralMessageCaptionParams; result: true };
        editEphemeralMessageReplyMarkup: {
          params: EditEphemeralMessageReplyMarkupParams;
          result: true;
        };
        approveSuggestedPost: { params: ApproveSuggestedPostParams; result: true };
        declineSuggestedPost: { params: DeclineSuggestedPostParams; result: true };
        deleteMessage: { params: DeleteMessageParams; result: true };
        deleteMessages: { params: DeleteMessagesParams; result: true };
        deleteEphemeralMessage: { params: DeleteEphemeralMessageParams; result: true };
        deleteMessageReaction: { params: DeleteMessageReactionParams; result: true };
        deleteAllMessageReactions: { params: DeleteAllMessageReactionsParams; result: true };
        sendSticker: { params: SendStickerParams; result: Message };
        getStickerSet: { params: GetStickerSetParams; result: StickerSet };
        getCustomEmojiStickers: { params: GetCustomEmojiStickersParams; result: Sticker[] };
        uploadStickerFile: { params: UploadStickerFileParams; result: File };
        createNewStickerSet: { params: CreateNewStickerSetParams; result: true };
        addStickerToSet: { params: AddStickerToSetParams; result: true };
        setStickerPositionInSet: { params: SetStickerPositionInSetParams; result: true };
        deleteStickerFromSet: { params: DeleteStickerFromSetParams; result: true };
        replaceStickerInSet: { params: ReplaceStickerInSetParams; result: true };
        setStickerEmojiList: { params: SetStickerEmojiListParams; result: true };
        setStickerKeywords: { params: SetStickerKeywordsParams; result: true };
        setStickerMaskPosition: { params: SetStickerMaskPositionParams; result: true };
        setStickerSetTitle: { params: SetStickerSetTitleParams; result: true };
        setStickerSetThumbnail: { params: SetStickerSetThumbnailParams; result: true };
        setCustomEmojiStickerSetThumbnail: {
          params: SetCustomEmojiStickerSetThumbnailParams;
          result: true;
        };
        deleteStickerSet: { params: DeleteStickerSetParams; result: true };
        sendRichMessage: { params: SendRichMessageParams; result: Message };
        sendRichMessageDraft: { params: SendRichMessageDraftParams; result: true };
        answerInlineQuery: { params: AnswerInlineQueryParams; result: true };
        sendInvoice: { params: SendInvoiceParams; result: Message };
        createInvoiceLink: { params: CreateInvoiceLinkParams; result: string };
        answerShippingQuery: { params: AnswerShippingQueryParams; result: true };
        answerPreCheckoutQuery: { params: AnswerPreCheckoutQueryParams; result: true };
        getMyStarBalance: { params: GetMyStarBalanceParams; result: StarAmount };
        getStarTransactions: { params: GetStarTransactionsParams; result: StarTransactions };
        refundStarPayment: { params: RefundStarPaymentParams; result: true };
        editUserStarSubscription: { params: EditUserStarSubscriptionParams; result: true };
        setPassportDataErrors: { params: SetPassportDataErrorsParams; result: true };
        sendGame: { params: SendGameParams; result: Message };
        setGameScore: { params: SetGameScoreParams; result: Message | true };
        getGameHighScores: { params: GetGameHighScoresParams; result: GameHighScore[] };
      }
    >,
    ApiObject {}

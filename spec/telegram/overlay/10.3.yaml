# Brings a 10.2 description to Bot API 10.3. Once a description of 10.3 or later is imported,
# this file has no effect and can be deleted.
since: "10.2"
version: "10.3"

add:
  EphemeralMessageParameters:
    link: https://core.telegram.org/bots/api#ephemeralmessageparameters
    fields:
      receiver_user_id: integer
      callback_query_id?: string
      replace_callback_query_message?: boolean
  MessageGenerationStopped:
    link: https://core.telegram.org/bots/api#messagegenerationstopped
    fields: { chat: Chat, message_thread_id?: integer, draft_id: integer }
  CommunityChatJoined:
    link: https://core.telegram.org/bots/api#communitychatjoined
    fields: { community: Community }
  DisabledButton:
    link: https://core.telegram.org/bots/api#disabledbutton
  RichMessageButton:
    link: https://core.telegram.org/bots/api#richmessagebutton
    fields:
      text: RichText
      style?: { type: string, enum: [danger, success, primary, link], x-open: true }
      url?: string
      callback_data?: { type: string, minLength: 1, maxLength: 64, x-length: bytes }
      web_app?: WebAppInfo
      login_url?: LoginUrl
      switch_inline_query?: string
      switch_inline_query_current_chat?: string
      switch_inline_query_chosen_chat?: SwitchInlineQueryChosenChat
      copy_text?: CopyTextButton
      disabled?: DisabledButton
    oneOfExcept: [text, style]
  RichTextButton:
    link: https://core.telegram.org/bots/api#richtextbutton
    fields: { type: "'button'", button: RichMessageButton }
  RichBlockButtons:
    link: https://core.telegram.org/bots/api#richblockbuttons
    fields: { type: "'buttons'", buttons: "RichMessageButton[]", align?: string }
  RichBlockDocument:
    link: https://core.telegram.org/bots/api#richblockdocument
    fields: { type: "'document'", document: Document, caption?: RichBlockCaption }
  RichBlockExpandableBlockQuotation:
    link: https://core.telegram.org/bots/api#richblockexpandableblockquotation
    fields: { type: "'expandable_blockquote'", text: RichText, credit?: RichText }
  InputRichBlockButtons:
    link: https://core.telegram.org/bots/api#inputrichblockbuttons
    fields: { type: "'buttons'", buttons: "RichMessageButton[]", align?: string }
    set: { buttons: { minItems: 1, maxItems: 8 } }
  InputRichBlockDocument:
    link: https://core.telegram.org/bots/api#inputrichblockdocument
    fields: { type: "'document'", document: InputMediaDocument, caption?: RichBlockCaption }
  InputRichBlockExpandableBlockQuotation:
    link: https://core.telegram.org/bots/api#inputrichblockexpandableblockquotation
    fields: { type: "'expandable_blockquote'", text: RichText, credit?: RichText }

patch:
  Update:
    fields: { stopped_message_generation?: MessageGenerationStopped }
  Message:
    fields: { community_chat_joined?: CommunityChatJoined }
  ReplyKeyboardMarkup, InlineKeyboardMarkup:
    fields: { force_reply?: boolean }
  InlineKeyboardButton:
    fields: { disabled?: DisabledButton }
  ChatAdministratorRights, ChatMemberAdministrator:
    fields: { can_send_welcome_messages: boolean }
  promoteChatMember:
    fields: { can_send_welcome_messages?: boolean }
  UniqueGiftInfo:
    fields: { text?: string, entities?: "MessageEntity[]", is_private?: "true" }
  RichText:
    members: [RichTextButton]
  RichBlock:
    members: [RichBlockExpandableBlockQuotation, RichBlockButtons, RichBlockDocument]
  InputRichBlock:
    members: [InputRichBlockExpandableBlockQuotation, InputRichBlockButtons, InputRichBlockDocument]
  RichBlockTable, InputRichBlockTable:
    fields: { is_compact?: "true" }
  InputRichBlockMap:
    optional: [zoom, width, height]
  InputRichMessageMedia:
    fields:
      media: >-
        InputMediaAnimation | InputMediaAudio | InputMediaDocument | InputMediaPhoto |
        InputMediaVideo | InputMediaVoiceNote
  ? >-
    sendMessage, sendPhoto, sendLivePhoto, sendAudio, sendDocument, sendVideo, sendAnimation,
    sendVoice, sendVideoNote, sendLocation, sendVenue, sendContact, sendSticker, sendRichMessage
  : fields: { ephemeral_message_parameters?: EphemeralMessageParameters }
    remove: [receiver_user_id, callback_query_id]
  sendMessageDraft, sendRichMessageDraft:
    fields: { can_stop?: boolean, keep_on_stop?: boolean }
  editEphemeralMessageText:
    fields: { rich_message?: InputRichMessage }
    optional: [text]
  editEphemeralMessageCaption:
    fields: { show_caption_above_media?: boolean }

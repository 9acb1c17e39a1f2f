# Fields that are each marked optional, though some of them must be given. The rules that
# the docs state as "exactly one of" are imported, and are not here.
patch:
  editMessage*, stopMessageLiveLocation, setGameScore, getGameHighScores:
    choices: [anyOf: [has: [chat_id, message_id], inline_message_id]]
  editMessageText, editEphemeralMessageText:
    choices: [anyOf: [text, rich_message]]
  sendGift:
    choices: [anyOf: [user_id, chat_id]]
  ReplyParameters:
    choices: [anyOf: [message_id, ephemeral_message_id]]
  answerShippingQuery:
    choices:
      - anyOf:
          - { when: { ok: true }, has: [shipping_options] }
          - { when: { ok: false }, has: [error_message] }
  answerPreCheckoutQuery:
    choices:
      - anyOf:
          - { when: { ok: true } }
          - { when: { ok: false }, has: [error_message] }

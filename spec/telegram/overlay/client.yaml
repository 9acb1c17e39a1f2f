facts:
  # Reads, and writes whose repeat leaves the same state and gets the same answer. An edit or a
  # deletion is not among them: its repeat fails, hiding that the first try worked. Nor are the
  # webhook calls, which can drop pending updates.
  safe:
    - get*
    - sendChatAction
    - setMessageReaction
    - setChatMenuButton
    - setMyCommands
    - deleteMyCommands
    - setMyName
    - setMy*Description
    - setMyDefaultAdministratorRights
  send:
    [
      send*,
      forwardMessage*,
      copyMessage*,
      "!sendChatAction",
      "!send*Draft",
      "!sendGift",
      "!sendChatJoinRequestWebApp",
    ]
  partial: [forwardMessages, copyMessages, sendMediaGroup]

defaults:
  - disable_notification
  - protect_content
  - link_preview_options
  - show_caption_above_media
  - allow_sending_without_reply

texts:
  - { text: "*", entities: "*_entities", parseMode: ["*_parse_mode", parse_mode] }
  - { text: "*text", entities: entities, parseMode: parse_mode }

takesAdditions: true

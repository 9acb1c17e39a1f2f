# What a method's result is sure to have. The fields that the docs say are returned only by one
# method, or come with another field, are imported, and are not here.
exactResults:
  - { methods: send*, has: ["*"] }
  - { methods: sendMessage, has: [text] }
  - { methods: sendMediaGroup, hasAnyOf: { typesIn: media } }
  - { methods: [editMessage*, stopMessage*, setGameScore], has: [edit_date] }
  - { methods: editMessageText, hasAnyOf: [text, rich_message] }
  - { methods: "*MessageLiveLocation", has: [location] }
  - { methods: editMessageChecklist, has: [checklist] }
  - { methods: setGameScore, has: [game] }
  - { methods: getMe, has: [username], when: { is_bot: true } }
  - { methods: getChatAdministrators, members: [ChatMemberOwner, ChatMemberAdministrator] }

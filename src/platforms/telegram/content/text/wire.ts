import type { MessageEntity } from "../../../../generated/telegram/models/index.js";
import type { Formatted, TextEntity } from "../../../../runtime/text/formatted.js";

/** Formatted text as the Bot API takes it. It must be sent without a `parse_mode`. */
export function toWireText({ text, entities }: Formatted): {
  text: string;
  entities: MessageEntity[];
} {
  const toWire = (entity: TextEntity): MessageEntity => {
    const { type, offset, length } = entity;
    return { type, offset, length, ...differences(entity, text) } as MessageEntity;
  };
  return { text, entities: entities.map(toWire) };
}

/** What Telegram spells in its own way. */
function differences(entity: TextEntity, text: string): Partial<MessageEntity> | undefined {
  switch (entity.type) {
    case "strike":
      return { type: "strikethrough" };
    case "pre":
      return entity.language ? { language: entity.language } : undefined;
    case "link":
      return { type: "text_link", url: entity.url };
    case "mention": {
      // Telegram reads the id alone; the rest makes it a whole User for whatever validates it.
      const first_name = text.slice(entity.offset, entity.offset + entity.length);
      const user = { id: telegramUserId(entity.userId), is_bot: false, first_name };
      return { type: "text_mention", user };
    }
    case "quote":
      return { type: entity.expandable ? "expandable_blockquote" : "blockquote" };
    case "customEmoji":
      return { type: "custom_emoji", custom_emoji_id: entity.id };
    case "dateTime": {
      const format = entity.format && { date_time_format: entity.format };
      return { type: "date_time", unix_time: entity.unixTime, ...format };
    }
    default:
      return undefined;
  }
}

export function telegramUserId(userId: number | string): number {
  const id = Number(userId);
  if (Number.isSafeInteger(id) && id > 0) return id;
  throw new TypeError(
    `A Telegram mention needs a user's numeric id, not ${JSON.stringify(userId)}. ` +
      "To mention a username, write it in the text: @name.",
  );
}

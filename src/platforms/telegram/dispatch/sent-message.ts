import type { Message } from "../../../generated/telegram/models/index.js";
import type { SentMessageCalls } from "../../../runtime/routing/platform.js";

export function sentMessage(sent: Partial<Message>): SentMessageCalls | undefined {
  const { chat, message_id, business_connection_id, ephemeral_message_id } = sent;
  if (chat?.id === undefined || message_id === undefined) return undefined;
  const chat_id = chat.id;
  const hasText = sent.text !== undefined;
  const [part, field] = hasText ? ["Text", "text"] : ["Caption", "caption"];
  if (ephemeral_message_id !== undefined) {
    const where = { chat_id, receiver_user_id: sent.receiver_user?.id, ephemeral_message_id };
    return {
      edit: (text) => [`editEphemeralMessage${part}`, { ...where, [field]: text }],
      delete: ["deleteEphemeralMessage", where],
    };
  }
  return {
    edit: (text) => [
      `editMessage${part}`,
      { chat_id, message_id, business_connection_id, [field]: text },
    ],
    delete:
      business_connection_id === undefined
        ? ["deleteMessage", { chat_id, message_id }]
        : ["deleteBusinessMessages", { business_connection_id, message_ids: [message_id] }],
  };
}

// What a bot shows while it works: drafts and chat actions, which share their flood limits.
import type { Chat } from "../../../../testing/model.js";
import type { Parsed } from "../markup/source.js";
import { compact } from "../objects.js";
import { badRequest } from "../refusals.js";
import { readRich } from "../rich/read.js";
import type { Handlers, ParamsOf, Service } from "../service.js";
import { readText, toSpans } from "../text.js";

const DRAFT_LIFETIME_MS = 30_000;

function count({ core }: Service, chat: Chat): void {
  core.limit(
    { key: `activity:5:${chat.id}`, count: 20, windowMs: 5000 },
    { key: `activity:30:${chat.id}`, count: 40, windowMs: 30_000 },
  );
}

function showDraft(service: Service, params: ParamsOf<"sendMessageDraft">, body: Parsed): true {
  const { world } = service;
  const chat = service.writableChat(params.chat_id);
  if (chat.type !== "private") throw badRequest("TEXTDRAFT_PEER_INVALID");
  if (params.draft_id === 0) throw badRequest("RANDOM_ID_INVALID");
  count(service, chat);
  const draft = {
    id: params.draft_id,
    chatId: chat.id,
    text: body.text,
    entities: toSpans(body),
    topicId: params.message_thread_id,
    canStop: params.can_stop === true,
    staysOnStop: params.keep_on_stop === true,
    expiresAtMs: world.nowMs() + DRAFT_LIFETIME_MS,
  };
  world.setDraft(chat, compact(draft));
  return true;
}

export const drafting: Handlers = {
  sendChatAction(service, { chat_id, action }) {
    const chat = service.writableChat(chat_id);
    count(service, chat);
    service.world.emit({ type: "action", chatId: chat.id, action });
    return true;
  },

  sendMessageDraft(service, params) {
    const body = params.text?.trim() ? readText(service, params) : { text: "", entities: [] };
    return showDraft(service, params, body);
  },

  sendRichMessageDraft: async (service, params) =>
    showDraft(service, params, (await readRich(params.rich_message, "draft")).body),
};

import type { Id } from "../id.js";
import type { BotInfo } from "./current-update.js";

const MAX_CHATS = 10_000;

interface AdminList {
  readonly askedAt: number;
  readonly ids: Promise<ReadonlySet<string>>;
}

/** By bot and then by chat, the oldest first. */
const lists: WeakMap<BotInfo, Map<Id, AdminList>> = /* @__PURE__ */ new WeakMap();

/** A chat's administrators. Those who ask together share one call, and a failure is not kept. */
export function adminsOf(
  botInfo: BotInfo,
  chatId: Id,
  maxAgeMs: number,
  fetchIds: () => Promise<readonly Id[]>,
): Promise<ReadonlySet<string>> {
  const byChat = lists.get(botInfo) ?? new Map<Id, AdminList>();
  const known = byChat.get(chatId);
  if (known && performance.now() - known.askedAt < maxAgeMs) return known.ids;
  const ids = fetchIds().then((all) => new Set(all.map(String)));
  ids.catch(() => byChat.get(chatId)?.ids === ids && byChat.delete(chatId));
  byChat.delete(chatId);
  lists.set(botInfo, byChat.set(chatId, { askedAt: performance.now(), ids }));
  if (byChat.size > MAX_CHATS) byChat.delete(byChat.keys().next().value as Id);
  return ids;
}

export function forgetAdmins(botInfo: BotInfo, chatId: Id): void {
  lists.get(botInfo)?.delete(chatId);
}

import type { MessagesSendParams } from "../../../generated/vk/methods/index.js";
import { currentUpdate } from "../../../runtime/routing/current-update.js";

const sendsByUpdate = /* @__PURE__ */ new WeakMap<object, number>();

/**
 * The `random_id` of a handler's next send. An event that is handled again, after a crash or on
 * another server, gives the same ids, so VK drops the answers that have already arrived.
 * The content counts too: a second run that says something else must not be dropped.
 */
export function randomIdFor(ctx: unknown, params: MessagesSendParams): number {
  const update = currentUpdate(ctx);
  const ordinal = (sendsByUpdate.get(update) ?? 0) + 1;
  sendsByUpdate.set(update, ordinal);
  const rows = (params.keyboard as { rows?: unknown } | undefined)?.rows;
  const content = [update.facts.id, ordinal, String(params.message), params, rows];
  return hash(JSON.stringify(content, bigintAsText)) >>> 1 || 1;
}

function bigintAsText(_key: string, value: unknown): unknown {
  return typeof value === "bigint" ? String(value) : value;
}

/** FNV-1a, with a last mix so that every bit depends on the whole text. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  }
  value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  return value ^ (value >>> 13);
}

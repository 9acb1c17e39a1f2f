// These are functions, so that what a send gives stays plain JSON, which state can keep.
import { isObject } from "../../runtime/is-object.js";
import type { Buttons } from "../../runtime/keyboard/buttons.js";
import type { BaseContext } from "../../runtime/routing/context.js";
import { currentUpdate } from "../../runtime/routing/current-update.js";
import type { SentMessageCalls } from "../../runtime/routing/platform.js";
import type { Formatted } from "../../runtime/text/formatted.js";

/**
 * Changes the text of a message that `ctx.answer` or a relative gave, on any platform. Its buttons
 * become those of `keyboard`, or none.
 *
 * @example
 * const sent = await ctx.answer("Working…");
 * await editSent(ctx, sent, "Done");
 */
export async function editSent(
  ctx: BaseContext,
  sent: unknown,
  text: string | Formatted,
  { keyboard }: { readonly keyboard?: Buttons | undefined } = {},
): Promise<void> {
  const update = currentUpdate(ctx);
  const [method, params] = callsFor(ctx, sent, "editSent").edit(text);
  const buttons = keyboard && update.botInfo.platform.keyboardParams(keyboard);
  await update.call(method, { ...params, ...buttons });
}

/** Deletes, for everybody, a message that `ctx.answer` or a relative gave, on any platform. */
export async function deleteSent(ctx: BaseContext, sent: unknown): Promise<void> {
  const [method, params] = callsFor(ctx, sent, "deleteSent").delete;
  await currentUpdate(ctx).call(method, params);
}

function callsFor(ctx: BaseContext, sent: unknown, caller: string): SentMessageCalls {
  const { botInfo, facts } = currentUpdate(ctx);
  const calls = isObject(sent) ? botInfo.platform.sentMessage(sent, facts) : undefined;
  if (calls) return calls;
  throw new TypeError(
    `${caller} takes what ctx.answer gave on ${botInfo.platform.name}. Is an await missing?`,
  );
}

import { BadRequestError } from "../../../runtime/client/errors.js";
import type { Identity } from "../../../runtime/routing/platform.js";
import type { Bot } from "../client/bot.js";

/** Asked with no ids, `groups.getById` names the community that owns the token. */
export async function identify(bot: Bot, signal: AbortSignal | undefined): Promise<Identity> {
  const needed = "A Dispatcher needs a community's token, which this one is not.";
  const { groups } = await bot.groups.getById({}, { signal }).catch((cause: unknown) => {
    throw cause instanceof BadRequestError ? new TypeError(needed, { cause }) : cause;
  });
  const group = groups?.[0];
  if (group === undefined) throw new TypeError(needed);
  if (bot.id !== undefined && bot.id !== String(group.id)) {
    throw new RangeError(`groupId is ${bot.id}, but the token is that of community ${group.id}.`);
  }
  return { id: String(group.id), username: group.screen_name };
}

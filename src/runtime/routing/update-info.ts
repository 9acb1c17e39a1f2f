// What middleware of any author may know about an update, beyond what is on ctx. These are
// functions, so that no dependency or middleware value of the same name can hide them.
import type { Method } from "../client/method.js";
import type { Logger } from "../logger.js";
import { currentUpdate, type CurrentUpdate } from "./current-update.js";
import type { Id } from "../id.js";

export interface UpdateInfo {
  /** The same when the platform sends this update again. On VK Teams it may hold a chat's id. */
  readonly id: Id;
  /** When this process got the update, by `performance.now()`. It may have waited since. */
  readonly receivedAt: number;
  /** Who sent it: the user, or the chat that they wrote as. State is kept under this id. */
  readonly senderId: Id | undefined;
  /** Whether it is about money, and so must not be dropped. */
  readonly isPayment: boolean;
  /** The messenger's name, such as `"telegram"`. */
  readonly platform: string;
  /** The id of the bot that got the update. */
  readonly botId: string;
  /** The bot's username, if it has one. The platform is asked at most once. */
  botUsername(): Promise<string | undefined>;
  /** The dispatcher's logger, or else the bot's. */
  readonly logger: Logger;
}

/** How an update's handling ended. */
export interface UpdateOutcome {
  /** What a handler threw, even if an error handler took it. */
  readonly error: unknown;
  /** The method object that a handler returned. */
  readonly returned: Method | undefined;
}

/**
 * The update's id and time of arrival, and who the bot is.
 *
 * @example
 * const { platform, botId } = updateInfo(ctx);
 */
export function updateInfo(ctx: object): UpdateInfo {
  const { bot, botInfo, facts, receivedAt, logger } = updateOf(ctx, "updateInfo");
  return {
    id: facts.id,
    receivedAt,
    senderId: facts.senderChatId ?? facts.userId,
    isPayment: facts.isPayment === true,
    platform: bot.platform,
    botId: botInfo.me.id,
    async botUsername() {
      await botInfo.identify(bot);
      return botInfo.me.username;
    },
    logger,
  };
}

/**
 * Runs a hook when the update has ended: after every router and error handler, and before the next
 * update of its queue. The hook that was added last runs first. Its error fails the update.
 *
 * @example
 * dp.use((ctx, next) => {
 *   onUpdateEnd(ctx, ({ error }) => count(error === undefined ? "done" : "failed"));
 *   return next();
 * });
 */
export function onUpdateEnd(ctx: object, hook: (outcome: UpdateOutcome) => unknown): void {
  const update = updateOf(ctx, "onUpdateEnd");
  if (typeof hook !== "function") throw new TypeError("onUpdateEnd takes ctx and a function.");
  if (!update.isOpen) {
    throw new TypeError("This update has ended, so the hook would never run. Add it earlier.");
  }
  update.onEnd(() => hook({ error: update.notes.error, returned: update.notes.returned }));
}

function updateOf(ctx: object, caller: string): CurrentUpdate {
  const update = ctx && currentUpdate(ctx);
  if (update) return update;
  throw new TypeError(`${caller} takes the ctx of a handler, a filter or middleware.`);
}

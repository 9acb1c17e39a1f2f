import { updateInfo, type BaseContext, type Id, type Middleware } from "../../runtime/index.js";

export interface ThrottleOptions<Ctx> {
  /** How many updates a user may send in each window. Default 1. */
  readonly count?: number;
  /** The window's length. Default 1,000. */
  readonly perMs?: number;
  /**
   * Whose updates are counted together: a `"user"` everywhere, which is the default, a user in one
   * chat, a whole chat, or what a function gives. An update with no key is let through.
   */
  readonly key?: "user" | "userInChat" | "chat" | ((ctx: Ctx) => Id | undefined);
  /** Called for every update that is dropped, as to delete its message. */
  readonly onDropped?: (ctx: Ctx) => unknown;
  /** Called for the first update dropped in a window, so that a flood earns one warning. */
  readonly onThrottled?: (ctx: Ctx) => unknown;
}

const keys: Readonly<Record<string, (ctx: BaseContext) => Id | undefined>> = {
  user: (ctx) => updateInfo(ctx).senderId,
  userInChat(ctx) {
    const { senderId } = updateInfo(ctx);
    return senderId && `${ctx.chatId ?? senderId}:${senderId}`;
  },
  chat: (ctx) => ctx.chatId ?? updateInfo(ctx).senderId,
};

interface Window {
  readonly startsAt: number;
  seen: number;
  keptUntil: number;
}

/**
 * Drops the updates of a user who sends too many, as counted in this process. Payments pass.
 * As inner middleware, it lets a handler with `flags({ throttle: false })` pass.
 *
 * @example
 * router.message.use(throttle({ count: 3, perMs: 5000, onThrottled: (ctx) => ctx.answer("Wait") }));
 */
export function throttle<Ctx extends BaseContext>(
  options: ThrottleOptions<Ctx> = {},
): Middleware<Ctx> {
  const { count = 1, perMs = 1000, key: keyOption = "user", onThrottled, onDropped } = options;
  if (!(count >= 1 && perMs > 0)) {
    throw new RangeError(`throttle got ${count} per ${perMs} ms. Both must be positive.`);
  }
  const keyOf = typeof keyOption === "function" ? keyOption : keys[keyOption];
  if (keyOf === undefined) {
    throw new RangeError(
      `throttle's key is ${keyOption}. Use user, userInChat, chat or a function.`,
    );
  }
  // Each is kept equally long, so the map's order is also the order in which they expire.
  const windows = new Map<string, Window>();
  const keep = (key: string, window: Window): void => {
    window.keptUntil = performance.now() + perMs;
    windows.delete(key);
    windows.set(key, window);
  };
  return async (ctx, next) => {
    const { platform, botId, receivedAt, isPayment } = updateInfo(ctx);
    const owner = isPayment || ctx.flags["throttle"] === false ? undefined : keyOf(ctx);
    if (owner === undefined) return next();
    const now = performance.now();
    for (const [key, { keptUntil }] of windows) {
      if (keptUntil > now) break;
      windows.delete(key);
    }
    const key = `${platform}:${botId}:${owner}`;
    let window = windows.get(key);
    // By arrival: a chat's updates take turns, so behind a slow handler a flood would look calm.
    if (window === undefined || Math.abs(receivedAt - window.startsAt) >= perMs) {
      window = { startsAt: receivedAt, seen: 0, keptUntil: 0 };
      keep(key, window);
    }
    try {
      if (++window.seen <= count) return await next();
      const isFirstDropped = window.seen - 1 <= count;
      await onDropped?.(ctx);
      if (isFirstDropped) await onThrottled?.(ctx);
      return undefined;
    } finally {
      // The updates that wait behind this one may belong to its window.
      keep(key, windows.get(key) ?? window);
    }
  };
}

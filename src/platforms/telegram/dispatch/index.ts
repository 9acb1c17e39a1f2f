import type { Events } from "../../../generated/telegram/events.js";
import type {
  DispatcherConstructor,
  DispatcherOf,
} from "../../../runtime/updates/dispatcher-types.js";
import { defineDispatcher } from "../../../runtime/updates/dispatcher.js";
import type { RouterConstructor, RouterOf } from "../../../runtime/routing/router-types.js";
import { defineRouter } from "../../../runtime/routing/router.js";
import type { EventPaths, RepeatedField } from "../../../runtime/routing/filters/path-types.js";
import { eventPaths } from "../../../runtime/routing/filters/path.js";
import type {
  SceneConstructor,
  SceneOf,
  SceneTypes,
} from "../../../features/scenes/scene-types.js";
import { defineScene } from "../../../features/scenes/scene.js";
import type { TelegramTypes } from "./context.js";
import { telegram } from "./platform.js";

export * from "../extension/index.js";
export type { Context, TelegramTypes } from "./context.js";
export { album, chatType, contentType, isForward, isReply, mentions } from "./filters.js";
export { setCommandMenus } from "./command-menus.js";
export { memberChange } from "./member-change.js";

/**
 * A group of handlers. The type argument names the dependencies that they need on ctx.
 *
 * @example
 * const router = new Router<{ db: Db }>();
 * router.message(command("start"), (ctx) => ctx.db.addUser(ctx.userId));
 */
export type Router<Deps = unknown> = RouterOf<TelegramTypes, Deps>;
export const Router: RouterConstructor<TelegramTypes> = /* @__PURE__ */ defineRouter(telegram);

/**
 * The root router, which receives updates by polling or webhook.
 *
 * @example
 * const dp = new Dispatcher({ deps: { db } });
 * dp.include(router);
 * await dp.startPolling(bot);
 */
export type Dispatcher<Deps = unknown> = DispatcherOf<TelegramTypes, Deps>;
export const Dispatcher: DispatcherConstructor<TelegramTypes> =
  /* @__PURE__ */ defineDispatcher(telegram);

/** A step of a dialog, with handlers of its own that come first while a user is inside. */
export type Scene<Types extends SceneTypes = SceneTypes> = SceneOf<TelegramTypes, Types>;
export const Scene: SceneConstructor<TelegramTypes> = /* @__PURE__ */ defineScene(telegram);

/**
 * Filters on the fields of `ctx.event`, which also narrow its type.
 *
 * @example
 * router.message(F.chat.type.eq("private"), F.text, (ctx) => ctx.reply(ctx.event.text));
 */
export const F: EventPaths<
  Events[keyof Events],
  {
    text: RepeatedField<"text">;
    caption: RepeatedField<"caption", "text">;
    data: RepeatedField<"data">;
  }
> = /* @__PURE__ */ eventPaths();

import type { Events } from "../../../generated/vkteams/events.js";
import type {
  DispatcherConstructor,
  DispatcherOf,
} from "../../../runtime/updates/dispatcher-types.js";
import { defineDispatcher } from "../../../runtime/updates/dispatcher.js";
import type { RouterConstructor, RouterOf } from "../../../runtime/routing/router-types.js";
import { defineRouter } from "../../../runtime/routing/router.js";
import type { EventPaths, FactField } from "../../../runtime/routing/filters/path-types.js";
import { eventPaths } from "../../../runtime/routing/filters/path.js";
import type {
  SceneConstructor,
  SceneOf,
  SceneTypes,
} from "../../../features/scenes/scene-types.js";
import { defineScene } from "../../../features/scenes/scene.js";
import type { VkTeamsTypes } from "./context.js";
import { vkteams } from "./platform.js";

export type { Context, VkTeamsTypes } from "./context.js";
export { chatType, contentType, inThread, isForward, isReply, mentions } from "./filters.js";

/**
 * A group of handlers. The type argument names the dependencies that they need on ctx.
 *
 * @example
 * const router = new Router<{ db: Db }>();
 * router.message(command("start"), (ctx) => ctx.db.addUser(ctx.userId));
 */
export type Router<Deps = unknown> = RouterOf<VkTeamsTypes, Deps>;
export const Router: RouterConstructor<VkTeamsTypes> = /* @__PURE__ */ defineRouter(vkteams);

/**
 * The root router, which receives updates by long polling.
 *
 * @example
 * const dp = new Dispatcher({ deps: { db } });
 * dp.include(router);
 * await dp.startPolling(bot);
 */
export type Dispatcher<Deps = unknown> = DispatcherOf<VkTeamsTypes, Deps>;
export const Dispatcher: DispatcherConstructor<VkTeamsTypes> =
  /* @__PURE__ */ defineDispatcher(vkteams);

/** A step of a dialog, with handlers of its own that come first while a user is inside. */
export type Scene<Types extends SceneTypes = SceneTypes> = SceneOf<VkTeamsTypes, Types>;
export const Scene: SceneConstructor<VkTeamsTypes> = /* @__PURE__ */ defineScene(vkteams);

/**
 * Filters on the fields of `ctx.event`, which also narrow its type.
 * `F.text` tests `ctx.text`, which has no file addresses, and `F.data` tests `ctx.data`.
 *
 * @example
 * router.message(F.chat.type.eq("private"), F.text, (ctx) => ctx.reply(ctx.text));
 */
export const F: EventPaths<
  Events[keyof Events],
  { text: FactField<"text">; data: FactField<"data", "callbackData"> }
> = /* @__PURE__ */ eventPaths({ text: "text", data: "callbackData" });

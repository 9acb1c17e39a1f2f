import type { Events } from "../../../generated/vk/events.js";
import type {
  DispatcherConstructor,
  DispatcherOf,
} from "../../../runtime/updates/dispatcher-types.js";
import { defineDispatcher } from "../../../runtime/updates/dispatcher.js";
import type { RouterConstructor, RouterOf } from "../../../runtime/routing/router-types.js";
import { defineRouter } from "../../../runtime/routing/router.js";
import type {
  EventPaths,
  FactField,
  RepeatedField,
} from "../../../runtime/routing/filters/path-types.js";
import { eventPaths } from "../../../runtime/routing/filters/path.js";
import type {
  SceneConstructor,
  SceneOf,
  SceneTypes,
} from "../../../features/scenes/scene-types.js";
import { defineScene } from "../../../features/scenes/scene.js";
import type { VkTypes } from "./context.js";
import { vk } from "./platform.js";

export type { Context, VkTypes } from "./context.js";
export type { SentMessage } from "./answers.js";
export {
  chatType,
  contentType,
  isForward,
  isReply,
  memberChange,
  mentions,
  payload,
} from "./filters.js";

/**
 * A group of handlers. The type argument names the dependencies that they need on ctx.
 *
 * @example
 * const router = new Router<{ db: Db }>();
 * router.message(command("start"), (ctx) => ctx.db.addUser(ctx.userId));
 */
export type Router<Deps = unknown> = RouterOf<VkTypes, Deps>;
export const Router: RouterConstructor<VkTypes> = /* @__PURE__ */ defineRouter(vk);

/**
 * The root router, which receives updates by polling or webhook.
 *
 * @example
 * const dp = new Dispatcher({ deps: { db } });
 * dp.include(router);
 * await dp.startPolling(bot);
 */
export type Dispatcher<Deps = unknown> = DispatcherOf<VkTypes, Deps>;
export const Dispatcher: DispatcherConstructor<VkTypes> = /* @__PURE__ */ defineDispatcher(vk);

/** A step of a dialog, with handlers of its own that come first while a user is inside. */
export type Scene<Types extends SceneTypes = SceneTypes> = SceneOf<VkTypes, Types>;
export const Scene: SceneConstructor<VkTypes> = /* @__PURE__ */ defineScene(vk);

/**
 * Filters on the fields of `ctx.event`, which also narrow its type.
 * `F.text` tests `ctx.text`, which has no leading mention of the bot.
 *
 * @example
 * router.message(F.text.startsWith("!"), (ctx) => ctx.reply(ctx.text));
 */
export const F: EventPaths<
  Events[keyof Events],
  { text: FactField<"text">; data: RepeatedField<"data"> }
> = /* @__PURE__ */ eventPaths({ text: "text" });

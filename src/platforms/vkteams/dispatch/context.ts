import type { Events } from "../../../generated/vkteams/events.js";
import type { Update } from "../../../generated/vkteams/models/index.js";
import type { Shortcuts } from "../../../generated/vkteams/shortcuts.js";
import type { BaseContext } from "../../../runtime/routing/context.js";
import type { Merged } from "../../../runtime/routing/filters/path-types.js";
import type { Bot } from "../client/bot.js";
import type { members, ThreadMembers } from "./members.js";
import type { VkTeamsPollingOptions } from "./polling.js";

type Anonymous = "deletedMessage" | "unpinnedMessage" | "changedChatInfo";

type Contexts = {
  [Kind in keyof Events]: BaseContext<
    Events[Kind],
    Bot,
    Update,
    string,
    Kind extends Anonymous ? string | undefined : string
  > &
    Shortcuts[Kind] &
    (Kind extends keyof typeof members ? ThreadMembers : unknown);
};

/** The ctx of an update of any kind. `answer` fails if the event has no chat. */
interface AnyContext
  extends
    BaseContext<Merged<Events[keyof Events]>, Bot, Update, string | undefined, string | undefined>,
    Pick<Shortcuts["message"], "answer"> {}

/**
 * The ctx of a handler of this kind; with no kind, that of any update.
 *
 * @example
 * const greet = (ctx: Context<"message">) => ctx.answer("Hello!");
 */
export type Context<Kind extends keyof Events | "update" = "update"> = Kind extends keyof Events
  ? Contexts[Kind]
  : AnyContext;

export interface VkTeamsTypes {
  readonly name: "vkteams";
  readonly bot: Bot;
  readonly update: Update;
  readonly contexts: Contexts;
  readonly anyContext: AnyContext;
  readonly pollingOptions: VkTeamsPollingOptions;
  readonly webhookOptions: never;
}

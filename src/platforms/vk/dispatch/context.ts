import type { Events } from "../../../generated/vk/events.js";
import type { Update } from "../../../generated/vk/models/index.js";
import type { Shortcuts } from "../../../generated/vk/shortcuts.js";
import type { BaseContext } from "../../../runtime/routing/context.js";
import type { Merged } from "../../../runtime/routing/filters/path-types.js";
import type { Bot } from "../client/bot.js";
import type { Answers } from "./answers.js";
import type { ButtonFacts, MessageMembers, PressMembers } from "./members.js";
import type { VkPollingOptions } from "./polling.js";
import type { VkWebhookOptions } from "./webhook.js";

type UserIdOf<Event> = Event extends
  { from_id: number } | { user_id: number } | { liker_id: number } | { reacted_id: number }
  ? number
  : number | undefined;

/** `from_id` may be a community, which has no dialog to answer in. */
type ChatIdOf<Event> = Event extends { peer_id: number } | { user_id: number }
  ? number
  : number | undefined;

type MembersOf<Kind extends keyof Events> = Kind extends "callbackQuery"
  ? PressMembers & ButtonFacts & Omit<Shortcuts[Kind], keyof PressMembers>
  : Kind extends "message" | "messageReply" | "messageEdit"
    ? MessageMembers & ButtonFacts & Shortcuts[Kind]
    : Shortcuts[Kind];

type Contexts = {
  [Kind in keyof Events]: BaseContext<
    Events[Kind],
    Bot,
    Update,
    ChatIdOf<Events[Kind]>,
    UserIdOf<Events[Kind]>
  > &
    Answers &
    MembersOf<Kind>;
};

/** The ctx of an update of any kind. `answer` fails if the event has no conversation or user. */
interface AnyContext
  extends
    BaseContext<Merged<Events[keyof Events]>, Bot, Update, number | undefined, number | undefined>,
    Answers {}

/**
 * The ctx of a handler of this kind; with no kind, that of any update.
 *
 * @example
 * const greet = (ctx: Context<"message">) => ctx.answer("Hello!");
 */
export type Context<Kind extends keyof Events | "update" = "update"> = Kind extends keyof Events
  ? Contexts[Kind]
  : AnyContext;

export interface VkTypes {
  readonly name: "vk";
  readonly bot: Bot;
  readonly update: Update;
  readonly contexts: Contexts;
  readonly anyContext: AnyContext;
  readonly pollingOptions: VkPollingOptions;
  readonly webhookOptions: VkWebhookOptions;
}

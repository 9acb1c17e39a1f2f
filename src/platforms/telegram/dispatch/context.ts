import type { Events } from "../../../generated/telegram/events.js";
import type { Message, Update } from "../../../generated/telegram/models/index.js";
import type { Shortcuts } from "../../../generated/telegram/shortcuts.js";
import type { BaseContext } from "../../../runtime/routing/context.js";
import type { Merged } from "../../../runtime/routing/filters/path-types.js";
import type { Bot } from "../client/bot.js";
import type { TelegramPollingOptions } from "./polling.js";
import type { TelegramWebhookOptions } from "./webhook.js";

type ChatIdOf<Event> = Event extends { chat: object } ? number : number | undefined;

/** `Message.from` is optional, but only posts in channels come without it. */
type UserIdOf<Kind, Event> = Kind extends `${string}hannelPost`
  ? number | undefined
  : Event extends { from: object } | { user: object } | Message
    ? number
    : number | undefined;

type Contexts = {
  [Kind in keyof Events]: BaseContext<
    Events[Kind],
    Bot,
    Update,
    ChatIdOf<Events[Kind]>,
    UserIdOf<Kind, Events[Kind]>
  > &
    Shortcuts[Kind];
};

/** The ctx of an update of any kind. `answer` fails if the event has no chat. */
interface AnyContext
  extends
    BaseContext<Merged<Events[keyof Events]>, Bot, Update, number | undefined, number | undefined>,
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

export interface TelegramTypes {
  readonly name: "telegram";
  readonly bot: Bot;
  readonly update: Update;
  readonly contexts: Contexts;
  readonly anyContext: AnyContext;
  readonly pollingOptions: TelegramPollingOptions;
  readonly webhookOptions: TelegramWebhookOptions;
}

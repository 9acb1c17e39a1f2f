import type { MessagesEditParams } from "../../../generated/vk/methods/index.js";
import type {
  CallbackInfoForBots,
  CallbackMessage,
  CallbackQuery,
  MessagesEventData,
  MessagesEventDataApp,
} from "../../../generated/vk/models/index.js";
import type { CallOptions } from "../../../runtime/client/call.js";
import { currentUpdate } from "../../../runtime/routing/current-update.js";
import { callShortcut, checkParams, findShortcut } from "../../../runtime/routing/shortcuts.js";
import { BotError } from "../../../runtime/errors.js";
import type { Formatted } from "../../../runtime/text/formatted.js";
import { messageOf } from "../anchors.js";
import { answers, botOf, send } from "./answers.js";
import type { VkFacts } from "./facts.js";

export interface ButtonFacts {
  /** The pressed button's payload, parsed. The user's app sent it, so check it, as `payload()` does. */
  readonly payload: unknown;
  /** What the sender's app can show. Only new messages tell. */
  readonly clientInfo: CallbackInfoForBots | undefined;
}

export interface MessageMembers {
  /** The message with all its attachments and forwards. Calls VK only when it has `is_cropped`. */
  fullMessage(options?: CallOptions): Promise<CallbackMessage>;
}

/** What the user's app does after a press: one of these at most. */
export interface PressAnswer {
  /** Shows a snackbar of up to 90 characters. */
  readonly text?: string | undefined;
  /** Opens a link. */
  readonly url?: string | undefined;
  /** Opens a Mini App. */
  readonly app?: Omit<MessagesEventDataApp, "type"> | undefined;
}

export interface PressMembers {
  /** Stops the button's spinner. An app without callback buttons has none, and is told nothing. */
  answerCallbackQuery(answer?: PressAnswer, options?: CallOptions): Promise<1>;
  /** Changes the message that carries the button. Where VK does not name it, sends a new one. */
  editText(
    text: string | Formatted,
    params?: Partial<Omit<MessagesEditParams, "message">>,
    options?: CallOptions,
  ): Promise<number>;
}

/** A fact as a ctx property, which a filter or middleware can still replace with its own value. */
function fact(name: keyof ButtonFacts): PropertyDescriptor {
  return {
    configurable: true,
    get(this: object) {
      return (currentUpdate(this).facts as VkFacts)[name];
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, {
        value,
        writable: true,
        configurable: true,
        enumerable: true,
      });
    },
  };
}

function withButtonFacts(members: object): object {
  const facts = { payload: fact("payload"), clientInfo: fact("clientInfo") };
  return Object.defineProperties({ ...members }, facts);
}

function callGenerated<Result>(ctx: unknown, name: string, ...args: unknown[]): Promise<Result> {
  const shortcut = findShortcut(currentUpdate(ctx).botInfo.platform, "callbackQuery", name)!;
  return callShortcut(ctx, name, shortcut, args) as Promise<Result>;
}

const messageMembers: MessageMembers = {
  async fullMessage(options) {
    const message = currentUpdate(this).facts.event as CallbackMessage;
    if (!message.is_cropped) return message;
    const { peer_id, conversation_message_id: number } = message;
    const wanted = { peer_id, conversation_message_ids: [number] };
    const { items } = await botOf(this).messages.getByConversationMessageId(wanted, options);
    if (items[0]) return { ...message, is_cropped: false, ...items[0] };
    throw new BotError(`VK no longer has message ${number} of conversation ${peer_id}.`);
  },
};

const pressMembers: PressMembers = {
  async answerCallbackQuery(answer = {}, options) {
    checkParams("answerCallbackQuery", answer);
    const event_data = eventDataOf(answer);
    if ((currentUpdate(this).facts.event as CallbackQuery).event_id === undefined) return 1;
    return callGenerated(this, "answerCallbackQuery", { event_data }, options);
  },

  async editText(message, params, options) {
    if ((params?.cmid ?? messageOf(currentUpdate(this).facts.event)) !== undefined) {
      return callGenerated(this, "editText", message, params, options);
    }
    const { keep_forward_messages: _forwards, keep_snippets: _snippets, ...rest } = params ?? {};
    await send(this, "editText", { ...rest, message }, options);
    return 1;
  },
};

function eventDataOf({ text, url, app }: PressAnswer): MessagesEventData | undefined {
  if ([text, url, app].filter(Boolean).length > 1) {
    throw new TypeError("VK answers a press with one of text, url and app, not with several.");
  }
  if (app) return { type: "open_app", ...app };
  if (url) return { type: "open_link", link: url };
  return text ? { type: "show_snackbar", text } : undefined;
}

/** The hand-written parts of ctx, by kind of event. */
export function contextMembers(): Record<string, object> {
  const message = withButtonFacts(messageMembers);
  return {
    "*": answers,
    message,
    messageReply: message,
    messageEdit: message,
    callbackQuery: withButtonFacts(pressMembers),
  };
}

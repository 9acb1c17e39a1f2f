import type { InputFile } from "../client/input-file.js";
import type { Buttons } from "../keyboard/buttons.js";
import type { Formatted } from "../text/formatted.js";
import type { BaseContext } from "./context.js";
import type { Id } from "../id.js";
import type { RouterConstructor, RouterOf } from "./router-types.js";
import { defineRouter } from "./router.js";

interface TextParams {
  readonly keyboard?: Buttons | undefined;
}

interface FileParams extends TextParams {
  readonly caption?: string | Formatted | undefined;
}

/** The ctx of any update on any platform. */
export interface AnyContext<ChatId = Id | undefined, UserId = Id | undefined> extends BaseContext<
  unknown,
  unknown,
  unknown,
  ChatId,
  UserId
> {
  /** Sends a message to the event's chat. */
  answer(text: string | Formatted, params?: TextParams): Promise<unknown>;
}

/** The ctx of a message on any platform. */
export interface MessageContext extends AnyContext<Id, Id> {
  /** Sends a message that quotes the event's. */
  reply(text: string | Formatted, params?: TextParams): Promise<unknown>;
  /** Sends a file to the event's chat. */
  answerDocument(file: InputFile, params?: FileParams): Promise<unknown>;
  /** Sends a picture to the event's chat. */
  answerPhoto(file: InputFile, params?: FileParams): Promise<unknown>;
}

/** The ctx of a button press on any platform. */
export interface CallbackQueryContext extends MessageContext {
  /** Changes the message that carries the button. */
  editText(text: string | Formatted, params?: TextParams): Promise<unknown>;
  /** Stops the button's spinner, and shows the text for a moment. */
  answerCallbackQuery(params?: { readonly text?: string | undefined }): Promise<unknown>;
}

export interface NeutralTypes {
  readonly name: never;
  readonly bot: unknown;
  readonly contexts: {
    /** A new message. */
    message: MessageContext;
    /** A press of an inline button. */
    callbackQuery: CallbackQueryContext;
  };
  readonly anyContext: AnyContext;
  readonly defaults: {
    /** The messenger's name: `"telegram"`, `"vk"` or `"vkteams"`. */
    readonly platform: string;
  };
}

/**
 * A router for messages and button presses that any platform's Dispatcher can include.
 *
 * @example
 * const router = new Router();
 * router.message(command("start"), (ctx) => ctx.answer("Hello!"));
 */
export type Router<Deps = unknown> = RouterOf<NeutralTypes, Deps>;
export const Router: RouterConstructor<NeutralTypes> = /* @__PURE__ */ defineRouter();

/** The ctx of a handler of this kind; with no kind, that of any update. */
export type Context<Kind extends keyof NeutralTypes["contexts"] | "update" = "update"> =
  (Kind extends keyof NeutralTypes["contexts"] ? NeutralTypes["contexts"][Kind] : AnyContext) &
    // Optional, so that the ctx of a platform's own router fits too.
    Partial<NeutralTypes["defaults"]>;

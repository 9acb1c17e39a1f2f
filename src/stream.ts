// `botwire/stream`
import type { Outlet, OutletRequest } from "./features/stream/outlet.js";
import type { AnswerSource, TextPiece } from "./features/stream/source.js";
import { buttonPresses } from "./features/stream/stop-button.js";
import {
  type StreamOptions,
  type StreamResult,
  streamTo,
} from "./features/stream/stream-answer.js";
import { draftStops, telegramOutlet } from "./platforms/telegram/stream/outlet.js";
import { vkOutlet } from "./platforms/vk/stream/outlet.js";
import { vkTeamsOutlet } from "./platforms/vkteams/stream/outlet.js";
import type { Buttons } from "./runtime/keyboard/buttons.js";
import { builtInHandlers } from "./runtime/routing/built-in.js";

export { fromMarkdown } from "./features/stream/markdown/from-markdown.js";
export type { StreamOptions, StreamResult };

// A dispatcher chooses the kinds of update at its start, before any answer has been streamed.
builtInHandlers.push(buttonPresses, draftStops);

const outlets: Record<string, (request: OutletRequest) => Outlet> = {
  telegram: telegramOutlet,
  vk: vkOutlet,
  vkteams: vkTeamsOutlet,
};

interface Answering {
  answer(text: string, params?: never): Promise<unknown>;
}

type Field<Params, Name> = Name extends keyof Params ? Params[Name] : never;
type KeyboardOf<Ctx> = Ctx extends { answer(text: string, params?: infer Params): unknown }
  ? Buttons | Field<NonNullable<Params>, "keyboard" | "reply_markup" | "inlineKeyboardMarkup">
  : never;
type ResultOf<Ctx extends Answering> = StreamResult<Awaited<ReturnType<Ctx["answer"]>>>;

/** Shows an answer whose pieces are objects. `textOf` finds the Markdown in each. */
export function streamAnswer<Ctx extends Answering, Piece>(
  ctx: Ctx,
  source: AnswerSource<Piece>,
  options: StreamOptions<Piece, KeyboardOf<Ctx>> & { readonly textOf: (piece: Piece) => TextPiece },
): Promise<ResultOf<Ctx>>;
/**
 * Shows an answer in the event's chat while it is being written, with a Stop button, and ends with
 * it as one message or several. The pieces are Markdown.
 *
 * @example
 * dp.message(F.text, async (ctx) => {
 *   const { text, stopped } = await streamAnswer(ctx, (signal) => model(ctx.text, signal));
 * });
 */
export function streamAnswer<Ctx extends Answering>(
  ctx: Ctx,
  source: AnswerSource<TextPiece>,
  options?: StreamOptions<TextPiece, KeyboardOf<Ctx>>,
): Promise<ResultOf<Ctx>>;
export function streamAnswer<Piece>(
  ctx: object,
  source: AnswerSource<Piece>,
  options: StreamOptions<Piece> = {},
): Promise<StreamResult> {
  return streamTo(outlets, ctx, source, options);
}

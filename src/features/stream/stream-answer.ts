import { checkNumber } from "../../runtime/client/options.js";
import { whenAbandoned } from "../../runtime/routing/built-in.js";
import { type CurrentUpdate, currentUpdate } from "../../runtime/routing/current-update.js";
import { AnswerText } from "./answer-text.js";
import { Budget } from "./budget.js";
import { type Display, draftDisplay, EditDisplay, finalDisplay } from "./displays.js";
import { Follower } from "./follower.js";
import { LastCalls } from "./last-calls.js";
import type { Outlet, OutletRequest } from "./outlet.js";
import { Pager } from "./pager.js";
import { type AnswerSource, checkSource, readSource, type TextPiece } from "./source.js";
import { listenForStop, newStreamId, stopButton } from "./stop-button.js";

export interface StreamOptions<Piece = TextPiece, Keyboard = unknown> {
  /** Finds the text in a piece that is an object, such as a chunk of OpenAI's. */
  readonly textOf?: ((piece: Piece) => TextPiece) | undefined;
  /** Stops the answer, as the Stop button does. */
  readonly signal?: AbortSignal | undefined;
  /** For the last message. */
  readonly keyboard?: Keyboard | undefined;
  /** Sends a message and edits it, even where there are drafts. */
  readonly edits?: boolean | undefined;
  /** On Telegram, sends rich messages, with real headings, lists and tables. */
  readonly rich?: boolean | undefined;
  /** The time between previews in the chat. By default 1,000 to 1,500; 4,000 in a Telegram group. */
  readonly intervalMs?: number | undefined;
  /** The label of the Stop button under an edited message. The default is "Stop". */
  readonly stopLabel?: string | undefined;
  /** What anyone but the asker is told who presses that button. */
  readonly stopRefusal?: string | undefined;
}

export interface StreamResult<Message = unknown> {
  /** All the Markdown that the source gave. */
  readonly text: string;
  /** Whether it was stopped before the source had ended. */
  readonly stopped: boolean;
  /** In order. None for an empty answer. */
  readonly messages: Message[];
}

/** `streamAnswer`, for the platforms whose outlets are given. */
export async function streamTo<Piece>(
  outlets: Readonly<Record<string, (request: OutletRequest) => Outlet>>,
  ctx: object,
  source: AnswerSource<Piece>,
  options: StreamOptions<Piece>,
): Promise<StreamResult> {
  const update = ctx && currentUpdate(ctx);
  const openOutlet = update && outlets[update.bot.platform];
  if (!openOutlet || update.facts.chatId === undefined) {
    throw new TypeError("streamAnswer takes the ctx of a handler, for an event that has a chat.");
  }
  checkSource(source);
  if (options.intervalMs !== undefined) checkNumber("intervalMs", options.intervalMs, 1);

  const calls = new LastCalls(update);
  const outlet = openOutlet({ ctx, update, rich: options.rich === true, call: calls.call });
  const streamId = newStreamId();
  const answer = new AnswerText(new Pager(outlet.layout));
  const displays = displaysOf(outlet, update, streamId, options);
  let onShown!: () => void;
  const shown = new Promise<void>((resolve) => (onShown = resolve));
  const { keyboard } = options;
  const follower = new Follower(answer, { displays, keyboard, logger: update.logger, onShown });

  // Aborted here and not by the press: on Workers a signal belongs to the request that made it.
  const controller = new AbortController();
  void answer.ended.then(({ type }) => type !== "finished" && controller.abort());
  const stop = (): void => answer.end({ type: "stopped" });
  const refusal = options.stopRefusal ?? "Only the person who asked can stop this answer.";
  const cleanUps = [
    listenForStop(update, streamId, { askerId: update.facts.userId, refusal, stop }),
    ...[update.signal, options.signal].map((signal) => onAbort(signal, stop)),
    ...displays.map(({ budget }) => budget.close.bind(budget)),
    onShown,
  ];
  if (answer.ending) controller.abort();
  else if (displays[0]?.renewMs === undefined) void outlet.showTyping(shown);

  readSource(source, options.textOf ?? ((piece) => piece), controller.signal, (text) =>
    answer.add(text),
  ).then(
    () => answer.end({ type: "finished" }),
    (error: unknown) => answer.end({ type: "failed", error }),
  );
  const delivered = follower.run();
  cleanUps.push(whenAbandoned(update, (willRerun) => calls.makeLast(willRerun, delivered)));
  try {
    await delivered;
  } catch (err) {
    stop();
    if (answer.ending?.type !== "failed") throw err;
    update.logger.error({ err }, "What a failed source had written could not be sent");
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
  if (answer.ending?.type === "failed") throw answer.ending.error;
  return {
    text: answer.text,
    stopped: answer.ending?.type === "stopped",
    messages: follower.messages,
  };
}

function displaysOf(
  outlet: Outlet,
  update: CurrentUpdate,
  streamId: number,
  options: Omit<StreamOptions, "textOf">,
): Display<unknown, unknown>[] {
  const { drafts, edits } = outlet;
  const { intervalMs, stopLabel = "Stop" } = options;
  if (!edits) return [finalDisplay(outlet, new Budget(update, { name: "", intervalMs: 1000 }))];
  const button = outlet.knowsAsker ? stopButton(stopLabel, streamId) : undefined;
  const editBudget = new Budget(update, edits.pace, intervalMs);
  const byEdits = new EditDisplay(outlet, edits, editBudget, update, button);
  if (!drafts || options.edits) return [byEdits];
  const draftBudget = new Budget(update, drafts.pace, intervalMs);
  return [draftDisplay(outlet, drafts, draftBudget, streamId), byEdits];
}

function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (signal?.aborted) listener();
  signal?.addEventListener("abort", listener);
  return () => signal?.removeEventListener("abort", listener);
}

// How a press of Stop finds its stream.
import type { Id } from "../../runtime/id.js";
import { Buttons } from "../../runtime/keyboard/buttons.js";
import type { BuiltInHandler } from "../../runtime/routing/built-in.js";
import { type CurrentUpdate, currentUpdate } from "../../runtime/routing/current-update.js";
import type { CallbackQueryContext } from "../../runtime/routing/neutral.js";

const DATA_PREFIX = "botwire:stop:";

export interface Stoppable {
  readonly askerId: Id | undefined;
  /** What anyone else is told who presses the button. */
  readonly refusal: string;
  stop(): void;
}

const running = new Map<string, Stoppable>();

function keyOf({ botInfo, facts }: CurrentUpdate, streamId: unknown): string {
  return `${botInfo.key} ${facts.chatId} ${streamId}`;
}

/** Random, so that a button from before a restart stops no other answer. It also names a draft. */
export function newStreamId(): number {
  return 1 + (crypto.getRandomValues(new Uint32Array(1))[0]! % 0x7fffffff);
}

export function stopButton(label: string, streamId: number): Buttons {
  return new Buttons().callback(label, DATA_PREFIX + streamId);
}

export function isStopData(data: string | undefined): boolean {
  return data?.startsWith(DATA_PREFIX) === true;
}

/** Lets presses reach the stream, until the returned function is called. */
export function listenForStop(
  update: CurrentUpdate,
  streamId: number,
  stream: Stoppable,
): () => void {
  const key = keyOf(update, streamId);
  running.set(key, stream);
  return () => void running.delete(key);
}

/** Our own button. Its press is answered even if the stream is gone, and no router sees it. */
export const buttonPresses: BuiltInHandler = {
  kind: "callbackQuery",
  matches: (facts) => isStopData(facts.data),
  async handle(ctx) {
    const update = currentUpdate(ctx);
    const { data = "", userId } = update.facts;
    const stream = running.get(keyOf(update, data.slice(DATA_PREFIX.length)));
    const isAsker = stream?.askerId === userId;
    if (isAsker) stream?.stop();
    const answer = stream && !isAsker ? { text: stream.refusal } : {};
    const press = ctx as unknown as CallbackQueryContext;
    await press.answerCallbackQuery(answer).catch((err: unknown) => {
      update.logger.debug({ err }, "A press of Stop was too old to be answered");
    });
    return true;
  },
};

/** Stops the stream whose draft this is, if it runs in this process. */
export function stopDraft(update: CurrentUpdate, draftId: unknown): void {
  running.get(keyOf(update, draftId))?.stop();
}

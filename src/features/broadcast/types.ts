import type { MaybePromise } from "../../runtime/maybe-promise.js";
import type { Storage } from "../../runtime/state/storage.js";

/** What became of the message for one chat. */
export type BroadcastResult<Chat = number | string, Result = unknown> = {
  readonly chatId: Chat;
} & (
  | { readonly status: "sent"; readonly result: Result }
  /** Sent, to the chat's new id. Store that id. */
  | { readonly status: "migrated"; readonly result: Result; readonly newChatId: number }
  /** The bot may not write there: it was blocked or removed. */
  | { readonly status: "blocked"; readonly error: Error }
  /** It may or may not have arrived, so it is not sent again. */
  | { readonly status: "unknown"; readonly error: Error }
  /** It did not arrive. A resumed broadcast tries it again. */
  | { readonly status: "failed"; readonly error: unknown }
);

export type BroadcastStatus = BroadcastResult["status"];

/** How many chats have each status, those that an earlier run settled included. */
export interface BroadcastTally extends Readonly<Record<BroadcastStatus, number>> {
  /** The sum of the five. */
  readonly done: number;
  /** Whether the signal stopped the broadcast before its end. */
  readonly cancelled: boolean;
}

export interface BroadcastOptions<Chat = number | string, Result = unknown> {
  /** Called for each chat as it is settled, with the progress so far. An error stops the broadcast. */
  readonly onResult?:
    | ((result: BroadcastResult<Chat, Result>, progress: BroadcastTally) => MaybePromise<unknown>)
    | undefined;
  /** Stops it. Requests already on their way are awaited, so that their outcome is known. */
  readonly signal?: AbortSignal | undefined;
  /** Records each chat, so that another run with the same `id` sends only to the rest. */
  readonly resume?:
    | {
        readonly id: string;
        readonly storage: Storage;
        /** How long the records are kept. Default 30 days. */
        readonly ttlMs?: number | undefined;
      }
    | undefined;
  /** The most chats in hand at once. The rate limiter sets the pace. Default 200. */
  readonly concurrency?: number | undefined;
}

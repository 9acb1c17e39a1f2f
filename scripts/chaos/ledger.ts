import { counted, type Counter } from "./counter.js";
import { shuffle } from "./random.js";
import { Replies } from "./replies.js";

/** Which chat each update is for, and what the bot has said to it. Ids count from 1. */
export class Ledger {
  readonly updates: number;
  /** Updates whose handler has tried its last reply, whether or not that call then failed. */
  answered = 0;
  /** Updates first answered before an earlier one of their chat. */
  outOfOrder = 0;
  /** Replies that showed a count other than the update's place in its chat. */
  wrongCounts = 0;
  readonly expected: Partial<Counter>[];
  readonly replies: Replies;
  readonly #sends: number;
  readonly #chats: Uint32Array;
  readonly #places: Uint32Array;
  readonly #isAnswered: Uint8Array;
  readonly #lastPlaces: Uint32Array;

  constructor(updates: number, chats: number, sends: number, random: () => number) {
    this.updates = updates;
    this.replies = new Replies(updates, sends);
    this.#sends = sends;
    this.#chats = shuffle(
      Uint32Array.from({ length: updates }, (_, at) => at % chats),
      random,
    );
    this.expected = Array.from({ length: chats }, () => ({}));
    this.#places = this.#chats.map((chat, at) => {
      const counter = counted(this.expected[chat] ?? {}, at + 1);
      this.expected[chat] = counter;
      return counter.count;
    });
    this.#isAnswered = new Uint8Array(updates);
    this.#lastPlaces = new Uint32Array(chats);
  }

  /** Chat ids count from 1 too: chat `n` is `expected[n - 1]`. */
  chatOf(updateId: number): number {
    return (this.#chats[updateId - 1] as number) + 1;
  }

  record(updateId: number, count: number, send: number, isCarriedOut: boolean): void {
    const at = updateId - 1;
    const chat = this.#chats[at] as number;
    const place = this.#places[at] as number;
    if (count !== place) this.wrongCounts++;
    this.replies.record(updateId, send, isCarriedOut);
    if (this.#isAnswered[at] || send < this.#sends - 1) return;
    this.#isAnswered[at] = 1;
    this.answered++;
    if (place !== (this.#lastPlaces[chat] as number) + 1) this.outOfOrder++;
    this.#lastPlaces[chat] = place;
  }
}

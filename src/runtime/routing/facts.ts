import type { Id } from "../id.js";
import type { ChatMove } from "../state/chat-moves.js";

/** What the runtime needs to know about an update, read once by its platform. */
export interface UpdateFacts {
  /** The same when the platform sends this update again. */
  readonly id: Id;
  /** The observer's name; `undefined` for a kind that the spec does not know. */
  readonly kind: string | undefined;
  readonly event: unknown;
  readonly chatId: Id | undefined;
  readonly userId: Id | undefined;
  /** The chat on whose behalf it was sent. `userId` is then a stand-in that many share, or absent. */
  readonly senderChatId?: Id | undefined;
  /** A message's text or caption. */
  readonly text: string | undefined;
  /** A pressed button's data. */
  readonly data: string | undefined;
  readonly topicId: Id | undefined;
  /** Tells apart chats that share an id, such as those of different business connections. */
  readonly scope: string | undefined;
  /** Shared by the messages of one album. */
  readonly albumId: string | undefined;
  readonly languageCode: string | undefined;
  /** It skips its queue: the platform waits only seconds for the answer, or it stops other work. */
  readonly isImmediate?: boolean;
  /** It is about money, so it is never dropped. */
  readonly isPayment?: boolean;
  /**
   * Set for a message that nobody wrote: a `notice` of something that happened, or the `input`
   * that a user gave through a button, such as a Mini App's data.
   */
  readonly service?: "notice" | "input" | undefined;
  /** Set when it says that its chat has got a new id. */
  readonly move?: ChatMove | undefined;
  /** Set for a timer that has fallen due. It has no event that anchors could read, so it has theirs. */
  readonly timer?: {
    readonly id: string;
    readonly anchors: Readonly<Record<string, unknown>> | undefined;
  };
}

import type { Logger } from "../logger.js";

/** What state needs to know about one attempt at handling an update. */
export interface UpdateAttempt {
  /** Set by a durable inbox: the same on every attempt at this update. */
  readonly stamp: string | undefined;
  /** True once the dispatcher has stopped waiting for the handler. */
  readonly expired: boolean;
  /** True once the handler has ended. State that is first used after that is not held. */
  readonly hasEnded?: boolean;
  readonly logger?: Logger;
  /** True while earlier updates that it has overtaken are unfinished. */
  readonly isAhead?: boolean;
  /** Gives a promise while an earlier update may still use this state. */
  stateTurn?(): Promise<void> | undefined;
  /** Awaits something without counting the wait towards the handler's deadline. */
  excuse?<T>(wait: Promise<T>): Promise<T>;
}

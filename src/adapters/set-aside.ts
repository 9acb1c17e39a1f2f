import type { Inbox } from "../runtime/updates/inbox.js";

/** An update that an inbox has stopped trying to handle. */
export interface SetAsideUpdate {
  /** What `replay` and `discard` take. */
  readonly id: number;
  /** Platform and bot id, such as `telegram:42`. */
  readonly bot: string;
  /** As the platform sent it. For an unreadable one, the stored text. */
  readonly update: unknown;
  /** `crashed`: the process died in every attempt. `unreadable`: it is damaged, too large or too deep. */
  readonly reason: "crashed" | "unreadable";
  readonly setAsideAt: Date;
}

/** An inbox that outlives the process. */
export interface DurableInbox extends Inbox {
  /** The oldest updates that were set aside, up to `limit` (by default 100). */
  listSetAside(limit?: number): Promise<SetAsideUpdate[]>;
  /** Queues a set-aside update again, behind those now waiting. False if there is no such id. */
  replay(id: number): Promise<boolean>;
  /** Removes a set-aside update for good. False if there is no such id. */
  discard(id: number): Promise<boolean>;
}

export const SET_ASIDE_ADVICE = "See inbox.listSetAside() and inbox.replay(id)";

/** `undefined`, which JSON cannot hold, for a text that is not JSON. */
export function parseOrUndefined(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

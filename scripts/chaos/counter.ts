export const TOKEN = "42:chaos";

/** What the bot keeps for each chat. */
export interface Counter {
  readonly count: number;
  /** A hash of the updates counted, which depends on their order. */
  readonly trail: number;
}

export function counted({ count = 0, trail = 0 }: Partial<Counter>, updateId: number): Counter {
  return { count: count + 1, trail: (trail * 65_599 + updateId) % 2_147_483_647 };
}

export type Stores =
  | { readonly kind: "sqlite" | "memory"; readonly path: string }
  | {
      readonly kind: "cluster";
      readonly nats: string;
      readonly redis: string;
      readonly ackWaitMs: number;
    };

export interface BotSettings {
  readonly role: "single" | "receiver" | "worker";
  readonly apiRoot: string;
  readonly stores: Stores;
  readonly partitions: number;
  /** Handlers take up to this long, so that a kill finds many of them halfway. */
  readonly workMs: number;
  readonly timeoutMs: number;
  readonly sends: number;
  readonly hasLimiter: boolean;
  readonly hasTimers: boolean;
  /** Whether it tells of each call that has returned. */
  readonly tellsReturns: boolean;
}

export type BotMessage = "ready" | MemorySample | ReturnedCall;

export interface ReturnedCall {
  readonly updateId: number;
  readonly send: number;
}

export interface MemorySample {
  readonly heapBytes: number;
  readonly rssBytes: number;
}

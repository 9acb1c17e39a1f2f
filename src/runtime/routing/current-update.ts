import type { BaseBot } from "../client/bot.js";
import type { CallOptions } from "../client/call.js";
import type { Method } from "../client/method.js";
import type { Logger } from "../logger.js";
import type { ChatMove } from "../state/chat-moves.js";
import type { StateContext } from "../state/context.js";
import type { StateManager } from "../state/manager.js";
import type { UpdateFacts } from "./facts.js";
import type { Identity, Platform } from "./platform.js";
import type { RouteNode } from "./route-tree.js";

/** What a dispatcher knows about one bot. Two Bot objects with one token share it. */
export interface BotInfo {
  /** Platform and bot id, such as `telegram:42`. */
  readonly key: string;
  readonly platform: Platform;
  /** The dispatcher's routes. */
  readonly root: RouteNode;
  readonly states: StateManager;
  /** The dispatcher's timers, which follow a chat to its new id. */
  readonly timers: { moveChat(update: CurrentUpdate, move: ChatMove): Promise<void> };
  me: Identity;
  /** Whether `me` came from the platform rather than from the token. */
  identified: boolean;
  /** Asks the platform who the bot is, once. */
  identify(bot: BaseBot): Promise<unknown>;
}

/** A message's first word, split as a command. */
export interface ParsedCommand {
  /** The prefix and the name, as typed. */
  readonly head: string;
  readonly args: string;
  /** Whether an `@name` after it names somebody other than this bot. */
  readonly isForOther: boolean;
  /** The whole first word as a command, where the platform marks a shorter one. */
  readonly word?: ParsedCommand;
}

/** What routing notes down about an update on its way through the routers. */
export class RoutingNotes {
  /** `null` once the text is known to be no command. */
  command: ParsedCommand | null | undefined;
  /** For each value that was put on ctx, in order, the function that removes it. */
  readonly undo: (() => void)[] = [];
  /** Whether the running handler has called `ctx.skip()`. */
  skipped = false;
  /** The method that a handler returned. */
  returned: Method | undefined;
  /** What a handler threw, even if middleware or an error handler took it. */
  error: unknown;
  /** Offers an error to the error handlers around the running handler. Rejects if none takes it. */
  recover: ((error: unknown) => Promise<unknown>) | undefined;
  /** Puts a returned method into a webhook's response; false when it cannot. */
  replyInResponse: ((method: Method) => boolean) | undefined;
}

/** The update behind a ctx, as routers, filters and shortcuts need it. */
export interface CurrentUpdate {
  readonly bot: BaseBot;
  readonly botInfo: BotInfo;
  readonly update: unknown;
  readonly facts: UpdateFacts;
  /** Set when it can be rerun: the same on every attempt. */
  readonly stamp: string | undefined;
  /** When this process got it, by `performance.now()`. */
  readonly receivedAt: number;
  /** All parts, itself first, when it leads an album. */
  readonly album: readonly CurrentUpdate[] | undefined;
  readonly logger: Logger;
  readonly notes: RoutingNotes;
  readonly state: StateContext;
  readonly signal: AbortSignal;
  /** False once it is too late for `onEnd`. */
  readonly isOpen: boolean;
  /** True while earlier updates that it has overtaken are unfinished. */
  readonly isAhead: boolean;
  /** Calls the API on behalf of this update. */
  call(method: string, params: object, options?: CallOptions): Promise<unknown>;
  /** Does something that a rerun of this update must not repeat. `what` and the result are JSON. */
  once<Result>(what: readonly unknown[], perform: () => Promise<Result>): Promise<Result>;
  interruptEarlier(): Promise<void>;
  /** Whether the error only says that a later update has interrupted this one. */
  isInterruption(error: unknown): boolean;
  startBackground(work: (signal: AbortSignal) => unknown): void;
  /** Runs a hook when the handler has ended, before those that were added earlier. */
  onEnd(hook: () => unknown): void;
}

/** Where a ctx keeps its update. */
export const updateKey: unique symbol = Symbol("botwire.update");

export function currentUpdate(ctx: unknown): CurrentUpdate {
  return (ctx as { [updateKey]: CurrentUpdate })[updateKey];
}

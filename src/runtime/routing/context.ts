import type { StateContext } from "../state/context.js";
import type { Id } from "../id.js";
import { currentUpdate, updateKey, type CurrentUpdate } from "./current-update.js";
import { noFlags, type Flags } from "./flags.js";

/** What every ctx has, on any platform and for any kind of event. */
export interface BaseContext<
  Event = unknown,
  Bot = unknown,
  Update = unknown,
  ChatId = Id | undefined,
  UserId = Id | undefined,
> {
  readonly bot: Bot;
  /** The update as the platform sent it. */
  readonly update: Update;
  /** The part of the update that the observer is named for. */
  readonly event: Event;
  /** The observer's name, or `undefined` for a kind newer than this version. */
  readonly kind: string | undefined;
  readonly chatId: ChatId;
  readonly userId: UserId;
  /** A message's text or caption. On VK, a post's or comment's too. */
  readonly text: string | undefined;
  /** A pressed button's data. */
  readonly data: string | undefined;
  /** The sender's language, where the platform tells it. */
  readonly languageCode: string | undefined;
  /** The dialog's state. The storage is touched only when this is used. */
  readonly state: StateContext;
  /** The flags of the handler that matched. */
  readonly flags: Flags;
  /** Aborts when a later update interrupts this one, or its deadline or that of a stop passes. */
  readonly signal: AbortSignal;
  /** Passes the update to the next handler that matches, once this one has returned. */
  skip(): void;
  /**
   * Aborts `ctx.signal` of this user's earlier updates in this queue, their background work
   * included, and resolves once they have ended. Use it in a handler that has `immediate()`.
   */
  interrupt(): Promise<void>;
  /**
   * Starts work that goes on after the handler has returned, while the queue moves on. A stop waits
   * for it, and its errors go to the error handlers. It is not run again after a crash.
   *
   * @example
   * router.message(command("report"), (ctx) => ctx.background((signal) => sendReport(ctx, signal)));
   */
  background(work: (signal: AbortSignal) => unknown): void;
}

/** Subclassed for each kind of event, with its shortcuts and the dependencies on the prototype. */
export class Context implements BaseContext {
  declare [updateKey]: CurrentUpdate;
  declare bot: unknown;
  declare update: unknown;
  declare event: unknown;
  declare kind: string | undefined;
  declare chatId: Id | undefined;
  declare userId: Id | undefined;
  declare text: string | undefined;
  declare data: string | undefined;
  declare languageCode: string | undefined;
  declare flags: Flags;

  constructor(current: CurrentUpdate) {
    const { facts } = current;
    this[updateKey] = current;
    this.bot = current.bot;
    this.update = current.update;
    this.event = facts.event;
    this.kind = facts.kind;
    this.chatId = facts.chatId;
    this.userId = facts.userId;
    this.text = facts.text;
    this.data = facts.data;
    this.languageCode = facts.languageCode;
    this.flags = noFlags;
  }

  get state(): StateContext {
    return currentUpdate(this).state;
  }

  get signal(): AbortSignal {
    return currentUpdate(this).signal;
  }

  skip(): void {
    currentUpdate(this).notes.skipped = true;
  }

  interrupt(): Promise<void> {
    return currentUpdate(this).interruptEarlier();
  }

  background(work: (signal: AbortSignal) => unknown): void {
    if (typeof work !== "function") {
      throw new TypeError("ctx.background takes the work as a function: (signal) => makeReport().");
    }
    currentUpdate(this).startBackground(work);
  }
}

/** The names that no dependency may take. A dependency wins over any other member of ctx. */
export const reservedNames: readonly string[] = [
  "bot",
  "update",
  "event",
  "kind",
  "chatId",
  "userId",
  "text",
  "data",
  "languageCode",
  "flags",
  "state",
  "signal",
  "skip",
];

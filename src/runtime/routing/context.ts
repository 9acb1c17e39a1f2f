import type { StateContext } from "../state/context.js";
import type { Id } from "./facts.js";
import { attachJob, jobOf, type Job } from "../updates/job.js";

/** Settings that a handler carries for inner middleware to read. */
export type Flags = Readonly<Record<string, unknown>>;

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
  /** Aborts when the handler's deadline passes, or that of a stop. */
  readonly signal: AbortSignal;
  /** Passes the update to the next handler that matches, once this one has returned. */
  skip(): void;
}

export const noFlags: Flags = /* @__PURE__ */ Object.freeze({});

/**
 * Subclassed for each kind of event, with its shortcuts and the dependencies on the prototype.
 * @internal
 */
export class Context implements BaseContext {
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

  constructor(job: Job) {
    const { facts } = job;
    attachJob(this, job);
    this.bot = job.bot;
    this.update = job.update;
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
    const job = jobOf(this);
    return (job.state ??= job.line.states.forUpdate(job.line.key, job.facts, job));
  }

  get signal(): AbortSignal {
    return jobOf(this).signal;
  }

  skip(): void {
    jobOf(this).skipped = true;
  }
}

/** The names that the constructor sets. Those of the prototype are found with `in`. */
export const contextFields: readonly string[] = [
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
];

/** Puts values on ctx so that `takeBack` can remove them. */
export function addValues(ctx: unknown, values: object): void {
  const target = ctx as Record<string, unknown>;
  const undo = (jobOf(ctx).undo ??= []);
  for (const name of Object.keys(values)) {
    // A filter may return parsed JSON, which must not be able to replace ctx's prototype.
    if (name === "__proto__") continue;
    undo.push(name, Object.hasOwn(target, name) ? target[name] : absent);
    target[name] = (values as Record<string, unknown>)[name];
  }
}

const absent: unique symbol = Symbol("absent");

export function markValues(ctx: unknown): number {
  return jobOf(ctx).undo?.length ?? 0;
}

/** Restores ctx to the mark, so that a route that did not take the update leaves no trace. */
export function takeBack(ctx: unknown, mark: number): void {
  const target = ctx as Record<string, unknown>;
  const { undo } = jobOf(ctx);
  while (undo && undo.length > mark) {
    const earlier = undo.pop();
    const name = undo.pop() as string;
    if (earlier === absent) delete target[name];
    else target[name] = earlier;
  }
}

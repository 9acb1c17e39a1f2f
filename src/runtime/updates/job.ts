import type { BaseBot } from "../client/bot.js";
import type { Method } from "../client/method.js";
import type { StateContext } from "../state/context.js";
import type { StateManager } from "../state/manager.js";
import type { CleanUps } from "./clean-ups.js";
import type { Id, UpdateFacts } from "../routing/facts.js";
import type { Delivery } from "./inbox.js";
import type { Lanes } from "./lanes.js";
import type { Identity, Platform } from "./platform.js";
import type { RouteNode } from "../routing/route-tree.js";

/** What a dispatcher keeps for one bot. */
export interface BotLine {
  /** Platform and bot id, such as `telegram:42`. */
  readonly key: string;
  readonly platform: Platform;
  /** The dispatcher's routes. */
  readonly root: RouteNode;
  readonly lanes: Lanes;
  readonly states: StateManager;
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
}

/** Takes a returned method into a webhook's response; false when it cannot. */
export type ReplySlot = (method: Method) => boolean;

/** One update's way through the dispatcher: the hidden half of its ctx. */
export class Job {
  readonly bot: BaseBot;
  readonly line: BotLine;
  readonly update: unknown;
  readonly facts: UpdateFacts;
  delivery: Delivery | undefined;
  replySlot: ReplySlot | undefined;
  /** All parts, itself first, when this job leads an album. */
  album: Job[] | undefined;

  /** `null` once the text is known to be no command for this bot. */
  command: ParsedCommand | null | undefined;
  /** Pairs of name and earlier value, for taking back what a route that failed put on ctx. */
  undo: unknown[] | undefined;
  skipped = false;
  /** The name of the method that a handler returned. */
  returned: string | undefined;
  /** What a handler threw, even if middleware or an error handler took it: clean-ups are told. */
  error: unknown;
  state: StateContext | undefined;
  cleanUps: CleanUps | undefined;

  /** True once the dispatcher has stopped waiting for the handler. */
  expired = false;
  /** True once nothing will release its state any more, so a late use must not hold it. */
  hasEnded = false;
  /** True when a stop gave up on it, so that a durable inbox must keep it. */
  abandoned = false;
  /** Set while the dispatcher waits for the handler: ends that wait. */
  interrupt: ((reason: unknown) => void) | undefined;
  /** When it began to wait for its turn, if it had to. */
  queuedAt: number | undefined;
  deadlineAt = 0;
  stalledAt: number | undefined;
  /** Its neighbours in the `JobList` of unfinished updates. */
  earlier: Job | undefined;
  later: Job | undefined;
  #reason: unknown;
  #controller: AbortController | undefined;

  constructor(bot: BaseBot, line: BotLine, update: unknown, facts: UpdateFacts) {
    this.bot = bot;
    this.line = line;
    this.update = update;
    this.facts = facts;
  }

  get stamp(): string | undefined {
    return this.delivery?.stamp;
  }

  /** Made on first use, as a controller costs more than routing an update. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.expired) this.#controller.abort(this.#reason);
    return this.#controller.signal;
  }

  expire(reason: unknown): void {
    this.expired = true;
    this.#reason = reason;
    this.#controller?.abort(reason);
    this.interrupt?.(reason);
  }

  /** What a log says about this update: where it came from, never what it says. */
  describe(): object {
    const { id, kind, chatId } = this.facts;
    return { bot: this.line.key, updateId: id, kind, chatId };
  }

  /** A user's updates outside any chat share the state, and so the order, of their own chat. */
  get chatKey(): Id | undefined {
    return this.facts.chatId ?? this.facts.userId;
  }

  /** The state's key, where the chat's key alone does not keep its users apart. */
  get stateKey(): string | undefined {
    const { states, key } = this.line;
    return states.spansChats ? states.keyOf(key, this.facts) : undefined;
  }

  /** Whether the text may be a command for a bot by name, and this bot's name is not known yet. */
  get needsIdentity(): boolean {
    const { text } = this.facts;
    return !this.line.identified && text?.includes("@") === true && /^\S+@/.test(text);
  }
}

const jobKey: unique symbol = Symbol("botwire.job");

export function attachJob(ctx: object, job: Job): void {
  (ctx as { [jobKey]: Job })[jobKey] = job;
}

export function jobOf(ctx: unknown): Job {
  return (ctx as { [jobKey]: Job })[jobKey];
}

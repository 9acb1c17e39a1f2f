import type { CallOptions } from "../../runtime/client/call.js";
import type { Rate } from "../../runtime/client/limits/rate-limiter.js";
import type { CurrentUpdate } from "../../runtime/routing/current-update.js";
import type { Layout } from "./layout.js";

/** How fast previews may come in one chat, over all of its streams. */
export interface Pace {
  /** Streams share a budget if they share this and their bot and chat. */
  readonly name: string;
  readonly intervalMs: number;
  /** The platform's limits for the chat. */
  readonly rates?: readonly Rate[];
  /** A limit on previews in all chats together. */
  readonly overall?: Rate;
}

/** A preview that the platform shows by itself, with its own Stop button. */
export interface Drafts<Page> {
  readonly pace: Pace;
  /** An unchanged draft must be sent again after this long. */
  readonly renewMs: number;
  /** With no page, it shows that the bot is thinking. */
  show(id: number, page: Page | undefined, options: CallOptions): Promise<unknown>;
}

export interface Edits<Page, Sent> {
  readonly pace: Pace;
  /** An edit that changes nothing succeeds. */
  edit(message: Sent, page: Page, keyboard: unknown, options: CallOptions): Promise<Sent>;
  /** Whether an edit can attach this keyboard. */
  takes(keyboard: unknown): boolean;
  delete(message: Sent): Promise<unknown>;
}

/** One chat, as a streamed answer uses it. Each platform has its own. */
export interface Outlet<Page = unknown, Sent = unknown> {
  readonly layout: Layout<Page>;
  /** `undefined` where the chat has none. */
  readonly drafts: Drafts<Page> | undefined;
  /** `undefined` where the bot cannot edit what it sends. */
  readonly edits: Edits<Page, Sent> | undefined;
  /** Whether a press can be told to come from the asker. */
  readonly knowsAsker: boolean;
  send(page: Page, keyboard: unknown, options: CallOptions): Promise<Sent>;
  /** Shows "typing" until the promise settles. */
  showTyping(until: Promise<unknown>): Promise<unknown>;
}

export interface OutletRequest {
  readonly ctx: object;
  readonly update: CurrentUpdate;
  readonly rich: boolean;
  /** Sends a real message. A durable inbox records it, unlike a call on the bot itself. */
  readonly call: CurrentUpdate["call"];
}

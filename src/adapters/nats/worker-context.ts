import type { InboxReader } from "../../runtime/updates/inbox.js";
import type { Quarantine } from "../quarantine.js";
import type { NatsClients } from "./clients.js";
import type { DeadLetters } from "./dead-letters.js";
import type { StreamLayout } from "./layout.js";
import type { Settings } from "./options.js";

/** What all the partitions of one bot share in one worker. */
export interface WorkerContext {
  readonly nats: NatsClients;
  readonly layout: StreamLayout;
  readonly settings: Settings;
  readonly reader: InboxReader;
  readonly deadLetters: DeadLetters;
  readonly quarantine: Quarantine;
  readonly paused: AbortSignal;
  /** How many updates the dispatcher has been given and has not ended. */
  deliveredCount: number;
  pause(): void;
  report(error: unknown): void;
  /** Repeats an attempt while NATS is away. Rejects once the channel has closed. */
  persist<T>(attempt: () => Promise<T>): Promise<T>;
}

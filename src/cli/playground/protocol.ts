// What the page and its server tell each other. Types only, so the page can import it.
import type {
  Change,
  Chat,
  ChatMessage,
  MenuCommand,
  Person,
  UserAction,
} from "../../testing/model.js";

export type BotStatus =
  | { readonly state: "running" | "restarting" }
  /** `reason` follows "The bot". */
  | { readonly state: "stopped"; readonly reason: string };

/** The bot's earliest timers, by a clock that is `skewMs` ahead of the true one. */
export interface TimerList {
  readonly skewMs: number;
  readonly timers: readonly {
    readonly job: string;
    readonly atMs: number;
    readonly chatId?: Chat["id"] | undefined;
    readonly cron?: string | undefined;
  }[];
}

export type BotEvent =
  | { readonly type: "timers"; readonly timers: TimerList }
  | { readonly type: "status"; readonly status: BotStatus }
  | { readonly type: "output"; readonly stream: "stdout" | "stderr"; readonly text: string };

/** A bot in a process of its own, which the page can watch and restart. */
export interface BotControl {
  readonly name: string;
  readonly status: BotStatus;
  readonly timers: TimerList;
  subscribe(listener: (event: BotEvent) => void): () => void;
  restart(): void;
  /** Moves the bot's clock to its next timer, and says by how much. */
  skipToTimer(): number;
}

/** A line of the activity panel. */
export interface LogEntry {
  readonly kind: "update" | "call" | "output";
  readonly atMs: number;
  readonly title: string;
  readonly preview: string;
  readonly error?: string | undefined;
  /** Shown when the line is opened. */
  readonly details: readonly { readonly label: string; readonly json: string }[];
}

export type ChatHead = Omit<Chat, "messages">;

export interface Snapshot {
  readonly type: "snapshot";
  readonly platform: string;
  readonly bot: Person;
  readonly program?: { readonly name: string; readonly status: BotStatus } | undefined;
  readonly users: readonly Person[];
  readonly chats: readonly { readonly head: ChatHead; readonly messages: ChatMessage[] }[];
  readonly commands: readonly MenuCommand[];
  readonly timers?: TimerList | undefined;
  readonly log: readonly LogEntry[];
}

/** A stream starts with a snapshot, and so does every reconnection. */
export type PageEvent =
  | Snapshot
  | Exclude<Change, { type: "chat" | "keyboard" | "update" | "call" | "notice" | "press" }>
  | { readonly type: "chat"; readonly head: ChatHead; readonly pinned: ChatMessage["id"][] }
  | { readonly type: "timers"; readonly timers: TimerList }
  | { readonly type: "log"; readonly entry: LogEntry }
  | { readonly type: "status"; readonly status: BotStatus };

export interface Attachment {
  readonly name: string;
  readonly base64: string;
}

export type PageAction =
  | (UserAction & { readonly attachments?: readonly Attachment[] })
  | { readonly type: "addUser"; readonly name: string; readonly languageCode: string }
  | { readonly type: "addGroup"; readonly title: string }
  | { readonly type: "restart" }
  | { readonly type: "skipToTimer" };

/** A new chat's id, or why the action was refused. */
export interface ActionReply {
  readonly chatId?: Chat["id"];
  readonly error?: string;
}

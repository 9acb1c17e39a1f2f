// What an emulated messenger holds, in the same form on every platform. All of it is plain JSON.
import type { Id } from "../runtime/id.js";

export interface Person {
  readonly id: Id;
  readonly name: string;
  readonly lastName?: string | undefined;
  readonly username?: string | undefined;
  readonly languageCode?: string | undefined;
  readonly isBot: boolean;
}

export type Role = "owner" | "admin" | "member" | "restricted" | "left" | "banned";

export interface Member {
  readonly userId: Id;
  role: Role;
}

export interface Chat {
  readonly id: Id;
  readonly type: "private" | "group" | "channel";
  title: string;
  /** A public group's or channel's name, without the `@`. */
  username?: string | undefined;
  description?: string | undefined;
  /** Everyone who is or was here, the bot too. */
  readonly members: Member[];
  /** Oldest first, without the deleted ones. */
  readonly messages: ChatMessage[];
  /** The bot's drafts, oldest first. One past its `expiresAtMs` may still be listed. */
  drafts?: readonly ChatDraft[] | undefined;
  /** The keyboard under the input field. */
  keyboard?: ChatKeyboard | undefined;
  /** In a private chat: whether the user has ever written, which lets the bot write too. */
  started: boolean;
  /** In a private chat: whether the user has blocked the bot. */
  blocked: boolean;
}

export interface ChatKeyboard {
  readonly rows: readonly (readonly ChatButton[])[];
  /** Goes away once one of its buttons is pressed. */
  readonly oneTime: boolean;
}

export interface ChatButton {
  readonly text: string;
  /**
   * What a press does: `callback` tells the bot `data`, `text` sends the label as a message,
   * `url` opens a link, `contact` and `location` share one, and `other` cannot be pressed here.
   */
  readonly kind: "callback" | "text" | "url" | "contact" | "location" | "other";
  readonly data?: string | undefined;
  readonly url?: string | undefined;
  /** The platform's name for its colour. */
  readonly style?: string | undefined;
}

/** A formatted range of a text, in UTF-16 units. Ranges nest, and on some platforms overlap. */
export interface TextSpan {
  readonly type:
    | "bold"
    | "italic"
    | "underline"
    | "strike"
    | "spoiler"
    | "code"
    | "pre"
    | "quote"
    | "link"
    | "mention"
    | "command"
    | (string & {});
  readonly offset: number;
  readonly length: number;
  readonly url?: string | undefined;
  readonly language?: string | undefined;
  readonly userId?: Id | undefined;
}

export type FileKind =
  "photo" | "document" | "video" | "animation" | "audio" | "voice" | "sticker" | (string & {});

export interface ChatFile {
  readonly id: string;
  readonly kind: FileKind;
  readonly name: string;
  readonly mimeType: string;
  readonly size: number;
  /** Set when the bot sent a link in place of content. It is never fetched. */
  readonly url?: string | undefined;
  /** Not enumerable, so JSON leaves it out. */
  readonly bytes: Uint8Array;
}

export interface ChatMessage {
  /** Unique within its chat. */
  readonly id: Id;
  readonly chatId: Id;
  readonly from: Person;
  readonly dateMs: number;
  /** The text or the caption, without markup. Empty when there is neither. */
  text: string;
  entities: readonly TextSpan[];
  files: readonly ChatFile[];
  /** The inline keyboard's rows. */
  buttons: readonly (readonly ChatButton[])[];
  /** Describes content that is neither text nor a file: "location 55.75, 37.62", "joined". */
  note?: string | undefined;
  readonly replyToId?: Id | undefined;
  readonly forwardedFrom?: Person | undefined;
  readonly albumId?: string | undefined;
  readonly topicId?: Id | undefined;
  editedAtMs?: number | undefined;
  pinned?: boolean | undefined;
}

/** A preview of an answer that the bot is still writing. Only Telegram has them. */
export interface ChatDraft {
  readonly id: Id;
  readonly chatId: Id;
  /** Empty while the bot only shows that it is thinking. */
  readonly text: string;
  readonly entities: readonly TextSpan[];
  readonly topicId?: Id | undefined;
  /** Whether it has a Stop button. */
  readonly canStop: boolean;
  /** Whether it stays for a moment after that button is pressed. */
  readonly staysOnStop: boolean;
  readonly expiresAtMs: number;
}

/** The bot's answer to a button press. */
export interface Toast {
  readonly chatId: Id;
  readonly userId: Id;
  /** Empty when the bot only stopped the button's spinner. */
  readonly text: string;
  readonly alert: boolean;
  readonly url?: string | undefined;
}

export interface MenuCommand {
  readonly command: string;
  readonly description: string;
}

/** One API call as the emulator got it. Uploads stand in `params` as `{ name, size, bytes }`. */
export interface CallRecord<Params = Record<string, unknown>, Result = unknown> {
  readonly method: string;
  readonly params: Params;
  readonly atMs: number;
  result?: Result;
  /** Why it failed: the service's refusal, or an injected fault. */
  error?: { readonly code: number | undefined; readonly description: string };
}

/** One thing that happened. Messages in it are as they were at that moment. */
export type Change =
  | { readonly type: "user"; readonly user: Person }
  /** A new chat, or one whose title, members, keyboard or flags have changed. */
  | { readonly type: "chat"; readonly chatId: Id }
  | { readonly type: "message" | "edit" | "delete"; readonly message: ChatMessage }
  /** A new draft, or a new version of one. Its end is a change of its chat. */
  | { readonly type: "draft"; readonly draft: ChatDraft }
  | { readonly type: "keyboard"; readonly chatId: Id; readonly keyboard: ChatKeyboard | undefined }
  | { readonly type: "press"; readonly chatId: Id; readonly user: Person; readonly label: string }
  | { readonly type: "toast"; readonly toast: Toast }
  /** A chat action such as "typing". It lasts a few seconds, or until the bot's next message. */
  | { readonly type: "action"; readonly chatId: Id; readonly action: string }
  /** Something that leaves no message: "Ann blocks the bot". */
  | { readonly type: "notice"; readonly chatId: Id | undefined; readonly text: string }
  | { readonly type: "commands"; readonly commands: readonly MenuCommand[] }
  | { readonly type: "update"; readonly update: unknown }
  /** An API call has ended. Polls that succeed are left out. */
  | { readonly type: "call"; readonly call: CallRecord };

/** Everything that users could see, and a feed of its changes. */
export interface WorldView {
  readonly bot: Person;
  /** The users, without the bot. */
  readonly users: ReadonlyMap<Id, Person>;
  readonly chats: ReadonlyMap<Id, Chat>;
  readonly files: ReadonlyMap<string, ChatFile>;
  /** The bot's command menu. */
  readonly commands: readonly MenuCommand[];
  /** The changes so far, oldest first. At least the last 50,000 are kept. */
  readonly history: readonly Change[];
  /** Calls the listener at every change, until the returned function is called. */
  subscribe(listener: (change: Change) => void): () => void;
}

/** A file that a user sends. Its kind and type follow from its name unless given. */
export interface FileInput {
  readonly name: string;
  readonly content: Uint8Array | string;
  readonly kind?: FileKind | undefined;
  readonly mimeType?: string | undefined;
}

/** Something that a user does in a chat. */
export type UserAction = { readonly userId: Id; readonly chatId: Id } & (
  | {
      readonly type: "send";
      readonly text?: string | undefined;
      readonly entities?: readonly TextSpan[] | undefined;
      /** Several make an album. */
      readonly files?: readonly FileInput[] | undefined;
      readonly replyToId?: Id | undefined;
      readonly topicId?: Id | undefined;
      /** More fields for the platform's own message object, such as a location. */
      readonly fields?: Readonly<Record<string, unknown>> | undefined;
    }
  /** Without `messageId`, a button of the chat's keyboard. */
  | {
      readonly type: "press";
      readonly messageId?: Id | undefined;
      readonly row: number;
      readonly column: number;
    }
  /** Presses the Stop button of a draft. */
  | { readonly type: "stop"; readonly draftId: Id }
  | { readonly type: "edit"; readonly messageId: Id; readonly text: string }
  | { readonly type: "delete"; readonly messageId: Id }
  /** With `memberId`, the user adds or removes someone else, who may be the bot. */
  | { readonly type: "join" | "leave"; readonly memberId?: Id | undefined }
  | { readonly type: "block" | "unblock" }
);

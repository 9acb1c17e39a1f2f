import type { Id } from "../runtime/id.js";
import { append } from "./bounded.js";
import { kindOf, mimeTypeOf } from "./files.js";
import type {
  Change,
  Chat,
  ChatDraft,
  ChatFile,
  ChatKeyboard,
  ChatMessage,
  FileInput,
  FileKind,
  Member,
  MenuCommand,
  Person,
  Role,
  WorldView,
} from "./model.js";

/** How a platform's ids look. Each `serial` counts from 1. */
export interface IdScheme {
  user(serial: number): Id;
  /** A private chat has its user's id. */
  chat(serial: number, type: "group" | "channel"): Id;
  /** `serial` counts within the chat, `total` across all chats. */
  message(serial: number, total: number, nowMs: number): Id;
  file(serial: number, kind: FileKind): string;
}

export type NewPerson = Omit<Person, "id" | "isBot"> & { readonly id?: Id | undefined };
export type NewMessage = Partial<Omit<ChatMessage, "id" | "chatId" | "dateMs">> &
  Pick<ChatMessage, "from">;
export type MessageEdit = Partial<
  Pick<ChatMessage, "text" | "entities" | "files" | "buttons" | "note">
>;

/** The state of an emulated messenger. It changes only through its methods, which feed listeners. */
export class World implements WorldView {
  readonly bot: Person;
  readonly users = new Map<Id, Person>();
  readonly chats = new Map<Id, Chat>();
  readonly files = new Map<string, ChatFile>();
  readonly history: Change[] = [];
  commands: readonly MenuCommand[] = [];
  readonly #ids: IdScheme;
  readonly #listeners = new Set<(change: Change) => void>();
  readonly #serials = new Map<string | Chat, number>();
  readonly #usersByName = new Map<string, Person>();
  readonly #members = new WeakMap<Chat, Map<Id, Member>>();
  #skewMs = 0;

  constructor(bot: Person, ids: IdScheme) {
    this.bot = bot;
    this.#ids = ids;
  }

  /** The emulator's time, which a test can move forward. */
  nowMs(): number {
    return Date.now() + this.#skewMs;
  }

  advance(durationMs: number): void {
    this.#skewMs += durationMs;
  }

  /** The next number of a named sequence, from 1. */
  serial(sequence: string | Chat): number {
    const next = (this.#serials.get(sequence) ?? 0) + 1;
    this.#serials.set(sequence, next);
    return next;
  }

  subscribe(listener: (change: Change) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  emit(change: Change): void {
    append(this.history, change);
    for (const listener of this.#listeners) listener(change);
  }

  /** A user, or the bot. */
  person(id: Id): Person | undefined {
    return id === this.bot.id ? this.bot : this.users.get(id);
  }

  /** The first user who was given this name. */
  userNamed(name: string): Person | undefined {
    return this.#usersByName.get(name);
  }

  /** Adds a user along with their private chat. */
  addUser(details: NewPerson, started = false): Person {
    const id = this.#freeId(details.id, () => this.#ids.user(this.serial("user")));
    const user: Person = { ...details, id, isBot: false };
    this.users.set(id, user);
    if (!this.#usersByName.has(user.name)) this.#usersByName.set(user.name, user);
    this.emit({ type: "user", user });
    const members = [id, this.bot.id].map((userId) => ({ userId, role: "member" as const }));
    this.#addChat({ id, type: "private", title: user.name, members, started });
    return user;
  }

  addGroup(title: string, type: "group" | "channel" = "group", wantedId?: Id): Chat {
    const id = this.#freeId(wantedId, () => this.#ids.chat(this.serial("chat"), type));
    return this.#addChat({ id, type, title, members: [], started: true });
  }

  updateChat(
    chat: Chat,
    patch: Partial<Pick<Chat, "title" | "username" | "description" | "started" | "blocked">>,
  ): void {
    Object.assign(chat, patch);
    this.emit({ type: "chat", chatId: chat.id });
  }

  /** `undefined` for someone who has never been in the chat. */
  roleOf(chat: Chat, userId: Id): Role | undefined {
    return this.#membersOf(chat).get(userId)?.role;
  }

  isIn(chat: Chat, userId: Id): boolean {
    const role = this.roleOf(chat, userId);
    return role !== undefined && role !== "left" && role !== "banned";
  }

  isAdmin(chat: Chat, userId: Id): boolean {
    const role = this.roleOf(chat, userId);
    return role === "admin" || role === "owner";
  }

  setRole(chat: Chat, userId: Id, role: Role): void {
    const member = this.#membersOf(chat).get(userId);
    if (member) member.role = role;
    else chat.members.push({ userId, role });
    this.emit({ type: "chat", chatId: chat.id });
  }

  setKeyboard(chat: Chat, keyboard: ChatKeyboard | undefined): void {
    chat.keyboard = keyboard;
    this.emit({ type: "keyboard", chatId: chat.id, keyboard });
  }

  setCommands(commands: readonly MenuCommand[]): void {
    this.commands = commands;
    this.emit({ type: "commands", commands });
  }

  addFile(input: FileInput & { readonly url?: string | undefined }): ChatFile {
    const { name, content, url } = input;
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    const mimeType = input.mimeType ?? mimeTypeOf(name);
    const kind = input.kind ?? kindOf(mimeType);
    const id = this.#ids.file(this.serial("file"), kind);
    const file = { id, kind, name, mimeType, size: bytes.length, ...(url && { url }), bytes };
    Object.defineProperty(file, "bytes", { enumerable: false });
    this.files.set(id, file);
    return file;
  }

  message(chat: Chat, id: Id): ChatMessage | undefined {
    return chat.messages.findLast((message) => message.id === id);
  }

  /** Returns the live message, which stays the same object through edits: a good WeakMap key. */
  addMessage(chat: Chat, details: NewMessage): ChatMessage {
    const dateMs = this.nowMs();
    const message: ChatMessage = {
      ...details,
      id: this.#ids.message(this.serial(chat), this.serial("message"), dateMs),
      chatId: chat.id,
      dateMs,
      text: details.text ?? "",
      entities: details.entities ?? [],
      files: details.files ?? [],
      buttons: details.buttons ?? [],
    };
    chat.messages.push(message);
    if (message.from.isBot) this.endDrafts(chat, (draft) => draft.topicId === message.topicId);
    this.emit({ type: "message", message: { ...message } });
    return message;
  }

  /** The drafts that have not expired. */
  draftsOf(chat: Chat): ChatDraft[] {
    return (chat.drafts ?? []).filter((draft) => draft.expiresAtMs > this.nowMs());
  }

  setDraft(chat: Chat, draft: ChatDraft): void {
    const drafts = this.draftsOf(chat);
    const index = drafts.findIndex(({ id }) => id === draft.id);
    chat.drafts = index < 0 ? [...drafts, draft] : drafts.with(index, draft);
    this.emit({ type: "draft", draft });
  }

  endDrafts(chat: Chat, which: (draft: ChatDraft) => boolean): void {
    if (!chat.drafts?.some(which)) return;
    chat.drafts = chat.drafts.filter((draft) => !which(draft));
    this.emit({ type: "chat", chatId: chat.id });
  }

  editMessage(message: ChatMessage, edit: MessageEdit): void {
    Object.assign(message, edit, { editedAtMs: this.nowMs() });
    this.emit({ type: "edit", message: { ...message } });
  }

  setPinned(message: ChatMessage, pinned: boolean): void {
    message.pinned = pinned;
    this.emit({ type: "chat", chatId: message.chatId });
  }

  deleteMessage(message: ChatMessage): void {
    const messages = this.chats.get(message.chatId)?.messages ?? [];
    const index = messages.lastIndexOf(message);
    if (index < 0) return;
    messages.splice(index, 1);
    this.emit({ type: "delete", message: { ...message } });
  }

  /** `chat.members` by id. That list only grows, so only its new entries are read. */
  #membersOf(chat: Chat): Map<Id, Member> {
    const byId = this.#members.get(chat) ?? new Map<Id, Member>();
    this.#members.set(chat, byId);
    for (const member of chat.members.slice(byId.size)) byId.set(member.userId, member);
    return byId;
  }

  #addChat(details: Omit<Chat, "messages" | "blocked">): Chat {
    const chat: Chat = { ...details, messages: [], blocked: false };
    this.chats.set(chat.id, chat);
    this.emit({ type: "chat", chatId: chat.id });
    return chat;
  }

  #freeId(wanted: Id | undefined, next: () => Id): Id {
    const isTaken = (id: Id): boolean => this.chats.has(id) || id === this.bot.id;
    if (wanted !== undefined && isTaken(wanted)) {
      throw new RangeError(`The id ${wanted} is taken. Pass another, or leave it out.`);
    }
    let id = wanted ?? next();
    while (isTaken(id)) id = next();
    return id;
  }
}

import type { QuotedMessage } from "../../../generated/vkteams/models/index.js";
import type { Methods } from "../../../generated/vkteams/api.js";
import type { Core } from "../../../testing/core.js";
import type { Chat, ChatMessage, Person } from "../../../testing/model.js";
import { Refusal } from "../../../testing/wire.js";
import type { World } from "../../../testing/world.js";
import { threadIdOf } from "./ids.js";

/** The methods that the emulator carries out. */
export type Handlers = {
  readonly [Name in keyof Methods]?: (
    service: Service,
    params: NonNullable<Methods[Name]["params"]>,
  ) => Methods[Name]["result"];
};

/** To the bot a thread is a chat. In the world it is its parent's messages with one `topicId`. */
export interface Thread {
  readonly id: string;
  readonly chat: Chat;
  readonly rootId: string;
  /** Whether the bot gets its messages. */
  followed: boolean;
}

/** What a `chatId` names. */
export interface Place {
  readonly chat: Chat;
  readonly thread?: Thread | undefined;
}

/** What only VK Teams keeps about a chat. */
export interface ChatSettings {
  rules?: string | undefined;
  public?: boolean | undefined;
  joinModeration?: boolean | undefined;
  avatarId?: string | undefined;
  followsThreads?: boolean | undefined;
}

/** The state of one emulated server beyond the shared world, and the checks that methods share. */
export class Service {
  readonly core: Core;
  readonly world: World;
  readonly threads = new Map<string, Thread>();
  /** Button presses by their `queryId`. */
  readonly presses = new Map<string, { readonly chat: Chat; readonly user: Person }>();
  readonly forwards = new WeakMap<ChatMessage, readonly QuotedMessage[]>();
  readonly #settings = new WeakMap<Chat, ChatSettings>();

  constructor(core: Core) {
    this.core = core;
    this.world = core.world;
  }

  /** The service's errors are terse, so the reason goes into the transcript. */
  refusal(description: string, reason: string): Refusal {
    this.world.emit({ type: "notice", chatId: undefined, text: `${description}: ${reason}` });
    return new Refusal(undefined, description);
  }

  settingsOf(chat: Chat): ChatSettings {
    const settings = this.#settings.get(chat) ?? {};
    this.#settings.set(chat, settings);
    return settings;
  }

  fileUrl(fileId: string): string {
    return `${this.core.origin}/get/${fileId}`;
  }

  /** A chat or thread that the bot is in. */
  place(chatId: string): Place {
    const { world } = this;
    const thread = this.threads.get(chatId);
    const byNick = (): Person | undefined =>
      [...world.users.values()].find(({ username }) => username && `@${username}` === chatId);
    const chat = thread?.chat ?? world.chats.get(chatId) ?? world.chats.get(byNick()?.id ?? "");
    if (chat === undefined) throw this.refusal("Bad request", `there is no chat ${chatId}`);
    if (!world.isIn(chat, world.bot.id)) {
      throw this.refusal("Permission denied", `the bot is not in "${chat.title}"`);
    }
    return { chat, thread };
  }

  /** A group or channel itself, not one of its threads. */
  group(chatId: string): Chat {
    const { chat, thread } = this.place(chatId);
    if (thread) throw this.refusal("Permission denied", `${chatId} is a thread`);
    if (chat.type === "private") throw this.refusal("Bad request", `${chatId} is a private chat`);
    return chat;
  }

  administered(chatId: string): Chat {
    const chat = this.group(chatId);
    if (this.world.isAdmin(chat, this.world.bot.id)) return chat;
    throw this.refusal("Permission denied", `the bot is not an administrator of "${chat.title}"`);
  }

  user(userId: string): Person {
    const user = this.world.person(userId);
    if (user === undefined) throw this.refusal("Bad request", `there is no user ${userId}`);
    return user;
  }

  message({ chat, thread }: Place, msgId: string): ChatMessage {
    const message = this.world.message(chat, msgId);
    if (message !== undefined && message.topicId === thread?.rootId) return message;
    throw new Refusal(undefined, "msgId not found");
  }

  /** The thread under a message, started if there is none yet. */
  threadUnder(chat: Chat, rootId: string): Thread {
    const known = [...this.threads.values()].find((thread) => thread.rootId === rootId);
    if (known !== undefined) return known;
    const followed = chat.type === "channel" || this.settingsOf(chat).followsThreads === true;
    const thread = { id: threadIdOf(this.world.serial("thread")), chat, rootId, followed };
    this.threads.set(thread.id, thread);
    return thread;
  }

  placeOf(chat: Chat, { topicId }: ChatMessage): Place {
    if (topicId === undefined) return { chat };
    return { chat, thread: this.threadUnder(chat, String(topicId)) };
  }
}

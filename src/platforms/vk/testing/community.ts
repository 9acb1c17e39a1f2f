import type { Methods } from "../../../generated/vk/api.js";
import type {
  MessagesKeyboardButtonPropertyAction,
  MessagesMessage,
} from "../../../generated/vk/models/index.js";
import type { MaybePromise } from "../../../runtime/maybe-promise.js";
import type { Core } from "../../../testing/core.js";
import type { Chat, ChatButton, ChatFile, ChatMessage } from "../../../testing/model.js";
import type { Upload } from "../../../testing/wire.js";
import type { World } from "../../../testing/world.js";
import { isGroupChat } from "../content/peer.js";
import { Subscriptions } from "./subscriptions.js";
import { refusal } from "./refusals.js";

/** The methods that the emulator carries out. */
export type Handlers = {
  readonly [Name in keyof Methods]?: (
    community: Community,
    params: NonNullable<Methods[Name]["params"]>,
  ) => MaybePromise<Methods[Name]["result"]>;
};

/** A file that an upload host has taken and that is not saved yet. */
export interface Receipt {
  readonly kind: string;
  readonly upload: Upload;
  readonly peerId: number;
}

interface Press {
  readonly chat: Chat;
  readonly userId: number;
  readonly atMs: number;
}

/** The state of one emulated community beyond the shared world, and the checks that methods share. */
export class Community {
  readonly core: Core;
  readonly world: World;
  /** Without the minus. */
  readonly id: number;
  readonly firstEventId: number;
  readonly subscriptions = new Subscriptions();
  /** What VK's message has and the world's lacks, such as its payload and its text with markup. */
  readonly wireFields = new WeakMap<ChatMessage, Partial<MessagesMessage>>();
  readonly actions = new WeakMap<ChatButton, MessagesKeyboardButtonPropertyAction>();
  /** A file that is not here belongs to the community. */
  readonly fileOwners = new WeakMap<ChatFile, number>();
  /** Each chat's latest sends by their `random_id`. */
  readonly sends = new WeakMap<Chat, Map<number, ChatMessage>>();
  /** The presses that wait for an answer, by their `event_id`. */
  readonly presses = new Map<string, Press>();
  readonly receipts = new Map<string, Receipt>();
  readonly #ids = new WeakMap<ChatMessage, number>();
  readonly #messagesById = new Map<number, ChatMessage>();

  constructor(core: Core) {
    this.core = core;
    this.world = core.world;
    this.firstEventId = core.updates.lastId + 1;
    this.id = -Number(core.world.bot.id);
  }

  checkOwnId(groupId: number | string | undefined): void {
    if (String(groupId) === String(this.id) || groupId === this.world.bot.username) return;
    throw refusal(15, `the token is that of community ${this.id}, not ${groupId}`);
  }

  /** A dialog, or a group chat that the community is in. */
  chat(peerId: number | undefined): Chat {
    if (peerId === undefined) throw refusal(100, "peer_id is undefined");
    const chat = this.world.chats.get(peerId);
    if (chat && this.world.isIn(chat, -this.id)) return chat;
    throw refusal(isGroupChat(peerId) ? 917 : 901);
  }

  writableChat(peerId: number | undefined): Chat {
    const chat = this.chat(peerId);
    if (chat.blocked || !chat.started) throw refusal(901);
    return chat;
  }

  /** A dialog, or a group chat where the community is an administrator. */
  administeredChat(peerId: number | undefined, code: 917 | 925 = 925): Chat {
    const chat = this.chat(peerId);
    if (chat.type === "private" || this.world.isAdmin(chat, -this.id)) return chat;
    throw refusal(code);
  }

  owns(chat: Chat | undefined): boolean {
    return chat !== undefined && this.world.roleOf(chat, -this.id) === "owner";
  }

  /** A message's `id`, which is 0 in a group chat that the community does not own. */
  idOf(message: ChatMessage): number {
    const chat = this.world.chats.get(message.chatId);
    if (chat?.type !== "private" && !this.owns(chat)) return 0;
    const id = this.#ids.get(message) ?? 1000 + this.world.serial("message id");
    this.#ids.set(message, id);
    this.#messagesById.set(id, message);
    return id;
  }

  messageById(id: number): ChatMessage | undefined {
    const message = this.#messagesById.get(id);
    return message && this.world.message(this.world.chats.get(message.chatId)!, message.id);
  }

  /** The message of a method that takes either `cmid` or `message_id`. */
  message(chat: Chat, { cmid, message_id }: { cmid?: number; message_id?: number }): ChatMessage {
    const message = cmid ? this.world.message(chat, cmid) : this.messageById(message_id ?? 0);
    if (message?.chatId === chat.id) return message;
    throw refusal(100, `there is no such message in ${chat.id}`);
  }

  /** Adds a line to the transcript, for a failure that VK would pass over in silence. */
  note(text: string): void {
    this.world.emit({ type: "notice", chatId: undefined, text });
  }
}

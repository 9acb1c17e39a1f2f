import type { ServerResponse } from "node:http";
import type { Change, Chat, WorldView } from "../../testing/model.js";
import { callEntry, outputEntry, statusEntry, updateEntry } from "./log.js";
import type { BotControl, BotEvent, ChatHead, LogEntry, PageEvent, Snapshot } from "./protocol.js";

const MAX_LOG_ENTRIES = 500;
const MAX_MESSAGES = 500;
/** A page this far behind is cut off. It reconnects, and starts again from a snapshot. */
const MAX_BACKLOG_BYTES = 64 * 2 ** 20;

/** Keeps open pages up to date, as server-sent events. */
export class Feed {
  readonly #world: WorldView;
  readonly #platform: string;
  readonly #bot: BotControl | undefined;
  readonly #pages = new Set<ServerResponse>();
  readonly #log: LogEntry[] = [];
  readonly #subscriptions: (() => void)[];

  constructor(world: WorldView, platform: string, bot: BotControl | undefined) {
    this.#world = world;
    this.#platform = platform;
    this.#bot = bot;
    for (const change of world.history.slice(-MAX_LOG_ENTRIES)) this.#onChange(change);
    this.#subscriptions = [world.subscribe((change) => this.#onChange(change))];
    if (bot) this.#subscriptions.push(bot.subscribe((event) => this.#onBotEvent(event)));
  }

  attach(page: ServerResponse): void {
    page.writeHead(200, { "content-type": "text/event-stream" });
    page.write(`retry: 1000\n${frame(this.#snapshot())}`);
    this.#pages.add(page);
    page.once("close", () => this.#pages.delete(page));
  }

  close(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }

  #snapshot(): Snapshot {
    const { bot, users, chats, commands } = this.#world;
    return {
      type: "snapshot",
      platform: this.#platform,
      bot,
      program: this.#bot && { name: this.#bot.name, status: this.#bot.status },
      users: [...users.values()],
      chats: [...chats.values()].map((chat) => {
        return { head: headOf(chat), messages: chat.messages.slice(-MAX_MESSAGES) };
      }),
      commands,
      timers: this.#bot?.timers,
      log: this.#log,
    };
  }

  #onChange(change: Change): void {
    if (change.type === "update") this.#record(updateEntry(change.update, Date.now()));
    else if (change.type === "call") this.#record(callEntry(change.call));
    else if (change.type === "chat" || change.type === "keyboard") {
      const chat = this.#world.chats.get(change.chatId)!;
      const pinned = chat.messages.filter((message) => message.pinned).map(({ id }) => id);
      this.#send({ type: "chat", head: headOf(chat), pinned });
    } else if (change.type !== "notice" && change.type !== "press") this.#send(change);
  }

  #onBotEvent(event: BotEvent): void {
    if (event.type === "timers") this.#send(event);
    else if (event.type === "status") {
      this.#send(event);
      if (event.status.state !== "restarting") this.#record(statusEntry(event.status));
    } else if (event.text.trim() !== "") this.#record(outputEntry(event.stream, event.text));
  }

  #record(entry: LogEntry): void {
    if (this.#log.push(entry) > MAX_LOG_ENTRIES) this.#log.shift();
    this.#send({ type: "log", entry });
  }

  #send(event: PageEvent): void {
    if (this.#pages.size === 0) return;
    const text = frame(event);
    for (const page of this.#pages) {
      if (page.writableLength > MAX_BACKLOG_BYTES) page.destroy();
      else page.write(text);
    }
  }
}

function headOf({ messages: _messages, ...head }: Chat): ChatHead {
  return head;
}

function frame(event: PageEvent): string {
  return `data: ${JSON.stringify(event)}\n\n`;
}

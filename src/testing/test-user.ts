import { isStopData } from "../features/stream/stop-button.js";
import type { Id } from "../runtime/id.js";
import { perform } from "./actions.js";
import {
  type Expectation,
  labelsOf,
  matcherOf,
  matchesText,
  show,
  type TextMatch,
} from "./expectation.js";
import type {
  Chat,
  ChatDraft,
  ChatMessage,
  FileInput,
  Person,
  TextSpan,
  UserAction,
} from "./model.js";
import type { ActionOptions, Stage } from "./stage.js";
import type { Turn } from "./turn.js";

export interface SendOptions extends ActionOptions {
  readonly replyTo?: ChatMessage;
  readonly entities?: readonly TextSpan[];
  readonly topicId?: Id;
  /** More fields for the platform's own message object, such as `location` on Telegram. */
  readonly fields?: Readonly<Record<string, unknown>>;
}

type Act = UserAction extends infer Each
  ? Each extends unknown
    ? Omit<Each, "userId" | "chatId">
    : never
  : never;

/**
 * A person in one chat: their private chat with the bot, unless they came from `in(group)`.
 * Each action resolves with what the bot did, once it has finished.
 *
 * @example
 * const ann = t.user("Ann");
 * await ann.send("/start");
 * ann.sees({ text: "Tea or coffee?", buttons: [["Tea", "Coffee"]] });
 * const { toast } = await ann.press("Tea");
 */
export class TestUser<UserId extends Id = Id> {
  readonly id: UserId;
  readonly name: string;
  readonly chatId: UserId;
  readonly #stage: Stage;
  readonly #person: Person;
  readonly #chat: Chat;

  /** @internal */
  constructor(stage: Stage, person: Person, chat: Chat) {
    this.id = person.id as UserId;
    this.name = person.name;
    this.chatId = chat.id as UserId;
    this.#stage = stage;
    this.#person = person;
    this.#chat = chat;
  }

  /** The chat as it stands now, oldest message first. */
  get messages(): readonly ChatMessage[] {
    return [...this.#chat.messages];
  }

  /** The bot's latest message in this chat. */
  get lastMessage(): ChatMessage | undefined {
    return this.#chat.messages.findLast((message) => message.from.isBot);
  }

  /** The bot's newest draft in this chat, until a message replaces it or it expires. */
  get draft(): ChatDraft | undefined {
    return this.#stage.core.world.draftsOf(this.#chat).at(-1);
  }

  /** The labels of the keyboard under the input field, by row. */
  get keyboard(): string[][] | undefined {
    return this.#chat.keyboard && labelsOf(this.#chat.keyboard.rows);
  }

  /** The same person in a group or channel. */
  in(chat: Chat): TestUser<UserId> {
    return new TestUser(this.#stage, this.#person, chat);
  }

  send(text: string, options: SendOptions = {}): Promise<Turn> {
    return this.#send(text, undefined, options);
  }

  /** Sends a file, or several as an album. */
  sendFile(
    file: FileInput | readonly FileInput[],
    options: SendOptions & { readonly caption?: string } = {},
  ): Promise<Turn> {
    return this.#send(options.caption, [file].flat(), options);
  }

  /** Presses the button with this label: on the latest message that has it, or on the keyboard. */
  press(
    label: TextMatch,
    options: ActionOptions & { readonly message?: ChatMessage } = {},
  ): Promise<Turn> {
    return this.#act(() => this.#findButton(label, options.message), options);
  }

  /** Presses Stop on the answer that is being streamed here: on its draft, or under its message. */
  pressStop(options?: ActionOptions): Promise<Turn> {
    return this.#act(() => {
      const draft = this.#stage.core.world.draftsOf(this.#chat).findLast((one) => one.canStop);
      if (draft) return { type: "stop", draftId: draft.id };
      const message = this.#chat.messages.findLast(({ buttons }) =>
        isStopData(buttons[0]?.[0]?.data),
      );
      if (!message) throw new RangeError(`${this.name} sees no answer with a Stop button.`);
      return { type: "press", messageId: message.id, row: 0, column: 0 };
    }, options);
  }

  /** Edits one of this user's messages, by default the latest. */
  edit(
    text: string,
    options: ActionOptions & { readonly message?: ChatMessage } = {},
  ): Promise<Turn> {
    return this.#act(() => {
      const message = options.message ?? this.messages.findLast(({ from }) => from.id === this.id);
      if (!message) throw new RangeError(`${this.name} has sent no message to edit.`);
      return { type: "edit", messageId: message.id, text };
    }, options);
  }

  delete(message: ChatMessage, options?: ActionOptions): Promise<Turn> {
    return this.#act(() => ({ type: "delete", messageId: message.id }), options);
  }

  join(group: Chat, options?: ActionOptions): Promise<Turn> {
    return this.in(group).#act(() => ({ type: "join" }), options);
  }

  leave(group: Chat, options?: ActionOptions): Promise<Turn> {
    return this.in(group).#act(() => ({ type: "leave" }), options);
  }

  addBot(group: Chat, options?: ActionOptions): Promise<Turn> {
    const memberId = this.#stage.core.world.bot.id;
    return this.in(group).#act(() => ({ type: "join", memberId }), options);
  }

  removeBot(group: Chat, options?: ActionOptions): Promise<Turn> {
    const memberId = this.#stage.core.world.bot.id;
    return this.in(group).#act(() => ({ type: "leave", memberId }), options);
  }

  block(options?: ActionOptions): Promise<Turn> {
    return this.#act(() => ({ type: "block" }), options);
  }

  unblock(options?: ActionOptions): Promise<Turn> {
    return this.#act(() => ({ type: "unblock" }), options);
  }

  /**
   * Returns the matching message that the bot sent or edited here since the latest action, anyone's.
   * Throws with the transcript if there is none.
   */
  sees(expected: Expectation): ChatMessage {
    const found = this.#findRecent(matcherOf(expected));
    if (found) return found;
    const problem = `${this.name} did not get ${show(expected)} after the last action.`;
    throw this.#stage.explain(new Error(problem));
  }

  /** Like `sees`, but waits for the message: for one sent by a timer, or by another process. */
  async waitFor(expected: Expectation): Promise<ChatMessage> {
    const matches = matcherOf(expected);
    return this.#waitUntilFound(() => this.#findRecent(matches), show(expected));
  }

  /** Waits for a draft with this text, among those shown here since the latest action. */
  waitForDraft(text: TextMatch): Promise<ChatDraft> {
    const find = (): ChatDraft | undefined =>
      this.#stage.recent
        .flatMap((change) => (change.type === "draft" ? change.draft : []))
        .find((draft) => draft.chatId === this.chatId && matchesText(draft.text, text));
    return this.#waitUntilFound(find, `the draft ${show(text)}`);
  }

  async #waitUntilFound<Found>(find: () => Found | undefined, what: string): Promise<Found> {
    const { core, timeoutMs } = this.#stage;
    let found: Found | undefined;
    const isOver = (): boolean => {
      found ??= find();
      return found !== undefined || core.failures.length > 0;
    };
    await core.waiters.until(isOver, timeoutMs, core.closing);
    try {
      this.#stage.throwFailure();
      if (!found) throw new Error(`${this.name} did not get ${what} in ${timeoutMs} ms.`);
      return found;
    } catch (error) {
      throw this.#stage.explain(error);
    }
  }

  #send(
    text: string | undefined,
    files: FileInput[] | undefined,
    options: SendOptions,
  ): Promise<Turn> {
    const { replyTo, entities, topicId, fields } = options;
    const replyToId = replyTo?.id;
    return this.#act(
      () => ({ type: "send", text, files, entities, replyToId, topicId, fields }),
      options,
    );
  }

  #act(build: () => Act, options: ActionOptions | undefined): Promise<Turn> {
    const where = { userId: this.id, chatId: this.chatId };
    const act = (): void => perform(this.#stage.core, { ...build(), ...where });
    return this.#stage.turn(this.chatId, act, options);
  }

  #findRecent(matches: (message: ChatMessage) => boolean): ChatMessage | undefined {
    for (const change of this.#stage.recent) {
      if (change.type !== "message" && change.type !== "edit") continue;
      const { message } = change;
      if (message.chatId === this.chatId && message.from.isBot && matches(message)) return message;
    }
    return undefined;
  }

  #findButton(label: TextMatch, only: ChatMessage | undefined): Act {
    const messages = this.#chat.messages.filter(({ id }) => !only || id === only.id).reverse();
    const places = messages.map(({ id, buttons }) => ({ id: id as Id | undefined, rows: buttons }));
    if (!only && this.#chat.keyboard)
      places.push({ id: undefined, rows: this.#chat.keyboard.rows });
    for (const { id, rows } of places) {
      for (const [row, buttons] of rows.entries()) {
        const column = buttons.findIndex(({ text }) => matchesText(text, label));
        if (column >= 0) return { type: "press", messageId: id, row, column };
      }
    }
    const labels = new Set(places.flatMap(({ rows }) => labelsOf(rows).flat()));
    const offered = [...labels].map((text) => `[${text}]`).join(" ") || "none";
    throw new RangeError(`${this.name} sees no button ${show(label)}. The buttons are: ${offered}`);
  }
}

import type { Emulator } from "botwire/telegram/testing";
import type { Action } from "./mix.js";

const atOnce = { wait: false };

/** The people of the `traffic` work. */
export class Users {
  /** More than the mix has time for, so that a send is always waiting once the broadcast has begun. */
  readonly subscribers: readonly number[];
  readonly #emulator: Emulator;
  readonly #writers: Readonly<Record<Action["kind"], ReturnType<Emulator["user"]>[]>>;

  constructor(emulator: Emulator) {
    const people = (name: string, length: number): ReturnType<Emulator["user"]>[] =>
      Array.from({ length }, (_, index) => emulator.user(`${name}${index}`, { started: true }));
    const groups = Array.from({ length: 5 }, (_, index) => {
      const members = people(`Member${index}_`, 20);
      const group = emulator.group(`Group ${index}`, { members });
      return members.map((member) => member.in(group));
    });
    const bystanders = people("Bystander", 2000);
    this.#emulator = emulator;
    this.subscribers = people("Reader", 1200).map(({ id }) => id);
    this.#writers = {
      private: bystanders,
      press: bystanders,
      slow: people("Thinker", 100),
      group: groups.flat(),
      flood: people("Flooder", 1),
      broadcast: people("Editor", 1),
    };
    // The presses are on messages from before the run, of which the emulator knows nothing.
    emulator.setAnswer("answerCallbackQuery", true);
  }

  /** The bot's answer will carry `label`: as its text, or as the id of the press. */
  act({ kind, who }: Action, label: string): Promise<unknown> {
    const writers = this.#writers[kind];
    const user = writers[Math.floor(who * writers.length)]!;
    if (kind !== "press") return user.send(kind === "broadcast" ? "/news" : label, atOnce);
    const from = { id: user.id, is_bot: false, first_name: user.name };
    const message = { message_id: 1, date: 1, chat: { id: user.id, type: "private" } } as const;
    const callback_query = { id: label, from, message, chat_instance: "1", data: "more" };
    return this.#emulator.sendUpdate({ callback_query }, atOnce);
  }
}

import type { PubAck } from "@nats-io/jetstream";
import type { NatsClients } from "./clients.js";

/**
 * Keeps a receiver from adding to a full stream. The stream has no limit of its own, because each
 * replica would apply it to its own count: on nats-server 2.9 they then diverge, and lose messages
 * that the leader has confirmed.
 */
export class BacklogLimit {
  readonly #nats: NatsClients;
  readonly #stream: string;
  readonly #limit: number;
  /** The latest sequence number heard of. It also counts what other receivers have added. */
  #last = 0;
  /** The sequence number that fills the stream, if nothing has left it since the last look. */
  #ceiling = 0;
  #underWay = 0;
  #looking: Promise<void> | undefined;

  constructor(nats: NatsClients, stream: string, limit: number) {
    this.#nats = nats;
    this.#stream = stream;
    this.#limit = limit;
  }

  /** Calls `publish` if there is room, and throws `BacklogFull` if not. */
  async add(publish: () => Promise<PubAck>): Promise<void> {
    if (!this.#hasRoom()) {
      await (this.#looking ??= this.#look().finally(() => (this.#looking = undefined)));
      if (!this.#hasRoom()) throw new BacklogFull();
    }
    this.#underWay++;
    try {
      const { seq } = await publish();
      this.#last = Math.max(this.#last, seq);
    } finally {
      this.#underWay--;
    }
  }

  #hasRoom(): boolean {
    return this.#last + this.#underWay < this.#ceiling;
  }

  async #look(): Promise<void> {
    // Forgotten first, as a stream that was made anew numbers its messages anew.
    this.#last = this.#ceiling = 0;
    const { state } = await this.#nats.manager.streams.info(this.#stream);
    this.#last = Math.max(this.#last, state.last_seq);
    this.#ceiling = state.last_seq + this.#limit - state.messages;
  }
}

export class BacklogFull extends Error {}

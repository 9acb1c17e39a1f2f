import { randomUUID } from "node:crypto";
import { isTooLarge } from "./clients.js";
import { decode, encode } from "./envelope.js";
import { nextMessage, remove } from "./messages.js";
import type { WorkerContext } from "./worker-context.js";

/** The calls that one update has made, kept until it has finished. Each is a message. */
export class CallLog {
  readonly #context: WorkerContext;
  readonly #subject: string;
  /** The sequence numbers of its messages. */
  readonly #stored: number[] = [];

  constructor(context: WorkerContext, seq: number) {
    this.#context = context;
    this.#subject = context.layout.callsSubject(seq);
  }

  /** What earlier attempts recorded, in order. */
  async read(): Promise<string[]> {
    const { nats, layout, persist } = this.#context;
    const calls = new Map<unknown, string>();
    for (;;) {
      const after = this.#stored.at(-1);
      const next = await persist(() => nextMessage(nats, layout.callsStream, this.#subject, after));
      if (next === null) return [...calls.values()];
      this.#stored.push(next.seq);
      // By id, as a write whose answer was lost is made again.
      const { id, call } = decode(next.string(), "A recorded call") ?? {};
      if (typeof call === "string") calls.set(id, call);
    }
  }

  /** A call that is too large for NATS is left out, and a rerun makes it again. */
  async add(call: string): Promise<void> {
    const { nats, persist } = this.#context;
    const text = encode({ id: randomUUID(), call });
    await persist(async () => {
      try {
        this.#stored.push((await nats.client.publish(this.#subject, text)).seq);
      } catch (error) {
        if (!isTooLarge(error)) throw error;
      }
    });
  }

  /** Never rejects: what stays behind expires. */
  async clear(): Promise<void> {
    const { nats, layout } = this.#context;
    for (const seq of this.#stored.splice(0)) await remove(nats, layout.callsStream, seq);
  }
}

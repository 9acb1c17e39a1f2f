/** How many updates the dispatcher may have at once. The rest wait in the stream. */
export interface WindowLimits {
  /** Of one queue. At least an album's ten parts. */
  readonly queue: number;
  /** Of the chat, for a queue that has some there already. */
  readonly chat: number;
  /** Of the chat, for a queue that has none there, so that a few floods do not shut out the rest. */
  readonly chatForNewcomer: number;
}

const CHAT_LIMIT_FOR_URGENT = 300;
const CHAT_LIMIT_FOR_IMMEDIATE = 400;

/** Updates that are delivered in order. They are known by their sequence numbers. */
export interface Queue {
  readonly name: string;
  /** Oldest first. One that was delivered out of turn stays here, and keeps later ones back. */
  readonly waiting: number[];
  deliveredCount: number;
  /** Its latest button press. */
  urgentSeq: number;
}

/** Decides which of one chat's unfinished updates the dispatcher gets next. */
export class ChatWindow {
  readonly #key: string;
  readonly #queues = new Map<string, Queue>();
  readonly #urgent = new Set<Queue>();
  readonly #delivered = new Map<number, Queue>();
  readonly #turnGivers = new Map<number, () => void>();
  /** The latest update whose queue is not known, or that waits behind such a one. */
  #unsortedSeq = 0;

  constructor(key: string) {
    this.#key = key;
  }

  get isEmpty(): boolean {
    return this.#queues.size === 0;
  }

  /** Adds the chat's newest update. Without a `name` it may be of any queue, so none passes it. */
  add(seq: number, name: string | undefined): Queue {
    const firstOfChat = this.#queues.get(this.#key)?.waiting[0] ?? Infinity;
    if (name === undefined || firstOfChat <= this.#unsortedSeq) {
      name = this.#key;
      this.#unsortedSeq = seq;
    }
    const queue = this.#queues.get(name) ?? { name, waiting: [], deliveredCount: 0, urgentSeq: 0 };
    this.#queues.set(name, queue);
    queue.waiting.push(seq);
    return queue;
  }

  /** Lets a queue pass the chat's limit until this update has been delivered. */
  hurry(seq: number, queue: Queue): void {
    if (!queue.waiting.includes(seq)) return;
    queue.urgentSeq = Math.max(queue.urgentSeq, seq);
    this.#urgent.add(queue);
  }

  /** Takes the oldest update that there is room for. */
  takeNext(limits: WindowLimits): number | undefined {
    const { size } = this.#delivered;
    let [oldest, from]: [number, Queue | undefined] = [Infinity, undefined];
    for (const queue of size < limits.chatForNewcomer ? this.#queues.values() : this.#urgent) {
      const seq = queue.waiting[0] ?? Infinity;
      if (seq >= oldest || this.#turnGivers.has(seq)) continue;
      const usual = queue.deliveredCount > 0 ? limits.chat : limits.chatForNewcomer;
      const limit = seq <= queue.urgentSeq ? CHAT_LIMIT_FOR_URGENT : usual;
      if (size < limit && queue.deliveredCount < limits.queue) [oldest, from] = [seq, queue];
    }
    if (from === undefined) return undefined;
    from.waiting.shift();
    from.deliveredCount++;
    if (oldest >= from.urgentSeq) this.#urgent.delete(from);
    this.#delivered.set(oldest, from);
    return oldest;
  }

  /** Takes an immediate update. `turn` resolves when those before it in its queue have finished. */
  takeOutOfTurn(seq: number, queue: Queue): { readonly turn: Promise<void> } | undefined {
    const hasRoom = this.#delivered.size < CHAT_LIMIT_FOR_IMMEDIATE;
    if (!hasRoom || this.#delivered.has(seq) || !queue.waiting.includes(seq)) return undefined;
    const turn = new Promise<void>((resolve) => this.#turnGivers.set(seq, resolve));
    this.#delivered.set(seq, queue);
    this.#advance(queue);
    return { turn };
  }

  /** Forgets an update that was taken. */
  finish(seq: number): void {
    const queue = this.#untake(seq);
    this.#advance(queue);
  }

  /** An update that was taken and did not finish waits in its place again. */
  putBack(seq: number): void {
    const { waiting } = this.#untake(seq);
    const next = waiting.findIndex((other) => other > seq);
    waiting.splice(next < 0 ? waiting.length : next, 0, seq);
  }

  #untake(seq: number): Queue {
    const queue = this.#delivered.get(seq) as Queue;
    this.#delivered.delete(seq);
    if (this.#turnGivers.delete(seq)) queue.waiting.splice(queue.waiting.indexOf(seq), 1);
    else queue.deliveredCount--;
    return queue;
  }

  #advance(queue: Queue): void {
    if (queue.deliveredCount > 0) return;
    const [first] = queue.waiting;
    if (first !== undefined) return this.#turnGivers.get(first)?.();
    this.#queues.delete(queue.name);
    this.#urgent.delete(queue);
  }
}

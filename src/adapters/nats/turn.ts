import { randomUUID } from "node:crypto";
import type { JsMsg, StoredMsg } from "@nats-io/jetstream";
import type { InboxReader } from "../../runtime/updates/inbox.js";
import { sleep } from "../../runtime/sleep.js";
import { StateConflict, StorageError } from "../../runtime/state/errors.js";
import { companyFor, type Quarantine } from "../quarantine.js";
import { LAST_REPEAT_MS } from "../repeats.js";
import { SET_ASIDE_ADVICE, type SetAsideUpdate } from "../set-aside.js";
import { decodeEnvelope, type Envelope } from "./envelope.js";
import type { Layout } from "./layout.js";
import type { Link } from "./link.js";
import {
  isRecent,
  readProgress,
  withRecent,
  writeProgress,
  type Progress,
  type StoredProgress,
} from "./progress.js";
import type { DeadLetters } from "./dead-letters.js";
import { leadersMessage, leadersNext, nextMessage, remove } from "./stored.js";

const ALBUM_POLL_MS = 25;
/** Fewer than the ids that progress remembers, so a part is still known when its own turn comes. */
const MAX_READ_AHEAD = 80;

export interface Workplace {
  readonly link: Link;
  readonly layout: Layout;
  readonly reader: InboxReader;
  readonly deadLetters: DeadLetters;
  readonly quarantine: Quarantine;
  readonly maxRetries: number;
  readonly paused: AbortSignal;
  pause(): void;
  /** Repeats an attempt while NATS is away. Rejects once the channel has closed. */
  persist<T>(attempt: () => Promise<T>): Promise<T>;
}

/** Another worker was given the same message, and will finish it. */
export class TakenOver extends StorageError {
  constructor() {
    super("Another worker has taken this update over.");
  }
}

type Queued = Pick<JsMsg, "seq" | "time" | "string">;

/** One worker's go at the message that is first in its partition. */
export class Turn {
  readonly #at: Workplace;
  readonly #partition: number;
  #message: Queued;
  /** The turn of a skipped message, which comes before this one. */
  #earlier: Turn | undefined;
  #stored!: StoredProgress;
  /** `undefined` on a first attempt, which is not recorded. */
  #retries: number | undefined;
  #claim: Promise<void> | undefined;
  #hasBegun = false;
  /** True from the tick after that: the parts of a collected album all begin in one. */
  #isSealed = false;
  #forgiven: Promise<void> | undefined;
  /** Updates that finish in one tick, as an album's parts do, are recorded by one write. */
  #finishing: { readonly ids: string[]; readonly written: Promise<void> } | undefined;
  #lastWrite: Promise<void> = Promise.resolve();

  constructor(at: Workplace, partition: number, message: Queued) {
    this.#at = at;
    this.#partition = partition;
    this.#message = message;
  }

  /** Resolves when the message may be acknowledged. */
  async run(isRedelivered: boolean): Promise<void> {
    this.#stored = await this.#read();
    const { link, layout, persist } = this.#at;
    if (!layout.isReplicated) return this.#runOwn(isRedelivered);
    // A consumer reads its own server's replica, which may differ. The leader's is the one to trust.
    const { seq } = this.#message;
    const next = await this.#runSkipped();
    if (next?.seq === seq) this.#message = next;
    await this.#runOwn(isRedelivered);
    if (next?.seq === seq) return;
    const namesake = await persist(() => leadersMessage(link, layout, seq));
    if (namesake && namesake.subject !== layout.updatesSubject(this.#partition)) {
      // An acknowledgement would remove that one, so this waits until it has had its turn.
      throw new StorageError(`The replicas of ${layout.updatesStream} differ at message ${seq}.`);
    }
  }

  /** Takes back the count of an attempt that a stop interrupted. Tries once, and never rejects. */
  forgive(): Promise<void> {
    const { link, layout } = this.#at;
    const takeBack = async (): Promise<void> => {
      await this.#earlier?.forgive();
      if (this.#claim === undefined || this.#retries === undefined) return;
      await this.#claim;
      const { progress, revision } = this.#stored;
      if (progress.retry === undefined) return;
      const retry = { ...progress.retry, count: this.#retries };
      const wanted = { progress: { ...progress, retry }, revision };
      await writeProgress(link, layout, this.#partition, wanted);
    };
    return (this.#forgiven ??= takeBack().catch(() => {}));
  }

  /**
   * Runs the unfinished messages that the consumer has passed, as all that lies behind `done` is
   * dropped. Gives the one that follows them.
   */
  async #runSkipped(): Promise<StoredMsg | null> {
    const { link, layout, persist } = this.#at;
    const { seq } = this.#message;
    for (let after = this.#stored.progress.done; after < seq;) {
      const next = await persist(() => leadersNext(link, layout, this.#partition, after, seq));
      if (next === null || next.seq >= seq) return next;
      this.#earlier = new Turn(this.#at, this.#partition, next);
      this.#earlier.#stored = this.#stored;
      await this.#earlier.#runOwn(true);
      await remove(link, layout, next.seq);
      this.#stored = await this.#read();
      after = Math.max(next.seq, this.#stored.progress.done);
    }
    return null;
  }

  async #runOwn(isRedelivered: boolean): Promise<void> {
    const { seq } = this.#message;
    const envelope = decodeEnvelope(this.#message.string());
    const { progress } = this.#stored;
    if (seq <= progress.done || (envelope && this.#isRepeat(envelope))) return;
    if (progress.retry?.seq === seq) this.#retries = progress.retry.count;
    else if (isRedelivered) this.#retries = 0;

    if (envelope === undefined) return this.#setAside("unreadable", []);
    const retriesLeft = this.#at.maxRetries - (this.#retries ?? 0);
    if (retriesLeft < 0) return this.#setAside("crashed", [envelope.id]);
    // Taking its writes back counts as an attempt, so that a crash even in that ends the matter.
    const first = this.#deliver(envelope, seq, retriesLeft === 0);
    if (envelope.albumId === undefined || retriesLeft === 0) return first;
    const ended = first.finally(() => (this.#hasBegun = true));
    const outcomes = await Promise.allSettled([ended, this.#deliverRestOfAlbum(envelope)]);
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }

  #isRepeat({ id }: Envelope): boolean {
    return !this.#isAfterLongPause() && isRecent(this.#stored.progress, id);
  }

  /** After a long pause a platform may use an id again. */
  #isAfterLongPause(): boolean {
    const pauseMs = this.#message.time.getTime() - this.#stored.progress.doneAt;
    return pauseMs > LAST_REPEAT_MS;
  }

  async #deliver({ id, update }: Envelope, seq: number, isWithdrawn = false): Promise<void> {
    const { reader, quarantine, maxRetries, paused } = this.#at;
    paused.throwIfAborted();
    const lane = `${reader.bot} ${this.#partition}`;
    const retries = isWithdrawn ? undefined : this.#retries;
    const company = retries === undefined ? "any" : companyFor(retries, maxRetries);
    let hasEntered = false;
    const begin = async (): Promise<void> => {
      // Not collected with the first, it could finish though that failed. Its own turn will come.
      if (this.#isSealed) throw new StorageError("This update must wait for its own turn.");
      if (!this.#hasBegun) queueMicrotask(() => (this.#isSealed = true));
      this.#hasBegun = true;
      await quarantine.enter(lane, company);
      hasEntered = true;
      await (this.#claim ??= this.#recordRetry());
    };
    try {
      await reader.deliver({
        update,
        stamp: this.#stamp(seq),
        isWithdrawn,
        isRepeatable: true,
        begin,
        finish: () => (isWithdrawn ? this.#setAside("crashed", [id]) : this.#finish([id])),
      });
    } catch (error) {
      // Handing back a message that is another's by now would interrupt that worker as well.
      const isReplaced =
        error instanceof StateConflict && (await this.#read()).revision !== this.#stored.revision;
      throw isReplaced ? new TakenOver() : error;
    } finally {
      if (hasEntered) quarantine.leave(lane);
    }
  }

  /**
   * JetStream hands over no more of a partition until this message is acknowledged. So, while the
   * dispatcher is collecting an album, its other parts are read from where they wait.
   */
  async #deliverRestOfAlbum({ id, key, albumId }: Envelope): Promise<void> {
    const { link, layout, paused, persist } = this.#at;
    const subject = layout.updatesSubject(this.#partition);
    const parts = new Map<string, Promise<unknown>>([[id, Promise.resolve()]]);
    let seq = this.#message.seq;
    try {
      for (let count = 0; count < MAX_READ_AHEAD && !this.#hasBegun && !paused.aborted;) {
        const next = await persist(() => nextMessage(link, layout.updatesStream, subject, seq));
        if (next === null) {
          await sleep(ALBUM_POLL_MS);
          continue;
        }
        count++;
        seq = next.seq;
        const part = decodeEnvelope(next.string());
        if (part?.key !== key || parts.has(part.id) || this.#isRepeat(part)) continue;
        if (part.albumId !== albumId || this.#hasBegun) return;
        // A part that does not finish here gets a turn of its own later.
        parts.set(
          part.id,
          this.#deliver(part, seq).catch(() => {}),
        );
      }
    } finally {
      await Promise.all(parts.values());
    }
  }

  async #recordRetry(): Promise<void> {
    if (this.#retries === undefined) return;
    const retry = { seq: this.#message.seq, count: this.#retries + 1, by: randomUUID() };
    await this.#write({ ...this.#stored.progress, retry }, (found) => found.retry?.by === retry.by);
  }

  #finish(ids: readonly string[]): Promise<void> {
    if (this.#finishing === undefined) {
      const group: string[] = [];
      this.#lastWrite = this.#lastWrite.then(() => {
        this.#finishing = undefined;
        const { seq, time } = this.#message;
        const earlier = this.#isAfterLongPause() ? "" : this.#stored.progress.recent;
        const recent = withRecent(earlier, group);
        return this.#write(
          { done: seq, doneAt: time.getTime(), recent },
          ({ done }) => done >= seq,
        );
      });
      this.#finishing = { ids: group, written: this.#lastWrite };
    }
    this.#finishing.ids.push(...ids);
    return this.#finishing.written;
  }

  /** `isInPlace` recognises a write that is there already, as when its answer was lost. */
  async #write(progress: Progress, isInPlace: (found: Progress) => boolean): Promise<void> {
    const { link, layout, persist } = this.#at;
    const wanted = { progress, revision: this.#stored.revision };
    const revision = await persist(() => writeProgress(link, layout, this.#partition, wanted));
    if (revision !== undefined) return void (this.#stored = { progress, revision });
    const found = await this.#read();
    if (!isInPlace(found.progress)) throw new TakenOver();
    // Kept only if it is ours: a later write from here must not move the partition back.
    if (JSON.stringify(found.progress) === JSON.stringify(progress)) this.#stored = found;
  }

  #read(): Promise<StoredProgress> {
    const { link, layout, persist } = this.#at;
    return persist(() => readProgress(link, layout, this.#partition));
  }

  async #setAside(reason: SetAsideUpdate["reason"], ids: readonly string[]): Promise<void> {
    const { deadLetters, reader, persist } = this.#at;
    const { bot, logger } = reader;
    const letter = { bot, reason, text: this.#message.string() };
    const id = await persist(() => deadLetters.add(letter, this.#stamp(this.#message.seq)));
    logger.error({ bot, id, reason }, `An update was set aside (${reason}). ${SET_ASIDE_ADVICE}`);
    await this.#finish(ids);
  }

  /** Ordered within the partition, so that state refuses an attempt that has been overtaken. */
  #stamp(seq: number): string {
    return `${this.#at.layout.epoch}.${this.#partition}#${seq}`;
  }
}

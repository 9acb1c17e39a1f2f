import type { Consumer, ConsumerMessages, JsMsg } from "@nats-io/jetstream";
import { sleep } from "../../runtime/sleep.js";
import { StorageError } from "../../runtime/state/errors.js";
import { ensureConsumer, fateOfStream } from "./layout.js";
import { outwaitElection } from "./link.js";
import type { Settings } from "./options.js";
import { occupiedPartitions, repairPartition } from "./repair.js";
import { reporterFor } from "./reporter.js";
import { TakenOver, Turn, type Workplace } from "./turn.js";

/** How many consumers are looked up or made at once. */
const SETUP_CONCURRENCY = 32;
/** A replica that is being rebuilt can deny its stream for a moment. */
const DENIALS_TO_BELIEVE = 4;

/** The consuming half of a bot's inbox: it asks every partition for one message at a time. */
export class Worker {
  readonly #at: Workplace;
  readonly #settings: Settings;
  readonly #report: (error: unknown) => void;
  /** Apart from `#report`, where the failures that a loss causes would silence it. */
  readonly #reportLoss: (error: unknown) => void;
  readonly #pulls = new Set<ConsumerMessages>();
  /** The messages that this worker holds, whether they run yet or not. */
  readonly #held = new Map<JsMsg, Turn>();
  /** The partitions that have given this worker a message since the last sweep. */
  readonly #moving = new Set<number>();
  #denials = 0;
  #keepAlive: ReturnType<typeof setInterval> | undefined;

  constructor(at: Workplace, settings: Settings, report: (error: unknown) => void) {
    this.#at = at;
    this.#settings = settings;
    this.#report = report;
    this.#reportLoss = reporterFor(at.reader);
  }

  async start(): Promise<void> {
    const { link, layout, paused } = this.#at;
    const consumers: Consumer[] = [];
    while (consumers.length < layout.partitions) {
      const first = consumers.length;
      const length = Math.min(SETUP_CONCURRENCY, layout.partitions - first);
      const next = Array.from({ length }, (_, index) =>
        outwaitElection(this.#settings.timeoutMs, () =>
          ensureConsumer(link, this.#settings, layout, first + index),
        ),
      );
      consumers.push(...(await Promise.all(next)));
    }
    const keepAlive = (): void => {
      for (const message of this.#held.keys()) this.#tell(() => message.working());
      // An outage is reported by the work that it holds up.
      this.#checkStream().catch(() => {});
    };
    this.#keepAlive = setInterval(keepAlive, this.#settings.ackWaitMs / 4);
    paused.addEventListener("abort", () => this.#pulls.forEach((pull) => pull.stop()));
    consumers.forEach((consumer, partition) => void this.#consume(consumer, partition));
    void this.#repair();
    void this.#repairOnReconnect();
    if (layout.isReplicated) void this.#sweep();
  }

  /** Hands back what has not finished, so that another worker need not wait for it. */
  async close(): Promise<void> {
    clearInterval(this.#keepAlive);
    const held = [...this.#held];
    this.#held.clear();
    await Promise.all(
      held.map(([message, turn]) => turn.forgive().then(() => this.#tell(() => message.nak()))),
    );
  }

  async #repairOnReconnect(): Promise<void> {
    const { link, paused } = this.#at;
    for await (const { type } of link.connection.status()) {
      if (paused.aborted) return;
      if (type === "reconnect") void this.#repair();
    }
  }

  /** With replicas, the server that was killed need not be the one that this worker talks to. */
  async #sweep(): Promise<void> {
    const { link, layout, paused } = this.#at;
    while (!paused.aborted && !link.connection.isClosed()) {
      this.#moving.clear();
      try {
        await sleep(this.#settings.ackWaitMs, paused);
        for (const partition of await occupiedPartitions(link, layout)) {
          if (paused.aborted || this.#moving.has(partition)) continue;
          await repairPartition(link, layout, partition).catch(this.#report);
        }
      } catch (error) {
        if (!paused.aborted) this.#report(error);
      }
    }
  }

  async #repair(): Promise<void> {
    const { link, layout, paused, persist } = this.#at;
    try {
      for (let partition = 0; partition < layout.partitions; partition++) {
        await persist(async () => paused.aborted || repairPartition(link, layout, partition));
      }
    } catch (error) {
      if (!paused.aborted) this.#report(error);
    }
  }

  /** A pull on a stream that is gone waits for ever, and a new stream numbers its messages anew. */
  async #checkStream(): Promise<void> {
    const { link, layout, pause } = this.#at;
    const fate = await fateOfStream(link, layout);
    this.#denials = fate === "missing" ? this.#denials + 1 : 0;
    const isInDoubt = layout.isReplicated && this.#denials < DENIALS_TO_BELIEVE;
    if (fate === "intact" || (fate === "missing" && isInDoubt)) return;
    pause();
    const problem = `The stream ${layout.updatesStream} was deleted, or NATS has lost its files.`;
    this.#reportLoss(new StorageError(`${problem} Restart this process, and every receiver.`));
  }

  async #consume(consumer: Consumer, partition: number): Promise<void> {
    const { link, paused } = this.#at;
    const idle_heartbeat = Math.min(Math.max(this.#settings.ackWaitMs / 2, 500), 10_000);
    while (!paused.aborted && !link.connection.isClosed()) {
      let pull: ConsumerMessages | undefined;
      try {
        // `bind` resumes after a reconnection at once, without asking after the consumer first.
        pull = await consumer.consume({ max_messages: 1, idle_heartbeat, bind: true });
        this.#pulls.add(pull);
        if (paused.aborted) pull.stop();
        for await (const message of pull) {
          await this.#handle(message, partition);
          // Going on would send one more pull, and nats-server 2.9 would spend a redelivery on it.
          if (paused.aborted) break;
        }
      } catch (error) {
        this.#report(error);
        await sleep(1000, paused).catch(() => {});
      } finally {
        if (pull !== undefined) this.#pulls.delete(pull);
      }
    }
    if (!paused.aborted) this.#report(new Error("The connection to NATS has closed for good."));
  }

  async #handle(message: JsMsg, partition: number): Promise<void> {
    const { paused } = this.#at;
    if (paused.aborted) return this.#tell(() => message.nak());
    this.#moving.add(partition);
    const turn = new Turn(this.#at, partition, message);
    this.#held.set(message, turn);
    try {
      await turn.run(message.info.deliveryCount > 1);
      this.#tell(() => message.ack());
    } catch (error) {
      if (paused.aborted) await turn.forgive();
      if (error instanceof TakenOver || !this.#held.has(message)) return;
      // What this worker cannot read, such as a newer format, stays queued for one that can.
      if (!paused.aborted) this.#report(error);
      this.#tell(() => message.nak(paused.aborted ? undefined : 1000));
    } finally {
      this.#held.delete(message);
    }
  }

  /** If this is lost, JetStream delivers the message again, and progress shows what to do. */
  #tell(send: () => void): void {
    try {
      send();
    } catch (error) {
      this.#report(error);
    }
  }
}

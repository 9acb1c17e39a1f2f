import type { Consumer, ConsumerMessages, JsMsg } from "@nats-io/jetstream";
import { sleep } from "../../runtime/sleep.js";
import { StorageError } from "../../runtime/state/errors.js";
import { ensureConsumer, fateOfStream } from "./layout.js";
import { outwaitElection } from "./clients.js";
import type { Settings } from "./options.js";
import { occupiedPartitions, repairPartition } from "./repair.js";
import { reporterFor } from "./reporter.js";
import { PartitionLease } from "./partition-lease.js";
import { ProgressWriter, TakenOver } from "./progress-writer.js";
import type { WorkerContext } from "./worker-context.js";

/** How many consumers are looked up or made at once. */
const SETUP_CONCURRENCY = 32;
/** A replica that is being rebuilt can deny its stream for a moment. */
const DENIALS_TO_BELIEVE = 4;

/** The consuming half of a bot's inbox: it asks for every partition, and holds those that it gets. */
export class Worker {
  readonly #context: WorkerContext;
  readonly #settings: Settings;
  readonly #report: (error: unknown) => void;
  /** Apart from `#report`, where the failures that a loss causes would silence it. */
  readonly #reportLoss: (error: unknown) => void;
  readonly #pulls = new Set<ConsumerMessages>();
  /** The head of each partition that this worker holds. The lease is set once it has begun. */
  readonly #held = new Map<JsMsg, PartitionLease | undefined>();
  readonly #handling = new Set<Promise<void>>();
  /** The partitions that have given this worker a message since the last sweep. */
  readonly #moving = new Set<number>();
  #denials = 0;
  #keepAlive: ReturnType<typeof setInterval> | undefined;

  constructor(context: WorkerContext) {
    this.#context = context;
    this.#settings = context.settings;
    this.#report = context.report;
    this.#reportLoss = reporterFor(context.reader);
  }

  async start(): Promise<void> {
    const { nats, layout, paused } = this.#context;
    const consumers: Consumer[] = [];
    while (consumers.length < layout.partitions) {
      const first = consumers.length;
      const length = Math.min(SETUP_CONCURRENCY, layout.partitions - first);
      const next = Array.from({ length }, (_, index) =>
        outwaitElection(this.#settings.timeoutMs, () =>
          ensureConsumer(nats, this.#settings, layout, first + index),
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
    paused.addEventListener("abort", () => {
      for (const pull of this.#pulls) pull.stop();
      for (const lease of this.#held.values()) lease?.pause();
    });
    consumers.forEach((consumer, partition) => void this.#consume(consumer, partition));
    void this.#repair();
    void this.#repairOnReconnect();
    if (layout.isReplicated) void this.#sweep();
  }

  /** Hands back what has not finished, so that another worker need not wait for it. */
  async close(): Promise<void> {
    clearInterval(this.#keepAlive);
    for (const lease of this.#held.values()) lease?.release();
    await Promise.all(this.#handling);
  }

  async #repairOnReconnect(): Promise<void> {
    const { nats, paused } = this.#context;
    for await (const { type } of nats.connection.status()) {
      if (paused.aborted) return;
      if (type === "reconnect") void this.#repair();
    }
  }

  /** With replicas, the server that was killed need not be the one that this worker talks to. */
  async #sweep(): Promise<void> {
    const { nats, layout, paused } = this.#context;
    while (!paused.aborted && !nats.connection.isClosed()) {
      this.#moving.clear();
      try {
        await sleep(this.#settings.ackWaitMs, paused);
        for (const partition of await occupiedPartitions(nats, layout)) {
          if (paused.aborted || this.#moving.has(partition)) continue;
          await repairPartition(nats, layout, partition).catch(this.#report);
        }
      } catch (error) {
        if (!paused.aborted) this.#report(error);
      }
    }
  }

  async #repair(): Promise<void> {
    const { nats, layout, paused, persist } = this.#context;
    try {
      for (let partition = 0; partition < layout.partitions; partition++) {
        await persist(async () => paused.aborted || repairPartition(nats, layout, partition));
      }
    } catch (error) {
      if (!paused.aborted) this.#report(error);
    }
  }

  /** A pull on a stream that is gone waits for ever, and a new stream numbers its messages anew. */
  async #checkStream(): Promise<void> {
    const { nats, layout, pause } = this.#context;
    const fate = await fateOfStream(nats, layout);
    this.#denials = fate === "missing" ? this.#denials + 1 : 0;
    const isInDoubt = layout.isReplicated && this.#denials < DENIALS_TO_BELIEVE;
    if (fate === "intact" || (fate === "missing" && isInDoubt)) return;
    pause();
    const problem = `The stream ${layout.updatesStream} was deleted, or NATS has lost its files.`;
    this.#reportLoss(new StorageError(`${problem} Restart this process, and every receiver.`));
  }

  async #consume(consumer: Consumer, partition: number): Promise<void> {
    const { nats, paused } = this.#context;
    const idle_heartbeat = Math.min(Math.max(this.#settings.ackWaitMs / 2, 500), 10_000);
    while (!paused.aborted && !nats.connection.isClosed()) {
      let pull: ConsumerMessages | undefined;
      try {
        // `bind` resumes after a reconnection at once, without asking after the consumer first.
        pull = await consumer.consume({ max_messages: 1, idle_heartbeat, bind: true });
        this.#pulls.add(pull);
        if (paused.aborted) pull.stop();
        for await (const message of pull) {
          const handled = this.#handle(message, partition);
          this.#handling.add(handled);
          await handled.finally(() => this.#handling.delete(handled));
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
    const { paused } = this.#context;
    if (paused.aborted) return this.#tell(() => message.nak());
    this.#moving.add(partition);
    this.#held.set(message, undefined);
    try {
      const progress = await ProgressWriter.load(this.#context, partition);
      paused.throwIfAborted();
      const lease = new PartitionLease(this.#context, partition, message, progress);
      this.#held.set(message, lease);
      const outcome = await lease.run();
      this.#tell(() => (outcome === "finished" ? message.ack() : message.nak()));
    } catch (error) {
      if (error instanceof TakenOver) return;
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

import type { StoredMsg } from "@nats-io/jetstream";
import { nextMessage } from "./messages.js";
import type { WorkerContext } from "./worker-context.js";

/** A subscriber hears of a message before it is stored, so a few ever slower looks follow. */
const FIRST_PAUSE_MS = 4;
/** A new subscription takes a moment to reach the other servers of a cluster. */
const OPENING_PAUSE_MS = 50;
/** This look finds what was published while the subscription was away. */
const LONGEST_PAUSE_MS = 1000;
const MOST_READS_AT_ONCE = 64;

/**
 * Gives a partition's messages after `seq`, in order and as they come, and leaves them in the
 * stream. An empty batch says that there are no more for now.
 */
export async function* readAhead(
  context: WorkerContext,
  partition: number,
  seq: number,
  signal: AbortSignal,
): AsyncGenerator<StoredMsg[]> {
  const subject = context.layout.updatesSubject(partition);
  let pauseMs = OPENING_PAUSE_MS;
  let endPause: (() => void) | undefined;
  const wake = (): void => {
    pauseMs = FIRST_PAUSE_MS;
    endPause?.();
  };
  const subscription = context.nats.connection.subscribe(subject, { callback: wake });
  signal.addEventListener("abort", wake);
  try {
    for (let width = 1; !signal.aborted;) {
      const batch = await context.persist(async () =>
        signal.aborted ? [] : readBatch(context, subject, seq, width),
      );
      if (signal.aborted) return;
      yield batch;
      const last = batch.at(-1)?.seq ?? seq;
      const isDense = batch.length > 0 && last - seq <= 2 * batch.length;
      width = isDense ? Math.min(2 * batch.length, MOST_READS_AT_ONCE) : 1;
      seq = last;
      if (batch.length > 0 || signal.aborted) continue;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, pauseMs);
        endPause = () => resolve(clearTimeout(timer));
        pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
      });
    }
  } finally {
    subscription.unsubscribe();
  }
}

/** A flood fills a run of sequence numbers, so `width` of those are asked after at once. */
async function readBatch(
  { nats, layout }: WorkerContext,
  subject: string,
  after: number,
  width: number,
): Promise<StoredMsg[]> {
  const successors = await Promise.all(
    Array.from({ length: width }, (_, n) =>
      nextMessage(nats, layout.updatesStream, subject, after + n),
    ),
  );
  const batch: StoredMsg[] = [];
  for (let next = successors[0]; next; next = successors[next.seq - after]) batch.push(next);
  return batch;
}

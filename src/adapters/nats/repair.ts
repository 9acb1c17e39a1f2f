import type { ConsumerInfo } from "@nats-io/jetstream";
import { consumerName, type StreamLayout } from "./layout.js";
import type { NatsClients } from "./clients.js";
import { readProgress } from "./progress.js";
import { leadersMessage, nextMessage, remove } from "./messages.js";

/**
 * A server saves a consumer's position and removes acknowledged messages at different moments, so
 * a kill can leave the two at odds. The cures are harmless at any time, from any worker.
 */
export async function repairPartition(
  nats: NatsClients,
  layout: StreamLayout,
  partition: number,
): Promise<void> {
  const consumer = await nats.manager.consumers.info(layout.updatesStream, consumerName(partition));
  // A newer server counts a delivery as pending a moment before it tells its number.
  const isWaiting = consumer.num_ack_pending > 0 && consumer.delivered.stream_seq > 0;
  if (isWaiting) await release(nats, layout, partition, consumer);
  await clearPassed(nats, layout, partition, consumer);
}

/** The partitions that have messages. */
export async function occupiedPartitions(
  { manager }: NatsClients,
  layout: StreamLayout,
): Promise<number[]> {
  const { state } = await manager.streams.info(layout.updatesStream, { subjects_filter: ">" });
  return Object.keys(state.subjects ?? {}).map((subject) => Number(subject.split(".").at(-1)));
}

/** A consumer that waits for a message which its server no longer has delivers nothing more. */
async function release(
  nats: NatsClients,
  layout: StreamLayout,
  partition: number,
  { name, delivered }: ConsumerInfo,
): Promise<void> {
  const [stream, seq] = [layout.updatesStream, delivered.stream_seq];
  const message = await leadersMessage(nats, layout, seq);
  // The stream's leader may still have a finished message that the consumer's has removed.
  const isOver =
    message === null ||
    (message.subject === layout.updatesSubject(partition) &&
      seq <= (await readProgress(nats, layout, partition)).progress.done);
  if (!isOver) return;
  nats.connection.publish(
    `$JS.ACK.${stream}.${name}.1.${seq}.${delivered.consumer_seq}.0.0`,
    "+ACK",
  );
}

/** Messages that the consumer has passed would take up the backlog for ever. */
async function clearPassed(
  nats: NatsClients,
  layout: StreamLayout,
  partition: number,
  { ack_floor, delivered, num_ack_pending, num_pending }: ConsumerInfo,
): Promise<void> {
  const [stream, subject] = [layout.updatesStream, layout.updatesSubject(partition)];
  const passed = num_ack_pending > 0 ? ack_floor.stream_seq : delivered.stream_seq;
  for (
    let first = await nextMessage(nats, stream, subject);
    first && first.seq <= passed;
    first = await nextMessage(nats, stream, subject, first.seq)
  ) {
    if (first.seq > (await readProgress(nats, layout, partition)).progress.done) {
      // The partition's next holder runs it. If none is coming, a copy serves, and ends as a repeat.
      const isIdle = num_ack_pending + num_pending === 0;
      if (layout.isReplicated && isIdle) await nats.client.publish(subject, first.data);
      return;
    }
    await remove(nats, layout.updatesStream, first.seq);
  }
}

// Messages as the stream's leader has them, without a consumer.
import type { StoredMsg } from "@nats-io/jetstream";
import type { StreamLayout } from "./layout.js";
import { Code, codeOf, type NatsClients } from "./clients.js";

/** Reads the first message of a subject after a sequence number, and leaves it where it is. */
export function nextMessage(
  { manager }: NatsClients,
  stream: string,
  subject: string,
  afterSeq = 0,
): Promise<StoredMsg | null> {
  const request = { seq: afterSeq + 1, next_by_subj: subject };
  return manager.streams.getMessage(stream, request);
}

/** The update at `seq`, which is known to have been stored. `null` if it has been removed. */
export function leadersMessage(
  nats: NatsClients,
  layout: StreamLayout,
  seq: number,
): Promise<StoredMsg | null> {
  const { streams } = nats.manager;
  return readAsOf(nats, layout, seq, () => streams.getMessage(layout.updatesStream, { seq }));
}

/** A partition's first update after `afterSeq`, when a consumer has delivered `seq`. */
export function leadersNext(
  nats: NatsClients,
  layout: StreamLayout,
  partition: number,
  afterSeq: number,
  seq: number,
): Promise<StoredMsg | null> {
  const [stream, subject] = [layout.updatesStream, layout.updatesSubject(partition)];
  return readAsOf(nats, layout, seq, () => nextMessage(nats, stream, subject, afterSeq));
}

/** Says whether the message is gone. Never rejects. */
export function remove({ manager }: NatsClients, stream: string, seq: number): Promise<boolean> {
  const wasGone = (error: Error): boolean =>
    codeOf(error) === Code.sequenceNotFound || error.message.includes("no message found");
  return manager.streams.deleteMessage(stream, seq, false).catch(wasGone);
}

/**
 * A new leader answers before it has stored all that was confirmed, so "no such message" is
 * believed only from one that has come as far as `seq`.
 */
async function readAsOf(
  { manager }: NatsClients,
  layout: StreamLayout,
  seq: number,
  read: () => Promise<StoredMsg | null>,
): Promise<StoredMsg | null> {
  const found = await read();
  if (found !== null || !layout.isReplicated) return found;
  const { state } = await manager.streams.info(layout.updatesStream);
  if (state.last_seq < seq) throw new Error(`The leader of ${layout.updatesStream} is behind.`);
  return read();
}

import { createHash } from "node:crypto";
import { Code, codeOf, type NatsClients } from "./clients.js";
import { decode, encode } from "./envelope.js";
import type { StreamLayout } from "./layout.js";

/** Format 1 knows one update at a time. It is still written whenever that says all there is. */
const OUT_OF_ORDER_FORMAT = 2;
/** A batch of long polling is at most 100 updates, and all may fall to one partition. */
const RECENT_COUNT = 100;
const DIGEST_LENGTH = 12;

/**
 * How far a partition has come. A server that is killed forgets its latest acknowledgements and the
 * ids of the updates that it had removed, but not a message that it confirmed, such as this one.
 */
export interface Progress {
  /** Every update up to this sequence number has finished. It stays below a message that is held. */
  readonly done: number;
  /** When the latest finished update was published. */
  readonly doneAt: number;
  /** Digests of the ids of the last finished updates, joined, the latest last. */
  readonly recent: string;
  /** Later updates that have finished, and may still be in the stream. */
  readonly finished: readonly number[];
  /** How many times each unfinished update has been run again, by sequence number. */
  readonly retries: Readonly<Record<number, number>>;
  /** Whether updates after `done` may have begun. */
  readonly isUnderWay: boolean;
  /** Lets a writer recognise its own write when the answer was lost. */
  readonly writeId?: string;
}

export interface StoredProgress {
  readonly progress: Progress;
  /** 0 when nothing is stored. */
  readonly revision: number;
}

/** Format 1 may count the retries of a partition's first update. */
type StoredFields = Partial<Progress> & { readonly retry?: { seq: number; count: number } };

const START: Progress = {
  done: 0,
  doneAt: 0,
  recent: "",
  finished: [],
  retries: {},
  isUnderWay: false,
};

export async function readProgress(
  { manager }: NatsClients,
  layout: StreamLayout,
  partition: number,
): Promise<StoredProgress> {
  const last_by_subj = layout.progressSubject(partition);
  // Asked of the leader: a direct get could be answered by a replica that is behind.
  const message = await manager.streams.getMessage(layout.progressStream, { last_by_subj });
  const stored = message && decode(message.string(), last_by_subj, OUT_OF_ORDER_FORMAT);
  const { epoch, v: _, ...fields } = stored ?? {};
  const isUsable = epoch === layout.epoch && typeof fields.recent === "string";
  const { retry, ...rest }: StoredFields = isUsable ? fields : {};
  const retries = retry ? { [retry.seq]: retry.count } : {};
  return { progress: { ...START, retries, ...rest }, revision: message?.seq ?? 0 };
}

/** Gives the new revision, or `undefined` if the stored one is not `revision`. */
export async function writeProgress(
  nats: NatsClients,
  layout: StreamLayout,
  partition: number,
  { progress, revision }: StoredProgress,
): Promise<number | undefined> {
  const { done, doneAt, recent, writeId, isUnderWay } = progress;
  const fields = isUnderWay
    ? { v: OUT_OF_ORDER_FORMAT, ...progress }
    : { done, doneAt, recent, writeId };
  const text = encode({ epoch: layout.epoch, ...fields });
  // The leader checks any other revision, but leaves 0 to the replicas, which a refusal sets at odds.
  const isCheckedHere = layout.isReplicated && revision === 0;
  if (isCheckedHere && (await readProgress(nats, layout, partition)).revision > 0) return undefined;
  const options = isCheckedHere ? {} : { expect: { lastSubjectSequence: revision } };
  try {
    return (await nats.client.publish(layout.progressSubject(partition), text, options)).seq;
  } catch (error) {
    const code = codeOf(error);
    if (code === Code.wrongLastSequence || code === Code.conflictingWrite) return undefined;
    throw error;
  }
}

export function digestOf(id: string): string {
  return createHash("sha256").update(id).digest("base64url").slice(0, DIGEST_LENGTH);
}

export function withRecent(recent: string, digest: string): string {
  return (recent + digest).slice(-RECENT_COUNT * DIGEST_LENGTH);
}

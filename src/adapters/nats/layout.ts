import { createHash, randomBytes } from "node:crypto";
import type { Consumer, JetStreamAccountStats, StreamConfig, StreamInfo } from "@nats-io/jetstream";
import { StorageError } from "../../runtime/state/errors.js";
import { decode, encode } from "./envelope.js";
import { Code, codeOf, type NatsClients } from "./clients.js";
import type { Settings } from "./options.js";

const DEFAULT_PARTITIONS = 128;
/** Removes the calls that a worker left behind by dying just after their update had finished. */
const CALLS_MAX_AGE_MS = 7 * 24 * 3_600_000;
/** Where a stream must have a size: the part of the account's storage that it takes, and the most. */
const SHARE_OF_STORAGE = 1 / 16;
const MOST_STREAM_BYTES = 2 ** 30;
/** How many consumers nats-server 2.15 allows a stream that names no limit. */
const USUAL_CONSUMER_LIMIT = 1000;
const NANOS_PER_MS = 1_000_000;

/** Where one bot's data is. */
export interface StreamLayout {
  readonly bot: string;
  readonly partitions: number;
  /** Differs if the stream is made anew, when its sequence numbers start over. */
  readonly epoch: string;
  readonly isReplicated: boolean;
  readonly updatesStream: string;
  /** Holds the last message of each subject: a partition's progress, or the source's cursor. */
  readonly progressStream: string;
  /** Holds the calls that unfinished updates have made. */
  readonly callsStream: string;
  readonly cursorSubject: string;
  updatesSubject(partition: number): string;
  progressSubject(partition: number): string;
  callsSubject(seq: number): string;
}

/** Finds a bot's streams, or makes them. */
export async function ensureLayout(
  nats: NatsClients,
  settings: Settings,
  bot: string,
): Promise<StreamLayout> {
  const token = bot.replace(":", "_").replace(/[^\w-]/g, (char) => `=${char.charCodeAt(0)}=`);
  const name = `${settings.prefix}_${token}`;
  const root = `${settings.prefix}.${token}`;
  const { config } = await ensureStream(nats, settings, {
    name: `${name}_updates`,
    subjects: [`${root}.updates.*`],
    description: encode({
      partitions: settings.partitions ?? DEFAULT_PARTITIONS,
      epoch: randomBytes(6).toString("base64url"),
    }),
    retention: "workqueue",
    discard: "new",
    duplicate_window: settings.duplicateWindowMs * NANOS_PER_MS,
  });
  const { partitions, epoch } = decode(config.description ?? "", `The stream ${config.name}`) ?? {};
  if (typeof partitions !== "number" || typeof epoch !== "string") {
    throw new StorageError(
      `The stream ${config.name} lacks the description that botwire gave it. ` +
        "Restore that, or choose another prefix.",
    );
  }
  if (settings.partitions !== undefined && settings.partitions !== partitions) {
    throw new StorageError(
      `partitions is ${settings.partitions}, but the stream ${config.name} has ${partitions}, ` +
        "and a change would reorder chats. Leave the option out, or drain and delete the stream.",
    );
  }
  if (partitions > USUAL_CONSUMER_LIMIT && config.max_consumers <= 0) {
    // Older servers refuse the change, and have no such limit.
    const raised = { ...config, max_consumers: partitions };
    await nats.manager.streams.update(config.name, raised).catch(() => {});
  }
  const progressStream = `${name}_progress`;
  const subjects = [`${root}.progress.*`];
  await ensureStream(nats, settings, { name: progressStream, subjects, max_msgs_per_subject: 1 });
  const callsStream = `${name}_calls`;
  // An earlier release may have made the other two, with options that this process was not given.
  await ensureStream(nats, settings, {
    name: callsStream,
    subjects: [`${root}.calls.*.*`],
    num_replicas: config.num_replicas,
    max_age: CALLS_MAX_AGE_MS * NANOS_PER_MS,
  });
  return {
    bot,
    partitions,
    epoch,
    isReplicated: config.num_replicas > 1,
    updatesStream: config.name,
    progressStream,
    callsStream,
    cursorSubject: `${root}.progress.cursor`,
    updatesSubject: (partition) => `${root}.updates.${partition}`,
    progressSubject: (partition) => `${root}.progress.${partition}`,
    callsSubject: (seq) => `${root}.calls.${epoch}.${seq}`,
  };
}

/** What has become of the stream that the layout was read from. Another may have its name. */
export async function fateOfStream(
  { manager }: NatsClients,
  layout: StreamLayout,
): Promise<"intact" | "missing" | "replaced"> {
  try {
    const { config } = await manager.streams.info(layout.updatesStream);
    const epoch = decode(config.description ?? "", config.name)?.epoch;
    return epoch === layout.epoch ? "intact" : "replaced";
  } catch (error) {
    if (codeOf(error) === Code.streamNotFound) return "missing";
    throw error;
  }
}

/** Every receiver must agree on this, whatever its version, so it can never change. */
export function partitionOf(key: string, partitions: number): number {
  return createHash("sha256").update(key).digest().readUInt32BE() % partitions;
}

export async function ensureStream(
  { manager }: NatsClients,
  settings: Settings,
  config: Partial<StreamConfig> & { name: string },
): Promise<StreamInfo> {
  try {
    return await manager.streams.info(config.name);
  } catch (error) {
    if (codeOf(error) !== Code.streamNotFound) throw error;
  }
  const wanted = { storage: "file", num_replicas: settings.replicas, ...config } as const;
  try {
    return await manager.streams.add(wanted).catch(async (error: unknown) => {
      if (codeOf(error) !== Code.maxBytesRequired) throw error;
      const max_bytes = streamBytes(await manager.getAccountInfo(), wanted.num_replicas);
      // When it is full it must refuse more, and not drop what it has.
      return manager.streams.add({ ...wanted, max_bytes, discard: "new" });
    });
  } catch (error) {
    // Another process was first.
    if (codeOf(error) !== Code.streamNameInUse) throw error;
    return manager.streams.info(config.name);
  }
}

/** A size for a stream, in an account that requires one. The server reserves that much. */
function streamBytes(account: JetStreamAccountStats, replicas: number): number {
  const tiers: Partial<Record<string, Pick<JetStreamAccountStats, "limits">>> = account.tiers ?? {};
  const { limits } = tiers[`R${replicas}`] ?? account;
  const share = Math.floor((limits.max_storage * SHARE_OF_STORAGE) / replicas);
  const bounds = [share, limits.storage_max_stream_bytes, MOST_STREAM_BYTES];
  return Math.min(...bounds.filter((bytes) => bytes > 0));
}

export function consumerName(partition: number): string {
  return `partition-${partition}`;
}

/** All workers share it. With one unacknowledged message at most, one worker has the partition. */
export async function ensureConsumer(
  { manager, client }: NatsClients,
  settings: Settings,
  layout: StreamLayout,
  partition: number,
): Promise<Consumer> {
  const stream = layout.updatesStream;
  const name = consumerName(partition);
  const ack_wait = settings.ackWaitMs * NANOS_PER_MS;
  const find = (): ReturnType<typeof manager.consumers.info> =>
    manager.consumers.info(stream, name);
  const info = await find().catch((error: unknown) => {
    if (codeOf(error) !== Code.consumerNotFound) throw error;
    const added = manager.consumers.add(stream, {
      durable_name: name,
      filter_subject: layout.updatesSubject(partition),
      ack_policy: "explicit",
      max_ack_pending: 1,
      ack_wait,
    });
    // Another worker may have been first.
    return added.catch((refusal: unknown) => find().catch(() => Promise.reject(refusal)));
  });
  if (info.config.ack_wait !== ack_wait) await manager.consumers.update(stream, name, { ack_wait });
  return client.consumers.getConsumerFromInfo(info);
}

import { checkPositiveIntegers } from "../options.js";

/** A URL, the URLs of a cluster, or your own connection from `@nats-io/transport-node`. */
export type NatsSource = string | readonly string[] | { request(...args: never[]): unknown };

export interface NatsOptions {
  /** False in a receiver, which then only publishes. By default a process also handles updates. */
  readonly consume?: boolean | undefined;
  /** Begins the name of every stream and subject. By default `botwire`. */
  readonly prefix?: string | undefined;
  /** Into how many parts a bot's chats are split, to be shared by workers. For a new stream, 128. */
  readonly partitions?: number | undefined;
  /** How long a silent worker keeps its partitions before another gets them. By default 15 s. */
  readonly ackWaitMs?: number | undefined;
  /** How often an update is run again after crashes before it is set aside. By default 3. */
  readonly maxRetries?: number | undefined;
  /** How long NATS is waited for before a batch, or a step of the start, fails. By default 30 s. */
  readonly timeoutMs?: number | undefined;
  /** How many updates may wait before this receiver does. By default 1,000,000. */
  readonly maxBacklog?: number | undefined;
  /** For a new stream of one replica: how long an id is known as a repeat. By default 15 minutes. */
  readonly duplicateWindowMs?: number | undefined;
  /** For a new stream: how many servers keep a copy. By default 1. */
  readonly replicas?: number | undefined;
}

export type Settings = {
  readonly [Name in Exclude<keyof NatsOptions, "partitions">]-?: NonNullable<NatsOptions[Name]>;
} & Pick<NatsOptions, "partitions">;

const MAX_PARTITIONS = 16_384;

export function settingsOf(options: NatsOptions): Settings {
  const { consume = true, prefix = "botwire", partitions } = options;
  const numbers = {
    ackWaitMs: options.ackWaitMs ?? 15_000,
    maxRetries: options.maxRetries ?? 3,
    timeoutMs: options.timeoutMs ?? 30_000,
    maxBacklog: options.maxBacklog ?? 1_000_000,
    duplicateWindowMs: options.duplicateWindowMs ?? 900_000,
    replicas: options.replicas ?? 1,
  };
  checkPositiveIntegers({ ...numbers, partitions });
  if (partitions !== undefined && partitions > MAX_PARTITIONS) {
    throw new RangeError(`partitions is ${partitions}, and the limit is ${MAX_PARTITIONS}.`);
  }
  if (!/^[a-z\d-]+$/i.test(prefix)) {
    throw new RangeError(`prefix is "${prefix}". Use letters, digits and hyphens.`);
  }
  return { consume, prefix, partitions, ...numbers };
}

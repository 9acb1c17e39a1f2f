/** A connected client of the `redis` package, or a client of `ioredis`. */
export type RedisClient =
  { evalSha(...args: never[]): unknown } | { evalsha(...args: never[]): unknown };

type Evaluate = (script: string, keys: string[], args: string[]) => Promise<unknown>;

/** The little that is needed of a client library. */
export interface RedisDriver {
  readonly eval: Evaluate;
  readonly evalSha: Evaluate;
  /** A command would make it connect, before its owner has asked for that. */
  readonly isLazy: boolean;
  /** Gives up a socket that leads nowhere, so that a later command gets a new one. */
  dropSocket(): void;
  close(): Promise<void>;
}

type NodeRedisEval = (
  script: string,
  input: { keys: string[]; arguments: string[] },
) => Promise<unknown>;
type IoRedisEval = (script: string, keyCount: number, ...rest: string[]) => Promise<unknown>;

interface NodeRedis {
  readonly eval: NodeRedisEval;
  readonly evalSha: NodeRedisEval;
  readonly isReady?: boolean;
  /** Only a client of one server has this. Those of a Cluster or Sentinel follow a failover. */
  readonly createPool?: unknown;
  destroy(): void;
  connect(): Promise<unknown>;
}

interface IoRedis {
  readonly eval: IoRedisEval;
  readonly evalsha: IoRedisEval;
  readonly status?: string;
  readonly options?: { readonly retryStrategy?: unknown };
  /** A Cluster has none, and follows a failover by itself. */
  readonly stream?: { destroy(): void };
}

/** Uses a client that someone else has made, and will close. */
export function driverFor(client: RedisClient): RedisDriver {
  const has = (method: string): boolean =>
    typeof (client as Record<string, unknown> | undefined)?.[method] === "function";
  if (has("evalSha")) return nodeRedisDriver(client as NodeRedis);
  if (has("evalsha") && has("createScript")) {
    throw new TypeError(
      "The REST client of @upstash/redis is not supported. Install redis, and give the " +
        "database's rediss:// URL.",
    );
  }
  if (has("evalsha")) return ioRedisDriver(client as IoRedis);
  throw new TypeError("Give a URL such as redis://localhost, or a client of redis or ioredis.");
}

function nodeRedisDriver(redis: NodeRedis): RedisDriver {
  return {
    eval: (source, keys, args) => redis.eval(source, { keys, arguments: args }),
    evalSha: (sha, keys, args) => redis.evalSha(sha, { keys, arguments: args }),
    isLazy: false,
    dropSocket() {
      if (!redis.isReady || !redis.createPool) return;
      redis.destroy();
      // The client reports a failure to its owner, as an "error" event.
      redis.connect().catch(() => {});
    },
    async close() {},
  };
}

function ioRedisDriver(redis: IoRedis): RedisDriver {
  return {
    eval: (source, keys, args) => redis.eval(source, keys.length, ...keys, ...args),
    evalSha: (sha, keys, args) => redis.evalsha(sha, keys.length, ...keys, ...args),
    isLazy: redis.status === "wait",
    dropSocket() {
      if (redis.status === "ready" && redis.options?.retryStrategy) redis.stream?.destroy();
    },
    async close() {},
  };
}

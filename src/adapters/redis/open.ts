import type { RateLimiter } from "../../runtime/client/limits/rate-limiter.js";
import type { Storage } from "../../runtime/state/storage.js";
import { checkPositiveIntegers } from "../options.js";
import { connectRedis } from "./connection.js";
import type { RedisClient } from "./driver.js";
import { RedisRateLimiter } from "./rate-limiter.js";
import { RedisStorage } from "./storage.js";

export interface RedisOptions {
  /** Stands before every key. By default `botwire:`. */
  readonly prefix?: string | undefined;
  /** Removes a record, session data included, this long after its last write. By default, never. */
  readonly ttlMs?: number | undefined;
  /** How long a lock outlives a process that died holding it. By default 10 s. */
  readonly lockTtlMs?: number | undefined;
  /** How long state waits for a lock, or for Redis. By default 60 s. A durable update waits on. */
  readonly timeoutMs?: number | undefined;
}

export interface Redis {
  /** State and timers that several processes can share. Each key is locked while a handler uses it. */
  readonly storage: Storage;
  /** Shares rate limits and flood waits: `new Bot(token, { rateLimit: { limiter } })`. */
  readonly limiter: RateLimiter;
  /** Closes a connection that was made from a URL. Your own client is left open. */
  close(): Promise<void>;
}

/**
 * Keeps state in Redis, given a URL or your own client of `redis` or `ioredis`.
 * A Cluster or Sentinel needs a client.
 *
 * @example
 * const { storage } = await openRedis("redis://localhost:6379");
 * const dp = new Dispatcher({ storage });
 */
export async function openRedis(
  source: string | RedisClient,
  options: RedisOptions = {},
): Promise<Redis> {
  const { prefix = "botwire:", ttlMs, lockTtlMs = 10_000, timeoutMs = 60_000 } = options;
  checkPositiveIntegers({ ttlMs, lockTtlMs, timeoutMs });
  const connection = await connectRedis(source, prefix, timeoutMs);
  return {
    storage: new RedisStorage(connection, { prefix, ttlMs, lockTtlMs, timeoutMs }),
    limiter: new RedisRateLimiter(connection, prefix),
    close: () => connection.close(),
  };
}

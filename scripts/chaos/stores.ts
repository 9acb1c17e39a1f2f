import type { RateLimiter, Storage } from "botwire";
import { openNats, type DurableInbox } from "botwire/nats";
import { openRedis } from "botwire/redis";
import { openSqlite } from "botwire/sqlite";
import type { Stores } from "./counter.js";

export interface OpenStores {
  readonly storage: Storage;
  readonly inbox: DurableInbox | undefined;
  readonly limiter?: RateLimiter;
  close(): Promise<void>;
}

export async function openStores(
  stores: Stores,
  nats: { consume: boolean; partitions: number },
): Promise<OpenStores> {
  if (stores.kind !== "cluster") {
    const sqlite = await openSqlite(stores.path);
    return stores.kind === "sqlite" ? sqlite : { ...sqlite, inbox: undefined };
  }
  const { ackWaitMs } = stores;
  const redis = await openRedis(stores.redis, { lockTtlMs: 0.75 * ackWaitMs });
  const queue = await openNats(stores.nats, { ...nats, ackWaitMs });
  const close = async (): Promise<void> => void (await Promise.all([queue.close(), redis.close()]));
  return { storage: redis.storage, inbox: queue.inbox, limiter: redis.limiter, close };
}

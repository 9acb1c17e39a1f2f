import { randomUUID } from "node:crypto";
import { sleep } from "../../runtime/sleep.js";
import { StateConflict, StorageOutage } from "../../runtime/state/errors.js";
import type { Storage, StorageLock } from "../../runtime/state/storage.js";
import type { TimerStore } from "../../runtime/state/timer-store.js";
import { redisScript, type RedisConnection } from "./connection.js";
import { RedisTimers } from "./timers.js";

// In every script KEYS[1] is the value and KEYS[2] its lock. A value travels as "=" and its text,
// and no value as "", because the two Redis protocols and libraries disagree on how nil looks.
const HELPERS = `
local function read()
  local text = redis.call('GET', KEYS[1])
  return text and '=' .. text or ''
end
local function write(value, ttl)
  if value == '' then redis.call('DEL', KEYS[1])
  elseif ttl == '' then redis.call('SET', KEYS[1], value:sub(2))
  else redis.call('SET', KEYS[1], value:sub(2), 'PX', ttl) end
end
local holder = redis.call('GET', KEYS[2])
`;
const GET = redisScript(`${HELPERS} return read()`);
const SET = redisScript(`${HELPERS} write(ARGV[1], ARGV[2]) return 1`);
const LOCK = redisScript(`${HELPERS}
if holder and holder ~= ARGV[1] then return 'held' end
local value = read()
redis.call('SET', KEYS[2], ARGV[1], 'PX', ARGV[2])
return value`);
const RENEW = redisScript(`${HELPERS}
if holder == ARGV[1] then redis.call('PEXPIRE', KEYS[2], ARGV[2]) end return 1`);
const UNLOCK = redisScript(`${HELPERS}
if holder == ARGV[1] then redis.call('DEL', KEYS[2]) end return 1`);
// A lock that lapsed while Redis was away is taken again, provided that the value is still the one
// its holder saw, or the one that an unanswered try of this same write has left.
// Under a lock that is still held, a value other than those two is reported first: the try may have
// come late, by a socket that was given up, and must not undo a later write.
const SET_IF_HELD = redisScript(`${HELPERS}
if holder ~= ARGV[1] then
  if holder then return 'held' end
  local value = read()
  if value ~= ARGV[5] and not (ARGV[6] == 'true' and value == ARGV[3]) then return 'changed' end
  redis.call('SET', KEYS[2], ARGV[1], 'PX', ARGV[2])
elseif ARGV[7] ~= 'overwrite' then
  local value = read()
  if value ~= ARGV[5] and value ~= ARGV[3] then return 'differs' end
end
write(ARGV[3], ARGV[4])
return 'done'`);

export interface RedisStorageSettings {
  readonly prefix: string;
  readonly ttlMs: number | undefined;
  readonly lockTtlMs: number;
  readonly timeoutMs: number;
}

export class RedisStorage implements Storage {
  readonly #redis: RedisConnection;
  readonly #settings: RedisStorageSettings;

  constructor(redis: RedisConnection, settings: RedisStorageSettings) {
    this.#redis = redis;
    this.#settings = settings;
  }

  async get(key: string): Promise<string | undefined> {
    return fromWire(String(await this.#redis.run(GET, this.#keys(key), [])));
  }

  async set(key: string, value: string, ttlMs?: number): Promise<void> {
    await this.#redis.run(SET, this.#keys(key), [`=${value}`, this.#ttl(ttlMs)]);
  }

  async delete(key: string): Promise<void> {
    await this.#redis.run(SET, this.#keys(key), ["", ""]);
  }

  openTimers(bot: string): TimerStore {
    return new RedisTimers(this.#redis, this.#settings.prefix, bot);
  }

  async lock(key: string): Promise<StorageLock> {
    const redis = this.#redis;
    const { lockTtlMs } = this.#settings;
    const keys = this.#keys(key);
    const claim = [randomUUID(), String(lockTtlMs)];
    let seen = await this.#acquire(key, claim);
    // A renewal that fails is not fatal: the next write finds out whether the lock was lost.
    const renew = (): void => void redis.run(RENEW, keys, claim, lockTtlMs).catch(() => {});
    const renewal = setInterval(renew, lockTtlMs / 3).unref();

    /** The value of a write that got no answer, and so may be in place. */
    let unanswered: string | undefined;
    const write = async (value: string, ttlMs?: number): Promise<void> => {
      const args = [...claim, value, this.#ttl(ttlMs), seen];
      const wasTried = unanswered === value;
      unanswered = value;
      const send = (mode: "check" | "overwrite"): Promise<unknown> =>
        redis.run(SET_IF_HELD, keys, (isRepeat) => [...args, String(isRepeat || wasTried), mode]);
      let reply = await send("check");
      // This try is no late one: the record has expired, or was written without the lock.
      if (String(reply) === "differs") reply = await send("overwrite");
      unanswered = undefined;
      if (String(reply) !== "done") {
        throw new StateConflict(
          `The lock on ${key} lapsed and another process took it, so this write was refused.`,
        );
      }
      seen = value;
    };
    return {
      value: fromWire(seen),
      set: (value, ttlMs) => write(`=${value}`, ttlMs),
      delete: () => write(""),
      async release() {
        clearInterval(renewal);
        await redis.run(UNLOCK, keys, claim, lockTtlMs);
      },
    };
  }

  /** Waits for the lock, and gives the value. */
  async #acquire(key: string, claim: string[]): Promise<string> {
    const { timeoutMs } = this.#settings;
    const deadline = Date.now() + timeoutMs;
    for (let tries = 0; ; tries++) {
      const reply = String(await this.#redis.run(LOCK, this.#keys(key), claim));
      if (reply !== "held") return reply;
      if (Date.now() >= deadline) {
        throw new StorageOutage(`Another process held the state of ${key} for ${timeoutMs} ms.`);
      }
      await sleep(Math.min(2 ** tries, 100) * (1 + Math.random()));
    }
  }

  /** The braces keep a value and its lock in one slot of a Redis Cluster. */
  #keys(key: string): string[] {
    const { prefix } = this.#settings;
    return [`${prefix}state:{${key}}`, `${prefix}lock:{${key}}`];
  }

  #ttl(ttlMs = Infinity): string {
    const shortest = Math.min(ttlMs, this.#settings.ttlMs ?? Infinity);
    return shortest === Infinity ? "" : String(Math.ceil(shortest));
  }
}

function fromWire(value: string): string | undefined {
  return value === "" ? undefined : value.slice(1);
}

import type {
  DueTimers,
  StoredTimer,
  TimerCounts,
  TimerStore,
} from "../../runtime/state/timer-store.js";
import { redisScript, type RedisConnection, type RedisScript } from "./connection.js";

/** The ends of one bot's keys, in the order in which the scripts name them. */
const KEYS = ["values", "places", "waiting", "aside", "ids", "serial", "lease"];

// `places` has each timer's serial number, time and reason to be set aside. In `waiting` and `aside`
// a timer is its number and then its id, so that those of one time sort by number. A timer travels
// as four texts: id, time, value and reason.
const HELPERS = `
local values, places, waiting, aside, ids, serial, lease = unpack(KEYS)
local function place(id)
  return string.match(redis.call('HGET', places, id) or '', '^(%d+) (%S+) (.*)$')
end
local function push(reply, id)
  local number, at, reason = place(id)
  if not number then return reply end
  for _, field in ipairs({id, at, redis.call('HGET', values, id) or '', reason}) do
    reply[#reply + 1] = field
  end
  return reply
end
local function unlist(id)
  local number, at, reason = place(id)
  if number then redis.call('ZREM', reason == '' and waiting or aside, number .. id) end
  return number, at
end
local function set(id, at, value, reason)
  -- First, as a Redis that is out of memory refuses a script only at its first write.
  redis.call('HSET', values, id, value)
  local number, was = unlist(id)
  if was ~= at then number = string.format('%016.0f', redis.call('INCR', serial)) end
  redis.call('HSET', places, id, number .. ' ' .. at .. ' ' .. reason)
  redis.call('ZADD', reason == '' and waiting or aside, at, number .. id)
  redis.call('ZADD', ids, 0, id)
end
local function delete(id)
  unlist(id)
  redis.call('HDEL', values, id)
  redis.call('ZREM', ids, id)
  return redis.call('HDEL', places, id)
end
local function pushAll(reply, members, skip)
  for _, member in ipairs(members) do push(reply, member:sub(skip + 1)) end
  return reply
end
`;
const script = (body: string): RedisScript => redisScript(HELPERS + body);

const GET = script("return push({}, ARGV[1])");
const SET = script("set(unpack(ARGV)) return 1");
const DELETE = script("return delete(ARGV[1])");
// ARGV[4] says that an earlier try got no answer, and so may have made this change.
const REPLACE = script(`
local id = ARGV[1]
local _, at = place(id)
local value = redis.call('HGET', values, id) or ''
if at ~= ARGV[2] or value ~= ARGV[3] then
  return ARGV[4] == 'true' and at == ARGV[5] and value == (ARGV[6] or '') and 1 or 0
end
if ARGV[5] then set(id, ARGV[5], ARGV[6], ARGV[7]) else delete(id) end
return 1`);
const FIND = script(`
return pushAll({}, redis.call('ZRANGEBYLEX', ids, '[' .. ARGV[1], '(' .. ARGV[1] .. '\\127'), 0)`);
const DUE = script(`
local later = redis.call('ZRANGEBYSCORE', waiting, '(' .. ARGV[1], '+inf', 'LIMIT', 0, 1)[1]
local _, nextAt = place(later and later:sub(17) or '')
local due = redis.call('ZRANGEBYSCORE', waiting, '-inf', ARGV[1], 'LIMIT', 0, ARGV[2])
return pushAll({nextAt or ''}, due, 16)`);
const LIST_SET_ASIDE = script(`
return pushAll({}, redis.call('ZRANGEBYSCORE', aside, '-inf', '+inf', 'LIMIT', 0, ARGV[1]), 16)`);
const COUNT = script("return {redis.call('ZCARD', waiting), redis.call('ZCARD', aside)}");
const LEASE = script(`
local holder = redis.call('GET', lease)
if holder and holder ~= ARGV[1] then return 0 end
if ARGV[2] == '0' then redis.call('DEL', lease)
else redis.call('SET', lease, ARGV[1], 'PX', ARGV[2]) end
return 1`);

/** A lease or a count is asked for again within a second, so neither is worth a long wait. */
const BRIEF_MS = 2000;

/** One bot's timers in Redis. They never expire, whatever `ttlMs` says. */
export class RedisTimers implements TimerStore {
  readonly #redis: RedisConnection;
  readonly #keys: string[];

  constructor(redis: RedisConnection, prefix: string, bot: string) {
    this.#redis = redis;
    // The braces keep them all in one slot of a Redis Cluster.
    this.#keys = KEYS.map((end) => `${prefix}timers:{${bot}}:${end}`);
  }

  async get(id: string): Promise<StoredTimer | undefined> {
    return toTimers(await this.#list(GET, [id]))[0];
  }

  async set(timer: StoredTimer): Promise<void> {
    await this.#redis.run(SET, this.#keys, [timer.id, ...fieldsOf(timer)]);
  }

  async delete(id: string): Promise<boolean> {
    return Number(await this.#redis.run(DELETE, this.#keys, [id])) === 1;
  }

  async replace(old: StoredTimer, next: StoredTimer | undefined): Promise<boolean> {
    const expected = [old.id, String(old.dueAt), old.value];
    const wanted = next ? fieldsOf(next) : [];
    const args = (isRepeat: boolean): string[] => [...expected, String(isRepeat), ...wanted];
    return Number(await this.#redis.run(REPLACE, this.#keys, args)) === 1;
  }

  async find(idPrefix: string): Promise<StoredTimer[]> {
    return toTimers(await this.#list(FIND, [idPrefix]));
  }

  async due(by: number, limit: number): Promise<DueTimers> {
    const [nextAt, ...fields] = await this.#list(DUE, [String(by), String(limit)]);
    return { timers: toTimers(fields), nextAt: nextAt ? Number(nextAt) : undefined };
  }

  async listSetAside(limit: number): Promise<StoredTimer[]> {
    return toTimers(await this.#list(LIST_SET_ASIDE, [String(limit)]));
  }

  async count(): Promise<TimerCounts> {
    const [waiting, setAside] = await this.#list(COUNT, [], BRIEF_MS);
    return { waiting: Number(waiting), setAside: Number(setAside) };
  }

  async lease(holder: string, durationMs: number): Promise<boolean> {
    const args = [holder, String(Math.ceil(durationMs))];
    return Number(await this.#redis.run(LEASE, this.#keys, args, BRIEF_MS)) === 1;
  }

  async #list(listing: RedisScript, args: string[], timeoutMs?: number): Promise<string[]> {
    return ((await this.#redis.run(listing, this.#keys, args, timeoutMs)) as unknown[]).map(String);
  }
}

function fieldsOf({ dueAt, value, setAside = "" }: StoredTimer): string[] {
  return [String(dueAt), value, setAside];
}

function toTimers(fields: readonly string[]): StoredTimer[] {
  return Array.from({ length: fields.length / 4 }, (_, index) => {
    const [id = "", dueAt, value = "", setAside] = fields.slice(4 * index, 4 * index + 4);
    return { id, dueAt: Number(dueAt), value, ...(setAside && { setAside }) };
  });
}

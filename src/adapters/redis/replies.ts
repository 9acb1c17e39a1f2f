// What the errors of Redis and of its hosted services mean.

/**
 * Replies of a server that is starting, failing over, or out of memory or disk.
 * Before version 7, a script's error has the code inside, after a hyphen.
 */
const PASSING =
  /(^| -)(LOADING|TRYAGAIN|CLUSTERDOWN|MASTERDOWN|NOREPLICAS|READONLY|BUSY|OOM|MISCONF) /;
const DEMOTED = /(^| -)(READONLY|MASTERDOWN) /;
/** A plan's limit on requests, connections, traffic or data. Hosts have no code for it. */
const QUOTA =
  /quota|rate.?limit|throttl|too many (requests|conn)|\bmax\b.* (exceeded|reached)|limit (exceeded|reached)/i;
/** A limit on one command, which no wait will lift. */
const TOO_LARGE = /(request|record|key|value) size/i;
const ERROR_REPLY = /^[A-Z]+ /;
const CLOSED_FOR_GOOD = /^(The client is closed|Connection is closed)/;

export const CLUSTER_ADVICE =
  "For a Cluster, give a client: createCluster() of redis, or Cluster of ioredis.";
export const SENTINEL_ADVICE =
  "For Sentinel, give a client: createSentinel() of redis, or ioredis with `sentinels`.";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Whether trying again is of no use. */
export function isFinal(message: string): boolean {
  if (CLOSED_FOR_GOOD.test(message)) return true;
  const isQuota = QUOTA.test(message) && !TOO_LARGE.test(message);
  return ERROR_REPLY.test(message) && !PASSING.test(message) && !isQuota;
}

/** Whether the server has become a replica, so that its address may now lead to another. */
export function isDemoted(message: string): boolean {
  return DEMOTED.test(message);
}

/** What to do, if the reply shows that this is not a server which holds all keys. */
export function wrongServerAdvice(message: string): string | undefined {
  if (message.startsWith("MOVED ")) return `This server is one node of several. ${CLUSTER_ADVICE}`;
  if (!/^ERR unknown command ['`](eval|evalsha|select)['`]/i.test(message)) return undefined;
  return `This server is a Sentinel, or has Lua scripts turned off. ${SENTINEL_ADVICE}`;
}

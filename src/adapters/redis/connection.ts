import { createHash } from "node:crypto";
import { sleep } from "../../runtime/sleep.js";
import { StorageError, StorageOutage } from "../../runtime/state/errors.js";
import { driverFor, type RedisClient, type RedisDriver } from "./driver.js";
import { openDriver } from "./own-driver.js";
import { isDemoted, isFinal, messageOf, wrongServerAdvice } from "./replies.js";
import { SilenceWatch } from "./silence-watch.js";
import { until } from "./until.js";

export interface RedisScript {
  readonly source: string;
  readonly sha: string;
}

export function redisScript(source: string): RedisScript {
  return { source, sha: createHash("sha1").update(source).digest("hex") };
}

/** Arguments, or a function of whether an earlier try may have been executed. */
type ScriptArgs = string[] | ((isRepeat: boolean) => string[]);

/** How long a socket may owe an answer. Under a short `timeoutMs` it is half of that. */
const SILENCE_MS = { least: 500, most: 3000 };
/** During a failover, new sockets too may lead to a replica for a while. */
const DEMOTION_PAUSE_MS = 250;
const PROBE_TIMEOUT_MS = 1000;
const PROBE_KEYS = 8;

/** Runs Lua scripts on either client library, and rides out a restart or a failover of the server. */
export class RedisConnection {
  readonly #driver: RedisDriver;
  readonly #timeoutMs: number;
  readonly #silence: SilenceWatch;
  #demotedAtMs = -Infinity;

  constructor(driver: RedisDriver, timeoutMs: number) {
    this.#driver = driver;
    this.#timeoutMs = timeoutMs;
    const silenceMs = Math.min(Math.max(timeoutMs / 2, SILENCE_MS.least), SILENCE_MS.most);
    this.#silence = new SilenceWatch(silenceMs, () => driver.dropSocket());
  }

  /** Repeats the script while Redis is away, so running it twice must be harmless. */
  async run(
    script: RedisScript,
    keys: string[],
    args: ScriptArgs,
    timeoutMs = this.#timeoutMs,
  ): Promise<unknown> {
    const deadline = Date.now() + timeoutMs;
    for (let tries = 0; ; tries++) {
      try {
        const values = typeof args === "function" ? args(tries > 0) : args;
        return await until(deadline, this.#silence.watch(this.#evaluate(script, keys, values)));
      } catch (cause) {
        const message = messageOf(cause);
        if (isFinal(message)) {
          const reason = wrongServerAdvice(message) ?? message;
          throw new StorageError(`Redis refused a command: ${reason}`, { cause });
        }
        if (isDemoted(message)) this.#leaveReplica();
        const pauseMs = Math.min(10 * 2 ** tries, 250);
        if (Date.now() + pauseMs >= deadline) {
          throw new StorageOutage(`Redis was out of reach for ${timeoutMs} ms: ${message}`, {
            cause,
          });
        }
        await sleep(pauseMs);
      }
    }
  }

  /** Closes a connection that was made from a URL. The user's own client stays open. */
  close(): Promise<void> {
    this.#silence.stop();
    return this.#driver.close();
  }

  #leaveReplica(): void {
    if (performance.now() - this.#demotedAtMs < DEMOTION_PAUSE_MS) return;
    this.#demotedAtMs = performance.now();
    this.#driver.dropSocket();
  }

  async #evaluate(script: RedisScript, keys: string[], args: string[]): Promise<unknown> {
    try {
      return await this.#driver.evalSha(script.sha, keys, args);
    } catch (error) {
      if (!(error instanceof Error && error.message.startsWith("NOSCRIPT"))) throw error;
      return this.#driver.eval(script.source, keys, args);
    }
  }
}

export async function connectRedis(
  source: string | RedisClient,
  prefix: string,
  timeoutMs: number,
): Promise<RedisConnection> {
  const driver = typeof source === "string" ? await openDriver(source) : driverFor(source);
  const advice = driver.isLazy ? undefined : await probe(driver, prefix);
  if (advice === undefined) return new RedisConnection(driver, timeoutMs);
  await driver.close();
  throw new StorageError(`Cannot keep state in this Redis. ${advice}`);
}

/**
 * Runs an empty script on keys of several Cluster slots, and says what to do if the server is of
 * the wrong kind. Any other failure may pass, and is left for the first real command to meet.
 */
async function probe(driver: RedisDriver, prefix: string): Promise<string | undefined> {
  const deadline = Date.now() + PROBE_TIMEOUT_MS;
  const tries = Array.from({ length: PROBE_KEYS }, async (_, index) => {
    try {
      await until(deadline, driver.eval("return 1", [`${prefix}state:{${index}}`], []));
      return undefined;
    } catch (error) {
      return wrongServerAdvice(messageOf(error));
    }
  });
  return (await Promise.all(tries)).find(Boolean);
}

import { StorageError } from "../../runtime/state/errors.js";
import { importIfInstalled, missingPeer } from "../peers.js";
import { driverFor, type RedisClient, type RedisDriver } from "./driver.js";
import { CLUSTER_ADVICE, messageOf, SENTINEL_ADVICE, wrongServerAdvice } from "./replies.js";
import { until } from "./until.js";

const FIRST_CONNECT_MS = 10_000;
const RECONNECT_MS = 3000;
const RECONNECT_PAUSE_MS = 100;

/** A library's client, used for one socket: it neither reconnects nor queues commands. */
interface OneSocketClient {
  readonly client: RedisClient & { connect(): Promise<unknown> };
  isReady(): boolean;
  end(): void;
}

type CreateClient = (onError: (error: Error) => void) => OneSocketClient;

/** Connects with whichever library is installed. The first connection must succeed. */
export async function openDriver(url: string): Promise<RedisDriver> {
  // No message shows the URL itself, which may hold a password.
  if (!/^rediss?:\/\/./.test(url) || !URL.canParse(url)) {
    throw new TypeError(
      "A Redis URL looks like redis://host:6379, or rediss:// for TLS, and names one server. " +
        `${CLUSTER_ADVICE} ${SENTINEL_ADVICE}`,
    );
  }
  const driver = new OwnDriver(await clientFactory(url), new URL(url).host);
  await driver.connect(FIRST_CONNECT_MS);
  return driver;
}

/**
 * Makes a new client whenever a command finds none ready, since the libraries' own reconnection
 * waits for ever on a server that accepts the socket and stays silent. Nothing is queued meanwhile,
 * so a command that was given up never runs late.
 */
class OwnDriver implements RedisDriver {
  readonly isLazy = false;
  readonly #create: CreateClient;
  readonly #host: string;
  #current: OneSocketClient | undefined;
  #nextConnectMs = 0;
  #problem = "the connection was lost";
  #isClosed = false;

  constructor(create: CreateClient, host: string) {
    this.#create = create;
    this.#host = host;
  }

  eval(source: string, keys: string[], args: string[]): Promise<unknown> {
    return this.#send((driver) => driver.eval(source, keys, args));
  }

  evalSha(sha: string, keys: string[], args: string[]): Promise<unknown> {
    return this.#send((driver) => driver.evalSha(sha, keys, args));
  }

  dropSocket(): void {
    if (this.#current?.isReady()) this.#current.end();
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#current?.end();
  }

  async connect(timeoutMs: number): Promise<void> {
    let failure: Error | undefined;
    this.#nextConnectMs = Infinity;
    this.#current?.end();
    const current = (this.#current = this.#create((error) => void (failure ??= error)));
    try {
      // The libraries' own timeouts end once the socket is open, even if the server stays silent.
      await until(Date.now() + timeoutMs, current.client.connect());
      this.#problem = "the connection was lost";
      if (this.#isClosed) current.end();
    } catch (error) {
      const reason = messageOf(failure ?? error);
      current.end();
      const advice = wrongServerAdvice(reason);
      this.#problem = `Could not connect to Redis at ${this.#host}: ${advice ?? reason}`;
      throw new StorageError(this.#problem);
    } finally {
      this.#nextConnectMs = performance.now() + RECONNECT_PAUSE_MS;
    }
  }

  async #send(command: (driver: RedisDriver) => Promise<unknown>): Promise<unknown> {
    if (this.#isClosed) throw new Error("The client is closed");
    const current = this.#current;
    if (!current?.isReady()) {
      // A failure is kept in #problem, for the commands that come after it.
      if (performance.now() >= this.#nextConnectMs) this.connect(RECONNECT_MS).catch(() => {});
      throw new Error(this.#problem);
    }
    try {
      return await command(driverFor(current.client));
    } catch (cause) {
      // The library would say that it is closed for good, which holds for this socket alone.
      throw current.isReady() ? cause : new Error("the connection was lost", { cause });
    }
  }
}

async function clientFactory(url: string): Promise<CreateClient> {
  const nodeRedis = await importIfInstalled("redis", () => import("redis"));
  if (nodeRedis !== undefined) {
    return (onError) => {
      const options = { url, disableOfflineQueue: true };
      const client = nodeRedis.createClient({ ...options, socket: { reconnectStrategy: false } });
      return {
        client: client.on("error", onError),
        isReady: () => client.isReady,
        end: () => void (client.isOpen && client.destroy()),
      };
    };
  }
  const ioRedis = await importIfInstalled("ioredis", () => import("ioredis"));
  if (ioRedis === undefined) throw missingPeer("botwire/redis", "redis");
  return (onError) => {
    const client = new ioRedis.Redis(url, {
      lazyConnect: true,
      enableOfflineQueue: false,
      retryStrategy: () => null,
      disconnectTimeout: 0,
    });
    let hasEnded = false;
    return {
      client: client.on("error", onError),
      isReady: () => !hasEnded && client.status === "ready" && client.stream.writable,
      end() {
        hasEnded = true;
        client.disconnect();
      },
    };
  };
}

import type { Socket } from "node:net";
import type { Pool } from "undici";
import { longestTimerMs } from "../../environment.js";
import type { SessionSettings } from "../session.js";
import { Connector } from "./connector.js";
import { loadPool } from "./load-undici.cjs";
import { proxyFor } from "./proxy.js";

/** Shorter than most servers keep an idle socket, so that a send rarely meets one that is closing. */
const defaultKeepAliveMs = 15_000;
/** Uploads from URLs can name any number of hosts; past this, the oldest pools are closed. */
const maxOrigins = 64;

/** A pool of keep-alive connections for each origin. The bot's lanes bound their number. */
export class Pools {
  readonly #Pool = loadPool();
  readonly #settings: SessionSettings;
  readonly #connector: Connector;
  readonly #byOrigin = new Map<string, Pool>();

  constructor(settings: SessionSettings) {
    this.#settings = settings;
    this.#connector = new Connector(settings.tls);
  }

  get(origin: string): Pool {
    const known = this.#byOrigin.get(origin);
    if (known) return known;
    const [oldest] = this.#byOrigin.keys();
    if (oldest && this.#byOrigin.size >= maxOrigins) void this.#closePool(oldest);
    const pool = this.#openPool(new URL(origin));
    this.#byOrigin.set(origin, pool);
    return pool;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#byOrigin.keys()].map((origin) => this.#closePool(origin)));
  }

  #openPool(origin: URL): Pool {
    const proxy = proxyFor(origin, this.#settings.proxy);
    const idleMs = Math.min(this.#settings.keepAliveMs ?? defaultKeepAliveMs, longestTimerMs);
    return new this.#Pool(origin, {
      connect: (_target, done) =>
        void this.#connect(origin, proxy).then(
          (socket) => done(null, socket),
          (error: Error) => done(error, null),
        ),
      // The second keeps a server's Keep-Alive header from lengthening the time.
      ...(idleMs > 0
        ? { keepAliveTimeout: idleMs, keepAliveMaxTimeout: idleMs }
        : { pipelining: 0 }),
      // The bot keeps the deadlines.
      headersTimeout: 0,
      bodyTimeout: 0,
    });
  }

  async #connect(origin: URL, proxy: URL | undefined): Promise<Socket> {
    if (proxy === undefined) return this.#connector.connect(origin);
    const { openTunnel } = await import("./tunnel.js");
    return this.#connector.connect(origin, await openTunnel(proxy, origin, this.#connector));
  }

  async #closePool(origin: string): Promise<void> {
    const pool = this.#byOrigin.get(origin);
    this.#byOrigin.delete(origin);
    await pool?.close().catch(() => {});
  }
}

import type * as JetStream from "@nats-io/jetstream";
import type { NatsConnection } from "@nats-io/transport-node";
import { sleep } from "../../runtime/sleep.js";
import { StorageError } from "../../runtime/state/errors.js";
import { importIfInstalled, missingPeer } from "../peers.js";
import type { NatsSource } from "./options.js";

const PACKAGES = "@nats-io/jetstream @nats-io/transport-node";
const REQUEST_TIMEOUT_MS = 3000;

/** JetStream's error codes. */
export const Code = {
  noLeader: 10008,
  consumerNotFound: 10014,
  sequenceNotFound: 10043,
  streamNameInUse: 10058,
  streamNotFound: 10059,
  wrongLastSequence: 10071,
  maxBytesRequired: 10113,
  /** What a replicated stream of a newer server says in place of `wrongLastSequence`. */
  conflictingWrite: 10164,
} as const;

/** A connection, with JetStream's two clients. */
export interface NatsClients {
  readonly connection: NatsConnection;
  readonly client: JetStream.JetStreamClient;
  readonly manager: JetStream.JetStreamManager;
  close(): Promise<void>;
}

export async function connectNats(source: NatsSource): Promise<NatsClients> {
  const library = await importIfInstalled("@nats-io/jetstream", () => import("@nats-io/jetstream"));
  if (library === undefined) throw missingPeer("botwire/nats", PACKAGES);
  const isOurs = typeof source === "string" || Array.isArray(source);
  if (!isOurs && typeof (source as Partial<NatsConnection> | undefined)?.request !== "function") {
    throw new TypeError("Give a URL such as nats://localhost, a list of them, or a connection.");
  }
  const connection = isOurs ? await dial([source].flat() as string[]) : (source as NatsConnection);
  const close = async (): Promise<void> => {
    if (isOurs) await connection.close();
  };
  try {
    const options = { timeout: REQUEST_TIMEOUT_MS };
    const manager = await library.jetstreamManager(connection, options);
    return { connection, manager, client: library.jetstream(connection, options), close };
  } catch (cause) {
    await close();
    throw new StorageError(
      `JetStream did not answer (${(cause as Error).message}). Start nats-server with --jetstream.`,
      { cause },
    );
  }
}

export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code;
}

/** Whether the client refused a message for being over the server's `max_payload`. */
export function isTooLarge(error: unknown): boolean {
  return error instanceof Error && error.message.includes("max_payload");
}

/** Repeats an attempt after each failure that `onFailure` does not throw, until the signal aborts. */
export async function persist<T>(
  attempt: () => Promise<T>,
  signal: AbortSignal,
  onFailure: (error: unknown) => void,
): Promise<T> {
  for (let tries = 0; ; tries++) {
    signal.throwIfAborted();
    try {
      return await attempt();
    } catch (error) {
      signal.throwIfAborted();
      onFailure(error);
      await sleep(Math.min(25 * 2 ** tries, 1000), signal);
    }
  }
}

/** Repeats a step of the start while JetStream is choosing leaders, for `timeoutMs` at most. */
export function outwaitElection<T>(timeoutMs: number, attempt: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + timeoutMs;
  return persist(attempt, new AbortController().signal, (error) => {
    const mayPass = codeOf(error) === Code.noLeader || (error as Error).name === "TimeoutError";
    if (!mayPass || Date.now() >= deadline) throw error;
  });
}

async function dial(addresses: string[]): Promise<NatsConnection> {
  // No message shows an address whole: it may hold a password.
  const isUrl = (address: string): boolean =>
    /^(nats|tls):\/\/./.test(address) && URL.canParse(address);
  if (addresses.length === 0 || !addresses.every(isUrl)) {
    throw new TypeError("A NATS URL looks like nats://host:4222, or tls://host:4222 for TLS.");
  }
  const name = "@nats-io/transport-node";
  const transport = await importIfInstalled(name, () => import("@nats-io/transport-node"));
  if (transport === undefined) throw missingPeer("botwire/nats", PACKAGES);
  const urls = addresses.map((address) => new URL(address));
  const servers = urls.map((url) => url.host);
  const { protocol, username, password } = urls[0] as URL;
  const [user, pass] = [username, password].map(decodeURIComponent);
  try {
    return await transport.connect({
      servers,
      ...(pass ? { user, pass } : user ? { token: user } : {}),
      ...(protocol === "tls:" ? { tls: {} } : {}),
      timeout: 10_000,
      maxReconnectAttempts: -1,
      reconnectTimeWait: 250,
      pingInterval: 10_000,
      // Capturing a stack for each request costs more than the request.
      noAsyncTraces: true,
    });
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new StorageError(`Could not connect to NATS at ${servers.join(", ")}: ${reason}`);
  }
}

import dns, { type LookupAddress } from "node:dns";
import { once } from "node:events";
import net, { type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import type { ConnectionOptions } from "node:tls";
import type { TlsOptions } from "../session.js";

const connectTimeoutMs = 10_000;
/** How long an address may take before the next is tried beside it. RFC 8305 advises this figure. */
const headStartMs = 250;
/** TCP probes find a peer that has vanished during a long poll. */
const probeAfterMs = 60_000;

/** Opens the sockets that undici speaks HTTP on. */
export class Connector {
  readonly #tls: ConnectionOptions;
  /** The latest TLS ticket, which lets the next connection to its origin skip most of a handshake. */
  #ticket: { readonly origin: string; readonly session: Buffer } | undefined;

  constructor(tls: TlsOptions | undefined) {
    this.#tls = tlsSettings(tls);
  }

  /** A socket to the URL's host, with TLS if it is `https:`. `tunnel` is one that a proxy has opened. */
  async connect(url: URL, tunnel?: Socket): Promise<Socket> {
    const deadline = AbortSignal.timeout(connectTimeoutMs);
    try {
      const socket = tunnel ?? (await connectToFirst(bareHost(url), portOf(url), deadline));
      socket.setNoDelay(true).setKeepAlive(true, probeAfterMs);
      return url.protocol === "https:" ? await this.#secure(socket, url, deadline) : socket;
    } catch (error) {
      if (!deadline.aborted) throw error;
      const problem = `no connection in ${connectTimeoutMs} ms`;
      throw Object.assign(new Error(problem), { code: "UND_ERR_CONNECT_TIMEOUT" });
    }
  }

  async #secure(socket: Socket, url: URL, signal: AbortSignal): Promise<Socket> {
    const { origin } = url;
    const host = bareHost(url);
    // Loaded only here: a bot that talks to a local server never needs it.
    const secured = process.getBuiltinModule("node:tls").connect({
      ...this.#tls,
      socket,
      host,
      servername: net.isIP(host) ? undefined : host,
      session: this.#ticket?.origin === origin ? this.#ticket.session : undefined,
      ALPNProtocols: ["http/1.1"],
    });
    secured.on("session", (session) => (this.#ticket = { origin, session }));
    try {
      await once(secured.on("error", ignore), "secureConnect", { signal });
      return secured;
    } catch (error) {
      // A ticket that the server balks at would otherwise be offered for ever.
      this.#ticket = undefined;
      secured.destroy();
      throw error;
    }
  }
}

/**
 * Connects to whichever of a host's addresses answers first. Node's own way drops each address but
 * the last after 250 ms, so it fails where IPv4 is slow and IPv6 is dead.
 */
async function connectToFirst(host: string, port: number, signal: AbortSignal): Promise<Socket> {
  const sockets: Socket[] = [];
  const attempts: Promise<Socket>[] = [];
  let winner: Socket | undefined;
  try {
    for (const { address } of await addressesOf(host, signal)) {
      const socket = net.connect({ host: address, port }).on("error", ignore);
      sockets.push(socket);
      attempts.push(once(socket, "connect", { signal }).then(() => socket));
      const headStart = sleep(headStartMs, undefined, { ref: false });
      winner = await Promise.race([Promise.any(attempts).catch(ignore), headStart]);
      if (winner) return winner;
    }
    return (winner = await Promise.any(attempts));
  } catch (error) {
    throw error instanceof AggregateError ? (error.errors[0] ?? error) : error;
  } finally {
    for (const socket of sockets) if (socket !== winner) socket.destroy();
  }
}

/** In the resolver's order, but with the first of the other family second, in case one is dead. */
async function addressesOf(host: string, signal: AbortSignal): Promise<LookupAddress[]> {
  const found = await new Promise<LookupAddress[]>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    dns.lookup(host, { all: true }, (error, all) => (error ? reject(error) : resolve(all)));
  });
  const other = found.find(({ family }) => family !== found[0]?.family);
  return other ? [...new Set([...found.slice(0, 1), other, ...found])] : found;
}

function tlsSettings({ ca, rejectUnauthorized }: TlsOptions = {}): ConnectionOptions {
  const settings = rejectUnauthorized === undefined ? {} : { rejectUnauthorized };
  if (ca === undefined) return settings;
  const tls = process.getBuiltinModule("node:tls");
  const usual = (tls as { getCACertificates?(): string[] }).getCACertificates?.();
  const own = [ca].flat().map((each) => (typeof each === "string" ? each : Buffer.from(each)));
  // Node's `ca` replaces the usual roots. One context serves all sockets, as building it is slow.
  const secureContext = tls.createSecureContext({
    ca: [...(usual ?? tls.rootCertificates), ...own],
  });
  return { ...settings, secureContext };
}

/** An IPv6 address without its brackets. */
export function bareHost({ hostname }: URL): string {
  return hostname.replace(/^\[|\]$/g, "");
}

export function portOf({ port, protocol }: URL): number {
  if (port !== "") return Number(port);
  return protocol.startsWith("socks") ? 1080 : protocol === "https:" ? 443 : 80;
}

function ignore(): undefined {}

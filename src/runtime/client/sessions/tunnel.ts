import type { Socket } from "node:net";
import { bareHost, type Connector, portOf } from "./connector.js";

const handshakeMs = 10_000;

/**
 * A socket to `origin` through a proxy, which also resolves the host's name.
 * Its failures carry a code by which the bot knows that nothing was sent.
 */
export async function openTunnel(proxy: URL, origin: URL, connector: Connector): Promise<Socket> {
  const isSocks = proxy.protocol.startsWith("socks");
  let socket: Socket | undefined;
  try {
    socket = await connector.connect(proxy);
    await (isSocks ? socksHandshake : httpHandshake)(socket, proxy, origin);
    return socket;
  } catch (error) {
    socket?.destroy();
    const { message, code } = error as NodeJS.ErrnoException;
    const isRefusal = /\b40[37]\b|authentication|certificate/i.test(message);
    throw Object.assign(new Error(`proxy ${proxy.host}: ${message || code}`), {
      code: isRefusal ? "ERR_PROXY_REFUSED" : "ERR_PROXY_TUNNEL",
    });
  }
}

function httpHandshake(socket: Socket, proxy: URL, origin: URL): Promise<void> {
  const target = `${origin.hostname}:${portOf(origin)}`;
  const headers: Record<string, string> = { host: target, connection: "keep-alive" };
  if (proxy.username) {
    const credentials = `${decoded(proxy.username)}:${decoded(proxy.password)}`;
    headers["proxy-authorization"] = `Basic ${Buffer.from(credentials).toString("base64")}`;
  }
  let timer: NodeJS.Timeout;
  return new Promise<void>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer in ${handshakeMs} ms`)), handshakeMs);
    process
      .getBuiltinModule("node:http")
      .request({ method: "CONNECT", path: target, headers, createConnection: () => socket })
      .on("connect", ({ statusCode = 0, statusMessage }) => {
        if (statusCode >= 200 && statusCode < 300) resolve();
        else reject(new Error(`it answered ${statusCode} ${statusMessage}`));
      })
      .on("error", reject)
      .end();
  }).finally(() => clearTimeout(timer));
}

async function socksHandshake(socket: Socket, proxy: URL, origin: URL): Promise<void> {
  const { SocksClient } = (await import("socks")).default;
  await SocksClient.createConnection({
    command: "connect",
    existing_socket: socket,
    timeout: handshakeMs,
    destination: { host: bareHost(origin), port: portOf(origin) },
    proxy: {
      type: 5,
      host: bareHost(proxy),
      port: portOf(proxy),
      userId: decoded(proxy.username),
      password: decoded(proxy.password),
    },
  });
}

/** A password with a bare `%` in it is taken as it stands. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

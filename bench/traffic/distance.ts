import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";

/** A way to a loopback server on which bytes take `delayMs` in each direction. */
export async function atDistance(
  apiRoot: string,
  delayMs: number,
): Promise<{ apiRoot: string; close(): void }> {
  const forward = (from: Socket, to: Socket): void => {
    from.setNoDelay();
    from.on("data", (chunk) => setTimeout(() => to.write(chunk), delayMs));
    from.on("close", () => setTimeout(() => to.destroy(), delayMs));
    // "close" follows.
    from.on("error", () => {});
  };
  const server = createServer((near) => {
    const far = connect(Number(new URL(apiRoot).port), "127.0.0.1");
    forward(near, far);
    forward(far, near);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return { apiRoot: `http://127.0.0.1:${port}`, close: () => server.close() };
}

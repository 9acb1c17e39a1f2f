// A host with several addresses. All are on loopback: the resolver is replaced, and a connection
// is made slow or dead by holding back its start.
import dns from "node:dns";
import net from "node:net";
import { afterEach, describe, expect, test, vi } from "vitest";
import { botAt, builtInSessions, failure, hello, startApi, until } from "./support/api.js";

afterEach(() => void vi.restoreAllMocks());

/** `delaysMs` gives each address, in the resolver's order, the time that it takes to connect. */
function network(delaysMs: Record<string, number | "refused">) {
  const addresses = Object.keys(delaysMs).map((address) => ({
    address,
    family: net.isIP(address),
  }));
  const sockets: net.Socket[] = [];
  vi.spyOn(dns, "lookup").mockImplementation(((_host: string, _options: object, done: Function) =>
    done(null, addresses)) as never);
  vi.spyOn(net, "connect").mockImplementation((({ host, port }: { host: string; port: number }) => {
    const socket = new net.Socket();
    const delayMs = delaysMs[host]!;
    const start = () => socket.destroyed || socket.connect(port, "127.0.0.1");
    if (delayMs === "refused") socket.destroy(new Error(`connect ECONNREFUSED ${host}`));
    else if (delayMs < Infinity) setTimeout(start, delayMs);
    sockets.push(socket);
    return socket;
  }) as never);
  return sockets;
}

describe.each(builtInSessions)("the %s session", (_name, session) => {
  async function setUp() {
    const api = await startApi();
    const apiRoot = api.url.replace("127.0.0.1", "localhost");
    return { api, bot: botAt(apiRoot, { session, proxy: false, retry: false }) };
  }

  test.each<[string, Parameters<typeof network>[0]]>([
    ["IPv4 is slow and IPv6 unreachable", { "127.0.0.1": 1000, "::1": "refused" }],
    ["IPv4 is slow and IPv6 silent", { "127.0.0.1": 600, "::1": Infinity }],
    ["IPv6 comes first and is silent", { "::1": Infinity, "127.0.0.1": 0 }],
  ])("connects when %s, and drops the other attempt", async (_, delaysMs) => {
    const { api, bot } = await setUp();
    const sockets = network(delaysMs);
    expect(await bot.sendMessage(hello)).toBe(true);
    await until(() => sockets.filter((socket) => !socket.destroyed).length === 1);
    expect([sockets.length, api.requests.length]).toEqual([2, 1]);
  });

  test("knows that nothing was sent when every address refuses", async () => {
    const { bot } = await setUp();
    network({ "127.0.0.1": "refused", "::1": "refused" });
    const error = await failure(bot.sendMessage(hello));
    expect(error).toMatchObject({ outcome: "not-sent", transient: true });
    expect(error.message).toContain("ECONNREFUSED 127.0.0.1");
  });
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { join } from "node:path";
import { StorageError } from "botwire";
import { openRedis } from "botwire/redis";
import { Cluster, Redis as IoRedis } from "ioredis";
import { createClient, createCluster, createSentinel } from "redis";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { StorageOutage } from "../../../src/runtime/state/errors.js";
import { eventually, tempFolder } from "../../support/dialogs.js";
import { freePort, lacks } from "../../support/servers.js";

const host = "127.0.0.1";

/** A server with these lines of configuration, and a client of it. */
async function server(config = "", ...flags: string[]) {
  const [port, folder] = [await freePort(), tempFolder()];
  const file = join(folder, "redis.conf");
  writeFileSync(file, `bind ${host}\nport ${port}\ndir ${folder}\n${config}\n`);
  const child = spawn("redis-server", [file, ...flags], { stdio: "ignore" });
  const admin = new IoRedis(port, host, { maxRetriesPerRequest: null }).on("error", () => {});
  onTestFinished(async () => {
    admin.disconnect();
    child.kill("SIGKILL");
    await once(child, "exit");
  });
  await admin.ping();
  return { port, admin, url: `redis://${host}:${port}` };
}

/** One address in front of a server, as a load balancer or a DNS name is. */
async function gateway(firstPort: number) {
  const pairs: [Socket, Socket][] = [];
  const route = { port: firstPort, isSilent: false };
  const listener = createServer((client) => {
    const upstream = connect(route.port, host).on("error", () => {});
    pairs.push([client.on("error", () => {}), upstream]);
    if (!route.isSilent) client.pipe(upstream).pipe(client);
  });
  await once(listener.listen(0, host), "listening");
  onTestFinished(() => {
    listener.close();
    for (const socket of pairs.flat()) socket.destroy();
  });
  /** Holds what the open sockets send. The returned function lets it through, however late. */
  const silence = () => {
    const held = pairs.map(([client, upstream]) => {
      const chunks: Buffer[] = [];
      upstream.unpipe(client);
      client
        .unpipe(upstream)
        .on("data", (chunk: Buffer) => chunks.push(chunk))
        .resume();
      return () => once(upstream.end(Buffer.concat(chunks)).resume(), "close");
    });
    return () => Promise.all(held.map((deliver) => deliver()));
  };
  const { port } = listener.address() as AddressInfo;
  return { url: `redis://${host}:${port}`, route, silence, sockets: () => pairs.length };
}

const options = { timeoutMs: 1500 };
const sources = {
  "a URL": (url: string) => openRedis(url, options),
  async "a URL, with only ioredis installed"(url: string) {
    const peers = await import("../../../src/adapters/peers.js");
    const spy = vi.spyOn(peers, "importIfInstalled").mockResolvedValueOnce(undefined);
    const redis = await openRedis(url, options);
    expect(spy.mock.calls.map(([name]) => name)).toEqual(["redis", "ioredis"]);
    spy.mockRestore();
    return redis;
  },
  async "a redis client"(url: string) {
    const client = await createClient({ url })
      .on("error", () => {})
      .connect();
    onTestFinished(() => client.destroy());
    return openRedis(client, options);
  },
  "an ioredis client"(url: string) {
    const client = new IoRedis(url).on("error", () => {});
    onTestFinished(() => client.disconnect());
    return openRedis(client, options);
  },
};

describe.skipIf(lacks("redis-server", "Redis failovers"))("Redis", () => {
  describe.each(Object.entries(sources))("from %s", (name, open) => {
    async function setUp() {
      const first = await server();
      const front = await gateway(first.port);
      const { storage, close } = await open(front.url);
      onTestFinished(close);
      await storage.set("key", "before");
      return { first, front, storage };
    }

    test("leaves a server that was demoted and keeps the socket", async () => {
      const [{ first, front, storage }, second] = await Promise.all([setUp(), server()]);
      await first.admin.replicaof(host, second.port);
      front.route.port = second.port;
      await eventually(() => storage.set("key", "after"));
      expect(await second.admin.get("botwire:state:{key}")).toBe("after");
    });

    test("leaves a silent socket, whose late write undoes nothing", async () => {
      const { front, storage } = await setUp();
      const lock = await storage.lock!("key");
      await lock.set("first");
      const deliverLate = front.silence();
      await eventually(() => lock.set("second"));
      await lock.set("third");
      await deliverLate();
      await lock.release();
      expect(await storage.get("key")).toBe("third");
    });

    test.runIf(name.includes("URL"))("gives up on a new socket that is silent too", async () => {
      const { front, storage } = await setUp();
      front.route.isSilent = true;
      front.silence();
      await eventually(async () => {
        await expect(storage.get("key")).rejects.toThrow(StorageOutage);
        expect(front.sockets()).toBeGreaterThan(1);
      });
      front.route.isSilent = false;
      await eventually(async () => expect(await storage.get("key")).toBe("before"));
    });
  });

  test("takes a locked write over a record that has expired meanwhile", async () => {
    const { url, admin } = await server();
    const { storage, close } = await openRedis(url);
    const lock = await storage.lock!("key");
    await lock.set("first");
    await admin.del("botwire:state:{key}");
    await lock.set("second");
    await lock.release();
    expect(await storage.get("key")).toBe("second");
    await close();
    await expect(storage.get("key")).rejects.toThrow("The client is closed");
  });

  async function expectToWork(source: Parameters<typeof openRedis>[0]) {
    const { storage, limiter, close } = await openRedis(source);
    for (const key of "abcd") {
      const lock = await storage.lock!(key);
      await lock.set(key);
      await lock.release();
      expect(await storage.get(key)).toBe(key);
    }
    const quotas = ["t:1:all", "t:1:chat"].map((key) => ({ key, count: 5, perMs: 1000 }));
    expect(await limiter.take(quotas)).toMatchObject({ granted: true });
    await close();
  }

  test("as a Cluster is refused by one node's URL, and works through a client", async () => {
    const node = async (first: number, last: number) => {
      const bus = await freePort();
      const started = await server(`cluster-enabled yes\ncluster-port ${bus}`);
      await started.admin.call("CLUSTER", "ADDSLOTSRANGE", first, last);
      return { ...started, bus };
    };
    const [a, b] = [await node(0, 8191), await node(8192, 16383)];
    await a.admin.call("CLUSTER", "MEET", host, b.port, b.bus);
    for (const { admin } of [a, b]) {
      await eventually(async () => expect(await admin.cluster("INFO")).toContain("state:ok"));
    }
    for (const { url } of [a, b]) await expect(openRedis(url)).rejects.toThrow("createCluster()");
    await expect(openRedis(a.admin)).rejects.toThrow("createCluster()");

    const io = new Cluster([{ host, port: a.port }]);
    onTestFinished(() => io.disconnect());
    await expectToWork(io);
    const client = await createCluster({ rootNodes: [{ url: a.url }] }).connect();
    onTestFinished(() => client.destroy());
    await expectToWork(client);
  });

  test("behind Sentinel is refused by the Sentinel's URL, and works through a client", async () => {
    const { port } = await server();
    const sentinel = await server(`sentinel monitor main ${host} ${port} 1`, "--sentinel");
    for (const url of [
      sentinel.url,
      `${sentinel.url}/1`,
      `redis+sentinel://${host}:${sentinel.port}`,
    ]) {
      await expect(openRedis(url)).rejects.toThrow("createSentinel()");
    }
    const nodes = [{ host, port: sentinel.port }];
    const io = new IoRedis({ name: "main", sentinels: nodes });
    onTestFinished(() => io.disconnect());
    await expectToWork(io);
    const client = await createSentinel({ name: "main", sentinelRootNodes: nodes }).connect();
    onTestFinished(() => client.destroy());
    await expectToWork(client);
  });
});

test("a REST client of Upstash is refused, with what to use", async () => {
  const client = { evalsha() {}, createScript() {} };
  await expect(openRedis(client)).rejects.toThrow(/@upstash\/redis.*rediss:\/\//);
});

test.each([
  ["ERR max daily request limit exceeded. Limit: 10000, Usage: 10000", true],
  ["ERR max requests limit exceeded. Limit: 500000, Usage: 500000", true],
  ["ERR max concurrent connections exceeded", true],
  ["ERR max number of clients reached", true],
  ["ERR DB capacity quota exceeded", true],
  ["ERR max request size exceeded. Limit: 1048576 bytes", false],
  ["ERR max single record size exceeded", false],
  ["NOPERM this user has no permissions to run the 'evalsha' command", false],
])("whether %j is an outage, which a durable update waits out: %s", async (reply, isOutage) => {
  const evalSha = () => Promise.reject(new Error(reply));
  const { storage } = await openRedis({ evalSha }, { timeoutMs: 50 });
  const error = await Promise.resolve(storage.get("key")).catch((thrown: unknown) => thrown);
  expect(error).toBeInstanceOf(StorageError);
  expect(error instanceof StorageOutage).toBe(isOutage);
});

// Real servers on free loopback ports. Knows no test runner, so that scripts can use it too.
import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { accessSync, constants, mkdtempSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

/** The path of the first of these programs that is installed. */
export function findProgram(...names: string[]): string | undefined {
  // Debian puts nats-server in /usr/sbin, which is not on an ordinary user's PATH.
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/**
 * The one rule for tests that need a program: without it they are skipped with a notice, and
 * under CI they fail. `program` may list other names for the same one.
 *
 * @example
 * describe.skipIf(lacks("redis-server", "the Redis storage"))("the Redis storage", () => {});
 */
export function lacks(program: string | string[], tests: string): boolean {
  const names = [program].flat();
  if (findProgram(...names) !== undefined) return false;
  const problem = `${names[0]} is not installed`;
  if (!["", "0", "false"].includes(process.env.CI ?? "")) {
    throw new Error(`${problem}, and under CI the tests of ${tests} may not be skipped.`);
  }
  // Written past the runner, which hides the console of a file whose tests were all skipped.
  process.stderr.write(`Skipped the tests of ${tests}: ${problem}.\n`);
  return true;
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

export interface TestServer {
  readonly url: string;
  readonly port: number;
  readonly folder: string;
  readonly pid: () => number | undefined;
  /** Ends the process with SIGKILL, and keeps its files. */
  kill(): Promise<void>;
  /** Kills it if it runs, and starts it on the same port and files. */
  restart(): Promise<void>;
  /** Ends the process and removes its files. */
  stop(): Promise<void>;
}

/** With `persistent`, every write is on disk before it is answered. */
export function startRedis({ persistent = false } = {}): Promise<TestServer> {
  const persistence = persistent ? ["--appendonly", "yes", "--appendfsync", "always"] : [];
  return startServer("redis", /Ready to accept connections/, (port, folder) =>
    ["--bind", "127.0.0.1", "--port", port, "--dir", folder, "--save", ""].concat(persistence),
  );
}

/** A server with JetStream on. */
export function startNats(more: string[] = []): Promise<TestServer> {
  return startServer("nats", /Server is ready/, (port, folder) =>
    ["--addr", "127.0.0.1", "--port", port].concat("--jetstream", "--store_dir", folder, more),
  );
}

/** Such as `2.10.27`. To test another version, put its folder first on PATH. */
export function natsVersion(): string {
  const output = execFileSync(findProgram("nats-server") ?? "nats-server", ["--version"]);
  return /\d+\.\d+\.\d+/.exec(output.toString())?.[0] ?? "";
}

async function startServer(
  scheme: string,
  ready: RegExp,
  argsFor: (port: string, folder: string) => string[],
): Promise<TestServer> {
  const program = findProgram(`${scheme}-server`);
  if (program === undefined) throw new Error(`${scheme}-server is not installed.`);
  const folder = mkdtempSync(join(tmpdir(), `botwire-${scheme}-`));
  const port = await freePort();
  let child: ChildProcess | undefined;
  const onExit = (): void => void child?.kill("SIGKILL");
  process.on("exit", onExit);

  const kill = async (): Promise<void> => {
    if (child === undefined || child.exitCode !== null || child.signalCode !== null) return;
    child.kill("SIGKILL");
    await once(child, "exit");
  };
  const restart = async (): Promise<void> => {
    await kill();
    child = spawn(program, argsFor(String(port), folder), { stdio: ["ignore", "pipe", "pipe"] });
    await printed(child, ready);
  };
  const stop = async (): Promise<void> => {
    await kill();
    process.off("exit", onExit);
    rmSync(folder, { recursive: true, force: true });
  };
  await restart();
  return {
    url: `${scheme}://127.0.0.1:${port}`,
    port,
    folder,
    pid: () => child?.pid,
    kill,
    restart,
    stop,
  };
}

function printed(child: ChildProcess, pattern: RegExp): Promise<void> {
  return new Promise((resolve, reject) => {
    let output = "";
    const onData = (chunk: Buffer): void => {
      output = output.slice(-4000) + chunk.toString();
      if (pattern.test(output)) resolve();
    };
    child.stdout?.on("data", onData);
    child.stderr?.on("data", onData);
    child.once("error", reject);
    child.once("close", () => reject(new Error(`${child.spawnfile} did not start:\n${output}`)));
  });
}

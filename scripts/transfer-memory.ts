// How much resident memory an upload and a download add, on each built-in session.
// Usage: tsx scripts/transfer-memory.ts [megabytes, default 500]
import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm, stat, truncate, writeFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Bot, InputFile } from "botwire/telegram";

const MB = 1_000_000;

/** Discards uploads, and serves as many bytes as a file's id says. */
async function serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const name = request.url?.split("/").pop();
  const answer = (result: unknown): void => void response.end(JSON.stringify({ ok: true, result }));
  if (name === "getFile") {
    const params = JSON.parse((await request.toArray()).join("")) as { file_id: string };
    return answer({ file_path: params.file_id });
  }
  if (name === "sendDocument") {
    let bytes = 0;
    for await (const chunk of request) bytes += (chunk as Buffer).length;
    return answer({ document: { file_size: bytes } });
  }
  const block = Buffer.alloc(MB, 1);
  await pipeline(
    Array.from({ length: Number(name) / MB }, () => block),
    response,
  );
}

/** Runs in a process of its own, and gives the rise of its peak over its size before. */
async function measure(
  apiRoot: string,
  session: string,
  way: string,
  bytes: number,
): Promise<number> {
  const bot = new Bot("1:made-up", { apiRoot, proxy: false, session: session as "undici" | "ky" });
  const folder = await mkdtemp(join(tmpdir(), "botwire-memory-"));
  const path = join(folder, "file");
  let peak = 0;
  const onProgress = (): void => void (peak = Math.max(peak, process.memoryUsage.rss()));
  async function transfer(size: number): Promise<number> {
    if (way === "download")
      return (await stat(await bot.download(`${size}`, { path, onProgress }))).size;
    await writeFile(path, "");
    await truncate(path, size);
    const document = InputFile.fromPath(path);
    return (
      (await bot.sendDocument({ chat_id: size, document }, { onProgress })).document?.file_size ?? 0
    );
  }
  try {
    // The first transfer loads the library, which is no cost of the file.
    await transfer(MB);
    const before = (peak = process.memoryUsage.rss());
    const moved = await transfer(bytes);
    if (moved < bytes) throw new Error(`Only ${moved} of ${bytes} bytes arrived.`);
    return peak - before;
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function measureAll(megabytes: string): Promise<void> {
  const server = createServer((request, response) => void serve(request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const apiRoot = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const program = [fileURLToPath(import.meta.url), megabytes, apiRoot];
  try {
    for (const session of ["undici", "ky"]) {
      // Soon after the first connection V8 optimises undici's WebAssembly parser, whatever is sent.
      // That takes about 30 MB for a moment, which would be counted against the file.
      const flags = [...process.execArgv, "--liftoff-only"];
      for (const way of ["upload", "download"]) {
        const { stdout } = await promisify(execFile)(process.execPath, [
          ...flags,
          ...program,
          session,
          way,
        ]);
        console.log(`${session} ${way} of ${megabytes} MB: ${stdout.trim()} MB added`);
      }
    }
  } finally {
    server.close();
  }
}

const [megabytes = "500", apiRoot, session = "", way = ""] = process.argv.slice(2);
if (!/^[1-9]\d{0,3}$/.test(megabytes)) throw new Error("Give a size from 1 to 9999 megabytes.");
if (apiRoot === undefined) await measureAll(megabytes);
else
  process.stdout.write(
    ((await measure(apiRoot, session, way, Number(megabytes) * MB)) / MB).toFixed(0),
  );

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { FileError, NotFoundError, type Progress } from "botwire/telegram";
import fc from "fast-check";
import { expect, test } from "vitest";
import { failure, type Handler, scratchFolder, startApi, token } from "./support/api.js";
import { range } from "./support/simulation.js";

const whole: Handler = ({ response }) => response.end("content");
const brokenOff: Handler = ({ response, drop }) =>
  response.writeHead(200, { "content-length": 7 }).write("con", drop);
const text = (bytes: Uint8Array) => Buffer.from(bytes).toString();

async function serving(handler = whole, file: object = {}) {
  const api = await startApi((request) =>
    request.method === "getFile"
      ? request.ok({ file_path: "documents/file 1.txt", ...file })
      : handler(request),
  );
  return { api, bot: api.bot() };
}

test("gives bytes, a stream or a path", async () => {
  const { api, bot } = await serving();
  expect(text(await bot.download("id"))).toBe("content");
  expect(api.requests[1]!.path).toBe(`/file/bot${token}/documents/file%201.txt`);
  expect(await new Response(await bot.download({ file_id: "id" }, { as: "stream" })).text()).toBe(
    "content",
  );
  const path = join(scratchFolder(), "new", "folder", "a.txt");
  expect(await bot.download("id", { path })).toBe(path);
  expect(readFileSync(path, "utf8")).toBe("content");
});

test("takes the largest of a photo's sizes", async () => {
  const { api, bot } = await serving();
  await bot.download([90, 1280, 320].map((width) => ({ file_id: `w${width}`, width })));
  expect(api.requests[0]!.params).toEqual({ file_id: "w1280" });
});

test("reports progress", async () => {
  const { bot } = await serving(({ response }) => response.end(Buffer.alloc(500_000)));
  const seen: Progress[] = [];
  await bot.download("id", { onProgress: (each) => seen.push(each) });
  expect(seen.length).toBeGreaterThan(1);
  expect(seen.at(-1)).toEqual({ transferredBytes: 500_000, totalBytes: 500_000 });
});

test("starts over when the body breaks off", async () => {
  const { bot } = await serving((request) =>
    (request.number % 3 === 2 ? brokenOff : whole)(request),
  );
  expect(text(await bot.download("id"))).toBe("content");
  const directory = scratchFolder();
  expect(readFileSync(await bot.download("id", { directory }), "utf8")).toBe("content");
  expect(readdirSync(directory)).toEqual(["file 1.txt"]);
});

test("a stream that breaks off ends in an error, never as a short file", async () => {
  const { api, bot } = await serving(({ response }) => response.write("con"));
  const stream = await bot.download("id", { as: "stream" });
  api.requests[1]!.drop();
  expect(await failure(new Response(stream).text())).toMatchObject({ name: "NetworkError" });
});

test.each<[string, Handler, string]>([
  ["breaks off", brokenOff, "NetworkError"],
  ["stalls", ({ response }) => response.write("con"), "TimeoutError"],
  ["is missing", (request) => request.fail(404, "Not Found"), "NotFoundError"],
])("a file that %s leaves nothing, and spares the one that was there", async (_, handler, name) => {
  const { bot } = await serving(handler);
  const directory = scratchFolder();
  const path = join(directory, "a.txt");
  writeFileSync(path, "old");
  const options = { retry: false, timeoutMs: name === "TimeoutError" ? 300 : 30_000 } as const;
  expect(await failure(bot.download("id", { path, ...options }))).toMatchObject({ name });
  expect(await failure(bot.download("id", { directory, ...options }))).toMatchObject({ name });
  expect(readdirSync(directory)).toEqual(["a.txt"]);
  expect(readFileSync(path, "utf8")).toBe("old");
});

test("an abort midway leaves nothing", async () => {
  const { bot } = await serving(({ response }) => response.write("con"));
  const directory = scratchFolder();
  const stop = new AbortController();
  const options = { directory, signal: stop.signal, onProgress: () => stop.abort("enough") };
  expect(await failure(bot.download("id", options))).toBe("enough");
  expect(readdirSync(directory)).toEqual([]);
});

test("no name from a user chooses the directory or replaces a file", async () => {
  const { bot } = await serving();
  const parent = scratchFolder();
  const directory = join(parent, "a", "b");
  const piece = fc.constantFrom(
    "..",
    "/",
    "\\",
    ".",
    "a",
    "\0",
    " ",
    "C:",
    "~",
    "я".repeat(150),
    "\u202e",
  );
  const names = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(""));
  const paths = new Set<string>();
  await fc.assert(
    fc.asyncProperty(names, async (file_name) => {
      const path = await bot.download({ file_id: "id", file_name }, { directory });
      expect(dirname(path)).toBe(directory);
      expect(basename(path)).toMatch(/^[^.]/);
      paths.add(path);
    }),
    { seed: 5, numRuns: 60, examples: [["../../up.txt"], [join(parent, "absolute")], [".."]] },
  );
  expect([paths.size, readdirSync(directory).length]).toEqual([60, 60]);
  expect(readdirSync(parent)).toEqual(["a"]);
});

test("an ordinary name is kept, and numbered when it is taken", async () => {
  const { bot } = await serving();
  const directory = scratchFolder();
  const file = { file_id: "id", file_name: "Отчёт 1.pdf" };
  await Promise.all(range(3).map(() => bot.download(file, { directory })));
  expect(readdirSync(directory).sort()).toEqual([
    "Отчёт 1 (2).pdf",
    "Отчёт 1 (3).pdf",
    "Отчёт 1.pdf",
  ]);
});

test("maxBytes refuses by the stated size, the header or the bytes themselves", async () => {
  const stated = await serving(whole, { file_size: 7 });
  const chunked = await serving(({ response }) => response.write("content"));
  for (const { bot } of [stated, await serving(), chunked]) {
    await expect(bot.download("id", { maxBytes: 6 })).rejects.toThrow("7 bytes, and maxBytes is 6");
  }
  expect(stated.api.requests).toHaveLength(1);
  expect(await stated.bot.download("id", { maxBytes: 7 })).toHaveLength(7);
});

test("failed downloads give their places back", async () => {
  const { bot } = await serving((request) => request.fail(404, "Not Found"));
  const errors = await Promise.all(range(70).map(() => failure(bot.download("id"))));
  expect(errors.filter((error) => error instanceof NotFoundError)).toHaveLength(70);
});

test("a place that cannot be written is a FileError", async () => {
  const { bot } = await serving();
  const file = join(scratchFolder(), "file");
  writeFileSync(file, "");
  await expect(bot.download("id", { path: join(file, "a") })).rejects.toThrow(FileError);
});

test("misuse is refused before any request", async () => {
  const { api, bot } = await serving();
  await expect(bot.download(undefined as never)).rejects.toThrow(/takes a file_id/);
  await expect(bot.download([])).rejects.toThrow(/takes a file_id/);
  await expect(bot.download("id", "a.txt" as never)).rejects.toThrow(/\{ path \}/);
  await expect(bot.download("id", { path: "a", as: "stream" })).rejects.toThrow(/only one of/);
  await expect(bot.download("id", { directory: "" })).rejects.toThrow(/^directory must be a path/);
  expect(api.requests).toEqual([]);
});

test.each<[string, Handler]>([
  ["has no length", ({ response }) => response.socket!.end("HTTP/1.1 200 OK\r\n\r\ncon")],
  ["ends its chunks", ({ response }) => response.write("con", () => response.end())],
  ["declares a length", ({ response }) => response.end("con")],
])("a body that %s and is shorter than the platform said is no success", async (_, short) => {
  const handler: Handler = (request) => (request.number === 3 ? whole : short)(request);
  const { bot } = await serving(handler, { file_size: 7 });
  expect(text(await bot.download("id"))).toBe("content");

  const directory = scratchFolder();
  const error = await failure(bot.download("id", { directory }));
  expect(error).toMatchObject({
    name: "NetworkError",
    message: expect.stringContaining("3 of its 7"),
  });
  expect(readdirSync(directory)).toEqual([]);
  const stream = await bot.download("id", { as: "stream" });
  await expect(new Response(stream).text()).rejects.toThrow("3 of its 7");
});

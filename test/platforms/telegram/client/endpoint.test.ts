import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Bot, FileError } from "botwire/telegram";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  botAt,
  type Handler,
  scratchFolder,
  startApi,
  token,
} from "../../../runtime/client/support/api.js";

const apiRoot = "http://127.0.0.1:9";
const fileAt =
  (file_path?: string): Handler =>
  ({ method, ok, response }) =>
    method === "getFile" ? ok({ file_path }) : response.end("content");

afterEach(() => void vi.unstubAllEnvs());

test.each([
  [undefined, "is missing"],
  [" \n", "is missing"],
  [{ token }, "must be a string"],
  [`"${token}"`, "quotes around it"],
  [`bot${token}`, 'starts with "bot"'],
  ["42:a b", "white space inside"],
  ["secret", "does not start with the bot's id"],
  ["042:a", "does not start with the bot's id"],
  ["42:", "second part is empty"],
  ["42:a/b", "odd characters"],
  [`42:${"a".repeat(80)}`, "too long"],
])("the token %j fails at once: it %s", (given, fault) => {
  const make = () => new Bot(given as string, { apiRoot });
  expect(make).toThrow(fault);
  expect(make).toThrow("A token looks like 123456789:");
});

test("white space around a token is trimmed", async () => {
  const api = await startApi();
  const bot = new Bot(` ${token}\r\n`, { apiRoot: api.url });
  await bot.getMe();
  expect([bot.id, api.requests[0]!.path]).toEqual(["42", `/bot${token}/getMe`]);
});

test("apiRoot may have a path, and falls back to BOT_API_ROOT", async () => {
  const api = await startApi();
  vi.stubEnv("BOT_API_ROOT", `${api.url}/variable`);
  await botAt(`${api.url}/option/`).getMe();
  await new Bot(token).getMe();
  expect(api.requests.map(({ path }) => path)).toEqual([
    `/option/bot${token}/getMe`,
    `/variable/bot${token}/getMe`,
  ]);
});

test("under botwire dev, the variable wins and no proxy is used", async () => {
  const api = await startApi();
  vi.stubEnv("BOT_API_ROOT", api.url);
  vi.stubEnv("BOTWIRE_DEV", "1");
  expect(await botAt(apiRoot, { proxy: apiRoot }).getMe()).toBe(true);
  expect(() => botAt(apiRoot, { proxy: "ftp://127.0.0.1:1" })).toThrow(/^proxy must be a URL/);
});

test("an apiRoot that is no URL is refused under the name it came by", () => {
  expect(() => botAt("localhost:8081")).toThrow(/^apiRoot must be an http .* is "localhost:8081"/);
  vi.stubEnv("BOT_API_ROOT", "nowhere");
  expect(() => new Bot(token)).toThrow(/^BOT_API_ROOT must be/);
});

test("the test environment has its own paths for calls and files", async () => {
  const api = await startApi(fileAt("photos/a.jpg"));
  await api.bot({ testEnvironment: true }).download("id");
  expect(api.requests.map(({ path }) => path)).toEqual([
    `/bot${token}/test/getFile`,
    `/file/bot${token}/test/photos/a.jpg`,
  ]);
});

test.each([undefined, "../other/a"])("the file path %j is not fetched", async (path) => {
  const api = await startApi(fileAt(path));
  await expect(api.bot().download("id")).rejects.toThrow(FileError);
  expect(api.requests).toHaveLength(1);
});

describe("a local Bot API server's file", () => {
  function onDisk() {
    const folder = scratchFolder();
    writeFileSync(join(folder, "a.txt"), "from disk");
    return folder;
  }

  test("is read from the disk", async () => {
    const api = await startApi(fileAt(join(onDisk(), "a.txt")));
    const directory = scratchFolder();
    expect(await api.bot().download("id", { directory })).toBe(join(directory, "a.txt"));
    expect(readFileSync(join(directory, "a.txt"), "utf8")).toBe("from disk");
    expect(api.requests).toHaveLength(1);
  });

  test("is found where its disk is mounted", async () => {
    const api = await startApi(fileAt("/server-disk/a.txt"));
    const bot = api.bot({ localPath: (path) => path.replace("/server-disk", onDisk()) });
    expect(await new Response(await bot.download("id", { as: "stream" })).text()).toBe("from disk");
  });

  test("is not read with localPath: false", async () => {
    const api = await startApi(fileAt(join(onDisk(), "a.txt")));
    await expect(api.bot({ localPath: false }).download("id")).rejects.toThrow(
      /reads no such paths/,
    );
  });
});

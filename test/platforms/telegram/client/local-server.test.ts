import { type Bot, InputFile, type Session } from "botwire/telegram";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { botAt, failure } from "../../../runtime/client/support/api.js";
import { finish } from "../../../runtime/client/support/simulation.js";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
afterEach(() => void vi.useRealTimers());

const afterFiveMinutes: Session = {
  async send({ body }) {
    if (typeof body === "object") for await (const _ of body);
    await new Promise((resolve) => setTimeout(resolve, 300_000));
    return { status: 200, headers: {}, body: '{"ok":true,"result":true}' };
  },
  close: async () => {},
};
const slowBot = () => botAt("http://127.0.0.1:9", { session: afterFiveMinutes, retry: false });
const video = "file:///data/film.mp4";
const item = { type: "video", media: video } as const;
type Use = (bot: Bot) => Promise<unknown>;

test.each<[string, Use]>([
  ["getFile", (bot) => bot.getFile({ file_id: "id" })],
  ["a file: URL", (bot) => bot.sendVideo({ chat_id: 1, video })],
  ["one in an album", (bot) => bot.sendMediaGroup({ chat_id: 1, media: [item, item] })],
  [
    "one beside an upload",
    (bot) => bot.sendVideo({ chat_id: 1, video, thumbnail: InputFile.fromBytes("x", "a.jpg") }),
  ],
])("a local server may take minutes for %s", async (_, use) => {
  expect(await finish(use(slowBot()))).toBe(true);
});

test.each<[string, Use]>([
  ["a text that looks like a file: URL", (bot) => bot.sendMessage({ chat_id: 1, text: video })],
  ["a call with its own deadline", (bot) => bot.getFile({ file_id: "id" }, { timeoutMs: 30_000 })],
])("%s gets no more time", async (_, use) => {
  expect((await finish(failure(use(slowBot())))).message).toContain("in 30000 ms");
});

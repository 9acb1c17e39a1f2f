// A method that is newer than the package, called by name.
import { bold, fmt, InlineKeyboard, InputFile } from "botwire/telegram";
import { Bot as VkBot } from "botwire/vk";
import { Bot as TeamsBot } from "botwire/vkteams";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { describe, expect, it, onTestFinished } from "vitest";
import { botAt, listen, startApi } from "./support/api.js";

const defaults = {
  parse_mode: "HTML",
  protect_content: true,
  link_preview_options: { is_disabled: true },
  show_caption_above_media: true,
  allow_sending_without_reply: true,
} as const;
const hi = fmt`${bold("hi")} <you>`;
const entities = [{ type: "bold", offset: 0, length: 2 }];

async function sent(method: string, params: object, options = {}) {
  const api = await startApi();
  await botAt(api.url, { defaults }).request(method, params, options);
  return api.requests[0]!.params;
}

describe("defaults", () => {
  it("go to a send, and beside the texts that they belong to", async () => {
    const given = { chat_id: 1, text: "a", reply_parameters: { message_id: 2 } };
    expect(await sent("sendNew", given)).toEqual({
      ...given,
      parse_mode: "HTML",
      protect_content: true,
      link_preview_options: { is_disabled: true },
      reply_parameters: { message_id: 2, allow_sending_without_reply: true },
    });
    expect(await sent("editNew", { caption: "a" })).toEqual({
      caption: "a",
      parse_mode: "HTML",
      show_caption_above_media: true,
    });
  });

  it("stay out of other methods, of buttons, and of a call that turns them off", async () => {
    const reply_markup = new InlineKeyboard().callback("Go", "go");
    expect(await sent("setNew", { title: "a", reply_markup })).toEqual({
      title: "a",
      reply_markup: { inline_keyboard: [[{ text: "Go", callback_data: "go" }]] },
    });
    expect(await sent("sendNew", { text: "a" }, { defaults: false })).toEqual({ text: "a" });
    expect(await sent("sendNew", { protect_content: undefined })).toEqual({});
  });
});

it.each([
  [{ text: hi }, { text: "hi <you>", entities }],
  [
    { text: hi, text_parse_mode: "HTML" },
    { text: "hi <you>", text_entities: entities },
  ],
  [{ motto: hi }, { motto: "hi <you>", motto_entities: entities }],
  [{ items: [{ caption: hi }] }, { items: [{ caption: "hi <you>", caption_entities: entities }] }],
])("formatted text becomes text and entities: %#", async (given, wire) => {
  expect(await sent("setNew", given, { defaults: false })).toEqual(wire);
});

it("a file is uploaded, and bare bytes and cycles are refused", async () => {
  const api = await startApi();
  const bot = botAt(api.url);
  await bot.request("sendNew", { items: [{ media: InputFile.fromBytes("x", "a.txt") }] });
  expect(Object.values(api.requests[0]!.files)).toMatchObject([{ name: "a.txt" }]);
  await expect(bot.request("sendNew", { item: Buffer.from("x") })).rejects.toThrow("fromBytes");
  const loop: Record<string, unknown> = {};
  Object.assign(loop, { left: loop, right: loop });
  await expect(bot.request("sendNew", { loop })).rejects.toThrow("contains itself");
});

it("a send waits for its chat's limit, and a draft or another chat does not", async () => {
  const api = await startApi();
  const bot = botAt(api.url, { rateLimit: { perChat: { count: 1, perMs: 600_000 } } });
  const stop = new AbortController();
  await bot.sendMessage({ chat_id: 1, text: "first" });
  const held = bot.request("sendNew", { chat_id: 1 }, { signal: stop.signal });
  await bot.request("sendNewDraft", { chat_id: 1 });
  await bot.request("sendNew", { chat_id: 2 });
  stop.abort(new Error("still waiting"));
  await expect(held).rejects.toThrow("still waiting");
  expect(api.requests).toHaveLength(3);
});

it("a read is repeated after a lost answer, and nothing else is", async () => {
  const api = await startApi((request) => (request.number === 2 ? request.ok() : request.drop()));
  const bot = botAt(api.url);
  expect(await bot.request("getNew")).toBe(true);
  for (const method of ["sendNew", "setNew", "toString"]) {
    await expect(bot.request(method)).rejects.toMatchObject({ name: "NetworkError" });
  }
  expect(api.requests).toHaveLength(5);
});

it("VK and VK Teams get formatted text in their own forms", async () => {
  const forms: Record<string, string>[] = [];
  const apiRoot = await listen(
    createServer(async (request, response) => {
      forms.push(Object.fromEntries(new URLSearchParams(await text(request))));
      response.end('{ "ok": true, "response": 1 }');
    }),
  );
  const vk = new VkBot("made-up-token-for-vk", { apiRoot, defaults: { disable_mentions: true } });
  const teams = new TeamsBot("001.0000000001.0000000001:1000001", { apiRoot });
  onTestFinished(() => [vk, teams].forEach((bot) => void bot.session.close()));
  await vk.request("messages.sendNew", { message: hi });
  await teams.request("messages/sendNew", { chatId: "a", text: hi });
  expect(forms).toMatchObject([
    { message: "hi <you>", format_data: expect.stringContaining("bold"), disable_mentions: "1" },
    { text: "hi <you>", format: expect.stringContaining("bold") },
  ]);
});

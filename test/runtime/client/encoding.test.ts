import { broadcast, InputFile, SendMessage } from "botwire/telegram";
import { describe, expect, test } from "vitest";
import * as vk from "../../platforms/vk/support.js";
import * as vkteams from "../../platforms/vkteams/support.js";
import { failure, hello, startApi } from "./support/api.js";

const id = 7_000_000_001n as never;

describe("a bigint", () => {
  test.each([false, true])("is sent at any depth, with validate: %s", async (validate) => {
    const api = await startApi();
    const bot = api.bot({ validate, rateLimit: { perChat: false } });
    const params = { chat_id: id, reply_parameters: { chat_id: id, message_id: 1 } };
    await bot.sendMessage({ ...params, text: "hi" });
    await bot.sendDocument({ ...params, document: InputFile.fromBytes("x", "a.txt") });
    const nested = { chat_id: 7_000_000_001, message_id: 1 };
    expect(api.requests.map((request) => request.params)).toEqual([
      { chat_id: 7_000_000_001, reply_parameters: nested, text: "hi" },
      { chat_id: "7000000001", reply_parameters: JSON.stringify(nested) },
    ]);
  });

  test("serves as a chat of a broadcast", async () => {
    const api = await startApi();
    const news = (chat_id: number) => new SendMessage({ chat_id, text: "news" });
    expect(await broadcast(api.bot(), [id as number, 7_000_000_001], news)).toMatchObject({
      done: 1,
      sent: 1,
    });
  });

  test("keeps all its digits on VK and VK Teams", async () => {
    const one = await vk.stub(() => ({ response: 1 }));
    await vk.botAt(one.apiRoot).messages.send({ peer_ids: [id], forward: { peer_id: id } });
    expect(one.requests[0]!.form).toMatchObject({
      peer_ids: "7000000001",
      forward: '{"peer_id":7000000001}',
    });
    const other = await vkteams.stub(() => ({ ok: true }));
    const msgId = [7_312_345_678_901_234_567n] as never;
    await vkteams.botAt(other.apiRoot).deleteMessages({ chatId: "a", msgId });
    expect(other.requests[0]!.form.get("msgId")).toBe("7312345678901234567");
  });
});

const cycle: Record<string, unknown> = {};
cycle.self = [cycle, cycle];
const broken = { toJSON: () => JSON.parse("{") };

test.each<[string, object, string]>([
  ["NaN", { chat_id: NaN }, "chat_id cannot be sent: it is NaN"],
  ["a symbol", { text: Symbol("a") }, "text cannot be sent: it is a symbol"],
  ["a function", { text: () => "hi" }, "text cannot be sent: it is a function"],
  ["a promise", { text: Promise.resolve("hi") }, "text cannot be sent: it is of type Promise"],
  ["a nested Set", { novelty: [{ ids: new Set([1]) }] }, "novelty[0].ids cannot be sent"],
  ["a Map for an object", { reply_parameters: new Map() }, "reply_parameters cannot be sent"],
  ["an invalid Date", { until: new Date(NaN) }, "until cannot be sent"],
  ["a cycle", { reply_parameters: cycle }, "reply_parameters is nested over 100 levels"],
  ["a toJSON that throws", { reply_parameters: broken }, "reply_parameters cannot be sent"],
])(
  "%s is named by its field on every platform, and nothing is sent",
  async (_, params, message) => {
    const [api, one, other] = [
      await startApi(),
      await vk.stub(() => ({})),
      await vkteams.stub(() => ({})),
    ];
    const calls = [
      () => api.bot().request("sendMessage", { ...hello, ...params }),
      () => api.bot({ validate: true }).request("sendMessage", { ...hello, ...params }),
      () => vk.botAt(one.apiRoot).request("messages.send", params),
      () => vkteams.botAt(other.apiRoot).request("sendText", params),
    ];
    for (const call of calls) expect((await failure(call())).message).toContain(message);
    expect([...api.requests, ...one.requests, ...other.requests]).toEqual([]);
  },
);

import type { EmulatorOptions } from "botwire/testing";
import { type CallbackQuery, Dispatcher, InlineKeyboard, InputFile } from "botwire/vk";
import * as schemas from "botwire/vk/schemas";
import { testBot } from "botwire/vk/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import type { ZodType } from "zod";
import { byName, emulated, GROUP_ID, png, stub, TOKEN } from "../support.js";

const DAY_MS = 86_400_000;

/** An emulator and a client that knows nothing but HTTP. */
async function overHttp(options?: EmulatorOptions) {
  const setup = await emulated({}, options);
  async function call(method: string, params: Record<string, unknown> = {}) {
    const fields = Object.entries({ access_token: TOKEN, v: "5.199", ...params }).filter(
      ([, value]) => value !== undefined,
    );
    const body = new URLSearchParams(
      fields.map(([name, value]): [string, string] => [
        name,
        typeof value === "object" ? JSON.stringify(value) : String(value),
      ]),
    );
    const response = await fetch(`${setup.emulator.apiRoot}/method/${method}`, {
      method: "POST",
      body,
    });
    expect(response.status).toBe(200);
    return JSON.parse(await response.text());
  }
  const send = (params: Record<string, unknown> = {}) =>
    call("messages.send", { peer_id: setup.ann.id, random_id: 0, message: "hi", ...params });
  return { ...setup, call, send };
}

const button = { action: { type: "text", label: "a" } };

describe("a send", () => {
  test.each<[string, Record<string, unknown>, number, RegExp]>([
    ["no token", { access_token: undefined }, 5, /no access_token/],
    ["a wrong token", { access_token: "x" }, 5, /invalid access_token/],
    ["no version", { v: undefined }, 8, /v is required/],
    ["no random_id", { random_id: undefined }, 100, /random_id is a required/],
    ["no peer", { peer_id: undefined }, 100, /peer_id is undefined/],
    ["a peer that is no number", { peer_id: "ann" }, 100, /peer_id is invalid/],
    ["nothing in it", { message: " " }, 100, /message is empty/],
    ["a long text", { message: "x".repeat(9001) }, 914, /too long/],
    ["a stranger", { peer_id: 5 }, 901, /without permission/],
    ["another's chat", { peer_id: 2_000_000_005 }, 917, /access to this chat/],
    ["a broken keyboard", { keyboard: "{" }, 911, /Keyboard format/],
    [
      "an empty row",
      { keyboard: { buttons: [[button], []] } },
      911,
      /row 1 contains too much columns/,
    ],
    [
      "seven inline rows",
      { keyboard: { inline: true, buttons: Array(7).fill([button]) } },
      911,
      /7 rows/,
    ],
    [
      "inline with one_time",
      { keyboard: { inline: true, one_time: true, buttons: [[button]] } },
      911,
      /one_time/,
    ],
    [
      "a payload that is not JSON",
      { keyboard: { buttons: [[{ action: { ...button.action, payload: "x" } }]] } },
      911,
      /JSON/,
    ],
    [
      "a style past the text",
      { format_data: { version: 1, items: [{ type: "bold", offset: 1, length: 2 }] } },
      100,
      /format_data/,
    ],
    ["a URL as attachment", { attachment: "https://example.com/a.png" }, 100, /attachment/],
    ["a conversation number as reply_to", { reply_to: 1 }, 10, /Internal/],
  ])("with %s is refused and leaves no message", async (_name, params, error_code, message) => {
    const { send, ann } = await overHttp();
    expect((await send(params)).error).toMatchObject({
      error_code,
      error_msg: expect.stringMatching(message),
    });
    expect(ann.messages).toEqual([]);
  });

  test("is dropped as a repeat for an hour, within the dialog's last 100 messages", async () => {
    const { send, emulator, ann, bot } = await overHttp();
    const first = await send({ random_id: 7 });
    expect(await send({ random_id: 7 })).toEqual(first);
    emulator.advanceClock(3_600_000);
    const second = await send({ random_id: 7 });
    expect(second).not.toEqual(first);
    await Promise.all(
      Array.from({ length: 100 }, () => bot.messages.send({ peer_id: ann.id, message: "x" })),
    );
    expect(await send({ random_id: 7 })).not.toEqual(second);
  });

  test("gives 0 in a group chat, and with peer_ids a number or an error for each", async () => {
    const { send, emulator, ann } = await overHttp();
    const { id } = emulator.group("Tea", { members: [ann] });
    expect(await send({ peer_id: id })).toEqual({ response: 0 });
    expect((await send({ peer_id: undefined, peer_ids: `${id},5` })).response).toEqual([
      { peer_id: id, message_id: 0, conversation_message_id: 2 },
      { peer_id: 5, error: { code: 901, description: expect.any(String) } },
    ]);
  });
});

describe("the API", () => {
  test("reads a query but no JSON body, and knows only the schema's methods", async () => {
    const { emulator, call } = await overHttp();
    const url = `${emulator.apiRoot}/method/groups.getById`;
    expect(await (await fetch(`${url}?access_token=${TOKEN}&v=5.199`)).json()).toMatchObject({
      response: { groups: [{ id: GROUP_ID }] },
    });
    const init = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ access_token: TOKEN, v: "5.199" }),
    };
    expect(await (await fetch(url, init)).json()).toMatchObject({ error: { error_code: 5 } });
    for (const name of ["messages.shout", "constructor"])
      expect((await call(name)).error.error_code).toBe(3);
  });

  test("with flood limits takes 20 requests a second, an execute as one", async () => {
    const { call, emulator } = await overHttp({ floodLimits: true });
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const code = `return [${Array(25).fill("API.users.get({})")}];`;
    expect((await call("execute", { code })).execute_errors).toBeUndefined();
    let served = 1;
    while (served < 30 && !(await call("users.get")).error) served++;
    expect(served).toBe(20);
    expect(emulator.calls.at(-1)?.error?.code).toBe(6);
    emulator.advanceClock(1000);
    expect(await call("users.get")).toEqual({ response: [] });
  });

  test("gives every modelled or sampled result in the form of the schema", async () => {
    const { bot, emulator, ann } = await emulated({ rateLimit: false });
    const group_id = GROUP_ID;
    const peer_id = emulator.group("Tea", { members: [ann, emulator.user("Bob")] }).id;
    const chat_id = peer_id - 2_000_000_000;
    const photo = await bot.uploadPhoto(InputFile.fromBytes(png(), "a.png"));
    await bot.uploadVoice(InputFile.fromBytes("x", "a.ogg"), { peer_id });
    await bot.messages.send({
      peer_ids: [peer_id, ann.id],
      attachment: photo.attachment,
      keyboard: new InlineKeyboard().text("a"),
    });
    await bot.messages.send({
      peer_id: ann.id,
      forward: { peer_id, conversation_message_ids: [1] },
    });
    expect(
      (await bot.messages.getHistory({ peer_id: ann.id })).items[0]?.fwd_messages,
    ).toHaveLength(1);
    await bot.messages.pin({ peer_id, cmid: 1 });
    await bot.messages.editChat({ chat_id, title: "Coffee" });
    await bot.messages.removeChatUser({ chat_id, user_id: emulator.user("Bob").id });
    expect((await bot.messages.getConversationMembers({ peer_id })).count).toBe(2);
    await bot.messages.delete({ peer_id, cmids: [1], delete_for_all: true });
    await bot.messages.isMessagesFromGroupAllowed({ group_id, user_id: ann.id });
    await bot.groups.getMembers({ group_id, fields: ["sex"] });
    await bot.groups.getLongPollSettings({ group_id });
    await bot.market.getById({ item_ids: ["1_2"] });
    expect(emulator.world.chats.get(peer_id)).toMatchObject({
      title: "Coffee",
      messages: [{ note: "removed Bob" }],
    });
    const table = byName<{ result: ZodType }>(schemas.methodSchemas);
    const misfits = emulator.calls.filter(
      ({ method, result }) => table[method]?.result.safeParse(result).error,
    );
    expect(misfits).toEqual([]);
  });

  test("refuses late edits, deletions and press answers, and what needs an administrator", async () => {
    const { call, bot, emulator, ann } = await overHttp();
    const codeOf = async (method: string, params: Record<string, unknown>) =>
      (await call(`messages.${method}`, params)).error?.error_code;
    const peer_id = ann.id;
    await bot.messages.send({
      peer_id,
      message: "?",
      keyboard: new InlineKeyboard().callback("Go", 1),
    });
    await ann.press("Go", { wait: false });
    await ann.send("mine", { wait: false });
    const { event_id, user_id } = (emulator.pendingUpdates[0] as { object: CallbackQuery }).object;
    expect(await codeOf("edit", { peer_id, cmid: 2, message: "x" })).toBe(15);
    expect(
      await codeOf("pin", { peer_id: emulator.group("Tea", { botRole: "member" }).id, cmid: 1 }),
    ).toBe(925);
    emulator.advanceClock(61_000);
    expect(await codeOf("sendMessageEventAnswer", { peer_id, event_id, user_id })).toBe(100);
    expect(await codeOf("edit", { peer_id, cmid: 1, message: "x" })).toBeUndefined();
    emulator.advanceClock(DAY_MS);
    expect(await codeOf("edit", { peer_id, cmid: 1, message: "y" })).toBe(909);
    expect(await codeOf("delete", { peer_id, cmids: 1, delete_for_all: 1 })).toBe(924);
  });
});

describe("execute", () => {
  test("runs calls in order, with Args, and lists the errors of those that give false", async () => {
    const { call, ann } = await overHttp();
    const code = `return {sent: API.messages.send({peer_id: ${ann.id}, random_id: 0, message: Args.text}), "rest": [API.docs.save({"file": "x"}), null]};`;
    expect(await call("execute", { code, text: 'a "b"' })).toMatchObject({
      response: { sent: expect.any(Number), rest: [false, null] },
      execute_errors: [{ method: "docs.save", error_code: 3 }],
    });
    expect(ann.lastMessage?.text).toBe('a "b"');
  });

  test.each([
    ["var a = 1; return a;", 12, 0],
    ["return [API.users.get({}), oops];", 12, 0],
    ['return [API.users.get({}), "open];', 12, 0],
    ["return [", 12, 0],
    ["var a = API.users.get({});", 12, 0],
    ["var a = API.users.get({}); if (a) { a = false; } return a;", 12, 0],
    ['var a = false; if ("" + b != "" + false) { a = API.users.get({}); } return a;', 12, 0],
    [`return ${"[".repeat(40)}${"]".repeat(40)};`, 12, 0],
    [`return [${Array(26).fill("API.users.get()")}];`, 13, 25],
  ])("refuses %s", async (code, error_code, callsMade) => {
    const { call, emulator } = await overHttp();
    expect((await call("execute", { code })).error).toMatchObject({ error_code });
    expect(emulator.callsOf("users.get")).toHaveLength(callsMade);
  });
});

describe("events", () => {
  test("Long Poll replays an old ts, and fails for a bad ts or key", async () => {
    const { call, ann } = await overHttp();
    const { server, key, ts } = (await call("groups.getLongPollServer", { group_id: GROUP_ID }))
      .response;
    const ask = async (at: string, withKey = key) =>
      JSON.parse(
        await (await fetch(`${server}?act=a_check&key=${withKey}&ts=${at}&wait=0`)).text(),
      );
    await ann.send("hi", { wait: false });
    const batch = await ask(ts);
    expect(batch).toMatchObject({
      ts: "2",
      updates: [{ type: "message_new", group_id: GROUP_ID }],
    });
    expect(
      schemas.CallbackMessageSchema.safeParse(batch.updates[0].object.message).error,
    ).toBeUndefined();
    expect(await ask("2")).toEqual({ ts: "2", updates: [] });
    expect(await ask(ts)).toEqual(batch);
    expect(await ask("9")).toEqual({ failed: 1, ts: 2 });
    expect(await ask(ts, "stale")).toEqual({ failed: 2 });
  });

  test("a ts from before firstUpdateId starts at the first event", async () => {
    const { call, ann } = await overHttp({ firstUpdateId: 500 });
    const { server, key } = (await call("groups.getLongPollServer", { group_id: GROUP_ID }))
      .response;
    await ann.send("hi", { wait: false });
    const reply = await fetch(`${server}?act=a_check&key=${key}&ts=7&wait=0`);
    expect(await reply.json()).toMatchObject({ ts: "501", updates: [{ type: "message_new" }] });
  });

  test("come only when they are turned on, the echo of a send too", async () => {
    const { call, send, emulator, ann } = await overHttp();
    await send();
    await ann.block({ wait: false });
    expect(emulator.pendingUpdates).toEqual([]);
    await call("groups.setLongPollSettings", {
      group_id: GROUP_ID,
      message_reply: 1,
      message_allow: 1,
    });
    await ann.unblock({ wait: false });
    await send();
    expect(emulator.pendingUpdates).toMatchObject([
      { type: "message_allow" },
      { type: "message_reply", object: { out: 1 } },
    ]);
  });

  test("a Callback server gets none until it is confirmed, and can have itself removed", async () => {
    const { bot, emulator, ann } = await overHttp();
    const group_id = GROUP_ID;
    let code = "wrong";
    const { apiRoot: url, requests } = await stub(({ body }) =>
      JSON.parse(body).type === "confirmation" ? code : "remove",
    );
    const server = { group_id, url, title: "Mine", secret_key: "abc" };
    const { server_id } = await bot.groups.addCallbackServer(server);
    expect((await bot.groups.getCallbackServers({ group_id })).items).toMatchObject([
      { status: "failed" },
    ]);
    ({ code } = await bot.groups.getCallbackConfirmationCode({ group_id }));
    await bot.groups.editCallbackServer({ ...server, server_id });
    await bot.groups.setCallbackSettings({ group_id, server_id, message_new: true });
    await ann.send("hi");
    expect(JSON.parse(requests[2]!.body)).toMatchObject({ type: "message_new", secret: "abc" });
    expect((await bot.groups.getCallbackServers({ group_id })).count).toBe(0);
    expect(emulator.pendingUpdates).toEqual([]);
  });

  test("tests that share a dispatcher share no state", async () => {
    const dp = new Dispatcher();
    dp.message(async (ctx) => {
      await ctx.answer((await ctx.state.getData()).seen ? "Again" : "New");
      await ctx.state.updateData({ seen: true });
    });
    for (const _run of [1, 2]) {
      await testBot(dp, async (t) => {
        expect((await t.user("Ann").send("a")).text).toBe("New");
        expect((await t.user("Ann").send("b")).text).toBe("Again");
      });
    }
  });
});

describe("what other SDKs send", () => {
  test("a button's payload may be null or an object, and other fields null", async () => {
    const { send, ann } = await overHttp();
    const buttons = [
      { action: { type: "text", label: 1, payload: null }, color: null },
      { action: { type: "callback", label: "b", payload: { a: null } } },
    ];
    const shown = [
      { text: "1", kind: "text" },
      { text: "b", kind: "callback", data: '{"a":null}' },
    ];
    await send({ keyboard: { inline: true, one_time: null, buttons: [buttons] } });
    expect(ann.lastMessage?.buttons).toEqual([shown]);
    const card = { title: "t", description: "d", photo_id: null, buttons };
    await send({ message: "cards", template: { type: "carousel", elements: [card] } });
    expect(ann.lastMessage).toMatchObject({ text: "cards", buttons: [shown] });
  });

  test("a message may be named by conversation_message_id", async () => {
    const { call, send, ann } = await overHttp();
    await send();
    const { id } = ann.lastMessage!;
    const one = { peer_id: ann.id, conversation_message_id: id };
    const keyboard = { inline: true, buttons: [[{ action: { ...button.action, payload: {} } }]] };
    await call("messages.edit", { ...one, message: "edited", keyboard });
    await call("messages.pin", one);
    expect(ann.lastMessage).toMatchObject({ text: "edited", pinned: true });
    await call("messages.delete", {
      peer_id: ann.id,
      conversation_message_ids: id,
      delete_for_all: 1,
    });
    expect(ann.lastMessage).toBeUndefined();
  });
});

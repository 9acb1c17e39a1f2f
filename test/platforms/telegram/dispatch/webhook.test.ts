import {
  after,
  album,
  Dispatcher,
  GetMe,
  InputFile,
  Scene,
  SendDocument,
  SendMessage,
} from "botwire/telegram";
import { describe, expect, it } from "vitest";
import { refuse, startUpdateServer, until } from "../../../support/update-server.js";
import { gate, textUpdate } from "../../../support/updates.js";

const secretToken = "s3cret";

function post(
  body: unknown,
  headers: Record<string, string> = {},
  path = "/hook",
  signal?: AbortSignal,
) {
  return new Request(`http://127.0.0.1${path}`, {
    method: "POST",
    headers: { "X-Telegram-Bot-Api-Secret-Token": secretToken, ...headers },
    body: typeof body === "string" ? body : JSON.stringify(body),
    ...(signal && { signal }),
  });
}

async function setUp(webhookOptions = {}, options = {}) {
  const api = await startUpdateServer();
  const dp = new Dispatcher(options);
  const seen: unknown[] = [];
  const handle = dp.webhook(api.bot, { secretToken, ...webhookOptions });
  const status = async (...args: Parameters<typeof post>) => (await handle(post(...args))).status;
  return {
    api,
    dp,
    seen,
    handle,
    status,
    record: () => dp.message((ctx) => void seen.push(ctx.text)),
  };
}

describe("a webhook's guards", () => {
  it("needs a secret, unless that is waived", async () => {
    const { api, dp } = await setUp();
    for (const secret of [undefined, ""]) {
      expect(() => dp.webhook(api.bot, { secretToken: secret as string })).toThrow(
        /needs a secretToken/,
      );
    }
    expect(() => dp.webhook(api.bot, { secretToken: "a b" })).toThrow(/1 to 256/);
    const open = dp.webhook(api.bot, { secretToken: false });
    const request = new Request("http://127.0.0.1/", {
      method: "POST",
      body: JSON.stringify(textUpdate()),
    });
    expect((await open(request)).status).toBe(200);
  });

  it("refuses a wrong, cut, doubled or missing secret", async () => {
    const { seen, record, handle, status } = await setUp();
    record();
    for (const given of ["s3creT", "s3cre", "s3crets3cret", ""]) {
      expect(await status(textUpdate("x"), { "X-Telegram-Bot-Api-Secret-Token": given })).toBe(401);
    }
    expect(
      (await handle(new Request("http://127.0.0.1/", { method: "POST", body: "{}" }))).status,
    ).toBe(401);
    expect((await handle(new Request("http://127.0.0.1/"))).status).toBe(405);
    expect(seen).toEqual([]);
  });

  it("answers 400 to what is no update, and keeps serving", async () => {
    const { seen, record, status } = await setUp();
    record();
    for (const body of ["{", "", "null", "[]", "{}", '{"update_id":"1"}'])
      expect(await status(body)).toBe(400);
    expect(await status(textUpdate("fine"))).toBe(200);
    expect(seen).toEqual(["fine"]);
  });

  it("answers 413 without reading an endless body", async () => {
    const { handle } = await setUp({ maxBodyBytes: 1000 });
    let pulled = 0;
    const body = new ReadableStream({
      pull: (stream) => (pulled++, stream.enqueue(new Uint8Array(400))),
    });
    const { headers } = post("");
    const response = await handle(
      new Request("http://127.0.0.1/", { method: "POST", headers, body, duplex: "half" }),
    );
    expect(response.status).toBe(413);
    expect(pulled).toBeLessThan(6);
  });

  it("checks the address, and believes forwarding headers only as far as told", async () => {
    const from = (address: string) => ({ "x-forwarded-for": address });
    const direct = await setUp({
      allowedIps: true,
      clientIp: (request: Request) => request.headers.get("peer"),
    });
    const statuses = [];
    for (const peer of [
      "149.154.175.255",
      "::ffff:91.108.4.1",
      "149.154.176.0",
      "::1",
      "nonsense",
    ]) {
      statuses.push(await direct.status(textUpdate(), { peer, ...from("149.154.160.1") }));
    }
    expect(statuses).toEqual([200, 200, 403, 403, 403]);

    const proxied = await setUp({ allowedIps: ["192.0.2.7", "2001:db8::/32"], trustedProxies: 1 });
    expect(await proxied.status(textUpdate(), from("198.51.100.1, 192.0.2.7"))).toBe(200);
    expect(await proxied.status(textUpdate(), from("2001:db8::5"))).toBe(200);
    expect(await proxied.status(textUpdate(), from("192.0.2.7, 198.51.100.1"))).toBe(403);
    expect(await proxied.status(textUpdate())).toBe(403);

    const blind = await setUp({ allowedIps: true });
    expect(await blind.status(textUpdate(), from("149.154.160.1"))).toBe(500);
    expect(String(blind.api.log[0]?.details["err"])).toMatch(/clientIp or trustedProxies/);
    await expect(setUp({ allowedIps: ["192.0.2.0/33"] })).rejects.toThrow("192.0.2.0/33");
  });
});

describe("a webhook's answer", () => {
  it("comes when the handler ends, also after an error", async () => {
    const { api, dp, seen, status } = await setUp();
    dp.message(async (ctx) => {
      await ctx.answer("a");
      seen.push("ended");
      throw new Error("broken");
    });
    expect(await status(textUpdate("hi"))).toBe(200);
    expect(seen).toEqual(["ended"]);
    expect(api.log).toMatchObject([{ details: { err: { message: "broken" } } }]);
  });

  it.each([0, 10])(
    "comes early with answerWithinMs %i, and the reply is then a call",
    async (answerWithinMs) => {
      const background: Promise<unknown>[] = [];
      const { api, dp, handle } = await setUp({
        answerWithinMs,
        waitUntil: background.push.bind(background),
      });
      const hold = gate();
      dp.message(() => hold.opened.then(() => new SendMessage({ chat_id: 1, text: "late" })));
      expect(await (await handle(post(textUpdate("hi")))).text()).toBe("");
      hold.open();
      await Promise.all(background);
      expect(api.paramsOf("sendMessage")).toEqual([{ chat_id: 1, text: "late" }]);
    },
  );

  it("carries a returned method, with the bot's defaults", async () => {
    const { api, dp } = await setUp();
    dp.message(() => new SendMessage({ chat_id: 1, text: "hi" }));
    const handle = dp.webhook(api.newBot({ defaults: { parse_mode: "HTML" } }), { secretToken });
    const response = await handle(post(textUpdate("hi")));
    expect(await response.json()).toEqual({
      method: "sendMessage",
      chat_id: 1,
      text: "hi",
      parse_mode: "HTML",
    });
    expect(api.calls).toEqual([]);
  });

  it.each([
    [
      "an upload",
      new SendDocument({ chat_id: 1, document: InputFile.fromBytes(new Uint8Array(1), "a") }),
      {},
    ],
    ["a read", new GetMe(), {}],
    [
      "anything when switched off",
      new SendMessage({ chat_id: 1, text: "hi" }),
      { replyInResponse: false },
    ],
  ])("does not carry %s", async (_, method, options) => {
    const { api, dp, handle } = await setUp(options);
    dp.message(() => method);
    expect(await (await handle(post(textUpdate("hi")))).text()).toBe("");
    expect(api.calls.map((call) => call.method)).toEqual([method.method]);
  });

  it("does not carry a reply that the next handler or scene would overtake", async () => {
    const { api, dp, handle } = await setUp();
    const say = (text: string) => new SendMessage({ chat_id: 1, text });
    const menu = new Scene("menu");
    const quiz = new Scene("quiz").onEnter((ctx) => ctx.answer("4"));
    menu.message(after.goto(quiz), () => say("3"));
    dp.include(menu, quiz);
    dp.message((ctx) => (ctx.skip(), say("1")));
    dp.message(async (ctx) => void (await ctx.answer("2"), await menu.enter(ctx)));
    for (const text of ["a", "b"]) await handle(post(textUpdate(text)));
    expect(api.paramsOf("sendMessage").map(({ text }) => text)).toEqual(["1", "2", "3", "4"]);
  });

  it("does not carry a reply to a peer that has hung up", async () => {
    const { api, dp, handle } = await setUp();
    const connection = new AbortController();
    dp.use(async (_, next) => (await next(), connection.abort()));
    dp.message(() => new SendMessage({ chat_id: 1, text: "hi" }));
    await handle(post(textUpdate("hi"), {}, "/", connection.signal));
    expect(api.paramsOf("sendMessage")).toHaveLength(1);
  });

  it("comes at once for an album's parts, as the next waits for it", async () => {
    const { dp, seen, status } = await setUp({}, { albums: { quietMs: 1000 } });
    dp.message(album(), (ctx) => void seen.push(ctx.album.length));
    for (let n = 0; n < 3; n++) await status(textUpdate(undefined, 1, { media_group_id: "g" }));
    await dp.stop();
    expect(seen).toEqual([3]);
  });
});

describe("a webhook's delivery", () => {
  it("handles an update once, whether it comes again during or after its handler", async () => {
    const { dp, seen, status } = await setUp({ answerWithinMs: 0 });
    const hold = gate();
    dp.message((ctx) => (seen.push(ctx.text), hold.opened));
    const update = textUpdate("once");
    expect([await status(update), await status(update)]).toEqual([200, 200]);
    hold.open();
    await dp.idle();
    expect(await status(update)).toBe(200);
    await dp.idle();
    expect(seen).toEqual(["once"]);
  });

  it("asks for a later try when full or stopping, and takes the update then", async () => {
    const { dp, seen, status } = await setUp({ answerWithinMs: 0 }, { capacity: 1 });
    const hold = gate();
    dp.message((ctx) => hold.opened.then(() => seen.push(ctx.text)));
    const second = textUpdate("b", 2);
    expect([await status(textUpdate("a")), await status(second)]).toEqual([200, 503]);
    hold.open();
    await dp.idle();
    expect(await status(second)).toBe(200);
    const stopped = dp.stop();
    expect(await status(textUpdate("c"))).toBe(503);
    await stopped;
    expect(seen).toEqual(["a", "b"]);
  });

  it("takes no update until the start-up hooks have run and its name is known", async () => {
    const { api, dp, seen, record, status } = await setUp();
    let starts = 0;
    dp.startup(() => (++starts === 1 ? Promise.reject(new Error("not yet")) : undefined));
    record();
    api.script("getMe", refuse(400, "Bad Request"));
    const update = textUpdate("/go@TestBot");
    expect([await status(update), await status(update), await status(update)]).toEqual([
      500, 500, 200,
    ]);
    expect([starts, seen]).toEqual([2, ["/go@TestBot"]]);
  });

  it("serves many bots behind one route, by id, each with its own secret", async () => {
    const [one, two] = [await startUpdateServer(42), await startUpdateServer(43)];
    const bots = [one.bot, two.bot];
    const find = async (id: string) => bots.find((bot) => bot.id === id);
    // As a database gives it, to a program in JavaScript.
    const findOrNull = async (id: string) => (await find(id)) ?? (null as never);
    for (const given of [bots, find, findOrNull]) {
      const dp = new Dispatcher();
      const seen: unknown[] = [];
      dp.message((ctx) => void seen.push(ctx.bot.id));
      const handle = dp.webhook(given, { secretToken: (bot) => `secret-${bot.id}` });
      const update = textUpdate("same id");
      const status = async (id: number, secret: number) =>
        (
          await handle(
            post(update, { "X-Telegram-Bot-Api-Secret-Token": `secret-${secret}` }, `/hook/${id}`),
          )
        ).status;
      expect([
        await status(42, 42),
        await status(43, 43),
        await status(43, 42),
        await status(44, 44),
      ]).toEqual([200, 200, 401, 404]);
      expect(seen).toEqual(["42", "43"]);
    }
  });

  it("registers each bot with its id in the URL, the secret and the handled kinds", async () => {
    const { api, dp, record } = await setUp();
    record();
    await dp
      .webhook([api.bot], { secretToken, maxConnections: 5 })
      .register("https://bot.example/hook/");
    await until(() => expect(api.calls).toHaveLength(1));
    expect(api.paramsOf("setWebhook")).toEqual([
      {
        url: "https://bot.example/hook/42",
        secret_token: secretToken,
        allowed_updates: ["message"],
        max_connections: 5,
      },
    ]);
  });
});

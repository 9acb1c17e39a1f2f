import {
  BadRequestError,
  GetMe,
  InlineKeyboard,
  InputFile,
  SendMessage,
  ValidationError,
} from "botwire/telegram";
import { validator } from "botwire/telegram/schemas";
import { pino } from "pino";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { failure, flood, hello, startApi } from "./support/api.js";
import { range } from "./support/simulation.js";

test("a method, a method object and request() make the same call", async () => {
  const api = await startApi();
  const bot = api.bot();
  await bot.sendMessage(hello);
  await bot(new SendMessage(hello));
  await bot.request("sendMessage", hello);
  expect(api.requests.map(({ method, params }) => [method, params])).toEqual(
    range(3).map(() => ["sendMessage", hello]),
  );
});

test("misuse is refused before any request", async () => {
  const api = await startApi();
  const bot = api.bot();
  await expect(bot(GetMe as never)).rejects.toThrow(/called with a method object/);
  await expect(bot.request("../other")).rejects.toThrow(/not a method name/);
  await expect(bot.sendMessage(5 as never)).rejects.toThrow(/takes one object/);
  expect(() => bot.use(undefined as never)).toThrow(/takes a function/);
  expect(api.requests).toEqual([]);
});

describe("an error's stack points at the caller", () => {
  const refusing = async () =>
    (await startApi((request) => request.fail(400, "No"))).bot({ rateLimit: { overall: false } });

  test("that awaits, however many calls a second there are", async () => {
    const bot = await refusing();
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    async function greetCustomer(chat_id: number) {
      await bot.sendMessage({ chat_id, text: "hi" });
    }
    for (const error of await Promise.all(
      range(1100).map((chat) => failure(greetCustomer(chat))),
    )) {
      expect(error.stack).toMatch(/^BadRequestError: sendMessage failed with 400: No\n/);
      expect(error.stack).toMatch(/greetCustomer .*calls\.test\.ts:\d+/);
    }
  });

  test("that only returns the promise, for 1,000 calls in every second", async () => {
    const bot = await refusing();
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const greetCustomer = (chat_id: number) => bot(new SendMessage({ chat_id, text: "hi" }));
    const calls = range(2000).map((chat) => {
      if (chat === 1001) vi.advanceTimersByTime(1000);
      return failure(greetCustomer(chat));
    });
    for (const error of await Promise.all(calls)) expect(error.stack).toContain("greetCustomer");
  });

  test("of a download", async () => {
    const api = await startApi((each) =>
      each.method === "getFile" ? each.ok({ file_path: "a" }) : each.drop(),
    );
    async function fetchInvoice() {
      await api.bot().download("id");
    }
    expect((await failure(fetchInvoice())).stack).toContain("fetchInvoice");
  });
});

describe("request middleware", () => {
  test("runs outermost first, once around all attempts, and may change the call", async () => {
    const api = await startApi((request) => (request.number === 1 ? flood(request) : request.ok()));
    const steps: string[] = [];
    const bot = api.bot();
    for (const name of ["outer", "inner"]) {
      bot.use(async (call, next) => {
        steps.push(name);
        if (call.method !== "sendMessage") return next(call);
        const result = await next({
          ...call,
          params: { ...call.params, text: `${call.params.text} ${name}` },
        });
        steps.push(`/${name}`);
        return result;
      });
    }
    await bot.sendMessage(hello);
    expect(steps).toEqual(["outer", "inner", "/inner", "/outer"]);
    expect(api.requests[1]!.params.text).toBe("hello outer inner");
  });

  test("may answer a call itself, or catch its error", async () => {
    const api = await startApi((request) => request.fail(400, "No"));
    const bot = api
      .bot()
      .use((call, next) =>
        call.method === "getMe"
          ? "cached"
          : next(call).catch((error) => error instanceof BadRequestError),
      );
    expect([await bot.getMe(), await bot.sendMessage(hello)]).toEqual(["cached", true]);
    expect(api.requests).toHaveLength(1);
  });

  test("that forgets the call is told so", async () => {
    const bot = (await startApi()).bot().use((_call, next) => next(undefined as never));
    await expect(bot.getMe()).rejects.toThrow(/pass the whole call on/);
  });
});

describe("validate", () => {
  test.each([
    ["sendMessage", { chat_id: 1 }, "text", /^is required$/],
    ["sendMessage", { chat_id: true, text: "a" }, "chat_id", /number.*string/],
    ["sendMessage", { ...hello, parseMode: "HTML" }, "parameters", /"parseMode"/],
    ["sendMessage", { chat_id: 1, text: "" }, "text", /1/],
    [
      "sendMessage",
      {
        ...hello,
        reply_markup: { inline_keyboard: [[{ text: "a", callback_data: "я".repeat(33) }]] },
      },
      "reply_markup.inline_keyboard[0][0].callback_data",
      /64/,
    ],
    [
      "sendMediaGroup",
      {
        chat_id: 1,
        media: [
          { type: "photo", media: "a" },
          { type: "photo", media: "a", caption: 5 },
        ],
      },
      "media[1].caption",
      /expected string/,
    ],
  ])("names the field and the rule: %s %j", async (method, params, field, rule) => {
    const api = await startApi();
    const error = await failure<ValidationError>(
      api.bot({ validate: true }).request(method, params),
    );
    expect(error).toBeInstanceOf(ValidationError);
    expect(error.issues).toEqual([{ field, rule: expect.stringMatching(rule) }]);
    expect(error.message).toContain(`${method} was not sent. ${field}: `);
    expect(api.requests).toEqual([]);
  });

  test("passes builders, files, nulls, and methods newer than the spec", async () => {
    const api = await startApi();
    const bot = api.bot({ validate: true });
    await bot.sendMessage({ ...hello, reply_markup: new InlineKeyboard().url("a", api.url) });
    await bot.sendPhoto({ chat_id: 1, photo: InputFile.fromBytes("a", "a.png") });
    await bot.request("sendMessage", { ...hello, parse_mode: null });
    await bot.request("sendNovelty", { a: 1 });
    expect(api.requests[2]!.params).toEqual(hello);
  });

  test("takes an imported validator", async () => {
    const bot = (await startApi()).bot({ validate: validator });
    await expect(bot.request("sendMessage", {})).rejects.toThrow(ValidationError);
    expect(await bot.sendMessage(hello)).toBe(true);
  });

  test("is off by default", async () => {
    expect(await (await startApi()).bot().request("sendMessage", {})).toBe(true);
  });
});

describe("the logger", () => {
  const floodedOnce = () => startApi((each) => (each.number === 1 ? flood(each) : each.ok()));
  function spyOnConsole() {
    const lines: string[] = [];
    for (const level of ["debug", "info", "log", "warn", "error"] as const) {
      vi.spyOn(console, level).mockImplementation(() => void lines.push(level));
    }
    onTestFinished(() => void vi.restoreAllMocks());
    return lines;
  }

  test("prints only warnings and errors by default", async () => {
    const lines = spyOnConsole();
    const bot = (await floodedOnce()).bot();
    await bot.getMe();
    for (const level of ["debug", "info", "warn", "error"] as const) bot.logger[level]({}, "a");
    expect(lines).toEqual(["warn", "error"]);
  });

  test("may be the console", async () => {
    const lines = spyOnConsole();
    await (await floodedOnce()).bot({ logger: console }).getMe();
    expect(lines).toEqual(["debug", "debug"]);
  });

  test("may be pino", async () => {
    const lines: object[] = [];
    const logger = pino({ level: "debug" }, { write: (line) => lines.push(JSON.parse(line)) });
    await (await floodedOnce()).bot({ logger }).getMe();
    expect(lines).toMatchObject([
      { msg: "getMe failed; trying again", delayMs: 1, err: { type: "RateLimitError" } },
      { msg: "Made a call", method: "getMe" },
    ]);
  });

  test("that lacks a level is refused at once", async () => {
    const api = await startApi();
    expect(() => api.bot({ logger: console.log as never })).toThrow(/debug, info, warn and error/);
  });
});

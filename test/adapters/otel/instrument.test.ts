import { inspect } from "node:util";
import { context, metrics, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import { instrument } from "botwire/otel";
import { Dispatcher, F, flags, immediate, Router } from "botwire/telegram";
import * as vkteams from "botwire/vkteams";
import { expect, onTestFinished, test } from "vitest";
import {
  failure,
  flood,
  type Handler,
  hello,
  secret,
  startApi,
  until,
} from "../../runtime/client/support/api.js";
import { gate, pressUpdate, textUpdate } from "../../support/updates.js";

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

class Reader extends MetricReader {
  protected async onShutdown() {}
  protected async onForceFlush() {}
}

function telemetry() {
  const exporter = new InMemorySpanExporter();
  const reader = new Reader();
  const all = async () =>
    (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
  return {
    providers: {
      tracerProvider: new BasicTracerProvider({
        spanProcessors: [new SimpleSpanProcessor(exporter)],
      }),
      meterProvider: new MeterProvider({ readers: [reader] }),
    },
    spans: () => exporter.getFinishedSpans(),
    span: (name: string) => exporter.getFinishedSpans().find((span) => span.name === name)!,
    all,
    points: async (name: string) =>
      (await all()).find(({ descriptor }) => descriptor.name === name)?.dataPoints ?? [],
  };
}

async function setUp(handler: Handler = (request) => request.ok()) {
  const api = await startApi((request) =>
    request.method === "getMe"
      ? request.ok({ id: 42, is_bot: true, username: "a_bot" })
      : handler(request),
  );
  const otel = telemetry();
  const bot = api.bot({ rateLimit: { perChat: false } });
  const dp = new Dispatcher();
  await instrument([dp, bot], otel.providers);
  return { ...otel, api, bot, dp };
}

test("an update, its handler and its calls make one trace", async () => {
  const { dp, bot, span, points } = await setUp();
  const router = new Router();
  router.message(F.text, (ctx) => ctx.answer("hi"));
  dp.include(router);
  const update = textUpdate("hello");
  await dp.feedUpdate(bot, update);

  const [outer, handler, call] = ["update message", "handler message", "sendMessage"].map(span);
  expect(outer).toMatchObject({ kind: SpanKind.CONSUMER, parentSpanContext: undefined });
  expect(outer!.attributes).toEqual({
    "botwire.platform": "telegram",
    "botwire.bot": "telegram:42",
    "botwire.update.kind": "message",
    "botwire.update.id": `${update.update_id}`,
    "botwire.update.handled": true,
  });
  expect(handler!.parentSpanContext!.spanId).toBe(outer!.spanContext().spanId);
  expect(call!.parentSpanContext!.spanId).toBe(handler!.spanContext().spanId);
  expect(call).toMatchObject({
    kind: SpanKind.CLIENT,
    attributes: { "botwire.method": "sendMessage" },
  });
  expect(await points("botwire.update.duration")).toMatchObject([{ value: { count: 1 } }]);
});

test("updates that queue in one chat each get a trace of their own", async () => {
  const { dp, bot, spans } = await setUp();
  dp.message((ctx) => ctx.answer("hi"));
  await Promise.all(["a", "b", "c"].map((text) => dp.feedUpdate(bot, textUpdate(text))));
  const calls = spans().filter(({ name }) => name === "sendMessage");
  expect(new Set(calls.map((call) => call.spanContext().traceId)).size).toBe(3);
});

test("an update's id holds no chat or user", async () => {
  const { providers, span } = await setUp();
  const dp = new vkteams.Dispatcher();
  await instrument(dp, providers);
  const bot = new vkteams.Bot("001.1.2:77", { apiRoot: process.env.BOT_API_ROOT! });
  const payload = { queryId: "SVR:ann@example.com:1" };
  await dp.feedUpdate(bot, { eventId: 9, type: "callbackQuery", payload } as never);
  expect(span("update callbackQuery").attributes["botwire.update.id"]).toBe("9");
});

test("the duration of what failed carries the error's type", async () => {
  const { dp, bot, points } = await setUp((request) => request.fail(403, "Forbidden"));
  dp.message((ctx) => ctx.answer("hi"));
  await expect(dp.feedUpdate(bot, textUpdate("a"))).rejects.toThrow("Forbidden");
  for (const name of ["botwire.update.duration", "botwire.call.duration"]) {
    expect(await points(name)).toMatchObject([{ attributes: { "error.type": "ForbiddenError" } }]);
  }
});

test("an interruption is no error, and background work is counted", async () => {
  const { dp, bot, spans, points } = await setUp();
  const [started, done] = [gate(), gate()];
  dp.message(F.text.eq("stop"), immediate(), async (ctx) => {
    await ctx.interrupt();
    ctx.background(() => done.opened);
  });
  dp.message(({ signal }) => {
    started.open();
    return new Promise((_, reject) =>
      signal.addEventListener("abort", () => reject(signal.reason)),
    );
  });
  const slow = dp.feedUpdate(bot, textUpdate("slow"));
  await started.opened;
  await Promise.all([slow, dp.feedUpdate(bot, textUpdate("stop"))]);
  expect(spans().map(({ status }) => status.code)).toEqual(Array(4).fill(SpanStatusCode.UNSET));
  expect(await points("botwire.update.errors")).toEqual([]);
  expect(await points("botwire.update.background")).toMatchObject([{ value: 1 }]);
  done.open();
});

test("dropped updates are counted", async () => {
  const { bot, providers, points } = await setUp();
  const dp = new Dispatcher({
    maxQueuedPerChat: 1,
    logger: { debug() {}, info() {}, warn() {}, error() {} },
  });
  await instrument(dp, providers);
  const done = gate();
  dp.message(() => done.opened);
  const handle = dp.webhook(bot, { secretToken: "s", answerWithinMs: 0 });
  const headers = { "x-telegram-bot-api-secret-token": "s" };
  for (const text of ["a", "b", "c"]) {
    const body = JSON.stringify(textUpdate(text));
    await handle(new Request("http://127.0.0.1/", { method: "POST", headers, body }));
  }
  done.open();
  await dp.stop();
  expect(await points("botwire.update.dropped")).toMatchObject([{ value: 2 }]);
});

test("a flag names a handler's span, and an update with no handler says so", async () => {
  const { dp, bot, span } = await setUp();
  dp.message(flags({ spanName: "checkout" }), () => {});
  await dp.feedUpdate(bot, textUpdate("a"));
  await dp.feedUpdate(bot, pressUpdate("a"));
  expect(span("handler checkout")).toBeDefined();
  expect(span("update callbackQuery").attributes["botwire.update.handled"]).toBe(false);
});

test("retries, waits and errors are counted", async () => {
  let attempts = 0;
  const { bot, span, points } = await setUp((each) =>
    ++attempts < 3 ? flood(each) : each.fail(403, "Forbidden"),
  );
  await failure(bot.sendMessage(hello));
  const refusal = {
    "error.type": "ForbiddenError",
    "botwire.error.code": 403,
    "botwire.error.outcome": "refused",
  };
  expect(span("sendMessage")).toMatchObject({
    status: { code: SpanStatusCode.ERROR },
    attributes: refusal,
    events: [{ name: "retry" }, { name: "retry" }],
  });
  expect(await points("botwire.call.retries")).toMatchObject([
    { value: 2, attributes: { "botwire.error.code": 429 } },
  ]);
  expect(await points("botwire.call.errors")).toMatchObject([{ value: 1, attributes: refusal }]);
  expect(await points("botwire.call.wait")).toMatchObject([{ value: { count: 3 } }]);
  expect(await points("botwire.call.duration")).toMatchObject([{ value: { count: 1 } }]);
});

test("a call that its caller cancels is no error", async () => {
  const { api, bot, span, points } = await setUp(() => {});
  const stop = new AbortController();
  const call = failure(bot.sendMessage(hello, stop));
  await api.received(1);
  stop.abort();
  await call;
  expect(span("sendMessage").status.code).toBe(SpanStatusCode.UNSET);
  expect(await points("botwire.call.errors")).toEqual([]);
});

test("a handler's error is counted once, whether an error handler takes it or not", async () => {
  const { dp, bot, span, points } = await setUp();
  const router = new Router();
  router.message(() => Promise.reject(new RangeError()));
  router.error(() => {});
  dp.include(router);
  dp.callbackQuery(() => Promise.reject(new TypeError()));
  await dp.feedUpdate(bot, textUpdate("a"));
  await failure(dp.feedUpdate(bot, pressUpdate("a")));
  expect(span("handler message").status.code).toBe(SpanStatusCode.ERROR);
  expect(span("update callbackQuery").status.code).toBe(SpanStatusCode.ERROR);
  expect(await points("botwire.update.errors")).toMatchObject([
    { value: 1, attributes: { "error.type": "RangeError" } },
    { value: 1, attributes: { "error.type": "TypeError" } },
  ]);
});

test("queue depths are reported, and agree with the status snapshot", async () => {
  const held = gate();
  const { dp, bot, points } = await setUp((request) => held.opened.then(() => request.ok()));
  dp.message((ctx) => Promise.all([ctx.answer("a"), ctx.answer("b")]));
  const depths = () =>
    Promise.all(
      ["update.running", "update.queued", "call.queued"].map(
        async (name) => (await points(`botwire.${name}`))[0]?.value,
      ),
    );
  const handled = Promise.all(
    [1, 1, 1, 1, 2].map((chat) => dp.feedUpdate(bot, textUpdate("a", chat))),
  );
  await until(() => dp.status().running === 2);
  expect(await depths()).toEqual([2, 3, 4]);
  expect(dp.status()).toMatchObject({ running: 2, queued: 3 });
  held.open();
  await handled;
  expect(await depths()).toEqual([0, 0, 0]);
});

test("no span or metric holds a text, a chat's id or the token", async () => {
  const words = "my private words";
  const { dp, bot, spans, all } = await setUp(({ number, path, fail }) =>
    fail(number < 3 ? 429 : 400, `Cannot parse "${words}" at ${path}`, { retry_after: 0.001 }),
  );
  dp.message(F.text, (ctx) => ctx.answer(ctx.event.text));
  await failure(dp.feedUpdate(bot, textUpdate(words, 987_654_321_012)));
  const recorded = spans().map(({ name, attributes, events, status }) => ({
    name,
    attributes,
    events,
    status,
  }));
  const text = inspect([recorded, await all()], { depth: null });
  expect(text).toContain("BadRequestError");
  for (const hidden of [words, secret, "987654321012"]) expect(text).not.toContain(hidden);
});

test("registered providers are used, a dispatcher brings in its bots, and twice is once", async () => {
  const { providers, spans, points } = telemetry();
  trace.setGlobalTracerProvider(providers.tracerProvider);
  metrics.setGlobalMeterProvider(providers.meterProvider);
  onTestFinished(() => (trace.disable(), metrics.disable()));
  const dp = new Dispatcher();
  await instrument(dp);
  await instrument(dp);
  dp.message((ctx) => ctx.answer("hi"));
  await dp.feedUpdate((await startApi()).bot(), textUpdate("a"));
  const names = spans()
    .map(({ name }) => name)
    .filter((name) => name !== "getMe");
  expect(names).toEqual(["sendMessage", "handler message", "update message"]);
  expect(await points("botwire.update.duration")).toHaveLength(1);
});

test("dispatchers and bots that are instrumented apart add up in one gauge", async () => {
  const { providers, points } = telemetry();
  const api = await startApi(() => {});
  const stop = new AbortController();
  const work: Promise<unknown>[] = [];
  for (const dp of [new Dispatcher(), new Dispatcher()]) {
    await instrument(dp, providers);
    dp.message((ctx) => ctx.bot.sendMessage(hello, stop));
    work.push(failure(dp.feedUpdate(api.bot({ rateLimit: {} }), textUpdate("a"))));
  }
  await api.received(2);
  expect(await points("botwire.update.running")).toMatchObject([{ value: 2 }]);
  expect(await points("botwire.call.queued")).toMatchObject([{ value: 2 }]);
  stop.abort();
  await Promise.all(work);
});

test("anything else is refused", async () => {
  await expect(instrument({} as never)).rejects.toThrow(/takes a Dispatcher, a Bot/);
});

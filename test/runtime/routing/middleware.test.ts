import {
  AnswerCallbackQuery,
  autoAnswer,
  command,
  compose,
  Dispatcher,
  F,
  flags,
  perUpdate,
  Router,
  throttle,
  type Middleware,
} from "botwire/telegram";
import { setImmediate } from "node:timers/promises";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { refuse, startUpdateServer } from "../../support/update-server.js";
import { pressUpdate, textUpdate } from "../../support/updates.js";

async function setUp() {
  const api = await startUpdateServer();
  const dp = new Dispatcher();
  const seen: unknown[] = [];
  const trace =
    (name: string): Middleware =>
    async (_, next) => {
      seen.push(name);
      await next();
      seen.push(`/${name}`);
    };
  return {
    api,
    dp,
    seen,
    trace,
    feed: (update = textUpdate("hi")) => dp.feedUpdate(api.bot, update),
  };
}

describe("middleware", () => {
  it("runs outer before filters and inner after them, parents outermost", async () => {
    const { dp, seen, trace, feed } = await setUp();
    const child = new Router().useInner(trace("child inner")).use(trace("child outer"));
    child.message(
      () => seen.push("filter") > 0,
      () => void seen.push("handler"),
    );
    dp.useInner(trace("inner")).use(trace("outer")).include(child);
    dp.callbackQuery.use(trace("presses only"));
    await feed();
    const way = ["outer", "child outer", "filter", "inner", "child inner", "handler"];
    expect(seen).toEqual([...way, "/child inner", "/inner", "/child outer", "/outer"]);
  });

  it("runs outer but not inner when nothing matches, and tells so", async () => {
    const { dp, seen, trace, feed } = await setUp();
    dp.use(async (_, next) => void seen.push((await next()).handled)).useInner(trace("inner"));
    dp.message(F.photo, () => {});
    await feed();
    expect(seen).toEqual([false]);
  });

  it("stops the chain, for later routers too, by not calling next", async () => {
    const { dp, seen, feed } = await setUp();
    const later = new Router();
    later.message(() => void seen.push("later"));
    dp.include(
      new Router().use(() => void seen.push("stopped")),
      later,
    );
    await feed();
    expect(seen).toEqual(["stopped"]);
  });

  it("retries by calling next again, from the same ctx", async () => {
    const { dp, seen, feed } = await setUp();
    dp.use((_, next) => next({ attempt: 1 }).catch(() => next({ attempt: 2 }))).message(
      (ctx) => ({ fresh: !("fresh" in ctx) }),
      (ctx) => {
        seen.push([ctx.attempt, ctx.fresh]);
        if (ctx.attempt === 1) throw new Error("again");
      },
    );
    await feed();
    expect(seen).toEqual([
      [1, true],
      [2, true],
    ]);
  });

  it("waits for a next that was not awaited, and reports its error", async () => {
    const { dp, feed } = await setUp();
    dp.use((_, next) => void next());
    dp.message(async () => {
      await setImmediate();
      throw new Error("late");
    });
    await expect(feed()).rejects.toThrow("late");
  });

  it.each([
    () => Promise.reject(new Error("early")),
    () => {
      throw new Error("early");
    },
  ])("reports an error that comes at once behind a next that was not awaited", async (handler) => {
    const { dp, feed } = await setUp();
    dp.use(async (_, next) => void next());
    dp.message(handler);
    await expect(feed()).rejects.toThrow("early");
  });

  it("composes, each part seeing what the earlier added", async () => {
    const { dp, seen, feed } = await setUp();
    const both = compose(
      (_, next) => next({ a: 1 }),
      (ctx, next) => next({ b: ctx.a + 1 }),
    );
    dp.use(both).message((ctx) => void seen.push(ctx.a, ctx.b));
    await feed();
    expect(seen).toEqual([1, 2]);
  });

  it("shows inner middleware the flags of the handler that matched", async () => {
    const { dp, seen, feed } = await setUp();
    dp.useInner((ctx, next) => (seen.push(ctx.flags), next()));
    dp.message(flags({ cost: 5 }), flags({ slow: true }), (ctx) => ctx.skip());
    dp.message(() => {});
    await feed();
    expect(seen).toEqual([{ cost: 5, slow: true }, {}]);
  });
});

describe("throttle", () => {
  it("drops a user's excess with one warning, until the window ends", async () => {
    const { dp, seen, feed } = await setUp();
    vi.useFakeTimers({ toFake: ["performance"] });
    onTestFinished(() => void vi.useRealTimers());
    dp.useInner(throttle({ count: 2, perMs: 1000, onThrottled: () => seen.push("wait") }));
    dp.message(command("free"), flags({ throttle: false }), () => void seen.push("free"));
    dp.message((ctx) => void seen.push(ctx.text));
    for (const text of ["1", "2", "3", "4", "/free"]) await feed(textUpdate(text));
    await feed(textUpdate("other user", 2));
    vi.advanceTimersByTime(1000);
    await feed(textUpdate("5"));
    expect(seen).toEqual(["1", "2", "wait", "free", "other user", "5"]);
  });

  it("counts a flood as it arrived, though each update waits for a slow handler", async () => {
    const { dp, seen, feed } = await setUp();
    vi.useFakeTimers({ toFake: ["performance"] });
    onTestFinished(() => void vi.useRealTimers());
    dp.use(throttle({ count: 2, perMs: 1000, onThrottled: () => seen.push("wait") }));
    dp.message(F.text.eq("other user"), () => {});
    dp.message(async (ctx) => {
      await setImmediate();
      vi.advanceTimersByTime(3000);
      await feed(textUpdate("other user", 2));
      seen.push(ctx.text);
    });
    await Promise.all(["1", "2", "3", "4"].map((text) => feed(textUpdate(text))));
    await feed(textUpdate("5"));
    expect(seen).toEqual(["1", "2", "wait", "5"]);
  });
});

describe("autoAnswer", () => {
  it("answers each press exactly once", async () => {
    const { api, dp, feed } = await setUp();
    dp.callbackQuery.use(autoAnswer({ text: "auto" }));
    dp.callbackQuery(F.data.eq("own"), (ctx) => ctx.answerCallbackQuery({ text: "own" }));
    dp.callbackQuery(F.data.eq("returned"), (ctx) => {
      return new AnswerCallbackQuery({ callback_query_id: ctx.event.id, text: "returned" });
    });
    dp.callbackQuery(F.data.eq("off"), flags({ autoAnswer: false }), () => {});
    dp.callbackQuery(F.data.eq("fails"), () => Promise.reject(new Error("broken")));
    for (const data of ["own", "returned", "off", "unhandled"]) await feed(pressUpdate(data));
    await expect(feed(pressUpdate("fails"))).rejects.toThrow("broken");
    const texts = api.paramsOf("answerCallbackQuery").map((params) => params["text"]);
    expect(texts).toEqual(["own", "returned", "auto", "auto"]);
  });

  it("leaves the answer to a later router or an error handler that gives one", async () => {
    const { api, dp, feed } = await setUp();
    const [first, second] = [new Router(), new Router()];
    first.callbackQuery.use(autoAnswer({ text: "auto" }));
    first.callbackQuery(F.data.eq("fails"), () => Promise.reject(new Error("broken")));
    second.callbackQuery(F.data.eq("later"), (ctx) => ctx.answerCallbackQuery({ text: "later" }));
    dp.include(first, second);
    dp.error(() => new AnswerCallbackQuery({ callback_query_id: "q1", text: "sorry" }));
    for (const data of ["later", "fails", "unhandled"]) await feed(pressUpdate(data));
    const texts = api.paramsOf("answerCallbackQuery").map((params) => params["text"]);
    expect(texts).toEqual(["later", "sorry", "auto"]);
  });

  it("does not fail an update whose press is too old", async () => {
    const { api, dp, feed } = await setUp();
    dp.callbackQuery.use(autoAnswer());
    api.script("answerCallbackQuery", refuse(400, "Bad Request: query is too old"));
    await expect(feed(pressUpdate("x"))).resolves.toBeUndefined();
  });
});

describe("dependencies", () => {
  it("makes a per-update value once, only when used, and cleans up even after an error", async () => {
    const { api, seen } = await setUp();
    const db = perUpdate(
      async (ctx) => (seen.push("open"), `db for ${ctx.text}`),
      (value, error) => seen.push(`close ${value}: ${String(error)}`),
    );
    const dp = new Dispatcher({ deps: { db } });
    dp.message(F.text.eq("idle"), () => {});
    dp.message(async (ctx) => {
      await Promise.all([ctx.db, ctx.db]);
      if (ctx.text !== "fine") throw new Error(ctx.text);
    });
    dp.error("caught", () => {});
    for (const text of ["idle", "fine", "caught"]) await dp.feedUpdate(api.bot, textUpdate(text));
    await expect(dp.feedUpdate(api.bot, textUpdate("thrown"))).rejects.toThrow("thrown");
    expect(seen).toEqual([
      ...["open", "close db for fine: undefined"],
      ...["open", "close db for caught: Error: caught"],
      ...["open", "close db for thrown: Error: thrown"],
    ]);
  });

  it("tells a clean-up of an error that middleware caught, unless a retry succeeded", async () => {
    const { api, seen } = await setUp();
    const db = perUpdate(
      () => ({ attempts: 0 }),
      (_, error) => seen.push(String(error)),
    );
    const dp = new Dispatcher({ deps: { db } });
    dp.use((ctx, next) => next().catch(() => (ctx.text === "retried" ? next() : undefined)));
    const failOnce = (ctx: { db: { attempts: number } }): void => {
      if (ctx.db.attempts++ === 0) throw new Error("half done");
    };
    dp.message(F.text.eq("caught"), failOnce);
    const child = new Router<{ db: { attempts: number } }>();
    child.message(failOnce);
    child.error(RangeError, () => {});
    dp.include(child);
    for (const text of ["caught", "retried"]) await dp.feedUpdate(api.bot, textUpdate(text));
    expect(seen).toEqual(["Error: half done", "undefined"]);
  });

  it("makes no per-update value that nothing would clean up", async () => {
    const { api, seen } = await setUp();
    const db = perUpdate(
      () => seen.push("open"),
      () => {},
    );
    const dp = new Dispatcher({ deps: { db } });
    let later!: () => unknown;
    dp.message((ctx) => void (later = () => ctx.db));
    await dp.feedUpdate(api.bot, textUpdate());
    expect(later).toThrow(/ctx.db was first read after its update/);
    expect(seen).toEqual([]);
  });

  it("cleans up in reverse, and fails the update when a clean-up fails", async () => {
    const { api, seen } = await setUp();
    const dp = new Dispatcher({
      deps: {
        a: perUpdate(
          () => "a",
          (name) => seen.push(name),
        ),
        b: perUpdate(
          () => "b",
          (name) => (seen.push(name), Promise.reject(new Error("commit"))),
        ),
      },
    });
    dp.message((ctx) => ctx.a + ctx.b);
    await expect(dp.feedUpdate(api.bot, textUpdate())).rejects.toThrow("commit");
    expect(seen).toEqual(["b", "a"]);
  });

  it("refuses a name that ctx already has", () => {
    for (const name of ["state", "text", "reply"]) {
      expect(() => new Dispatcher({ deps: { [name]: 1 } })).toThrow(`would hide ctx.${name}`);
    }
  });
});

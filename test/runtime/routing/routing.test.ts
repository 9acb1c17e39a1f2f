import { F as NeutralF, Router as NeutralRouter, Buttons } from "botwire";
import { command, Dispatcher, F, ForbiddenError, Router, SendMessage } from "botwire/telegram";
import { describe, expect, it } from "vitest";
import { refuse, startUpdateServer } from "../../support/update-server.js";
import { message, pressUpdate, textUpdate, updateOf } from "../../support/updates.js";

async function setUp(options = {}) {
  const api = await startUpdateServer();
  const dp = new Dispatcher(options);
  const seen: unknown[] = [];
  const note = (value: unknown) => () => void seen.push(value);
  return {
    api,
    dp,
    seen,
    note,
    feed: (update = textUpdate("hi")) => dp.feedUpdate(api.bot, update),
  };
}

describe("routing", () => {
  it("gives an update to the first match, a router's own handlers before its children's", async () => {
    const { dp, seen, note, feed } = await setUp();
    const child = new Router();
    child.message(note("child"));
    dp.include(child);
    dp.message(F.text.eq("own"), note("first"));
    dp.message(F.text.eq("own"), note("second"));
    await feed(textUpdate("own"));
    await feed(textUpdate("other"));
    expect(seen).toEqual(["first", "child"]);
  });

  it("keeps the order of registration between commands and other handlers", async () => {
    const { dp, seen, note, feed } = await setUp();
    dp.message(command("a"), note("a"));
    dp.message(F.text.contains("!"), note("loud"));
    dp.message(command("b"), note("b"));
    dp.message(note("rest"));
    for (const text of ["/a !", "/b !", "/b", "/c"]) await feed(textUpdate(text));
    expect(seen).toEqual(["a", "loud", "b", "rest"]);
  });

  it("runs no filter of a handler that is for another command", async () => {
    const { dp, seen, note, feed } = await setUp();
    for (let n = 0; n < 500; n++) {
      const router = new Router();
      router.message(() => seen.push(n) > 0, command(`c${n}`), note("handled"));
      dp.include(router);
    }
    await feed(textUpdate("/c499"));
    expect(seen).toEqual([499, "handled"]);
  });

  it("passes to the next handler after skip, across routers", async () => {
    const { dp, seen, note, feed } = await setUp();
    const child = new Router();
    child.message(note("child"));
    dp.message(async (ctx) => ctx.skip());
    dp.message((ctx) => {
      seen.push("second");
      ctx.skip();
    });
    dp.include(child);
    await feed();
    expect(seen).toEqual(["second", "child"]);
  });

  it("leaves nothing on ctx from a route that did not take the update", async () => {
    const api = await startUpdateServer();
    const dp = new Dispatcher({ deps: { role: "guest" } });
    const admin = new Router().filter(async () => ({ role: "admin" }));
    admin.message(command("ban"), () => {});
    const rest = new Router<{ role: string }>();
    const seen: unknown[] = [];
    rest.message(
      () => ({ role: "owner", extra: 1 }),
      F.photo,
      () => {},
    );
    rest.message((ctx) => void seen.push(ctx.role, "extra" in ctx));
    dp.include(admin, rest);
    await dp.feedUpdate(api.bot, textUpdate("hi"));
    expect(seen).toEqual(["guest", false]);
  });

  it("applies a router's filter and an observer's filter to the children too", async () => {
    const { dp, seen, note, feed } = await setUp();
    const child = new Router();
    child.message(note("message"));
    child.callbackQuery(note("press"));
    const parent = new Router().filter((ctx) => ctx.chatId === 1).include(child);
    parent.message.filter(F.text.eq("yes"));
    dp.include(parent);
    for (const update of [
      textUpdate("yes", 2),
      textUpdate("no"),
      textUpdate("yes"),
      pressUpdate("x"),
    ]) {
      await feed(update);
    }
    expect(seen).toEqual(["message", "press"]);
  });

  it("observes several kinds at once", async () => {
    const { dp, seen, feed } = await setUp();
    dp.on("message", "channelPost")(F.text, (ctx) => void seen.push(ctx.kind));
    for (const kind of ["message", "edited_message", "channel_post"]) {
      await feed(updateOf(kind, message("hi")));
    }
    expect(seen).toEqual(["message", "channelPost"]);
    expect(() => dp.on("edited_message" as "message")).toThrow(/edited_message.*editedMessage/);
  });

  it("routes edits as messages only when asked", async () => {
    for (const editsAsMessages of [false, true]) {
      const { dp, seen, feed } = await setUp({ editsAsMessages });
      dp.message((ctx) => void seen.push(ctx.kind));
      await feed(updateOf("edited_message", message("hi")));
      expect(seen).toEqual(editsAsMessages ? ["editedMessage"] : []);
    }
  });

  it("shows an unknown kind to router.update, in its chat", async () => {
    const { dp, seen, feed } = await setUp();
    dp.update((ctx) => void seen.push(ctx.kind, ctx.event, ctx.chatId));
    await feed(updateOf("hologram", { chat: { id: 5 } }));
    expect(seen).toEqual([undefined, { chat: { id: 5 } }, 5]);
  });

  it("passes unknown variants and incomplete objects through untouched", async () => {
    const { dp, seen, feed } = await setUp();
    dp.update((ctx) => void seen.push(ctx.event));
    const forward = message("hi", 1, { forward_origin: { type: "hidden_user", date: 1 } });
    const reaction = { chat: { id: 1 }, new_reaction: [{ type: "sparkle", glow: 3 }] };
    await feed(updateOf("message", forward));
    await feed(updateOf("message_reaction", reaction));
    await feed(updateOf("message", {}));
    expect(seen).toEqual([forward, reaction, {}]);
  });

  it("calls a method that a handler returns", async () => {
    const { api, dp, feed } = await setUp();
    dp.message((ctx) => new SendMessage({ chat_id: ctx.chatId, text: "back" }));
    await feed();
    expect(api.paramsOf("sendMessage")).toEqual([{ chat_id: 1, text: "back" }]);
  });

  it("sees a handler that was added after the first update", async () => {
    const { dp, seen, note, feed } = await setUp();
    await feed();
    dp.message(note("late"));
    await feed();
    expect(seen).toEqual(["late"]);
  });

  it("lists the described commands of the whole tree, once each", () => {
    const [dp, child] = [new Dispatcher(), new Router()];
    dp.message(command(["help", "h"], { description: "Help" }), () => {});
    dp.message(command("hidden"), () => {});
    child.message(command("help", { description: "Again" }), () => {});
    child.message(F.text, command("buy", { description: "Buy" }), () => {});
    expect(dp.include(child).commands()).toEqual([
      { command: "help", description: "Help" },
      { command: "buy", description: "Buy" },
    ]);
  });
});

describe("including routers", () => {
  it("refuses cycles, double inclusion and a dispatcher, by name", () => {
    const [a, b] = [new Router({ name: "a" }), new Router({ name: "b" })];
    a.include(b);
    expect(() => a.include(a)).toThrow(/cycle/);
    expect(() => b.include(a)).toThrow(/"a" in "b" would make a cycle/);
    expect(() => new Dispatcher().include(a, b)).toThrow(/"b" is included twice/);
    expect(() => a.include(new Dispatcher())).toThrow(/always the root/);
    expect(() => a.include(undefined as never)).toThrow(/takes routers/);
  });

  it("refuses a router that two branches came to share later", async () => {
    const { dp, feed } = await setUp();
    const [a, b, shared] = [new Router(), new Router(), new Router({ name: "shared" })];
    dp.include(a, b);
    a.include(shared);
    b.include(shared);
    await expect(feed()).rejects.toThrow(/"shared" is included twice/);
  });

  it("runs one neutral router in two dispatchers, with neutral buttons", async () => {
    const api = await startUpdateServer();
    const router = new NeutralRouter();
    const keyboard = new Buttons().callback("Yes", "y");
    router.message(NeutralF.text.eq("hi"), (ctx) => ctx.answer(ctx.text, { keyboard }));
    for (const dp of [new Dispatcher(), new Dispatcher()]) {
      await dp.include(router).feedUpdate(api.bot, textUpdate("hi"));
    }
    const reply_markup = { inline_keyboard: [[{ text: "Yes", callback_data: "y" }]] };
    const sent = { chat_id: 1, text: "hi", reply_markup };
    expect(api.paramsOf("sendMessage")).toEqual([sent, sent]);
  });

  it("says what is wrong with a string as a filter, or a missing handler", () => {
    const router = new Router();
    expect(() => router.message("/start" as never, () => {})).toThrow(/"\/start" is not a filter/);
    expect(() => router.message(command("a") as never)).toThrow(/handler, must be a function/);
  });
});

describe("error handlers", () => {
  it("match by class, by message and by filter, and bubble to parents", async () => {
    const { api, dp, seen, note, feed } = await setUp();
    const child = new Router();
    child.message(command("blocked"), (ctx) => ctx.answer("hi"));
    child.message((ctx) => {
      throw new RangeError(ctx.text);
    });
    child.error(ForbiddenError, (ctx) => void seen.push(ctx.error.code));
    child.error(RangeError, /^both/, note("both"));
    child.error("piece", note("piece"));
    dp.error(/pattern/g, note("pattern"));
    dp.error((ctx) => ctx.chatId === 2, note("filter"));
    dp.include(child);
    api.script("sendMessage", refuse(403, "Forbidden: bot was blocked by the user"));
    for (const text of ["/blocked", "both", "a piece", "pattern", "pattern"])
      await feed(textUpdate(text));
    await feed(textUpdate("x", 2));
    expect(seen).toEqual([403, "both", "piece", "pattern", "pattern", "filter"]);
    await expect(feed(textUpdate("nobody"))).rejects.toThrow("nobody");
  });

  it("get errors of filters, may pass them on, and may throw another", async () => {
    const { dp, seen, feed } = await setUp();
    const child = new Router();
    child.message(
      () => Promise.reject(new Error("first")),
      () => {},
    );
    child.error((ctx) => ctx.skip());
    child.error((ctx) => Promise.reject(new Error("second", { cause: ctx.error })));
    dp.error(Error, (ctx) => void seen.push(ctx.error.message, String(ctx.error.cause)));
    dp.include(child);
    await feed();
    expect(seen).toEqual(["second", "Error: first"]);
  });

  it("do not see the errors of a sibling", async () => {
    const { dp, note, feed } = await setUp();
    const [quiet, failing] = [new Router(), new Router()];
    quiet.error(note("sibling"));
    failing.message(() => Promise.reject(new Error("mine")));
    dp.include(quiet, failing);
    await expect(feed()).rejects.toThrow("mine");
  });
});

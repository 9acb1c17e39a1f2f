import { serveWebhook } from "botwire/node";
import { Bot, Dispatcher, HandlerTimeoutError } from "botwire/telegram";
import { startEmulator } from "botwire/telegram/testing";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { delay, fakeTelegram, pass, useFakeClock, within } from "../../support/fake-telegram.js";
import { closedAtEnd, never, post } from "../../support/inboxes.js";
import { gate, pressUpdate, textUpdate } from "../../support/updates.js";
import { range } from "../client/support/simulation.js";

it("serveWebhook does not let one slow handler hold a quiet bot's only connection", async () => {
  // Were the answer held for the usual 25 s, Bob's wait would time out first.
  const emulator = await closedAtEnd(startEmulator({ timeoutMs: 15_000 }));
  const dp = new Dispatcher();
  const hold = gate();
  dp.message((ctx) => (ctx.text === "slow" ? hold.opened : ctx.answer("ok")));
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  const webhook = dp.webhook(new Bot(emulator.token, { apiRoot: emulator.apiRoot }), {
    secretToken: "s",
  });
  const url = `http://127.0.0.1:${port}/`;
  await serveWebhook(webhook, { url, port, host: "127.0.0.1", handleSignals: false });
  onTestFinished(() => (hold.open(), dp.stop()));

  emulator.advanceClock(10_001);
  const bob = emulator.user("Bob");
  await emulator.user("Ann").send("slow", { wait: false });
  await bob.send("hi", { wait: false });
  await bob.waitFor("ok");
  expect(dp.status().finished).toBeLessThan(2);
});

describe("on a fake clock", () => {
  function setUp(options = {}) {
    useFakeClock();
    const api = fakeTelegram();
    const dp = new Dispatcher(options);
    return { api, dp, bot: api.newBot() };
  }

  it.each(["as an option", "with the request"])(
    "a host that gives waitUntil %s answers within 1 s",
    async (how) => {
      const { api, dp, bot } = setUp();
      const works: Promise<unknown>[] = [];
      const waitUntil = (work: Promise<unknown>) => void works.push(work);
      dp.message((ctx) => {
        const reply = () => delay(5000).then(() => ctx.answer("ok"));
        return ctx.text === "background" ? ctx.background(reply) : reply();
      });
      const webhook = dp.webhook(bot, {
        secretToken: false,
        ...(how === "as an option" && { waitUntil }),
      });
      const handle = (request: Request) =>
        how === "as an option" ? webhook(request) : webhook(request, {}, { waitUntil });
      for (const [index, text] of ["slow", "background"].entries()) {
        expect(await within(1000, post(handle, textUpdate(text)))).toBe(200);
        await within(6000, Promise.all(works));
        expect(api.sent()).toHaveLength(index + 1);
      }
    },
  );

  it("a host with no waitUntil still gets its answer when the handler ends", async () => {
    const { api, dp, bot } = setUp();
    dp.message((ctx) => delay(5000).then(() => ctx.answer("ok")));
    await within(6000, post(dp.webhook(bot, { secretToken: false }), textUpdate("slow")));
    expect(api.sent()).toHaveLength(1);
  });

  it("the next update goes on past a handler that its host has frozen", async () => {
    const { api, dp, bot } = setUp({ handlerTimeoutMs: 60_000 });
    dp.message(async (ctx) => {
      await ctx.state.updateData({ last: ctx.text });
      await (ctx.text === "frozen" ? never() : ctx.answer(ctx.text!));
    });
    const webhook = dp.webhook(bot, { secretToken: false, answerWithinMs: 100 });
    for (const text of ["frozen", "behind it"]) await within(1000, post(webhook, textUpdate(text)));
    const nowMs = performance.now();
    vi.clearAllTimers();
    vi.advanceTimersByTime(nowMs + 61_000);
    await within(1000, post(webhook, textUpdate("next")));
    await pass(100);
    expect(api.sent().map(({ params }) => params.text)).toEqual(["behind it", "next"]);
    expect(api.log.map(({ details }) => details.err)).toEqual([expect.any(HandlerTimeoutError)]);
    expect(dp.status()).toMatchObject({ running: 0, queued: 0, failed: 1 });
  });

  it("early answers confirm no more than a stop can finish, and presses are still taken", async () => {
    const { api, dp, bot } = setUp();
    dp.message((ctx) => ctx.answer("ok"));
    const webhook = dp.webhook(bot, { secretToken: false, answerWithinMs: 0 });
    const statuses: number[] = [];
    for (const batch of range(30, 0)) {
      const posts = range(40, 1 + batch * 40).map((id) => post(webhook, textUpdate("hi", id)));
      statuses.push(...(await within(100, Promise.all(posts))));
      await pass(10);
    }
    expect(await within(100, post(webhook, pressUpdate("ok")))).toBe(200);
    await within(26_000, dp.stop());
    expect(statuses).toContain(503);
    expect(api.sent()).toHaveLength(statuses.filter((status) => status === 200).length);
  });
});

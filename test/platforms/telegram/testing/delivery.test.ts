import type { Update } from "botwire/telegram";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { postJson } from "../../../../src/testing/webhook.js";
import { inline, now, receiver, telegram, until } from "./support.js";

const idsOf = (updates: readonly unknown[]) => updates.map((each) => (each as Update).update_id);

async function withMessages(count: number, options?: Parameters<typeof telegram>[0]) {
  const api = await telegram(options);
  for (let sent = 0; sent < count; sent++) await api.ann.send("hi", now);
  const poll = async (params?: object) => idsOf(await api.call("getUpdates", params));
  const polled = (times: number) =>
    until(() => expect(api.emulator.callsOf("getUpdates")).toHaveLength(times));
  return { ...api, poll, polled };
}

describe("polling", () => {
  test("an update comes again until an offset past it confirms it", async () => {
    const { emulator, poll } = await withMessages(3);
    expect(await poll()).toEqual([1, 2, 3]);
    expect(await poll({ offset: 0 })).toEqual([1, 2, 3]);
    expect(await poll({ offset: 3 })).toEqual([3]);
    expect(await poll({ offset: 1 })).toEqual([3]);
    expect(idsOf(emulator.pendingUpdates)).toEqual([3]);
    expect(await poll({ offset: 4 })).toEqual([]);
    expect(emulator.calls).toEqual([]);
  });

  test("a negative offset keeps only the last ones", async () => {
    const { poll } = await withMessages(4);
    expect(await poll({ offset: -9 })).toEqual([1, 2, 3, 4]);
    expect(await poll({ offset: -2 })).toEqual([3, 4]);
    expect(await poll()).toEqual([3, 4]);
  });

  test("an offset more than 10 past the next id is ignored", async () => {
    const { poll } = await withMessages(2, { firstUpdateId: 101 });
    expect(await poll({ offset: 114 })).toEqual([101, 102]);
    expect(await poll({ offset: 113 })).toEqual([]);
  });

  test("the limit is clamped to 1–100", async () => {
    const { poll } = await withMessages(101);
    expect(await poll({ limit: 0 })).toEqual([1]);
    expect(await poll({ limit: 2 })).toEqual([1, 2]);
    expect(await poll({ limit: 500 })).toHaveLength(100);
  });

  test("a long backlog is handed out by the limit, in order", async () => {
    const { emulator, ann, poll } = await withMessages(0);
    for (let sent = 0; sent < 20_000; sent++) {
      emulator.act({ type: "send", userId: ann.id, chatId: ann.id, text: "hi" });
    }
    expect(await poll({ limit: 3 })).toEqual([1, 2, 3]);
    expect(await poll({ offset: 10_000, limit: 2 })).toEqual([10_000, 10_001]);
    expect(await poll({ offset: 19_999 })).toEqual([19_999, 20_000]);
  });

  test("a long poll ends with the first update, or empty at its timeout", async () => {
    const { ann, poll, polled } = await withMessages(0);
    const waiting = poll({ timeout: 50 });
    await polled(1);
    await ann.send("hi", now);
    expect(await waiting).toEqual([1]);
    expect(await poll({ offset: 2, timeout: 1 })).toEqual([]);
  });

  test("a second poller ends the first with 409, once it starts to wait", async () => {
    const { emulator, ann, refusal, poll, polled } = await withMessages(0);
    const first = refusal("getUpdates", { timeout: 50 });
    await polled(1);
    await poll();
    expect(emulator.callsOf("getUpdates")[0]?.error).toBeUndefined();
    const second = poll({ timeout: 50 });
    expect(await first).toBe(
      "409 Conflict: terminated by other getUpdates request; make sure that only one bot instance is running",
    );
    await ann.send("hi", now);
    expect(await second).toEqual([1]);
  });

  test("a poll that its client gave up loses nothing", async () => {
    const { ann, request, poll, polled } = await withMessages(0);
    const controller = new AbortController();
    const waiting = request("getUpdates", { timeout: 50 }, controller.signal);
    await polled(1);
    controller.abort();
    await expect(waiting).rejects.toThrow("aborted");
    await ann.send("hi", now);
    expect(await poll()).toEqual([1]);
  });

  test("allowed_updates persists, and filters only what comes later", async () => {
    const { ann, updates } = await withMessages(1);
    const kinds = async (params?: object) =>
      (await updates(params)).map((update) => Object.keys(update)[1]);
    const sendAndEdit = async () => [await ann.send("a", now), await ann.edit("b", now)];
    expect(await kinds({ allowed_updates: ["edited_message"] })).toEqual(["message"]);
    await sendAndEdit();
    expect(await kinds()).toEqual(["edited_message"]);
    await sendAndEdit();
    expect(await kinds({ allowed_updates: ["no_such_kind"] })).toEqual(["edited_message"]);
    await sendAndEdit();
    expect(await kinds()).toEqual(["message", "edited_message"]);
  });

  test("a button press waits 150 seconds, and a message a day", async () => {
    const { emulator, ann, say, poll } = await withMessages(1);
    await say("Pick", { reply_markup: inline("Tea") });
    await ann.press("Tea", now);
    expect(await poll()).toEqual([1, 2]);
    emulator.advanceClock(151_000);
    expect(await poll()).toEqual([1]);
    emulator.advanceClock(24 * 3_600_000);
    expect(await poll()).toEqual([]);
  });

  test("with flood limits, a client that repeats an offset at once gets one update", async () => {
    const { poll } = await withMessages(3, { floodLimits: true });
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    expect(await poll({ offset: 1 })).toEqual([1, 2, 3]);
    expect(await poll({ offset: 1 })).toEqual([1]);
    expect(await poll({ offset: 2 })).toEqual([2, 3]);
  });
});

describe("webhooks", () => {
  async function hooked(params?: object) {
    const api = await withMessages(0);
    const hook = await receiver();
    await api.call("setWebhook", { url: hook.url, ...params });
    const failed = (times: number) =>
      until(() =>
        expect(api.emulator.transcript().split("webhook failed")).toHaveLength(times + 1),
      );
    return { ...api, hook, failed };
  }

  test("an update is posted with the secret, and confirmed only by the answer", async () => {
    const { emulator, ann, hook } = await hooked({ secret_token: "made-up_1" });
    await ann.send("hi", now);
    const { update, request, response } = await hook.next();
    expect(update.message?.text).toBe("hi");
    expect(request).toMatchObject({ method: "POST", url: "/hook" });
    expect(request.headers["x-telegram-bot-api-secret-token"]).toBe("made-up_1");
    expect(emulator.pendingUpdates).toEqual([update]);
    response.writeHead(204).end();
    await emulator.settle();
    expect(emulator.pendingUpdates).toEqual([]);
  });

  test("a failed update is tried again, and holds up its own chat only", async () => {
    const { emulator, ann, call, hook, failed } = await hooked();
    await ann.send("first", now);
    await ann.send("second", now);
    (await hook.next()).response.destroy();
    (await hook.next()).response.writeHead(302, { "retry-after": "600" }).end();
    await failed(2);
    expect(await call("getWebhookInfo")).toMatchObject({
      url: hook.url,
      pending_update_count: 2,
      last_error_message: "Wrong response from the webhook: 302 Found",
    });

    // Long past the usual delay, but short of the one that the bot asked for.
    emulator.advanceClock(300_000);
    await emulator.user("Bob").send("other", now);
    (await hook.next()).response.end();
    emulator.advanceClock(300_000);
    (await hook.next()).response.end();
    await hook.next();
    const texts = hook.deliveries.map(({ update }) => update.message?.text);
    expect(texts).toEqual(["first", "first", "other", "first", "second"]);
  });

  test("an update that keeps failing is dropped when it expires", async () => {
    const { emulator, ann, hook, failed } = await hooked();
    await ann.send("old", now);
    (await hook.next()).response.writeHead(500, { "retry-after": "600" }).end();
    await failed(1);
    emulator.advanceClock(25 * 3_600_000);
    await ann.send("new", now);
    expect((await hook.next()).update.message?.text).toBe("new");
  });

  test("a press and a message of one chat overlap, within max_connections", async () => {
    const { emulator, ann, say, call, hook } = await hooked({ max_connections: 2 });
    await say("Pick", { reply_markup: inline("Tea") });
    await ann.send("hi", now);
    await ann.press("Tea", now);
    await emulator.user("Bob").send("hi", now);
    const held = [await hook.next(), await hook.next()];
    await call("getMe");
    expect(idsOf(hook.deliveries.map(({ update }) => update)).sort()).toEqual([1, 2]);
    held[0]?.response.end();
    expect((await hook.next()).update.update_id).toBe(3);
  });

  test("after 10 s without a success, one held answer holds every chat", async () => {
    const { emulator, ann, call, hook } = await hooked();
    emulator.advanceClock(10_001);
    for (const user of [ann, emulator.user("Bob"), emulator.user("Cat")])
      await user.send("hi", now);
    const held = await hook.next();
    await call("getMe");
    expect(hook.deliveries).toHaveLength(1);

    held.response.end();
    const others = [await hook.next(), await hook.next()];
    expect(idsOf(others.map(({ update }) => update)).sort()).toEqual([2, 3]);
  });

  test("a failure opens no second connection, even for its own retry", async () => {
    const { emulator, ann, call, hook } = await hooked();
    emulator.advanceClock(10_001);
    await ann.send("first", now);
    await emulator.user("Bob").send("other", now);
    (await hook.next()).response.writeHead(500).end();
    const held = await hook.next();
    await call("getMe");
    expect(hook.deliveries).toHaveLength(2);
    held.response.end();
    expect((await hook.next()).update.message?.text).toBe("first");
  });

  test("one chat's backlog does not keep the only connection from the others", async () => {
    const { emulator, ann, hook } = await hooked({ max_connections: 1 });
    for (let sent = 0; sent < 3; sent++) await ann.send("flood", now);
    await emulator.user("Bob").send("other", now);
    (await hook.next()).response.end();
    expect((await hook.next()).update.message?.text).toBe("other");
  });

  test("a method in the answer is called, unless it only reads", async () => {
    const { emulator, ann, hook } = await hooked();
    const form = { "content-type": "application/x-www-form-urlencoded" };
    const json = { "content-type": "application/json" };
    for (const [headers, body] of [
      [json, JSON.stringify({ method: "sendMessage", chat_id: ann.id, text: "json" })],
      [form, `method=sendMessage&chat_id=${ann.id}&text=form`],
      [json, JSON.stringify({ method: "sendMessage", chat_id: 5, text: "lost" })],
      [json, JSON.stringify({ method: "getMe" })],
    ] as const) {
      const turn = ann.send("hi");
      (await hook.next()).response.writeHead(200, headers).end(body);
      await turn;
    }
    expect(emulator.calls.slice(1).map(({ params, error }) => [params.text, error?.code])).toEqual([
      ["json", undefined],
      ["form", undefined],
      ["lost", 400],
    ]);
  });

  test("a webhook and polling exclude each other, and waiting updates pass between them", async () => {
    const { ann, call, refusal, poll, polled } = await withMessages(0);
    const hook = await receiver();
    const waiting = refusal("getUpdates", { timeout: 50 });
    await polled(1);
    await call("setWebhook", { url: hook.url });
    expect(await waiting).toBe("409 Conflict: terminated by setWebhook request");
    expect(await refusal("getUpdates")).toBe(
      "409 Conflict: can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first",
    );
    await ann.send("hi", now);
    await hook.next();
    await call("setWebhook", { url: "" });
    expect(await poll()).toEqual([1]);
    await call("deleteWebhook", { drop_pending_updates: true });
    expect(await poll()).toEqual([]);
  });

  // The test's own server, under a spelling that the emulator does not take for loopback.
  const elsewhere = (port: number) => `//[::ffff:127.0.0.1]:${port}/`;

  test("a bad address or secret is refused", async () => {
    const { refusal } = await telegram();
    const { url, port } = await receiver();
    for (const [params, problem] of [
      [{ url: "hook" }, "invalid webhook URL specified"],
      [{ url: `http:${elsewhere(port)}` }, "An HTTPS URL must be provided for webhook"],
      [{ url: `https:${elsewhere(port)}` }, "only on ports 80, 88, 443 or 8443"],
      [{ url, secret_token: "a b" }, "secret token contains unallowed characters"],
      [{ url, secret_token: "a".repeat(257) }, "secret token is too long"],
    ] as const) {
      expect(await refusal("setWebhook", params)).toContain(problem);
    }
  });

  test("nothing is posted to an address that is not plainly loopback", async () => {
    const { port, deliveries } = await receiver();
    const posted = postJson(`http:${elsewhere(port)}`, { body: {} }, AbortSignal.timeout(5000));
    await expect(posted).rejects.toThrow("loopback addresses only");
    expect(deliveries).toEqual([]);
  });
});

test("an action fails with advice when no bot takes its update", async () => {
  const { ann } = await telegram({ timeoutMs: 20 });
  await expect(ann.send("hi")).rejects.toThrow(
    "Is it polling this apiRoot, or is its webhook set?",
  );
});

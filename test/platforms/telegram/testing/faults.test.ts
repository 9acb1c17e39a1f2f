import { Dispatcher, NetworkError } from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { telegram, until } from "./support.js";

describe("injected faults", () => {
  async function withSender() {
    const api = await telegram();
    const send = (text = "hi", signal?: AbortSignal) =>
      api.request("sendMessage", { chat_id: api.ann.id, text }, signal);
    return { ...api, send };
  }

  test("a rate limit has the parameter and the header, and hits once", async () => {
    const { emulator, ann, send } = await withSender();
    emulator.inject("sendMessage", { type: "rate-limit", retryAfterMs: 2500 });
    const response = await send();
    expect([response.status, response.headers.get("retry-after")]).toEqual([429, "3"]);
    expect(await response.json()).toEqual({
      ok: false,
      error_code: 429,
      description: "Too Many Requests: retry after 3",
      parameters: { retry_after: 3 },
    });
    await send();
    expect(ann.messages).toHaveLength(1);
  });

  test("any API error can be given, with its parameters", async () => {
    const { emulator, send } = await withSender();
    const description = "Bad Request: group chat was upgraded to a supergroup chat";
    const details = { migrate_to_chat_id: -100 };
    emulator.inject("sendMessage", { type: "error", description, details });
    expect(await (await send()).json()).toEqual({
      ok: false,
      error_code: 400,
      description,
      parameters: details,
    });
  });

  describe.each([false, true])("with executed: %s", (executed) => {
    test("a server error is a proxy's page", async () => {
      const { emulator, ann, send } = await withSender();
      emulator.inject("sendMessage", { type: "server-error", status: 504, executed });
      const response = await send();
      expect([response.status, response.headers.get("content-type")]).toEqual([504, "text/html"]);
      expect(await response.text()).toContain("<h1>504 Gateway Timeout</h1>");
      expect(ann.messages).toHaveLength(Number(executed));
    });

    test("a drop closes the connection", async () => {
      const { emulator, ann, send } = await withSender();
      emulator.inject("sendMessage", { type: "drop", executed });
      await expect(send()).rejects.toThrow("fetch failed");
      expect(ann.messages).toHaveLength(Number(executed));
      expect(emulator.transcript()).toContain("! sendMessage failed: no reply (injected drop)");
    });

    test("a hang lasts until the client gives up", async () => {
      const { emulator, ann, call, send } = await withSender();
      emulator.inject("sendMessage", { type: "hang", executed });
      const controller = new AbortController();
      const sending = send("hi", controller.signal);
      await until(() => expect(emulator.calls).toHaveLength(1));
      await call("getMe");
      controller.abort();
      await expect(sending).rejects.toThrow("aborted");
      await emulator.settle();
      expect(ann.messages).toHaveLength(Number(executed));
    });
  });

  test("a delayed call is overtaken, and closing the emulator does not wait for it", async () => {
    const { emulator, ann, send } = await withSender();
    emulator.inject("sendMessage", { type: "delay", durationMs: 3_600_000 });
    const slow = send("slow").catch((error: unknown) => error);
    await until(() => expect(emulator.calls).toHaveLength(1));
    await send("fast");
    await emulator.close();
    expect(await slow).toBeInstanceOf(TypeError);
    expect(ann.messages).toMatchObject([{ text: "fast" }]);
  });

  test("a fault picks its calls by count and by condition, and can be taken away", async () => {
    const { emulator, request, send } = await withSender();
    const when = ({ params }: { params: Record<string, unknown> }) => params.text === "bad";
    emulator.inject("sendMessage", { type: "server-error", times: 2, when });
    const statuses = [];
    for (const text of ["bad", "good", "bad", "bad"]) statuses.push((await send(text)).status);
    expect(statuses).toEqual([502, 200, 502, 200]);

    const remove = emulator.inject("*", { type: "rate-limit", times: Infinity });
    expect((await request("getMe")).status).toBe(429);
    expect((await send()).status).toBe(429);
    expect((await request("getUpdates")).status).toBe(200);
    remove();
    expect((await send()).status).toBe(200);
    emulator.inject("getUpdates", { type: "server-error" });
    expect((await request("getUpdates")).status).toBe(502);
  });

  test("a fault that could never happen is refused", async () => {
    const { emulator } = await telegram();
    expect(() => emulator.inject("sendMesage", { type: "drop" })).toThrow('no method "sendMesage"');
    expect(() => emulator.inject("*", { type: "fire" } as never)).toThrow('"fire" is not a fault');
    expect(() => emulator.inject("*", { type: "delay" } as never)).toThrow("durationMs must be");
    expect(() => emulator.inject("*", { type: "drop", times: NaN })).toThrow("times must be");
  });

  test.each(["in-process", "polling"] as const)(
    "%s, a bot meets them as real ones",
    (transport) => {
      const dp = new Dispatcher();
      dp.message((ctx) => ctx.answer("pong"));
      return testBot(dp, { transport }, async (t) => {
        const ann = t.user("Ann");
        t.inject("sendMessage", { type: "rate-limit", retryAfterMs: 0 });
        const { calls } = await ann.send("ping");
        expect(calls.map(({ error }) => error?.code)).toEqual([429, undefined]);

        t.inject("sendMessage", { type: "drop", executed: true });
        const error = await ann.send("ping").catch((thrown: unknown) => thrown);
        expect(error).toBeInstanceOf(NetworkError);
        expect(error).toHaveProperty("outcome", "unknown");
        expect(ann.messages.map(({ text }) => text)).toEqual(["ping", "pong", "ping", "pong"]);
      });
    },
  );
});

describe("flood limits", () => {
  async function limited(floodLimits = true) {
    const api = await telegram({ floodLimits });
    // The emulator's clock then moves only when the test moves it.
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const passed = async (chatIds: number[], more?: object) => {
      const sends = chatIds.map((chat_id) =>
        api.request("sendMessage", { chat_id, text: "a", ...more }),
      );
      return (await Promise.all(sends)).filter(({ ok }) => ok).length;
    };
    return { ...api, passed };
  }

  test("they are off by default", async () => {
    const { ann, passed } = await limited(false);
    expect(await passed(Array(31).fill(ann.id))).toBe(31);
  });

  test("a chat takes a short burst, and more after the wait that it names", async () => {
    const { emulator, ann, refusal, passed } = await limited();
    expect(await passed(Array(6).fill(ann.id))).toBe(3);
    expect(await passed([emulator.user("Bob", { started: true }).id])).toBe(1);
    emulator.advanceClock(1000);
    expect(await refusal("sendMessage", { chat_id: ann.id, text: "a" })).toBe(
      "429 Too Many Requests: retry after 2",
    );
    emulator.advanceClock(2000);
    expect(await passed([ann.id])).toBe(1);
  });

  test("bursts do not lift a chat above one message a second", async () => {
    const { emulator, ann, passed } = await limited();
    let total = 0;
    for (let second = 0; second < 12; second++) {
      total += await passed(Array(3).fill(ann.id));
      emulator.advanceClock(1000);
    }
    expect(total).toBe(12);
  });

  test("a group takes 20 a minute", async () => {
    const { emulator, passed } = await limited();
    const burst = Array(3).fill(emulator.group("Team").id);
    const counts = [];
    for (let round = 0; round < 13; round++) {
      counts.push(await passed(burst));
      emulator.advanceClock(5000);
    }
    expect(counts).toEqual([3, 3, 3, 3, 3, 3, 2, 0, 0, 0, 0, 0, 3]);
  });

  test("all chats together take 30 a second, or more when paid for", async () => {
    const { emulator, passed } = await limited();
    const ids = Array.from({ length: 35 }, (_, n) => emulator.user(`U${n}`, { started: true }).id);
    expect(await passed(ids)).toBe(30);
    expect(await passed(ids, { allow_paid_broadcast: true })).toBe(35);
  });
});

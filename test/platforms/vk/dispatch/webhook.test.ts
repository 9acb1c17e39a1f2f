import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { nodeHandler } from "botwire/node";
import { Dispatcher } from "botwire/vk";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { emulated, GROUP_ID, PATIENCE, recordingLogger, samples } from "../support.js";

const secretToken = "s3cret";

async function hooked(options: object = {}) {
  const setup = await emulated();
  const dp = new Dispatcher({ logger: recordingLogger().logger });
  const seen: unknown[] = [];
  const gate = { open: Promise.resolve() };
  dp.message(async (ctx) => {
    seen.push(ctx.update);
    await gate.open;
  });
  const handle = dp.webhook(setup.bot, { secretToken, ...options });
  onTestFinished(async () => void (await dp.stop()));
  async function post(body: unknown) {
    const init = { method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) };
    const response = await handle(new Request("http://127.0.0.1/hook", init));
    return [response.status, await response.text()];
  }
  return { ...setup, dp, handle, seen, gate, post };
}

describe("the Callback API", () => {
  const event = { ...samples[1], secret: secretToken };
  const confirmation = { type: "confirmation", group_id: GROUP_ID, secret: secretToken };

  test("is confirmed with the string that VK has now, or with a given one", async () => {
    const { post, emulator } = await hooked();
    for (const code of ["aa11", "bb22"]) {
      emulator.setAnswer("groups.getCallbackConfirmationCode", { code });
      expect(await post(confirmation)).toEqual([200, code]);
    }
    const fixed = await hooked({ confirmation: "cc33" });
    expect(await fixed.post(confirmation)).toEqual([200, "cc33"]);
    expect(fixed.emulator.callsOf("groups.getCallbackConfirmationCode")).toEqual([]);
  });

  test.each([undefined, "wrong", ["s3cret"]])(
    "refuses the secret %j, for a confirmation too",
    async (secret) => {
      const { post, dp, seen } = await hooked({ confirmation: "cc33" });
      for (const body of [event, confirmation]) {
        const [status, text] = await post({ ...body, secret });
        expect(status).toBe(401);
        expect(text).not.toContain("cc33");
      }
      await dp.idle();
      expect(seen).toEqual([]);
    },
  );

  test("says ok while a slow handler runs, and handles an event that comes again once", async () => {
    const { post, dp, seen, gate } = await hooked();
    let release!: () => void;
    gate.open = new Promise((resolve) => (release = resolve));
    expect(await post(event)).toEqual([200, "ok"]);
    expect(await post(event)).toEqual([200, "ok"]);
    release();
    await dp.idle();
    expect(await post(event)).toEqual([200, "ok"]);
    await dp.idle();
    // The secret is gone from what handlers and inboxes get.
    expect(seen).toEqual([samples[1]]);
  });

  test("refuses another community's event, though its secret is right", async () => {
    const { post, dp, seen } = await hooked();
    expect((await post({ ...event, group_id: GROUP_ID + 1 }))[0]).toBe(403);
    await dp.idle();
    expect(seen).toEqual([]);
    expect(await post(event)).toEqual([200, "ok"]);
  });

  test("answers 400 to what is no event, and keeps serving", async () => {
    const { post } = await hooked();
    expect((await post("{"))[0]).toBe(400);
    expect((await post({ secret: secretToken }))[0]).toBe(400);
    expect(await post(event)).toEqual([200, "ok"]);
  });

  test("refuses a secret that VK would not take", async () => {
    await expect(hooked({ secretToken: "x".repeat(51) })).rejects.toThrow(/1 to 50/);
  });

  test("registers one server however often it starts, and gets an event that first failed", async () => {
    const { handle, bot, emulator, ann, seen } = await hooked();
    const retries: unknown[] = [];
    const listener = nodeHandler(handle);
    let isDown = false;
    const server = createServer((request, response) => {
      retries.push(request.headers["x-retry-counter"]);
      if (isDown) response.writeHead(502).end();
      else void listener(request, response);
    });
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    await handle.register(url);
    await handle.register(url);
    const { items } = await bot.groups.getCallbackServers({ group_id: GROUP_ID });
    expect(items).toMatchObject([{ url, secret_key: secretToken, status: "ok" }]);

    isDown = true;
    await ann.send("hi", { wait: false });
    await vi.waitFor(() => expect(emulator.transcript()).toContain("webhook failed"), PATIENCE);
    isDown = false;
    emulator.advanceClock(10_000);
    await vi.waitFor(() => expect(seen).toHaveLength(1), PATIENCE);
    expect(retries).toEqual([undefined, undefined, "1"]);
  });
});

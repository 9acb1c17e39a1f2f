// Kinds of update that are newer than the package, with no generated file.
import { Bot, Dispatcher } from "botwire/telegram";
import { startEmulator } from "botwire/telegram/testing";
import { expect, it, onTestFinished, vi } from "vitest";
import { until } from "../../../support/update-server.js";

async function setUp() {
  const emulator = await startEmulator();
  const logger = { debug() {}, info() {}, warn: vi.fn(), error: vi.fn() };
  const bot = new Bot(emulator.token, { apiRoot: emulator.apiRoot, logger });
  const dp = new Dispatcher();
  const seen: unknown[] = [];
  dp.update((ctx) => void seen.push(ctx.event));
  onTestFinished(async () => {
    await dp.stop();
    await bot.session.close();
    await emulator.close();
  });
  const allowed = async () => (await bot.getWebhookInfo()).allowed_updates;
  return { emulator, logger, bot, dp, seen, allowed };
}

const knock = { door_knock: { knocks: 3 } } as never;

it.each(["doorKnock", "door_knock"])(
  "polling asks for %s, and router.update gets it",
  async (kind) => {
    const { emulator, logger, bot, dp, seen, allowed } = await setUp();
    void dp.startPolling(bot, { kinds: ["message", kind as never], handleSignals: false });
    await until(async () => expect(await allowed()).toEqual(["message", "door_knock"]));
    await emulator.sendUpdate(knock, { wait: false });
    await until(() => expect(seen).toEqual([{ knocks: 3 }]));
    expect(logger.warn.mock.calls).toEqual([
      [{ kinds: [kind] }, expect.stringContaining("spelling")],
    ]);
  },
);

it("an empty list brings kinds that nobody named, even after a narrower one", async () => {
  const { emulator, logger, bot, dp, seen, allowed } = await setUp();
  await bot.getUpdates({ allowed_updates: ["message"] });
  void dp.startPolling(bot, { kinds: [], handleSignals: false });
  await until(async () => expect(await allowed()).toBeUndefined());
  await emulator.sendUpdate(knock, { wait: false });
  await until(() => expect(seen).toEqual([{ knocks: 3 }]));
  expect(logger.warn).not.toHaveBeenCalled();
});

it.each([
  [
    ["chatMember", "doorKnock"],
    ["chat_member", "door_knock"],
  ],
  [[], []],
])("a webhook with the kinds %j is registered for %j", async (kinds, allowed_updates) => {
  const { emulator, bot, dp } = await setUp();
  const webhook = dp.webhook(bot, { secretToken: "made-up-secret", kinds: kinds as never });
  await webhook.register(`${emulator.apiRoot}/hook`);
  expect(emulator.calls.at(-1)).toMatchObject({
    method: "setWebhook",
    params: { allowed_updates },
  });
});

it("what cannot be a kind's name is refused", async () => {
  const { bot, dp } = await setUp();
  const start = dp.startPolling(bot, { kinds: ["message, poll" as never], handleSignals: false });
  await expect(start).rejects.toThrow("Expected kinds of event, but got message, poll.");
});

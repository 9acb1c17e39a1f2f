import { Bot, type RateLimiter } from "botwire/telegram";
import { startEmulator } from "botwire/telegram/testing";
import { expect, onTestFinished, test, vi } from "vitest";

test("a send that is held up between its permit and its start is counted that much later", async () => {
  const emulator = await startEmulator();
  onTestFinished(() => emulator.close());
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const postpone = vi.fn<(delayMs: number) => void>();
  const limiter: RateLimiter = {
    take() {
      // As when the process loses the CPU just here.
      vi.setSystemTime(Date.now() + 100);
      return { granted: true, postpone };
    },
    pause() {},
  };
  const bot = new Bot(emulator.token, { apiRoot: emulator.apiRoot, rateLimit: { limiter } });
  await bot.sendMessage({ chat_id: emulator.user("Ann", { started: true }).id, text: "Hello" });
  expect(postpone.mock.calls).toEqual([[100]]);
});

import { streamAnswer } from "botwire/stream";
import { Bot, Dispatcher } from "botwire/telegram";
import { startEmulator } from "botwire/telegram/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { servePlayground } from "../../src/cli/playground/server.js";
import { fakeModel } from "../features/stream/support.js";
import { expectTexts, lacksChromium, useBrowser } from "./support/browser.js";

describe.skipIf(lacksChromium())("the playground's page", () => {
  const visit = useBrowser();

  test("shows an answer as it grows, also after a reload, and stops it", async () => {
    const emulator = await startEmulator();
    const model = fakeModel();
    const dp = new Dispatcher();
    dp.message(async (ctx) => void (await streamAnswer(ctx, model.source, { intervalMs: 10 })));
    const playground = await servePlayground(emulator, { platform: "Telegram", port: 0 });
    const polling = dp.startPolling(new Bot(emulator.token, { apiRoot: emulator.apiRoot }));
    onTestFinished(async () => {
      await Promise.all([dp.stop(), polling, playground.close()]);
      await emulator.close();
    });
    const { page, send, texts, button } = await visit(playground.url);
    const draft = page.locator("#drafts .text");

    await send("Hi");
    await expectTexts(draft, ["Thinking…"]);
    model.write("One <b>");
    await expectTexts(draft, ["One <b>"]);
    await page.reload();
    await expectTexts(draft, ["One <b>"]);
    model.write(" **two");
    await expectTexts(draft, ["One <b> two"]);
    await button("Stop").click();
    await expectTexts(texts, ["Hi", "One <b> two"]);
    await expectTexts(draft, []);
    expect(model.signal?.aborted).toBe(true);
  });
});

import { describe, expect, test } from "vitest";
import { expectTexts, lacksChromium, useBrowser } from "./support/browser.js";
import { startDev } from "./support/dev.js";
import { useInstalledPackage } from "./support/package.js";

const source = `import { Bot, Dispatcher } from "botwire/telegram";
const dp = new Dispatcher();
const remind = dp.job<string>("remind", (ctx) => ctx.answer(ctx.args));
dp.message(async (ctx) => {
  await remind.schedule(ctx, "Three days on", { inMs: 3 * 86_400_000 });
  await remind.schedule(ctx, "A day on", { inMs: 86_400_000 });
});
await dp.startPolling(new Bot(process.env.BOT_TOKEN));
`;

describe.skipIf(lacksChromium())("the page", () => {
  const { project, command } = useInstalledPackage();
  const visit = useBrowser();

  test("shows the waiting timers, and skips ahead to the next", async () => {
    const folder = project({ "package.json": '{ "type": "module" }', "src/bot.ts": source });
    const { page, send, button, texts } = await visit((await startDev(command, folder)).url);
    const timers = page.locator("#timers li");
    await send("hi");
    await expectTexts(timers, ["remind Ann · in 1 day", "remind Ann · in 3 days"]);
    await button("Skip to the next timer").click();
    await expectTexts(texts, ["hi", "A day on"]);
    await expectTexts(timers, ["remind Ann · in 2 days"]);
    await button("Skip to the next timer").click();
    await expectTexts(texts, ["hi", "A day on", "Three days on"]);
    await expectTexts(timers, []);
    expect(await page.locator("#timer-section").isVisible()).toBe(false);
  });
});

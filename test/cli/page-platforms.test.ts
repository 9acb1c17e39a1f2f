import { bold, bulletList, Buttons, command, fmt, InputFile, Router } from "botwire";
import * as vk from "botwire/vk";
import { startEmulator as startVk } from "botwire/vk/testing";
import * as vkteams from "botwire/vkteams";
import { startEmulator as startVkTeams } from "botwire/vkteams/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { servePlayground } from "../../src/cli/playground/server.js";
import { expectTexts, lacksChromium, useBrowser } from "./support/browser.js";

function createRouter() {
  const router = new Router();
  router.message(command("start"), (ctx) =>
    ctx.answer(fmt`${bold("Hello")} <you>`, { keyboard: new Buttons().callback("File", "file") }),
  );
  router.callbackQuery(async (ctx) => {
    await ctx.editText("Here it is");
    await ctx.answerDocument(InputFile.fromBytes(Buffer.from("12345"), "out.txt"));
    await ctx.answerCallbackQuery({ text: "Sent" });
  });
  router.message(command("list"), (ctx) => ctx.answer(bold(bulletList(["tea", "cake"]))));
  router.message((ctx) => ctx.answer(`Got ${ctx.text || "a file"}`));
  return router;
}

const PLATFORMS = {
  async VK() {
    const emulator = await startVk();
    const dp = new vk.Dispatcher().include(createRouter());
    const bot = new vk.Bot(emulator.token, { apiRoot: emulator.apiRoot, rateLimit: false });
    const playground = await servePlayground(emulator, { platform: "VK", port: 0 });
    return { emulator, dp, playground, polling: dp.startPolling(bot) };
  },
  async "VK Teams"() {
    const emulator = await startVkTeams();
    const dp = new vkteams.Dispatcher().include(createRouter());
    const bot = new vkteams.Bot(emulator.token, { apiRoot: emulator.apiRoot, rateLimit: false });
    const playground = await servePlayground(emulator, { platform: "VK Teams", port: 0 });
    return { emulator, dp, playground, polling: dp.startPolling(bot) };
  },
};

describe.skipIf(lacksChromium())("the playground's page", () => {
  const visit = useBrowser();

  test.each(Object.entries(PLATFORMS))("holds a conversation on %s", async (title, start) => {
    const { emulator, dp, playground, polling } = await start();
    onTestFinished(async () => {
      await Promise.all([dp.stop(), polling, playground.close()]);
      await emulator.close();
    });
    const { page, box, send, texts, button } = await visit(playground.url);
    await expectTexts(page.locator("#platform"), [title]);

    await button("Send /start").click();
    await expectTexts(texts, ["/start", "Hello <you>"]);
    await expectTexts(texts.locator("b"), ["Hello"]);
    await button("File").click();
    await expectTexts(page.locator(".toast"), ["Sent"]);
    await expectTexts(texts, ["/start", "Here it is"]);

    await page.setInputFiles("#files", { name: "in.txt", mimeType: "", buffer: Buffer.from("1") });
    await box.press("Enter");
    await expectTexts(texts.last(), [expect.stringMatching(/^Got /)]);
    await expectTexts(page.locator(".file b, .file small"), ["out.txt", "5 B", "in.txt", "1 B"]);

    await button(/^Team/).click();
    await page.getByLabel("Write as").selectOption("Boris");
    await send("hi");
    await expectTexts(texts, ["hi", "Got hi"]);
    await expectTexts(page.locator(".update .preview").last(), ["hi"]);
    await send("/list");
    await expectTexts(texts.last(), [title === "VK" ? "• tea\n• cake" : "teacake"]);
    await expectTexts(texts.locator("li"), title === "VK" ? [] : ["tea", "cake"]);
    await expectTexts(page.locator(".failed"), []);
  });
});

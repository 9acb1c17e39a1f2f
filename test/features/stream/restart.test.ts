import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openSqlite } from "botwire/sqlite";
import { streamAnswer } from "botwire/stream";
import { Bot, Dispatcher } from "botwire/telegram";
import { startEmulator } from "botwire/telegram/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { answersIn, fakeModel } from "./support.js";

const logger = { debug() {}, info() {}, warn() {}, error() {} };

async function setUp(isGroup: boolean, inBackground = false) {
  const emulator = await startEmulator();
  const folder = mkdtempSync(join(tmpdir(), "botwire-stream-"));
  onTestFinished(() => emulator.close().then(() => rmSync(folder, { recursive: true })));
  const user = emulator.user("Ann");
  const ann = isGroup ? user.in(emulator.group("Team", { members: [user] })) : user;

  async function startBot(isDurable: boolean, shutdownTimeoutMs = 50) {
    const store = isDurable ? await openSqlite(join(folder, "bot.db")) : undefined;
    const model = fakeModel();
    const dp = new Dispatcher({ inbox: store?.inbox, shutdownTimeoutMs });
    dp.message(async (ctx) => {
      const answer = () => streamAnswer(ctx, model.source, { intervalMs: 10 });
      await (inBackground ? ctx.background(answer) : answer());
    });
    const bot = new Bot(emulator.token, { apiRoot: emulator.apiRoot, logger });
    const polling = dp.startPolling(bot, { handleSignals: false });
    const stop = () => Promise.all([dp.stop(), polling]).then(() => store?.close());
    return { model, stop };
  }
  const shows = (text: string) => (isGroup ? ann.waitFor(text) : ann.waitForDraft(text));
  await ann.send("Hi", { wait: false });
  return { ann, startBot, shows };
}

describe.each([false, true])("a stop of the bot, in a group: %s", (isGroup) => {
  test("lets an answer finish within its deadline", async () => {
    const { ann, startBot, shows } = await setUp(isGroup);
    const { model, stop } = await startBot(false, 25_000);
    model.write("One");
    await shows("One");
    const stopped = stop();
    model.write(" two");
    await shows("One two");
    model.end();
    await stopped;
    expect(answersIn(ann)).toEqual(["One two"]);
  });

  test.each([false, true])("keeps what was written, in the background: %s", async (background) => {
    const { ann, startBot, shows } = await setUp(isGroup, background);
    const { model, stop } = await startBot(background);
    model.write("Half");
    await shows("Half");
    await stop();
    expect([answersIn(ann), ann.draft, model.signal?.aborted]).toEqual([["Half"], undefined, true]);
  });

  test("with a durable inbox, leaves one whole answer after the restart", async () => {
    const { ann, startBot, shows } = await setUp(isGroup);
    const first = await startBot(true);
    first.model.write("Half");
    await shows("Half");
    await first.stop();
    expect(answersIn(ann)).toEqual(isGroup ? ["Half"] : []);
    const second = await startBot(true, 25_000);
    second.model.write("Another answer");
    await shows("Another answer");
    second.model.end();
    await second.stop();
    expect(answersIn(ann)).toEqual(["Another answer"]);
  });
});

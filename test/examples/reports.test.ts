import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openSqlite } from "botwire/sqlite";
import { MemoryStorage } from "botwire/telegram";
import { startEmulator, testBot } from "botwire/telegram/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createDispatcher } from "../../examples/reports.js";
import { runExample } from "../support/example-process.js";

const REPORT = /^Report from .+\n.*Load: [\d.]+\n.*Memory in use: \d+%$/;
const YEARLY = "0 0 1 1 *";

const isReport = ({ text }: { text: string }) => REPORT.test(text);

describe("the reports example", () => {
  it("sends a report each time the schedule comes round, past a chat that blocked it", async () => {
    const logger = { debug() {}, info() {}, warn: vi.fn(), error: vi.fn() };
    const options = { chats: [8, 7], schedule: "0 9 * * *", storage: new MemoryStorage() };
    await testBot(
      createDispatcher(options),
      { transport: "polling", botOptions: { logger } },
      async (t) => {
        const ann = t.user("Ann", { id: 7, started: true });
        await t.user("Bob", { id: 8, started: true }).block({ wait: false });
        await t.advanceClock(2 * 86_400_000);
        expect(ann.messages.map(({ text }) => REPORT.test(text))).toEqual([true, true]);
      },
    );
    expect(logger.warn.mock.calls[0]![0]).toMatchObject({ chatId: 8, status: "blocked" });
    expect(logger.error).not.toHaveBeenCalled();
  });

  it("makes up for the missed reports with one at its start", async () => {
    const emulator = await startEmulator({ timeoutMs: 45_000 });
    onTestFinished(() => emulator.close());
    const ann = emulator.user("Ann", { started: true });
    const folder = await mkdtemp(join(tmpdir(), "botwire-"));
    onTestFinished(() => rm(folder, { recursive: true, force: true }));

    // A run of three years ago leaves its timer.
    const { storage, close } = await openSqlite(join(folder, "reports.db"));
    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() - 3 * 366 * 86_400_000 });
    onTestFinished(() => void vi.useRealTimers());
    const dp = createDispatcher({ chats: [ann.id], schedule: YEARLY, timeZone: "UTC", storage });
    await testBot(dp, { transport: "polling", token: emulator.token }, () => {});
    vi.useRealTimers();
    await close();

    const env = { BOT_TOKEN: emulator.token, BOT_API_ROOT: emulator.apiRoot, REPORT_CRON: YEARLY };
    for (const asked of [1, 2]) {
      const bot = runExample(
        "reports.ts",
        { ...env, TZ: "UTC", REPORT_CHATS: `${ann.id}` },
        folder,
      );
      await vi.waitFor(() => expect(ann.messages.filter(isReport)).toHaveLength(asked), 45_000);
      await ann.send("/report");
      await vi.waitFor(() => expect(ann.messages.filter(isReport)).toHaveLength(asked + 1), 45_000);
      expect(await bot.stop()).toEqual({ code: 0, output: "" });
    }
    expect(ann.messages.filter(isReport)).toHaveLength(3);
  });

  it("answers /report in its own chats only", async () => {
    const dp = createDispatcher({ chats: [7], schedule: YEARLY, storage: new MemoryStorage() });
    await testBot(dp, async (t) => {
      expect((await t.user("Ann", { id: 7 }).send("/report")).text).toMatch(REPORT);
      expect((await t.user("Eve").send("/report")).messages).toEqual([]);
    });
  });

  it("refuses a list that is not of chat ids", () => {
    const options = { chats: [Number.NaN], schedule: YEARLY, storage: new MemoryStorage() };
    expect(() => createDispatcher(options)).toThrow(/REPORT_CHATS/);
  });
});

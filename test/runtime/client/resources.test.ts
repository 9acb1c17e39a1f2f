import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { bundle } from "../../support/bundle.js";
import { scratchFolder, startApi } from "./support/api.js";

async function run(source: string, args: string[] = [], flags: string[] = []) {
  const program = await bundle(new URL(source, import.meta.url), scratchFolder());
  const options = { timeout: 110_000 };
  return (await promisify(execFile)(process.execPath, [...flags, program, ...args], options))
    .stdout;
}

test("a 200 MB upload or download adds under 64 MB", { timeout: 120_000 }, async () => {
  const report = await run("../../../scripts/transfer-memory.ts", ["200"]);
  const added = [...report.matchAll(/(\d+) MB added/g)].map(([, megabytes]) => Number(megabytes));
  expect(added).toHaveLength(4);
  expect(Math.max(...added)).toBeLessThan(64);
});

test("idle chats cost no memory", async () => {
  const { busy, idle } = JSON.parse(await run("support/many-chats.ts", [], ["--expose-gc"]));
  expect(busy).toBeGreaterThan(5_000_000);
  expect(idle).toBeLessThan(1_000_000);
});

test.each(["undici", "ky"])(
  "on %s, no idle socket or timer keeps a process alive",
  async (session) => {
    let answeredMs = 0;
    const api = await startApi((request) => {
      request.ok();
      answeredMs = Date.now();
    });
    await run("support/one-call.ts", [api.url, session]);
    // The socket would be kept for a minute, and the group's count as long.
    expect(Date.now() - answeredMs).toBeLessThan(14_000);
  },
);

import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "../support/bundle.js";

test("under node:test the kit passes, fails with a transcript, and lets the process end", async () => {
  const folder = await mkdtemp(join(tmpdir(), "botwire-kit-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  const file = await bundle(new URL("fixtures/node-runner.ts", import.meta.url), folder);

  const run = promisify(execFile)(process.execPath, ["--test-reporter=tap", file], {
    timeout: 50_000,
  });
  const { code, stdout } = await run.catch((failure) => failure);

  expect(stdout.match(/^(not )?ok .*/gm)).toEqual([
    "ok 1 - in-process",
    "ok 2 - polling",
    "ok 3 - webhook",
    "ok 4 - mock timers",
    "not ok 5 - a wrong expectation",
    "not ok 6 - a handler's error",
  ]);
  expect(stdout).toMatch(/Goodbye[^]*Transcript:\s+Bob: \/start\s+bot: Hello/);
  expect(stdout).toMatch(/the kitchen is on fire\s+Transcript:\s+Eve: \/boom/);
  expect(code).toBe(1);
});

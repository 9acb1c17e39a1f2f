// With the default options and the rate limiter on, against flood limits, on a simulated clock.
import { streamAnswer } from "botwire/stream";
import { Dispatcher } from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { answersIn, fakeModel, words, wordsOf } from "./support.js";

const NOW = { wait: false };

async function* steady(count: number, everyMs: number) {
  for (let index = 0; index < count; index++) {
    await new Promise((resolve) => setTimeout(resolve, everyMs));
    yield `W${index}W `;
  }
}

async function start(source: Parameters<typeof streamAnswer>[1]) {
  vi.useFakeTimers({ toFake: ["Date", "setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const dp = new Dispatcher({ orderBy: "userInChat" });
  dp.message(async (ctx) => void (await streamAnswer(ctx, source)));
  const t = await testBot(dp, { floodLimits: true, botOptions: { rateLimit: {} } });
  onTestFinished(() => t.close());
  const pass = async (durationMs: number) => {
    for (let passed = 0; passed < durationMs; passed += 250) await vi.advanceTimersByTimeAsync(250);
  };
  return { t, pass, failures: () => t.calls.filter((call) => call.error) };
}

test("drafts show the first words at once, and then the newest text every second", async () => {
  const { t, pass, failures } = await start(() => steady(1200, 50));
  const ann = t.user("Ann");
  const startMs = Date.now();
  await ann.send("Hi", NOW);
  await pass(63_000);
  const drafts = t.callsOf("sendMessageDraft").filter(({ params }) => params.text);
  expect(drafts[0]!.atMs - startMs).toBeLessThan(100);
  expect(drafts.length).toBeGreaterThan(55);
  for (const { atMs, params } of drafts) {
    const newest = Number(wordsOf(String(params.text)).at(-1)!.slice(1, -1));
    expect((atMs - startMs) / 50 - newest).toBeLessThan(3);
  }
  expect(answersIn(ann).join(" ")).toBe(words(1200));
  expect(failures()).toEqual([]);
});

test("a draft stays alive through long pauses, with few calls", async () => {
  const model = fakeModel();
  const { t, pass } = await start(model.source);
  const ann = t.user("Ann");
  await ann.send("Hi", NOW);
  for (const text of ["", "One"]) {
    model.write(text);
    for (let step = 0; step < 14; step++) {
      await pass(5000);
      expect(ann.draft?.text).toBe(text);
    }
  }
  expect(t.calls.length).toBeLessThan(10);
  model.end();
  await pass(250);
  expect(answersIn(ann)).toEqual(["One"]);
});

test("streams in one group take turns, and all end whole with no flood wait", async () => {
  const { t, pass, failures } = await start(() => steady(900, 100));
  const users = ["Ann", "Bob", "Cy", "Di"].map((name) => t.user(name));
  const group = t.group("Team", { members: users });
  for (const user of users) await user.in(group).send("Hi", NOW);
  await pass(70_000);
  const edited = t.callsOf("editMessageText").map(({ params }) => params.message_id);
  const counts = [...new Set(edited)].map((id) => edited.filter((one) => one === id).length);
  expect(counts).toHaveLength(4);
  expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(1);
  await pass(90_000);
  expect(wordsOf(answersIn(group).join(" ")).sort()).toEqual(wordsOf(words(900).repeat(4)).sort());
  expect(answersIn(group).join()).not.toContain("[Stop]");
  expect(failures()).toEqual([]);
});

test("a flood wait pauses the previews, and never the source", async () => {
  let read = 0;
  const { t, pass } = await start(async function* () {
    for await (const piece of steady(200, 100)) yield (read++, piece);
  });
  const ann = t.user("Ann");
  await ann.send("Hi", NOW);
  await pass(500);
  t.inject("sendMessageDraft", { type: "rate-limit", retryAfterMs: 10_000 });
  await pass(10_000);
  expect(t.calls.at(-1)?.error?.code).toBe(429);
  expect(read).toBeGreaterThan(100);
  await pass(10_000);
  expect(t.calls.at(-2)?.error).toBeUndefined();
  expect(answersIn(ann)).toEqual([words(200)]);
});

test("200 streams at once all end whole, with no flood wait", async () => {
  const { t, pass, failures } = await start(() => steady(6, 500));
  const people = Array.from({ length: 200 }, (_, index) => t.user(`User ${index}`));
  const users = people.map((user, index) =>
    index % 5 === 0 ? user.in(t.group("Team", { members: [user] })) : user,
  );
  for (const user of users) await user.send("Hi", NOW);
  await pass(15_000);
  expect(users.map(answersIn)).toEqual(Array(200).fill([words(6)]));
  expect(failures()).toEqual([]);
});

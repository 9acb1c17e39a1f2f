import {
  command,
  Dispatcher,
  immediate,
  MemoryStorage,
  throttle,
  updateInfo,
  type Update,
} from "botwire/telegram";
import { expect, test } from "vitest";
import { offlineBot } from "../../support/dialogs.js";
import { gate, textUpdate, updateOf, user } from "../../support/updates.js";

const [GROUP, A, B, STAND_IN] = [-100, -201, -202, 136817688];
const chat = { id: GROUP, type: "supergroup" };
const bot = offlineBot();
const post = (id: number, text = "hi", from = STAND_IN) =>
  textUpdate(text, GROUP, { from: user(from), sender_chat: { id } });

const senders: Record<string, (id: number) => Update> = {
  messages: (id) => post(id),
  "automatic forwards": (id) => post(id, "hi", 777000),
  reactions: (id) => updateOf("message_reaction", { chat, message_id: 1, actor_chat: { id } }),
  votes: (id) => updateOf("poll_answer", { voter_chat: { id }, user: user(STAND_IN) }),
};

function counting(options: ConstructorParameters<typeof Dispatcher>[0] = {}) {
  const counts: number[] = [];
  const dp = new Dispatcher(options);
  dp.update(async ({ state }) => {
    const count = Number((await state.getData()).count ?? 0) + 1;
    counts.push(count);
    await state.updateData({ count });
  });
  return { dp, counts };
}

test.each(Object.entries(senders))("%s of two chats share no state", async (_, from) => {
  for (const keyStrategy of ["userInChat", "user"] as const) {
    const { dp, counts } = counting({ keyStrategy });
    for (const id of [A, A, B, A]) await dp.feedUpdate(bot, from(id));
    expect(counts).toEqual([1, 2, 1, 3]);
  }
});

test.each(Object.entries(senders))("%s of two chats are throttled apart", async (_, from) => {
  for (const key of ["user", "userInChat"] as const) {
    const seen: unknown[] = [];
    const dp = new Dispatcher().use(throttle({ key, perMs: 600_000 }));
    dp.update((ctx) => seen.push(updateInfo(ctx).senderId));
    for (const id of [A, A, B]) await dp.feedUpdate(bot, from(id));
    expect(seen).toEqual([A, B]);
  }
});

test("the anonymous administrators of two groups are two senders", async () => {
  const { dp, counts } = counting({ keyStrategy: "user" });
  const from = user(1087968824);
  await dp.feedUpdate(bot, textUpdate("hi", GROUP, { from, sender_chat: chat }));
  await dp.feedUpdate(bot, textUpdate("hi", -101, { from, sender_chat: { id: -101 } }));
  await dp.feedUpdate(bot, updateOf("chat_member", { chat, from }));
  expect(counts).toEqual([1, 1, 2]);
});

test("nobody gets the record that all chats once shared, and a channel keeps its own", async () => {
  const storage = new MemoryStorage();
  const [shared, old] = [`telegram:42:c${GROUP}:u${STAND_IN}`, '{"v":1,"data":{"count":7}}'];
  storage.set(shared, old);
  storage.set(`telegram:42:c${A}:u${A}`, old);
  const { dp, counts } = counting({ storage });
  const channel = { id: A, type: "channel" };
  await dp.feedUpdate(bot, post(A));
  await dp.feedUpdate(bot, updateOf("channel_post", { chat: channel, sender_chat: channel }));
  expect(counts).toEqual([1, 8]);
  expect(storage.get(shared)).toBe(old);
  const state = await dp.stateOf(bot, { chatId: GROUP, userId: A });
  expect(await state.getData()).toEqual({ count: 1 });
});

test("one chat neither waits for another's updates nor interrupts them", async () => {
  const [started, done] = [gate(), gate()];
  const aborted: boolean[] = [];
  const dp = new Dispatcher({ orderBy: "userInChat" });
  dp.message(command("stop"), immediate(), (ctx) => ctx.interrupt());
  dp.message(command("slow"), async (ctx) => {
    started.open();
    await done.opened;
    aborted.push(ctx.signal.aborted);
  });
  const slow = dp.feedUpdate(bot, post(A, "/slow"));
  await started.opened;
  await dp.feedUpdate(bot, post(B));
  await dp.feedUpdate(bot, post(B, "/stop"));
  done.open();
  await slow;
  expect(aborted).toEqual([false]);
});

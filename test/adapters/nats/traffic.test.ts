import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { command, immediate, type Dispatcher, type Update } from "botwire/telegram";
import { expect, test } from "vitest";
import { eventually, latch, textUpdate } from "../../support/dialogs.js";
import { count, describeWithNats, never } from "../../support/inboxes.js";
import { range, startCluster } from "./start-cluster.js";

const group = { id: -5, type: "supergroup", is_forum: true } as const;
const inGroup = (text: string, userId: number, more = {}) =>
  textUpdate(text, userId, { chat: group, ...more });
const user = (id: number) => ({ id, is_bot: false, first_name: "Ann" });
const updateOf = (fields: object) => ({ update_id: textUpdate("").update_id, ...fields }) as Update;
const press = (data: string, userId = 1, chat: object = { id: userId, type: "private" }) =>
  updateOf({
    callback_query: {
      id: data,
      data,
      from: user(userId),
      chat_instance: "1",
      message: { message_id: 1, date: 1, chat },
    },
  });
const flood = (length: number, userId = 1) => range(length).map((n) => textUpdate(`${n}`, userId));

describeWithNats("chats that share a partition of NATS", (server) => {
  test.each([
    ["/stop", () => textUpdate("/stop")],
    ["a Stop button", () => press("stop")],
    [
      "stopped_message_generation",
      () =>
        updateOf({ stopped_message_generation: { chat: { id: 1, type: "private" }, draft_id: 1 } }),
    ],
  ])("%s reaches the worker that runs the handler, once", async (_, stop) => {
    const { api, worker, stored } = await startCluster(server().url);
    const seen: string[] = [];
    const interrupt = async (ctx: { interrupt(): Promise<void> }) => {
      await ctx.interrupt();
      seen.push("stopped");
    };
    const route = (dp: Dispatcher) => {
      dp.message(command("stop"), immediate(), interrupt);
      dp.callbackQuery(immediate(), interrupt);
      dp.stoppedMessageGeneration(interrupt);
      dp.message(async (ctx) => {
        seen.push("began");
        await once(ctx.signal, "abort");
        seen.push("aborted");
      });
    };
    await Promise.all([worker(route), worker(route)]);
    api.push(textUpdate("write a novel"));
    await eventually(() => expect(seen).toEqual(["began"]));
    api.push(stop());
    await eventually(() => expect(seen).toContain("stopped"));
    await eventually(async () => expect(await stored("updates")).toBe(0));
    expect(seen).toEqual(["began", "aborted", "stopped"]);
  });

  test("/stop reaches the worker that runs the chat's background work", async () => {
    const { api, worker, stored } = await startCluster(server().url);
    const seen: string[] = [];
    const route = (dp: Dispatcher) => {
      dp.message(command("stop"), immediate(), (ctx) => ctx.interrupt());
      dp.message((ctx) =>
        ctx.background(async (signal) => {
          seen.push("began");
          await once(signal, "abort");
          seen.push("aborted");
        }),
      );
    };
    await Promise.all([worker(route), worker(route)]);
    for (const round of range(3)) {
      api.push(textUpdate("write a novel"));
      await eventually(() => expect(seen).toHaveLength(2 * round + 1));
      // Long enough for an idle partition to be let go.
      await new Promise((resolve) => setTimeout(resolve, 200));
      api.push(textUpdate("/stop"));
      await eventually(() => expect(seen.at(-1)).toBe("aborted"));
    }
    await eventually(async () => expect(await stored("updates")).toBe(0));
  });

  test("queries pass a backlog, and one that uses state waits there for its place", async () => {
    const { api, worker, stored } = await startCluster(server().url);
    const [seen, mayGoOn] = [[] as string[], latch()];
    const route = (dp: Dispatcher) => {
      dp.preCheckoutQuery(() => seen.push("checkout"));
      dp.inlineQuery(() => seen.push("inline"));
      dp.message(command("count"), immediate(), async (ctx) => {
        seen.push("asked");
        seen.push(`counted ${await count(ctx.state)}`);
      });
      dp.message(async (ctx) => {
        await mayGoOn.opened;
        const n = await count(ctx.state);
        if (ctx.text === "last") seen.push(`last ${n}`);
      });
    };
    await Promise.all([worker(route), worker(route)]);
    const order = { currency: "XTR", total_amount: 1, invoice_payload: "x" };
    api.push(
      ...flood(150),
      textUpdate("/count"),
      textUpdate("last"),
      updateOf({ pre_checkout_query: { id: "1", from: user(1), ...order } }),
      updateOf({ inline_query: { id: "2", from: user(1), query: "", offset: "" } }),
    );
    await eventually(() => expect(seen.toSorted()).toEqual(["asked", "checkout", "inline"]));
    mayGoOn.open();
    await eventually(async () => expect(await stored("updates")).toBe(0));
    expect(seen.slice(3)).toEqual(["counted 151", "last 152"]);
  });

  test("a flood waits in the stream, is named, holds up no other chat and loses nothing", async () => {
    const { api, worker, replies, stored } = await startCluster(server().url);
    const [seen, mayGoOn] = [[] as number[], latch()];
    const dp = await worker((dp) =>
      dp.message(async (ctx) => {
        if (ctx.chatId !== 1) return ctx.answer("hello");
        await mayGoOn.opened;
        seen.push(Number(ctx.text));
      }),
    );
    api.push(...flood(300), textUpdate("hi", 2));
    await eventually(async () => {
      expect([replies(), await stored("updates")]).toEqual([["hello"], 300]);
      expect(api.log).toMatchObject([{ level: "warn", details: { chatId: 1 } }]);
    });
    expect(dp.status()).toMatchObject({ queued: 63, backlogs: [{ chatId: 1 }] });
    mayGoOn.open();
    await eventually(async () => expect(await stored("updates")).toBe(0));
    expect(seen).toEqual(range(300));
  });

  test("a press is answered while more chats wait in the limiter than the worker has room for", async () => {
    const { api, worker } = await startCluster(server().url, { capacity: 100 });
    let begun = 0;
    await worker((dp) => {
      dp.callbackQuery((ctx) => ctx.answerCallbackQuery());
      dp.message(async (ctx) => {
        begun++;
        // Long enough in the limiter that no slow machine gets through all before the press.
        for (const text of ["a", "b", "c"]) await ctx.answer(text);
      });
    });
    api.push(...range(300).map((n) => textUpdate("hi", n + 1)), press("ok", 1000));
    await eventually(() => expect(api.paramsOf("answerCallbackQuery")).toHaveLength(1));
    expect(begun).toBeLessThan(300);
  });

  test("a worker that is full takes the other chats as it gets room", async () => {
    const { api, worker, stored } = await startCluster(server().url, { capacity: 20 });
    const [seen, mayGoOn] = [range(60).map((): string[] => []), latch()];
    const dp = await worker((dp) =>
      dp.message((ctx) => mayGoOn.opened.then(() => seen[ctx.chatId - 1]!.push(ctx.text!))),
    );
    api.push(...["a", "b"].flatMap((text) => range(60).map((n) => textUpdate(text, n + 1))));
    await eventually(() => expect(dp.status()).toMatchObject({ running: 20, queued: 20 }));
    mayGoOn.open();
    await eventually(async () => expect(await stored("updates")).toBe(0));
    expect(seen).toEqual(range(60).map(() => ["a", "b"]));
  });

  test.each([
    ["userInChat", "chat", (text: string, n: number) => inGroup(text, n)],
    [
      "topic",
      "userInChat",
      (text: string, n: number) =>
        inGroup(text, 1, { is_topic_message: true, message_thread_id: n }),
    ],
  ] as const)(
    "with orderBy %s, a queue passes another's backlog, though they share a state",
    async (orderBy, keyStrategy, update) => {
      const { api, worker, stored, inbox } = await startCluster(server().url, {
        orderBy,
        keyStrategy,
      });
      const [begun, counts, mayGoOn] = [[] as string[], [] as number[], latch()];
      await worker((dp) =>
        dp.message(async (ctx) => {
          begun.push(ctx.text!);
          await mayGoOn.opened;
          counts.push(await count(ctx.state));
        }),
      );
      api.push(...range(200).map((n) => update(`${n}`, 1)), update("other", 2));
      await eventually(() => expect(begun).toEqual(["0", "other"]));
      mayGoOn.open();
      await eventually(async () => expect(await stored("updates")).toBe(0));
      expect(begun.filter((text) => text !== "other")).toEqual(range(200).map(String));
      expect([counts, await inbox.listSetAside()]).toEqual([range(201).map((n) => n + 1), []]);
    },
  );

  test("what finished behind a stuck chat is not run again by the next worker", async () => {
    const { api, worker, stored } = await startCluster(server().url);
    const seen: string[] = [];
    const first = await worker((dp) =>
      dp.message((ctx) => (ctx.text === "stuck" ? never() : seen.push(ctx.text!))),
    );
    const before = range(150).map(String);
    api.push(textUpdate("head", 3), textUpdate("stuck", 1), ...flood(150, 2));
    await eventually(() => expect(first.status().finished).toBe(151));
    await first.stop();
    await worker((dp) => dp.message((ctx) => seen.push(ctx.text!)));
    await eventually(async () => expect(await stored("updates")).toBe(0));
    expect(seen.filter((text) => text !== "head")).toEqual([...before, "stuck"]);
    expect(seen).toHaveLength(152);
  });

  test("a partition that is never idle moves to a worker that starts later", async () => {
    const { api, worker, stored } = await startCluster(server().url, {}, { ackWaitMs: 1000 });
    const [seen, workers] = [[] as number[], new Set<string>()];
    let sent = 0;
    const route = (name: string) => (dp: Dispatcher) =>
      dp.message(async (ctx) => {
        workers.add(name);
        seen.push(Number(ctx.text));
        if (workers.size === 2) return;
        api.push(textUpdate(`${sent++}`));
        await sleep(20);
      });
    await worker(route("first"));
    api.push(...range(20).map(() => textUpdate(`${sent++}`)));
    await eventually(() => expect(seen.length).toBeGreaterThan(0));
    await worker(route("second"));
    await eventually(() => expect(workers.size).toBe(2));
    await eventually(async () => expect([seen, await stored("updates")]).toEqual([range(sent), 0]));
  });
});

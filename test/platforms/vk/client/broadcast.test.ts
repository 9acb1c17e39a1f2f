import { type Bot, broadcast, MemoryStorage, MessagesSend } from "botwire/vk";
import { describe, expect, test } from "vitest";
import { botAt, GROUP_ID, stub } from "../support.js";

const news = (peer_id: number) => new MessagesSend({ peer_id, message: "news" });

test.each([
  [900, "blocked"],
  [901, "blocked"],
  [917, "blocked"],
  [7, "failed"],
  [15, "failed"],
  [27, "failed"],
  [912, "failed"],
] as const)("error %i leaves a chat %s", async (error_code, status) => {
  const { apiRoot } = await stub(() => ({ error: { error_code } }));
  expect(await broadcast(botAt(apiRoot), [1], news)).toMatchObject({ [status]: 1 });
});

test("error 7 leaves a chat blocked when it says that the bot was kicked out", async () => {
  const error_msg =
    "Permission to perform this action is denied: the user was kicked out of the conversation";
  const { apiRoot } = await stub(() => ({ error: { error_code: 7, error_msg } }));
  expect(await broadcast(botAt(apiRoot), [1], news)).toMatchObject({ blocked: 1 });
});

describe("resuming", () => {
  async function setUp() {
    const owners: Record<string, unknown> = {
      "groups.getById": { groups: [{ id: GROUP_ID }] },
      "users.get": [{ id: GROUP_ID }],
    };
    const { apiRoot, requests } = await stub(({ method }) => ({ response: owners[method] ?? 1 }));
    const resume = { id: "sale", storage: new MemoryStorage() };
    return {
      apiRoot,
      run: (bot: Bot, chats: number[]) => broadcast(bot, chats, news, { resume }),
      peers: () => requests.flatMap(({ form }) => form.peer_id ?? []),
    };
  }

  test.each(["community", "user"] as const)(
    "with a new %s token sends only to the rest",
    async (tokenType) => {
      const { apiRoot, run, peers } = await setUp();
      await run(botAt(apiRoot, { tokenType }, "old-token"), [1]);
      await run(botAt(apiRoot, { tokenType }, "new-token"), [1, 2]);
      expect(peers()).toEqual(["1", "2"]);
    },
  );

  test("finds the same records once groupId is set", async () => {
    const { apiRoot, run, peers } = await setUp();
    await run(botAt(apiRoot), [1]);
    await run(botAt(apiRoot, { groupId: GROUP_ID }), [1, 2]);
    expect(peers()).toEqual(["1", "2"]);
  });

  test("keeps a user apart from the community of the same number", async () => {
    const { apiRoot, run, peers } = await setUp();
    await run(botAt(apiRoot), [1]);
    await run(botAt(apiRoot, { tokenType: "user" }), [1]);
    expect(peers()).toEqual(["1", "1"]);
  });

  test("can be cancelled while it asks whose token it has", async () => {
    const stop = new AbortController();
    const { apiRoot } = await stub(() => new Promise(() => stop.abort()));
    const options = { resume: { id: "sale", storage: new MemoryStorage() }, signal: stop.signal };
    const tally = await broadcast(botAt(apiRoot), [1], news, options);
    expect(tally).toMatchObject({ done: 0, cancelled: true });
  });
});

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { connect, type Msg } from "@nats-io/transport-node";
import { expect, onTestFinished, test } from "vitest";
import { eventually, tempFolder, textUpdate } from "../../support/dialogs.js";
import { closedAtEnd, describeWithNats } from "../../support/inboxes.js";
import { startNats } from "../../support/servers.js";
import { startCluster } from "./start-cluster.js";

describeWithNats("the limits of a NATS server", (server) => {
  async function echoing(...args: Parameters<typeof startCluster>) {
    const cluster = await startCluster(...args);
    await cluster.worker((dp) => dp.message((ctx) => ctx.answer(ctx.text!)));
    return cluster;
  }

  test("an update over max_payload is set aside whole, and its batch goes on", async () => {
    const { api, inbox, replies } = await echoing(server().url);
    const large = textUpdate('😀"\n'.repeat(150_000));
    api.push(textUpdate("before"), large, textUpdate("after"));
    await eventually(() => expect(replies()).toEqual(["before", "after"]));
    const listed = await inbox.listSetAside();
    expect(listed).toMatchObject([{ reason: "unreadable", update: large }]);
    const { id } = listed[0]!;
    expect(api.log).toMatchObject([{ level: "error", details: { id } }]);
    await expect(inbox.replay(id)).rejects.toThrow(/Raise the server's max_payload/);
    expect([await inbox.discard(id - 1), await inbox.discard(id)]).toEqual([false, true]);
    expect(await inbox.listSetAside()).toEqual([]);
  });

  test("an update nested 5,000 deep is set aside, its batch goes on, and it can be replayed", async () => {
    const { api, inbox, replies } = await echoing(server().url);
    const batch = [
      textUpdate("before"),
      textUpdate("deep", 1, { caption: "X" }),
      textUpdate("after"),
    ];
    const nested = "[".repeat(5000) + "]".repeat(5000);
    const body = JSON.stringify({ ok: true, result: batch }).replace('"X"', nested);
    api.script("getUpdates", (response) => void response.end(body));
    api.push();
    await eventually(() => expect(replies()).toEqual(["before", "after"]));
    const listed = await inbox.listSetAside();
    expect(listed.map(({ reason }) => reason)).toEqual(["unreadable"]);
    await inbox.replay(listed[0]!.id);
    await eventually(() => expect(replies()).toEqual(["before", "after", "deep"]));
  });

  test("a bot starts with more partitions than newer servers allow a stream by default", async () => {
    const { api, replies } = await echoing(server().url, {}, { partitions: 1001 });
    api.push(textUpdate("hi"));
    await eventually(() => expect(replies()).toEqual(["hi"]));
  });

  test("a bot starts in an account that requires max_bytes", async () => {
    const config = join(tempFolder(), "nats.conf");
    const limits = "max_file: 64MB, max_mem: 1MB, max_bytes_required: true";
    writeFileSync(
      config,
      `accounts { bots { jetstream { ${limits} }, users: [{ user: ann, password: invented }] } }
       no_auth_user: ann`,
    );
    const own = await startNats(["--config", config]);
    onTestFinished(own.stop);
    const { api, replies } = await echoing(own.url);
    api.push(textUpdate("a"), textUpdate("b"));
    await eventually(() => expect(replies()).toEqual(["a", "b"]));
  });

  test("a write that is stored, and then refused with code 10164, counts as made", async () => {
    const { api, worker, stored } = await startCluster(server().url);
    const connection = await closedAtEnd(connect({ servers: server().url }));
    const request = connection.request.bind(connection);
    const error = { code: 400, err_code: 10164, description: "wrong last sequence" };
    connection.request = async (subject, ...rest): Promise<Msg> => {
      const answer = await request(subject, ...rest);
      if (!subject.endsWith(".progress.0")) return answer;
      return Object.defineProperty(answer, "data", {
        value: Buffer.from(JSON.stringify({ error })),
      });
    };
    const seen: unknown[] = [];
    await worker((dp) => dp.message((ctx) => seen.push(ctx.text)), connection);
    api.push(textUpdate("a"), textUpdate("b"));
    await eventually(async () => expect([seen, await stored("updates")]).toEqual([["a", "b"], 0]));
    expect(api.log).toEqual([]);
  });
});

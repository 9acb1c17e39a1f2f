import type { Inbox } from "botwire";
import { inboxContract } from "botwire/testing";
import { expect, it } from "vitest";
import { describeInboxes, sqliteSite } from "../../support/inboxes.js";

describeInboxes((newSite) => {
  it.each(inboxContract(async () => (await newSite().open()).inbox))("$name", async ({ run }) => {
    await expect(run()).resolves.toBeUndefined();
  });
});

it("the contract fails an inbox that reorders a batch", async () => {
  const { inbox } = await sqliteSite().open();
  const careless: Inbox = {
    async open(reader) {
      const channel = await inbox.open(reader);
      return {
        cursor: channel.cursor,
        put: (entries, options) => channel.put(entries.toReversed(), options),
        pause: () => channel.pause(),
        close: () => channel.close(),
      };
    },
  };
  const check = inboxContract(() => careless).find(({ name }) => name.includes("in order"));
  await expect(check?.run()).rejects.toThrow("deep-equal");
});

// What docs/platforms.md promises of a neutral router, on every platform.
import {
  Buttons,
  callbackData,
  code,
  deleteSent,
  editSent,
  F,
  isAdmin,
  Scene,
  fmt,
  InputFile,
  MemoryStorage,
  mention,
  Router,
  sessionData,
  spoiler,
  withChatAction,
} from "botwire";
import * as telegram from "botwire/telegram";
import * as telegramKit from "botwire/telegram/testing";
import type { Emulator } from "botwire/testing";
import * as vk from "botwire/vk";
import * as vkKit from "botwire/vk/testing";
import * as vkteams from "botwire/vkteams";
import * as vkteamsKit from "botwire/vkteams/testing";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";

type Run = (router: Router, script: (t: Emulator) => unknown) => Promise<void>;

const platforms: Record<string, Run> = {
  Telegram: (router, script) =>
    telegramKit.testBot(new telegram.Dispatcher().include(router), script),
  VK: (router, script) => vkKit.testBot(new vk.Dispatcher().include(router), script),
  "VK Teams": (router, script) =>
    vkteamsKit.testBot(new vkteams.Dispatcher().include(router), script),
};

const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

const days = (count: number) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`d${n}`, `Day ${n}`]));

function choosing(count: number) {
  const form = new Scene("form")
    .ask("name", "Name?")
    .choose("day", "Day?", days(count))
    .done((ctx, { day }) => ctx.answer(day));
  const router = new Router().include(form);
  router.message(form.enter);
  router.error(Error, (ctx) => ctx.answer(ctx.error.message));
  return router;
}

it("refuses more choices than a keyboard holds before the first question", async () => {
  expect(() => choosing(101)).toThrow("101 choices");
  expect(() => new vk.Scene("a").choose("day", "Day?", days(11))).toThrow("vk takes 10");
  await platforms.VK!(choosing(11), async (t) => {
    expect((await t.user("Ann").send("hi")).text).toContain('"day" has 11 choices');
  });
});

describe.each(Object.entries(platforms))("a neutral router on %s", (name, run) => {
  it("sends the largest keyboard that fits all three, and gets its data back", async () => {
    const keyboard = new Buttons();
    for (let n = 0; n < 10; n++) {
      keyboard.callback(`${n}`.padEnd(40, "я"), `${n}`.padEnd(64, '"'));
      if (n >= 4) keyboard.row();
    }
    const router = new Router();
    router.message((ctx) => ctx.answer("Pick", { keyboard }));
    router.callbackQuery(F.data, (ctx) => ctx.answer(ctx.data));
    await run(router, async (t) => {
      const ann = t.user("Ann");
      await ann.send("hi");
      expect(ann.lastMessage!.buttons.map((row) => row.length)).toEqual([5, 1, 1, 1, 1, 1]);
      expect((await ann.press(/^9/)).text).toBe("9".padEnd(64, '"'));
    });
  });

  it("sends a picture with a caption and buttons, whose data is typed", async () => {
    const Vote = callbackData("vote", z.object({ stars: z.int() }));
    const keyboard = new Buttons()
      .callback("Like", Vote.pack({ stars: 5 }))
      .url("More", "https://example.com/");
    const router = new Router();
    router.message((ctx) =>
      ctx.answerPhoto(InputFile.fromBytes(PNG, "dot.png"), { caption: "A dot", keyboard }),
    );
    router.callbackQuery(Vote, (ctx) => ctx.reply(`${ctx.callbackData.stars + 1}`));
    await run(router, async (t) => {
      const ann = t.user("Ann");
      await ann.send("hi");
      const picture = ann.sees({ text: "A dot", buttons: [["Like", "More"]] });
      expect(picture.files).toMatchObject([{ kind: "photo" }]);
      expect((await ann.press("Like")).messages).toMatchObject([
        { text: "6", replyToId: picture.id },
      ]);
    });
  });

  it("knows its platform, and edits and deletes a message that state has kept", async () => {
    const router = new Router();
    router.message(async (ctx) => {
      const sent = await ctx.reply("Working");
      await editSent(ctx, sent, code(ctx.platform), {
        keyboard: new Buttons().callback("Hide", "hide"),
      });
      await ctx.state.setData({ sent });
      await expect(editSent(ctx, Promise.resolve(sent), "a")).rejects.toThrow("await missing");
    });
    router.callbackQuery(async (ctx) => deleteSent(ctx, (await ctx.state.getData()).sent));
    await run(router, async (t) => {
      const ann = t.user("Ann");
      await ann.send("hi");
      ann.sees({ text: name.toLowerCase().replace(" ", ""), buttons: [["Hide"]] });
      await ann.press("Hide");
      expect(ann.lastMessage).toBeUndefined();
    });
  });

  it("tells a group's administrators from its members", async () => {
    const router = new Router();
    router.message(isAdmin(), (ctx) => ctx.answer("admin"));
    router.message((ctx) => ctx.answer("member"));
    await run(router, async (t) => {
      const [ann, bob] = [t.user("Ann"), t.user("Bob")];
      const group = t.group("Ops", { members: [t.user("Owner"), bob], admins: [ann] });
      expect((await ann.in(group).send("hi")).text).toBe("admin");
      expect((await bob.in(group).send("hi")).text).toBe("member");
      expect((await ann.send("hi")).text).toBe("member");
    });
  });

  it.each([7, 10])("lays out a choice of %i to fit", (count) =>
    run(choosing(count), async (t) => {
      const ann = t.user("Ann");
      await ann.send("hi");
      await ann.send("Ann");
      expect(ann.lastMessage!.buttons.flat()).toHaveLength(count);
      expect((await ann.press("Day 6")).text).toBe("d6");
    }),
  );

  it("shows typing while it works", async () => {
    let work = async () => "";
    const router = new Router();
    router.message(async (ctx) => ctx.answer(await withChatAction(ctx, "typing", work)));
    await run(router, async (t) => {
      const method = { Telegram: "sendChatAction", VK: "messages.setActivity" }[name];
      const shown = () => t.callsOf(method ?? "sendActions");
      work = () =>
        vi
          .waitFor(() => expect(JSON.stringify(shown())).toContain("typing"), 20_000)
          .then(() => "Done");
      expect((await t.user("Ann").send("hi")).text).toBe("Done");
    });
  });

  it("reads a caption as text, and none from a bare file", async () => {
    const router = new Router();
    router.message((ctx) => ctx.answer(ctx.text ?? "no text"));
    await run(router, async (t) => {
      const [ann, file] = [t.user("Ann"), { name: "a.pdf", content: "a" }];
      expect((await ann.sendFile(file, { caption: "Look" })).text).toBe("Look");
      expect((await ann.sendFile(file)).text).toBe("no text");
    });
  });

  it("keeps the text of any style, and mentions the sender in a group", async () => {
    const router = new Router();
    router.message((ctx) =>
      ctx.reply(fmt`${mention("Ann", ctx.userId)}: ${spoiler("a")} ${code("b")}`),
    );
    await run(router, async (t) => {
      const ann = t.user("Ann");
      const [answer] = (await ann.in(t.group("Ops", { members: [ann] })).send("hi")).messages;
      expect(answer!.text).toMatch(/: a b$/);
      expect(answer!.entities[0]).toMatchObject({ type: "mention", offset: 0, userId: ann.id });
    });
  });
});

it("keeps apart users of two platforms who have one id, bot id and storage", async () => {
  const Visits = sessionData("visits", { count: 0 });
  const router = new Router();
  router.message(async (ctx) => {
    const { count } = await Visits.update(ctx, { count: (await Visits.get(ctx)).count + 1 });
    await ctx.answer(`visit ${count}`);
  });
  const storage = new MemoryStorage();
  const texts: string[] = [];
  const visit = (id: number | string) => async (t: Emulator) =>
    texts.push((await t.user("Ann", { id }).send("hi")).text);
  const onTelegram = new telegram.Dispatcher({ storage }).include(router);
  const onTeams = new vkteams.Dispatcher({ storage }).include(router);
  await telegramKit.testBot(onTelegram, { token: "77:invented" }, visit(5));
  await vkteamsKit.testBot(onTeams, { token: "001.1.2:77" }, visit("5"));
  await telegramKit.testBot(onTelegram, { token: "77:invented" }, visit(5));
  expect(texts).toEqual(["visit 1", "visit 1", "visit 2"]);
});

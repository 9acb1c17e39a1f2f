import { album, command, Dispatcher, F, Router, Scene, setCommandMenus } from "botwire/telegram";
import { lazy } from "botwire/i18n";
import { expect, test } from "vitest";
import { startUpdateServer } from "../../../support/update-server.js";
import { textUpdate } from "../../../support/updates.js";

const marked = (type: string, length: number, offset = 0) => ({
  entities: [{ type, offset, length }],
});

test.each([
  ["/reset wipes it all", marked("code", 6), "none"],
  ["/reset", marked("pre", 6), "none"],
  ["/reset", marked("text_link", 6), "none"],
  ["!ban", marked("code", 4), "none"],
  ["!ban Ann", marked("bold", 3, 5), "ban(Ann)"],
  ["/reset now", marked("bot_command", 6), "reset(now)"],
  ["/reset, please", marked("bot_command", 6), "reset(, please)"],
  ["/reset@TestBot!", marked("bot_command", 14), "reset(!)"],
  ["/reset@OtherBot!", marked("bot_command", 15), "none"],
  ["/reset-all now", marked("bot_command", 6), "reset-all(now)"],
  ["/item-12", marked("bot_command", 5), "item-12()"],
  ["/сброс @ann_1", marked("mention", 6, 7), "сброс(@ann_1)"],
  ["/any@OtherBot x", marked("bot_command", 13), "any(x)"],
  ["/reset", {}, "reset()"],
])("%s with %j runs %s", async (text, fields, expected) => {
  const { bot } = await startUpdateServer();
  const dp = new Dispatcher();
  let ran = "none";
  for (const filter of [
    command(["reset", "сброс"]),
    command("reset-all"),
    command(/item-\d+/),
    command("ban", { prefix: "!" }),
    command("any", { ignoreMention: true }),
  ]) {
    dp.message(filter, (ctx) => (ran = `${ctx.command.name}(${ctx.command.args})`));
  }
  await dp.feedUpdate(bot, textUpdate(text, 1, fields));
  expect(ran).toBe(expected);
});

test("a wizard takes a command in code for an answer, and no marked one", async () => {
  const { bot } = await startUpdateServer();
  const answers: string[] = [];
  const form = new Scene("form").ask("a", "Which?").done((_, { a }) => answers.push(a));
  const dp = new Dispatcher().include(form);
  dp.message(command("form"), form.enter);
  await dp.feedUpdate(bot, textUpdate("/form"));
  await dp.feedUpdate(bot, textUpdate("/help!", 1, marked("bot_command", 5)));
  await dp.feedUpdate(bot, textUpdate("/reset", 1, marked("code", 6)));
  expect(answers).toEqual(["/reset"]);
});

test("an album's text is the caption of whichever part has one", async () => {
  const { bot } = await startUpdateServer();
  const seen: unknown[] = [];
  const dp = new Dispatcher({ albums: { quietMs: 5 } });
  dp.message(command("save"), F.caption, album(), (ctx) =>
    seen.push(
      ctx.text,
      ctx.album.map((part) => part.caption),
    ),
  );
  const caption = { caption: "/save", caption_entities: marked("bot_command", 5).entities };
  const parts = [{}, caption].map((fields) =>
    textUpdate(undefined, 1, { media_group_id: "a", document: {}, ...fields }),
  );
  await Promise.all(parts.map((part) => dp.feedUpdate(bot, part)));
  expect(seen).toEqual(["/save", [undefined, "/save"]]);
});

test("each scope and language gets a menu of all that applies there", async () => {
  const { bot, paramsOf } = await startUpdateServer();
  const router = new Router();
  router.message(command("buy", { description: lazy("Buy"), scope: "private" }), () => {});
  router.message(command("rules", { description: "Rules", scope: "groups" }), () => {});
  router.message(command("ban", { description: "Ban", scope: ["admins"] }), () => {});
  expect(router.commands()).toEqual([]);
  await setCommandMenus(bot, router, { t: (phrase) => phrase, languages: { de: () => "Kaufen" } });
  const rules = { command: "rules", description: "Rules" };
  const menus = (description: string, language_code?: string) =>
    Object.entries({
      all_private_chats: [{ command: "buy", description }],
      all_group_chats: [rules],
      all_chat_administrators: [rules, { command: "ban", description: "Ban" }],
    }).map(([type, commands]) => ({ scope: { type }, language_code, commands }));
  expect(paramsOf("setMyCommands")).toEqual([...menus("Buy"), ...menus("Kaufen", "de")]);
  expect(paramsOf("deleteMyCommands")).toHaveLength(2);

  await expect(setCommandMenus(bot, router)).rejects.toThrow("is lazy");
  const languages = { "pt-BR": String };
  await expect(setCommandMenus(bot, router, { languages })).rejects.toThrow('"pt-BR"');
  expect(() => command("a", { scope: "admin" as never })).toThrow("scope is admin");
  expect(paramsOf("setMyCommands")).toHaveLength(6);
});

import { I18n, lazy, type I18nContext } from "botwire/i18n";
import { command, Dispatcher, F, MemoryStorage, Router, Scene } from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import { describe, expect, test, vi } from "vitest";
import { entry, po, russian } from "./support.js";

const i18n = new I18n({ catalogs: { ru: russian, de: po(entry("Help", "Hilfe")) } });
const help = lazy("Help");

const answering = new Router<I18nContext>();
answering.message((ctx) => ctx.answer(ctx.t("Help")));

/** The bot's reply to each text, from a user whose app is in this language. */
async function talk(
  dp: Parameters<typeof testBot>[0],
  languageCode: string | undefined,
  ...texts: string[]
) {
  const replies: string[] = [];
  await testBot(dp, { token: "42:languages" }, async (t) => {
    const ann = t.user("Ann", { id: 1, languageCode });
    for (const text of texts) replies.push((await ann.send(text)).text);
  });
  return replies;
}

describe("the locale", () => {
  test("is the user's own by default, and costs no read of the storage", async () => {
    const storage = new MemoryStorage();
    const get = vi.spyOn(storage, "get");
    const dp = new Dispatcher({ storage }).use(i18n.middleware()).include(answering);
    expect(await talk(dp, "ru-RU", "hi")).toEqual(["Помощь"]);
    expect(await talk(dp, "fr", "hi")).toEqual(["Help"]);
    expect(await talk(dp, undefined, "hi")).toEqual(["Help"]);
    expect(get).not.toHaveBeenCalled();
  });

  test("may be a constant, which must have a catalogue", async () => {
    const dp = new Dispatcher().use(i18n.middleware({ locale: "de" })).include(answering);
    expect(await talk(dp, "ru", "hi")).toEqual(["Hilfe"]);
    expect(() => i18n.middleware({ locale: "fr" })).toThrow(/The locales are: en, ru, de/);
  });

  test("may come from a function that sees the dependencies", async () => {
    const db = new Map<unknown, string>();
    const dp = new Dispatcher({ deps: { db } })
      .use(i18n.middleware({ locale: async (ctx) => ctx.db.get(ctx.userId) }))
      .include(answering);
    expect(await talk(dp, "ru", "hi")).toEqual(["Помощь"]);
    db.set(1, "de");
    expect(await talk(dp, "ru", "hi")).toEqual(["Hilfe"]);
  });

  test("is not shared by updates that overlap", () => {
    const waiting: (() => void)[] = [];
    const dp = new Dispatcher().use(i18n.middleware({ stored: true }));
    dp.message(async (ctx) => {
      await new Promise<void>((go) => waiting.push(go) === 2 && waiting.forEach((one) => one()));
      await ctx.answer(ctx.t("Help"));
    });
    return testBot(dp, async (t) => {
      const users = ["ru", "de"].map((languageCode) => t.user(languageCode, { languageCode }));
      await Promise.all(users.map((user) => user.send("hi")));
      expect(users.map((user) => user.lastMessage?.text)).toEqual(["Помощь", "Hilfe"]);
    });
  });
});

describe("a stored locale", () => {
  function choosing(storage = new MemoryStorage()) {
    const dp = new Dispatcher({ storage }).use(i18n.middleware({ stored: true }));
    dp.message(command("set"), async (ctx) => {
      await ctx.setLocale(ctx.command.args || undefined);
      await ctx.answer(ctx.t("Help"));
    });
    dp.message(command("clear"), (ctx) => ctx.state.clear());
    return dp.include(answering);
  }

  test("shows at once, outlives a dialog and a restart, and can be forgotten", async () => {
    const storage = new MemoryStorage();
    expect(await talk(choosing(storage), "ru", "/set de-AT", "/clear")).toEqual(["Hilfe", ""]);
    expect(await talk(choosing(storage), "ru", "hi", "/set")).toEqual(["Hilfe", "Помощь"]);
  });

  test("must have a catalogue", async () => {
    await expect(talk(choosing(), "ru", "/set fr")).rejects.toThrow(/no catalogue for "fr"/);
  });

  test.each([
    ['{"v":1,"session":{"i18n":{"locale":"de"}}}', "Hilfe"],
    ['{"v":1,"session":{"i18n":{"locale":"fr"}}}', "Помощь"],
    ["damaged", "Помощь"],
  ])("is read from the record %s", async (record, text) => {
    const storage = new MemoryStorage();
    storage.set("telegram:42:c1:u1", record);
    expect(await talk(choosing(storage), "ru", "hi")).toEqual([text]);
  });

  test("lets an update through that has no user or chat", () => {
    const seen: string[] = [];
    const dp = new Dispatcher().use(i18n.middleware({ stored: true }));
    dp.update((ctx) => seen.push(ctx.t.locale));
    return testBot(dp, async (t) => {
      await t.sendUpdate({ poll: { id: "1" } as never });
      expect(seen).toEqual(["en"]);
    });
  });
});

describe("a lazy phrase", () => {
  test("matches the sender's translation alone, unless all are asked for", async () => {
    const dp = new Dispatcher().use(i18n.middleware());
    dp.message(F.text.eq(help), (ctx) => ctx.answer("own"));
    dp.message(F.text.in([lazy({ text: "Open", context: "verb" })]), (ctx) => ctx.answer("verb"));
    dp.message(F.text.startsWith(help), (ctx) => ctx.answer("start"));
    dp.message(F.text.in(i18n.translations(help)), (ctx) => ctx.answer("any"));
    const texts = ["Помощь", "Открыть", "Помощь!", "Hilfe", "Открыто"];
    expect(await talk(dp, "ru", ...texts)).toEqual(["own", "verb", "start", "any", ""]);
    expect(await talk(dp, "de", "Hilfe", "Помощь")).toEqual(["own", "any"]);
  });

  test("is a wizard's question and its labels", () => {
    const wizard = new Scene("menu").choose("what", lazy("Open"), { help }).done(() => {});
    const dp = new Dispatcher().use(i18n.middleware()).include(wizard);
    dp.message(wizard.enter);
    return testBot(dp, async (t) => {
      const ann = t.user("Ann", { languageCode: "ru" });
      await ann.send("hi");
      expect(ann.lastMessage).toMatchObject({ text: "Открыто", buttons: [[{ text: "Помощь" }]] });
    });
  });

  test("says what is missing instead of going out untranslated", async () => {
    const dp = new Dispatcher();
    dp.message(F.text.eq(help), () => {});
    await expect(talk(dp, "ru", "hi")).rejects.toThrow(/dp\.use\(i18n\.middleware\(\)\)/);
    expect(() => `${help}`).toThrow(/Pass it through ctx\.t/);
    expect(() => JSON.stringify({ text: help })).toThrow(/Pass it through ctx\.t/);
  });
});

test("an error handler can apologise in the user's language", async () => {
  const dp = new Dispatcher().use(i18n.middleware());
  dp.message(() => Promise.reject(new Error("broken")));
  dp.error((ctx) => ctx.answer(i18n.translator(ctx.languageCode)("Help")));
  expect(await talk(dp, "ru", "hi")).toEqual(["Помощь"]);
});

test("a command's description is translated for /help and for the menu", async () => {
  const dp = new Dispatcher().use(i18n.middleware());
  dp.message(command("help", { description: help }), (ctx) =>
    ctx.answer(dp.commands(ctx.t)[0]!.description),
  );
  expect(await talk(dp, "ru", "/help")).toEqual(["Помощь"]);
  expect(dp.commands(i18n.translator("de"))).toEqual([{ command: "help", description: "Hilfe" }]);
  expect(() => dp.commands()).toThrow(/"help" is lazy. Give commands\(\) ctx.t/);
});

test("an error handler has ctx.t, unless the error came before the middleware", async () => {
  const dp = new Dispatcher()
    .use((ctx, next) => (ctx.text === "early" ? Promise.reject(new Error("early")) : next()))
    .use(i18n.middleware());
  dp.message(() => Promise.reject(new Error("late")));
  dp.error((ctx) => {
    // @ts-expect-error It may be missing.
    void (() => ctx.t("Help"));
    return ctx.answer(ctx.t?.("Help") ?? "Untranslated");
  });
  expect(await talk(dp, "ru", "late", "early")).toEqual(["Помощь", "Untranslated"]);
});

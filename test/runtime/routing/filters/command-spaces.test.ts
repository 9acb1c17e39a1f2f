import { command, Dispatcher } from "botwire/telegram";
import { expect, test } from "vitest";
import { offlineBot, textUpdate } from "../../../support/dialogs.js";

test("every kind of white space ends a command, whatever its script", async () => {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const spaces = characters.filter((character) => /\s/.test(character));
  const [dp, bot, seen] = [new Dispatcher(), offlineBot(), [] as string[]];
  dp.message(command("чай"), (ctx) => void seen.push(ctx.command.args));
  for (const space of spaces) await dp.feedUpdate(bot, textUpdate(`/чай${space}два`));
  expect(seen).toEqual(spaces.map(() => "два"));
});

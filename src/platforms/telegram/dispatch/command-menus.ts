import type { CommandInfo, CommandScope } from "../../../runtime/filter.js";
import type { Bot } from "../client/bot.js";

type Translate = (phrase: string) => string;

const SCOPES = [
  [undefined, "default"],
  ["private", "all_private_chats"],
  ["groups", "all_group_chats"],
  ["admins", "all_chat_administrators"],
] as const;

/**
 * Publishes a router's described commands as the bot's menus, one for each scope and language.
 * `t` translates `lazy` descriptions for those whose language is not among `languages`.
 *
 * @example
 * await setCommandMenus(bot, dp, { t: i18n.translator("en"), languages: { de: i18n.translator("de") } });
 */
export async function setCommandMenus(
  bot: Bot,
  router: {
    commands(options: {
      t?: Translate | undefined;
      scope?: CommandScope | undefined;
    }): CommandInfo[];
  },
  {
    t,
    languages = {},
  }: { readonly t?: Translate; readonly languages?: Readonly<Record<string, Translate>> } = {},
): Promise<void> {
  for (const [code, translate] of Object.entries(languages)) {
    if (/^[a-z]{2}$/.test(code) && typeof translate === "function") continue;
    throw new TypeError(
      `languages maps two-letter codes to translators, as in { de: i18n.translator("de") }, but has "${code}".`,
    );
  }
  // All are made first, so that a mistake leaves the old menus whole.
  const menus = [[undefined, t] as const, ...Object.entries(languages)].flatMap(
    ([language_code, translate]) =>
      SCOPES.map(([scope, type]) => ({
        where: { scope: { type }, language_code },
        commands: router.commands({ t: translate, scope }),
      })),
  );
  // Telegram shows only the narrowest menu that is set, so each holds all that applies there.
  for (const { where, commands } of menus) {
    if (commands.length > 0) await bot.setMyCommands({ ...where, commands });
    else await bot.deleteMyCommands(where);
  }
}

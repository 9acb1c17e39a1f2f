// What the modules of a bot export without naming a type. Compiled, and never run.
import * as neutral from "botwire";
import { I18n, lazy } from "botwire/i18n";
import * as telegram from "botwire/telegram";
import * as telegramKit from "botwire/telegram/testing";
import * as vk from "botwire/vk";
import * as vkteams from "botwire/vkteams";
import { z } from "zod";

export const i18n = new I18n({ folder: "locales" });
export const help = lazy("Help");
export const db = neutral.perUpdate(() => new Map<string, number>());
export const Form = neutral.states("form", ["name"]).withData<{ name: string }>();
export const Profile = neutral.sessionData("profile", { visits: 0 });
export const Item = neutral.callbackData("item", z.object({ id: z.int() }));

export const dp = new telegram.Dispatcher({ deps: { db } }).use(i18n.middleware({ stored: true }));
export const vkDp = new vk.Dispatcher<{ name: string }>();
export const teamsDp = new vkteams.Dispatcher();

export const routers = {
  neutral: new neutral.Router<{ name: string }>(),
  telegram: new telegram.Router().filter(telegram.chatType("private")),
  vk: new vk.Router(),
  vkteams: new vkteams.Router(),
};

export const scenes = {
  plain: new vk.Scene<{ args: { id: number } }>("plain"),
  translated: new neutral.Scene("translated").use(i18n.middleware()),
  wizard: new telegram.Scene("wizard").ask("name", "Name?").done(() => {}),
};

export const filters = {
  command: neutral.command("start"),
  admin: neutral.fromUser(1),
  item: Item.filter({ id: 1 }),
  data: neutral.F.data.startsWith("buy:"),
  text: telegram.F.text.eq("hi"),
  media: neutral.or(telegram.F.photo, telegram.F.video),
  both: neutral.and(neutral.command("start"), telegram.chatType("private")),
  album: telegram.album(),
  joined: telegram.memberChange("join"),
  photo: telegram.contentType("photo"),
  vkPhoto: vk.contentType("photo"),
  vkPayload: vk.payload({ tea: "oolong" }),
  teamsPhoto: vkteams.contentType("photo"),
};

export const withName = async (ctx: neutral.BaseContext, next: neutral.Next) =>
  next({ name: String(ctx.userId) });

export const middleware = {
  throttle: neutral.throttle(),
  autoAnswer: neutral.autoAnswer(),
  i18n: i18n.middleware(),
  composed: neutral.compose(withName, neutral.throttle()),
  actions: [telegram.chatActions(), vk.chatActions(), vkteams.chatActions()] as const,
};

export const handlers = {
  telegram: (ctx: telegram.Context<"message">) => ctx.answer("hi"),
  vk: (ctx: vk.Context<"message">) => ctx.answer("hi"),
  vkteams: (ctx: vkteams.Context<"message">) => ctx.answer("hi"),
};

export const webhook = dp.webhook(new telegram.Bot("1:a"), { secretToken: "secret" });

export const greet = (t: telegramKit.TestBot) => t.callsOf("sendMessage")[0]?.params.text;
export const start = () => telegramKit.startEmulator();

export const paths = {
  id: telegram.F.from.id,
  from: telegram.F.from,
  text: telegram.F.text,
  lower: telegram.F.text.lower(),
  length: neutral.F.text.len(),
  neutral: neutral.F.data,
  vk: [vk.F.text, vk.F.action] as const,
  vkteams: [vkteams.F.data, vkteams.F.chat] as const,
};

export const moves = [neutral.after.exit(), neutral.after.goto(scenes.wizard), scenes.wizard.enter];

export const observers = {
  several: routers.telegram.on("message", "editedMessage"),
  neutral: routers.neutral.on("message", "callbackQuery"),
  vk: routers.vk.on("message", "callbackQuery"),
  vkteams: routers.vkteams.on("message", "callbackQuery"),
};

export const others = {
  admin: neutral.isAdmin(),
  flags: neutral.flags({ chatAction: "typing" }),
  hooks: neutral.stateHooks(Form, { guard: () => true }),
  step: Form.name,
  quoted: vkteams.isReply({ text: "a" }),
  state: dp.stateOf(new telegram.Bot("1:a"), { chatId: 1 }),
};

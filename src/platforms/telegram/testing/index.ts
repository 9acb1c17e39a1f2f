// `botwire/telegram/testing`
import type { Methods } from "../../../generated/telegram/api.js";
import type { Update } from "../../../generated/telegram/models/index.js";
import {
  type Emulator as EmulatorOf,
  type EmulatorOptions,
  launchEmulator,
} from "../../../testing/emulator.js";
import {
  defineTestBot,
  type TestBot as TestBotOf,
  type TestBotFunction,
} from "../../../testing/kit.js";
import { Bot, type BotOptions } from "../client/index.js";
import { emulatedTelegram } from "./platform.js";

interface Telegram {
  readonly id: number;
  readonly methods: Methods;
  readonly update: Omit<Update, "update_id">;
}

/** What `startEmulator` gives. */
export type Emulator = EmulatorOf<Telegram>;

/** The `t` that `testBot` gives. */
export type TestBot = TestBotOf<Telegram, Bot>;

/**
 * Starts a Bot API server on loopback, for a bot written in any language.
 *
 * @example
 * const emulator = await startEmulator();
 * spawn("python", ["bot.py"], {
 *   env: { ...process.env, BOT_TOKEN: emulator.token, BOT_API_ROOT: emulator.apiRoot },
 * });
 * const ann = emulator.user("Ann");
 * await ann.send("/start");
 * await ann.waitFor("Hello, Ann!");
 */
export function startEmulator(options?: EmulatorOptions): Promise<Emulator> {
  return launchEmulator(emulatedTelegram, options);
}

/**
 * Attaches a dispatcher to an emulated Telegram, so that a test can talk to it.
 *
 * @example
 * test("asks for a name", () =>
 *   testBot(dp, async (t) => {
 *     const ann = t.user("Ann");
 *     await ann.send("/start");
 *     ann.sees("Your name?");
 *   }));
 */
export const testBot: TestBotFunction<Telegram, Bot, BotOptions> = defineTestBot(
  emulatedTelegram,
  (token, options: BotOptions) => new Bot(token, options),
);

// botwire/vkteams/testing: an emulated VK Teams server, and the kit that tests a bot against it.
import type { Methods } from "../../../generated/vkteams/api.js";
import {
  launchEmulator,
  type Emulator as EmulatorOf,
  type EmulatorOptions,
} from "../../../testing/emulator.js";
import {
  defineTestBot,
  type TestBot as TestBotOf,
  type TestBotFunction,
} from "../../../testing/kit.js";
import { Bot, type BotOptions } from "../client/bot.js";
import { emulatedVkTeams } from "./platform.js";
import type { RawUpdate } from "./events.js";

interface VkTeams {
  readonly id: string;
  readonly methods: Methods;
  readonly update: RawUpdate;
}

/** What `startEmulator` gives. */
export type Emulator = EmulatorOf<VkTeams>;

/** The `t` that `testBot` gives. */
export type TestBot = TestBotOf<VkTeams, Bot>;

/**
 * Starts a VK Teams server on a loopback port. A bot in any language can use it.
 *
 * @example
 * const emulator = await startEmulator();
 * const bot = new Bot(emulator.token, { apiRoot: emulator.apiRoot });
 */
export function startEmulator(options?: EmulatorOptions): Promise<Emulator> {
  return launchEmulator(emulatedVkTeams, options);
}

/**
 * Runs a conversation with a dispatcher, against the emulator.
 *
 * @example
 * await testBot(dp, async (t) => {
 *   const ann = t.user("Ann");
 *   await ann.send("/start");
 *   ann.sees("Hello, Ann!");
 * });
 */
export const testBot: TestBotFunction<VkTeams, Bot, BotOptions> = defineTestBot(
  emulatedVkTeams,
  (token, options: BotOptions) => new Bot(token, options),
);

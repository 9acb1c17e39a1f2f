// botwire/vk/testing: an emulated VK community, and the kit that tests a bot against it.
import type { Methods } from "../../../generated/vk/api.js";
import type { Update } from "../../../generated/vk/models/index.js";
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
import type { RawUpdate } from "./events.js";
import { emulatedVk } from "./platform.js";

/** What is recorded beside the API's methods. */
interface OtherCalls {
  readonly longPoll: {
    params: { key: string; ts: string; wait: number };
    result: { ts: string; updates: Update[] };
  };
  readonly upload: {
    params: {
      kind: string;
      peer_id: number;
      file?: { name: string; size: number; bytes: Uint8Array };
    };
    result: object;
  };
}

interface Vk {
  readonly id: number;
  readonly methods: Methods & OtherCalls;
  readonly update: RawUpdate;
}

/** What `startEmulator` gives. */
export type Emulator = EmulatorOf<Vk>;

/** The `t` that `testBot` gives. */
export type TestBot = TestBotOf<Vk, Bot>;

/**
 * Starts VK's API, Long Poll server and upload hosts on a loopback port, for a bot in any language.
 *
 * @example
 * const emulator = await startEmulator();
 * const bot = new Bot(emulator.token, { apiRoot: emulator.apiRoot });
 */
export function startEmulator(options?: EmulatorOptions): Promise<Emulator> {
  return launchEmulator(emulatedVk, options);
}

/**
 * Attaches a dispatcher to an emulated community, so that a test can talk to it.
 *
 * @example
 * await testBot(dp, async (t) => {
 *   const ann = t.user("Ann");
 *   await ann.send("/start");
 *   ann.sees("Hello, Ann!");
 * });
 */
export const testBot: TestBotFunction<Vk, Bot, BotOptions> = defineTestBot(
  emulatedVk,
  (token, options: BotOptions) => new Bot(token, options),
);

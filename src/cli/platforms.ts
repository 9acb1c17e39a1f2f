import type { Emulator, EmulatorOptions } from "../testing/emulator.js";
import { UsageError } from "./errors.js";

export interface PlatformInfo {
  /** As in the import path. */
  readonly name: string;
  readonly title: string;
  /** Where a real token comes from. */
  readonly tokenSource: string;
  /** The parameter that takes an inline keyboard. */
  readonly keyboardParam: string;
  /** The hosts of the real service, which `botwire dev` never lets a bot reach. */
  readonly realHosts: RegExp;
  /** Set where a real bot cannot do without `BOT_API_ROOT`. */
  readonly apiRootHint?: string;
  readonly loadTesting: () => Promise<{
    startEmulator(options: EmulatorOptions): Promise<unknown>;
  }>;
}

export const PLATFORMS: readonly [PlatformInfo, ...PlatformInfo[]] = [
  {
    name: "telegram",
    title: "Telegram",
    tokenSource: "@BotFather",
    keyboardParam: "reply_markup",
    realHosts: /(^|\.)telegram\.org$/,
    loadTesting: () => import("../platforms/telegram/testing/index.js"),
  },
  {
    name: "vk",
    title: "VK",
    tokenSource: "your community's API settings",
    keyboardParam: "keyboard",
    realHosts: /(^|\.)vk\.(ru|com)$/,
    loadTesting: () => import("../platforms/vk/testing/index.js"),
  },
  {
    name: "vkteams",
    title: "VK Teams",
    tokenSource: "Metabot",
    keyboardParam: "inlineKeyboardMarkup",
    realHosts: /(^|\.)(myteam\.mail\.ru|icq\.net)$/,
    apiRootHint: "https://teams.example.com/bot/v1",
    loadTesting: () => import("../platforms/vkteams/testing/index.js"),
  },
];

export function platformNamed(given: string): PlatformInfo {
  const name = given.toLowerCase().replace(/[\s_-]/g, "");
  const found = PLATFORMS.find((platform) => platform.name === name);
  if (found) return found;
  const names = PLATFORMS.map((platform) => platform.name).join(", ");
  throw new UsageError(`There is no platform "${given}". The platforms are: ${names}.`);
}

export async function startEmulatorOf(platform: PlatformInfo): Promise<Emulator> {
  const { startEmulator } = await platform.loadTesting();
  // A durable inbox outlives the emulator, and would take ids that it has seen before for repeats.
  return (await startEmulator({ firstUpdateId: Date.now() })) as Emulator;
}

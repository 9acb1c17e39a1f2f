// The emulator runs in our process, and a file from `botwire codegen` is imported in the bot's.
import type { ApiExtension } from "../../platforms/telegram/extension/format.js";
import type { BotProcess } from "./bot-process.js";

/** Adds to the emulator what the bot adds to its own API. The preload script reports that. */
export async function shareApiExtensions(bot: BotProcess): Promise<void> {
  // Loaded now, so that the bot's first call cannot overtake its report.
  const { extendApiV1 } = await import("../../platforms/telegram/index.js");
  bot.onMessage = (message) => {
    const { botwireApiExtension: extension } = Object(message) as Record<string, ApiExtension>;
    if (extension) extendApiV1(extension);
  };
}

import type { Emulator } from "../../testing/emulator.js";
import type { BotProcess } from "./bot-process.js";

const UNHEARD_AFTER_MS = 5000;

/** The likeliest first mistake is a bot that runs but talks to something else. */
export function warnWhenUnheard(emulator: Emulator, bot: BotProcess): () => void {
  let waiting: unknown;
  let reported: unknown;
  const timer = setInterval(() => {
    const oldest = bot.status.state === "running" ? emulator.pendingUpdates[0] : undefined;
    if (oldest !== undefined && oldest === waiting && oldest !== reported) {
      reported = oldest;
      bot.warn(
        "The bot runs but does not take its updates. It must use process.env.BOT_TOKEN and " +
          "poll, or set a webhook on this machine.",
      );
    }
    waiting = oldest;
  }, UNHEARD_AFTER_MS);
  return () => clearInterval(timer);
}

/** The error itself says to check the token, which misleads: a real one is never right here. */
export function warnOfWrongToken(bot: BotProcess): () => void {
  let wasRefused = false;
  return bot.subscribe((event) => {
    if (event.type === "output") {
      wasRefused ||= event.text.includes("UnauthorizedError");
      return;
    }
    if (event.type !== "status") return;
    if (event.status.state === "stopped" && wasRefused) {
      bot.warn("The emulator takes only its own token. Read the token from process.env.BOT_TOKEN.");
    }
    wasRefused = false;
  });
}

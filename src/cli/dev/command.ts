import { dirname, relative } from "node:path";
import { startEmulatorOf } from "../platforms.js";
import { servePlayground } from "../playground/server.js";
import { shareApiExtensions } from "./api-extension.js";
import { BotProcess } from "./bot-process.js";
import { warnOfWrongToken, warnWhenUnheard } from "./hints.js";
import { launchOf } from "./launch.js";
import { devOptions } from "./options.js";
import { watchProject } from "./watch.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** `botwire dev`. Resolves once a signal has stopped it. */
export async function run(args: readonly string[]): Promise<void> {
  const { platform, port, watches, ...setup } = devOptions(args);
  const { entry, envFile } = setup;
  const emulator = await startEmulatorOf(platform);
  const bot = new BotProcess(relative(".", entry), (skewMs) =>
    launchOf({ ...setup, skewMs, emulator }),
  );
  const cleanups: (() => unknown)[] = [() => bot.close(), () => emulator.close()];
  try {
    if (platform.name === "telegram") await shareApiExtensions(bot);
    const page = await servePlayground(emulator, { platform: platform.title, port, bot });
    cleanups.push(() => page.close());
    // The echo goes last, so that what the bot prints as it stops is shown.
    cleanups.push(echoOutput(bot, watches), warnOfWrongToken(bot));
    cleanups.unshift(warnWhenUnheard(emulator, bot));
    if (watches) cleanups.unshift(restartOnSave(bot, entry, envFile));
    const stopped = untilSignal();
    say(`Running ${bot.name} against the ${platform.title} emulator. Ctrl+C stops it.`);
    say(`Chat with it at ${page.url}`);
    bot.restart();
    await stopped;
  } finally {
    for (const cleanup of cleanups) await cleanup();
  }
}

function say(line: string): void {
  process.stdout.write(`${line}\n`);
}

function echoOutput(bot: BotProcess, watches: boolean): () => void {
  const next = watches ? "Save a file to run it again." : "Restart it from the page.";
  return bot.subscribe((event) => {
    if (event.type === "output") process[event.stream].write(event.text);
    else if (event.type === "status" && event.status.state === "stopped")
      say(`The bot ${event.status.reason}. ${next}`);
  });
}

function restartOnSave(bot: BotProcess, entry: string, envFile: string): () => void {
  return watchProject({
    folders: [dirname(entry), "."],
    files: [entry, envFile],
    warn: (message) => bot.warn(message),
    onChange(path) {
      say(`${relative(".", path)} changed. Restarting.`);
      bot.restart();
    },
  });
}

function untilSignal(): Promise<void> {
  // The listeners stay: npm passes on a Ctrl+C that we have already had from the terminal.
  return new Promise((resolve) => SIGNALS.forEach((signal) => process.on(signal, () => resolve())));
}

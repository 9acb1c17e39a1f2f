import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { bundle } from "../../support/bundle.js";
import { tempFolder } from "../../support/dialogs.js";
import { NATS_OPTIONS, type Site } from "../../support/inboxes.js";

/** Gives a function that starts fragile-bot.ts. `fileBlocks` limits the size of its files. */
export async function fragileBot(
  { apiRoot, token }: { apiRoot: string; token: string },
  site: Site,
) {
  const program = await bundle(new URL("fragile-bot.ts", import.meta.url), tempFolder());
  const nats = site.nats && { ...NATS_OPTIONS, ...site.nats };
  return ({ neighbours = 0, fileBlocks = 0, diesBetweenSends = false } = {}) => {
    const settings = JSON.stringify({
      apiRoot,
      token,
      path: site.path,
      nats,
      neighbours,
      diesBetweenSends,
    });
    const script = `${fileBlocks > 0 ? `ulimit -f ${fileBlocks} && ` : ""}exec "$@"`;
    const child = spawn("sh", ["-c", script, "sh", process.execPath, program, settings], {
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    });
    let output = "";
    for (const stream of [child.stdout, child.stderr])
      stream!.on("data", (text) => (output += text));
    const ended = once(child, "close").then(([code, signal]) => signal ?? code);
    const kill = (signal: NodeJS.Signals = "SIGKILL") => (child.kill(signal), ended);
    onTestFinished(async () => void (await kill()));
    return { ended, kill, output: () => output };
  };
}

// Both bots echo every text, answer every press, and on /news write to all their subscribers.
import { setTimeout as sleep } from "node:timers/promises";

export interface BotSettings {
  readonly token: string;
  readonly apiRoot: string;
  readonly subscribers: readonly number[];
}

export const settings = JSON.parse(process.argv[2] ?? "") as BotSettings;

export async function think(text: string): Promise<string> {
  if (text.startsWith("slow")) await sleep(3000);
  return text;
}

process.on("message", () => process.send?.(process.resourceUsage().maxRSS / 1024));
process.on("disconnect", () => process.exit());

import { act } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { state } from "./state.js";

const UNITS = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
  ["second", 1000],
] as const;

export function setUpTimers(): void {
  byId("skip").onclick = () => act({ type: "skipToTimer" });
  setInterval(renderTimers, 1000);
}

export function renderTimers(): void {
  const { timers = [], skewMs = 0 } = state.timers ?? {};
  byId("timer-section").hidden = timers.length === 0;
  const rows = timers.map(({ job, atMs, chatId, cron }) => {
    const chat = chatId === undefined ? "The bot" : (state.chats.get(chatId)?.head.title ?? chatId);
    const details = [chat, waitOf(atMs - skewMs - Date.now()), cron ?? []].flat().join(" · ");
    return h(
      "li",
      { className: "titles", title: details },
      h("b", {}, job),
      " ",
      h("small", {}, details),
    );
  });
  fill(byId("timers"), ...rows);
}

function waitOf(leftMs: number): string {
  const unit = UNITS.find(([, unitMs]) => leftMs >= 0.95 * unitMs);
  if (!unit) return "now";
  return new Intl.RelativeTimeFormat("en").format(Math.round(leftMs / unit[1]), unit[0]);
}

// `ts` is the id of the next event. VK takes no acknowledgement, so an old `ts` replays.
import {
  fieldOf,
  json,
  plain,
  Refusal,
  type WireRequest,
  type WireResponse,
} from "../../../testing/wire.js";
import type { Community } from "./community.js";

/** The name under which polls are recorded, and by which faults are injected into them. */
export const LONG_POLL = "longPoll";

const MAX_WAIT_SECONDS = 90;
const EVENTS_PER_POLL = 100;

/** Where a new poller starts: now. Only the very first also gets what came before it. */
export function currentTs({ core, subscriptions }: Community): number {
  const oldest = subscriptions.hasBeenPolled ? undefined : core.updates.pending(1)[0];
  return oldest?.id ?? core.updates.lastId + 1;
}

export async function serveLongPoll(
  community: Community,
  request: WireRequest,
): Promise<WireResponse> {
  if (fieldOf(request, "act") !== "a_check") return plain("Bad Request", 400);
  const key = fieldOf(request, "key") ?? "";
  const ts = fieldOf(request, "ts") ?? "";
  const wait = Math.min(Number(fieldOf(request, "wait")) || 0, MAX_WAIT_SECONDS);
  const { signal } = request;
  const outcome = await community.core.call(
    { method: LONG_POLL, params: { key, ts, wait }, signal },
    () => poll(community, key, Number(ts), wait, signal),
  );
  if (outcome.ok) return json(outcome.result);
  const { code: failed, message } = outcome.refusal;
  if (failed === 1) return json({ failed, ts: currentTs(community) });
  if (failed !== 2 && failed !== 3) return plain(message, failed === 6 ? 429 : 500);
  community.subscriptions.keys.delete(key);
  return json({ failed });
}

async function poll(
  community: Community,
  key: string,
  askedTs: number,
  waitSeconds: number,
  signal: AbortSignal,
): Promise<object> {
  const { updates, waiters, polls } = community.core;
  if (!community.subscriptions.keys.has(key)) throw new Refusal(2, "The key has expired");
  // A position that was stored under an earlier emulator has missed nothing of this one.
  const ts = askedTs > 0 ? Math.max(askedTs, community.firstEventId) : askedTs;
  const oldestId = (): number => updates.all[0]?.id ?? updates.lastId + 1;
  if (!Number.isInteger(ts) || ts < oldestId() || ts > updates.lastId + 1) {
    throw new Refusal(1, "ts is out of range");
  }
  const { subscriptions } = community;
  const [waiting] = updates.pending(1);
  const startsAfresh = subscriptions.keys.get(key) === ts && polls.at(-2)?.params.ts !== String(ts);
  if (startsAfresh && waiting && waiting.id < ts) {
    community.note("VK skips the events that came while the bot was not polling");
  }
  subscriptions.hasBeenPolled = true;
  updates.confirmThrough(ts - 1);
  await waiters.until(() => updates.lastId >= ts, waitSeconds * 1000, signal);
  const start = Math.max(0, ts - oldestId());
  const batch = updates.all.slice(start, start + EVENTS_PER_POLL);
  const lastId = batch.at(-1)?.id ?? ts - 1;
  return { ts: String(lastId + 1), updates: batch.map(({ update }) => update) };
}

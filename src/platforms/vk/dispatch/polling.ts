import type { Update } from "../../../generated/vk/models/index.js";
import { apiVersion } from "../../../generated/vk/tables.js";
import { clientOf } from "../../../runtime/client/bot.js";
import { ForbiddenError } from "../../../runtime/client/errors.js";
import type { HttpResponse } from "../../../runtime/client/protocol.js";
import { parseJsonObject } from "../../../runtime/client/wire/json.js";
import { unexpectedResponse } from "../../../runtime/client/wire/status.js";
import { PollingError } from "../../../runtime/updates/errors.js";
import type { Batch, PollRequest, UpdateSource } from "../../../runtime/routing/platform.js";
import { pollSecondsOf } from "../../../runtime/updates/poll-time.js";
import { BotError } from "../../../runtime/errors.js";
import type { Bot } from "../client/bot.js";
import { eventsFor } from "./facts.js";

export interface VkPollingOptions {
  /** How long VK may hold a poll open: whole seconds, 90 at most. Default 25,000. */
  readonly pollMs?: number | undefined;
  /**
   * Whether to turn on Bots Long Poll, and the events that have handlers, in the community's
   * settings. Nothing is ever turned off. Default true.
   */
  readonly enableEvents?: boolean | undefined;
}

interface Access {
  readonly server: string;
  readonly key: string;
}

interface Reply {
  readonly ts?: string | number;
  readonly updates?: Update[];
  readonly failed?: number;
}

const LABEL = "longPoll";
const POLL_TIMES = { title: "VK", defaultMs: 25_000, maxMs: 90_000 };
/** After this many failed polls in a row, the server itself may be gone. */
const FAILURES_PER_SERVER = 5;
/** Asking for a key has a quota, so keys that die at once must not be replaced in a tight loop. */
const FRUITLESS_POLLS = 2;

export async function openLongPoll(bot: Bot, request: PollRequest): Promise<UpdateSource<Update>> {
  const { enableEvents = true } = request.options as VkPollingOptions;
  const waitSeconds = pollSecondsOf(request, POLL_TIMES);
  if (enableEvents) await turnOnEvents(bot, request);
  return new LongPoll(bot, request, waitSeconds);
}

async function turnOnEvents(bot: Bot, { me, kinds, logger, signal }: PollRequest): Promise<void> {
  const group_id = Number(me.id);
  const wanted = eventsFor(kinds);
  try {
    const settings = await bot.groups.getLongPollSettings({ group_id }, { signal });
    const flags: Readonly<Record<string, unknown>> = { ...settings.events };
    const missing = wanted.filter((event) => !flags[event]);
    if (settings.is_enabled && settings.api_version !== apiVersion) {
      // Changing it could break another program that reads the same events.
      const details = { theirs: settings.api_version, ours: apiVersion };
      logger.warn(
        details,
        "Long Poll is set to another API version, so events may not fit their types",
      );
    }
    if (settings.is_enabled && missing.length === 0) return;
    const changes = {
      ...(!settings.is_enabled && { enabled: true, api_version: apiVersion }),
      ...Object.fromEntries(missing.map((event) => [event, true])),
    };
    await bot.groups.setLongPollSettings({ group_id, ...changes }, { signal });
    logger.info({ events: missing }, "Turned on Long Poll events");
  } catch (err) {
    if (!(err instanceof ForbiddenError)) throw err;
    const message = "The token may not manage the community. Turn these events on in its settings";
    logger.warn({ err, events: wanted }, message);
  }
}

/** Bots Long Poll. The cursor is `ts`. VK keeps no position, so only a stored one outlives a restart. */
class LongPoll implements UpdateSource<Update> {
  readonly #bot: Bot;
  readonly #request: PollRequest;
  readonly #waitSeconds: number;
  #access: Access | undefined;
  /** VK has lost the old position, so the next key's own must be taken. */
  #positionLost = false;
  /** The position that VK gave in place of a lost one, until a poll from it succeeds. */
  #newPosition: string | undefined;
  #failures = 0;
  #fruitlessPolls = 0;

  constructor(bot: Bot, request: PollRequest, waitSeconds: number) {
    this.#bot = bot;
    this.#request = request;
    this.#waitSeconds = waitSeconds;
  }

  async next(cursor: string | undefined, signal: AbortSignal): Promise<Batch<Update>> {
    const { dropPending, storedCursor } = this.#request;
    if (cursor === undefined) {
      const { ts: now, ...access } = await this.#askForKey(signal);
      this.#access = access;
      // An empty batch gets the starting position stored before any event can be missed.
      return { updates: [], cursor: (dropPending ? undefined : storedCursor) ?? String(now) };
    }

    // From here on only a good poll gives a batch, as a batch ends the dispatcher's back-off.
    for (;;) {
      const access = this.#access ?? (await this.#renewAccess(signal));
      const ts = this.#newPosition ?? cursor;
      const reply = await this.#poll(access, ts, signal);
      if (reply.failed === undefined) {
        this.#fruitlessPolls = 0;
        this.#newPosition = undefined;
        return { updates: reply.updates ?? [], cursor: String(reply.ts) };
      }
      if (reply.failed === 1) this.#newPosition = String(reply.ts);
      else this.#access = undefined;
      if (reply.failed === 3) this.#positionLost = true;
      if (reply.failed === 1 || reply.failed === 3) this.#reportGap(ts);
      if (++this.#fruitlessPolls > FRUITLESS_POLLS) {
        throw new BotError(`Long Poll answers every poll with "failed": ${reply.failed}.`);
      }
    }
  }

  async #renewAccess(signal: AbortSignal): Promise<Access> {
    const { ts, ...access } = await this.#askForKey(signal);
    if (this.#positionLost) this.#newPosition = String(ts);
    this.#positionLost = false;
    return (this.#access = access);
  }

  async #askForKey(signal: AbortSignal): Promise<Access & { ts: string }> {
    const group_id = Number(this.#request.me.id);
    try {
      return await this.#bot.groups.getLongPollServer({ group_id }, { signal, retry: false });
    } catch (error) {
      const { code } = error as { code?: unknown };
      if (!(error instanceof ForbiddenError) && code !== 100) throw error;
      throw new PollingError(
        "VK refuses Bots Long Poll. Turn it on under Manage, API usage, Long Poll API, and give " +
          "the token the right to manage the community.",
        { cause: error },
      );
    }
  }

  async #poll({ server, key }: Access, ts: string, signal: AbortSignal): Promise<Reply> {
    const wait = this.#waitSeconds;
    try {
      const url = new URL(server);
      const query = { act: "a_check", key, ts, wait: String(wait) };
      for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
      const reply = await clientOf(this.#bot).fetch(
        {
          label: LABEL,
          request: { url: url.href },
          decode: readReply,
          safe: true,
          pollMs: wait * 1000,
        },
        { signal, retry: false },
      );
      this.#failures = 0;
      return reply;
    } catch (error) {
      if (++this.#failures % FAILURES_PER_SERVER === 0) this.#access = undefined;
      // Only the API can say that the token is bad. From this host a 401 must not end polling.
      if ((error as { code?: unknown }).code !== 401) throw error;
      this.#access = undefined;
      throw new BotError("The Long Poll server refused its key.", { cause: error });
    }
  }

  #reportGap(ts: string): void {
    const { logger, me } = this.#request;
    logger.warn({ bot: `vk:${me.id}`, ts }, "VK no longer has the events since this position");
  }
}

function readReply(response: HttpResponse): Reply {
  const body: Reply = (response.status === 200 && parseJsonObject(response.text)) || {};
  const hasPosition = typeof body.ts === "string" || typeof body.ts === "number";
  const isValid =
    body.failed === undefined
      ? hasPosition && Array.isArray(body.updates)
      : body.failed !== 1 || hasPosition;
  if (isValid) return body;
  throw unexpectedResponse(LABEL, response, "other");
}

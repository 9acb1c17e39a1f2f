import { STATUS_CODES } from "node:http";
import { eventTables } from "../../../../generated/telegram/events.js";
import type { Update } from "../../../../generated/telegram/models/index.js";
import { isLoopback } from "../../../../testing/server.js";
import type { WebhookTarget } from "../../../../testing/webhook.js";
import { fieldOf, type Refusal } from "../../../../testing/wire.js";
import { compact, seconds } from "../objects.js";
import { badRequest, conflict } from "../refusals.js";
import type { Handlers, ParamsOf, Service } from "../service.js";

const NOT_IN_REPLIES = /^(get.*|setWebhook|deleteWebhook|close|logOut)$/i;

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

/**
 * Left out, the setting stays. With no name that Telegram knows, it goes back to the default.
 * Beside a known name, another is kept: it may be of a newer kind, which a test can push.
 */
function setAllowed(service: Service, names: readonly string[] | undefined): void {
  if (!names) return;
  const kinds = Object.values(eventTables.kinds).map(({ wire }) => wire);
  service.allowedUpdates = names.some((name) => kinds.includes(name)) ? [...names] : undefined;
}

function endWaitingPoll(service: Service, refusal: Refusal): void {
  if (service.waitingPoll) service.waitingPoll.refusal = refusal;
  service.waitingPoll = undefined;
  service.core.waiters.recheck();
}

async function getUpdates(
  service: Service,
  params: ParamsOf<"getUpdates">,
  signal: AbortSignal,
): Promise<Update[]> {
  const { updates, webhook, waiters, closing, floodLimits } = service.core;
  if (webhook.target) {
    throw conflict(
      "can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first",
    );
  }
  setAllowed(service, params.allowed_updates);
  const { offset = 0 } = params;
  if (offset < 0) updates.confirmThrough(updates.pending().at(offset - 1)?.id ?? 0);
  else if (offset <= updates.lastId + 11) updates.confirmThrough(offset - 1);

  // The server slows down a client that repeats an offset.
  const nowMs = service.world.nowMs();
  const isRepeat = floodLimits && offset === service.lastPoll.offset;
  const sinceMs = isRepeat ? nowMs - service.lastPoll.atMs : Infinity;
  service.lastPoll = { offset, atMs: nowMs };
  const limit = sinceMs < 500 ? 1 : (params.limit ?? 100);
  const timeoutMs = clamp(params.timeout ?? 0, sinceMs < 3000 ? 3 : 0, 50) * 1000;

  if (timeoutMs > 0 && updates.pending(1).length === 0) {
    const reason =
      "terminated by other getUpdates request; make sure that only one bot instance is running";
    endWaitingPoll(service, conflict(reason));
    const poll: NonNullable<Service["waitingPoll"]> = (service.waitingPoll = {});
    const isOver = (): boolean => updates.size > 0 || !!poll.refusal || closing.aborted;
    await waiters.until(isOver, timeoutMs, signal);
    if (service.waitingPoll === poll) service.waitingPoll = undefined;
    if (poll.refusal) throw poll.refusal;
  }
  return updates.pending(limit).map(({ update }) => update as Update);
}

function targetOf(service: Service, params: ParamsOf<"setWebhook">): WebhookTarget {
  const { url, secret_token: secret } = params;
  const address = URL.canParse(url) ? new URL(url) : undefined;
  if (!address) throw badRequest("invalid webhook URL specified");
  // Like a local Bot API server, the emulator takes plain HTTP and any port on this machine.
  if (!(isLoopback(address.hostname) && /^https?:$/.test(address.protocol))) {
    if (address.protocol !== "https:") {
      throw badRequest("bad webhook: An HTTPS URL must be provided for webhook");
    }
    if (!["", "80", "88", "8443"].includes(address.port)) {
      throw badRequest("bad webhook: Webhook can be set up only on ports 80, 88, 443 or 8443");
    }
  }
  if (secret && /[^\w-]/.test(secret))
    throw badRequest("secret token contains unallowed characters");
  const headers = secret ? { "x-telegram-bot-api-secret-token": secret } : undefined;
  return {
    url,
    maxConnections: params.max_connections ?? 40,
    oneConnectionAfterMs: 10_000,
    timeoutMs: 60_000,
    request: (body) => ({ body, ...(headers && { headers }) }),
    async check(reply) {
      if (reply.status < 200 || reply.status > 299) {
        return `Wrong response from the webhook: ${reply.status} ${STATUS_CODES[reply.status] ?? ""}`;
      }
      const method = fieldOf(reply, "method");
      if (method && !NOT_IN_REPLIES.test(method)) {
        const fields = reply.fields.filter(([name]) => name !== "method");
        // The bot never learns how this call went.
        await service.call(method, { ...reply, fields }, service.core.closing).catch(() => {});
      }
      return undefined;
    },
    retryDelayMs(attempt, reply) {
      const askedSeconds = Number(reply?.headers["retry-after"]);
      if (askedSeconds > 0) return Math.min(askedSeconds, 3600) * 1000;
      return attempt === 0 ? 0 : Math.min(2 ** attempt, 60) * 1000;
    },
  };
}

function setTarget(
  service: Service,
  target: WebhookTarget | undefined,
  dropsPending = false,
): true {
  const { updates, webhook } = service.core;
  if (dropsPending) updates.confirmThrough(updates.lastId);
  if (target) endWaitingPoll(service, conflict("terminated by setWebhook request"));
  webhook.set(target);
  return true;
}

export const delivery: Handlers = {
  getUpdates,

  setWebhook(service, params) {
    const target = params.url === "" ? undefined : targetOf(service, params);
    if (target) service.core.limit({ key: "setWebhook", count: 1, windowMs: 1000 });
    setAllowed(service, params.allowed_updates);
    return setTarget(service, target, params.drop_pending_updates);
  },

  deleteWebhook: (service, params) => setTarget(service, undefined, params.drop_pending_updates),

  getWebhookInfo({ core: { webhook, updates }, allowedUpdates }) {
    const { target, lastError } = webhook;
    return compact({
      url: target?.url ?? "",
      has_custom_certificate: false,
      pending_update_count: updates.pending().length,
      max_connections: target?.maxConnections,
      allowed_updates: allowedUpdates,
      last_error_date: lastError && seconds(lastError.atMs),
      last_error_message: lastError?.description,
    });
  },
};

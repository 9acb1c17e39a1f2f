import { randomUUID } from "node:crypto";
import { postJson, type WebhookTarget } from "../../../../testing/webhook.js";
import type { Community, Handlers } from "../community.js";
import { currentTs } from "../long-poll.js";
import { refusal } from "../refusals.js";
import { type CallbackServer, EventSettings } from "../subscriptions.js";

const MAX_SERVERS = 10;
const ANSWER_WITHIN_MS = 5000;
const RETRY_DELAYS_MS = [10, 180, 600, 1800, 3600].map((seconds) => seconds * 1000);

function confirmationCode({ id }: Community): string {
  return id.toString(16).padStart(8, "0");
}

function serverOf(
  community: Community,
  groupId: number,
  serverId: number | undefined,
): CallbackServer {
  community.checkOwnId(groupId);
  const { servers } = community.subscriptions;
  const server = serverId === undefined ? [...servers.values()][0] : servers.get(serverId);
  if (server === undefined) throw refusal(104);
  return server;
}

function withSecret({ details }: CallbackServer, body: unknown): object {
  return { ...(body as object), ...(details.secret_key && { secret: details.secret_key }) };
}

function deactivate({ subscriptions, core }: Community, server: CallbackServer): void {
  if (subscriptions.activeServer !== server) return;
  subscriptions.activeServer = undefined;
  core.webhook.set(undefined);
}

function remove(community: Community, server: CallbackServer): void {
  community.subscriptions.servers.delete(server.details.id);
  deactivate(community, server);
}

/** Asks the server for the confirmation string, and starts delivering if it gives the right one. */
async function confirm(community: Community, server: CallbackServer): Promise<void> {
  const { core, subscriptions } = community;
  deactivate(community, server);
  const body = withSecret(server, { type: "confirmation", group_id: community.id });
  const signal = AbortSignal.any([core.closing, AbortSignal.timeout(ANSWER_WITHIN_MS)]);
  const problem = await postJson(server.details.url, { body }, signal).then(
    ({ status, text }) =>
      status === 200 && text.trim() === confirmationCode(community)
        ? undefined
        : `it answered ${status} without the confirmation string`,
    (error: Error) => error.message,
  );
  server.details = { ...server.details, status: problem === undefined ? "ok" : "failed" };
  if (problem !== undefined)
    return community.note(`The Callback server is not confirmed: ${problem}`);
  subscriptions.activeServer = server;
  core.webhook.set(targetOf(community, server));
}

function targetOf(community: Community, server: CallbackServer): WebhookTarget {
  return {
    url: server.details.url,
    maxConnections: 10,
    timeoutMs: ANSWER_WITHIN_MS,
    request: (update, attempt) => ({
      body: withSecret(server, update),
      ...(attempt > 0 && { headers: { "x-retry-counter": String(attempt) } }),
    }),
    check({ status, text }) {
      const word = status === 200 ? text.trim() : undefined;
      if (word === "remove") remove(community, server);
      return word === "ok" || word === "remove" ? undefined : `HTTP ${status} without "ok"`;
    },
    retryDelayMs: (attempt) => RETRY_DELAYS_MS[attempt],
  };
}

export const deliveryMethods: Handlers = {
  "groups.getLongPollServer"(community, { group_id }) {
    const { subscriptions, core } = community;
    community.checkOwnId(group_id);
    if (!subscriptions.isLongPollOn) throw refusal(100, "longpoll for this group is not enabled");
    const key = randomUUID().replaceAll("-", "");
    const ts = currentTs(community);
    subscriptions.keys.set(key, ts);
    return { key, server: `${core.origin}/poll/${group_id}`, ts: String(ts) };
  },

  "groups.getLongPollSettings"(community, { group_id }) {
    community.checkOwnId(group_id);
    const { isLongPollOn, longPoll } = community.subscriptions;
    return { is_enabled: isLongPollOn, ...longPoll.toWire() };
  },

  "groups.setLongPollSettings"(community, params) {
    const { subscriptions } = community;
    community.checkOwnId(params.group_id);
    subscriptions.isLongPollOn = params.enabled ?? subscriptions.isLongPollOn;
    subscriptions.longPoll.change(params);
    return 1;
  },

  "groups.getCallbackConfirmationCode"(community, { group_id }) {
    community.checkOwnId(group_id);
    return { code: confirmationCode(community) };
  },

  "groups.getCallbackServers"(community, { group_id, server_ids }) {
    community.checkOwnId(group_id);
    const all = [...community.subscriptions.servers.values()].map(({ details }) => details);
    const items = all.filter(({ id }) => server_ids?.includes(id) ?? true);
    return { count: items.length, items };
  },

  async "groups.addCallbackServer"(community, { group_id, url, title, secret_key = "" }) {
    const { servers } = community.subscriptions;
    community.checkOwnId(group_id);
    if (servers.size >= MAX_SERVERS) throw refusal(2000);
    const id = community.world.serial("server");
    const details = { id, url, title, secret_key, creator_id: -group_id, status: "wait" };
    const server = { details, settings: new EventSettings() };
    servers.set(id, server);
    await confirm(community, server);
    return { server_id: id };
  },

  async "groups.editCallbackServer"(community, { group_id, server_id, url, title, secret_key }) {
    const server = serverOf(community, group_id, server_id);
    server.details = {
      ...server.details,
      url,
      title,
      secret_key: secret_key ?? server.details.secret_key,
    };
    await confirm(community, server);
    return 1 as const;
  },

  "groups.deleteCallbackServer"(community, { group_id, server_id }) {
    remove(community, serverOf(community, group_id, server_id));
    return 1;
  },

  "groups.getCallbackSettings": (community, { group_id, server_id }) =>
    serverOf(community, group_id, server_id).settings.toWire(),

  "groups.setCallbackSettings"(community, params) {
    serverOf(community, params.group_id, params.server_id).settings.change(params);
    return 1;
  },
};

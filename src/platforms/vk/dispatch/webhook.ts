import { apiVersion } from "../../../generated/vk/tables.js";
import type { WebhookRegistration, WebhookRules } from "../../../runtime/routing/platform.js";
import type { Bot } from "../client/bot.js";
import { eventsFor } from "./facts.js";
import { identify } from "./identity.js";

export interface VkWebhookOptions {
  /** The string that confirms the server. By default VK is asked for it, as it changes with time. */
  readonly confirmation?: string | undefined;
}

const SERVER_TITLE = "botwire";

export const webhookRules: WebhookRules<Bot> = {
  secret: { field: "secret" },
  // VK sends an event again after a few seconds, and takes no call in the answer.
  answerWithinMs: 0,
  okBody: "ok",

  checkSecret(secret) {
    if (!/^[!-~]{1,50}$/.test(secret)) {
      throw new TypeError("VK takes a secretToken of 1 to 50 ASCII characters, with no spaces.");
    }
  },

  handshake(bot, body, options) {
    if (body.type !== "confirmation") return undefined;
    return (options as VkWebhookOptions).confirmation ?? confirmationCode(bot);
  },

  isUpdate: (body) => typeof body.type === "string" && Number.isInteger(body.group_id),

  isForOther: (body, me) => String(body.group_id) !== me.id,

  register,
};

async function groupIdOf(bot: Bot): Promise<number> {
  return Number(bot.id ?? (await identify(bot, undefined)).id);
}

async function confirmationCode(bot: Bot): Promise<string> {
  const group_id = await groupIdOf(bot);
  return (await bot.groups.getCallbackConfirmationCode({ group_id })).code;
}

/** Adds the server, or renews the one with this URL. VK asks it for confirmation meanwhile. */
async function register(bot: Bot, { url, secretToken, kinds }: WebhookRegistration): Promise<void> {
  const group_id = await groupIdOf(bot);
  const { items } = await bot.groups.getCallbackServers({ group_id });
  const known = items.find((server) => server.url === url);
  const server = { group_id, url, title: known?.title ?? SERVER_TITLE, secret_key: secretToken };
  const server_id = known?.id ?? (await bot.groups.addCallbackServer(server)).server_id;
  if (known && (known.status !== "ok" || known.secret_key !== (secretToken ?? ""))) {
    await bot.groups.editCallbackServer({ ...server, server_id, secret_key: secretToken ?? "" });
  }
  const events = Object.fromEntries(eventsFor(kinds).map((event) => [event, true]));
  await bot.groups.setCallbackSettings({ group_id, server_id, api_version: apiVersion, ...events });
}

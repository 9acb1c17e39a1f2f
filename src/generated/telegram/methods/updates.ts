// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { InputFile } from "../../../runtime/client/input-file.js";
import { Method } from "../../../runtime/client/method.js";
import type { Added, ApiObject, Extended } from "../additions.js";
import type { Update, UpdateType, WebhookInfo } from "../models/index.js";

/**
 * The parameters of `getUpdates`.
 * See https://core.telegram.org/bots/api#getupdates
 */
export interface GetUpdatesParams
  extends
    Extended<
      "GetUpdatesParams",
      {
        /** Confirms and discards every update with a lower id. A negative N keeps just the last N. */
        offset?: number | undefined;
        /** 1 to 100. Default: `100`. */
        limit?: number | undefined;
        /** Seconds to hold the request open while the queue is empty. Default: `0`. */
        timeout?: number | undefined;
        /** Kinds to deliver. Remembered between calls; an empty list selects all but `chat_member` and the two reaction kinds. */
        allowed_updates?: readonly (UpdateType | (string & {}))[] | undefined;
      }
    >,
    ApiObject {}

/**
 * Long-polls for queued updates; refused while a webhook is registered.
 * See https://core.telegram.org/bots/api#getupdates
 */
export class GetUpdates extends Method<Update[], GetUpdatesParams, "telegram"> {
  declare readonly method: "getUpdates";

  constructor(params: GetUpdatesParams = {}) {
    super("getUpdates", params);
  }
}

/**
 * The parameters of `setWebhook`.
 * See https://core.telegram.org/bots/api#setwebhook
 */
export interface SetWebhookParams
  extends
    Extended<
      "SetWebhookParams",
      {
        /** Must be HTTPS. An empty string unregisters. */
        url: string;
        /** Public half of a self-signed certificate. */
        certificate?: InputFile | undefined;
        /** Connect here and skip the DNS lookup. */
        ip_address?: string | undefined;
        /** Cap on parallel deliveries. 1 to 100. Default: `40`. */
        max_connections?: number | undefined;
        /** Kinds to deliver. Remembered between calls; an empty list selects all but `chat_member` and the two reaction kinds. */
        allowed_updates?: readonly (UpdateType | (string & {}))[] | undefined;
        /** Throws away everything still queued for the bot. */
        drop_pending_updates?: boolean | undefined;
        /** Echoed in a header of each delivery, so that you can tell it from a forgery. 1 to 256 characters. */
        secret_token?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Has Telegram POST each update to your URL, retrying until it gets a 2xx.
 * See https://core.telegram.org/bots/api#setwebhook
 */
export class SetWebhook extends Method<true, SetWebhookParams, "telegram"> {
  declare readonly method: "setWebhook";

  constructor(params: SetWebhookParams) {
    super("setWebhook", params);
  }
}

/**
 * The parameters of `deleteWebhook`.
 * See https://core.telegram.org/bots/api#deletewebhook
 */
export interface DeleteWebhookParams
  extends
    Extended<
      "DeleteWebhookParams",
      {
        /** Throws away everything still queued for the bot. */
        drop_pending_updates?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Unregisters the webhook, which makes polling possible again.
 * See https://core.telegram.org/bots/api#deletewebhook
 */
export class DeleteWebhook extends Method<true, DeleteWebhookParams, "telegram"> {
  declare readonly method: "deleteWebhook";

  constructor(params: DeleteWebhookParams = {}) {
    super("deleteWebhook", params);
  }
}

/**
 * The parameters of `getWebhookInfo`.
 * See https://core.telegram.org/bots/api#getwebhookinfo
 */
export type GetWebhookInfoParams = Record<string, never> | Added<"GetWebhookInfoParams">;

/**
 * Reports the registered webhook, its backlog and its latest failure.
 * See https://core.telegram.org/bots/api#getwebhookinfo
 */
export class GetWebhookInfo extends Method<WebhookInfo, GetWebhookInfoParams, "telegram"> {
  declare readonly method: "getWebhookInfo";

  constructor(params: GetWebhookInfoParams = {}) {
    super("getWebhookInfo", params);
  }
}

import type { InboxReader } from "../../runtime/updates/inbox.js";

const FAILURE_LOG_INTERVAL_MS = 10_000;

/** An outage fails every partition at once, and is worth one line. */
export function reporterFor({ bot, logger }: InboxReader): (error: unknown) => void {
  let loggedAt = 0;
  return (err) => {
    if (Date.now() - loggedAt < FAILURE_LOG_INTERVAL_MS) return;
    loggedAt = Date.now();
    logger.error({ bot, err }, "Updates cannot be taken from NATS");
  };
}

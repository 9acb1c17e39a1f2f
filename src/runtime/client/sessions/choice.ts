import { builtInSession } from "#built-in-session";
import { isUnderDevCommand } from "../../environment.js";
import type { ClientOptions } from "../options.js";
import type { Session } from "../session.js";

/** The session that a bot's options ask for. */
export function sessionFrom(options: ClientOptions): Session {
  const { session, proxy, tls } = options;
  if (session === undefined || session === "undici" || session === "ky") {
    return builtInSession(options, proxy === false || isUnderDevCommand());
  }
  if (typeof session?.send !== "function") {
    throw new TypeError('session must be "undici", "ky" or an object with send and close methods.');
  }
  if (proxy || tls) {
    throw new TypeError("proxy and tls set up a built-in session; yours must handle them itself.");
  }
  return session;
}

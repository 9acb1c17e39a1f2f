import type { Session, SessionSettings } from "../session.js";
import { Pools } from "./undici-pools.js";
import { UndiciSession } from "./undici-session.js";

/** The built-in session on Node, and on Bun and Deno, which load the same build. */
export async function createSession(settings: SessionSettings): Promise<Session> {
  if ("Bun" in globalThis || "Deno" in globalThis) {
    return (await import("./ky-session.js")).createSession(settings);
  }
  const pools = new Pools(settings);
  if (settings.kind !== "ky") return new UndiciSession(pools);
  // Node's fetch takes a proxy or a CA only through an undici dispatcher.
  const { KySession } = await import("./ky-session.js");
  return new KySession({
    optionsFor: ({ url }) => ({ dispatcher: pools.get(new URL(url).origin) }),
    close: () => pools.close(),
  });
}

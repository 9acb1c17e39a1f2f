// "#built-in-session" in bundles for the web, such as Workers. To stay small, it is bare `fetch`.
import type { ClientOptions } from "../options.js";
import type { Session } from "../session.js";
import { fetchOptions, replyOf } from "./fetching.js";

const refusedOptions = /* @__PURE__ */ new WeakMap<Session, string>();

export function builtInSession(
  { session: kind, proxy, tls }: ClientOptions,
  isDirect: boolean,
): Session {
  const session: Session = {
    send: async (request, { signal }) => {
      await loadingOf(session);
      return replyOf(await fetch(request.url, fetchOptions(request, signal)));
    },
    close: async () => {},
  };
  const option = kind === "undici" ? "session" : proxy && !isDirect ? "proxy" : tls && "tls";
  if (option) refusedOptions.set(session, option);
  return session;
}

/** There is nothing to load, but a session with an option that it cannot keep fails each call. */
export function loadingOf(session: Session): Promise<void> | undefined {
  const option = refusedOptions.get(session);
  if (option === undefined) return undefined;
  return Promise.reject(
    new TypeError(`This runtime cannot use that ${option} option. Leave it out.`),
  );
}

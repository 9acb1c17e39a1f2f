import { environmentVariable } from "../../environment.js";
import { SetupError } from "../errors.js";
import type { SessionSettings } from "../session.js";

/** Checks a proxy's URL. The error leaves the value out, as it may hold a password. */
export function parseProxy(value: string, source: string): URL {
  const text = value.includes("://") ? value.trim() : `http://${value.trim()}`;
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.hostname && /^(https?|socks|socks5h?):$/.test(url.protocol)) return url;
  throw new TypeError(
    `${source} must be a URL such as http://host:3128 or socks5://user:password@host:1080` +
      (url ? `, but starts with ${url.protocol}` : "."),
  );
}

/** The proxy for requests to an origin: from the option, or else from the usual variables. */
export function proxyFor(origin: URL, option: SessionSettings["proxy"]): URL | undefined {
  if (option !== undefined) return option === false ? undefined : new URL(option);
  if (isExempt(origin, variable("no_proxy") ?? "")) return undefined;
  const names = origin.protocol === "https:" ? ["https_proxy"] : ["http_proxy"];
  for (const name of [...names, "all_proxy"]) {
    const value = variable(name);
    try {
      if (value !== undefined) return parseProxy(value, name.toUpperCase());
    } catch (error) {
      throw new SetupError((error as Error).message);
    }
  }
  return undefined;
}

function variable(name: string): string | undefined {
  return environmentVariable(name) ?? environmentVariable(name.toUpperCase());
}

/** `NO_PROXY` lists hosts, each standing for its subdomains too, with or without a port. */
function isExempt({ hostname, port, protocol }: URL, noProxy: string): boolean {
  const ownPort = port || (protocol === "https:" ? "443" : "80");
  return noProxy
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      if (entry === "*" || `[${entry}]` === hostname) return true;
      const [, host, onlyPort] = /^(?:\*?\.)?(.+?)(?::(\d+))?$/.exec(entry) ?? [];
      if (host === undefined || (onlyPort !== undefined && onlyPort !== ownPort)) return false;
      return hostname === host || hostname.endsWith(`.${host}`);
    });
}

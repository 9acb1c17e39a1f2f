import type { SessionRequest, SessionSettings } from "../session.js";

/** What a runtime adds to `fetch` to reach a proxy or trust a certificate. */
export interface FetchSetup {
  optionsFor(request: SessionRequest): object | undefined;
  close(): Promise<void>;
}

interface Runtimes {
  readonly Bun?: unknown;
  readonly Deno?: { createHttpClient(options: object): { close(): void } };
}

/** `proxy` and `tls` in the terms of Bun's or Deno's fetch. Both follow the proxy variables unasked. */
export function nativeFetchSetup({ proxy, tls }: SessionSettings): FetchSetup | undefined {
  if (!proxy && !tls) return undefined;
  const { Bun, Deno } = globalThis as Runtimes;
  const ca = [tls?.ca ?? []]
    .flat()
    .map((each) => (typeof each === "string" ? each : new TextDecoder().decode(each)));

  if (Bun) {
    if (proxy && proxy.startsWith("socks")) throw unsupported("a SOCKS proxy");
    const roots = globalThis.process.getBuiltinModule("node:tls").rootCertificates;
    const options = {
      ...(proxy && { proxy }),
      ...(tls && { tls: { ...tls, ca: ca.length > 0 ? [...roots, ...ca] : undefined } }),
    };
    return { optionsFor: () => options, close: async () => {} };
  }
  if (!Deno) {
    throw new TypeError(
      `This runtime cannot use that ${proxy ? "proxy" : "tls"} option. Leave it out.`,
    );
  }
  if (tls?.rejectUnauthorized === false) throw unsupported("tls.rejectUnauthorized");
  let client: { close(): void } | undefined;
  return {
    optionsFor: () => ({
      client: (client ??= Deno.createHttpClient({
        caCerts: ca,
        ...(proxy && { proxy: { url: proxy } }),
      })),
    }),
    async close() {
      client?.close();
      client = undefined;
    },
  };
}

function unsupported(feature: string): TypeError {
  return new TypeError(`This runtime's fetch does not support ${feature}.`);
}

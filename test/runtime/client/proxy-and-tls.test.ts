import { inspect } from "node:util";
import { InputFile } from "botwire/telegram";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { freePort } from "../../support/servers.js";
import { botAt, builtInSessions, failure, type Handler, hello, startApi } from "./support/api.js";
import { selfSigned, startHttpProxy, startHttpsProxy, startSocksProxy } from "./support/proxies.js";

const tls = await selfSigned();
const credentials = { username: "ann", password: "p@ss:w/rd" };
const hostOf = (url: string) => new URL(url).host;
const withLogin = (url: string, password: string) =>
  url.replace("//", `//ann:${encodeURIComponent(password)}@`);
const serveFile: Handler = ({ path, ok, response }) =>
  path.startsWith("/bot") ? ok({ file_path: "a.txt" }) : response.end("content");

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) vi.stubEnv(name, "");
});
afterEach(() => void vi.unstubAllEnvs());

describe.each(builtInSessions)("the %s session", (_name, session) => {
  const proxies = {
    http: startHttpProxy,
    https: () => startHttpsProxy(tls),
    socks5: startSocksProxy,
  };

  describe.each(["http", "https", "socks5"] as const)("through a %s proxy", (kind) => {
    test.each(["plain", "TLS"])(
      "calls, downloads and URL sources reach a %s host",
      async (host) => {
        const settings = host === "TLS" ? { tls } : {};
        const [api, site] = [
          await startApi(serveFile, settings),
          await startApi(serveFile, settings),
        ];
        const proxy = await proxies[kind]();
        const bot = api.bot({ session, proxy: proxy.url, tls: { ca: tls.cert } });

        await bot.sendMessage(hello);
        expect(Buffer.from(await bot.download("id")).toString()).toBe("content");
        await bot.sendDocument({ chat_id: 1, document: InputFile.fromUrl(`${site.url}/a.txt`) });

        expect(api.requests.at(-1)!.files.document!.content.toString()).toBe("content");
        // Every connection that a server saw was the proxy's.
        for (const server of [api, site]) {
          const tunnels = proxy.targets.filter((target) => target === hostOf(server.url));
          expect(tunnels.length).toBeGreaterThanOrEqual(server.sockets.opened);
        }
      },
    );
  });

  test.each(["http", "socks5"] as const)("logs in to a %s proxy", async (kind) => {
    const api = await startApi();
    const proxy = await proxies[kind](credentials);
    await api.bot({ session, proxy: withLogin(proxy.url, credentials.password) }).getMe();
    expect(proxy.targets).toEqual([hostOf(api.url)]);

    const refused = api.bot({ session, proxy: withLogin(proxy.url, "hunter2") });
    const error = await failure(refused.sendMessage(hello));
    expect(error).toMatchObject({ name: "NetworkError", outcome: "not-sent", transient: false });
    expect(error.message).toContain(`proxy ${hostOf(proxy.url)}`);
    expect(inspect(error, { depth: null })).not.toContain("hunter2");
  });

  test("a SOCKS proxy is given the host's name to resolve", async () => {
    const [api, proxy] = [await startApi(), await startSocksProxy()];
    const apiRoot = api.url.replace("127.0.0.1", "localhost");
    await botAt(apiRoot, { session, proxy: proxy.url }).getMe();
    expect(proxy.targets).toEqual([hostOf(apiRoot)]);
  });

  test("a proxy that is down is never bypassed", async () => {
    const api = await startApi();
    const bot = api.bot({ session, proxy: `http://127.0.0.1:${await freePort()}` });
    expect(await failure(bot.sendMessage(hello))).toMatchObject({
      outcome: "not-sent",
      transient: true,
    });
    expect(api.sockets.opened).toBe(0);
  });

  test.each([
    ["HTTP_PROXY", "plain", 1],
    ["http_proxy", "plain", 1],
    ["HTTPS_PROXY", "TLS", 1],
    ["ALL_PROXY", "TLS", 1],
    ["HTTPS_PROXY", "plain", 0],
    ["HTTP_PROXY", "TLS", 0],
  ])("%s and a %s host make %i tunnels", async (name, host, tunnels) => {
    const api = await startApi(undefined, host === "TLS" ? { tls } : {});
    const proxy = await startHttpProxy();
    vi.stubEnv(name, proxy.url);
    await api.bot({ session, tls: { ca: tls.cert } }).getMe();
    expect(proxy.targets).toHaveLength(tunnels);
  });

  test("NO_PROXY and proxy: false connect directly", async () => {
    const [api, proxy] = [await startApi(), await startHttpProxy()];
    vi.stubEnv("HTTP_PROXY", proxy.url);
    await api.bot({ session, proxy: false }).getMe();
    for (const exempt of ["*", "other.test, 127.0.0.1", hostOf(api.url)]) {
      vi.stubEnv("NO_PROXY", exempt);
      await api.bot({ session }).getMe();
    }
    expect(proxy.targets).toEqual([]);
    vi.stubEnv("NO_PROXY", "127.0.0.1:1");
    await api.bot({ session }).getMe();
    expect(proxy.targets).toHaveLength(1);
  });

  test("a bad proxy variable is named, and not retried as a network fault", async () => {
    vi.stubEnv("HTTP_PROXY", "ftp://ann:hunter2@127.0.0.1:9");
    const error = await failure((await startApi()).bot({ session }).getMe());
    expect(error.name).toBe("BotError");
    expect(error.message).toMatch(/^HTTP_PROXY must be a URL .* starts with ftp:$/);
  });

  test.each(["directly", "through a proxy"])("reuses TLS connections %s", async (way) => {
    const api = await startApi(undefined, { tls });
    const proxy = way === "directly" ? false : (await startHttpProxy()).url;
    const bot = api.bot({ session, proxy, tls: { ca: tls.cert } });
    for (let call = 0; call < 20; call++) await bot.sendMessage(hello);
    // fetch sends the next call before undici has freed the last one's connection.
    expect(api.sockets.opened).toBeLessThanOrEqual(session === "ky" ? 2 : 1);
  });

  test("a self-signed host is refused at once, with the way to trust it", async () => {
    const api = await startApi(undefined, { tls });
    const error = await failure(api.bot({ session }).sendMessage(hello));
    expect(error).toMatchObject({ name: "NetworkError", outcome: "not-sent", transient: false });
    expect(error.message).toContain("pass its CA in the tls option");
    expect([api.sockets.opened, api.requests.length]).toEqual([1, 0]);
  });

  test("its own CA or the opt-out lets it in, for that bot alone", async () => {
    const api = await startApi(undefined, { tls });
    await api.bot({ session, tls: { ca: [Buffer.from(tls.cert)] } }).getMe();
    await api.bot({ session, tls: { rejectUnauthorized: false } }).getMe();
    await failure(api.bot({ session, tls: { ca: (await selfSigned()).cert } }).getMe());
    await failure(api.bot({ session }).getMe());
    expect(api.requests).toHaveLength(2);
  });

  test("https to a host that speaks plain HTTP is not retried", async () => {
    const api = await startApi();
    const error = await failure(botAt(api.url.replace("http", "https"), { session }).getMe());
    expect(error).toMatchObject({ outcome: "not-sent", transient: false });
  });
});

test("a proxy option that is no proxy's URL is refused without showing it", () => {
  expect(() => botAt("http://127.0.0.1:9", { proxy: "ftp://ann:hunter2@127.0.0.1" })).toThrow(
    /^proxy must be a URL .* starts with ftp:$/,
  );
});

test("a CA given as a path in place of its content is refused", () => {
  expect(() => botAt("http://127.0.0.1:9", { tls: { ca: "./ca.pem" } })).toThrow(/content.*PEM/);
});

// Runs in the bot's process before the bot's own code, and so in its workers and forks too.
import { register } from "node:module";
import { isMainThread } from "node:worker_threads";
import type { LoaderSetup } from "./loader.js";
import { guardNetwork } from "./network-guard.js";
import { linkTimers } from "./timer-link.js";

const PINNED: readonly (string | symbol)[] = ["BOT_TOKEN", "BOT_API_ROOT", "BOTWIRE_DEV"];

/** What `botwire dev` passes in `BOTWIRE_DEV_SETUP`. */
export interface PreloadSetup {
  readonly parentPid: number;
  readonly allowedHosts: readonly string[];
  /** How far the page has skipped ahead. A restarted bot goes on from there. */
  readonly skewMs: number;
  /** Our module hooks, unless tsx does all that is needed. */
  readonly loader?: { readonly url: string; readonly data: LoaderSetup } | undefined;
}

const setup = JSON.parse(process.env.BOTWIRE_DEV_SETUP ?? "{}") as Partial<PreloadSetup>;

guardNetwork(setup.allowedHosts ?? []);
if (setup.loader) register(setup.loader.url, { data: setup.loader.data });

// A bot that reads .env by itself, as with dotenv's `override`, must not get the real token.
process.env = new Proxy(process.env, {
  set: (env, name, value) => PINNED.includes(name) || Reflect.set(env, name, value),
  deleteProperty: (env, name) => PINNED.includes(name) || Reflect.deleteProperty(env, name),
});

// However `botwire dev` ends, the bot does not stay behind. The channel alone keeps nothing alive.
if (isMainThread && process.ppid === setup.parentPid) {
  process.once("disconnect", () => process.exit(1));
  process.channel?.unref();
  Object.defineProperty(globalThis, Symbol.for("botwire.onApiExtension"), {
    value: (botwireApiExtension: object) => process.send?.({ botwireApiExtension }),
  });
  linkTimers(setup.skewMs ?? 0);
}

import type { BaseBot } from "../../client/bot.js";
import type { WebhookRules } from "../../routing/platform.js";
import { ipMatcher } from "./ip-ranges.js";
import type { Incoming, WebhookOptions } from "./types.js";

/** Decides whether a request comes from the platform. */
export class SenderCheck {
  readonly #secret: WebhookOptions<BaseBot>["secretToken"];
  readonly #rules: WebhookRules;
  readonly #allows: ((address: string) => boolean) | undefined;
  readonly #proxies: number;

  constructor(rules: WebhookRules, options: Partial<WebhookOptions<BaseBot>>) {
    const { secretToken, allowedIps, trustedProxies = 0 } = options;
    this.#rules = rules;
    this.#secret =
      secretToken === false || typeof secretToken === "function"
        ? secretToken
        : this.#checked(secretToken);
    const ranges = allowedIps === true ? rules.networks : allowedIps;
    if (allowedIps === true && ranges === undefined) {
      throw new TypeError("This platform publishes no addresses. Give allowedIps a list.");
    }
    if (!Number.isInteger(trustedProxies) || trustedProxies < 0) {
      throw new RangeError(`trustedProxies is ${trustedProxies}. Give the number of proxies.`);
    }
    this.#allows = ranges && ipMatcher(ranges);
    this.#proxies = trustedProxies;
  }

  secretOf(bot: BaseBot): string | undefined {
    if (typeof this.#secret === "function") return this.#checked(this.#secret(bot));
    return this.#secret || undefined;
  }

  /** Whether the secret is right. With no bot yet, false only if it is wrong for all of them. */
  admitsSecret(given: unknown, bot: BaseBot | undefined): boolean {
    const expected = bot === undefined ? this.#secret : this.secretOf(bot);
    return typeof expected !== "string" || (typeof given === "string" && same(given, expected));
  }

  admitsAddress(incoming: Incoming): boolean {
    if (!this.#allows) return true;
    // Each proxy adds its peer on the right; whatever stands further left, the sender wrote.
    const address =
      this.#proxies === 0
        ? incoming.peerIp
        : incoming.header("x-forwarded-for")?.split(",").at(-this.#proxies)?.trim();
    if (address === undefined && this.#proxies === 0) {
      throw new TypeError("allowedIps needs the peer's address. Set clientIp or trustedProxies.");
    }
    return address !== undefined && this.#allows(address);
  }

  #checked(secret: unknown): string {
    if (typeof secret !== "string" || secret === "") {
      throw new TypeError(
        "A webhook needs a secretToken, or anybody who finds its URL can pose as your users. " +
          "Give a long random string, or `secretToken: false` to go without.",
      );
    }
    this.#rules.checkSecret?.(secret);
    return secret;
  }
}

/** Takes a time that depends on the length of what was given, and on nothing in the secret. */
function same(given: string, secret: string): boolean {
  let difference = given.length ^ secret.length;
  for (let index = 0; index < given.length; index++) {
    difference |= given.charCodeAt(index) ^ secret.charCodeAt(index % secret.length);
  }
  return difference === 0;
}

import type { BaseBot } from "../client/bot.js";
import type { StateManager } from "../state/manager.js";
import type { BotInfo } from "../routing/current-update.js";
import type { Platform } from "../routing/platform.js";
import type { RouteNode } from "../routing/route-tree.js";

/** A dispatcher's bots. Two Bot objects with one token share one entry, and so an order. */
export class BotRegistry {
  readonly #platform: Platform;
  readonly #root: RouteNode;
  readonly #states: StateManager;
  readonly #timers: BotInfo["timers"];
  readonly #byId = new Map<string, BotInfo>();
  readonly #learntIds = new WeakMap<BaseBot, string>();
  readonly #identifying = new WeakMap<BaseBot, Promise<BotInfo>>();

  constructor(
    platform: Platform,
    root: RouteNode,
    states: StateManager,
    timers: BotInfo["timers"],
  ) {
    this.#root = root;
    this.#platform = platform;
    this.#states = states;
    this.#timers = timers;
  }

  /** `undefined` while only the platform could tell the bot's id. */
  find(bot: BaseBot): BotInfo | undefined {
    this.check(bot);
    const id = bot.id ?? this.#learntIds.get(bot);
    return id === undefined ? undefined : this.#entry(id);
  }

  forget({ me }: BotInfo): void {
    this.#byId.delete(me.id);
  }

  check(bot: BaseBot): void {
    const { name } = this.#platform;
    if (bot?.platform === name) return;
    const given = bot?.platform === undefined ? typeof bot : `a Bot for ${bot.platform}`;
    throw new TypeError(`This Dispatcher takes a Bot from "botwire/${name}", but got ${given}.`);
  }

  /** What is known of the bot, with the name that the platform knows it by. */
  identify(bot: BaseBot, signal?: AbortSignal): Promise<BotInfo> {
    const known = this.find(bot);
    if (known?.identified) return Promise.resolve(known);
    let pending = this.#identifying.get(bot);
    if (!pending) {
      pending = this.#platform
        .identify(bot, signal)
        .then((me) => {
          this.#learntIds.set(bot, me.id);
          return Object.assign(this.#entry(bot.id ?? me.id), { me, identified: true });
        })
        .finally(() => this.#identifying.delete(bot));
      this.#identifying.set(bot, pending);
    }
    return pending;
  }

  #entry(id: string): BotInfo {
    const known = this.#byId.get(id);
    if (known) return known;
    const info = {
      key: `${this.#platform.name}:${id}`,
      platform: this.#platform,
      root: this.#root,
      states: this.#states,
      timers: this.#timers,
      me: { id, username: undefined },
      identified: false,
      identify: this.#identify,
    };
    this.#byId.set(id, info);
    return info;
  }

  readonly #identify = (bot: BaseBot): Promise<BotInfo> => this.identify(bot);
}

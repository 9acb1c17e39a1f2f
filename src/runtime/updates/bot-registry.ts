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
  readonly #byId = new Map<string, BotInfo>();
  readonly #byBot = new WeakMap<BaseBot, BotInfo>();
  readonly #identifying = new WeakMap<BaseBot, Promise<BotInfo>>();

  constructor(platform: Platform, root: RouteNode, states: StateManager) {
    this.#root = root;
    this.#platform = platform;
    this.#states = states;
  }

  /** `undefined` while only the platform could tell the bot's id. */
  find(bot: BaseBot): BotInfo | undefined {
    const known = this.#byBot.get(bot);
    if (known) return known;
    this.check(bot);
    return bot.id === undefined ? undefined : this.#link(bot, bot.id);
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
        .then((me) => Object.assign(known ?? this.#link(bot, me.id), { me, identified: true }))
        .finally(() => this.#identifying.delete(bot));
      this.#identifying.set(bot, pending);
    }
    return pending;
  }

  #link(bot: BaseBot, id: string): BotInfo {
    const info = this.#byId.get(id) ?? {
      key: `${this.#platform.name}:${id}`,
      platform: this.#platform,
      root: this.#root,
      states: this.#states,
      me: { id, username: undefined },
      identified: false,
      identify: this.#identify,
    };
    this.#byId.set(id, info);
    this.#byBot.set(bot, info);
    return info;
  }

  readonly #identify = (bot: BaseBot): Promise<BotInfo> => this.identify(bot);
}

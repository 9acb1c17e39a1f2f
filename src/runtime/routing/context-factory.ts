import { Context, reservedNames } from "./context.js";
import type { CurrentUpdate } from "./current-update.js";
import { PerUpdate, perUpdateProperty } from "./deps.js";
import type { Platform } from "./platform.js";
import { installShortcuts } from "./shortcuts.js";

/** Makes contexts that carry one set of dependencies, on their prototype: no cost per update. */
export class ContextFactory {
  readonly #platform: Platform;
  readonly #deps: object;
  readonly #classes = new Map<string | undefined, typeof Context>();

  constructor(platform: Platform, deps: object) {
    for (const name of Object.keys(deps)) {
      if (reservedNames.includes(name) || name in Object.prototype) throw nameTaken(name);
      const groups = [platform.tables.shortcuts, platform.members ?? {}].flatMap(Object.values);
      if (groups.some((group: object) => Object.hasOwn(group, name))) throw nameTaken(name);
    }
    this.#platform = platform;
    this.#deps = deps;
  }

  /** The dependencies that exist outside an update. */
  get shared(): object {
    const entries = Object.entries(this.#deps);
    return Object.fromEntries(entries.filter(([, value]) => !(value instanceof PerUpdate)));
  }

  with(deps: object | undefined): ContextFactory {
    return deps ? new ContextFactory(this.#platform, { ...this.#deps, ...deps }) : this;
  }

  create(update: CurrentUpdate): Context {
    const { kind } = update.facts;
    return new (this.#classes.get(kind) ?? this.#define(kind))(update);
  }

  #define(kind: string | undefined): typeof Context {
    const EventContext = class extends Context {};
    const platform = { value: this.#platform.name, writable: true, configurable: true };
    Object.defineProperty(EventContext.prototype, "platform", platform);
    installShortcuts(EventContext.prototype, this.#platform, kind);
    for (const [name, value] of Object.entries(this.#deps)) {
      const property =
        value instanceof PerUpdate ? perUpdateProperty(name, value) : { value, writable: true };
      Object.defineProperty(EventContext.prototype, name, property);
    }
    this.#classes.set(kind, EventContext);
    return EventContext;
  }
}

function nameTaken(name: string): TypeError {
  return new TypeError(`The dependency "${name}" would hide ctx.${name}. Give it another name.`);
}

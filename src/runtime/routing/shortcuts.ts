import type { CallOptions } from "../client/call.js";
import type { Params } from "../client/method.js";
import { BotError } from "../errors.js";
import type { Buttons } from "../keyboard/buttons.js";
import { currentUpdate } from "./current-update.js";
import type { UpdateFacts } from "./facts.js";
import type { Platform } from "./platform.js";
import type { Shortcut } from "./tables.js";

/** Gives a ctx prototype the shortcuts and hand-written members of one kind of event. */
export function installShortcuts(
  prototype: object,
  platform: Platform,
  kind: string | undefined,
): void {
  const { members } = platform;
  // Middleware and error handlers see every kind, and may answer wherever there is a chat.
  // A timer has a chat and no message, so it may answer in every way.
  for (const [name, shortcut] of groupsOf(platform, "message").flatMap(Object.entries<Shortcut>)) {
    if (kind === "timer" ? name.startsWith("answer") : name === "answer") {
      install(prototype, name, shortcut);
    }
  }
  for (const shortcuts of groupsOf(platform, kind)) {
    for (const [name, shortcut] of Object.entries(shortcuts)) install(prototype, name, shortcut);
  }
  for (const source of [members?.["*"], kind === undefined ? undefined : members?.[kind]]) {
    if (source) Object.defineProperties(prototype, Object.getOwnPropertyDescriptors(source));
  }
}

export function findShortcut(
  platform: Platform,
  kind: string | undefined,
  name: string,
): Shortcut | undefined {
  return groupsOf(platform, kind).findLast((group) => name in group)?.[name];
}

function groupsOf(platform: Platform, kind: string | undefined): Record<string, Shortcut>[] {
  const { kinds, shortcuts } = platform.tables;
  const groups = kind === undefined ? undefined : kinds[kind]?.shortcuts;
  return (groups ?? []).map((group) => shortcuts[group] ?? {});
}

function install(prototype: object, name: string, shortcut: Shortcut): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    writable: true,
    value(this: unknown, ...args: unknown[]): Promise<unknown> {
      return callShortcut(this, name, shortcut, args);
    },
  });
}

/** Makes a shortcut's call. `args` are its positional arguments, then parameters and options. */
export async function callShortcut(
  ctx: unknown,
  name: string,
  shortcut: Shortcut,
  args: readonly unknown[],
): Promise<unknown> {
  const params = buildParams(ctx, name, shortcut, args);
  const options = args[shortcut.args.length + 1] as CallOptions | undefined;
  return await currentUpdate(ctx).call(shortcut.method, params, options);
}

function buildParams(
  ctx: unknown,
  name: string,
  shortcut: Shortcut,
  args: readonly unknown[],
): Params {
  const { facts, botInfo } = currentUpdate(ctx);
  const { platform } = botInfo;
  const given = args[shortcut.args.length] as Params | undefined;
  checkParams(name, given);
  const params: Record<string, unknown> = given === undefined ? {} : withKeyboard(given, platform);
  shortcut.args.forEach((param, index) => {
    params[param] = args[index];
  });

  const { required, optional, target } = platform.tables.fills[shortcut.fill] ?? {};
  let sameChat = true;
  for (const param in required) {
    const value = readAnchor(required[param] as string, facts, platform);
    const chosen = (params[param] ??= value);
    if (chosen === undefined) {
      throw new BotError(
        `ctx.${name} needs ${param}, which this ${facts.kind ?? "unknown"} event does not have. ` +
          `Pass ${param} in the parameters, or call the bot's ${shortcut.method} instead.`,
      );
    }
    if (param === target && chosen !== value) sameChat = String(chosen) === String(value);
  }
  if (target !== undefined && required?.[target] === undefined && params[target] !== undefined) {
    sameChat = String(params[target]) === String(facts.chatId);
  }
  // A topic or a quoted message means nothing, or something else, in another chat.
  if (!sameChat) return params;
  for (const param in optional) {
    // An explicit `undefined` switches an inherited value off.
    if (param in params) continue;
    const value = readAnchor(optional[param] as string, facts, platform);
    if (value !== undefined) params[param] = value;
  }
  return params;
}

function readAnchor(name: string, facts: UpdateFacts, platform: Platform): unknown {
  if (!facts.timer) return platform.anchors[name]?.(facts.event, facts);
  if (name === "chat") return facts.chatId;
  return name === "user" ? facts.userId : facts.timer.anchors?.[name];
}

/** Other SDKs take a text there, which would be dropped without a word. */
export function checkParams(name: string, given: unknown): void {
  if (given === undefined || typeof given === "object") return;
  const example = name === "answerCallbackQuery" ? ", as in { text }" : "";
  throw new TypeError(
    `ctx.${name} takes its parameters in an object${example}, but got a ${typeof given}.`,
  );
}

function withKeyboard(given: Params, platform: Platform): Record<string, unknown> {
  const { keyboard, ...rest } = given;
  if (isButtons(keyboard)) return { ...rest, ...platform.keyboardParams(keyboard) };
  return keyboard === undefined ? rest : { ...given };
}

/** Not `instanceof`, which would put the builders into the bundle of a bot that has no buttons. */
function isButtons(keyboard: unknown): keyboard is Buttons {
  return typeof (keyboard as Partial<Buttons> | undefined)?.rowsWithin === "function";
}

import type { MaybePromise } from "../runtime/maybe-promise.js";
import { perform } from "./actions.js";
import { Core, type CoreOptions, type EmulatedPlatform } from "./core.js";
import type { GroupOptions, Name, Part, PlatformTypes, UserOptions } from "./emulator-types.js";
import type { Fault } from "./faults.js";
import type { CallRecord, Chat, UserAction, WorldView } from "./model.js";
import { findProblem, type MethodSchemas } from "./params.js";
import { listen } from "./server.js";
import { type ActionOptions, Stage, type StageOptions } from "./stage.js";
import { TestUser } from "./test-user.js";
import { transcriptOf } from "./transcript.js";
import type { Turn } from "./turn.js";

export type { PlatformTypes };

export interface EmulatorOptions extends CoreOptions, StageOptions {
  /** The port on 127.0.0.1. By default, any free one. */
  readonly port?: number;
}

/**
 * A messenger of your own: a bot talks to it at `apiRoot` with `token`, and a test plays its users.
 *
 * @example
 * const emulator = await startEmulator();
 * const bot = new Bot(emulator.token, { apiRoot: emulator.apiRoot });
 */
export class Emulator<Types extends PlatformTypes = PlatformTypes> {
  readonly apiRoot: string;
  readonly token: string;
  /** Users, chats, messages and files, with a feed of changes. */
  readonly world: WorldView;
  readonly #stage: Stage;
  readonly #core: Core;
  readonly #release: () => Promise<void>;
  #closed: Promise<void> | undefined;

  /** @internal */
  constructor(stage: Stage, release: () => Promise<void>) {
    const { core } = stage;
    this.apiRoot = apiRootOf(core);
    this.token = core.token;
    this.world = core.world;
    this.#stage = stage;
    this.#core = core;
    this.#release = release;
  }

  /** Every API call so far, oldest first, without the polls. */
  get calls(): readonly CallRecord[] {
    return [...this.#core.calls];
  }

  /** The updates that the bot has not confirmed yet. */
  get pendingUpdates(): readonly unknown[] {
    return this.#core.updates.pending().map(({ update }) => update);
  }

  /** The calls of one method, which may be the polling one. */
  callsOf<M extends Name<Types>>(
    method: M,
  ): CallRecord<Part<Types, M, "params">, Part<Types, M, "result">>[] {
    this.#checkName(method);
    const { calls, polls } = this.#core;
    return [...calls, ...polls].filter((call) => call.method === method) as never;
  }

  /** The user with this name, who is created at the first mention. */
  user(name: string, options?: UserOptions<Types["id"]>): TestUser<Types["id"]> {
    const { world } = this.#core;
    const { started, ...details } = options ?? {};
    const found = details.id === undefined ? world.userNamed(name) : world.users.get(details.id);
    const known = found?.name === name ? found : undefined;
    if (known && options && details.id === undefined) {
      throw new RangeError(`${name} exists already. Give options only at the first mention.`);
    }
    const person = known ?? world.addUser({ languageCode: "en", ...details, name }, started);
    return new TestUser(this.#stage, person, world.chats.get(person.id) as Chat);
  }

  /** Makes a group or a channel that is already set up: the bot gets no update about it. */
  group(
    title: string,
    options: GroupOptions<Types["id"]> = {},
  ): Chat & { readonly id: Types["id"] } {
    const { world } = this.#core;
    const { members = [], admins = [], botRole = "admin" } = options;
    const chat = world.addGroup(title, options.type, options.id);
    if (options.username) world.updateChat(chat, { username: options.username.replace(/^@/, "") });
    for (const { id } of members) world.setRole(chat, id, "member");
    for (const { id } of admins) world.setRole(chat, id, "admin");
    if (members[0]) world.setRole(chat, members[0].id, "owner");
    if (botRole !== "absent") world.setRole(chat, world.bot.id, botRole);
    return chat;
  }

  /** Does what a user's app would, by ids, and waits for nothing. For tools such as a chat page. */
  act(action: UserAction): void {
    perform(this.#core, action);
  }

  /** Delivers an update in the platform's own form, for events that users have no method for. */
  sendUpdate(update: Types["update"], options?: ActionOptions): Promise<Turn> {
    return this.#stage.turn(undefined, () => this.#core.dialect.pushRaw(update), options);
  }

  /** Resolves when the bot has finished with every update, such as those sent with `wait: false`. */
  async settle(): Promise<void> {
    await this.#stage.settle().catch((error: unknown) => {
      throw this.#stage.explain(error);
    });
  }

  /**
   * Answers a method with this result, in place of the emulator's own, until the returned function
   * is called. The result must fit the spec.
   */
  setAnswer<M extends Name<Types>>(
    method: M,
    answer:
      | Part<Types, M, "result">
      | ((params: Part<Types, M, "params">) => MaybePromise<Part<Types, M, "result">>),
  ): () => void {
    const { result } = this.#schemasOf(method);
    const checked = (value: unknown): unknown => {
      const problem = findProblem(result, value);
      if (!problem) return value;
      const place = ["result", ...problem.path].join(".");
      throw new TypeError(
        `The answer set for ${method} breaks the spec at ${place}: ${problem.message}`,
      );
    };
    if (typeof answer !== "function") checked(answer);
    const { answers } = this.#core;
    const respond = async (params: unknown): Promise<unknown> =>
      typeof answer === "function"
        ? checked(await (answer as (params: unknown) => unknown)(params))
        : answer;
    answers.set(method, respond);
    return () => void (answers.get(method) === respond && answers.delete(method));
  }

  /**
   * Makes the next call of a method go wrong; "*" is any method but the polling one.
   * The returned function takes the fault away.
   *
   * @example
   * emulator.inject("sendMessage", { type: "rate-limit", retryAfterMs: 2000 });
   */
  inject(method: Name<Types> | "*" | (string & {}), fault: Fault): () => void {
    if (method !== "*") this.#checkName(method);
    return this.#core.faults.add(method, fault);
  }

  /** Moves the emulator's clock, not the bot's: button presses expire, flood windows pass. */
  advanceClock(durationMs: number): void {
    if (!(durationMs >= 0)) throw new RangeError(`Cannot move the clock by ${durationMs} ms.`);
    this.#core.world.advance(durationMs);
    this.#core.waiters.recheck();
  }

  /** The conversation so far as text, with the calls that failed. */
  transcript(): string {
    return transcriptOf(this.world).join("\n");
  }

  /** Stops the emulator. Rejects with a handler's error that no action has reported yet. */
  close(): Promise<void> {
    const first = this.#closed === undefined;
    this.#closed ??= this.#release();
    return this.#closed.then(() => {
      try {
        if (first) this.#stage.throwFailure();
      } catch (error) {
        throw this.#stage.explain(error);
      }
    });
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #checkName(method: string): void {
    const { pollMethods, otherMethods = [] } = this.#core.platform;
    if (![...pollMethods, ...otherMethods].includes(method)) this.#schemasOf(method);
  }

  #schemasOf(method: string): MethodSchemas {
    const { schemas } = this.#core.platform;
    const found = Object.hasOwn(schemas, method) ? schemas[method] : undefined;
    if (!found) throw new RangeError(`There is no method "${method}" on this platform.`);
    return found;
  }
}

export function apiRootOf(core: Core): string {
  return core.origin + (core.platform.apiPath ?? "");
}

/** Puts a core on a loopback port. The returned function closes both. */
export async function serveCore(core: Core, port = 0): Promise<() => Promise<void>> {
  const server = await listen(port, (request) => core.serve(request));
  core.origin = server.origin;
  return () => {
    core.close();
    return server.close();
  };
}

/** Behind each platform's `startEmulator`. */
export async function launchEmulator<Types extends PlatformTypes>(
  platform: EmulatedPlatform,
  options: EmulatorOptions = {},
): Promise<Emulator<Types>> {
  const core = new Core(platform, options);
  const stage = new Stage(core, options);
  return new Emulator(stage, await serveCore(core, options.port));
}

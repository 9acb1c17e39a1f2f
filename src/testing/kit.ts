import { randomInt } from "node:crypto";
import { type BaseBot, clientOf } from "../runtime/client/bot.js";
import type { ClientOptions } from "../runtime/client/options.js";
import type { Id } from "../runtime/id.js";
import type { StateContext } from "../runtime/state/context.js";
import { Core, type CoreOptions, type EmulatedPlatform } from "./core.js";
import type { PlatformTypes } from "./emulator-types.js";
import { apiRootOf, Emulator, serveCore } from "./emulator.js";
import { KitTimers } from "./kit-timers.js";
import { inProcessSession } from "./session.js";
import { Stage } from "./stage.js";
import {
  feedByPolling,
  feedByWebhook,
  feedInProcess,
  type TestedDispatcher,
  type Transport,
} from "./transports.js";
import { turnOf, type Turn } from "./turn.js";

export interface TestBotOptions<BotOptions = ClientOptions> extends CoreOptions {
  /**
   * How updates reach the dispatcher. The default, "in-process", opens no socket, and runs no
   * start-up or shutdown hooks.
   */
  readonly transport?: "in-process" | "polling" | "webhook";
  /** For the Bot that the kit makes, such as `defaults`. Its rate limiter is off unless set here. */
  readonly botOptions?: Omit<BotOptions, "apiRoot" | "proxy">;
  /** Dependencies for this test, over the dispatcher's own: a fake database, say. */
  readonly deps?: object;
  /** How long an action waits for the bot before it fails. The default is 20,000. */
  readonly timeoutMs?: number;
}

/** An emulator with your dispatcher attached. `testBot` makes one. */
export class TestBot<
  Types extends PlatformTypes = PlatformTypes,
  Bot = BaseBot,
> extends Emulator<Types> {
  /** The bot that handlers get as `ctx.bot`. */
  readonly bot: Bot;
  readonly #dp: TestedDispatcher<Bot>;
  readonly #stage: Stage;
  readonly #timers: KitTimers;

  /** @internal */
  constructor(
    stage: Stage,
    release: () => Promise<void>,
    dp: TestedDispatcher<Bot>,
    bot: Bot,
    timers: KitTimers,
  ) {
    super(stage, release);
    this.bot = bot;
    this.#dp = dp;
    this.#stage = stage;
    this.#timers = timers;
  }

  /**
   * Moves the clock of the emulator and of the bot's timers, with no sleep. Resolves when the timers
   * that fell due on the way have run, and gives what the bot did in all chats.
   */
  override advanceClock(durationMs: number): Promise<Turn> {
    if (this.#timers.hasJobs && durationMs >= 0 && durationMs < Infinity) {
      return this.#stage.turn(undefined, () => this.#timers.advance(durationMs));
    }
    super.advanceClock(durationMs);
    return Promise.resolve(turnOf([], undefined));
  }

  /** What handlers get as `ctx.state` for this user in their chat, to read or to set. */
  stateOf(user: { readonly id: Id; readonly chatId: Id }): Promise<StateContext> {
    return this.#dp.stateOf(this.bot, { chatId: user.chatId, userId: user.id });
  }
}

type Script<Kit> = (t: Kit) => unknown;

/** The signatures of every platform's `testBot`. */
export interface TestBotFunction<Types extends PlatformTypes, Bot, BotOptions> {
  /** Runs a conversation and cleans up. Whatever it throws gets the transcript added. */
  (dp: TestedDispatcher<Bot>, script: Script<TestBot<Types, Bot>>): Promise<void>;
  (
    dp: TestedDispatcher<Bot>,
    options: TestBotOptions<BotOptions>,
    script: Script<TestBot<Types, Bot>>,
  ): Promise<void>;
  /** Gives the kit to keep, as in a `beforeEach`. Close it when the test ends. */
  (dp: TestedDispatcher<Bot>, options?: TestBotOptions<BotOptions>): Promise<TestBot<Types, Bot>>;
}

const TRANSPORTS = { "in-process": feedInProcess, polling: feedByPolling, webhook: feedByWebhook };

/** Builds a platform's `testBot`. */
export function defineTestBot<Types extends PlatformTypes, Bot extends object, BotOptions>(
  platform: EmulatedPlatform,
  createBot: (token: string, options: BotOptions) => Bot,
): TestBotFunction<Types, Bot, BotOptions> {
  type Kit = TestBot<Types, Bot>;

  async function open(
    dp: TestedDispatcher<Bot>,
    options: TestBotOptions<BotOptions>,
  ): Promise<{ kit: Kit; stage: Stage }> {
    const { transport: name = "in-process" } = options;
    if (typeof dp?.feedUpdate !== "function") {
      throw new TypeError("testBot takes a Dispatcher. Include a Router in a new one first.");
    }
    if (!Object.hasOwn(TRANSPORTS, name)) {
      throw new TypeError(`"${name}" is not a transport. Use in-process, polling or webhook.`);
    }
    // State is kept by bot, so tests that share a dispatcher cannot see each other's.
    const token = options.token ?? platform.tokenFor?.(randomInt(1e8, 1e9)) ?? platform.token;
    const core = new Core(platform, { ...options, token });
    core.isInProcess = name === "in-process";
    let transport: Transport;
    let callsEnded: () => Promise<void>;
    let timers: KitTimers;
    const idle = (): Promise<unknown> => timers.run(() => transport.idle().then(callsEnded));
    const stage = new Stage(core, { ...options, idle });
    const closeCore = name === "in-process" ? () => core.close() : await serveCore(core);
    let bot: Bot;
    try {
      bot = createBot(core.token, {
        rateLimit: false,
        ...options.botOptions,
        apiRoot: apiRootOf(core),
        ...(name === "in-process" ? { session: inProcessSession(core) } : { proxy: false }),
      } as BotOptions);
      callsEnded = watchCalls(bot, platform);
      timers = new KitTimers(core, dp, bot, options.deps);
      await timers.open();
      transport = await TRANSPORTS[name]({ core, dp, bot, deps: options.deps });
    } catch (error) {
      await closeCore();
      throw error;
    }
    const shutDown = async (): Promise<void> => {
      // Or the stop would wait out its deadline for the handler that made the call.
      core.endHangs();
      try {
        await transport.stop();
        await timers.close();
      } finally {
        await closeCore();
        await clientOf(bot).session.close();
      }
    };
    // A stop waits for a stuck handler longer than a runner does, which would hide the transcript.
    const release = async (): Promise<void> =>
      stage.isStuck ? void shutDown().catch(() => {}) : shutDown();
    return { kit: new TestBot(stage, release, dp, bot, timers), stage };
  }

  return async function testBot(
    dp: TestedDispatcher<Bot>,
    second: TestBotOptions<BotOptions> | Script<Kit> = {},
    third?: Script<Kit>,
  ): Promise<Kit | undefined> {
    const [options, script] = typeof second === "function" ? [{}, second] : [second, third];
    const { kit, stage } = await open(dp, options);
    if (!script) return kit;
    try {
      await script(kit);
      await stage.settle();
    } catch (error) {
      const explained = stage.explain(error);
      await kit.close().catch(() => {});
      throw explained;
    }
    await kit.close();
    return undefined;
  } as TestBotFunction<Types, Bot, BotOptions>;
}

/** A handler need not await its calls. The returned function resolves when they have all ended. */
function watchCalls(bot: object, platform: EmulatedPlatform): () => Promise<void> {
  const running = new Set<Promise<unknown>>();
  clientOf(bot).use((call, next) => {
    const result = next(call);
    if (platform.pollMethods.includes(call.method)) return result;
    const forget = (): boolean => running.delete(ended);
    const ended: Promise<unknown> = result.then(forget, forget);
    running.add(ended);
    return result;
  });
  return async () => {
    while (running.size > 0) await Promise.all(running);
  };
}

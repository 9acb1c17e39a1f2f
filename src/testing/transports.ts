// The three ways in which the test kit gets updates from an emulator to a dispatcher.
import { randomUUID } from "node:crypto";
import type { Id } from "../runtime/id.js";
import type { WebhookHandler } from "../runtime/updates/webhook/types.js";
import type { StateContext } from "../runtime/state/context.js";
import type { Core } from "./core.js";
import { listen } from "./server.js";

/** What the kit uses of a platform's Dispatcher. */
export interface TestedDispatcher<Bot> {
  feedUpdate(bot: Bot, update: never, options: never): Promise<unknown>;
  startPolling(bot: Bot, options: never): Promise<unknown>;
  webhook(bot: Bot, options: never): WebhookHandler;
  idle(): Promise<unknown>;
  stop(): Promise<unknown>;
  stateOf(bot: Bot, where: { chatId?: Id; userId?: Id }): Promise<StateContext>;
}

interface TransportSetup<Bot> {
  readonly core: Core;
  readonly dp: TestedDispatcher<Bot>;
  readonly bot: Bot;
  readonly deps: object | undefined;
}

export interface Transport {
  /** Resolves when the dispatcher has nothing left to do. */
  idle(): Promise<unknown>;
  stop(): Promise<unknown>;
}

/** Handlers that outlived their test. Until they end, their dispatcher is never idle. */
const leftOver = new WeakMap<object, Set<Promise<unknown>>[]>();

export function feedInProcess<Bot>({ core, dp, bot, deps }: TransportSetup<Bot>): Transport {
  const running = new Set<Promise<unknown>>();
  const feed = (): void => {
    for (const { id, update } of core.updates.pending()) {
      const handled: Promise<unknown> = dp
        .feedUpdate(bot, structuredClone(update) as never, (deps && { deps }) as never)
        .catch((error: unknown) => core.fail(error))
        .finally(() => running.delete(handled));
      running.add(handled);
      core.updates.confirm(id);
    }
  };
  // Later, so that the act which queued the update has ended.
  const unsubscribe = core.world.subscribe(({ type }) => {
    if (type === "update") void Promise.resolve().then(feed);
  });
  return {
    async idle() {
      await Promise.all(running);
      // For updates that a handler or the test has fed by itself.
      if (!leftOver.get(dp)?.some(({ size }) => size > 0)) await dp.idle();
    },
    async stop() {
      unsubscribe();
      if (running.size > 0) leftOver.set(dp, [...(leftOver.get(dp) ?? []), running]);
    },
  };
}

export async function feedByPolling<Bot>({
  core,
  dp,
  bot,
  deps,
}: TransportSetup<Bot>): Promise<Transport> {
  const onError = (error: unknown): void => core.fail(error);
  const polling = dp.startPolling(bot, { handleSignals: false, onError, deps } as never);
  // Until the first poll, the platform does not know which kinds of update the bot wants.
  const polled = core.waiters.until(() => core.polls.length > 0, Infinity, core.closing);
  await Promise.race([polled, polling]);
  const ended = polling.catch(onError);
  return { idle: () => dp.idle(), stop: () => Promise.all([dp.stop(), ended]) };
}

export async function feedByWebhook<Bot>({
  core,
  dp,
  bot,
  deps,
}: TransportSetup<Bot>): Promise<Transport> {
  const handle = dp.webhook(bot, {
    secretToken: randomUUID().replaceAll("-", ""),
    onError: (error: unknown) => core.fail(error),
    deps,
  } as never);
  const server = await listen(0, async ({ httpMethod: method, target, headers, body }) => {
    const init = { method, headers: headers as Record<string, string>, body };
    // This server outlives its requests, so a slow handler need not hold up the chat's next update.
    const host = { waitUntil(): void {} };
    const response = await handle(new Request(server.origin + target, init), undefined, host);
    const bytes = new Uint8Array(await response.arrayBuffer());
    return { status: response.status, headers: Object.fromEntries(response.headers), body: bytes };
  });
  try {
    await handle.register(server.origin);
  } catch (error) {
    await server.close();
    throw error;
  }
  return { idle: () => dp.idle(), stop: () => dp.stop().finally(() => server.close()) };
}

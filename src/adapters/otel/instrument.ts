import { type BaseBot, clientOf } from "../../runtime/client/bot.js";
import type { BaseContext } from "../../runtime/routing/context.js";
import { currentUpdate } from "../../runtime/routing/current-update.js";
import type { JobContext } from "../../runtime/routing/job-types.js";
import type { DispatcherStatus } from "../../runtime/updates/status.js";
import { onUpdateEnd, updateInfo } from "../../runtime/index.js";
import { importIfInstalled, missingPeer } from "../peers.js";
import { addToGauge, type GaugePlan } from "./gauges.js";
import { errorLabels, Telemetry } from "./telemetry.js";

/** Without these, the providers registered with `@opentelemetry/api` are used. */
export interface InstrumentOptions {
  readonly tracerProvider?: { getTracer(name: string): unknown } | undefined;
  readonly meterProvider?: { getMeter(name: string): unknown } | undefined;
}

/** The Dispatcher of any platform. */
interface AnyDispatcher {
  status(): DispatcherStatus;
  use(middleware: never): unknown;
  useInner(middleware: never): unknown;
}

type Target = BaseBot | AnyDispatcher;
type Middleware = (ctx: BaseContext, next: () => Promise<unknown>) => Promise<unknown>;

const queuedUpdates: GaugePlan<AnyDispatcher> = {
  name: "botwire.update.queued",
  description: "Updates that wait for their turn",
  read: (dp) => dp.status().queued,
};
const runningUpdates: GaugePlan<AnyDispatcher> = {
  name: "botwire.update.running",
  description: "Handlers at work",
  read: (dp) => dp.status().running,
};
const backgroundWork: GaugePlan<AnyDispatcher> = {
  name: "botwire.update.background",
  description: "Pieces of background work that have not ended",
  read: (dp) => dp.status().background,
};
const droppedUpdates: GaugePlan<AnyDispatcher> = {
  name: "botwire.update.dropped",
  description: "Updates that were dropped because their chat had too many waiting",
  isTotal: true,
  read: (dp) => dp.status().dropped,
};
const waitingTimers: GaugePlan<AnyDispatcher> = {
  name: "botwire.timer.waiting",
  description: "Timers in the storage, due or not",
  read: (dp) => dp.status().timers?.waiting ?? 0,
};
const setAsideTimers: GaugePlan<AnyDispatcher> = {
  name: "botwire.timer.set_aside",
  description: "Timers that will not run unless they are replayed",
  read: (dp) => dp.status().timers?.setAside ?? 0,
};
const queuedCalls: GaugePlan<BaseBot> = {
  name: "botwire.call.queued",
  description: "Calls in the rate limiter's hands",
  read: (bot) => clientOf(bot).queued,
  platformOf: (bot) => bot.platform,
};

const instrumented = /* @__PURE__ */ new WeakSet<Target>();

/**
 * Adds OpenTelemetry spans and metrics to dispatchers and bots. A dispatcher brings in each bot
 * whose update it handles. Call it once the SDK has started, and before adding other middleware.
 *
 * @example
 * await instrument([dp, bot]);
 */
export async function instrument(
  targets: Target | readonly Target[],
  options: InstrumentOptions = {},
): Promise<void> {
  const api = await importIfInstalled("@opentelemetry/api", () => import("@opentelemetry/api"));
  if (api === undefined) throw missingPeer("botwire/otel", "@opentelemetry/api");
  const telemetry = new Telemetry(api, options);
  for (const target of [targets].flat()) {
    if (typeof target === "function") addBot(target, telemetry);
    else if (typeof target?.status === "function") addDispatcher(target, telemetry);
    else throw new TypeError("instrument takes a Dispatcher, a Bot, or a list of them.");
  }
}

function addDispatcher(dp: AnyDispatcher, telemetry: Telemetry): void {
  if (instrumented.has(dp)) return;
  instrumented.add(dp);
  const labelsOf = (ctx: BaseContext): Record<string, string> => ({
    "botwire.platform": updateInfo(ctx).platform,
    "botwire.update.kind": ctx.kind ?? "unknown",
  });

  const aroundUpdate: Middleware = (ctx, next) => {
    const { id, platform, botId } = updateInfo(ctx);
    addBot(ctx.bot as BaseBot, telemetry);
    const labels = labelsOf(ctx);
    const name = `update ${ctx.kind ?? "unknown"}`;
    // After a colon, an id may go on with that of a chat or a user.
    const [eventId] = String(id).split(":");
    const timer = ctx.kind === "timer" ? (ctx.event as JobContext<unknown>["timer"]) : undefined;
    const job = timer && { "botwire.job": timer.job };
    const details = { "botwire.bot": `${platform}:${botId}`, "botwire.update.id": eventId, ...job };
    if (timer) telemetry.timerLateness.record(timer.lateMs / 1000, { ...labels, ...job });
    const isCancellation = interruptionTest(ctx);
    const duration = telemetry.updateDuration;
    onUpdateEnd(ctx, ({ error }) => {
      if (error !== undefined && !isCancellation(error))
        telemetry.updateErrors.add(1, { ...labels, ...errorLabels(error) });
    });
    return telemetry.trace(
      { name, kind: "CONSUMER", labels, details, duration, isCancellation },
      async (span) => {
        const passed = await next();
        span.setAttribute("botwire.update.handled", (passed as { handled: boolean }).handled);
        return passed;
      },
    );
  };
  const aroundHandler: Middleware = (ctx, next) => {
    const { spanName } = ctx.flags;
    const name = `handler ${typeof spanName === "string" ? spanName : (ctx.kind ?? "unknown")}`;
    const isCancellation = interruptionTest(ctx);
    return telemetry.trace({ name, kind: "INTERNAL", labels: labelsOf(ctx), isCancellation }, () =>
      next(),
    );
  };
  dp.use(aroundUpdate as never);
  dp.useInner(aroundHandler as never);

  for (const plan of [
    queuedUpdates,
    runningUpdates,
    backgroundWork,
    droppedUpdates,
    waitingTimers,
    setAsideTimers,
  ]) {
    addToGauge(telemetry.meter, plan, dp);
  }
}

function interruptionTest(ctx: BaseContext): (error: unknown) => boolean {
  return (error) => currentUpdate(ctx).isInterruption(error);
}

function addBot(bot: BaseBot, telemetry: Telemetry): void {
  if (instrumented.has(bot)) return;
  traceCalls(bot, telemetry);
  instrumented.add(bot);
  addToGauge(telemetry.meter, queuedCalls, bot);
}

function traceCalls(bot: BaseBot, telemetry: Telemetry): void {
  const labelsOf = (method: string): Record<string, string> => ({
    "botwire.platform": bot.platform,
    "botwire.method": method,
  });
  clientOf(bot).observers.push({
    onWait: (method, waitedMs) => telemetry.callWait.record(waitedMs / 1000, labelsOf(method)),
    onRetry(method, error, delayMs) {
      const labels = errorLabels(error);
      telemetry.callRetries.add(1, { ...labelsOf(method), ...labels });
      telemetry.activeSpan?.addEvent("retry", { ...labels, "botwire.retry.delay_ms": delayMs });
    },
  });
  bot.use(async (call, next) => {
    const labels = labelsOf(call.method);
    const isCancellation = (): boolean => call.options.signal?.aborted === true;
    const duration = telemetry.callDuration;
    try {
      const plan = { name: call.method, kind: "CLIENT", labels, duration, isCancellation } as const;
      return await telemetry.trace(plan, () => next(call));
    } catch (error) {
      if (!isCancellation()) telemetry.callErrors.add(1, { ...labels, ...errorLabels(error) });
      throw error;
    }
  });
}

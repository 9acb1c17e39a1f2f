import type * as Api from "@opentelemetry/api";
import { ApiError, NetworkError } from "../../runtime/client/errors.js";

/** From 1 ms to the length of a flood wait. The SDK's default bounds assume milliseconds. */
const secondBounds = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300];

export interface SpanPlan {
  readonly name: string;
  readonly kind: keyof typeof Api.SpanKind;
  /** For the span and its metrics, so each must have few possible values. */
  readonly labels: Api.Attributes;
  /** For the span alone. */
  readonly details?: Api.Attributes;
  readonly duration?: Api.Histogram;
  /** Whether a failure was asked for, as by an abort, and so is no error. */
  isCancellation(error: unknown): boolean;
}

/** The tracer and the instruments. */
export class Telemetry {
  readonly meter: Api.Meter;
  readonly updateDuration: Api.Histogram;
  readonly updateErrors: Api.Counter;
  readonly timerLateness: Api.Histogram;
  readonly callDuration: Api.Histogram;
  readonly callWait: Api.Histogram;
  readonly callRetries: Api.Counter;
  readonly callErrors: Api.Counter;
  readonly #api: typeof Api;
  readonly #tracer: Api.Tracer;

  constructor(api: typeof Api, providers: { tracerProvider?: unknown; meterProvider?: unknown }) {
    this.#api = api;
    const tracers = (providers.tracerProvider as Api.TracerProvider | undefined) ?? api.trace;
    const meters = (providers.meterProvider as Api.MeterProvider | undefined) ?? api.metrics;
    this.#tracer = tracers.getTracer("botwire");
    const meter = (this.meter = meters.getMeter("botwire"));
    const seconds = (name: string, description: string): Api.Histogram =>
      meter.createHistogram(name, {
        description,
        unit: "s",
        advice: { explicitBucketBoundaries: secondBounds },
      });
    const count = (name: string, description: string): Api.Counter =>
      meter.createCounter(name, { description });
    this.updateDuration = seconds("botwire.update.duration", "Time to handle an update");
    this.updateErrors = count("botwire.update.errors", "Updates whose handling threw");
    this.timerLateness = seconds("botwire.timer.lateness", "How long after its time a timer began");
    this.callDuration = seconds("botwire.call.duration", "Time of a call, with waits and retries");
    this.callWait = seconds("botwire.call.wait", "Time that the rate limiter held an attempt");
    this.callRetries = count("botwire.call.retries", "Attempts that were followed by another");
    this.callErrors = count("botwire.call.errors", "Calls that failed in the end");
  }

  get activeSpan(): Api.Span | undefined {
    return this.#api.trace.getActiveSpan();
  }

  /** Runs `work` in a span, and records how long it took. */
  trace<T>(plan: SpanPlan, work: (span: Api.Span) => Promise<T>): Promise<T> {
    const { SpanKind, SpanStatusCode } = this.#api;
    const options = { kind: SpanKind[plan.kind], attributes: { ...plan.labels, ...plan.details } };
    return this.#tracer.startActiveSpan(plan.name, options, async (span) => {
      const startedMs = performance.now();
      let { labels } = plan;
      try {
        return await work(span);
      } catch (error) {
        if (!plan.isCancellation(error)) {
          const failure = errorLabels(error);
          span.setAttributes(failure).setStatus({ code: SpanStatusCode.ERROR });
          labels = { ...labels, "error.type": failure["error.type"] };
        }
        throw error;
      } finally {
        plan.duration?.record((performance.now() - startedMs) / 1000, labels);
        span.end();
      }
    });
  }
}

/** An error's class and code, but never its message, which may quote what a user wrote. */
export function errorLabels(error: unknown): Api.Attributes {
  return {
    "error.type": error instanceof Error ? error.name : "_OTHER",
    ...(error instanceof ApiError && { "botwire.error.code": error.code }),
    ...((error instanceof ApiError || error instanceof NetworkError) && {
      "botwire.error.outcome": error.outcome,
    }),
  };
}

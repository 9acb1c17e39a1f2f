import { MeterProvider, MetricReader } from "@opentelemetry/sdk-metrics";
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-base";
import { instrument } from "botwire/otel";
import { Dispatcher } from "botwire/telegram";
import { testBot } from "botwire/telegram/testing";
import { expect, test } from "vitest";

class Reader extends MetricReader {
  protected async onShutdown() {}
  protected async onForceFlush() {}
}

test("a timer has a trace, and the metrics show how many wait and how late they run", async () => {
  const [exporter, reader] = [new InMemorySpanExporter(), new Reader()];
  const dp = new Dispatcher();
  await instrument(dp, {
    tracerProvider: new BasicTracerProvider({
      spanProcessors: [new SimpleSpanProcessor(exporter)],
    }),
    meterProvider: new MeterProvider({ readers: [reader] }),
  });
  const job = dp.job("digest", () => {});
  await testBot(dp, async (t) => {
    await job.schedule({ bot: t.bot }, undefined, { at: new Date(Date.now() - 3_600_000) });
    await job.schedule({ bot: t.bot }, undefined, { inMs: 3_600_000 });
    await t.settle();
    const { scopeMetrics } = (await reader.collect()).resourceMetrics;
    const valueOf = (name: string) =>
      scopeMetrics[0]!.metrics.find(({ descriptor }) => descriptor.name === name)?.dataPoints[0]
        ?.value;
    expect([valueOf("botwire.timer.waiting"), valueOf("botwire.timer.set_aside")]).toEqual([1, 0]);
    expect(valueOf("botwire.timer.lateness")).toMatchObject({
      count: 1,
      sum: expect.closeTo(3600, -3),
    });
  });
  expect(exporter.getFinishedSpans()).toMatchObject([
    { name: "handler timer" },
    { name: "update timer", attributes: { "botwire.job": "digest", "botwire.update.id": "timer" } },
  ]);
});

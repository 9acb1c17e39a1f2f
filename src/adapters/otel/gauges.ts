import type { Meter } from "@opentelemetry/api";

export interface GaugePlan<Source> {
  readonly name: string;
  readonly description: string;
  /** It only ever grows, and is reported as a counter. */
  readonly isTotal?: boolean;
  read(source: Source): number;
  platformOf?(source: Source): string;
}

const byMeter = /* @__PURE__ */ new WeakMap<Meter, Map<string, Set<WeakRef<object>>>>();

/**
 * Adds `source` to a sum that the meter reports. Each name gets one callback, since a second would
 * overwrite the first's figure. Sources are held weakly: a host of many bots lets them come and go.
 */
export function addToGauge<Source extends object>(
  meter: Meter,
  plan: GaugePlan<Source>,
  source: Source,
): void {
  const gauges = byMeter.get(meter) ?? new Map<string, Set<WeakRef<object>>>();
  const sources = gauges.get(plan.name) ?? startGauge(meter, plan);
  byMeter.set(meter, gauges.set(plan.name, sources.add(new WeakRef(source))));
}

function startGauge<Source extends object>(
  meter: Meter,
  plan: GaugePlan<Source>,
): Set<WeakRef<object>> {
  const { name, description } = plan;
  const sources = new Set<WeakRef<Source>>();
  const instrument = plan.isTotal
    ? meter.createObservableCounter(name, { description })
    : meter.createObservableUpDownCounter(name, { description });
  // A total keeps the last figure of a source that is gone.
  const lastRead = new WeakMap<WeakRef<Source>, number>();
  let ofGone = 0;
  instrument.addCallback((result) => {
    const sums = new Map<string | undefined, number>();
    for (const reference of sources) {
      const source = reference.deref();
      if (source === undefined) {
        sources.delete(reference);
        ofGone += lastRead.get(reference) ?? 0;
        continue;
      }
      const platform = plan.platformOf?.(source);
      const value = plan.read(source);
      lastRead.set(reference, value);
      sums.set(platform, (sums.get(platform) ?? 0) + value);
    }
    if (plan.isTotal) sums.set(undefined, (sums.get(undefined) ?? 0) + ofGone);
    for (const [platform, sum] of sums) {
      result.observe(sum, platform === undefined ? {} : { "botwire.platform": platform });
    }
  });
  return sources;
}

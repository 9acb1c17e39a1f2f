import type { Ratio, Target, Work } from "./plan.js";
import type { Sample } from "./works/trial.js";

export type Results = ReadonlyMap<string, readonly Sample[]>;

function median(values: readonly number[]): number {
  const sorted = values.toSorted((one, other) => one - other);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

function shown(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

function lineOf(name: string, samples: readonly Sample[], unit: string): string {
  const values = samples.map(({ value }) => value);
  const notes = [`${shown(Math.min(...values))} to ${shown(Math.max(...values))}`];
  const warm = samples.flatMap(({ warmPerSecond }) => warmPerSecond ?? []);
  if (warm.length > 0) notes.push(`${shown(median(warm))}/s in the second half`);
  const peaks = samples.flatMap(({ peakMb }) => peakMb ?? []);
  if (peaks.length > 0) notes.push(`${shown(median(peaks))} MB at peak`);
  const misplaced = Math.max(...samples.map(({ outOfOrder = 0 }) => outOfOrder));
  if (misplaced > 0) notes.push(`up to ${shown(misplaced)} replies out of order`);
  const figures = Object.keys(samples[0]?.figures ?? {}).map(
    (figure) => `\n    ${figure.padEnd(28)}${shown(median(valuesOf(samples, figure))).padStart(6)}`,
  );
  return `  ${name.padEnd(24)}${(shown(median(values)) + unit).padStart(12)}   ${notes.join("; ")}${figures.join("")}`;
}

function valuesOf(samples: readonly Sample[], figure: string | undefined): number[] {
  return samples.map(({ value, figures }) =>
    figure === undefined ? value : (figures?.[figure] ?? NaN),
  );
}

/** A target must hold in every round. */
function targetLineOf(
  { figure, bound, limit }: Target,
  samples: readonly Sample[],
  unit: string,
): string {
  const isMet = valuesOf(samples, figure).every((value) =>
    bound === "at least" ? value >= limit : value <= limit,
  );
  const target =
    figure === undefined
      ? `: ${bound} ${shown(limit)}${unit}`
      : `, ${figure}: ${bound} ${shown(limit)}`;
  return `  botwire${target}: ${isMet ? "met" : "MISSED"}`;
}

function verdictOf({ of, to, floor }: Ratio, results: Results, unit: string): string {
  const valueOf = (name: string): number => median(results.get(name)!.map(({ value }) => value));
  const isRate = unit === "/s";
  const best = to.toSorted((one, other) => valueOf(one) - valueOf(other)).at(isRate ? -1 : 0)!;
  const ratio = valueOf(of) / valueOf(best);
  const line = `  ${of} / ${best}: ${ratio.toFixed(2)}`;
  if (floor === undefined) return line;
  const isMet = isRate ? ratio >= floor : ratio <= floor;
  return `${line}, floor: ${isRate ? "at least" : "at most"} ${floor}: ${isMet ? "met" : "MISSED"}`;
}

/** Each entrant's median and range, then the ratios of medians. */
export function reportOf(
  { title, unit, ratios, targets = [] }: Work,
  rounds: number,
  results: Results,
): string {
  const ours = results.get("botwire");
  const ran = (name: string): boolean => results.has(name);
  return [
    `${title} (${rounds} ${rounds === 1 ? "round" : "rounds"})`,
    ...[...results].map(([name, samples]) => lineOf(name, samples, unit)),
    ...ratios
      .filter(({ of, to }) => ran(of) && to.every(ran))
      .map((ratio) => verdictOf(ratio, results, unit)),
    ...(ours ? targets.map((target) => targetLineOf(target, ours, unit)) : []),
    "",
  ].join("\n");
}

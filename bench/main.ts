// `npm run bench -- [WORK...] [--rounds N] [--only PATTERN] [--no-build]`
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { type Work, works } from "./plan.js";
import { prepare } from "./prepare.js";
import { reportOf, type Results } from "./report.js";
import type { Sample } from "./works/trial.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    rounds: { type: "string" },
    only: { type: "string", default: "" },
    "no-build": { type: "boolean" },
  },
});
const rounds = Number(values.rounds ?? 5);
if (!Number.isInteger(rounds) || rounds < 1) {
  throw new RangeError(`--rounds is ${values.rounds}. Give a whole number of at least 1.`);
}
const chosen = (positionals.length > 0 ? positionals : Object.keys(works)).map((name) => {
  if (Object.hasOwn(works, name)) return works[name]!;
  throw new RangeError(`There is no work "${name}". Choose from ${Object.keys(works).join(", ")}.`);
});

function roundsOf(work: Work): number {
  return values.rounds === undefined ? (work.rounds ?? rounds) : rounds;
}

/** Entrants take turns, so that a change in the machine's speed falls on all of them alike. */
async function measure(work: Work): Promise<Results> {
  const { entrants, repeats = 1 } = work;
  const names = Object.keys(entrants).filter((name) => new RegExp(values.only).test(name));
  const results = new Map(names.map((name): [string, Sample[]] => [name, []]));
  for (let round = 0; round < roundsOf(work) * repeats; round++) {
    for (const name of round % 2 === 0 ? names : names.toReversed()) {
      results.get(name)!.push(await entrants[name]!());
    }
  }
  return results;
}

if (!values["no-build"]) prepare();
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
for (const work of chosen) console.log(reportOf(work, roundsOf(work), await measure(work)));

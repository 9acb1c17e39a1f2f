import { sleep } from "../../runtime/sleep.js";

const SLICE_MS = 20;

let usedMs = 0;
let rest: Promise<void> | undefined;

/**
 * Runs work that all streams do, and lets sockets be served between slices of it. When many answers
 * end together, sends would otherwise wait for all the parsing, and then leave in one burst.
 */
export async function inTimeSlice<Result>(work: () => Result): Promise<Result> {
  while (usedMs >= SLICE_MS) await (rest ??= sleep(1).then(startSlice));
  const startedMs = performance.now();
  try {
    return work();
  } finally {
    usedMs += performance.now() - startedMs;
  }
}

function startSlice(): void {
  usedMs = 0;
  rest = undefined;
}

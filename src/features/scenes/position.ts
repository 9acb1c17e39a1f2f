import { isObject } from "../../runtime/is-object.js";
import type { Snapshot } from "../../runtime/state/record.js";

const MAX_HISTORY = 32;

/** A place that `back` can return to. */
export interface Stop {
  readonly name: string;
  readonly args?: unknown;
  /** A wizard's question, by its field. */
  readonly step?: string | undefined;
  /** Set once a wizard is past its last question, and asks those added since the dialog began. */
  readonly late?: true | undefined;
}

export interface Position extends Stop {
  /** Oldest first. */
  readonly history: readonly Stop[];
}

/** Being in a scene is being in a state. No state group's name can begin with `@`. */
export function stateIdOf(sceneName: string): string {
  return `@${sceneName}`;
}

export function positionIn({ state, scene = {} }: Snapshot): Position | undefined {
  if (!state?.startsWith("@")) return undefined;
  const { args, step, late, history } = scene;
  return {
    name: state.slice(1),
    args,
    step: typeof step === "string" ? step : undefined,
    late: late === true || undefined,
    history: Array.isArray(history) ? history.filter(isStop) : [],
  };
}

export function withPosition(old: Snapshot, { name, ...scene }: Position): Snapshot {
  return { ...old, state: stateIdOf(name), scene };
}

/** The history for a move forward from here. */
export function historyAfter(position: Position | undefined): Stop[] {
  if (position === undefined) return [];
  const { history, ...stop } = position;
  return [...history, stop].slice(-MAX_HISTORY);
}

function isStop(value: unknown): value is Stop {
  return isObject(value) && typeof value.name === "string";
}

import { resolve, resultsOf, walk } from "../spec/api.js";
import type { Api } from "../spec/api.js";
import { refName } from "../spec/document.js";
import type { Schema } from "../spec/document.js";

/** Which way values travel. What a bot receives is typed loosely, what it only sends strictly. */
export type Direction = "sent" | "received" | "both";

/** The direction of a named type, or of a method's parameters. */
export type DirectionOf = (owner: string) => Direction;

/** The primitive that an enum admits beyond its values, if it is open where it stands. */
export function openEnumType(
  api: Api,
  schema: Schema,
  direction: Direction,
): "string" | "number" | undefined {
  const { enum: values, "x-open": open } = resolve(api, schema);
  if (!values || !(direction !== "sent" || open || schema["x-open"])) return undefined;
  if (values.some((value) => typeof value === "string")) return "string";
  return typeof values[0] === "number" ? "number" : undefined;
}

function reachable(api: Api, roots: readonly Schema[]): Set<string> {
  const names = new Set<string>();
  const collect = ({ $ref }: Schema): void => {
    if ($ref !== undefined) names.add(refName($ref));
  };
  for (const root of roots) walk(root, collect);
  // A Set's iterator also visits what is added on the way.
  for (const name of names) walk(api.types.get(name) ?? {}, collect);
  return names;
}

export function findDirections(api: Api, events: readonly Schema[]): DirectionOf {
  const methods = [...api.methods.values()];
  const params = methods.map((method) => method.params);
  const sent = reachable(api, params);
  const received = reachable(api, [...methods.flatMap(resultsOf), ...events]);
  return (owner) => {
    if (api.methods.has(owner)) return "sent";
    if (!sent.has(owner)) return "received";
    return received.has(owner) ? "both" : "sent";
  };
}

import { parseCommand } from "./parse-command.js";

/** Something that an update is offered to. With names, no other command can match it. */
export interface Indexed<Step> {
  readonly step: Step;
  readonly commandNames?: readonly string[] | undefined;
}

/** A command's step, and how many general steps stand before it. */
interface Placed<Step> {
  readonly step: Step;
  readonly after: number;
}

/** Gives the function that picks, in order, the steps that an update's command does not rule out. */
export function indexCommands<Step>(
  candidates: readonly Indexed<Step>[],
): (ctx: unknown) => Iterable<Step> {
  const general: Step[] = [];
  const byCommand = new Map<string, Placed<Step>[]>();
  for (const { step, commandNames } of candidates) {
    if (commandNames === undefined) general.push(step);
    for (const name of new Set(commandNames)) {
      if (!byCommand.has(name)) byCommand.set(name, []);
      byCommand.get(name)?.push({ step, after: general.length });
    }
  }
  if (byCommand.size === 0) return () => general;
  return (ctx) => {
    const head = parseCommand(ctx)?.head;
    const own = head === undefined ? undefined : byCommand.get(head.toLowerCase());
    return own ? inOrder(general, own) : general;
  };
}

function* inOrder<Step>(general: readonly Step[], own: readonly Placed<Step>[]): Iterable<Step> {
  let next = 0;
  for (const { step, after } of own) {
    while (next < after) yield general[next++] as Step;
    yield step;
  }
  while (next < general.length) yield general[next++] as Step;
}

import { parseCommand } from "./parse-command.js";

/** Something that an update is offered to. With names, no other command can match it. */
export interface Indexed<Step> {
  readonly step: Step;
  readonly commandNames?: readonly string[] | undefined;
}

/** Gives the function that picks, in order, the steps that an update's command does not rule out. */
export function indexCommands<Step>(
  candidates: readonly Indexed<Step>[],
): (ctx: unknown) => readonly Step[] {
  const general: Step[] = [];
  const byCommand = new Map<string, Step[]>();
  for (const { step, commandNames } of candidates) {
    if (commandNames === undefined) {
      general.push(step);
      for (const steps of byCommand.values()) steps.push(step);
    }
    for (const name of new Set(commandNames)) {
      if (!byCommand.has(name)) byCommand.set(name, [...general]);
      byCommand.get(name)?.push(step);
    }
  }
  if (byCommand.size === 0) return () => general;
  return (ctx) => {
    const head = parseCommand(ctx)?.head;
    return (head !== undefined && byCommand.get(head.toLowerCase())) || general;
  };
}

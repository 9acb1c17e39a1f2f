import { parseCommand } from "./parse-command.js";

/** Something that an update is offered to. With names, no other command can match it. */
export interface Indexed<Step> {
  readonly step: Step;
  readonly commandNames?: readonly string[] | undefined;
}

/** Gives the function that picks, in order, the steps that an update's command does not rule out. */
export type CommandIndexer = <Step>(
  candidates: readonly Indexed<Step>[],
) => (ctx: unknown) => readonly Step[];

/** The part of a rule that says it passes only for these commands. */
export function onlyCommands(commandNames: readonly string[]): {
  commandNames: readonly string[];
  indexCommands: CommandIndexer;
} {
  return { commandNames, indexCommands };
}

function indexCommands<Step>(candidates: readonly Indexed<Step>[]): (ctx: unknown) => Step[] {
  const stepsFor = (name: string | undefined): Step[] =>
    candidates
      .filter(({ commandNames }) => commandNames?.includes(name as string) ?? true)
      .map(({ step }) => step);
  const general = stepsFor(undefined);
  const names = new Set(candidates.flatMap(({ commandNames }) => commandNames ?? []));
  const byCommand = new Map([...names].map((name) => [name, stepsFor(name)]));
  return (ctx) => {
    const head = parseCommand(ctx)?.head;
    if (head === undefined) return general;
    return byCommand.get(head) ?? byCommand.get(head.toLowerCase()) ?? general;
  };
}

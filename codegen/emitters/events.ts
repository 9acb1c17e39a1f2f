import type { EventTables, Fill, Shortcut } from "../../src/runtime/routing/tables.js";
import type { ApiEvent } from "../analysis/events.js";
import type { Plan } from "../analysis/plan.js";
import type { ShortcutGroup } from "../analysis/shortcuts.js";
import { resolve } from "../spec/api.js";
import { extendedInterface } from "./additions.js";
import { StructureKind } from "./compilers.js";
import { printData } from "./data.js";
import { hover, schemaTags } from "./hover.js";
import { key, literal, Source } from "./source.js";
import type { Emitted, Property, Statement } from "./source.js";
import { typeText } from "./types.js";

export function groupsOf({ shortcuts }: Plan, { observer }: ApiEvent): ShortcutGroup[] {
  return shortcuts.groups.filter(({ observers }) => observers.includes(observer));
}

function observerHover({ api, docs }: Plan, { observer, wire, schema, field }: ApiEvent): string[] {
  const summary = docs.summary(`router.${observer}`) ?? (field && docs.note(field.owner, wire));
  const { externalDocs } = resolve(api, schema);
  return hover([summary, `On the wire: \`${wire}\`.`], schemaTags({ externalDocs, ...schema }));
}

export function eventsEntry(source: Source, event: ApiEvent): Property {
  return {
    name: key(event.observer),
    type: typeText(source, event.schema, "received"),
    docs: observerHover(source.plan, event),
  };
}

function eventTypes(source: Source): Statement[] {
  const { plan } = source;
  return [
    extendedInterface(source, {
      kind: StructureKind.Interface,
      isExported: true,
      name: "Events",
      docs: hover(["The event that each of a router's observers gets."]),
      properties: plan.events.map((event) => eventsEntry(source, event)),
    }),
    {
      kind: StructureKind.TypeAlias,
      isExported: true,
      name: "Anchor",
      docs: hover(["What shortcuts read from an event."]),
      type: plan.shortcuts.anchors.map(literal).join(" | ") || "never",
    },
  ];
}

/** Equal fills share one entry, named after the first shortcut that has it. */
export function eventTablesOf(plan: Plan): EventTables {
  const fills: Record<string, Fill> = {};
  const fillNames = new Map<string, string>();
  const shortcuts: Record<string, Record<string, Shortcut>> = {};
  for (const group of plan.shortcuts.groups) {
    const rows: Record<string, Shortcut> = (shortcuts[group.name] = {});
    for (const { name, method, args, fill } of group.shortcuts) {
      const fillName = fillNames.get(literal(fill)) ?? `${group.name}.${name}`;
      fillNames.set(literal(fill), fillName);
      fills[fillName] = fill;
      rows[name] = { method: method.name, args: args.map((arg) => arg.name), fill: fillName };
    }
  }
  const kinds = plan.events.map((event) => {
    const groups = groupsOf(plan, event).map(({ name }) => name);
    return [event.observer, { wire: event.wire, shortcuts: groups }] as const;
  });
  return { kinds: Object.fromEntries(kinds), shortcuts, fills };
}

export function emitEvents(plan: Plan): Emitted[] {
  const source = new Source(plan, "events.ts");
  const type = source.type("EventTables", "runtime/routing/tables.js");
  source.add(
    ...eventTypes(source),
    `/** Each kind of event, the shortcuts of its ctx, and what they take from the event. */
    export const eventTables: ${type} = ${printData(eventTablesOf(plan))};`,
  );
  return [source.emit()];
}

// What an import could not infer, each with what to do about it.
import type { Plan } from "./analysis/plan.js";
import type { Doubt } from "./importers/importer.js";
import { describe, fieldsIn, liveValues, ownersOf, resolve } from "./spec/api.js";
import type { Upgrade } from "./upgrade.js";

const ADVICE: Record<Doubt["about"], string> = {
  values: "its text seems to list values, which could not be read; name them in `enums`",
  choice: "its text ties it to other fields; to have that checked, add `choices` in a `patch`",
  result: "its text names no known result, so it keeps its old one or `unknown`; patch `returns`",
};

/** Whether the plan has the place, and nothing there answers the doubt. */
function isOpen({ api }: Plan, { about, owner, field }: Doubt): boolean {
  const object = ownersOf(api).get(owner);
  const schema = field === undefined ? object : object?.properties?.[field];
  if (!object || !schema) return false;
  if (about === "result") return api.methods.get(owner)?.result["x-unknown"] === true;
  if (about === "values") return liveValues(resolve(api, schema.items ?? schema)).length === 0;
  const chosen = (object["x-choices"] ?? []).flatMap(({ options }) => options.flatMap(fieldsIn));
  return field === undefined ? chosen.length === 0 : !chosen.includes(field);
}

function doubts({ description, before, after }: Upgrade): string[] {
  // A result that was kept from the version before looks settled, but may no longer be right.
  const isNews = (doubt: Doubt): boolean =>
    (doubt.about === "result" || isOpen(after, doubt)) && !(before && isOpen(before, doubt));
  return (description.doubts ?? [])
    .filter(isNews)
    .map(({ about, owner, field }) => `${field ? `${owner}.${field}` : owner}: ${ADVICE[about]}`);
}

function methodAdvice({ api, facts, exactResults }: Plan, name: string): string[] {
  const { safe, send } = facts.methods.get(name) ?? {};
  if (!safe && !send) {
    return [
      `${name}: never repeated and not paced; if it may be, add it to \`facts.safe\` or \`facts.send\``,
    ];
  }
  const result = describe(api.methods.get(name)?.result ?? {});
  const isNarrowedElsewhere = [...exactResults.values()].some(({ type }) => type === result);
  if (!send || !isNarrowedElsewhere || exactResults.has(name)) return [];
  return [`${name}: returns a plain ${result}; name the field that it fills in \`exactResults\``];
}

function eventAdvice({ shortcuts }: Plan, observer: string): string[] {
  if (shortcuts.groups.some(({ observers }) => observers.includes(observer))) return [];
  return [
    `event ${observer}: its ctx has no shortcuts; if it needs some, add them to \`shortcuts\``,
  ];
}

export function adviceOn(upgrade: Upgrade): string[] {
  const { changes, after } = upgrade;
  const onNew = changes.added.flatMap(({ kind, key }) => {
    if (kind === "method") return methodAdvice(after, String(key));
    return kind === "event" ? eventAdvice(after, String(key)) : [];
  });
  return [...doubts(upgrade), ...onNew];
}

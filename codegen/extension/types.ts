// The half of a user's generated file that the compiler reads. A type counts as changed when its
// text has, which also catches what follows from a change elsewhere.
import type { WriterFunction } from "ts-morph";
import type { Plan } from "../analysis/plan.js";
import type { ApiShortcut } from "../analysis/shortcuts.js";
import { apiMembers, methodsEntry } from "../emitters/api.js";
import { StructureKind, Writers } from "../emitters/compilers.js";
import { eventsEntry } from "../emitters/events.js";
import { typeHover } from "../emitters/hover.js";
import { declareMethod } from "../emitters/methods.js";
import {
  aliasText,
  choicesText,
  declareType,
  hasProperties,
  propertyOf,
} from "../emitters/models.js";
import { keys, neutralKeyboard, REST, shortcutMember } from "../emitters/shortcuts.js";
import { key, literal, Source } from "../emitters/source.js";
import type { MethodMember, Property, Statement } from "../emitters/source.js";
import { fieldsOf, ownersOf } from "../spec/api.js";
import type { Schema } from "../spec/document.js";
import { paramsName, pascalCase } from "../spec/names.js";
import type { NewShortcuts } from "./shortcuts.js";
import type { ExtensionSource } from "./source.js";

export interface NewTypes {
  readonly declarations: readonly Statement[];
  /** What is added to the release's types, by the names that those look up. */
  readonly additions: ReadonlyMap<string, WriterFunction | string>;
  /** Objects that have become something else, which no addition can say. */
  readonly untyped: readonly string[];
}

/** Sources that only serve to compare texts, so that the file imports no more than it uses. */
interface Drafts {
  readonly before: Source;
  readonly after: Source;
}

function differs(was: unknown, now: unknown): boolean {
  const text = (members: unknown): string =>
    JSON.stringify(members, (name, value: unknown) => (name === "docs" ? undefined : value));
  return text(was) !== text(now);
}

function objectOf(properties: Property[], methods: MethodMember[] = []): WriterFunction[] {
  return properties.length + methods.length > 0
    ? [Writers.objectType({ properties, methods })]
    : [];
}

function changedFields(
  source: Source,
  drafts: Drafts,
  owner: string,
  [was, now]: Versions,
): Property[] {
  const old = new Map(fieldsOf(owner, was).map((field) => [field.name, field]));
  const changed = fieldsOf(owner, now).filter((field) => {
    const had = old.get(field.name);
    if (!had) return true;
    // What upstream removed stays as it is, unless that would force a caller to give it.
    const isForced = had.required && drafts.after.plan.directionOf(owner) !== "received";
    if (field.schema["x-removed"] && !isForced) return false;
    return differs(propertyOf(drafts.before, had), propertyOf(drafts.after, field));
  });
  return changed.map((field) => propertyOf(source, field));
}

type Versions = readonly [was: Schema, now: Schema];

/** What a union or a list of values has gained. Of any other type, its whole new form. */
function gained(drafts: Drafts, owner: string, [was, now]: Versions): Schema | undefined {
  if (was.enum && now.enum) {
    const values = now.enum.filter((value) => !was.enum?.includes(value));
    return values.length > 0 ? { enum: values } : undefined;
  }
  const old = (was.oneOf ?? [was]).map((member) => aliasText(drafts.before, owner, member));
  const members = (now.oneOf ?? [now]).filter(
    (member) => !old.includes(aliasText(drafts.after, owner, member)),
  );
  return members.length > 1 ? { oneOf: members } : members[0];
}

class TypeCollector implements NewTypes {
  readonly declarations: Statement[] = [];
  readonly additions = new Map<string, WriterFunction | string>();
  readonly untyped: string[] = [];
  readonly #source: ExtensionSource;
  readonly #before: Plan;
  readonly #drafts: Drafts;

  constructor(source: ExtensionSource, before: Plan) {
    this.#source = source;
    this.#before = before;
    this.#drafts = { before: new Source(before, ""), after: new Source(source.plan, "") };
  }

  addOwners(): void {
    const source = this.#source;
    const old = ownersOf(this.#before.api);
    for (const [owner, schema] of ownersOf(source.plan.api)) {
      const was = old.get(owner);
      const method = source.plan.api.methods.get(owner);
      if (was) {
        const isRemoved = (method?.removedIn ?? schema["x-removed"]) !== undefined;
        if (!isRemoved) this.#addChanges(owner, method ? paramsName(owner) : owner, [was, schema]);
      } else if (method) this.declarations.push(...declareMethod(source, method));
      else {
        const docs = typeHover(source.plan, owner, schema);
        this.declarations.push(declareType(source, { owner, name: owner, schema, docs }));
      }
    }
  }

  addMethods(): void {
    const { before, after } = this.#drafts;
    const methods = [...after.plan.api.methods.values()].filter((method) => {
      const was = before.plan.api.methods.get(method.name);
      return !was || differs(apiMembers(before, [was]), apiMembers(after, [method]));
    });
    this.#add("Api", objectOf([], apiMembers(this.#source, methods)));
    this.#add("Methods", objectOf(methods.map((method) => methodsEntry(this.#source, method))));
  }

  addEvents(): void {
    const { before, after } = this.#drafts;
    const events = after.plan.events.filter((event) => {
      const was = before.plan.events.find(({ observer }) => observer === event.observer);
      return !was || differs(eventsEntry(before, was), eventsEntry(after, event));
    });
    this.#add("Events", objectOf(events.map((event) => eventsEntry(this.#source, event))));
  }

  addShortcuts({ added, shared }: NewShortcuts): void {
    const parts = this.#declareShortcuts(added);
    const kinds = [...shared].map(([observer, shares]): Property => {
      const picks = Object.entries(shares).map(
        ([older, names]) =>
          `Pick<${this.#source.type("Context")}<${literal(older)}>, ${keys(names)}>`,
      );
      const type = [...picks, ...(parts.get(observer) ?? [])].join(" & ");
      return { name: key(observer), type: type || "unknown" };
    });
    this.#add("Shortcuts", objectOf(kinds));
    for (const [observer, names] of parts) {
      if (!shared.has(observer)) this.#add(`Shortcuts.${observer}`, [names.join(" & ")]);
    }
  }

  /** An interface for each set of observers. Gives the interfaces of each observer. */
  #declareShortcuts(added: NewShortcuts["added"]): Map<string, string[]> {
    const sets = new Map<string, { on: readonly string[]; shortcuts: ApiShortcut[] }>();
    for (const [shortcut, on] of added) {
      const shortcuts = [...(sets.get(String(on))?.shortcuts ?? []), shortcut];
      sets.set(String(on), { on, shortcuts });
    }
    const parts = new Map<string, string[]>();
    const interfaces = [...sets.values()].map(({ on, shortcuts }, index) => {
      const name = `${pascalCase(shortcuts[0]?.name ?? "")}${index + 1}ShortcutGroup`;
      for (const observer of on) parts.set(observer, [...(parts.get(observer) ?? []), name]);
      const methods = shortcuts.map((shortcut) => shortcutMember(this.#source, shortcut));
      return { kind: StructureKind.Interface, isExported: true, name, methods } as const;
    });
    const text = JSON.stringify(interfaces);
    if (/\bRest</.test(text)) this.declarations.push(REST);
    if (/\bNeutralKeyboard\b/.test(text)) this.declarations.push(neutralKeyboard(this.#source));
    this.declarations.push(...interfaces);
    return parts;
  }

  #addChanges(owner: string, name: string, versions: Versions): void {
    const [was, now] = versions;
    const { before, after } = this.#drafts;
    if (!hasProperties(before, owner, was)) {
      const more = gained(this.#drafts, owner, versions);
      if (more) this.#add(name, [aliasText(this.#source, owner, more)]);
    } else if (now.properties === undefined) this.untyped.push(name);
    else {
      this.#add(name, objectOf(changedFields(this.#source, this.#drafts, owner, versions)));
      const [had, has] = [choicesText(before, owner, was), choicesText(after, owner, now)];
      if (had !== undefined && had !== has) this.#add(`${name}.choices`, [has ?? "unknown"]);
    }
  }

  #add(name: string, [type]: readonly (WriterFunction | string)[]): void {
    if (type !== undefined) this.additions.set(name, type);
  }
}

export function newTypes(source: ExtensionSource, before: Plan, shortcuts: NewShortcuts): NewTypes {
  const types = new TypeCollector(source, before);
  types.addOwners();
  types.addMethods();
  types.addEvents();
  types.addShortcuts(shortcuts);
  return types;
}

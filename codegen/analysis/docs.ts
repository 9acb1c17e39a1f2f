import type { Overlay } from "../overlay/overlay.js";
import { fieldsOf, ownersOf } from "../spec/api.js";
import type { Api } from "../spec/api.js";
import type { ApiEvent } from "./events.js";

/** Our own words about the API. */
export interface Docs {
  /** Of a type, a method, or `router.<observer>`. */
  summary(name: string): string | undefined;
  note(owner: string, field: string): string | undefined;
}

const ANY_OWNER = "*";

export function findDocs(api: Api, overlay: Overlay, events: readonly ApiEvent[]): Docs {
  const owners = ownersOf(api);
  const subjects = new Set([...owners.keys(), ...events.map((e) => `router.${e.observer}`)]);
  const fields = new Set(
    [...owners]
      .flatMap(([owner, schema]) => fieldsOf(owner, schema))
      .flatMap(({ owner, name }) => [`${owner}.${name}`, `${ANY_OWNER}.${name}`]),
  );
  const summaries = new Map<string, string>();
  const notes = new Map<string, string>();
  for (const { file, entries } of overlay.docs) {
    for (const [name, entry] of Object.entries(entries)) {
      if (name !== ANY_OWNER && !subjects.has(name)) {
        overlay.stale(file, name, "there is no such type, method or observer");
        continue;
      }
      if (entry.summary !== undefined) summaries.set(name, entry.summary);
      for (const [field, note] of Object.entries(entry.fields ?? {})) {
        if (fields.has(`${name}.${field}`)) notes.set(`${name}.${field}`, note);
        else overlay.stale(file, `${name}.${field}`, "there is no such field");
      }
    }
  }
  return {
    summary: (name) => summaries.get(name),
    note: (owner, field) => notes.get(`${owner}.${field}`) ?? notes.get(`${ANY_OWNER}.${field}`),
  };
}

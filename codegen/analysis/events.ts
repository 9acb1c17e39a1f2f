import type { Overlay } from "../overlay/overlay.js";
import { parseType } from "../overlay/type-expression.js";
import { fieldsOf } from "../spec/api.js";
import type { Api, Field } from "../spec/api.js";
import { checkSchema } from "../spec/check.js";
import type { Schema } from "../spec/document.js";
import { SpecError } from "../spec/error.js";
import { camelCase } from "../spec/names.js";

export interface ApiEvent {
  readonly observer: string;
  readonly wire: string;
  readonly schema: Schema;
  /** The field of the update type that it comes from, if any. */
  readonly field?: Field;
}

/** Members that a router or a dispatcher has already. */
const TAKEN = new Set([
  ...Object.getOwnPropertyNames(Object.prototype),
  ...`commands error feedUpdate filter idle include name on shutdown startPolling startWorker startup
      stateOf status stop then update use useInner webhook`.split(/\s+/),
]);

export function findEvents(api: Api, { files, stale }: Overlay): ApiEvent[] {
  const byWire = new Map<string, ApiEvent>();
  const add = (file: string, event: ApiEvent): void => {
    const rival = [...byWire.values()].find(({ observer }) => observer === event.observer);
    if (TAKEN.has(event.observer) || (rival && rival.wire !== event.wire)) {
      const problem = `the observer name ${event.observer} is taken; give it another in events.kinds`;
      throw new SpecError(file, event.wire, problem);
    }
    byWire.set(event.wire, event);
  };
  const listed = new Set(
    files.flatMap(({ events }) => Object.values(events?.kinds ?? {}).map(({ wire }) => wire)),
  );
  for (const { file, events: { from, kinds = {} } = {} } of files) {
    if (from !== undefined) {
      if (!api.types.has(from)) stale(file, "events.from", `there is no type ${from}`);
      for (const field of fieldsOf(from, api.types.get(from) ?? {})) {
        if (field.required || listed.has(field.name)) continue;
        add(file, {
          observer: camelCase(field.name),
          wire: field.name,
          schema: field.schema,
          field,
        });
      }
    }
    for (const [observer, { wire, type }] of Object.entries(kinds)) {
      const entry = `events.kinds.${observer}`;
      const schema = parseType(type, file, entry);
      checkSchema(api, schema, file, entry);
      add(file, { observer, wire, schema });
    }
  }
  return [...byWire.values()];
}

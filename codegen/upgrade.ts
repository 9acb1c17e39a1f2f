// Lays a new description over a spec. It reads and writes no file.
import { makePlan } from "./analysis/plan.js";
import type { Plan, Spec } from "./analysis/plan.js";
import { compare } from "./changes.js";
import type { Changes } from "./changes.js";
import type { Description } from "./import.js";
import { refuseMassLoss } from "./losses.js";
import { correct } from "./overlay/correct.js";
import { applies } from "./overlay/overlay.js";
import { toApi, toDocument } from "./spec/api.js";
import type { ApiDocument } from "./spec/document.js";
import { SpecError } from "./spec/error.js";
import { keepRemoved } from "./spec/history.js";

export interface Upgrade {
  readonly description: Description;
  /** The new api.json. */
  readonly document: ApiDocument;
  /** The api.json that it replaces, and what that shipped. */
  readonly previous: ApiDocument | undefined;
  readonly before: Plan | undefined;
  readonly after: Plan;
  readonly changes: Changes;
}

/** The document with the bridges written into it that will not apply to `version`. */
function withBridges({ document, overlay }: Spec, version: string): ApiDocument {
  const files = overlay.files
    .filter((file) => applies(file, document.info.version) && !applies(file, version))
    .map(({ file, add, patch }) => ({ file, add, patch }));
  if (files.length === 0) return document;
  const api = toApi(document);
  correct(api, { files, docs: [], stale: () => {} });
  return toDocument(api, document);
}

function planBefore(spec: Spec): Plan {
  try {
    return makePlan(spec);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    // The overlay may be written for the new version already.
    return makePlan({ ...spec, overlay: { files: [], docs: [] } });
  }
}

/** `spec` has no document on a platform's first import. */
export function upgrade(
  spec: Omit<Spec, "document"> & { readonly document: ApiDocument | undefined },
  description: Description,
): Upgrade {
  const { document: previous } = spec;
  let { document } = description;
  let before: Plan | undefined;
  if (previous) {
    const current = { ...spec, document: previous };
    refuseMassLoss(previous, document, description.name);
    before = planBefore(current);
    const shipped = withBridges(current, document.info.version);
    document = keepRemoved(shipped, document, description.lacksTrue);
  }
  const after = makePlan({ ...spec, document });
  return { description, document, previous, before, after, changes: compare(before, after) };
}

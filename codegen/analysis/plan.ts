import { join } from "node:path";
import type { NameRules } from "../../src/runtime/client/tables.js";
import { correct, spellOutChoices } from "../overlay/correct.js";
import { isSpent, overlayFor } from "../overlay/overlay.js";
import type { WrittenOverlay } from "../overlay/overlay.js";
import { ownersOf, toApi } from "../spec/api.js";
import type { Api } from "../spec/api.js";
import { checkApi } from "../spec/check.js";
import type { ApiDocument } from "../spec/document.js";
import { findDirections } from "./directions.js";
import type { DirectionOf } from "./directions.js";
import { findDocs } from "./docs.js";
import type { Docs } from "./docs.js";
import { findEvents } from "./events.js";
import type { ApiEvent } from "./events.js";
import { findFacts } from "./facts.js";
import type { Facts } from "./facts.js";
import { markInputs } from "./inputs.js";
import type { Inputs } from "./inputs.js";
import { findNameRules } from "./name-rules.js";
import { findExactResults } from "./results.js";
import type { ExactResults } from "./results.js";
import { findShapes } from "./shapes.js";
import type { Shapes } from "./shapes.js";
import { findShortcuts } from "./shortcuts.js";
import type { Shortcuts } from "./shortcuts.js";

/** One platform's folder under spec/, as plain JSON data. */
export interface Spec {
  readonly platform: string;
  /** Only for messages. */
  readonly folder: string;
  readonly document: ApiDocument;
  readonly overlay: WrittenOverlay;
}

/** All that the emitters need to know about one platform. */
export interface Plan {
  readonly platform: string;
  readonly api: Api;
  readonly directionOf: DirectionOf;
  readonly inputs: Inputs;
  readonly shapes: Shapes;
  readonly facts: Facts;
  readonly nameRules: NameRules;
  readonly exactResults: ExactResults;
  readonly events: readonly ApiEvent[];
  readonly shortcuts: Shortcuts;
  readonly docs: Docs;
  /** Whether a file from `botwire codegen` can add to the output. */
  readonly takesAdditions: boolean;
  /** Overlay entries that have no effect, a line each. */
  readonly stale: readonly string[];
  /** Bridge files that the description has caught up with. */
  readonly spent: readonly string[];
  /** Types and methods with no summary. */
  readonly undocumented: readonly string[];
}

export function makePlan({ platform, folder, document, overlay: written }: Spec): Plan {
  const stale: string[] = [];
  const api = toApi(document);
  checkApi(api, join(folder, "api.json"));

  const { version } = document.info;
  const overlay = overlayFor(written, version, (file, entry, reason) =>
    stale.push(`${file}: ${entry}: ${reason}`),
  );
  correct(api, overlay);
  spellOutChoices(api);
  checkApi(api, join(folder, "overlay"));

  const events = findEvents(api, overlay);
  const eventTypes = events.map(({ schema }) => schema);
  const directionOf = findDirections(api, eventTypes);
  const inputs = markInputs(api, overlay, directionOf);
  const shapes = findShapes(api, overlay, inputs);
  const docs = findDocs(api, overlay, events);
  return {
    platform,
    api,
    directionOf,
    inputs,
    shapes,
    facts: findFacts(api, overlay, shapes),
    nameRules: findNameRules(api, overlay, inputs, shapes),
    exactResults: findExactResults(api, overlay),
    events,
    shortcuts: findShortcuts(api, overlay, events),
    docs,
    takesAdditions: overlay.files.some((file) => file.takesAdditions),
    stale,
    spent: written.files.filter((file) => isSpent(file, version)).map(({ file }) => file),
    undocumented: [...ownersOf(api).keys()].filter((name) => docs.summary(name) === undefined),
  };
}

// The build puts this value into the package as JSON, in place of the code that reads it.
import { join } from "node:path";
import type { Spec } from "../analysis/plan.js";
import { readSpec } from "../project.js";

/** What this release was generated from. */
export const releasedSpec: Spec = readSpec(join(import.meta.dirname, "../../spec"), "telegram");

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Catalog } from "../../../runtime/schemas/catalog.js";
import { newerChecks } from "../additions.js";

export const catalog: Catalog = /* @__PURE__ */ new Catalog(newerChecks);

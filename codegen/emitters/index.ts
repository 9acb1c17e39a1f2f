import type { Plan } from "../analysis/plan.js";
import { emitAdditions } from "./additions.js";
import { emitApi } from "./api.js";
import { emitEvents } from "./events.js";
import { emitMethods } from "./methods.js";
import { emitModels } from "./models.js";
import { emitSchemas } from "./schemas.js";
import { emitShortcuts } from "./shortcuts.js";
import type { Emitted } from "./source.js";
import { emitErrorCodes, emitTables } from "./tables.js";

const EMITTERS = [
  emitModels,
  emitMethods,
  emitApi,
  emitTables,
  emitEvents,
  emitErrorCodes,
  emitShortcuts,
  emitSchemas,
  emitAdditions,
];

export function emit(plan: Plan): Emitted[] {
  return EMITTERS.flatMap((emitter) => emitter(plan));
}

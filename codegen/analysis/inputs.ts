// Finds the sent fields that take more than plain JSON: formatted text, and the overlay's classes.
import type { TextField } from "../../src/runtime/client/tables.js";
import type { Overlay } from "../overlay/overlay.js";
import { capture, selectFields } from "../overlay/patterns.js";
import { fieldsOf, hasField, ownersOf } from "../spec/api.js";
import type { Api } from "../spec/api.js";
import type { Schema } from "../spec/document.js";
import { SpecError } from "../spec/error.js";
import type { DirectionOf } from "./directions.js";

export interface Inputs {
  /** By type or method. */
  readonly texts: ReadonlyMap<string, readonly TextField[]>;
  /** A runtime class's name to its file under src/. */
  readonly classes: ReadonlyMap<string, string>;
}

function accept(field: Schema, name: string): void {
  field["x-accepts"] = [...new Set([...(field["x-accepts"] ?? []), name])];
}

function findTexts(api: Api, overlay: Overlay, directionOf: DirectionOf): Inputs["texts"] {
  const texts = new Map<string, TextField[]>();
  const owners = [...ownersOf(api)].filter(([owner]) => directionOf(owner) === "sent");
  for (const { file, texts: rules = [] } of overlay.files) {
    for (const rule of rules) {
      let used = false;
      for (const [owner, object] of owners) {
        for (const { name, schema } of fieldsOf(owner, object)) {
          const stem = capture(rule.text, name);
          if (stem === undefined || schema["x-accepts"]?.includes("Formatted")) continue;
          const entities = rule.entities.replace("*", stem);
          if (!hasField(object, entities)) continue;
          const parseMode = rule.parseMode
            ?.map((pattern) => pattern.replace("*", stem))
            .find((candidate) => hasField(object, candidate));
          const text: TextField = parseMode ? [name, entities, parseMode] : [name, entities];
          texts.set(owner, [...(texts.get(owner) ?? []), text]);
          accept(schema, "Formatted");
          // Markup does not count towards the limit.
          if (parseMode && schema.maxLength !== undefined) schema["x-length"] ??= "parsed";
          used = true;
        }
      }
      if (!used) overlay.stale(file, `texts.${rule.text}`, "matches no field");
    }
  }
  return texts;
}

/** Marks those fields with `x-accepts`. */
export function markInputs(api: Api, overlay: Overlay, directionOf: DirectionOf): Inputs {
  const classes = new Map([
    ["InputFile", "runtime/client/input-file.js"],
    ["Formatted", "runtime/text/formatted.js"],
  ]);
  const texts = findTexts(api, overlay, directionOf);
  for (const { file, accepts = {} } of overlay.files) {
    for (const [name, { from, fields: patterns }] of Object.entries(accepts)) {
      if (api.types.has(name)) {
        throw new SpecError(file, `accepts.${name}`, "the spec has a type of this name");
      }
      classes.set(name, from);
      const fields = selectFields(api, patterns, (pattern) =>
        overlay.stale(file, `accepts.${name}.${pattern}`, "matches no field"),
      );
      for (const { owner, schema } of fields) {
        if (directionOf(owner) === "sent") accept(schema, name);
      }
    }
  }
  return { texts, classes };
}

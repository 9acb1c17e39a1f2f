// Turns the reference into facts.
import { content, responses } from "../../spec/document.js";
import type { ApiDocument, Schema } from "../../spec/document.js";
import { SpecError } from "../../spec/error.js";
import {
  fieldNameProblem,
  groupFileName,
  methodNameProblem,
  typeNameProblem,
} from "../../spec/names.js";
import type { Doubt, Reading } from "../importer.js";
import { choiceOf, choiceSentence } from "./choices.js";
import { fieldSchema } from "./fields.js";
import { evenProse, MAX_PROSE_LENGTH } from "./prose.js";
import type { Entry, Reference } from "./reference.js";
import { named, resultType } from "./types.js";
import { seemsToListValues } from "./values.js";

const DOCS = "https://core.telegram.org/bots/api";

function withEvenProse(entry: Entry, file: string): Entry {
  const even = (text: string): string => {
    if (text.length <= MAX_PROSE_LENGTH) return evenProse(text);
    throw new SpecError(file, entry.name, `has a text of over ${MAX_PROSE_LENGTH} characters`);
  };
  const rows = entry.rows.map((row) => ({
    ...row,
    type: even(row.type),
    description: even(row.description),
  }));
  return { ...entry, description: even(entry.description), rows };
}

function objectOf(entry: Entry, file: string, doubts: Doubt[]): Schema {
  const { name: owner, rows } = entry;
  const properties: Record<string, Schema> = {};
  for (const row of rows) {
    const { name: field, description } = row;
    const repeated = Object.hasOwn(properties, field) ? "occurs twice" : undefined;
    const problem = fieldNameProblem(field) ?? repeated;
    if (problem) throw new SpecError(file, `${owner}.${field}`, problem);
    const schema = (properties[field] = fieldSchema(row));
    const { type, enum: values, const: constant } = schema.items ?? schema;
    const isPlain = (type === "string" || type === "integer") && (values ?? constant) === undefined;
    if (isPlain && seemsToListValues(description)) doubts.push({ about: "values", owner, field });
    if (/\bRequired if\b/.test(description)) doubts.push({ about: "choice", owner, field });
  }
  const choice = choiceOf(entry);
  if (!choice && choiceSentence(entry)) doubts.push({ about: "choice", owner });
  const required = rows.filter((row) => row.required).map(({ name }) => name);
  return { type: "object", properties, ...(required.length > 0 && { required }), ...choice };
}

export function toReading(reference: Reference, file: string): Reading {
  const entries = reference.entries
    // The runtime has a class for it.
    .filter(({ name }) => name !== "InputFile")
    .map((entry) => withEvenProse(entry, file));
  const typeNames = new Set(entries.filter(({ isMethod }) => !isMethod).map(({ name }) => name));
  const paths: ApiDocument["paths"] = {};
  const schemas: Record<string, Schema> = {};
  const doubts: Doubt[] = [];
  const seen = new Set<string>();

  for (const entry of entries) {
    const { name, isMethod, rows, members } = entry;
    const problem = isMethod ? methodNameProblem(name) : typeNameProblem(name);
    if (problem ?? seen.has(name)) throw new SpecError(file, name, problem ?? "occurs twice");
    seen.add(name);
    const group = groupFileName(entry.section);
    const externalDocs = { url: `${DOCS}#${entry.anchor}` };
    if (!isMethod) {
      const isUnion = rows.length === 0 && members.length > 0;
      const type = isUnion ? { oneOf: members.map(named) } : objectOf(entry, file, doubts);
      schemas[name] = { ...type, "x-group": group, externalDocs };
      continue;
    }
    const result = resultType(entry.description, typeNames);
    if (!result) doubts.push({ about: "result", owner: name });
    paths[`/${name}`] = {
      post: {
        operationId: name,
        tags: [group],
        externalDocs,
        ...(rows.length > 0 && { requestBody: content(objectOf(entry, file, doubts)) }),
        responses: responses(result ?? { "x-unknown": true }),
      },
    };
  }
  if (Object.keys(paths).length === 0) throw new SpecError(file, undefined, "holds no methods");
  const info = { title: "Telegram Bot API", version: reference.version };
  return { document: { openapi: "3.1.0", info, paths, components: { schemas } }, doubts };
}

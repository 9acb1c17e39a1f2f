// The form of an overlay file. docs/codegen.md explains each section.
import { z } from "zod";
import type { Choice } from "../spec/document.js";
import {
  conditionForm,
  linkForm,
  literalForm,
  pathForm,
  schemaForm,
  versionForm,
} from "../spec/form.js";
import { isReserved } from "../spec/names.js";

const identifier = z.string().regex(/^[a-z]\w*$/, "must be an identifier in camelCase");
const tableName = identifier.refine(
  (name) => !isReserved(name) && !/^(apiVersion|methods|shapes|shapeTable)$/.test(name),
  "the generated code cannot use this name for a table",
);
const typeName = z.string().regex(/^[A-Z]\w*$/, "must be an identifier in PascalCase");
const names = z.array(z.string());
const patterns = z.union([z.string().transform((pattern) => [pattern]), names]);
const type = z.union([literalForm.transform(String), schemaForm]);
const fields = z.record(z.string(), type);
const anchors = z.record(z.string(), identifier);
const results = z.array(z.strictObject({ ...conditionForm, type }));
const options = z
  .array(
    z.union([z.string().transform((name) => ({ has: [name] })), z.strictObject(conditionForm)]),
  )
  .min(2);
const choice = z.union([
  z.strictObject({ anyOf: options }).transform(({ anyOf }): Choice => ({ options: anyOf })),
  z
    .strictObject({ oneOf: options })
    .transform(({ oneOf }): Choice => ({ options: oneOf, exclusive: true })),
]);

const addition = z
  .strictObject({
    group: z.string(),
    link: linkForm,
    path: pathForm,
    extends: z.string(),
    type,
    fields,
    set: z.record(z.string(), schemaForm),
    oneOfExcept: names,
    returns: type,
    results,
  })
  .partial();

const patch = z
  .strictObject({
    type,
    fields,
    set: z.record(z.string(), schemaForm),
    required: names,
    optional: names,
    remove: names,
    choices: z.array(choice),
    oneOfExcept: names,
    members: z.array(type),
    values: z.array(literalForm),
    returns: type,
    results,
  })
  .partial();

const namedEnum = z.strictObject({
  values: z
    .union([z.array(literalForm).min(1), z.strictObject({ optionalFieldsOf: z.string() })])
    .optional(),
  fields: patterns,
  open: z.boolean().optional(),
});

const resultRule = z.strictObject({
  methods: patterns,
  ...conditionForm,
  hasAnyOf: z.union([names.min(2), z.strictObject({ typesIn: z.string() })]).optional(),
  members: names.optional(),
});

const textRule = z.strictObject({
  text: z.string(),
  entities: z.string(),
  parseMode: patterns.optional(),
});

const shortcutRule = z.strictObject({
  methods: patterns,
  having: names.optional(),
  lacking: names.optional(),
  rest: z.boolean().optional(),
  name: z.string().optional(),
  rename: z.record(z.string(), identifier).optional(),
  required: anchors.optional(),
  optional: anchors.optional(),
  target: z.string().optional(),
  args: z.union([names, z.record(z.string(), names)]).optional(),
  returns: type.optional(),
});

export const overlayForm = z
  .strictObject({
    version: versionForm,
    since: versionForm,
    add: z.record(z.string(), addition),
    patch: z.record(z.string(), patch),
    enums: z.record(typeName, namedEnum),
    exactResults: z.array(resultRule),
    groups: z.record(z.string(), patterns),
    facts: z.strictObject({ safe: patterns, send: patterns, partial: patterns }).partial(),
    lists: z.record(tableName, patterns),
    parameterTables: z.record(
      tableName,
      z.strictObject({ parameter: z.string(), keyword: z.enum(["minimum", "maximum"]).optional() }),
    ),
    defaults: names,
    texts: z.array(textRule),
    accepts: z.record(
      typeName,
      z.strictObject({
        from: z.string().regex(/^runtime(\/[\w-]+)+\.js$/, "must be like runtime/text/x.js"),
        fields: patterns,
      }),
    ),
    events: z
      .strictObject({
        from: z.string(),
        kinds: z.record(identifier, z.strictObject({ wire: z.string(), type })),
      })
      .partial(),
    keyboardParameter: z.string(),
    takesAdditions: z.boolean(),
    shortcuts: z.record(
      identifier,
      z.strictObject({ events: patterns, rules: z.array(shortcutRule) }),
    ),
  })
  .partial();

export const docsForm = z.record(
  z.string(),
  z.strictObject({ summary: z.string(), fields: z.record(z.string(), z.string()) }).partial(),
);

export type Sections = z.infer<typeof overlayForm>;
export type Addition = z.infer<typeof addition>;
export type NamedEnum = z.infer<typeof namedEnum>;
export type Patch = z.infer<typeof patch>;
export type ResultRule = z.infer<typeof resultRule>;
export type ShortcutRule = z.infer<typeof shortcutRule>;
export type TypeExpression = z.infer<typeof type>;
export type DocEntries = z.infer<typeof docsForm>;

// The form of api.json, as document.ts types it, for checking files.
import { z } from "zod";
import type { ApiDocument, Schema } from "./document.js";
import { SpecError } from "./error.js";
import { parseAs } from "./parse.js";

export const literalForm = z.union([z.string(), z.number(), z.boolean()]);
export const versionForm = z.string().regex(/^\w[\w.-]*$/, "a version looks like 10.2");
export const linkForm = z
  .string()
  .regex(/^https?:\/\/[\w./#?&=%:~+-]+$/, "a link must be a plain http(s) address");
export const pathForm = z.string().regex(/^\/[\w./-]+$/, "a path looks like /messages/send");

const count = z.int().nonnegative();
const externalDocs = z.object({ url: linkForm });

export const conditionForm = {
  has: z.array(z.string()).optional(),
  when: z.record(z.string(), literalForm).optional(),
};

const choice = z.strictObject({
  options: z.array(z.strictObject(conditionForm)).min(1),
  exclusive: z.literal(true).optional(),
});

export const schemaForm: z.ZodType<Schema> = z.lazy(() =>
  z
    .strictObject({
      $ref: z.string(),
      oneOf: z.array(schemaForm).min(1),
      type: z.enum(["string", "integer", "number", "boolean", "array", "object", "null"]),
      "x-unknown": z.literal(true),
      const: literalForm,
      enum: z.array(literalForm).min(1),
      "x-open": z.boolean(),
      "x-removed-values": z.array(literalForm),
      format: z.string(),
      items: schemaForm,
      properties: z.record(z.string(), schemaForm),
      required: z.array(z.string()),
      "x-ever-required": z.array(z.string()),
      "x-choices": z.array(choice),
      "x-one-of-except": z.array(z.string()),
      additionalProperties: schemaForm,
      default: literalForm,
      minimum: z.number(),
      maximum: z.number(),
      minLength: count,
      maxLength: count,
      "x-length": z.enum(["bytes", "parsed"]),
      minItems: count,
      maxItems: count,
      "x-only-from": z.string(),
      "x-comes-with": z.string(),
      "x-json": z.boolean(),
      deprecated: z.boolean(),
      "x-removed": versionForm,
      "x-group": z.string(),
      externalDocs,
    })
    .partial(),
);

const content = z.object({ content: z.record(z.string(), z.object({ schema: schemaForm })) });

const operation = z.object({
  operationId: z.string(),
  tags: z.array(z.string()).optional(),
  externalDocs: externalDocs.optional(),
  deprecated: z.boolean().optional(),
  "x-removed": versionForm.optional(),
  requestBody: content.optional(),
  responses: z.object({ "200": content }),
  "x-results": z.array(z.strictObject({ ...conditionForm, schema: schemaForm })).optional(),
  "x-errors": z.array(z.string()).optional(),
  "x-facts": z.record(z.string().regex(/^\w[\w ]*$/), z.array(literalForm)).optional(),
});

const document = z.object({
  openapi: z.literal("3.1.0"),
  info: z.object({ title: z.string(), version: versionForm }),
  paths: z.record(pathForm, z.strictObject({ post: operation })),
  components: z.object({ schemas: z.record(z.string(), schemaForm) }),
  "x-error-codes": z.record(z.string(), z.int()).optional(),
});

export function parseDocument(data: unknown, file: string): ApiDocument {
  const names = new Set<string>();
  for (const { post } of Object.values(parseAs(document, data, file).paths)) {
    if (names.has(post.operationId)) throw new SpecError(file, post.operationId, "occurs twice");
    names.add(post.operationId);
  }
  // The data itself, not zod's copy, which would silently drop a key named __proto__.
  return data as ApiDocument;
}

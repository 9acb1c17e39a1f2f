// Reads the api.json of PaulSonOfLars/telegram-bot-api-spec.
import { z } from "zod";
import { parseAs } from "../../../spec/parse.js";
import type { Entry, Reference } from "../reference.js";

const field = z.object({
  name: z.string(),
  types: z.array(z.string()).min(1),
  required: z.boolean(),
  description: z.string(),
});

const entry = z.object({
  name: z.string(),
  description: z.array(z.string()).default([]),
  fields: z.array(field).default([]),
  subtypes: z.array(z.string()).default([]),
});

const form = z.object({
  version: z.string().regex(/^(Bot API )?\d+(\.\d+)*$/, "a version looks like Bot API 10.2"),
  methods: z.record(z.string(), entry),
  types: z.record(z.string(), entry),
});

/** The format spreads one array of several types into an array of each. */
function typeOf(types: readonly string[]): string {
  const items = types.map((type) => /^Array of (.*)$/.exec(type)?.[1]);
  return items.includes(undefined) ? types.join(" or ") : `Array of ${items.join(" or ")}`;
}

export function readBotApiSpec(data: unknown, file: string): Reference {
  const { version, methods, types } = parseAs(form, data, file);
  const entryOf = (written: z.infer<typeof entry>, isMethod: boolean): Entry => ({
    name: written.name,
    isMethod,
    anchor: written.name.toLowerCase(),
    section: "",
    description: written.description.join("\n"),
    rows: written.fields.map((row) => ({ ...row, type: typeOf(row.types) })),
    // As on the page, whose lists hold named types alone.
    members: written.subtypes.filter((name) => !/^(String$|Array of )/.test(name)),
  });
  return {
    version: version.replace("Bot API ", ""),
    entries: [
      ...Object.values(types).map((type) => entryOf(type, false)),
      ...Object.values(methods).map((method) => entryOf(method, true)),
    ],
  };
}

// Reads aiogram's .butcher/schema/schema.json.
import { z } from "zod";
import { versionForm } from "../../../spec/form.js";
import { parseAs } from "../../../spec/parse.js";
import type { Reference, Row } from "../reference.js";

const annotation = z.object({
  name: z.string(),
  type: z.string(),
  required: z.boolean(),
  description: z.string(),
  rst_description: z.string().optional(),
});

const entry = z.object({
  name: z.string(),
  anchor: z.string().regex(/^[\w-]+$/, "an anchor must be letters, digits, _ and -"),
  category: z.enum(["types", "methods"]),
  annotations: z.array(annotation),
  description: z.string(),
  html_description: z.string().optional(),
});

const form = z.object({
  api: z.object({ version: versionForm }),
  items: z.array(z.object({ title: z.string(), children: z.array(entry) })),
});

function rowOf({ rst_description: rst, ...row }: z.infer<typeof annotation>): Row {
  // The plain text has empty quotes where the page has an emoji.
  const lostEmoji = /''|""/.test(row.description);
  return lostEmoji && rst !== undefined ? { ...row, description: rst } : row;
}

function membersOf({ html_description: html = "", description }: z.infer<typeof entry>): string[] {
  const listed = [...html.matchAll(/<li>(?:<a [^<>]*>)?(\w+)(?:<\/a>)?<\/li>/g)];
  const plain = [...description.matchAll(/^ - (\w+)\r?$/gm)];
  return (listed.length > 0 ? listed : plain).map(([, name = ""]) => name);
}

export function readAiogram(data: unknown, file: string): Reference {
  const { api, items } = parseAs(form, data, file);
  const entries = items.flatMap(({ title, children }) =>
    children.map((child) => ({
      name: child.name,
      isMethod: child.category === "methods",
      anchor: child.anchor,
      section: title,
      description: child.description,
      rows: child.annotations.map(rowOf),
      members: membersOf(child),
    })),
  );
  return { version: api.version, entries };
}

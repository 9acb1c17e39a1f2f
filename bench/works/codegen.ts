// What taking a version of Telegram's API costs: reading a whole page, and writing all the code.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readDocument } from "../../codegen/project.js";
import { fieldsOf, ownersOf, toApi } from "../../codegen/spec/api.js";
import type { Api, Field } from "../../codegen/spec/api.js";
import { refName } from "../../codegen/spec/document.js";
import type { Schema } from "../../codegen/spec/document.js";
import type { Sample } from "./trial.js";

const project = join(import.meta.dirname, "../..");

/** Stands in for Telegram's prose, and brings the page to about the real one's size. */
const PROSE = `Some words about this entry, with <em>stress</em>, <code>code</code> and
  <a href="#other">a link</a>. A second sentence (with an aside) says a little more about it.`;

const NAMES: Record<string, string> = {
  string: "String",
  integer: "Integer",
  number: "Float",
  boolean: "Boolean",
};

function typeOf(schema: Schema): string {
  if (schema.$ref !== undefined) return refName(schema.$ref);
  if (schema.oneOf) return schema.oneOf.map(typeOf).join(" or ");
  if (schema.items) return `Array of ${typeOf(schema.items)}`;
  if (schema.format === "binary") return "InputFile";
  return schema.const === true ? "True" : (NAMES[String(schema.type)] ?? "String");
}

function factsOf({ const: constant, enum: values }: Schema): string {
  if (typeof constant === "string") return `Its kind, always “${constant}”`;
  const written = values?.map((value) => (typeof value === "string" ? `“${value}”` : value));
  return written ? `Must be one of ${written.join(", ")}` : "";
}

function rowOf({ name, schema, required }: Field, isMethod: boolean): string[] {
  const text = `${PROSE} ${factsOf(schema)}`;
  if (isMethod) return [name, typeOf(schema), required ? "Yes" : "Optional", text];
  return [name, typeOf(schema), required ? text : `<em>Optional</em>. ${text}`];
}

/** The spec in the layout of Telegram's page, whose own text is not ours to keep. */
function pageOf(api: Api): string {
  const entries = [...ownersOf(api)].map(([name, schema]) => {
    const method = api.methods.get(name);
    const head = method ? "Parameter Type Required Description" : "Field Type Description";
    const rows = fieldsOf(name, schema).map((field) => rowOf(field, method !== undefined));
    const table = [head.split(" "), ...rows].map(
      (row) => `<tr><td>${row.join("</td><td>")}</td></tr>`,
    );
    const result = method
      ? ` Returns ${typeOf(method.result).replace(" or ", ", otherwise ")}.`
      : "";
    const members = schema.oneOf?.map((member) => `<li>${typeOf(member)}</li>`);
    return `<h4>${name}</h4><p>This object is invented. ${PROSE}${result}</p>
      ${members ? `<ul>${members.join("\n")}</ul>` : ""}
      ${rows.length > 0 ? `<table>${table.join("\n")}</table>` : ""}`;
  });
  return `<html><body><p>Bot API ${api.version}</p>${entries.join("\n")}</body></html>`;
}

const REPORT_CPU = `process.on("exit", () => {
  const { user, system } = process.cpuUsage();
  console.log((user + system) / 1000);
})`;

/** Milliseconds of CPU, on all threads, that `codegen --from PAGE` takes in a process of its own. */
export function codegenCpu(): Sample {
  const root = mkdtempSync(join(tmpdir(), "botwire-bench-"));
  try {
    const spec = join(root, "spec/telegram");
    cpSync(join(project, "spec/telegram"), spec, { recursive: true });
    const page = join(root, "api.html");
    writeFileSync(page, pageOf(toApi(readDocument(join(spec, "api.json")))));
    const hooks = ["tsx", `data:text/javascript,${encodeURIComponent(REPORT_CPU)}`];
    const command = ["codegen/main.ts", "--root", root, "--from", page];
    const output = execFileSync(
      process.execPath,
      [...hooks.flatMap((hook) => ["--import", hook]), ...command],
      { cwd: project, encoding: "utf8", timeout: 300_000 },
    );
    return { value: Number(output.trim().split("\n").at(-1)) };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

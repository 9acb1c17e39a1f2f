import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { I18n } from "botwire/i18n";
import { tempFolder } from "../../support/dialogs.js";

export const RUSSIAN_RULE =
  "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);";
export const ARABIC_RULE =
  "nplurals=6; plural=(n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5);";

export const tickets = { one: "{count} ticket", other: "{count} tickets" } as const;

export function po(body: string, { charset = "UTF-8", rule = RUSSIAN_RULE } = {}) {
  return `msgid ""
msgstr ""
"Content-Type: text/plain; charset=${charset}\\n"
"Plural-Forms: ${rule}\\n"

${body}`;
}

export const entry = (id: string, text: string) => `msgid "${id}"\nmsgstr "${text}"\n\n`;

export function ticketsEntry(...forms: string[]) {
  const lines = forms.map((form, index) => `msgstr[${index}] "${form}"\n`);
  return `msgid "${tickets.one}"\nmsgid_plural "${tickets.other}"\n${lines.join("")}\n`;
}

export const russian = po(
  entry("Help", "Помощь") +
    entry("Hello, {name}!", "Привет, {name}!") +
    entry("Open", "Открыто") +
    `msgctxt "verb"\n${entry("Open", "Открыть")}` +
    ticketsEntry("{count} билет", "{count} билета", "{count} билетов"),
);

/** The translator for one catalogue, and the warnings that reading it gave. */
export function read(source: string | Uint8Array | ArrayBuffer, locale = "ru") {
  const warnings: string[] = [];
  const logger = { ...console, warn: (_: object, message: string) => warnings.push(message) };
  const t = new I18n({ catalogs: { [locale]: source }, logger }).translator(locale);
  return { t, warnings };
}

export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = tempFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs a GNU gettext program on this input. Throws unless it succeeds. */
export function gnu(program: string, input: string | Uint8Array, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(program, [...args, "-o", "-", "-"], { input });
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return stdout;
}

// The invented descriptions, in the other formats that the importer takes.
import type { Entry, Field } from "./description.js";

const membersOf = (entry: Entry & { html_description?: string }) =>
  [...(entry.html_description ?? "").matchAll(/>(\w+)<\/a>/g)].map(([, name]) => name!);

export const heading = (title: string, level = 4) =>
  `<h${level}><a class="anchor" name="${title.toLowerCase()}"><i></i></a>${title}</h${level}>\n`;

const link = (name: string) => `<a href="#${name.toLowerCase()}">${name}</a>`;

function prose(text: string) {
  return text
    .replaceAll(/'(\S+?)'/g, "“$1”")
    .replaceAll(/\p{Extended_Pictographic}/gu, '<img class="emoji" src="//e.png" alt="$&" />')
    .replaceAll(/\b[a-z]+[A-Z]\w+/g, link);
}

function table(entry: Entry) {
  const isMethod = entry.category === "methods";
  const head = isMethod
    ? ["Parameter", "Type", "Required", "Description"]
    : ["Field", "Type", "Description"];
  const cells = ({ name, type, required, description }: Field) => [
    name,
    type.replaceAll(/\b(?!Array)[A-Z]\w+/g, link),
    ...(isMethod ? [required ? "Yes" : "Optional"] : []),
    (required || isMethod ? "" : "<em>Optional</em>. ") + prose(description),
  ];
  const row = (tag: string, texts: string[]) =>
    `<tr>\n${texts.map((text) => `<${tag}>${text}</${tag}>\n`).join("")}</tr>\n`;
  const body = entry.annotations.map((field) => row("td", cells(field))).join("");
  return `<table class="table">\n<thead>${row("th", head)}</thead>\n<tbody>${body}</tbody></table>\n`;
}

function passage(entry: Entry) {
  const items = membersOf(entry).map((name) => `<li>${link(name)}</li>\n`);
  return [
    heading(entry.name),
    `<p>${prose(entry.description)}</p>\n`,
    items.length > 0 ? `<ul>\n${items.join("")}</ul>\n` : "",
    entry.annotations.length > 0 ? table(entry) : "",
  ].join("");
}

/** Laid out as Telegram's page is. `more` is HTML to put after the entries. */
export function page(version: string, entries: Entry[], more = "") {
  return `<!DOCTYPE html>
<html><head><title>Zoo Bot API</title></head><body><h1>Zoo Bot API</h1><div id="content">
${heading("Recent changes", 3)}${heading("May 2, 2031")}<p><strong>Bot API ${version}</strong></p>
${heading("May 1, 2031")}<p><strong>Bot API 0.1</strong></p>
${heading("Zoo", 3)}${entries.map(passage).join("")}${more}</div>
<div><h5>About</h5><ul><li>Tickets</li></ul></div></body></html>`;
}

/** As PaulSonOfLars/telegram-bot-api-spec writes it. */
export function botApiSpec(version: string, entries: Entry[]) {
  const typesOf = (type: string) => {
    const [, array = "", names = ""] = /^((?:Array of )*)(.*)/.exec(type)!;
    return names.split(/, | or | and /).map((name) => array + name.replace(/^True$/, "Boolean"));
  };
  const fieldOf = ({ name, type, required, description }: Field) => ({
    name,
    types: typesOf(type),
    required,
    description: description.replaceAll(/'(\S+?)'/g, '"$1"'),
  });
  const all = (category: string) =>
    Object.fromEntries(
      entries
        .filter((entry) => entry.category === category)
        .map((entry) => [
          entry.name,
          {
            name: entry.name,
            description: [entry.description],
            ...(entry.annotations.length > 0 && { fields: entry.annotations.map(fieldOf) }),
            ...(membersOf(entry).length > 0 && { subtypes: membersOf(entry) }),
          },
        ]),
    );
  return { version: `Bot API ${version}`, methods: all("methods"), types: all("types") };
}

// Applies the overlay's sections that change the description: add, patch, enums and groups.
import { fieldsOf, hasField, ownersOf, toMethod } from "../spec/api.js";
import type { Api } from "../spec/api.js";
import { checkSchema } from "../spec/check.js";
import { responses } from "../spec/document.js";
import type { Schema } from "../spec/document.js";
import { SpecError } from "../spec/error.js";
import { isOlder } from "../spec/version.js";
import { nameEnums } from "./enums.js";
import type { Addition, Patch } from "./form.js";
import type { Overlay, OverlayFile, ReportStale } from "./overlay.js";
import { applyPatch } from "./patch.js";
import type { Effects } from "./patch.js";
import { selectNames } from "./patterns.js";
import { parseType } from "./type-expression.js";

type PatchOne = (name: string, patch: Patch) => Effects;

function declare(api: Api, name: string, { group, link, path, returns }: Addition): void {
  const externalDocs = link === undefined ? undefined : { url: link };
  if (returns === undefined) {
    api.types.set(name, { type: "object", properties: {}, "x-group": group, externalDocs });
    return;
  }
  const tags = group === undefined ? [] : [group];
  const operation = { operationId: name, tags, externalDocs, responses: responses({}) };
  api.methods.set(name, toMethod(path ?? `/${name}`, operation));
}

function add(api: Api, { file, add = {} }: OverlayFile, patch: PatchOne, stale: ReportStale): void {
  for (const [name, addition] of Object.entries(add)) {
    const removedIn = api.types.get(name)?.["x-removed"] ?? api.methods.get(name)?.removedIn;
    if ((api.types.has(name) || api.methods.has(name)) && removedIn === undefined) {
      stale(file, `add.${name}`, "the spec has it already");
    } else {
      declare(api, name, addition);
      patch(name, addition);
    }
  }
}

function patchAll(api: Api, sections: OverlayFile, patchOne: PatchOne, stale: ReportStale): void {
  for (const [key, patch] of Object.entries(sections.patch ?? {})) {
    const patterns = key.split(",").map((pattern) => pattern.trim());
    const names = selectNames(ownersOf(api).keys(), patterns, (pattern) =>
      stale(sections.file, `patch.${pattern}`, "matches no type or method"),
    );
    const effects = names.flatMap((name) => patchOne(name, patch));
    const useful = new Set(effects.filter(([, changed]) => changed).map(([what]) => what));
    for (const what of new Set(effects.map(([instruction]) => instruction))) {
      if (!useful.has(what)) stale(sections.file, `patch.${key}.${what}`, "changes nothing");
    }
  }
}

/** Runs after the patches, so that a type inherits the corrected fields of its base. */
function inherit(api: Api, { file, add = {} }: OverlayFile): void {
  for (const [name, { extends: baseName }] of Object.entries(add)) {
    const type = api.types.get(name);
    if (baseName === undefined || !type) continue;
    const base = structuredClone(api.types.get(baseName));
    if (!base?.properties) {
      throw new SpecError(file, `add.${name}.extends`, `there is no object type ${baseName}`);
    }
    const inherited = base.required?.filter((field) => !hasField(type, field)) ?? [];
    type.required = [...inherited, ...(type.required ?? [])];
    type.properties = { ...base.properties, ...type.properties };
  }
}

function regroup(api: Api, { file, groups = {} }: OverlayFile, stale: ReportStale): void {
  // Backwards, so that the first group to match a name keeps it.
  for (const [group, patterns] of Object.entries(groups).reverse()) {
    const names = selectNames(ownersOf(api).keys(), patterns, (pattern) =>
      stale(file, `groups.${group}.${pattern}`, "matches no type or method"),
    );
    for (const name of names) {
      const [type, method] = [api.types.get(name), api.methods.get(name)];
      if (type && type["x-group"] !== "enums") type["x-group"] = group;
      if (method) method.group = group;
    }
  }
}

export function correct(api: Api, { files, stale }: Overlay): void {
  const written: { schema: Schema; file: string; entry: string }[] = [];
  const patcherFor =
    (file: string): PatchOne =>
    (name, patch) =>
      applyPatch(api, name, patch, (expression, part) => {
        const entry = `${name}.${part}`;
        const schema = parseType(expression, file, entry);
        written.push({ schema, file, entry });
        return schema;
      });

  for (const sections of files) {
    const { file, version } = sections;
    if (version !== undefined && isOlder(api.version, version)) api.version = version;
    add(api, sections, patcherFor(file), stale);
  }
  for (const sections of files) patchAll(api, sections, patcherFor(sections.file), stale);
  for (const sections of files) inherit(api, sections);
  for (const sections of files) nameEnums(api, sections, stale);
  for (const sections of files) regroup(api, sections, stale);
  // Only now, since an entry may refer to a type that a later one adds.
  for (const { schema, file, entry } of written) checkSchema(api, schema, file, entry);
}

/** Writes each `x-one-of-except` out as a choice. It runs last, to take in the overlay's fields. */
export function spellOutChoices(api: Api): void {
  for (const [owner, object] of ownersOf(api)) {
    const except = object["x-one-of-except"];
    if (!except) continue;
    const options = fieldsOf(owner, object)
      .filter(({ name, required }) => !required && !except.includes(name))
      .map(({ name }) => ({ has: [name] }));
    if (options.length === 0) continue;
    object["x-choices"] = [...(object["x-choices"] ?? []), { options, exclusive: true }];
  }
}

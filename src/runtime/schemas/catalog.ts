import { z } from "zod";
import { InputFile } from "../client/input-file.js";
import { Formatted } from "../text/formatted.js";
import type { Bounds, Check, Choice, NewerChecks, ObjectCheck } from "./checks.js";
import {
  bytes,
  characters,
  choosing,
  type Fields,
  instance,
  methodEntry,
  type MethodRecipes,
  methodTable,
  model,
  tagged,
} from "./helpers.js";

const classes: Readonly<Record<string, { prototype: object }>> = { InputFile, Formatted };

/** A platform's schemas by name, with those of a newer API laid over them as each is first used. */
export class Catalog {
  readonly #schemas = new Map<string, z.ZodType>();
  readonly #newerTypes = new Map<string, Check>();
  readonly #methods: Record<string, object> = {};
  readonly #recipes = new Map<string, MethodRecipes[string]>();

  constructor(newer: NewerChecks) {
    newer.listen(({ types, methods }) => {
      for (const [name, check] of Object.entries(types)) this.#newerTypes.set(name, check);
      for (const [name, { params, result }] of Object.entries(methods)) {
        this.#methods[name] = methodEntry({
          params: () => ({ ...this.#recipes.get(name)?.params(), ...this.#fields(params) }),
          choices: params.choices,
          result: () => this.#build(result),
        });
      }
    });
  }

  object<T>(name: string, fields: () => Fields, choices?: readonly Choice[]): z.ZodType<T> {
    return this.#define(name, (newer) =>
      newer ? this.#build(newer, fields()) : choosing(z.looseObject(fields()), choices),
    );
  }

  model<T>(name: string, build: () => z.ZodType): z.ZodType<T> {
    return this.#define(name, (newer) => (newer ? this.#build(newer) : build()));
  }

  /** The table gains the methods that are added later. */
  methodTable<Table>(groups: readonly MethodRecipes[]): Table {
    for (const [name, recipe] of groups.flatMap((group) => Object.entries(group))) {
      this.#recipes.set(name, recipe);
    }
    return Object.assign(this.#methods, { ...methodTable<Table>(groups), ...this.#methods });
  }

  #define<T>(name: string, build: (newer: Check | undefined) => z.ZodType): z.ZodType<T> {
    const schema = model<T>(() => build(this.#newerTypes.get(name)));
    this.#schemas.set(name, schema);
    return schema;
  }

  #fields({ fields }: ObjectCheck): Fields {
    const entries = Object.entries(fields).map(([name, check]) => {
      const schema = this.#build(check);
      return [name, check.optional ? schema.optional() : schema] as const;
    });
    return Object.fromEntries(entries);
  }

  #build(check: Check, ownFields?: Fields): z.ZodType {
    switch (check.type) {
      case "named":
        return this.#schemas.get(check.name) ?? this.model(check.name, z.unknown);
      case "instance":
        return instance(classes[check.name] ?? Object, check.name);
      case "literal":
        return z.literal([check.value].flat());
      case "union": {
        const members = check.members.map((member) => this.#build(member));
        return check.tag === undefined ? z.union(members) : tagged(check.tag, members);
      }
      case "string":
      case "bytes":
        if (check.max === undefined) return bounded(z.string(), check);
        return (check.type === "bytes" ? bytes : characters)(check.min ?? 0, check.max);
      case "integer":
      case "number":
        return bounded(check.type === "integer" ? z.int() : z.number(), check);
      case "array":
        return bounded(z.array(this.#build(check.items)), check);
      case "object": {
        const object = z.looseObject({ ...ownFields, ...this.#fields(check) });
        const whole = check.rest ? object.catchall(this.#build(check.rest)) : object;
        return choosing(whole, check.choices);
      }
      case "boolean":
        return z.boolean();
      case "null":
        return z.null();
      case "unknown":
        return z.unknown();
    }
  }
}

function bounded<T extends { min(limit: number): T; max(limit: number): T }>(
  schema: T,
  { min, max }: Bounds,
): T {
  const fromBelow = min === undefined ? schema : schema.min(min);
  return max === undefined ? fromBelow : fromBelow.max(max);
}

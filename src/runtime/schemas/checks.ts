// A schema as plain data. The generator prints zod code from it, and users' generated files carry
// it as it is, so that they need no zod of their own. Those files outlive a release: add to these
// forms, and never change one.

type Literal = string | number | boolean;

export interface Condition {
  readonly has?: readonly string[];
  readonly when?: Readonly<Record<string, unknown>>;
}

/** A rule among optional fields: at least one option is met, or exactly one. */
export interface Choice {
  readonly options: readonly Condition[];
  readonly exclusive?: true;
}

export interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

export type FieldCheck = Check & { readonly optional?: true };

export interface ObjectCheck {
  readonly type: "object";
  readonly fields: Readonly<Record<string, FieldCheck>>;
  /** For the fields that are not listed. */
  readonly rest?: Check;
  readonly choices?: readonly Choice[];
}

export type Check =
  | ObjectCheck
  | { readonly type: "boolean" | "null" | "unknown" }
  | (Bounds & { readonly type: "string" | "bytes" | "integer" | "number" })
  | (Bounds & { readonly type: "array"; readonly items: Check })
  | { readonly type: "literal"; readonly value: Literal | readonly Literal[] }
  | { readonly type: "union"; readonly members: readonly Check[]; readonly tag?: string }
  /** One of the API's types, or one of the runtime's classes. */
  | { readonly type: "named" | "instance"; readonly name: string };

/** An object that the release has already lists only its new and changed fields. */
export interface Checks {
  readonly types: Readonly<Record<string, Check>>;
  readonly methods: Readonly<
    Record<string, { readonly params: ObjectCheck; readonly result: Check }>
  >;
}

/** Holds a newer API's checks for the schemas, which load later or never. */
export class NewerChecks {
  readonly #added: Checks[] = [];
  #listener: ((checks: Checks) => void) | undefined;

  add(checks: Checks): void {
    if (this.#listener) this.#listener(checks);
    else this.#added.push(checks);
  }

  /** The one listener also gets what was added before. */
  listen(listener: (checks: Checks) => void): void {
    this.#listener = listener;
    for (const checks of this.#added.splice(0)) listener(checks);
  }
}

import type { Call } from "./call.js";
import { ValidationError } from "./errors.js";
import { wireParams } from "./wire/json.js";

/** The part of a zod schema that validation uses. */
interface ParamsSchema {
  safeParse(value: unknown): { readonly error?: { readonly issues: readonly unknown[] } };
}

type SchemaTable = Readonly<Record<string, { readonly params: ParamsSchema }>>;

interface Issue {
  readonly code: string;
  readonly path: readonly PropertyKey[];
  readonly message: string;
  /** For a union: why each member did not fit. */
  readonly errors?: readonly (readonly Issue[])[];
}

const maxIssues = 10;

/** Throws if a prepared call breaks its method's schema. A method with none passes. */
export function validateCall({ method, params }: Call, schemas: SchemaTable): void {
  if (!Object.hasOwn(schemas, method)) return;
  const issues = schemas[method]?.params.safeParse(wireParams(params, (file) => file)).error
    ?.issues;
  if (issues === undefined) return;
  const faults = (issues as Issue[]).slice(0, maxIssues).flatMap((issue) => explain(issue, []));
  throw new ValidationError(
    method,
    faults
      .slice(0, maxIssues)
      .map(({ path, message }) => ({ field: show(path), rule: ruleOf(message) })),
  );
}

/** A union reports only "invalid input"; the faults of its nearest member say more. */
function explain(issue: Issue, parent: readonly PropertyKey[]): Issue[] {
  const path = [...parent, ...issue.path];
  if (!issue.errors?.length) return [{ ...issue, path }];
  const members = issue.errors.map((faults) => faults.flatMap((fault) => explain(fault, path)));
  const distance = (faults: Issue[]): number =>
    faults.reduce((sum, fault) => {
      const isWrongKind = ["invalid_type", "invalid_value", "custom"].includes(fault.code);
      return sum + (isWrongKind ? 100 / (fault.path.length - path.length + 1) : 1);
    }, 0);
  const nearest = members.reduce((best, next) => (distance(next) < distance(best) ? next : best));
  const fitsNone = members.flat().every((fault) => fault.path.length === path.length);
  if (!fitsNone || distance(nearest) < 100) return nearest;
  const rules = new Set(members.flat().map((fault) => fault.message));
  return [{ ...issue, path, message: [...rules].join(", or ") }];
}

function ruleOf(message: string): string {
  if (message.includes("received undefined")) return "is required";
  return message.replaceAll("Invalid input: ", "");
}

function show(path: readonly PropertyKey[]): string {
  const steps = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
  return steps.join("").replace(/^\./, "") || "parameters";
}

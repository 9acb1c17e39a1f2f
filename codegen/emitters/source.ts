// Puts declarations into a file, with the imports that they turned out to need.
import { posix } from "node:path";
import type {
  ImportDeclarationStructure,
  MethodSignatureStructure,
  OptionalKind,
  PropertySignatureStructure,
  StatementStructures,
  WriterFunction,
} from "ts-morph";
import type { Plan } from "../analysis/plan.js";
import { Project, StructureKind } from "./compilers.js";

export type Statement = StatementStructures | string;
export type Property = OptionalKind<PropertySignatureStructure>;
export type MethodMember = OptionalKind<MethodSignatureStructure>;

/** A path under src/generated/<platform>/, and its text before formatting. */
export type Emitted = readonly [path: string, text: string];

const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });

/** The only way that a value from a description enters the code. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}

export function key(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : literal(name);
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return new Map([...groups].sort(([a], [b]) => (a < b ? -1 : 1)));
}

interface Import {
  readonly name: string;
  readonly from: string;
  readonly isTypeOnly: boolean;
}

export class Source {
  readonly plan: Plan;
  readonly path: string;
  readonly #imports = new Map<string, Import>();
  readonly #statements: Statement[] = [];

  constructor(plan: Plan, path: string) {
    this.plan = plan;
    this.path = path;
  }

  /** Whether the types declared here look up what a user's generated file adds to them. */
  get takesAdditions(): boolean {
    return this.plan.takesAdditions;
  }

  /** Imports a type from a file of this platform's output, or from one under `runtime/`. */
  type(name: string, from: string): string {
    if (!this.#imports.has(name)) this.#imports.set(name, { name, from, isTypeOnly: true });
    return name;
  }

  /** Like `type`; a bare name is a package. */
  value(name: string, from: string): string {
    this.#imports.set(name, { name, from, isTypeOnly: false });
    return name;
  }

  add(...statements: Statement[]): this {
    this.#statements.push(...statements);
    return this;
  }

  emit(
    header = `// Generated from spec/${this.plan.platform}/ by \`npm run codegen\`. Do not edit.`,
  ): Emitted {
    const blankLine: WriterFunction = (writer) => void writer.blankLine();
    const statements = [
      ...this.#importDeclarations(),
      ...this.#statements.flatMap((statement) => [blankLine, statement]),
    ];
    const file = project.createSourceFile(this.path, { statements });
    const text = file.getFullText();
    project.removeSourceFile(file);
    return [this.path, `${header}\n\n${text}`];
  }

  #importDeclarations(): ImportDeclarationStructure[] {
    const foreign = [...this.#imports.values()].filter(
      ({ from }) => from !== this.path.replace(/\.ts$/, ".js"),
    );
    const order = ({ from, isTypeOnly }: Import): string =>
      `${from.endsWith(".js")} ${this.#specifier(from)} ${isTypeOnly}`;
    return [...groupBy(foreign, order).values()].map((imports) => ({
      kind: StructureKind.ImportDeclaration,
      isTypeOnly: imports[0]?.isTypeOnly,
      moduleSpecifier: this.#specifier(imports[0]?.from ?? ""),
      namedImports: imports.map(({ name }) => name).sort(),
    }));
  }

  #specifier(from: string): string {
    if (!from.endsWith(".js")) return from;
    const root = `/generated/${this.plan.platform}`;
    const target = from.startsWith("runtime/") ? `/${from}` : `${root}/${from}`;
    const relative = posix.relative(posix.dirname(`${root}/${this.path}`), target);
    return relative.startsWith(".") ? relative : `./${relative}`;
  }
}

/** An index that re-exports a folder's files. */
export function reexports(files: Iterable<string>, form: "*" | "type *"): string {
  const lines = [...files].map((file) => `export ${form} from ${literal(`./${file}.js`)};`);
  return lines.length > 0 ? lines.join("\n") : "export {};";
}

import type { Plan } from "../analysis/plan.js";
import { needsFields } from "../spec/api.js";
import type { ApiMethod } from "../spec/api.js";
import { className, paramsName } from "../spec/names.js";
import { StructureKind, VariableDeclarationKind } from "./compilers.js";
import { hover, methodHover, methodTags } from "./hover.js";
import { declareType } from "./models.js";
import { anyResult, methodFile, signaturesOf } from "./signatures.js";
import { groupBy, literal, reexports, Source } from "./source.js";
import type { Emitted, Statement } from "./source.js";

function baseClass(source: Source, method: ApiMethod, result: string): string {
  const base = source.value("Method", "runtime/client/method.js");
  return `${base}<${result}, ${paramsName(method.name)}, ${literal(source.plan.platform)}>`;
}

/** V8 compiles field initialisers and implicit constructors on import, but this only when used. */
function constructorOf(method: ApiMethod): { parameter: string; body: string } {
  const fallback = needsFields(method.params) ? "" : " = {}";
  return {
    parameter: `${paramsName(method.name)}${fallback}`,
    body: `super(${literal(method.name)}, params);`,
  };
}

function plainClass(source: Source, method: ApiMethod): Statement {
  const { parameter, body } = constructorOf(method);
  return {
    kind: StructureKind.Class,
    isExported: true,
    name: className(method.name),
    docs: methodHover(source.plan, method),
    extends: baseClass(source, method, anyResult(source, method)),
    properties: [
      { name: "method", hasDeclareKeyword: true, isReadonly: true, type: literal(method.name) },
    ],
    ctors: [{ parameters: [{ name: "params", type: parameter }], statements: body }],
  };
}

/** A class's own constructors cannot differ in what they make, but construct signatures can. */
function overloadedClass(source: Source, method: ApiMethod): Statement[] {
  const name = className(method.name);
  const docs = methodHover(source.plan, method);
  const result = anyResult(source, method);
  const constructor = constructorOf(method);
  const body = `declare readonly method: ${literal(method.name)};
    constructor(params: ${constructor.parameter}) { ${constructor.body} }`;
  const signatures = signaturesOf(source, method).map(
    (one) => `new (params${one.optional ? "?" : ""}: ${one.params}): ${name}<${one.result}>;`,
  );
  const initializer = `class extends ${baseClass(source, method, result)} { ${body} } as {
    ${signatures.join("\n")}
  }`;
  return [
    {
      kind: StructureKind.Interface,
      isExported: true,
      name,
      docs,
      typeParameters: [{ name: "TResult", default: result }],
      extends: [baseClass(source, method, "TResult")],
      properties: [{ name: "method", isReadonly: true, type: literal(method.name) }],
    },
    {
      kind: StructureKind.VariableStatement,
      isExported: true,
      declarationKind: VariableDeclarationKind.Const,
      docs,
      declarations: [{ name, initializer }],
    },
  ];
}

/** Its parameters, and its class. */
export function declareMethod(source: Source, method: ApiMethod): Statement[] {
  const { name: owner, params: schema } = method;
  const docs = hover([`The parameters of \`${owner}\`.`], methodTags(method));
  return [
    declareType(source, { owner, name: paramsName(owner), schema, docs }),
    ...(method.cases.length === 0 ? [plainClass(source, method)] : overloadedClass(source, method)),
  ];
}

export function emitMethods(plan: Plan): Emitted[] {
  const files = groupBy(plan.api.methods.values(), methodFile);
  const emitted = [...files].map(([file, methods]) => {
    const source = new Source(plan, `methods/${file}.ts`);
    for (const method of methods) source.add(...declareMethod(source, method));
    return source.emit();
  });
  const index = new Source(plan, "methods/index.ts").add(reexports(files.keys(), "*"));
  return [...emitted, index.emit()];
}

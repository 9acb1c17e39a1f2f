import type { OptionalKind, ParameterDeclarationStructure } from "ts-morph";
import type { Plan } from "../analysis/plan.js";
import { resultsOf, unionOf } from "../spec/api.js";
import type { ApiMethod } from "../spec/api.js";
import { pascalCase } from "../spec/names.js";
import { extendedInterface } from "./additions.js";
import { StructureKind } from "./compilers.js";
import { hover, methodHover } from "./hover.js";
import { paramsType, signaturesOf } from "./signatures.js";
import { groupBy, key, Source } from "./source.js";
import type { Emitted, MethodMember, Property } from "./source.js";
import { typeText } from "./types.js";

export function optionsParameter(source: Source): OptionalKind<ParameterDeclarationStructure> {
  const type = source.type("CallOptions", "runtime/client/call.js");
  return { name: "options", hasQuestionToken: true, type };
}

/** Unquoted, `new(...)` in an interface would be a construct signature. */
export function memberName(name: string): string {
  return name === "new" ? '"new"' : key(name);
}

export function apiMembers(source: Source, methods: readonly ApiMethod[]): MethodMember[] {
  return methods.flatMap((method) =>
    signaturesOf(source, method).map(({ params, optional, result }) => ({
      name: memberName(method.name.replace(/^.*\./, "")),
      docs: methodHover(source.plan, method),
      parameters: [
        { name: "params", hasQuestionToken: optional, type: params },
        optionsParameter(source),
      ],
      returnType: `Promise<${result}>`,
    })),
  );
}

export function methodsEntry(source: Source, method: ApiMethod): Property {
  // Not the exact result: tests and emulators make results of these types, and should need no more.
  const result = typeText(source, unionOf(resultsOf(method)), "received");
  return {
    name: key(method.name),
    type: `{ params: ${paramsType(source, method)}; result: ${result} }`,
  };
}

export function emitApi(plan: Plan): Emitted[] {
  const source = new Source(plan, "api.ts");
  const methods = [...plan.api.methods.values()];
  const namespaces = groupBy(methods, ({ name }) => /^(\w+)\./.exec(name)?.[1] ?? "");
  const plain = namespaces.get("") ?? [];
  namespaces.delete("");
  const interfaceOf = (namespace: string): string => `${pascalCase(namespace)}Namespace`;

  source.add(
    extendedInterface(source, {
      kind: StructureKind.Interface,
      isExported: true,
      name: "Api",
      docs: hover(["The API's methods, as a bot has them."]),
      properties: [...namespaces.keys()].map((namespace) => ({
        name: namespace,
        isReadonly: true,
        type: interfaceOf(namespace),
      })),
      methods: apiMembers(source, plain),
    }),
  );
  for (const [namespace, inner] of namespaces) {
    source.add({
      kind: StructureKind.Interface,
      isExported: true,
      name: interfaceOf(namespace),
      methods: apiMembers(source, inner),
    });
  }
  source.add(
    extendedInterface(source, {
      kind: StructureKind.Interface,
      isExported: true,
      name: "Methods",
      docs: hover(["Each method's parameters and result, by its name."]),
      properties: methods.map((method) => methodsEntry(source, method)),
    }),
  );
  return [source.emit()];
}

// Sets our results against those of @grammyjs/types, which others narrow by hand.
import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { exportsOf, isRemoved, programOf, project } from "./support/compiler.js";

const OURS = join(project, "src/generated/telegram/api.ts");
const THEIRS = join(project, "node_modules/@grammyjs/types/methods.d.ts");
const program = programOf([OURS, THEIRS]);
const checker = program.getTypeChecker();

/** For each kind of object that a result can hold, the fields that it is sure to have. */
function promisesOf(type: ts.Type): string[][] {
  if (type.isUnion()) return type.types.flatMap(promisesOf);
  if (checker.isArrayType(type)) {
    return promisesOf(checker.getTypeArguments(type as ts.TypeReference)[0]!);
  }
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return [];
  // A field that the API has dropped since their release is optional with us, and rightly so.
  const sure = type
    .getProperties()
    .filter((field) => !(field.flags & ts.SymbolFlags.Optional) || isRemoved(field));
  return [
    sure.map((field) => {
      const value = checker.getTypeOfSymbol(field);
      return value.isStringLiteral() ? `${field.name}: ${value.value}` : field.name;
    }),
  ];
}

function resultsOf(file: string, name: string) {
  const methods = checker.getDeclaredTypeOfSymbol(exportsOf(program, file).get(name)!);
  return new Map(
    methods.getProperties().map((method) => {
      // The last overload is the one that takes any parameters.
      const result = checker.getTypeOfSymbol(method).getCallSignatures().at(-1)!.getReturnType();
      return [method.name, promisesOf(checker.getAwaitedType(result)!)];
    }),
  );
}

const ours = resultsOf(OURS, "Api");
const theirs = resultsOf(THEIRS, "ApiMethods");

it("reads what both promise", () => {
  for (const results of [ours, theirs]) {
    expect(results.get("sendPhoto")).toEqual([expect.arrayContaining(["message_id", "photo"])]);
    expect(results.get("forwardMessage")![0]).not.toContain("photo");
  }
});

/** Here it is their model that differs from the docs, wherever it is used. */
const OTHER_MODELS = [
  // Split by the kind of chat, which leaves no room for a kind that is newer than the package.
  "getChat",
  // The docs call its one field optional.
  "answerWebAppQuery",
];

it("every result promises at least what theirs does", () => {
  const vaguer = [...theirs].flatMap(([name, kinds]) =>
    (ours.get(name) ?? []).flatMap((has) => {
      const lacking = kinds.map((fields) => fields.filter((field) => !has.includes(field)));
      return lacking.some((fields) => fields.length === 0) ? [] : [{ name, lacking }];
    }),
  );
  expect(vaguer.filter(({ name }) => !OTHER_MODELS.includes(name))).toEqual([]);
});

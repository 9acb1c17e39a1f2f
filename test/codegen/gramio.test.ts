// Sets the generated types, as the compiler sees them, against a package that others made from the
// official docs.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { apiVersion } from "../../src/generated/telegram/tables.js";
import { exportsOf, isRemoved, programOf, project } from "./support/compiler.js";

const FILES = {
  ourModels: join(project, "src/generated/telegram/models/index.ts"),
  ourApi: join(project, "src/generated/telegram/api.ts"),
  theirModels: join(project, "node_modules/@gramio/types/out/objects.d.ts"),
  theirApi: join(project, "node_modules/@gramio/types/out/methods.d.ts"),
};
const program = programOf(Object.values(FILES));
const checker = program.getTypeChecker();

const plainName = (name: string) => name.replace(/^Telegram/, "");

/** A type as the sorted alternatives that it admits, in a spelling that both sides share. */
function alternatives(type: ts.Type, arrays: ts.Type[] = []): string[] {
  const parts = (type.isUnion() ? type.types : [type]).flatMap((part): string[] => {
    if (part.flags & ts.TypeFlags.Undefined) return [];
    if (checker.isArrayType(part)) {
      if (arrays.includes(part)) return ["itself[]"];
      const [item] = checker.getTypeArguments(part as ts.TypeReference);
      return [`(${alternatives(item!, [...arrays, part]).join(" | ")})[]`];
    }
    if (part.isIntersection()) {
      // `string & {}` opens an enum; any other is an object with an either/or rule.
      const isOpening = part.types.some((one) => !(one.flags & ts.TypeFlags.Object));
      return isOpening ? [] : [nameOfLiteral(part.types[0]!)];
    }
    const name = plainName(part.aliasSymbol?.name ?? part.symbol?.name ?? "");
    // Their formatted text is any object with a `toString`.
    if (name === "Formatted" || name === "__type") return [];
    if (part.flags & ts.TypeFlags.Object && part.getProperties().length === 0) return ["empty"];
    return [name === "Blob" ? "InputFile" : name || checker.typeToString(part)];
  });
  return [...new Set(parts)].sort();
}

function nameOfLiteral(type: ts.Type) {
  return ts.findAncestor(type.symbol.declarations![0], ts.isTypeAliasDeclaration)!.name.text;
}

/** Each thing that can differ, by its place: `Chat`, `Chat.id`, `getChat()`, `getChat.chat_id`. */
type Facts = Map<string, string>;

/** The places that we keep though the API has dropped them. */
const removed = new Set<string>();

function addFields(facts: Facts, owner: string, type: ts.Type) {
  for (const field of checker.getPropertiesOfType(type)) {
    if (isRemoved(field)) removed.add(`${owner}.${field.name}`);
    const presence = field.flags & ts.SymbolFlags.Optional ? "optional" : "required";
    const admitted = alternatives(checker.getTypeOfSymbol(field)).join(" | ");
    facts.set(`${owner}.${field.name}`, `${presence} ${admitted}`);
  }
}

function factsOf(models: string, api: string, apiName: string): Facts {
  const facts: Facts = new Map();
  for (const [name, symbol] of exportsOf(program, models)) {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const members = alternatives(type);
    // Enums have other names there, and are compared where they are used.
    if (members.every((member) => /^["\d]/.test(member))) continue;
    if (isRemoved(symbol)) removed.add(name);
    const isObject = members.join() === plainName(name);
    facts.set(plainName(name), isObject ? "object" : members.join(" | "));
    if (isObject) addFields(facts, plainName(name), type);
  }
  const methods = checker.getDeclaredTypeOfSymbol(exportsOf(program, api).get(apiName)!);
  // Theirs are not narrowed by method, and nor are those in our table.
  const table = exportsOf(program, api).get("Methods");
  const resultOf = (name: string) => {
    const row = table && checker.getDeclaredTypeOfSymbol(table).getProperty(name)!;
    return row && checker.getTypeOfSymbol(checker.getTypeOfSymbol(row).getProperty("result")!);
  };
  for (const method of checker.getPropertiesOfType(methods)) {
    // The last overload is the one that takes any parameters.
    const signature = checker.getTypeOfSymbol(method).getCallSignatures().at(-1)!;
    const result = resultOf(method.name) ?? checker.getAwaitedType(signature.getReturnType())!;
    if (isRemoved(method)) removed.add(method.name);
    facts.set(`${method.name}()`, alternatives(result).join(" | "));
    const [params] = signature.parameters;
    if (params) addFields(facts, method.name, checker.getTypeOfSymbol(params).getNonNullableType());
  }
  // Rich text differs once, not in each field that holds it.
  const richText = facts.get("RichText")!;
  for (const [place, fact] of facts) {
    if (place !== "RichText") facts.set(place, fact.replace(richText, "RichText"));
  }
  return facts;
}

const ours = factsOf(FILES.ourModels, FILES.ourApi, "Api");
const theirs = factsOf(FILES.theirModels, FILES.theirApi, "APIMethods");
const differences = [...new Set([...ours.keys(), ...theirs.keys()])]
  .map((place) => ({ place, our: ours.get(place) ?? "", their: theirs.get(place) ?? "" }))
  .filter(({ our, their }) => our !== their)
  .filter(({ place }) => !removed.has(place) && !removed.has(/^\w+/.exec(place)![0]));

const manifest = readFileSync(join(project, "node_modules/@gramio/types/package.json"), "utf8");
const isSameVersion = JSON.parse(manifest).version.startsWith(`${apiVersion}.`);

type Difference = (typeof differences)[number];

const isList = (text: string) => /^\w+ "/.test(text);
const isString = (text: string) => /^\w+ string$/.test(text);

/** Every known difference, under its reason. */
const REASONS: { reason: string; places: RegExp; fits(difference: Difference): boolean }[] = [
  {
    reason: "Telegram takes only a new upload here, never a file id or URL",
    places:
      /^(Input(Paid)?Media\w+\.thumbnail|Input(ProfilePhoto|StoryContent)\w+\.(photo|animation|video))$/,
    fits: ({ our, their }) => our.endsWith(" InputFile") && their === `${our} | string`,
  },
  {
    reason: "the list of currencies changes without a new API version, so we keep none",
    places: /\.currency$/,
    fits: ({ our, their }) => isString(our) && isList(their),
  },
  {
    reason: "we name the values that the docs give for the same field elsewhere",
    places: /^(KeyboardButtonPollType\.type|Dice\.emoji|PassportElementErrorUnspecified\.type)$/,
    fits: ({ our, their }) => isList(our) && isString(their),
  },
  {
    reason: "we list the numbers of a short range, and the prices that the docs name",
    places: /\.(size|zoom|star_count)$/,
    fits: ({ our, their }) => /^\w+ \d+ \|/.test(our) && /^\w+ number$/.test(their),
  },
  {
    reason: "the date is always 0",
    places: /^InaccessibleMessage\.date$/,
    fits: ({ our, their }) => our === "required 0" && their === "required number",
  },
  {
    reason: "the docs allow a bare label in place of a button, in prose only",
    places: /^ReplyKeyboardMarkup\.keyboard$/,
    fits: ({ our, their }) => our.replace(" | string", "") === their,
  },
  {
    reason: "the docs allow a string or a list as rich text, in prose only",
    places: /^RichText$/,
    fits: ({ our, their }) => our.replace(/^\(.*\)\[\] \| /, "") === `${their} | string`,
  },
  {
    reason: "our InputFile is a class of the runtime, and the client takes off the envelope",
    places: /^(InputFile|APIResponse(Ok|Error)?)(\.|$)/,
    fits: ({ our }) => our === "",
  },
];

const explains = ({ places, fits }: (typeof REASONS)[number], difference: Difference) =>
  places.test(difference.place) && fits(difference);

const unexplained = differences.filter((one) => !REASONS.some((why) => explains(why, one)));

describe("against @gramio/types", () => {
  it("reads the methods, types and fields of both", () => {
    for (const facts of [ours, theirs]) {
      expect(facts.get("sendMessage.chat_id")).toBe("required number | string");
      expect(facts.get("Message.photo")).toBe("optional (PhotoSize)[]");
      expect(facts.get("editMessageText()")).toBe("Message | true");
    }
  });

  it("lacks nothing that they have", () => {
    expect(unexplained.filter(({ our }) => our === "")).toEqual([]);
  });

  // A later version may change any type, so these wait until the package has caught up.
  describe.runIf(isSameVersion)("of the same version", () => {
    it("has a reason for each difference", () => {
      expect(unexplained).toEqual([]);
    });

    it.each(REASONS)("differs because $reason", (why) => {
      expect(differences.filter((one) => explains(why, one))).not.toEqual([]);
    });
  });
});

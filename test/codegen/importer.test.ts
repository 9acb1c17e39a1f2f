import { describe, expect, it } from "vitest";
import { importDescription } from "../../codegen/import.js";
import { describe as spell, toApi } from "../../codegen/spec/api.js";
import { description, field, method, ping, type, union } from "./support/description.js";
import type { Entry, Field } from "./support/description.js";

const imported = (text: string) => importDescription({ name: "schema.json", text });
const animals = ["Otter", "Heron", "Newt", "OtterId"].map((name) => type(name));

function read(...entries: Entry[]) {
  const text = JSON.stringify(description("1.0", [ping, ...animals, ...entries]));
  return toApi(imported(text).document);
}

const readField = (one: Field) => read(type("Pen", one)).types.get("Pen")!.properties![one.name]!;

describe("a field's type", () => {
  it.each([
    ["True", "true"],
    ["Boolean", "boolean"],
    ["Float", "number"],
    ["Float number", "number"],
    ["Integer or String", "integer | string"],
    ["InputFile", "file"],
    ["InputFile or String", "file | string"],
    ["Array of Array of Otter", "Otter[][]"],
    ["Otter or Heron or Newt", "Otter | Heron | Newt"],
    ["Array of Otter, Heron and Newt", "(Otter | Heron | Newt)[]"],
  ])("%s", (written, expected) => {
    expect(spell(readField(field("x", written)))).toBe(expected);
  });

  it.each([
    ["Zoo kind, always 'otter'", '"otter"'],
    ["Zoo kind, always “otter”.", '"otter"'],
    ["Zoo kind, must be river_otter", '"river_otter"'],
    ["Zoo kind, must be unique among the pens", "string"],
    ["Zoo money. Currently, always 'FISH'.", "string"],
    ["A zoo picture; write attach://name to upload it.", "file | string"],
    ["A zoo picture that can't be reused; write attach://name.", "file"],
  ])("of a String described as: %s", (text, expected) => {
    expect(spell(readField(field("x", "String", text)))).toBe(expected);
  });

  it("is 0 for the date that marks a stub", () => {
    expect(spell(readField(field("date", "Integer", "Always 0. A zoo stub.")))).toBe("0");
  });

  it("is required or optional as the description says", () => {
    const pen = read(type("Pen", field("a", "String"), field("b?", "String"))).types.get("Pen")!;
    expect(spell(pen)).toBe("{ a: string, b?: string }");
  });
});

describe("a field's values", () => {
  it.each([
    ["String", "Pen kind, can be either 'wet', 'dry' or 'icy'", ["wet", "dry", "icy"]],
    ["String", 'Pen kind. Currently, one of "wet" (see a. b), “dry” (not “icy”).', ["wet", "dry"]],
    ["String", "Pen kind, 'wet' or 'dry', defaults to 'icy'", ["wet", "dry"]],
    ["String", "Must be 'wet' for an otter's .PEN file, or 'dry' if 'icy' fails", ["wet", "dry"]],
    ["String", "Pen kind. Can be 'wet' for otters. Can be 'dry' for owls.", ["wet", "dry"]],
    [
      "String",
      "Trick. Choose one, as you like: dive for otters, fly or nap for owls.",
      ["dive", "fly", "nap"],
    ],
    ["Array of String", "Pen kinds, each one of 'wet', 'dry'", ["wet", "dry"]],
    ["Integer", "Colour, must be one of 255 (0xFF), 16 (0x10), or 1", [255, 16, 1]],
    ["Integer", "Nap; must be one of 2 * 60, 600, or 2 * 600", [120, 600, 1200]],
    ["Integer", "Price; must be 10 for 1 day, and 50 for 7 days", [10, 50]],
    ["String", "For 'wet' and 'dry' pens only, the depth", undefined],
    ["String", "Depth; available only for 'wet', 'dry' and 'icy' pens", undefined],
    ["String", "Markup. Marks other than 'bold', 'code', and 'pre' are ignored.", undefined],
    ["String", "Pen tag. (For example, 'zoo/pond' or 'zoo/cave'.)", undefined],
    ["String", "Money code. Pass 'FISH' to pay in fish.", undefined],
    ["String", "Lets the keeper pick one of their pens, open it and look", undefined],
    ["Integer", "Naps, must be between 2 and 9, or 99 in winter", undefined],
  ])("%s: %s", (written, text, values) => {
    const schema = readField(field("x", written, text));
    expect((schema.items ?? schema).enum).toEqual(values);
  });
});

describe("a rule of exactly one field", () => {
  const options = [{ has: ["a"] }, { has: ["b"] }];

  it.each([
    [
      "Exactly one of the fields other than a and b must be used.",
      { "x-one-of-except": ["a", "b"] },
    ],
    ["You must use exactly one of the optional fields.", { "x-one-of-except": [] }],
    [
      "Exactly one of the fields a, or b must be used.",
      { "x-choices": [{ options, exclusive: true }] },
    ],
    ["Exactly one of the fields a or b will be present.", {}],
    ["Exactly one of the fields that matter must be used.", {}],
  ])("%s", (text, expected) => {
    const pen = type("Pen", field("a?", "String"), field("b?", "String"));
    const plain = read(pen).types.get("Pen");
    expect(read({ ...pen, description: text }).types.get("Pen")).toEqual({ ...plain, ...expected });
  });
});

describe("a field's limits", () => {
  it.each([
    ["String", "Pen label, 1-64 characters", { minLength: 1, maxLength: 64 }],
    ["String", "Pen key, 1-64 Bytes", { minLength: 1, maxLength: 64, "x-length": "bytes" }],
    [
      "String",
      "Sign, 0-9 characters after entity parsing",
      { minLength: 0, maxLength: 9, "x-length": "parsed" },
    ],
    ["String", "Motto (up to 20 characters)", { maxLength: 20 }],
    ["Integer", "Fish a day; 1-50. Defaults to 7.", { minimum: 1, maximum: 50, default: 7 }],
    [" String ", "Pen label, 1-64 characters", { minLength: 1, maxLength: 64 }],
    ["Integer", "Depth; from -5 to 5", { minimum: -5, maximum: 5 }],
    ["Integer", "Naps, between 2 and 9 each day", { minimum: 2, maximum: 9 }],
    ["Integer", "Naps, between 2 and 9, or 99 in winter", {}],
    ["Integer", "Legs, 1-4 for otters, 1-2 for herons", {}],
    ["Float", "Pool depth. Defaults to 0.5.", { default: 0.5 }],
    ["Boolean", "Whether it swims, defaults to True", { default: true }],
    ["Boolean", "Whether it swims. Defaults to false.", { default: false }],
    ["Boolean", "Whether it swims, defaults to False for chicks", {}],
    ["Array of Otter", "A list of 2-10 swimmers", { minItems: 2, maxItems: 10 }],
    ["Array of Otter", "Swimmers. At most 4 fit.", { maxItems: 4 }],
  ])("%s: %s", (written, text, expected) => {
    const schema = readField(field("x", written, text));
    expect(schema).toEqual({ ...readField(field("x", written)), ...expected });
  });

  it("takes an emoji default from the text that still has it", () => {
    const blank = field("x?", "String", "Mascot. Defaults to ''.");
    expect(readField({ ...blank, rst_description: "Mascot. Defaults to '🦦'." }).default).toBe(
      "🦦",
    );
  });
});

describe("a method's result", () => {
  it.each([
    ["Feeds. Returns True when fed.", "true"],
    ["Feeds an Otter. When fed, the OtterId is returned.", "OtterId"],
    ["Counts. Returns Int when done.", "integer"],
    ["Names. Returns the name as String when done.", "string"],
    ["Lists. Returns an Array of Otter objects.", "Otter[]"],
    ["Lists. When done, an array of Otters is returned.", "Otter[]"],
    ["Moves. Returns the Otter if it is ours, otherwise True.", "Otter | true"],
    ["Returns the birds of the zoo. Returns a Heron object.", "Heron"],
    ["Returns the otter of a pen. When done, returns a Newt.", "Newt"],
  ])("%s", (text, expected) => {
    expect(spell(read(method("act", text)).methods.get("act")!.result)).toBe(expected);
  });

  it.each([
    "Feeds, and says no more.",
    "Returns a Walrus.",
    "The Walrus is returned, otherwise True.",
  ])("is never guessed: %s", (text) => {
    expect(spell(read(method("act", text)).methods.get("act")!.result)).toBe("unknown");
  });

  it("is refused if it is a list of an unknown type", () => {
    const act = method("act", "Returns an Array of Walrus near the Otter.");
    expect(() => read(act)).toThrow('unknown type "Walrus"');
  });
});

describe("a type with no fields", () => {
  it("is a union when its text lists members, which may be in other unions too", () => {
    const { types } = read(union("Swimmer", "Otter", "Newt"), union("Hunter", "Otter", "Heron"));
    expect(spell(types.get("Swimmer")!)).toBe("Otter | Newt");
    expect(spell(types.get("Hunter")!)).toBe("Otter | Heron");
  });

  it("is an empty object otherwise", () => {
    expect(read().types.get("Otter")).toMatchObject({ type: "object", properties: {} });
  });

  it("is left to the runtime if it is InputFile", () => {
    expect(read(type("InputFile")).types.has("InputFile")).toBe(false);
  });
});

it.each(["NFC", "NFD"])("names a file after its section, accents in %s aside", (form) => {
  const text = JSON.stringify(description("1", [ping], "Café zoo".normalize(form)));
  const { document } = imported(text);
  expect(document.paths["/ping"]!.post.tags).toEqual(["cafe-zoo"]);
});

it("keeps no prose", () => {
  const api = read(
    type("Pen", field("x", "String", "Marmalade, 1-5 characters")),
    method("act", "Marmalade. Returns a Pen.", field("y", "Integer", "Marmalade")),
  );
  const kept = JSON.stringify([...api.types, ...api.methods]);
  expect(kept).toContain('"maxLength":5');
  expect(kept).not.toMatch(/marmalade|thing of the zoo/i);
});

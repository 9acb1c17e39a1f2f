import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { vkImporter } from "../../../codegen/importers/vk/index.js";
import { SpecError } from "../../../codegen/spec/error.js";

const object = (name: string) => ({ $ref: `../tea/objects.json#/definitions/${name}` });
const response = (name: string) => ({ $ref: `../tea/responses.json#/definitions/${name}` });
const wrapped = (schema: object) => ({
  type: "object",
  properties: { response: { ...schema, required: true } },
});
const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });
const BREW = { name: "tea.brew", responses: { response: response("tea_ok_response") } };

interface Parts {
  methods?: unknown;
  objects?: object;
  responses?: object;
  files?: Record<string, string>;
}

/** A checkout with one invented section. */
function checkout({ methods = [BREW], objects = {}, responses = {}, files = {} }: Parts = {}) {
  const root = mkdtempSync(join(tmpdir(), "botwire-vk-schema-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const all = {
    "errors.json": JSON.stringify({
      errors: { api_error_tea_too_hot: { code: 418, description: "Prose" } },
    }),
    "tea/methods.json": JSON.stringify({ version: "5.1", methods }),
    "tea/objects.json": JSON.stringify({ definitions: objects }),
    "tea/responses.json": JSON.stringify({
      definitions: { tea_ok_response: wrapped({ type: "integer", enum: [1] }), ...responses },
    }),
    ...files,
  };
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

/** The document as it is written to api.json. */
const imported = (parts?: Parts) =>
  JSON.parse(JSON.stringify(vkImporter.read({ name: checkout(parts) })!.document));
const operation = (parts: Parts) => imported(parts).paths["/tea.brew"].post;
const schemaIn = (part: { content: Record<string, { schema: object }> }) =>
  Object.values(part.content)[0]?.schema;

test("a checkout is recognised by its sections", () => {
  const root = checkout();
  expect(vkImporter.read({ name: root })).toBeDefined();
  expect(vkImporter.read({ name: join(root, "tea") })).toBeUndefined();
  expect(vkImporter.read({ name: join(root, "errors.json"), text: "{}" })).toBeUndefined();
});

test("an empty list of properties reads as an empty object of them", () => {
  const withProperties = (properties: unknown) =>
    imported({
      objects: { tea_leaf: { type: "object", properties } },
      responses: { tea_ok_response: wrapped(object("tea_leaf")) },
    });
  expect(withProperties([])).toEqual(withProperties({}));
  expect(() => withProperties(["size"])).toThrow("properties must be an object");
});

test("a method keeps its facts and none of its prose", () => {
  const parameters = [
    {
      name: "cups",
      type: "integer",
      required: true,
      minimum: 1,
      maximum: 6,
      default: "2",
      description: "Prose",
    },
    { name: "recipe", type: "string", ...object("tea_recipe") },
    { name: "tags", type: "array", items: { type: "string" }, maxItems: 3 },
  ];
  const errors = [{ $ref: "../errors.json#/errors/api_error_tea_too_hot" }];
  const document = imported({
    methods: [
      { ...BREW, description: "Prose", access_token_type: ["user", "group"], parameters, errors },
    ],
    objects: {
      tea_recipe: {
        type: "object",
        description: "Prose",
        properties: { description: { type: "string" } },
      },
    },
  });
  const { post } = document.paths["/tea.brew"];
  expect(schemaIn(post.requestBody)).toEqual({
    type: "object",
    required: ["cups"],
    properties: {
      cups: { type: "integer", minimum: 1, maximum: 6, default: 2 },
      recipe: { ...ref("TeaRecipe"), "x-json": true },
      tags: { type: "array", items: { type: "string" }, maxItems: 3 },
    },
  });
  expect(schemaIn(post.responses["200"])).toEqual({ type: "integer", const: 1 });
  expect(post).toMatchObject({
    "x-errors": ["teaTooHot"],
    "x-facts": { Tokens: ["user", "community"] },
  });
  expect(document).toMatchObject({ info: { version: "5.1" }, "x-error-codes": { teaTooHot: 418 } });
  expect(document.components.schemas.TeaRecipe.properties).toHaveProperty("description");
  expect(JSON.stringify(document)).not.toContain("Prose");
});

describe("objects", () => {
  const convert = (schema: object, others = {}) => {
    const { "x-group": _group, ...rest } = imported({ objects: { tea_leaf: schema, ...others } })
      .components.schemas.TeaLeaf;
    return rest;
  };

  test.each([
    [
      "a list of types",
      { type: ["integer", "string"] },
      { oneOf: [{ type: "integer" }, { type: "string" }] },
    ],
    [
      "a union that claims to be an object",
      { type: "object", oneOf: [{ type: "string" }, object("tea_leaf")] },
      { oneOf: [{ type: "string" }, ref("TeaLeaf")] },
    ],
    [
      "a string enum of integers",
      { type: "string", enum: [1, 2] },
      { type: "string", enum: ["1", "2"] },
    ],
    [
      "a default outside its enum",
      { type: "integer", enum: [2, 3], default: 0 },
      { type: "integer", enum: [2, 3] },
    ],
    [
      "an object with no shape",
      { type: "object" },
      { type: "object", additionalProperties: { "x-unknown": true } },
    ],
    [
      "a tag",
      { properties: { type: { type: "string", enum: ["leaf"] } } },
      { type: "object", properties: { type: { type: "string", const: "leaf" } } },
    ],
  ])("%s", (_name, given, expected) => {
    expect(convert(given)).toEqual(expected);
  });

  test("allOf overrides what it inherits", () => {
    const tea_base = {
      type: "object",
      properties: {
        id: { type: "integer", required: true },
        size: { type: "integer", required: true },
      },
    };
    expect(
      convert(
        { allOf: [object("tea_base"), { properties: { size: { type: "string" } } }] },
        { tea_base },
      ),
    ).toEqual({
      type: "object",
      properties: { id: { type: "integer" }, size: { type: "string" } },
      required: ["id"],
    });
  });

  test("one that is named like a method leaves the name to its class", () => {
    expect(
      Object.keys(imported({ objects: { tea_brew: { type: "string" } } }).components.schemas),
    ).toEqual(["TeaBrewObject"]);
  });
});

describe("several responses", () => {
  const responses = {
    a: wrapped({ type: "string" }),
    b: wrapped({ type: "boolean" }),
    c: wrapped({ type: "number" }),
  };
  const parameters = [
    { name: "extended", type: "boolean" },
    { name: "peer_ids", type: "array", items: { type: "integer" } },
  ];
  const withKeys = (...keys: string[]) =>
    operation({
      responses,
      methods: [
        {
          ...BREW,
          parameters,
          responses: Object.fromEntries(keys.map((key, n) => [key, response("abc"[n]!)])),
        },
      ],
    });

  test("follow the parameters that their keys name, the most specific first", () => {
    const post = withKeys("deprecatedResponse", "extendedResponse", "userIds_Extended_Response");
    expect(schemaIn(post.responses["200"])).toEqual({ type: "string" });
    expect(post["x-results"]).toEqual([
      { has: ["peer_ids"], when: { extended: true }, schema: { type: "number" } },
      { when: { extended: true }, schema: { type: "boolean" } },
    ]);
  });

  test("that nothing explains are a union", () => {
    const post = withKeys("response", "moonPhaseResponse");
    expect(schemaIn(post.responses["200"])).toEqual({
      oneOf: [{ type: "string" }, { type: "boolean" }],
    });
    expect(post).not.toHaveProperty("x-results");
  });
});

test.each<[RegExp, Parts]>([
  [/objects\.json/, { files: { "tea/objects.json": "{" } }],
  [/must be a list of methods/, { methods: {} }],
  [/tea\.brew.*already defined/, { methods: [BREW, BREW] }],
  [/not a method name/, { methods: [{ ...BREW, name: "tea.brew()" }] }],
  [/tea\.brew.*no responses/, { methods: [{ name: "tea.brew" }] }],
  [
    /api_error_cold.*not defined/,
    { methods: [{ ...BREW, errors: [{ $ref: "#/errors/api_error_cold" }] }] },
  ],
  [/tea_leaf.*tea_gone.*not defined/, { objects: { tea_leaf: object("tea_gone") } }],
  [/tea_leaf.*inherits from itself/, { objects: { tea_leaf: { allOf: [object("tea_leaf")] } } }],
  [
    /tea_leaf\.size.*unknown type "float"/,
    { objects: { tea_leaf: { properties: { size: { type: "float" } } } } },
  ],
  [/share the type name TeaLeafSize/, { objects: { tea_leaf_size: {}, tea_leafSize: {} } }],
])("a faulty schema is refused with %s", (message, parts) => {
  expect(() => imported(parts)).toThrow(message);
  expect(() => imported(parts)).toThrow(SpecError);
});

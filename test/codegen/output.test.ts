// What a user meets in the committed output: hover text, and the size of a bundle.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { project } from "./support/compiler.js";

const folder = join(project, "src/generated/telegram");

function parse(under: RegExp) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && under.test(name))
    .map((name) => {
      const text = readFileSync(join(folder, name), "utf8");
      return ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true);
    });
}

function hoverOf(node: ts.NamedDeclaration) {
  const [doc] = ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc);
  const comment = ts.getTextOfJSDocComment(doc?.comment) ?? "";
  const [text = "", link] = comment.split(/\s*^See (?=https:)/m);
  return { name: node.name!.getText(), text, link };
}

const isType = (node: ts.Node) =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
const models = parse(/^models/).flatMap(({ statements }) => statements.filter(isType));
const methodParts = parse(/^methods/).flatMap(({ statements }) => [...statements]);
/** Those of an interface that takes additions are in `Extended<"Name", { … }>`. */
function ownMembers({ members, heritageClauses }: ts.InterfaceDeclaration) {
  const own = heritageClauses?.[0]?.types[0]?.typeArguments?.[1];
  return [...(own && ts.isTypeLiteralNode(own) ? own.members : members)];
}
const membersOf = (file: RegExp, name: RegExp) =>
  parse(file)
    .flatMap(({ statements }) => statements.filter(ts.isInterfaceDeclaration))
    .filter((one) => name.test(one.name.text))
    .flatMap(ownMembers);

describe("hover text", () => {
  it.each([
    ["type", models, "Message"],
    ["method class", methodParts.filter(ts.isClassDeclaration), "SendMessage"],
    ["method of a bot", membersOf(/^api/, /^Api$/), "sendMessage"],
    ["shortcut", membersOf(/^shortcuts/, /Group$/), "answer"],
    ["observer", membersOf(/^events/, /^Events$/), "message"],
  ])("has a link for every %s, and our summary where one is written", (_, nodes, example) => {
    const hovers = nodes.map(hoverOf);
    expect(hovers.find(({ name }) => name === example)?.text).toMatch(/^\S.*\.$/m);
    expect(hovers.filter(({ link }) => !link?.includes("/bots/api#"))).toEqual([]);
  });

  it("links each method and object to its own anchor", () => {
    const nodes = [...membersOf(/^api/, /^Api$/), ...models.filter(ts.isInterfaceDeclaration)];
    for (const { name, link } of nodes.map(hoverOf)) {
      expect(link).toBe(`https://core.telegram.org/bots/api#${name.toLowerCase()}`);
    }
  });

  it("gives a field's limits and default, and a method's either/or rule", () => {
    const limit = membersOf(/^methods/, /^GetUpdatesParams$/).map(hoverOf);
    expect(limit.find(({ name }) => name === "limit")?.text).toMatch(/1 to 100\. Default: `100`/);
    const api = membersOf(/^api/, /^Api$/).map(hoverOf);
    expect(api.find(({ name }) => name === "sendGift")?.text).toContain(
      "Needs `user_id`, or `chat_id`.",
    );
  });
});

it("has no `any`, and no type spelt as a path into the spec", () => {
  const faults: string[] = [];
  const visit = (node: ts.Node): void => {
    const isPath = ts.isIdentifier(node) && node.text === "components";
    if (node.kind === ts.SyntaxKind.AnyKeyword || isPath) faults.push(node.parent.getText());
    ts.forEachChild(node, visit);
  };
  parse(/./).forEach(visit);
  expect(faults).toEqual([]);
});

describe("a bundle", () => {
  async function bundled(contents: string) {
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: folder, loader: "ts" },
      bundle: true,
      minify: true,
      write: false,
      format: "esm",
      target: "es2022",
      external: ["zod", "node:*"],
    });
    return outputFiles[0]!.text;
  }

  it("holds only the method classes that it uses", async () => {
    const code = await bundled('export { SendMessage, EditMessageText } from "./methods/index.js"');
    expect(code.match(/super\("\w+"/g)?.sort()).toEqual([
      'super("editMessageText"',
      'super("sendMessage"',
    ]);
  });

  it("holds nothing of a table that it does not use", async () => {
    expect(await bundled('export { apiVersion } from "./tables.js"')).not.toContain("sendPhoto");
    expect(await bundled('export { methods } from "./tables.js"')).toContain("sendPhoto");
  });

  it("holds only the schemas that it uses", async () => {
    const code = await bundled('export { UserSchema } from "./schemas/index.js"');
    expect(code).toContain("is_bot");
    expect(code).not.toMatch(/chat_id|total_count/);
  });
});

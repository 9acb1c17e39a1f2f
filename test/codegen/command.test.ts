import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { description, field, method, ping, type, union } from "./support/description.js";
import type { Entry } from "./support/description.js";
import { Workspace } from "./support/workspace.js";

const otter = type("Otter", field("name", "String", "Выдра 🦦, 1-9 characters"));
const feed = method("feed", "Feeds.\nReturns the Otter.", field("fish", "Integer"));
const zoo = [otter, feed];
const json = (...entries: Entry[]) => JSON.stringify(description("2.0", entries), null, 2);

async function imported(overlay?: Record<string, string>) {
  const workspace = new Workspace(overlay);
  await workspace.import("1.0", zoo);
  return workspace;
}

describe("plain generation", () => {
  it("needs only spec/, and gives the same bytes in any folder", async () => {
    const [first, second] = [await imported(), await imported()];
    rmSync(second.path("schema.json"));
    rmSync(second.path("src/generated"), { recursive: true });
    expect((await second.run()).exitCode).toBe(0);
    expect(second.snapshot()).toEqual(first.snapshot());
    expect(second.generated("api.ts")).toContain("feed(params: FeedParams");
  });

  it("touches only files that differ, and removes leftovers", async () => {
    const workspace = await imported();
    const api = workspace.path("src/generated/telegram/api.ts");
    utimesSync(api, 1000, 1000);
    const leftover = workspace.write("src/generated/telegram/models/old.ts", "");
    await workspace.run();
    expect(statSync(api).mtimeMs).toBe(1_000_000);
    expect(existsSync(leftover)).toBe(false);
  });

  it("names the platforms when asked for another", async () => {
    const { exitCode, stderr } = await (await imported()).run("--only", "icq");
    expect(exitCode).toBe(1);
    expect(stderr).toContain("icq: there is no such platform; choose telegram");
  });

  it("shows its usage for an unknown option", async () => {
    const { exitCode, stderr } = await new Workspace().run("--form", "x");
    expect(exitCode).toBe(2);
    expect(stderr).toMatch(/--form[^]*Usage: npm run codegen/);
  });
});

describe("--check", () => {
  it("passes on fresh output", async () => {
    expect(await (await imported()).run("--check")).toMatchObject({ exitCode: 0, stderr: "" });
  });

  it("names edited, missing and leftover files, and writes nothing", async () => {
    const workspace = await imported();
    workspace.write("src/generated/telegram/api.ts", "// edited");
    workspace.write("src/generated/telegram/extra.ts", "");
    rmSync(workspace.path("src/generated/telegram/tables.ts"));
    const before = workspace.snapshot();
    const { exitCode, stderr } = await workspace.run("--check");
    expect(exitCode).toBe(1);
    expect(stderr.match(/\w+\.ts/g)).toEqual(["api.ts", "tables.ts", "extra.ts"]);
    expect(workspace.snapshot()).toEqual(before);
  });

  it("fails for an overlay entry that no longer applies", async () => {
    const workspace = await imported({ "a.yaml": "facts: { safe: [vanished] }" });
    const { exitCode, stdout } = await workspace.run("--check");
    expect(exitCode).toBe(1);
    expect(stdout).toContain("a.yaml: facts.safe.vanished: matches no method");
  });

  it("advises the command that imports what was previewed", async () => {
    const workspace = await imported();
    const file = workspace.write("it's next.json", json(...zoo, ping));
    const { stderr } = await workspace.run("--check", "--from", file);
    expect(stderr).toContain(
      `run npm run codegen -- --from 'it'\\''s next.json' --root ${workspace.root} (`,
    );
  });

  it("previews an import", async () => {
    const workspace = await imported();
    const before = workspace.snapshot();
    const file = workspace.write("next.json", json(...zoo, ping));
    expect((await workspace.run("--check", "--from", file)).stdout).toContain("Added (1):\n  ping");
    expect(workspace.snapshot()).toEqual(before);
  });
});

describe("a description imports the same", () => {
  const mascot = field("mascot?", "String", "Defaults to 'Выдра 🦦'.");
  const text = json(otter, feed, type("Zoo", mascot));
  const utf16 = (source: string) => Buffer.from(source, "utf16le");
  let expected: Record<string, string>;

  beforeAll(async () => {
    const workspace = new Workspace();
    await workspace.importFile(text);
    expected = workspace.snapshot();
  });

  it.each([
    ["with a BOM", `\uFEFF${text}`],
    ["with CRLF", text.replaceAll("\n", "\r\n").replaceAll("\\n", "\\r\\n")],
    ["as UTF-16LE", utf16(`\uFEFF${text}`)],
    ["as UTF-16BE", utf16(`\uFEFF${text}`).swap16()],
    ["as UTF-16LE with no BOM", utf16(text)],
    ["as UTF-16BE with no BOM", utf16(text).swap16()],
  ])("%s", async (_, content) => {
    const workspace = new Workspace();
    await workspace.importFile(content);
    expect(workspace.snapshot()).toEqual(expected);
    expect(workspace.generated("models/zoo.ts")).toContain("Выдра 🦦");
  });
});

describe("a faulty description is named, and changes nothing", () => {
  const pen = (...fields: ReturnType<typeof field>[]) => json(ping, type("Pen", ...fields));
  const deep = `{"items":${"[".repeat(5000)}${"]".repeat(5000)}}`;
  let workspace: Workspace;
  beforeAll(async () => void (workspace = await imported()));

  it.each([
    ["empty", "", "is not a description that can be imported: found an empty file"],
    ["cut short", json(...zoo).slice(0, 200), "is not valid JSON"],
    ["in a code page", Buffer.from('{"api":"\xe2\xfb"}', "latin1"), "is neither UTF-8 nor UTF-16"],
    ["of another kind", "[1, 2]", "is not a description that can be imported"],
    ["nested without end", deep, "is nested more than 64 levels deep"],
    ["with no methods", json(otter), "holds no methods"],
    [
      "a field with no type",
      pen({ ...field("x", ""), type: undefined as never }),
      "items.0.children.Pen.annotations.x.type:",
    ],
    ["an unknown type", pen(field("x", "Strng")), 'Pen.x: refers to the unknown type "Strng"'],
    ["a type that only the old spec has", pen(field("x", "Array of Otter")), "Pen.x: refers to"],
    ["a dangling member", json(ping, union("Pet", "Walrus")), "Pet: refers to the unknown type"],
    ["a union of itself", json(ping, union("Pet", "Pet")), "Pet: is defined as itself"],
    ["a repeated entry", json(ping, ping), "ping: occurs twice"],
    ["a repeated field", pen(field("x", "True"), field("x", "True")), "Pen.x: occurs twice"],
    ["two entries with one name in code", json(ping, type("Ping")), "ping: would be generated as"],
    ["a schema's name", json(ping, otter, type("OtterSchema")), "OtterSchema: the schema of Otter"],
  ])("%s", async (_, content, message) => {
    const before = workspace.snapshot();
    const { exitCode, stderr } = await workspace.importFile(content);
    expect(exitCode).toBe(1);
    expect(stderr).toContain(`schema.json: ${message}`);
    expect(workspace.snapshot()).toEqual(before);
  });

  it("a syntax error, by its line", async () => {
    const { stderr } = await workspace.importFile('{\n  "api": 1,\n}');
    expect(stderr).toMatch(/schema\.json: is not valid JSON: .* on line 3\n/);
  });

  it("a path that does not exist", async () => {
    const { exitCode, stderr } = await workspace.run("--from", workspace.path("nowhere.json"));
    expect(exitCode).toBe(1);
    expect(stderr).toContain("nowhere.json: there is no such file or folder");
  });

  it("a dangling reference in api.json", async () => {
    const edited = await imported();
    const text = readFileSync(edited.path("spec/telegram/api.json"), "utf8");
    edited.write("spec/telegram/api.json", text.replace("schemas/Otter", "schemas/Oter"));
    const before = edited.snapshot();
    expect((await edited.run()).stderr).toContain(
      'spec/telegram/api.json: feed (result): refers to the unknown type "Oter"',
    );
    expect(edited.snapshot()).toEqual(before);
  });

  it("from the command line: a status of 1 and no stack", () => {
    const file = workspace.write("bad.json", pen(field("x", "Strng")));
    const args = ["--import", "tsx", "codegen/main.ts", "--root", workspace.root, "--from", file];
    const cwd = join(import.meta.dirname, "../..");
    const { status, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
    expect(status).toBe(1);
    expect(stderr).toContain(`${file}: Pen.x: refers to the unknown type "Strng"\nNothing was`);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe("the overlay", () => {
  it.each([
    ["a: [", "is not valid YAML"],
    ["pach: {}", 'Unrecognized key: "pach"'],
    ["patch: { Otter: { fields: { x: Walrus } } }", 'Otter.x: refers to the unknown type "Walrus"'],
    ["patch: { Otter: { fields: { x: 'string |' } } }", 'Otter.x: "string |" is not a type'],
    ["enums: { Otter: { values: [a], fields: Otter.name } }", "enums.Otter: the spec has a type"],
    ["lists: { class: feed }", "lists.class: the generated code cannot use this name"],
  ])("is refused for %s", async (text, message) => {
    const workspace = new Workspace({ "a.yaml": text });
    const before = workspace.snapshot();
    const { exitCode, stderr } = await workspace.importFile(json(...zoo));
    expect(exitCode).toBe(1);
    expect(stderr).toContain(`overlay/a.yaml: ${message}`);
    expect(workspace.snapshot()).toEqual(before);
  });

  it("has each entry that no longer applies reported by name", async () => {
    const workspace = new Workspace({
      "a.yaml": `
        add: { Otter: {} }
        patch:
          Walrus: { remove: [tusk] }
          Otter: { fields: { name: string }, remove: [tail], choices: [anyOf: [name, nick]] }
        enums: { Fur: { values: [wet], fields: Otter.fur } }
        groups: { seals: Seal* }
        defaults: [volume]
        exactResults: [{ methods: feed, has: [tail] }]
        texts: [{ text: sign, entities: sign_entities }]
        events: { from: Update }
        shortcuts: { pen: { events: splash, rules: [methods: wash] } }`,
      "docs.yaml": "{ Seal: { summary: Gone. }, Otter: { fields: { paw: Gone. } } }",
    });
    const report = await workspace.import("1.0", zoo);
    expect([...report.matchAll(/overlay\/(\w+\.yaml: \S+):/g)].map(([, entry]) => entry)).toEqual([
      "a.yaml: add.Otter",
      "a.yaml: patch.Walrus",
      "a.yaml: patch.Otter.fields.name",
      "a.yaml: patch.Otter.remove.tail",
      "a.yaml: patch.Otter.choices.0",
      "a.yaml: enums.Fur.Otter.fur",
      "a.yaml: groups.seals.Seal*",
      "a.yaml: events.from",
      "a.yaml: texts.sign",
      "a.yaml: defaults.volume",
      "docs.yaml: Seal",
      "docs.yaml: Otter.paw",
      "a.yaml: exactResults.0",
      "a.yaml: shortcuts.pen.0.wash",
      "a.yaml: shortcuts.pen.0.methods",
      "a.yaml: shortcuts.pen.events.splash",
    ]);
  });

  it("bridges to the next version only while the description is behind", async () => {
    const workspace = new Workspace({
      "1.10.yaml": `{ since: "1.9", version: "1.10", patch: { feed: { fields: { fish: string } } } }`,
    });
    const fish = () => /fish: (\w+)/.exec(workspace.generated("methods/zoo.ts"))![1];
    expect(await workspace.import("1.2", zoo)).toContain("since: the file builds on 1.9");
    expect(fish()).toBe("number");
    expect(await workspace.import("1.9", zoo)).toContain("telegram 1.10: 1 methods");
    expect(fish()).toBe("string");
    expect(await workspace.import("1.11", zoo)).toMatch(/can be deleted.*\n.*1\.10\.yaml/);
    expect(fish()).toBe("number");
  });
});

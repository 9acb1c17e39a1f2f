// Taking a version needs no hand edit, and the report tells all that changes in what we ship.
import { beforeAll, describe, expect, it } from "vitest";
import { field, method, ping, type, union } from "./support/description.js";
import { sectionOf } from "./support/report.js";
import { Workspace } from "./support/workspace.js";

describe("values in prose", () => {
  const zoo = (moods: string, furs: string) => [
    type("Otter", field("mood", "String", moods), field("fur", "String", furs)),
    method("paint", "Returns an Otter.", field("size", "Integer", "Brush; 1-3")),
  ];
  const first = zoo("Can be 'calm' or 'sly'", "Either 'wet' or 'dry'");
  const overlay = { "a.yaml": "enums: { Mood: { fields: Otter.mood } }" };

  it("are typed, and reported as they come and go", async () => {
    const workspace = new Workspace(overlay);
    await workspace.import("1", first);
    const second = zoo("Can be 'calm' or 'merry'", "One of 'wet', 'dry', 'muddy'");
    const report = await workspace.import("2", second);
    expect(sectionOf(report, "Added")).toEqual(['Otter.fur "muddy"', 'Mood "merry"']);
    expect(sectionOf(report, "Removed, kept")).toEqual(['Mood "sly"']);
    expect(workspace.generated("models/enums.ts")).toContain('= "calm" | "merry" | "sly";');
    expect(workspace.generated("methods/zoo.ts")).toContain("size: 1 | 2 | 3 | (number & {});");
    expect(await workspace.import("3", second)).toContain("Nothing was added");
  });

  it("are kept, with advice, when their list can no longer be read", async () => {
    const workspace = new Workspace(overlay);
    await workspace.import("1", first);
    const second = zoo("Mostly 'calm' but often 'sly'", "Either 'wet' or 'dry'");
    expect(sectionOf(await workspace.import("2", second), "Not inferred")).toEqual([
      expect.stringMatching(/^Otter\.mood: .* name them in `enums`/),
    ]);
    expect(workspace.generated("models/enums.ts")).toContain('= "calm" | "sly";');
  });
});

it("a new kind of button passes validation, and a new look is no kind", async () => {
  const zoo = (looks: string, ...names: string[]) => [
    {
      ...type(
        "Button",
        field("text", "String"),
        ...names.map((name) => field(`${name}?`, "String")),
      ),
      description: `A button. Exactly one of the fields other than ${looks} must be used.`,
    },
    method("show", "Returns True.", field("button", "Button")),
  ];
  const workspace = new Workspace();
  await workspace.import("1", zoo("text and style", "style", "url", "data"));
  const second = zoo("text, glow, and style", "style", "glow", "url", "data", "whistle");
  expect(sectionOf(await workspace.import("2", second), "Changed")).toEqual([
    "Button: object, one of data / url -> object, one of data / url / whistle",
  ]);
  const { ButtonSchema } = await workspace.load("schemas/index.ts");
  const passes = (fields: object) => ButtonSchema.safeParse({ text: "a", ...fields }).success;
  expect(passes({ whistle: "a", glow: "a" })).toBe(true);
  expect(passes({ whistle: "a", url: "a" })).toBe(false);
  expect(passes({ glow: "a" })).toBe(false);
});

it("names what it could not infer, once", async () => {
  const workspace = new Workspace({
    "a.yaml": `
      events: { from: Update }
      facts: { safe: get*, send: send* }
      exactResults: [{ methods: send*, has: ["*"] }]`,
  });
  const common = [
    type("Message", field("song?", "String")),
    method("getPen", "Returns True."),
    method("sendSong", "Returns the Message."),
  ];
  await workspace.import("1", [...common, type("Update")]);
  const second = [
    ...common,
    type("Update", field("splash?", "String")),
    method("sendWave", "Returns the Message.", field("hand?", "String", "Required if no paw")),
    method("getMood", "Gives back the mood."),
    method("polish", "Returns True."),
  ];
  const advice = async (version: string) =>
    sectionOf(await workspace.import(version, second), "Not inferred");
  expect(await advice("2")).toEqual([
    expect.stringMatching(/^sendWave\.hand: .*`choices`/),
    expect.stringMatching(/^getMood: .*`returns`/),
    expect.stringMatching(/^sendWave: .*`exactResults`/),
    expect.stringMatching(/^polish: .*`facts\.safe`/),
    expect.stringMatching(/^event splash: .*`shortcuts`/),
  ]);
  expect(workspace.generated("api.ts")).toMatch(/getMood\(.*Promise<unknown>/);
  expect(await advice("3")).toEqual([]);
});

it("keeps a known result when the sentence about it can no longer be read", async () => {
  const workspace = new Workspace();
  await workspace.import("1", [ping]);
  const report = await workspace.import("2", [method("ping", "Gives back True.")]);
  expect(sectionOf(report, "Not inferred")).toEqual([expect.stringMatching(/^ping: /)]);
  expect(workspace.generated("api.ts")).toMatch(/ping\(.*Promise<true>/);
});

describe("what a bridge added", () => {
  const overlay = {
    "a.yaml": "events: { from: Update }",
    "2.yaml": `
      since: "1"
      version: "2"
      add:
        Knock: { fields: { loud: boolean } }
        Newt: {}
        openDoor: { returns: Knock, fields: { wide?: boolean } }
      patch:
        Update: { fields: { knock?: Knock } }
        Pet: { members: [Newt] }
        feed: { remove: [spoon] }`,
  };
  const common = [type("Update"), type("Otter"), union("Pet", "Otter")];
  const first = [...common, method("feed", "Returns True.", field("spoon?", "String"))];
  const second = [...common, type("Newt"), method("feed", "Returns True.")];
  const workspace = new Workspace(overlay);
  let report: string;

  beforeAll(async () => {
    await workspace.import("1", first);
    report = await workspace.import("2", second);
  });

  it("is reported when the description of that version lacks it", () => {
    expect(sectionOf(report, "Added")).toEqual([]);
    expect(sectionOf(report, "Removed")).toEqual([
      "Update.knock",
      "Pet | Newt",
      "Knock",
      "openDoor",
      "event knock",
    ]);
  });

  it.each([
    ["models/other.ts", "export interface Knock"],
    ["events.ts", "knock: Knock"],
    ["api.ts", "openDoor\\("],
  ])("stays in %s as deprecated", (file, declaration) => {
    expect(workspace.generated(file)).toMatch(
      new RegExp(`@deprecated Not in API version 2\\.\\s+\\*/\\s+${declaration}`),
    );
  });

  it("needs the bridge no more, which passes the check and undoes nothing", async () => {
    expect(sectionOf(report, "Bridges")).toEqual(["spec/telegram/overlay/2.yaml"]);
    expect(workspace.generated("methods/zoo.ts")).not.toContain("spoon");
    expect(await workspace.run("--check")).toMatchObject({ exitCode: 0 });
  });

  it("is live again once the bridge applies again", async () => {
    const other = new Workspace(overlay);
    await other.import("1", first);
    const before = other.generated("events.ts");
    await other.import("2", second);
    expect(sectionOf(await other.import("1", first), "Overlay entries")).toEqual([]);
    expect(other.generated("events.ts")).toBe(before);
  });
});

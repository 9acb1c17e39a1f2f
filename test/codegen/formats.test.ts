// Each format of Telegram's description gives the same facts, and anything else is refused.
import { createServer } from "node:http";
import type { RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { importDescription } from "../../codegen/import.js";
import { readInput } from "../../codegen/input.js";
import { description, field, method, type, union } from "./support/description.js";
import { botApiSpec, heading, page } from "./support/formats.js";
import { Workspace } from "./support/workspace.js";

const chores = Array.from({ length: 12 }, (_, n) => method(`washPen${n}`, "Returns True."));
const zoo = [
  type(
    "Otter",
    field("type", "String", "Kind, always 'otter'"),
    field("mood?", "String", "Mood, one of '😀' or '😴'. Defaults to '😴'."),
    field("wet?", "True"),
    ...Array.from({ length: 12 }, (_, n) => field(`toy${n}?`, "Integer")),
  ),
  type("Newt"),
  union("Pet", "Otter", "Newt"),
  method(
    "feedPets",
    `Comes after ${chores.map(({ name }) => name).join(", ")}. Returns an Array of Pet objects.`,
    field("pen", "Integer or String"),
    field("pets?", "Array of Otter, Newt and Pet", "A list of 1-5 eaters"),
  ),
  ...chores,
];
const html = page("2.0", zoo);
const schema = JSON.stringify(description("2.0", zoo));
const read = (text: string) => importDescription({ name: "api.html", text }).document;
const expected = read(schema);

async function serve(listener: RequestListener) {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/bots/api`;
}

describe("the page gives what aiogram's schema gives", () => {
  const prose = `${heading("Limits")}<p>Mind these.</p><table><tr><th>Pen</th></tr></table>`;

  it.each([
    ["as served", html],
    ["on one line", html.replaceAll("\n", "")],
    ["with every tag on a line of its own", html.replaceAll(/<[^>]+>/g, "\n  $&\n  ")],
    ["with no classes, ids or anchors", html.replaceAll(/ (class|id|name)="[^"]*"/g, "")],
    ["with optional end tags left out", html.replaceAll(/<\/(td|th|tr|li|body|html)>/g, "")],
    ["with entities", html.replaceAll("“", "&ldquo;").replaceAll(" or ", "&nbsp;or ")],
    ["with straight quotes", html.replaceAll(/[“”]/g, "&quot;")],
    ["with plain cells for a table's head", html.replaceAll(/(<\/?)th>/g, "$1td>")],
    ["with tables in wrappers", html.replaceAll(/<table[^]*?<\/table>/g, "<div>$&</div>")],
    ["with each heading a level up", html.replaceAll(/(<\/?h)([34])/g, (_, h, n) => h + (n - 1))],
    ["with a sign for each anchor", html.replaceAll("<i></i>", "¶")],
    [
      "with self-closed tags",
      html.replace("<body>", `<body><script/>${"<i/>".repeat(200)}`).replaceAll("<i></i>", "<i/>"),
    ],
    ["with absolute links", html.replaceAll('href="#', 'href="https://example.com/api#')],
    ["with only its content", /<div id="content">([^]*?)<\/div>/.exec(html)![1]!],
    ["with prose under a heading of one word", page("2.0", zoo, prose)],
    ["with an entry in a comment", page("2.0", zoo, `<!-- ${heading("oldMethod")} -->`)],
  ])("%s", (_, text) => {
    expect(read(text)).toEqual(expected);
  });

  it("has the facts", () => {
    expect(read(html).info.version).toBe("2.0");
    expect(read(html).components.schemas.Otter!.properties).toMatchObject({
      type: { const: "otter" },
      mood: { enum: ["😀", "😴"], default: "😴" },
    });
  });
});

describe("a spec is the same", () => {
  const groups = { "a.yaml": 'groups: { zoo: "*" }' };
  let snapshot: Record<string, string>;
  beforeAll(async () => {
    const workspace = new Workspace(groups);
    await workspace.importFile(schema);
    snapshot = workspace.snapshot();
  });

  it("from a URL, after a redirect", async () => {
    const url = await serve(({ url }, response) =>
      url === "/moved" ? response.end(html) : response.writeHead(302, { location: "/moved" }).end(),
    );
    const workspace = new Workspace(groups);
    expect((await workspace.run("--from", url)).stderr).toBe("");
    expect(workspace.snapshot()).toEqual(snapshot);
  });

  it("from an aiogram checkout", async () => {
    const workspace = new Workspace(groups);
    workspace.write("aiogram/.butcher/schema/schema.json", schema);
    await workspace.run("--from", workspace.path("aiogram"));
    expect(workspace.snapshot()).toEqual(snapshot);
  });

  it("after PaulSonOfLars' api.json, though it writes True as Boolean", async () => {
    const workspace = new Workspace(groups);
    await workspace.importFile(schema);
    const { stdout } = await workspace.importFile(JSON.stringify(botApiSpec("2.0", zoo)));
    expect(stdout).toContain("Nothing was added, changed or removed.");
    expect(workspace.generated("models/zoo.ts")).toBe(
      snapshot["/src/generated/telegram/models/zoo.ts"],
    );
  });
});

describe("bad input is named, with the formats that are taken, and nothing is written", () => {
  const workspace = new Workspace();
  beforeAll(() => workspace.import("1.0", zoo));

  async function expectRefusal(from: string, message: string) {
    const before = workspace.snapshot();
    const { exitCode, stderr } = await workspace.run("--from", from);
    expect(exitCode).toBe(1);
    expect(stderr.split("\n")[0]).toContain(`${from.replace(`${workspace.root}/`, "")}: `);
    expect(stderr).toContain(message);
    expect(stderr).toMatch(/core\.telegram\.org[^]*aiogram[^]*PaulSonOfLars[^]*vk-api-schema/);
    expect(workspace.snapshot()).toEqual(before);
  }

  const manyAttributes = Array.from({ length: 100_000 }, (_, n) => `a${n}`).join(" ");
  const cut = html.slice(0, html.indexOf(heading("washPen11")));
  const unlinked = html.replaceAll(/<a href[^>]*>(\w+)<\/a>/g, "$1");
  const withoutChores = (text: string) => text.replaceAll(/<h4>(.*washPen.*)<\/h4>/g, "<b>$1</b>");

  it.each([
    ["an error page", "<html><title>502 Bad Gateway</title>", 'page titled "502 Bad Gateway"'],
    ["a login page", '<form><input type="password"></form>', "found a login page"],
    ["a page cut between entries", cut, 'cut short, after "washPen10"'],
    ["a page cut inside an emoji", Buffer.from(`${cut}😀`).subarray(0, -1), "cut short"],
    ["a page cut before its entries", html.slice(0, 200), "it is cut short, or"],
    ["YAML", "openapi: 3.1.0\npaths: {}\n", "found what looks like YAML"],
    ["other JSON", '{ "ok": false }', 'found JSON with the keys ["ok"]'],
    ["other text", "404 page not found", 'found text that starts with "404 page'],
    ["a page with no version", html.replaceAll(/Bot API \d\.\d/g, ""), "names no version"],
    ["new headings", withoutChores(html), "lacks 12 of the 12 methods that it links to"],
    ["new headings and no links", withoutChores(unlinked), "lacks 12 of the 13 methods of 1.0"],
    ["one heading lost", html.replace(heading("Otter"), ""), "stands under no type's"],
    ["new columns", html.replaceAll("<th>Type<", "<th>Kind<"), "Otter: its table has no columns"],
    ["new words", html.replaceAll("<td>Yes<", "<td>Must<"), 'pen has "Must" for Required'],
    [
      "no tables",
      html.replaceAll(/(<\/?)t(able|head|body|[rdh])\b/g, "$1div"),
      "lacks 17 of the 17 fields",
    ],
    ["no marks", html.replaceAll("<em>Optional</em>. ", ""), "14 of the 15 optional marks"],
    ["a page too large", html + " ".repeat(8 * 2 ** 20), "larger than the limit of 8 MB"],
    ["a page too deep", "<div>".repeat(1_000_000), "nested more than 100 levels"],
    ["a tag without end", `<div ${manyAttributes}>`, "has a tag with over 100 attributes"],
    ["an end tag without end", `<p></p ${manyAttributes}>`, "has a tag with over 100 attributes"],
    ["a body without end", manyAttributes.replaceAll(/\w+/g, "<body $&>"), "found "],
    ["a text too long", html.replace("Mood", "(".repeat(20_000)), "Otter: has a text of over"],
  ])("%s", (_, content, message) => expectRefusal(workspace.write("api.html", content), message));

  it("a folder with no description", () =>
    expectRefusal(workspace.path("src"), "found a folder with no description in it"));

  it("a URL that answers with an error", async () =>
    expectRefusal(await serve((_, response) => response.writeHead(503).end(html)), "status 503"));

  it("a URL whose connection breaks", async () => {
    const url = await serve((_, response) => response.write(cut, () => response.destroy()));
    await expectRefusal(url, "cannot be fetched");
  });

  it("a URL that pours without end", async () => {
    const url = await serve((_, response) => {
      const pour = () => void response.write(" ".repeat(2 ** 20));
      response.on("drain", pour);
      pour();
    });
    await expectRefusal(url, "larger than the limit");
  });

  it.each<[string, RequestListener]>([
    ["never answers", () => {}],
    ["never ends", (_, response) => void response.write(cut)],
  ])("a URL that %s", async (_, listener) => {
    const url = await serve(listener);
    await expect(readInput(url, 200)).rejects.toThrow(`${url}: did not arrive within 0.2 s`);
  });

  it("a URL with a password, which is not printed", async () => {
    const url = await serve((_, response) => response.end(html));
    const { stderr } = await workspace.run("--from", url.replace("//", "//me:hush@"));
    expect(stderr).toContain(`${url}: a URL with a login is not supported`);
    expect(stderr).not.toContain("hush");
  });
});

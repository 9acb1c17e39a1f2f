// `botwire codegen`, run from the source. runtimes/codegen.test.ts runs it from the tarball.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { runCli } from "../../src/cli/cli.js";
import { listen } from "../runtime/client/support/api.js";
import { compileErrors } from "./support/compiler.js";
import { description, method } from "./support/description.js";
import { botApiSpec, page } from "./support/formats.js";
import { nextBot } from "./support/next-bot.js";
import {
  describedVersion,
  nextEntries,
  nextVersion,
  shippedEntries,
  shippedVersion,
} from "./support/next-version.js";
import { Workspace } from "./support/workspace.js";

const workspace = new Workspace();
const nextPage = page(nextVersion, nextEntries());
const read = (file: string) => readFileSync(workspace.path(file), "utf8");

async function botwire(...args: string[]) {
  const lines: string[] = [];
  const keep = (text: unknown) => lines.push(String(text)) > 0;
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation(keep),
    vi.spyOn(console, "error").mockImplementation(keep),
  ];
  try {
    return { status: await runCli(["codegen", ...args]), output: lines.join("\n") };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

function generate(content: string, out: string) {
  return botwire("--from", workspace.write("api.txt", content), "--out", workspace.path(out));
}

describe("a file for the next version", () => {
  let output: string;
  beforeAll(async () => {
    ({ output } = await generate(nextPage, "botwire-api.ts"));
    workspace.write("bot.ts", nextBot);
  });

  it("is reported, with the line that imports it", () => {
    for (const line of ["sendHologram", "event doorKnock", 'import "./botwire-api.js";']) {
      expect(output).toContain(`\n  ${line}`);
    }
    expect(output).toContain("sendContact.first_name: required string -> optional string");
  });

  it("holds only what the release lacks", () => {
    const text = read("botwire-api.ts");
    expect([...text.matchAll(/^export (?:class|const) (\w+)/gm)].map(([, name]) => name)).toEqual([
      "SendHologram",
      "GetHolograms",
      "EditMessageHologram",
    ]);
    expect(text).not.toMatch(/BanChatMember|interface Message\b|"typing"\s*\|/);
    expect([...text.matchAll(/ from "(.*)";$/gm)].map(([, path]) => path)).toEqual([
      "botwire/telegram",
      "botwire/telegram",
    ]);
  });

  it("types a program", () => {
    expect(compileErrors(["botwire-api.ts", "bot.ts"].map((one) => workspace.path(one)))).toEqual(
      [],
    );
  }, 240_000);

  it("runs that program against the emulator", async () => {
    expect((await import(workspace.path("bot.ts"))).outcome).toBe("all held");
  });

  it("is left as it is by a description that adds nothing", async () => {
    const before = read("botwire-api.ts");
    const { output } = await generate(page(describedVersion, shippedEntries()), "botwire-api.ts");
    expect(output).toContain(`has all of Bot API ${describedVersion}`);
    expect(read("botwire-api.ts")).toBe(before);
  });
});

it("what an older version has beyond the release does not come back", async () => {
  const old = description("2.0", [method("sendPigeon", "Returns True.")]);
  expect((await generate(JSON.stringify(old), "old.ts")).status).toBe(0);
  expect(read("old.ts")).toMatch(/^\/\/.*can go\.\n\nexport \{\};\n$/);
});

it("an addition to the release's own version lasts until a later one", async () => {
  const entries = [...shippedEntries(), method("polishLens", "Returns True.")];
  const text = JSON.stringify(botApiSpec(describedVersion, entries));
  const url = await listen(createServer((_, response) => response.end(text)));
  await botwire("--from", url, "--out", workspace.path("same.ts"));
  expect(read("same.ts")).toContain("export class PolishLens");
  expect(read("same.ts")).toContain(`until: "${shippedVersion}.1"`);
});

it("a field that the release takes as optional stays so", async () => {
  const entries = shippedEntries();
  const { annotations } = entries.find(({ name }) => name === "sendDice")!;
  annotations.find(({ name }) => name === "emoji")!.required = true;
  const { output } = await generate(page(describedVersion, entries), "strict.ts");
  expect(output).toContain("with nothing in it");
});

describe("bad input is named, and nothing is written", () => {
  const some = shippedEntries().filter(({ category, name }) => category === "types" || name < "e");

  it.each([
    ["an error page", "<html><title>502 Bad Gateway</title>", 'page titled "502 Bad Gateway"'],
    ["a login page", '<form><input type="password"></form>', "found a login page"],
    ["half a page", nextPage.slice(0, nextPage.length / 2), "cut short"],
    ["YAML", "openapi: 3.1.0\n", "found what looks like YAML"],
    ["a page whose methods vanish", page(nextVersion, some), "its layout has changed"],
    ["a page too large", nextPage + " ".repeat(8 * 2 ** 20), "larger than the limit of 8 MB"],
  ])("%s", async (_, content, message) => {
    const { status, output } = await generate(content, "never.ts");
    expect(status).toBe(1);
    expect(output).toContain(`${workspace.path("api.txt")}: `);
    expect(output).toContain(message);
    expect(output).toMatch(/Nothing was written[^]*core\.telegram\.org[^]*aiogram[^]*PaulSon/);
    expect(existsSync(workspace.path("never.ts"))).toBe(false);
  });

  it("a URL that fails", async () => {
    const url = await listen(createServer((_, response) => response.writeHead(503).end()));
    const { output } = await botwire("--from", url, "--out", workspace.path("never.ts"));
    expect(output).toContain(`${url}: answered with HTTP status 503`);
  });

  it("a file of the user's own in the way", async () => {
    workspace.write("mine.ts", "export const mine = 1;");
    const { status, output } = await generate(nextPage, "mine.ts");
    expect([status, read("mine.ts")]).toEqual([1, "export const mine = 1;"]);
    expect(output).toContain("was not written by botwire codegen");
  });

  it.each([[[]], [["api.html"]], [["--from", "api.html", "--out", "api.d.ts"]]])(
    "the arguments %j",
    async (args) => {
      expect(await botwire(...args)).toEqual({
        status: 2,
        output: expect.stringContaining("See: botwire codegen --help"),
      });
    },
  );
});

// `botwire codegen` from the tarball, and its file through the releases that follow.
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { root } from "../scripts/build/project.js";
import { page } from "../test/codegen/support/formats.js";
import { nextBot } from "../test/codegen/support/next-bot.js";
import { nextEntries, nextVersion } from "../test/codegen/support/next-version.js";
import { Project } from "./project.js";

const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  types: ["node"],
  declaration: true,
  noUnusedLocals: true,
  verbatimModuleSyntax: true,
};

/** Packs this repository as it would be after taking the description. */
async function releaseWith(description: string): Promise<string> {
  const repository = new Project();
  const parts = ["src", "spec", "codegen", "scripts", "package.json"];
  for (const part of [...parts, "tsconfig.json", "tsconfig.build.json"]) {
    cpSync(join(root, part), join(repository.folder, part), { recursive: true });
  }
  symlinkSync(join(root, "node_modules"), join(repository.folder, "node_modules"), "junction");
  repository.write("api.html", description);
  await repository.run("npx", ["tsx", "codegen/main.ts", "--from", "api.html"]);
  const printed = await repository.run("npm", ["pack"]);
  return join(repository.folder, printed.trim().split("\n").at(-1)!);
}

test("a user takes the next version today, and keeps the file through later releases", async () => {
  const project = new Project();
  const generate = () =>
    project.run("npx", ["botwire", "codegen", "--from", "api.html", "--out", "botwire-api.ts"]);
  const compileAndRun = async () => {
    await project.run("npx", ["tsc"]);
    return project.run("sh", ["-c", "node bot.js 2>&1"]);
  };
  const later = `${nextVersion}.2`;
  project.write("package.json", '{ "type": "module" }');
  project.write("tsconfig.json", JSON.stringify({ compilerOptions }));
  project.write("api.html", page(later, nextEntries()));
  project.write("bot.ts", nextBot);
  await project.install(inject("tarball"), "typescript", "@types/node@20");

  const refusal = await generate().catch((error: Error) => error.message);
  const [, packages = ""] = /npm install --save-dev (.*)/.exec(refusal) ?? [];
  expect(packages).toBe("parse5@7 prettier@3 ts-morph@28");
  expect(existsSync(join(project.folder, "botwire-api.ts"))).toBe(false);

  await project.install(...packages.split(" "));
  expect(await generate()).toContain("\n  sendHologram\n");
  expect(await compileAndRun()).toBe("all held\n");

  // A release that has caught up halfway: the new method, without one of its parameters.
  const some = nextEntries().filter(({ name }) => name !== "getHolograms");
  const send = some.find(({ name }) => name === "sendHologram")!;
  send.annotations = send.annotations.filter(({ name }) => name !== "depth");
  await project.install(await releaseWith(page(`${nextVersion}.1`, some)));
  expect(await compileAndRun()).toBe("all held\n");

  await project.install(await releaseWith(page(later, nextEntries())));
  expect(await compileAndRun()).toMatch(/^botwire: botwire-api\.ts can go: .*\nall held\n$/);
  expect(await generate()).toContain("it can go");
}, 1_800_000);

import { createRequire } from "node:module";
import { CliError } from "../errors.js";

/** The optional peers of the generator: what to install, and a file that only a fit version has. */
const PACKAGES: Readonly<Record<string, (resolve: (id: string) => string) => boolean>> = {
  // Before version 7 its code was in lib/.
  "parse5@7": (resolve) => /[\\/]dist[\\/]/.test(resolve("parse5")),
  "prettier@3": (resolve) => resolve("prettier/plugins/estree") !== "",
  "ts-morph@28": (resolve) => resolve("ts-morph") !== "",
};

export function checkPackages(): void {
  const { resolve } = createRequire(import.meta.url);
  const missing = Object.entries(PACKAGES).flatMap(([name, isThere]) => {
    try {
      return isThere(resolve) ? [] : name;
    } catch {
      return name;
    }
  });
  if (missing.length === 0) return;
  throw new CliError(
    "The generator needs packages that botwire does not install by itself. Run:\n" +
      `  npm install --save-dev ${missing.join(" ")}`,
  );
}

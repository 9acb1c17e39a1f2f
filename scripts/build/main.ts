// Builds dist/: `tsx scripts/build/main.ts [--out DIR] [--no-types]`.
import { chmodSync, cpSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { bundleCommonJs, bundleEsm } from "./bundle.js";
import { thirdPartyNotices } from "./notices.js";
import { root } from "./project.js";
import { emitTypes } from "./types.js";

const { values } = parseArgs({
  options: { out: { type: "string" }, "no-types": { type: "boolean" } },
});
const out = resolve(values.out ?? join(root, "dist"));

// Only our own folder is emptied: one that the caller names may hold anything.
if (values.out === undefined) rmSync(out, { recursive: true, force: true });
const inputs = [...(await bundleEsm(out)), ...(await bundleCommonJs(join(out, "cjs")))];
cpSync(join(root, "src/runtime/client/sessions/load-undici.cjs"), join(out, "load-undici.cjs"));
// In bundles for the web this stands for the schemas, which would bring all of zod with them.
writeFileSync(join(out, "no-schemas.js"), "export {};\n");
chmodSync(join(out, "cli.js"), 0o755);
cpSync(join(root, "src/cli/playground/page"), join(out, "playground"), {
  recursive: true,
  filter: (path) => basename(path) !== "tsconfig.json",
});
writeFileSync(join(out, "THIRD-PARTY-NOTICES.txt"), thirdPartyNotices(inputs));

if (!values["no-types"]) emitTypes(join(out, "types"));

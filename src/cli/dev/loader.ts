// Module hooks that let Node 20 run a bot written in TypeScript, as ES modules in any package.
import { readFile } from "node:fs/promises";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { transform } from "sucrase";
import { findModuleFile } from "./module-file.js";

const TYPESCRIPT = /\.[cm]?ts$/;
/** The files whose format is otherwise up to package.json. */
const AMBIGUOUS = /\.[jt]sx?$/;
const MODULE_SYNTAX = /^(import\s*[\w{*"']|export\s*[{*]|export\s|await\s)/m;
const COMMONJS_SYNTAX = /\bmodule\.exports\b|\bexports\.|\brequire\(/;

export interface LoaderSetup {
  /** tsx finds and compiles the files, so these hooks only choose their format. */
  readonly hasTsx: boolean;
}

let hasTsx = false;

export const initialize: InitializeHook<LoaderSetup> = (setup) => {
  ({ hasTsx } = setup);
};

function isOwnCode(url: string): boolean {
  return url.startsWith("file:") && !url.includes("/node_modules/");
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  const resolved = await (hasTsx ? next(specifier, context) : resolveOwn(specifier, context, next));
  if (resolved.format === "module" || !isOwnCode(resolved.url)) return resolved;
  // tsx marks the URL of a file that it takes for CommonJS.
  const url = resolved.url.replace(/(%3F|\?)tsx-.*/, "");
  return (await isModule(fileURLToPath(url))) ? { ...resolved, url, format: "module" } : resolved;
};

async function isModule(path: string): Promise<boolean> {
  if (!AMBIGUOUS.test(path)) return false;
  const source = await readSource(path);
  return MODULE_SYNTAX.test(source) && !(path.endsWith(".js") && COMMONJS_SYNTAX.test(source));
}

const resolveOwn: ResolveHook = async (specifier, context, next) => {
  const { parentURL = "" } = context;
  if (!isOwnCode(parentURL) || !/^\.\.?(\/|$)/.test(specifier)) return next(specifier, context);
  const wanted = new URL(specifier, parentURL);
  const file = findModuleFile(fileURLToPath(wanted));
  const resolved = await next(file ? pathToFileURL(file).href + wanted.search : specifier, context);
  return file?.endsWith(".json") ? { ...resolved, importAttributes: { type: "json" } } : resolved;
};

export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith("file:") || !TYPESCRIPT.test(new URL(url).pathname))
    return next(url, context);
  const path = fileURLToPath(url);
  if (hasTsx) {
    const loaded = await next(url, context);
    if (loaded.format !== "module" || loaded.source == null) return loaded;
    const code =
      typeof loaded.source === "string" ? loaded.source : new TextDecoder().decode(loaded.source);
    return { ...loaded, source: `${code}\n${commonJsNamesFor(await readSource(path), path)}` };
  }
  const code = stripTypes(await readFile(path, "utf8"), path);
  return { format: "module", source: commonJsNamesFor(code, path) + code, shortCircuit: true };
};

async function readSource(path: string): Promise<string> {
  return (await readFile(path, "utf8")).replace(/^\uFEFF/, "");
}

/** Every line stays where it was, so stack traces need no source map. */
function stripTypes(source: string, path: string): string {
  try {
    const options = { disableESTransforms: true, injectCreateRequireForImportRequire: true };
    return transform(source.replace(/^\uFEFF?(#!.*)?/, ""), {
      ...options,
      transforms: ["typescript"],
    }).code;
  } catch (cause) {
    const { message, loc } = cause as Error & { loc?: { line: number; column: number } };
    if (loc === undefined) throw cause;
    const error = new SyntaxError(message.replace(/ \(\d+:\d+\)$/, ""));
    const line = source.split(/\r?\n/)[loc.line - 1] ?? "";
    const pointer = `${line.slice(0, loc.column - 1).replace(/[^\t]/g, " ")}^`;
    error.stack = `SyntaxError: ${error.message}\n    at ${path}:${loc.line}:${loc.column}\n${line}\n${pointer}`;
    throw error;
  }
}

/** What a project that compiles to CommonJS takes for granted, as an import: that may stand anywhere. */
function commonJsNamesFor(code: string, path: string): string {
  const values = {
    __dirname: JSON.stringify(dirname(path)),
    __filename: JSON.stringify(path),
    require: `process.getBuiltinModule("node:module").createRequire(${JSON.stringify(path)})`,
  };
  const missing = Object.entries(values).filter(([name]) => {
    const declaration = new RegExp(`\\b(const|let|var|function|import)\\b[^=;(]*\\b${name}\\b`);
    return new RegExp(`(?<![.\\w])${name}\\b`).test(code) && !declaration.test(code);
  });
  if (missing.length === 0) return "";
  const source = missing.map(([name, value]) => `export const ${name} = ${value};`).join("");
  const names = missing.map(([name]) => name).join(", ");
  return `import { ${names} } from "data:text/javascript,${encodeURIComponent(source)}";`;
}

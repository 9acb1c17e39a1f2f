import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const project = fileURLToPath(new URL("../../../", import.meta.url));

/** A program with the project's own compiler options. */
export function programOf(files: string[]) {
  const { config } = ts.readConfigFile(join(project, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, project);
  const typeRoots = [join(project, "node_modules/@types")];
  return ts.createProgram(files, { ...options, typeRoots, pathsBasePath: project });
}

/** What the compiler finds wrong in these files. */
export function compileErrors(files: string[]) {
  const program = programOf(files);
  return files.flatMap((path) => {
    const file = program.getSourceFile(path)!;
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ messageText }) => `${path}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  });
}

export function exportsOf(program: ts.Program, path: string) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!;
  return new Map(checker.getExportsOfModule(module).map((symbol) => [symbol.name, symbol]));
}

/** Whether it is kept only for programs that were written before the API dropped it. */
export function isRemoved(symbol: ts.Symbol) {
  return symbol.getJsDocTags().some(({ text }) => text?.[0]?.text.startsWith("Not in API version"));
}

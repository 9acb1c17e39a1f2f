import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format as prettier } from "prettier/standalone";

/** The same as the project's .prettierrc.json, fixed here so that output never depends on a root. */
const STYLE = { printWidth: 100 };

export function format(path: string, text: string): Promise<string> {
  return prettier(text, {
    ...STYLE,
    parser: path.endsWith(".json") ? "json" : "babel-ts",
    plugins: [babel, estree],
    // The output has none, and looking for them takes a walk through each file.
    embeddedLanguageFormatting: "off",
  });
}

// A parsed document, as much of it as a messenger can show.

export interface RunStyle {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly strike?: boolean;
  readonly code?: boolean;
  readonly url?: string | undefined;
}

/** A stretch of text that looks the same throughout. */
export interface Run extends RunStyle {
  readonly text: string;
}

export interface ListItem {
  /** `undefined` in a bullet list. */
  readonly number: number | undefined;
  /** `undefined` unless it is a task. */
  isChecked: boolean | undefined;
  /** It began in an earlier message, which has its marker. */
  readonly isContinued: boolean;
  readonly blocks: Block[];
}

export interface Table {
  readonly type: "table";
  readonly aligns: ("left" | "center" | "right")[];
  /** The first is the header. */
  readonly rows: (readonly Run[])[][];
}

export type Block =
  | { readonly type: "paragraph"; readonly runs: readonly Run[] }
  | { readonly type: "heading"; readonly level: number; readonly runs: readonly Run[] }
  | { readonly type: "code"; readonly text: string; readonly language: string | undefined }
  | { readonly type: "rule" }
  | { readonly type: "quote"; readonly blocks: Block[] }
  | { readonly type: "list"; readonly items: ListItem[] }
  | Table;

export function textOf(runs: readonly Run[]): string {
  return runs.map((run) => run.text).join("");
}

// What a file from `botwire codegen` gives to `extendApiV1`. Users keep those files through
// upgrades, so this form is frozen, with the tables' forms and the anchors' names that it holds.
// If one of them must change, convert it in `extendApiV1`, and give new files an `extendApiV2`.
import type { MethodTable, ShapeTable } from "../../../runtime/client/tables.js";
import type { Fill } from "../../../runtime/routing/tables.js";
import type { Checks } from "../../../runtime/schemas/checks.js";

export interface AddedShortcut {
  readonly name: string;
  /** The observers whose ctx has it. */
  readonly on: readonly string[];
  readonly method: string;
  readonly args: readonly string[];
  readonly fill: Fill;
}

export interface AddedKind {
  readonly wire: string;
  /** The shortcuts that it shares with older kinds, by their observers. */
  readonly shares: Readonly<Record<string, readonly string[]>>;
}

export interface ApiExtension {
  /** The file's name, for the notice that it can go. */
  readonly file: string;
  /** A release of this API version, or of a later one, has all of it. */
  readonly until: string;
  /** The new methods, and those whose facts or shapes have changed. */
  readonly methods: MethodTable;
  /** Every shape that those methods lead to. The names hold only within this table. */
  readonly shapes: ShapeTable;
  /** By observer name. */
  readonly kinds: Readonly<Record<string, AddedKind>>;
  readonly shortcuts: readonly AddedShortcut[];
  readonly checks: Checks;
}

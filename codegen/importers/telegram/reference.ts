// The Bot API's reference as plain text. Each format is read into this, and the facts out of it.

/** A row of an entry's table. */
export interface Row {
  readonly name: string;
  /** As the docs write it: `Array of Message`, `Integer or String`. */
  readonly type: string;
  readonly required: boolean;
  readonly description: string;
}

/** A type or a method. */
export interface Entry {
  readonly name: string;
  readonly isMethod: boolean;
  readonly anchor: string;
  /** The title of the section that it stands in. */
  readonly section: string;
  /** The text above its table, a paragraph a line. */
  readonly description: string;
  readonly rows: readonly Row[];
  /** The names that its text lists. With no rows, they make it a union. */
  readonly members: readonly string[];
}

export interface Reference {
  readonly version: string;
  readonly entries: readonly Entry[];
}

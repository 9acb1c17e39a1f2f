// The forms of the generated tables that the dispatcher reads.

/**
 * A ctx method that calls the API with what the event already knows.
 * An anchor is one such fact (the chat, the topic, the message), read by a platform's function.
 */
export interface Shortcut {
  readonly method: string;
  /** Parameters given by position, before the optional `params` and call options. */
  readonly args: readonly string[];
  /** Its entry in the table of fills. Many shortcuts share one. */
  readonly fill: string;
}

/** Which parameters come from which anchors. What the caller passes always wins. */
export interface Fill {
  /** Parameter to anchor. The call is refused when neither event nor caller gives it. */
  readonly required?: Readonly<Record<string, string>>;
  /** Parameter to anchor, sent when the event has it. */
  readonly optional?: Readonly<Record<string, string>>;
  /** The parameter that names the chat. When the caller changes it, `optional` is dropped. */
  readonly target?: string;
}

export interface EventKind {
  /** The platform's own name for the kind. */
  readonly wire: string;
  /** The groups of shortcuts that its ctx has. A later group wins a shared name. */
  readonly shortcuts: readonly string[];
}

export interface EventTables {
  /** By observer name. */
  readonly kinds: Readonly<Record<string, EventKind>>;
  /** Group name to shortcut name to shortcut. */
  readonly shortcuts: Readonly<Record<string, Readonly<Record<string, Shortcut>>>>;
  readonly fills: Readonly<Record<string, Fill>>;
}

/** Observer names by the platform's own names for them. Built at first use, to keep imports cheap. */
export function kindFinder(tables: EventTables): (wire: string) => string | undefined {
  const kinds = new Map<string, string>();
  return (name) => {
    // A miss looks again, since a user's generated file adds to the tables.
    if (!kinds.has(name)) {
      for (const [kind, { wire }] of Object.entries(tables.kinds)) kinds.set(wire, kind);
    }
    return kinds.get(name);
  };
}

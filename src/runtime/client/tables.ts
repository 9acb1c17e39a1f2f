// The forms of the generated tables that the client reads.

/** What the runtime knows about a method. */
export interface MethodFacts {
  /** Running it twice does no harm. */
  readonly safe?: true;
  /** The platform counts it against its message limits. */
  readonly send?: true;
  /** It may have done part of its work even when it reports a failure. */
  readonly partial?: true;
  /** The wire path, where it is not the method's name. */
  readonly path?: string;
  /** Its parameters' entry in the table of shapes, if they need any work before sending. */
  readonly shape?: string;
}

/** A text field with the fields that carry its formatting. */
export type TextField = readonly [text: string, entities: string, parseMode?: string];

/** A union member, told apart by a constant field, by a field that it alone has, or by both. */
export interface Variant {
  readonly shape: string;
  readonly tag?: readonly [field: string, value: string];
  readonly has?: string;
}

/** The fields of one outgoing object type that need work before sending. */
export interface Shape {
  /** Fields that take the bot's default of the same name. Parse modes are in `texts` instead. */
  readonly defaults?: readonly string[];
  readonly texts?: readonly TextField[];
  /** Fields that take an `InputFile`. */
  readonly uploads?: readonly string[];
  /** Fields that a form body carries as one JSON string. */
  readonly json?: readonly string[];
  /** Field to shape name. Arrays, at any depth, hold items of that shape. */
  readonly nested?: Readonly<Record<string, string>>;
  /** For a union: the first member that fits applies. */
  readonly variants?: readonly Variant[];
}

/** A text field as the spec has it, and the defaults that usually stand beside it. */
export interface TextRule {
  readonly field: TextField;
  readonly defaults?: readonly string[];
}

/** What is assumed of a method that the spec lacks. */
export interface NameRules {
  /** The names that have each fact. */
  readonly facts: { readonly [Fact in "safe" | "send" | "partial"]?: RegExp };
  /** The defaults that a `send` method takes. */
  readonly sendDefaults: readonly string[];
  /** The text fields among parameters, and those inside them. The commonest come first. */
  readonly texts: readonly TextRule[];
  readonly nestedTexts: readonly TextRule[];
  /** For `Formatted` in any other field, whose name takes the place of `*`. */
  readonly anyText?: TextField;
  /** Parameters that mean the same in every method, to their shape; `null` if they need no work. */
  readonly objects: Readonly<Record<string, string | null>>;
}

export type MethodTable = Readonly<Record<string, MethodFacts>>;
export type ShapeTable = Readonly<Record<string, Shape>>;

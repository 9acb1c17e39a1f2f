import type { Formatted } from "../../runtime/text/formatted.js";
import type { TextPart } from "../../runtime/text/fmt.js";
import type { PlainValue } from "../../runtime/text/plain-value.js";

/**
 * A text in the source language: alone, with a `context` that tells it from the same words used
 * elsewhere, or in two forms between which the value `count` chooses.
 */
export type Phrase =
  | string
  | { readonly text: string; readonly context?: string }
  | { readonly one: string; readonly other: string; readonly context?: string };

type NotInName = " " | "\n" | '"' | "'" | ":" | "," | "." | "-" | "/" | "=" | "{" | "<" | "!" | "[";
type Name<Text> = Text extends "" | `${string}${NotInName}${string}` | `${number}` ? never : Text;

type Placeholders<Text, Found = never> = Text extends `${string}{${infer Rest}`
  ? Rest extends `{${infer Escaped}`
    ? Placeholders<Escaped, Found>
    : Rest extends `${infer Inside}}${infer After}`
      ? Placeholders<After, Found | Name<Inside>>
      : Found
  : Found;

type Tags<Text, Found = never> = Text extends `${string}</${infer Inside}>${infer After}`
  ? Tags<After, Found | Name<Inside>>
  : Exclude<Found, BuiltInTag | HtmlTag>;

export type BuiltInTag = "b" | "i" | "u" | "s" | "code" | "spoiler";
/** The other tags of Telegram's HTML. A function among the values may still take their place. */
export type HtmlTag =
  | "a"
  | "strong"
  | "em"
  | "ins"
  | "strike"
  | "del"
  | "pre"
  | "blockquote"
  | "span"
  | "tg-spoiler"
  | "tg-emoji";

type TextOf<P> = P extends { readonly one: infer One; readonly other: infer Other }
  ? One | Other
  : P extends { readonly text: infer Text }
    ? Text
    : P;

type Count<P> = [Extract<P, { readonly one: string }>] extends [never]
  ? unknown
  : { readonly count: number };

/** Styles the text between a pair of tags. */
export type Styler = (content: Formatted) => TextPart;

/** Whether it has a field such as `{}`, `{0}`, `{price:.2f}` or `{user.name}`. */
type HasOtherField<Text> = Text extends `${string}{${infer Inside}}${infer After}`
  ? [Name<Inside>] extends [never]
    ? true
    : HasOtherField<After>
  : false;

/**
 * Whether a phrase may take values that its type does not show: it has other fields or HTML tags,
 * or no placeholder at all and so may be a key whose translation has some.
 */
type IsOpen<Text> = Text extends `${string}</${HtmlTag}>${string}`
  ? true
  : Text extends `${string}{${string}`
    ? HasOtherField<Text>
    : Text extends `${string}</${string}`
      ? false
      : true;

type AnyValues<Loose> = Readonly<Record<string, Loose | object>>;

type Arguments<P, Values, Loose> =
  string extends TextOf<P>
    ? [values?: AnyValues<Loose> | readonly Loose[]]
    : true extends IsOpen<TextOf<P>>
      ? object extends Values
        ? [values?: AnyValues<Loose> | readonly Loose[]]
        : [
            values:
              | Values
              | (Values & AnyValues<Loose>)
              | (keyof Values extends "count" ? readonly [number, ...Loose[]] : never),
          ]
      : object extends Values
        ? []
        : [values: Values];

/** The values that a phrase needs, read from its placeholders. */
export type PlainArguments<P> = Arguments<
  P,
  { readonly [Key in Placeholders<TextOf<P>>]: PlainValue } & Count<P>,
  PlainValue
>;

export type RichArguments<P> = Arguments<
  P,
  { readonly [Key in Placeholders<TextOf<P>>]: TextPart } & {
    readonly [Key in Tags<TextOf<P>>]: Styler;
  } & Count<P>,
  TextPart | Styler
>;

import type { Input } from "../input.js";
import type { ApiDocument } from "../spec/document.js";

/** A place whose prose seems to state a fact that could not be read from it. */
export interface Doubt {
  readonly about: "values" | "choice" | "result";
  /** A type or a method. */
  readonly owner: string;
  readonly field?: string;
}

export interface Reading {
  readonly document: ApiDocument;
  readonly doubts?: readonly Doubt[];
  /** Whether the format writes a field that can only be `true` as any boolean. */
  readonly lacksTrue?: boolean;
}

/** Turns one platform's upstream descriptions into facts. It never copies a sentence. */
export interface Importer {
  /** The folder under spec/ that it writes. */
  readonly platform: string;
  /** The kinds of description, for the error that lists what can be imported. */
  readonly accepts: readonly string[];
  /** `undefined` for input of another kind. Throws a `SpecError` that names the file and entry. */
  read(input: Input): Reading | undefined;
}

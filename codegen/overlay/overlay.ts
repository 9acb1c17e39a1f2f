import { isOlder } from "../spec/version.js";
import type { DocEntries, Sections } from "./form.js";

export interface OverlayFile extends Sections {
  readonly file: string;
}

/** Every file of a platform's overlay, as plain JSON data. */
export interface WrittenOverlay {
  readonly files: readonly OverlayFile[];
  readonly docs: readonly { readonly file: string; readonly entries: DocEntries }[];
}

/** Notes an overlay entry that has no effect. */
export type ReportStale = (file: string, entry: string, reason: string) => void;

/** The files that apply to one version of the description. */
export interface Overlay extends WrittenOverlay {
  readonly stale: ReportStale;
}

/** Whether the description has caught up with a bridge, which would now undo later changes. */
export function isSpent(file: OverlayFile, version: string): boolean {
  return file.version !== undefined && !isOlder(version, file.version);
}

function isEarly(file: OverlayFile, version: string): boolean {
  return file.since !== undefined && isOlder(version, file.since);
}

export function applies(file: OverlayFile, version: string): boolean {
  return !isEarly(file, version) && !isSpent(file, version);
}

export function overlayFor(written: WrittenOverlay, version: string, stale: ReportStale): Overlay {
  for (const { file, since } of written.files.filter((one) => isEarly(one, version))) {
    stale(file, "since", `the file builds on ${since}, and the spec is at ${version}`);
  }
  return { ...written, files: written.files.filter((file) => applies(file, version)), stale };
}

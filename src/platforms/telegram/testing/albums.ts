import type { ChatFile } from "../../../testing/model.js";

const MAX_ITEMS = 10;
/** Photos and videos mix. Documents and audio go only with their own kind, and the rest alone. */
const FAMILIES: ReadonlyMap<string, string> = new Map([
  ["photo", "visual"],
  ["video", "visual"],
  ["document", "document"],
  ["audio", "audio"],
]);

/** Groups neighbouring files as an app does, keeping their order. */
export function albumsOf(files: readonly ChatFile[]): ChatFile[][] {
  const albums: ChatFile[][] = [];
  for (const file of files) {
    const family = FAMILIES.get(file.kind);
    const last = albums.at(-1);
    const joins =
      family && last && last.length < MAX_ITEMS && FAMILIES.get(last[0]!.kind) === family;
    if (joins) last.push(file);
    else albums.push([file]);
  }
  return albums;
}

import { FileError } from "../errors.js";

export type FileSystem = typeof import("node:fs/promises");

/** Asked for at run time, as an import would break bundles for the web. */
export function fileSystem(): FileSystem {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs/promises");
  if (fs) return fs;
  throw new FileError("This runtime has no file system. Use bytes, a Blob or a stream instead.");
}

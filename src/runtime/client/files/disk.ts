// "#disk": all that needs a file system. Reach it through `loadDisk`.
export { readFromDisk, readRedacted } from "./read.js";
export { saveAs, saveInto } from "./save.js";

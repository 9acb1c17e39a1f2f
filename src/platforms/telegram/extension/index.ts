export type { ApiAdditionsV1 } from "../../../generated/telegram/additions.js";
export { extendApiV1 } from "./extend.js";

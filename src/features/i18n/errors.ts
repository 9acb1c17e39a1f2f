import { BotError } from "../../runtime/errors.js";

/** A translation catalogue cannot be read. The message names the file and the fault. */
export class CatalogError extends BotError {
  override name = "CatalogError";
}

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type { File } from "../models/index.js";

/**
 * The parameters of `getFile`.
 * See https://core.telegram.org/bots/api#getfile
 */
export interface GetFileParams
  extends
    Extended<
      "GetFileParams",
      {
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
      }
    >,
    ApiObject {}

/**
 * Turns a file id into a download path; the cloud API stops at 20 MB.
 * See https://core.telegram.org/bots/api#getfile
 */
export class GetFile extends Method<File, GetFileParams, "telegram"> {
  declare readonly method: "getFile";

  constructor(params: GetFileParams) {
    super("getFile", params);
  }
}

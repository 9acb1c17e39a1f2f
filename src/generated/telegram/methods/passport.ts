// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { Method } from "../../../runtime/client/method.js";
import type { ApiObject, Extended } from "../additions.js";
import type { PassportElementError } from "../models/index.js";

/**
 * The parameters of `setPassportDataErrors`.
 * See https://core.telegram.org/bots/api#setpassportdataerrors
 */
export interface SetPassportDataErrorsParams
  extends
    Extended<
      "SetPassportDataErrorsParams",
      {
        user_id: number;
        errors: readonly PassportElementError[];
      }
    >,
    ApiObject {}

/**
 * Rejects parts of a user's Passport submission, blocking another until they are changed.
 * See https://core.telegram.org/bots/api#setpassportdataerrors
 */
export class SetPassportDataErrors extends Method<true, SetPassportDataErrorsParams, "telegram"> {
  declare readonly method: "setPassportDataErrors";

  constructor(params: SetPassportDataErrorsParams) {
    super("setPassportDataErrors", params);
  }
}

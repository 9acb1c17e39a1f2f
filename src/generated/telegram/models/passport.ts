// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { PassportElementType } from "./enums.js";

/**
 * Identity documents that a user shared, still encrypted.
 * See https://core.telegram.org/bots/api#passportdata
 */
export interface PassportData
  extends
    Extended<
      "PassportData",
      {
        data: EncryptedPassportElement[];
        credentials: EncryptedCredentials;
      }
    >,
    ApiObject {}

/**
 * An encrypted JPEG scan from Telegram Passport.
 * See https://core.telegram.org/bots/api#passportfile
 */
export interface PassportFile
  extends
    Extended<
      "PassportFile",
      {
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
        /** Stable key for comparing files, even across bots. Not a handle for sending or fetching. */
        file_unique_id: string;
        /** In bytes. */
        file_size: number;
        /** Unix time, in seconds. */
        file_date: number;
      }
    >,
    ApiObject {}

/**
 * One shared document or detail; `type` tells which fields are set.
 * See https://core.telegram.org/bots/api#encryptedpassportelement
 */
export interface EncryptedPassportElement
  extends
    Extended<
      "EncryptedPassportElement",
      {
        type: PassportElementType | (string & {});
        /** Encrypted, in base64; set for personal details, addresses and identity documents. */
        data?: string;
        phone_number?: string;
        email?: string;
        /** Scans that prove an address. */
        files?: PassportFile[];
        /** Set for identity documents. */
        front_side?: PassportFile;
        /** Set for driving licences and identity cards. */
        reverse_side?: PassportFile;
        /** Set for identity documents. */
        selfie?: PassportFile;
        /** Scans of a translation, when you asked for one. */
        translation?: PassportFile[];
        /** In base64; cite it in `PassportElementErrorUnspecified`. */
        hash: string;
      }
    >,
    ApiObject {}

/**
 * The keys that unlock and authenticate shared Passport elements.
 * See https://core.telegram.org/bots/api#encryptedcredentials
 */
export interface EncryptedCredentials
  extends
    Extended<
      "EncryptedCredentials",
      {
        /** Encrypted JSON in base64, holding each element's secret and hash. */
        data: string;
        /** In base64; authenticates `data`. */
        hash: string;
        /** In base64; decrypt it with your private RSA key to open `data`. */
        secret: string;
      }
    >,
    ApiObject {}

/**
 * One complaint about a Passport submission; `source` tells which kind.
 * See https://core.telegram.org/bots/api#passportelementerror
 */
export type PassportElementError =
  | PassportElementErrorDataField
  | PassportElementErrorFrontSide
  | PassportElementErrorReverseSide
  | PassportElementErrorSelfie
  | PassportElementErrorFile
  | PassportElementErrorFiles
  | PassportElementErrorTranslationFile
  | PassportElementErrorTranslationFiles
  | PassportElementErrorUnspecified
  | Added<"PassportElementError">;

/**
 * Rejects one typed-in value, until it is changed.
 * See https://core.telegram.org/bots/api#passportelementerrordatafield
 */
export interface PassportElementErrorDataField
  extends
    Extended<
      "PassportElementErrorDataField",
      {
        source: "data";
        /** Which element is at fault. */
        type:
          | "personal_details"
          | "passport"
          | "driver_license"
          | "identity_card"
          | "internal_passport"
          | "address";
        /** Which entry of the data is wrong. */
        field_name: string;
        /** In base64; pins down the rejected version. */
        data_hash: string;
        /** Explains the fault to the user. */
        message: string;
      }
    >,
    ApiObject {}

/**
 * Rejects the scan of a document's face, until it is replaced.
 * See https://core.telegram.org/bots/api#passportelementerrorfrontside
 */
export interface PassportElementErrorFrontSide
  extends
    Extended<
      "PassportElementErrorFrontSide",
      {
        source: "front_side";
        /** Which element is at fault. */
        type: "passport" | "driver_license" | "identity_card" | "internal_passport";
        /** In base64; pins down the rejected version. */
        file_hash: string;
        /** Explains the fault to the user. */
        message: string;
      }
    >,
    ApiObject {}

/**
 * Rejects the scan of a document's back, until it is replaced.
 * See https://core.telegram.org/bots/api#passportelementerrorreverseside
 */
export interface PassportElementErrorReverseSide
  extends
    Extended<
      "PassportElementErrorReverseSide",
      {
        source: "reverse_side";
        /** Which element is at fault. */
        type: "driver_license" | "identity_card";
        /** In base64; pins down the rejected version. */
        file_hash: string;
        /** Explains the fault to the user. */
        message: string;
      }
    >,
    ApiObject {}

/**
 * Rejects the holder's selfie, until it is replaced.
 * See https://core.telegram.org/bots/api#passportelementerrorselfie
 */
export interface PassportElementErrorSelfie
  extends
    Extended<
      "PassportElementErrorSelfie",
      {
        source: "selfie";
        /** Which element is at fault. */
        type: "passport" | "driver_license" | "identity_card" | "internal_passport";
        /** In base64; pins down the rejected version. */
        file_hash: string;
        /** Explains the fault to the user. */
        message: string;
      }
    >,
    ApiObject {}

/**
 * Rejects one scan, until it is replaced.
 * See https://core.telegram.org/bots/api#passportelementerrorfile
 */
export interface PassportElementErrorFile
  extends
    Extended<
      "PassportElementErrorFile",
      {
        source: "file";
        /** Which element is at fault. */
        type:
          | "utility_bill"
          | "bank_statement"
          | "rental_agreement"
          | "passport_registration"
          | "temporary_registration";
        /** In base64; pins down the rejected version. */
        file_hash: string;
        /** Explains the fault to the user. */
        message: string;
      }
    >,
    ApiObject {}

/**
 * Rejects a set of scans, until the set differs.
 * See https://core.telegram.org/bots/api#passportelementerrorfiles
 */
export interface PassportElementErrorFiles
  extends
    Extended<
      "PassportElementErrorFiles",
      {
        source: "files";
        /** Which element is at fault. */
        type:
          | "utility_bill"
          | "bank_statement"
          | "rental_agreement"
          | "passport_registration"
          | "temporary_registration";
        /** In base64; pins down the rejected version. */
        file_hashes: readonly string[];
        /** Explains the fault to the user. */
        message: string;
      }
    >,
    ApiObject {}

/**
 * Rejects one scan of a translation, until it is replaced.
 * See https://core.telegram.org/bots/api#passportelementerrortranslationfile
 */
export interface PassportElementErrorTranslationFile
  extends
    Extended<
      "PassportElementErrorTranslationFile",
      {
        source: "translation_file";
        /** Which element is at fault. */
        type:
          | "passport"
          | "driver_license"
          | "identity_card"
          | "internal_passport"
          | "utility_bill"
          | "bank_statement"
          | "rental_agreement"
          | "passport_registration"
          | "temporary_registration";
        /** In base64; pins down the rejected version. */
        file_hash: string;
        /** Explains the fault to the user. */
        message: string;
      }
    >,
    ApiObject {}

/**
 * Rejects a whole translation, until one of its scans differs.
 * See https://core.telegram.org/bots/api#passportelementerrortranslationfiles
 */
export interface PassportElementErrorTranslationFiles
  extends
    Extended<
      "PassportElementErrorTranslationFiles",
      {
        source: "translation_files";
        /** Which element is at fault. */
        type:
          | "passport"
          | "driver_license"
          | "identity_card"
          | "internal_passport"
          | "utility_bill"
          | "bank_statement"
          | "rental_agreement"
          | "passport_registration"
          | "temporary_registration";
        /** In base64; pins down the rejected version. */
        file_hashes: readonly string[];
        /** Explains the fault to the user. */
        message: string;
      }
    >,
    ApiObject {}

/**
 * Rejects an element as a whole, until something is added.
 * See https://core.telegram.org/bots/api#passportelementerrorunspecified
 */
export interface PassportElementErrorUnspecified
  extends
    Extended<
      "PassportElementErrorUnspecified",
      {
        source: "unspecified";
        /** Which element is at fault. */
        type: PassportElementType;
        /** In base64; pins down the rejected version. */
        element_hash: string;
        /** Explains the fault to the user. */
        message: string;
      }
    >,
    ApiObject {}

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import { tagged } from "../../../runtime/schemas/helpers.js";
import type {
  EncryptedCredentials,
  EncryptedPassportElement,
  PassportData,
  PassportElementError,
  PassportElementErrorDataField,
  PassportElementErrorFile,
  PassportElementErrorFiles,
  PassportElementErrorFrontSide,
  PassportElementErrorReverseSide,
  PassportElementErrorSelfie,
  PassportElementErrorTranslationFile,
  PassportElementErrorTranslationFiles,
  PassportElementErrorUnspecified,
  PassportFile,
} from "../models/index.js";
import { PassportElementTypeSchema } from "./enums.js";
import { catalog } from "./helpers.js";

export const PassportDataSchema: z.ZodType<PassportData> = /* @__PURE__ */ catalog.object(
  "PassportData",
  () => ({
    data: z.array(EncryptedPassportElementSchema),
    credentials: EncryptedCredentialsSchema,
  }),
);

export const PassportFileSchema: z.ZodType<PassportFile> = /* @__PURE__ */ catalog.object(
  "PassportFile",
  () => ({
    file_id: z.string(),
    file_unique_id: z.string(),
    file_size: z.int(),
    file_date: z.int(),
  }),
);

export const EncryptedPassportElementSchema: z.ZodType<EncryptedPassportElement> =
  /* @__PURE__ */ catalog.object("EncryptedPassportElement", () => ({
    type: z.string(),
    data: z.string().optional(),
    phone_number: z.string().optional(),
    email: z.string().optional(),
    files: z.array(PassportFileSchema).optional(),
    front_side: PassportFileSchema.optional(),
    reverse_side: PassportFileSchema.optional(),
    selfie: PassportFileSchema.optional(),
    translation: z.array(PassportFileSchema).optional(),
    hash: z.string(),
  }));

export const EncryptedCredentialsSchema: z.ZodType<EncryptedCredentials> =
  /* @__PURE__ */ catalog.object("EncryptedCredentials", () => ({
    data: z.string(),
    hash: z.string(),
    secret: z.string(),
  }));

export const PassportElementErrorSchema: z.ZodType<PassportElementError> =
  /* @__PURE__ */ catalog.model("PassportElementError", () =>
    tagged("source", [
      PassportElementErrorDataFieldSchema,
      PassportElementErrorFrontSideSchema,
      PassportElementErrorReverseSideSchema,
      PassportElementErrorSelfieSchema,
      PassportElementErrorFileSchema,
      PassportElementErrorFilesSchema,
      PassportElementErrorTranslationFileSchema,
      PassportElementErrorTranslationFilesSchema,
      PassportElementErrorUnspecifiedSchema,
    ]),
  );

export const PassportElementErrorDataFieldSchema: z.ZodType<PassportElementErrorDataField> =
  /* @__PURE__ */ catalog.object("PassportElementErrorDataField", () => ({
    source: z.literal("data"),
    type: z.literal([
      "personal_details",
      "passport",
      "driver_license",
      "identity_card",
      "internal_passport",
      "address",
    ]),
    field_name: z.string(),
    data_hash: z.string(),
    message: z.string(),
  }));

export const PassportElementErrorFrontSideSchema: z.ZodType<PassportElementErrorFrontSide> =
  /* @__PURE__ */ catalog.object("PassportElementErrorFrontSide", () => ({
    source: z.literal("front_side"),
    type: z.literal(["passport", "driver_license", "identity_card", "internal_passport"]),
    file_hash: z.string(),
    message: z.string(),
  }));

export const PassportElementErrorReverseSideSchema: z.ZodType<PassportElementErrorReverseSide> =
  /* @__PURE__ */ catalog.object("PassportElementErrorReverseSide", () => ({
    source: z.literal("reverse_side"),
    type: z.literal(["driver_license", "identity_card"]),
    file_hash: z.string(),
    message: z.string(),
  }));

export const PassportElementErrorSelfieSchema: z.ZodType<PassportElementErrorSelfie> =
  /* @__PURE__ */ catalog.object("PassportElementErrorSelfie", () => ({
    source: z.literal("selfie"),
    type: z.literal(["passport", "driver_license", "identity_card", "internal_passport"]),
    file_hash: z.string(),
    message: z.string(),
  }));

export const PassportElementErrorFileSchema: z.ZodType<PassportElementErrorFile> =
  /* @__PURE__ */ catalog.object("PassportElementErrorFile", () => ({
    source: z.literal("file"),
    type: z.literal([
      "utility_bill",
      "bank_statement",
      "rental_agreement",
      "passport_registration",
      "temporary_registration",
    ]),
    file_hash: z.string(),
    message: z.string(),
  }));

export const PassportElementErrorFilesSchema: z.ZodType<PassportElementErrorFiles> =
  /* @__PURE__ */ catalog.object("PassportElementErrorFiles", () => ({
    source: z.literal("files"),
    type: z.literal([
      "utility_bill",
      "bank_statement",
      "rental_agreement",
      "passport_registration",
      "temporary_registration",
    ]),
    file_hashes: z.array(z.string()),
    message: z.string(),
  }));

export const PassportElementErrorTranslationFileSchema: z.ZodType<PassportElementErrorTranslationFile> =
  /* @__PURE__ */ catalog.object("PassportElementErrorTranslationFile", () => ({
    source: z.literal("translation_file"),
    type: z.literal([
      "passport",
      "driver_license",
      "identity_card",
      "internal_passport",
      "utility_bill",
      "bank_statement",
      "rental_agreement",
      "passport_registration",
      "temporary_registration",
    ]),
    file_hash: z.string(),
    message: z.string(),
  }));

export const PassportElementErrorTranslationFilesSchema: z.ZodType<PassportElementErrorTranslationFiles> =
  /* @__PURE__ */ catalog.object("PassportElementErrorTranslationFiles", () => ({
    source: z.literal("translation_files"),
    type: z.literal([
      "passport",
      "driver_license",
      "identity_card",
      "internal_passport",
      "utility_bill",
      "bank_statement",
      "rental_agreement",
      "passport_registration",
      "temporary_registration",
    ]),
    file_hashes: z.array(z.string()),
    message: z.string(),
  }));

export const PassportElementErrorUnspecifiedSchema: z.ZodType<PassportElementErrorUnspecified> =
  /* @__PURE__ */ catalog.object("PassportElementErrorUnspecified", () => ({
    source: z.literal("unspecified"),
    type: PassportElementTypeSchema,
    element_hash: z.string(),
    message: z.string(),
  }));

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import { z } from "zod";
import type {
  RichText,
  RichTextAnchor,
  RichTextAnchorLink,
  RichTextBankCardNumber,
  RichTextBold,
  RichTextBotCommand,
  RichTextButton,
  RichTextCashtag,
  RichTextCode,
  RichTextCustomEmoji,
  RichTextDateTime,
  RichTextEmailAddress,
  RichTextHashtag,
  RichTextItalic,
  RichTextMarked,
  RichTextMathematicalExpression,
  RichTextMention,
  RichTextPhoneNumber,
  RichTextReference,
  RichTextReferenceLink,
  RichTextSpoiler,
  RichTextStrikethrough,
  RichTextSubscript,
  RichTextSuperscript,
  RichTextTextMention,
  RichTextUnderline,
  RichTextUrl,
} from "../models/index.js";
import { catalog } from "./helpers.js";
import { RichMessageButtonSchema } from "./rich-messages.js";
import { UserSchema } from "./users.js";

export const RichTextSchema: z.ZodType<RichText> = /* @__PURE__ */ catalog.model("RichText", () =>
  z.union([
    RichTextBoldSchema,
    RichTextItalicSchema,
    RichTextUnderlineSchema,
    RichTextStrikethroughSchema,
    RichTextSpoilerSchema,
    RichTextDateTimeSchema,
    RichTextTextMentionSchema,
    RichTextSubscriptSchema,
    RichTextSuperscriptSchema,
    RichTextMarkedSchema,
    RichTextCodeSchema,
    RichTextCustomEmojiSchema,
    RichTextMathematicalExpressionSchema,
    RichTextUrlSchema,
    RichTextEmailAddressSchema,
    RichTextPhoneNumberSchema,
    RichTextBankCardNumberSchema,
    RichTextMentionSchema,
    RichTextHashtagSchema,
    RichTextCashtagSchema,
    RichTextBotCommandSchema,
    RichTextAnchorSchema,
    RichTextAnchorLinkSchema,
    RichTextReferenceSchema,
    RichTextReferenceLinkSchema,
    RichTextButtonSchema,
    z.string(),
    z.array(RichTextSchema),
  ]),
);

export const RichTextBoldSchema: z.ZodType<RichTextBold> = /* @__PURE__ */ catalog.object(
  "RichTextBold",
  () => ({ type: z.literal("bold"), text: RichTextSchema }),
);

export const RichTextItalicSchema: z.ZodType<RichTextItalic> = /* @__PURE__ */ catalog.object(
  "RichTextItalic",
  () => ({ type: z.literal("italic"), text: RichTextSchema }),
);

export const RichTextUnderlineSchema: z.ZodType<RichTextUnderline> = /* @__PURE__ */ catalog.object(
  "RichTextUnderline",
  () => ({ type: z.literal("underline"), text: RichTextSchema }),
);

export const RichTextStrikethroughSchema: z.ZodType<RichTextStrikethrough> =
  /* @__PURE__ */ catalog.object("RichTextStrikethrough", () => ({
    type: z.literal("strikethrough"),
    text: RichTextSchema,
  }));

export const RichTextSpoilerSchema: z.ZodType<RichTextSpoiler> = /* @__PURE__ */ catalog.object(
  "RichTextSpoiler",
  () => ({ type: z.literal("spoiler"), text: RichTextSchema }),
);

export const RichTextDateTimeSchema: z.ZodType<RichTextDateTime> = /* @__PURE__ */ catalog.object(
  "RichTextDateTime",
  () => ({
    type: z.literal("date_time"),
    text: RichTextSchema,
    unix_time: z.int(),
    date_time_format: z.string(),
  }),
);

export const RichTextTextMentionSchema: z.ZodType<RichTextTextMention> =
  /* @__PURE__ */ catalog.object("RichTextTextMention", () => ({
    type: z.literal("text_mention"),
    text: RichTextSchema,
    user: UserSchema,
  }));

export const RichTextSubscriptSchema: z.ZodType<RichTextSubscript> = /* @__PURE__ */ catalog.object(
  "RichTextSubscript",
  () => ({ type: z.literal("subscript"), text: RichTextSchema }),
);

export const RichTextSuperscriptSchema: z.ZodType<RichTextSuperscript> =
  /* @__PURE__ */ catalog.object("RichTextSuperscript", () => ({
    type: z.literal("superscript"),
    text: RichTextSchema,
  }));

export const RichTextMarkedSchema: z.ZodType<RichTextMarked> = /* @__PURE__ */ catalog.object(
  "RichTextMarked",
  () => ({ type: z.literal("marked"), text: RichTextSchema }),
);

export const RichTextCodeSchema: z.ZodType<RichTextCode> = /* @__PURE__ */ catalog.object(
  "RichTextCode",
  () => ({ type: z.literal("code"), text: RichTextSchema }),
);

export const RichTextCustomEmojiSchema: z.ZodType<RichTextCustomEmoji> =
  /* @__PURE__ */ catalog.object("RichTextCustomEmoji", () => ({
    type: z.literal("custom_emoji"),
    custom_emoji_id: z.string(),
    alternative_text: z.string(),
  }));

export const RichTextMathematicalExpressionSchema: z.ZodType<RichTextMathematicalExpression> =
  /* @__PURE__ */ catalog.object("RichTextMathematicalExpression", () => ({
    type: z.literal("mathematical_expression"),
    expression: z.string(),
  }));

export const RichTextUrlSchema: z.ZodType<RichTextUrl> = /* @__PURE__ */ catalog.object(
  "RichTextUrl",
  () => ({ type: z.literal("url"), text: RichTextSchema, url: z.string() }),
);

export const RichTextEmailAddressSchema: z.ZodType<RichTextEmailAddress> =
  /* @__PURE__ */ catalog.object("RichTextEmailAddress", () => ({
    type: z.literal("email_address"),
    text: RichTextSchema,
    email_address: z.string(),
  }));

export const RichTextPhoneNumberSchema: z.ZodType<RichTextPhoneNumber> =
  /* @__PURE__ */ catalog.object("RichTextPhoneNumber", () => ({
    type: z.literal("phone_number"),
    text: RichTextSchema,
    phone_number: z.string(),
  }));

export const RichTextBankCardNumberSchema: z.ZodType<RichTextBankCardNumber> =
  /* @__PURE__ */ catalog.object("RichTextBankCardNumber", () => ({
    type: z.literal("bank_card_number"),
    text: RichTextSchema,
    bank_card_number: z.string(),
  }));

export const RichTextMentionSchema: z.ZodType<RichTextMention> = /* @__PURE__ */ catalog.object(
  "RichTextMention",
  () => ({ type: z.literal("mention"), text: RichTextSchema, username: z.string() }),
);

export const RichTextHashtagSchema: z.ZodType<RichTextHashtag> = /* @__PURE__ */ catalog.object(
  "RichTextHashtag",
  () => ({ type: z.literal("hashtag"), text: RichTextSchema, hashtag: z.string() }),
);

export const RichTextCashtagSchema: z.ZodType<RichTextCashtag> = /* @__PURE__ */ catalog.object(
  "RichTextCashtag",
  () => ({ type: z.literal("cashtag"), text: RichTextSchema, cashtag: z.string() }),
);

export const RichTextBotCommandSchema: z.ZodType<RichTextBotCommand> =
  /* @__PURE__ */ catalog.object("RichTextBotCommand", () => ({
    type: z.literal("bot_command"),
    text: RichTextSchema,
    bot_command: z.string(),
  }));

export const RichTextAnchorSchema: z.ZodType<RichTextAnchor> = /* @__PURE__ */ catalog.object(
  "RichTextAnchor",
  () => ({ type: z.literal("anchor"), name: z.string() }),
);

export const RichTextAnchorLinkSchema: z.ZodType<RichTextAnchorLink> =
  /* @__PURE__ */ catalog.object("RichTextAnchorLink", () => ({
    type: z.literal("anchor_link"),
    text: RichTextSchema,
    anchor_name: z.string(),
  }));

export const RichTextReferenceSchema: z.ZodType<RichTextReference> = /* @__PURE__ */ catalog.object(
  "RichTextReference",
  () => ({ type: z.literal("reference"), text: RichTextSchema, name: z.string() }),
);

export const RichTextReferenceLinkSchema: z.ZodType<RichTextReferenceLink> =
  /* @__PURE__ */ catalog.object("RichTextReferenceLink", () => ({
    type: z.literal("reference_link"),
    text: RichTextSchema,
    reference_name: z.string(),
  }));

export const RichTextButtonSchema: z.ZodType<RichTextButton> = /* @__PURE__ */ catalog.object(
  "RichTextButton",
  () => ({ type: z.literal("button"), button: RichMessageButtonSchema }),
);

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { RichMessageButton } from "./rich-messages.js";
import type { User } from "./users.js";

/**
 * Inline content of a block: a string, a styled span, or an array of these.
 * See https://core.telegram.org/bots/api#richtext
 */
export type RichText =
  | RichTextBold
  | RichTextItalic
  | RichTextUnderline
  | RichTextStrikethrough
  | RichTextSpoiler
  | RichTextDateTime
  | RichTextTextMention
  | RichTextSubscript
  | RichTextSuperscript
  | RichTextMarked
  | RichTextCode
  | RichTextCustomEmoji
  | RichTextMathematicalExpression
  | RichTextUrl
  | RichTextEmailAddress
  | RichTextPhoneNumber
  | RichTextBankCardNumber
  | RichTextMention
  | RichTextHashtag
  | RichTextCashtag
  | RichTextBotCommand
  | RichTextAnchor
  | RichTextAnchorLink
  | RichTextReference
  | RichTextReferenceLink
  | RichTextButton
  | string
  | RichText[]
  | Added<"RichText">;

/**
 * A span in heavy type.
 * See https://core.telegram.org/bots/api#richtextbold
 */
export interface RichTextBold
  extends
    Extended<
      "RichTextBold",
      {
        type: "bold";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * A span in slanted type.
 * See https://core.telegram.org/bots/api#richtextitalic
 */
export interface RichTextItalic
  extends
    Extended<
      "RichTextItalic",
      {
        type: "italic";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * A span with a line beneath.
 * See https://core.telegram.org/bots/api#richtextunderline
 */
export interface RichTextUnderline
  extends
    Extended<
      "RichTextUnderline",
      {
        type: "underline";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * A span that is crossed out.
 * See https://core.telegram.org/bots/api#richtextstrikethrough
 */
export interface RichTextStrikethrough
  extends
    Extended<
      "RichTextStrikethrough",
      {
        type: "strikethrough";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * A span hidden until tapped.
 * See https://core.telegram.org/bots/api#richtextspoiler
 */
export interface RichTextSpoiler
  extends
    Extended<
      "RichTextSpoiler",
      {
        type: "spoiler";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * A span that stands for a moment in time.
 * See https://core.telegram.org/bots/api#richtextdatetime
 */
export interface RichTextDateTime
  extends
    Extended<
      "RichTextDateTime",
      {
        type: "date_time";
        text: RichText;
        /** Unix time, in seconds. */
        unix_time: number;
        /** Format code that tells apps how to show the moment. */
        date_time_format: string;
      }
    >,
    ApiObject {}

/**
 * A span that links to a person by id.
 * See https://core.telegram.org/bots/api#richtexttextmention
 */
export interface RichTextTextMention
  extends
    Extended<
      "RichTextTextMention",
      {
        type: "text_mention";
        text: RichText;
        user: User;
      }
    >,
    ApiObject {}

/**
 * A span set below the baseline.
 * See https://core.telegram.org/bots/api#richtextsubscript
 */
export interface RichTextSubscript
  extends
    Extended<
      "RichTextSubscript",
      {
        type: "subscript";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * A span set above the baseline.
 * See https://core.telegram.org/bots/api#richtextsuperscript
 */
export interface RichTextSuperscript
  extends
    Extended<
      "RichTextSuperscript",
      {
        type: "superscript";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * A highlighted span.
 * See https://core.telegram.org/bots/api#richtextmarked
 */
export interface RichTextMarked
  extends
    Extended<
      "RichTextMarked",
      {
        type: "marked";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * A span in fixed-width type.
 * See https://core.telegram.org/bots/api#richtextcode
 */
export interface RichTextCode
  extends
    Extended<
      "RichTextCode",
      {
        type: "code";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * An emoji from a custom pack, within a line.
 * See https://core.telegram.org/bots/api#richtextcustomemoji
 */
export interface RichTextCustomEmoji
  extends
    Extended<
      "RichTextCustomEmoji",
      {
        type: "custom_emoji";
        custom_emoji_id: string;
        /** The ordinary emoji to fall back on. */
        alternative_text: string;
      }
    >,
    ApiObject {}

/**
 * A formula within a line.
 * See https://core.telegram.org/bots/api#richtextmathematicalexpression
 */
export interface RichTextMathematicalExpression
  extends
    Extended<
      "RichTextMathematicalExpression",
      {
        type: "mathematical_expression";
        /** LaTeX source. */
        expression: string;
      }
    >,
    ApiObject {}

/**
 * A span that opens a URL.
 * See https://core.telegram.org/bots/api#richtexturl
 */
export interface RichTextUrl
  extends
    Extended<
      "RichTextUrl",
      {
        type: "url";
        text: RichText;
        url: string;
      }
    >,
    ApiObject {}

/**
 * A span that starts an email.
 * See https://core.telegram.org/bots/api#richtextemailaddress
 */
export interface RichTextEmailAddress
  extends
    Extended<
      "RichTextEmailAddress",
      {
        type: "email_address";
        text: RichText;
        email_address: string;
      }
    >,
    ApiObject {}

/**
 * A span that offers to dial.
 * See https://core.telegram.org/bots/api#richtextphonenumber
 */
export interface RichTextPhoneNumber
  extends
    Extended<
      "RichTextPhoneNumber",
      {
        type: "phone_number";
        text: RichText;
        phone_number: string;
      }
    >,
    ApiObject {}

/**
 * A span recognised as a payment card.
 * See https://core.telegram.org/bots/api#richtextbankcardnumber
 */
export interface RichTextBankCardNumber
  extends
    Extended<
      "RichTextBankCardNumber",
      {
        type: "bank_card_number";
        text: RichText;
        bank_card_number: string;
      }
    >,
    ApiObject {}

/**
 * A span that links to an `@username`.
 * See https://core.telegram.org/bots/api#richtextmention
 */
export interface RichTextMention
  extends
    Extended<
      "RichTextMention",
      {
        type: "mention";
        text: RichText;
        username: string;
      }
    >,
    ApiObject {}

/**
 * A span that searches for a #tag.
 * See https://core.telegram.org/bots/api#richtexthashtag
 */
export interface RichTextHashtag
  extends
    Extended<
      "RichTextHashtag",
      {
        type: "hashtag";
        text: RichText;
        hashtag: string;
      }
    >,
    ApiObject {}

/**
 * A span that searches for a $TICKER.
 * See https://core.telegram.org/bots/api#richtextcashtag
 */
export interface RichTextCashtag
  extends
    Extended<
      "RichTextCashtag",
      {
        type: "cashtag";
        text: RichText;
        /** A ticker such as `$USD`. */
        cashtag: string;
      }
    >,
    ApiObject {}

/**
 * A span that sends a /command.
 * See https://core.telegram.org/bots/api#richtextbotcommand
 */
export interface RichTextBotCommand
  extends
    Extended<
      "RichTextBotCommand",
      {
        type: "bot_command";
        text: RichText;
        bot_command: string;
      }
    >,
    ApiObject {}

/**
 * A named jump target within a line.
 * See https://core.telegram.org/bots/api#richtextanchor
 */
export interface RichTextAnchor
  extends
    Extended<
      "RichTextAnchor",
      {
        type: "anchor";
        name: string;
      }
    >,
    ApiObject {}

/**
 * A span that jumps elsewhere in the message.
 * See https://core.telegram.org/bots/api#richtextanchorlink
 */
export interface RichTextAnchorLink
  extends
    Extended<
      "RichTextAnchorLink",
      {
        type: "anchor_link";
        text: RichText;
        /** Empty jumps to the start. */
        anchor_name: string;
      }
    >,
    ApiObject {}

/**
 * A named note that other spans can cite.
 * See https://core.telegram.org/bots/api#richtextreference
 */
export interface RichTextReference
  extends
    Extended<
      "RichTextReference",
      {
        type: "reference";
        text: RichText;
        name: string;
      }
    >,
    ApiObject {}

/**
 * A span that cites a named note.
 * See https://core.telegram.org/bots/api#richtextreferencelink
 */
export interface RichTextReferenceLink
  extends
    Extended<
      "RichTextReferenceLink",
      {
        type: "reference_link";
        text: RichText;
        reference_name: string;
      }
    >,
    ApiObject {}

/**
 * A button within a line.
 * See https://core.telegram.org/bots/api#richtextbutton
 */
export interface RichTextButton
  extends
    Extended<
      "RichTextButton",
      {
        type: "button";
        button: RichMessageButton;
      }
    >,
    ApiObject {}

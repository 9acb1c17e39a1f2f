// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { HorizontalAlignment, ListLabelType } from "./enums.js";
import type {
  InputMediaAnimation,
  InputMediaAudio,
  InputMediaDocument,
  InputMediaPhoto,
  InputMediaVideo,
  InputMediaVoiceNote,
} from "./input-media.js";
import type { Location } from "./media.js";
import type { RichBlockCaption, RichBlockTableCell } from "./rich-blocks.js";
import type { RichMessageButton } from "./rich-messages.js";
import type { RichText } from "./rich-text.js";

/**
 * One entry of an outgoing list.
 * See https://core.telegram.org/bots/api#inputrichblocklistitem
 */
export interface InputRichBlockListItem
  extends
    Extended<
      "InputRichBlockListItem",
      {
        blocks: readonly InputRichBlock[];
        has_checkbox?: true | undefined;
        is_checked?: true | undefined;
        /** Its ordinal in a numbered list. */
        value?: number | undefined;
        /** Numbering style, as in HTML's `<ol type>`. */
        type?: ListLabelType | undefined;
      }
    >,
    ApiObject {}

/**
 * One structural piece of an outgoing rich message; `type` tells which kind.
 * See https://core.telegram.org/bots/api#inputrichblock
 */
export type InputRichBlock =
  | InputRichBlockParagraph
  | InputRichBlockSectionHeading
  | InputRichBlockPreformatted
  | InputRichBlockFooter
  | InputRichBlockDivider
  | InputRichBlockMathematicalExpression
  | InputRichBlockAnchor
  | InputRichBlockList
  | InputRichBlockBlockQuotation
  | InputRichBlockPullQuotation
  | InputRichBlockCollage
  | InputRichBlockSlideshow
  | InputRichBlockTable
  | InputRichBlockDetails
  | InputRichBlockMap
  | InputRichBlockAnimation
  | InputRichBlockAudio
  | InputRichBlockPhoto
  | InputRichBlockVideo
  | InputRichBlockVoiceNote
  | InputRichBlockThinking
  | InputRichBlockExpandableBlockQuotation
  | InputRichBlockButtons
  | InputRichBlockDocument
  | Added<"InputRichBlock">;

/**
 * An outgoing paragraph of running text.
 * See https://core.telegram.org/bots/api#inputrichblockparagraph
 */
export interface InputRichBlockParagraph
  extends
    Extended<
      "InputRichBlockParagraph",
      {
        type: "paragraph";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * An outgoing heading.
 * See https://core.telegram.org/bots/api#inputrichblocksectionheading
 */
export interface InputRichBlockSectionHeading
  extends
    Extended<
      "InputRichBlockSectionHeading",
      {
        type: "heading";
        text: RichText;
        /** Level, as in `<h1>` to `<h6>`. 1 to 6. */
        size: 1 | 2 | 3 | 4 | 5 | 6 | (number & {});
      }
    >,
    ApiObject {}

/**
 * An outgoing code listing.
 * See https://core.telegram.org/bots/api#inputrichblockpreformatted
 */
export interface InputRichBlockPreformatted
  extends
    Extended<
      "InputRichBlockPreformatted",
      {
        type: "pre";
        text: RichText;
        language?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing closing note in small print.
 * See https://core.telegram.org/bots/api#inputrichblockfooter
 */
export interface InputRichBlockFooter
  extends
    Extended<
      "InputRichBlockFooter",
      {
        type: "footer";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * An outgoing horizontal rule.
 * See https://core.telegram.org/bots/api#inputrichblockdivider
 */
export interface InputRichBlockDivider
  extends
    Extended<
      "InputRichBlockDivider",
      {
        type: "divider";
      }
    >,
    ApiObject {}

/**
 * An outgoing formula on a line of its own.
 * See https://core.telegram.org/bots/api#inputrichblockmathematicalexpression
 */
export interface InputRichBlockMathematicalExpression
  extends
    Extended<
      "InputRichBlockMathematicalExpression",
      {
        type: "mathematical_expression";
        /** LaTeX source. */
        expression: string;
      }
    >,
    ApiObject {}

/**
 * An outgoing named jump target between blocks.
 * See https://core.telegram.org/bots/api#inputrichblockanchor
 */
export interface InputRichBlockAnchor
  extends
    Extended<
      "InputRichBlockAnchor",
      {
        type: "anchor";
        name: string;
      }
    >,
    ApiObject {}

/**
 * An outgoing bulleted, numbered or tick-box list.
 * See https://core.telegram.org/bots/api#inputrichblocklist
 */
export interface InputRichBlockList
  extends
    Extended<
      "InputRichBlockList",
      {
        type: "list";
        items: readonly InputRichBlockListItem[];
      }
    >,
    ApiObject {}

/**
 * An outgoing quotation that holds other blocks.
 * See https://core.telegram.org/bots/api#inputrichblockblockquotation
 */
export interface InputRichBlockBlockQuotation
  extends
    Extended<
      "InputRichBlockBlockQuotation",
      {
        type: "blockquote";
        blocks: readonly InputRichBlock[];
        /** Attribution line: the author or source. */
        credit?: RichText | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing centred, prominent quotation.
 * See https://core.telegram.org/bots/api#inputrichblockpullquotation
 */
export interface InputRichBlockPullQuotation
  extends
    Extended<
      "InputRichBlockPullQuotation",
      {
        type: "pullquote";
        text: RichText;
        /** Attribution line: the author or source. */
        credit?: RichText | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing grid of media.
 * See https://core.telegram.org/bots/api#inputrichblockcollage
 */
export interface InputRichBlockCollage
  extends
    Extended<
      "InputRichBlockCollage",
      {
        type: "collage";
        blocks: readonly InputRichBlock[];
        caption?: RichBlockCaption | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing carousel of media.
 * See https://core.telegram.org/bots/api#inputrichblockslideshow
 */
export interface InputRichBlockSlideshow
  extends
    Extended<
      "InputRichBlockSlideshow",
      {
        type: "slideshow";
        blocks: readonly InputRichBlock[];
        caption?: RichBlockCaption | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing table of rows and columns.
 * See https://core.telegram.org/bots/api#inputrichblocktable
 */
export interface InputRichBlockTable
  extends
    Extended<
      "InputRichBlockTable",
      {
        type: "table";
        /** Rows, top to bottom. */
        cells: readonly (readonly RichBlockTableCell[])[];
        is_bordered?: true | undefined;
        is_striped?: true | undefined;
        caption?: RichText | undefined;
        /** Cells get less padding. */
        is_compact?: true | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing section that folds under a summary line.
 * See https://core.telegram.org/bots/api#inputrichblockdetails
 */
export interface InputRichBlockDetails
  extends
    Extended<
      "InputRichBlockDetails",
      {
        type: "details";
        /** The line that stays visible when folded. */
        summary: RichText;
        blocks: readonly InputRichBlock[];
        /** Starts unfolded. */
        is_open?: true | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing embedded map.
 * See https://core.telegram.org/bots/api#inputrichblockmap
 */
export interface InputRichBlockMap
  extends
    Extended<
      "InputRichBlockMap",
      {
        type: "map";
        /** The midpoint. */
        location: Location;
        /** 0 to 24. */
        zoom?: number | undefined;
        /** 0 to 10000. */
        width?: number | undefined;
        /** 0 to 10000. */
        height?: number | undefined;
        caption?: RichBlockCaption | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing embedded GIF or silent clip.
 * See https://core.telegram.org/bots/api#inputrichblockanimation
 */
export interface InputRichBlockAnimation
  extends
    Extended<
      "InputRichBlockAnimation",
      {
        type: "animation";
        animation: InputMediaAnimation;
        /** Use this one; a caption on the media itself has no effect. */
        caption?: RichBlockCaption | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing embedded music track.
 * See https://core.telegram.org/bots/api#inputrichblockaudio
 */
export interface InputRichBlockAudio
  extends
    Extended<
      "InputRichBlockAudio",
      {
        type: "audio";
        audio: InputMediaAudio;
        /** Use this one; a caption on the media itself has no effect. */
        caption?: RichBlockCaption | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing embedded picture.
 * See https://core.telegram.org/bots/api#inputrichblockphoto
 */
export interface InputRichBlockPhoto
  extends
    Extended<
      "InputRichBlockPhoto",
      {
        type: "photo";
        photo: InputMediaPhoto;
        /** Use this one; a caption on the media itself has no effect. */
        caption?: RichBlockCaption | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing embedded video.
 * See https://core.telegram.org/bots/api#inputrichblockvideo
 */
export interface InputRichBlockVideo
  extends
    Extended<
      "InputRichBlockVideo",
      {
        type: "video";
        video: InputMediaVideo;
        /** Use this one; a caption on the media itself has no effect. */
        caption?: RichBlockCaption | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing embedded voice recording.
 * See https://core.telegram.org/bots/api#inputrichblockvoicenote
 */
export interface InputRichBlockVoiceNote
  extends
    Extended<
      "InputRichBlockVoiceNote",
      {
        type: "voice_note";
        voice_note: InputMediaVoiceNote;
        /** Use this one; a caption on the media itself has no effect. */
        caption?: RichBlockCaption | undefined;
      }
    >,
    ApiObject {}

/**
 * A busy indicator, allowed in `sendRichMessageDraft` alone.
 * See https://core.telegram.org/bots/api#inputrichblockthinking
 */
export interface InputRichBlockThinking
  extends
    Extended<
      "InputRichBlockThinking",
      {
        type: "thinking";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * An outgoing row of buttons.
 * See https://core.telegram.org/bots/api#inputrichblockbuttons
 */
export interface InputRichBlockButtons
  extends
    Extended<
      "InputRichBlockButtons",
      {
        type: "buttons";
        /** 1 to 8 items. */
        buttons: readonly RichMessageButton[];
        align?: HorizontalAlignment | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing embedded file.
 * See https://core.telegram.org/bots/api#inputrichblockdocument
 */
export interface InputRichBlockDocument
  extends
    Extended<
      "InputRichBlockDocument",
      {
        type: "document";
        document: InputMediaDocument;
        /** Use this one; a caption on the media itself has no effect. */
        caption?: RichBlockCaption | undefined;
      }
    >,
    ApiObject {}

/**
 * An outgoing quotation that starts folded.
 * See https://core.telegram.org/bots/api#inputrichblockexpandableblockquotation
 */
export interface InputRichBlockExpandableBlockQuotation
  extends
    Extended<
      "InputRichBlockExpandableBlockQuotation",
      {
        type: "expandable_blockquote";
        text: RichText;
        /** Attribution line: the author or source. */
        credit?: RichText | undefined;
      }
    >,
    ApiObject {}

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { HorizontalAlignment, ListLabelType, VerticalAlignment } from "./enums.js";
import type { Animation, Audio, Document, Location, PhotoSize, Video, Voice } from "./media.js";
import type { RichMessageButton } from "./rich-messages.js";
import type { RichText } from "./rich-text.js";

/**
 * The words beneath a block, with optional attribution.
 * See https://core.telegram.org/bots/api#richblockcaption
 */
export interface RichBlockCaption
  extends
    Extended<
      "RichBlockCaption",
      {
        text: RichText;
        /** Attribution line: the author or source. */
        credit?: RichText | undefined;
      }
    >,
    ApiObject {}

/**
 * One box of a table's grid.
 * See https://core.telegram.org/bots/api#richblocktablecell
 */
export interface RichBlockTableCell
  extends
    Extended<
      "RichBlockTableCell",
      {
        /** Without it the box is not drawn. */
        text?: RichText | undefined;
        is_header?: true | undefined;
        /** Left out when 1. */
        colspan?: number | undefined;
        /** Left out when 1. */
        rowspan?: number | undefined;
        align: HorizontalAlignment | (string & {});
        /** Where the content sits from top to bottom. */
        valign: VerticalAlignment | (string & {});
      }
    >,
    ApiObject {}

/**
 * One entry of a received list.
 * See https://core.telegram.org/bots/api#richblocklistitem
 */
export interface RichBlockListItem
  extends
    Extended<
      "RichBlockListItem",
      {
        /** The bullet or number as displayed. */
        label: string;
        blocks: RichBlock[];
        has_checkbox?: true;
        is_checked?: true;
        /** Its ordinal in a numbered list. */
        value?: number;
        /** Numbering style, as in HTML's `<ol type>`. */
        type?: ListLabelType | (string & {});
      }
    >,
    ApiObject {}

/**
 * One structural piece of a received rich message; `type` tells which kind.
 * See https://core.telegram.org/bots/api#richblock
 */
export type RichBlock =
  | RichBlockParagraph
  | RichBlockSectionHeading
  | RichBlockPreformatted
  | RichBlockFooter
  | RichBlockDivider
  | RichBlockMathematicalExpression
  | RichBlockAnchor
  | RichBlockList
  | RichBlockBlockQuotation
  | RichBlockPullQuotation
  | RichBlockCollage
  | RichBlockSlideshow
  | RichBlockTable
  | RichBlockDetails
  | RichBlockMap
  | RichBlockAnimation
  | RichBlockAudio
  | RichBlockPhoto
  | RichBlockVideo
  | RichBlockVoiceNote
  | RichBlockThinking
  | RichBlockExpandableBlockQuotation
  | RichBlockButtons
  | RichBlockDocument
  | Added<"RichBlock">;

/**
 * A received paragraph of running text.
 * See https://core.telegram.org/bots/api#richblockparagraph
 */
export interface RichBlockParagraph
  extends
    Extended<
      "RichBlockParagraph",
      {
        type: "paragraph";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * A received heading.
 * See https://core.telegram.org/bots/api#richblocksectionheading
 */
export interface RichBlockSectionHeading
  extends
    Extended<
      "RichBlockSectionHeading",
      {
        type: "heading";
        text: RichText;
        /** Level, as in `<h1>` to `<h6>`. 1 to 6. */
        size: 1 | 2 | 3 | 4 | 5 | 6 | (number & {});
      }
    >,
    ApiObject {}

/**
 * A received code listing.
 * See https://core.telegram.org/bots/api#richblockpreformatted
 */
export interface RichBlockPreformatted
  extends
    Extended<
      "RichBlockPreformatted",
      {
        type: "pre";
        text: RichText;
        language?: string;
      }
    >,
    ApiObject {}

/**
 * A received closing note in small print.
 * See https://core.telegram.org/bots/api#richblockfooter
 */
export interface RichBlockFooter
  extends
    Extended<
      "RichBlockFooter",
      {
        type: "footer";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * A received horizontal rule.
 * See https://core.telegram.org/bots/api#richblockdivider
 */
export interface RichBlockDivider
  extends
    Extended<
      "RichBlockDivider",
      {
        type: "divider";
      }
    >,
    ApiObject {}

/**
 * A received formula on a line of its own.
 * See https://core.telegram.org/bots/api#richblockmathematicalexpression
 */
export interface RichBlockMathematicalExpression
  extends
    Extended<
      "RichBlockMathematicalExpression",
      {
        type: "mathematical_expression";
        /** LaTeX source. */
        expression: string;
      }
    >,
    ApiObject {}

/**
 * A received named jump target between blocks.
 * See https://core.telegram.org/bots/api#richblockanchor
 */
export interface RichBlockAnchor
  extends
    Extended<
      "RichBlockAnchor",
      {
        type: "anchor";
        name: string;
      }
    >,
    ApiObject {}

/**
 * A received bulleted, numbered or tick-box list.
 * See https://core.telegram.org/bots/api#richblocklist
 */
export interface RichBlockList
  extends
    Extended<
      "RichBlockList",
      {
        type: "list";
        items: RichBlockListItem[];
      }
    >,
    ApiObject {}

/**
 * A received quotation that holds other blocks.
 * See https://core.telegram.org/bots/api#richblockblockquotation
 */
export interface RichBlockBlockQuotation
  extends
    Extended<
      "RichBlockBlockQuotation",
      {
        type: "blockquote";
        blocks: RichBlock[];
        /** Attribution line: the author or source. */
        credit?: RichText;
      }
    >,
    ApiObject {}

/**
 * A received centred, prominent quotation.
 * See https://core.telegram.org/bots/api#richblockpullquotation
 */
export interface RichBlockPullQuotation
  extends
    Extended<
      "RichBlockPullQuotation",
      {
        type: "pullquote";
        text: RichText;
        /** Attribution line: the author or source. */
        credit?: RichText;
      }
    >,
    ApiObject {}

/**
 * A received grid of media.
 * See https://core.telegram.org/bots/api#richblockcollage
 */
export interface RichBlockCollage
  extends
    Extended<
      "RichBlockCollage",
      {
        type: "collage";
        blocks: RichBlock[];
        caption?: RichBlockCaption;
      }
    >,
    ApiObject {}

/**
 * A received carousel of media.
 * See https://core.telegram.org/bots/api#richblockslideshow
 */
export interface RichBlockSlideshow
  extends
    Extended<
      "RichBlockSlideshow",
      {
        type: "slideshow";
        blocks: RichBlock[];
        caption?: RichBlockCaption;
      }
    >,
    ApiObject {}

/**
 * A received table of rows and columns.
 * See https://core.telegram.org/bots/api#richblocktable
 */
export interface RichBlockTable
  extends
    Extended<
      "RichBlockTable",
      {
        type: "table";
        /** Rows, top to bottom. */
        cells: RichBlockTableCell[][];
        is_bordered?: true;
        is_striped?: true;
        caption?: RichText;
        /** Cells get less padding. */
        is_compact?: true;
      }
    >,
    ApiObject {}

/**
 * A received section that folds under a summary line.
 * See https://core.telegram.org/bots/api#richblockdetails
 */
export interface RichBlockDetails
  extends
    Extended<
      "RichBlockDetails",
      {
        type: "details";
        /** The line that stays visible when folded. */
        summary: RichText;
        blocks: RichBlock[];
        /** Starts unfolded. */
        is_open?: true;
      }
    >,
    ApiObject {}

/**
 * A received embedded map.
 * See https://core.telegram.org/bots/api#richblockmap
 */
export interface RichBlockMap
  extends
    Extended<
      "RichBlockMap",
      {
        type: "map";
        /** The midpoint. */
        location: Location;
        /** 13 to 20. */
        zoom: 13 | 14 | 15 | 16 | 17 | 18 | 19 | 20 | (number & {});
        width: number;
        height: number;
        caption?: RichBlockCaption;
      }
    >,
    ApiObject {}

/**
 * A received embedded GIF or silent clip.
 * See https://core.telegram.org/bots/api#richblockanimation
 */
export interface RichBlockAnimation
  extends
    Extended<
      "RichBlockAnimation",
      {
        type: "animation";
        animation: Animation;
        /** The media stays blurred until tapped. */
        has_spoiler?: true;
        caption?: RichBlockCaption;
      }
    >,
    ApiObject {}

/**
 * A received embedded music track.
 * See https://core.telegram.org/bots/api#richblockaudio
 */
export interface RichBlockAudio
  extends
    Extended<
      "RichBlockAudio",
      {
        type: "audio";
        audio: Audio;
        caption?: RichBlockCaption;
      }
    >,
    ApiObject {}

/**
 * A received embedded picture.
 * See https://core.telegram.org/bots/api#richblockphoto
 */
export interface RichBlockPhoto
  extends
    Extended<
      "RichBlockPhoto",
      {
        type: "photo";
        photo: PhotoSize[];
        /** The media stays blurred until tapped. */
        has_spoiler?: true;
        caption?: RichBlockCaption;
      }
    >,
    ApiObject {}

/**
 * A received embedded video.
 * See https://core.telegram.org/bots/api#richblockvideo
 */
export interface RichBlockVideo
  extends
    Extended<
      "RichBlockVideo",
      {
        type: "video";
        video: Video;
        /** The media stays blurred until tapped. */
        has_spoiler?: true;
        caption?: RichBlockCaption;
      }
    >,
    ApiObject {}

/**
 * A received embedded voice recording.
 * See https://core.telegram.org/bots/api#richblockvoicenote
 */
export interface RichBlockVoiceNote
  extends
    Extended<
      "RichBlockVoiceNote",
      {
        type: "voice_note";
        voice_note: Voice;
        caption?: RichBlockCaption;
      }
    >,
    ApiObject {}

/**
 * A busy indicator; exists just in drafts, so it never arrives.
 * See https://core.telegram.org/bots/api#richblockthinking
 */
export interface RichBlockThinking
  extends
    Extended<
      "RichBlockThinking",
      {
        type: "thinking";
        text: RichText;
      }
    >,
    ApiObject {}

/**
 * A received row of buttons.
 * See https://core.telegram.org/bots/api#richblockbuttons
 */
export interface RichBlockButtons
  extends
    Extended<
      "RichBlockButtons",
      {
        type: "buttons";
        buttons: RichMessageButton[];
        align?: HorizontalAlignment | (string & {});
      }
    >,
    ApiObject {}

/**
 * A received embedded file.
 * See https://core.telegram.org/bots/api#richblockdocument
 */
export interface RichBlockDocument
  extends
    Extended<
      "RichBlockDocument",
      {
        type: "document";
        document: Document;
        caption?: RichBlockCaption;
      }
    >,
    ApiObject {}

/**
 * A received quotation that starts folded.
 * See https://core.telegram.org/bots/api#richblockexpandableblockquotation
 */
export interface RichBlockExpandableBlockQuotation
  extends
    Extended<
      "RichBlockExpandableBlockQuotation",
      {
        type: "expandable_blockquote";
        text: RichText;
        /** Attribution line: the author or source. */
        credit?: RichText;
      }
    >,
    ApiObject {}

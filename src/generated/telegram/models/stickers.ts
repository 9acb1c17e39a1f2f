// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { InputFile } from "../../../runtime/client/input-file.js";
import type { ApiObject, Extended } from "../additions.js";
import type { MaskPoint, StickerFormat, StickerType } from "./enums.js";
import type { File, PhotoSize } from "./media.js";

/**
 * A sticker, mask or custom emoji.
 * See https://core.telegram.org/bots/api#sticker
 */
export interface Sticker
  extends
    Extended<
      "Sticker",
      {
        /** Handle for downloading or re-sending; valid for this bot alone. */
        file_id: string;
        /** Stable key for comparing files, even across bots. Not a handle for sending or fetching. */
        file_unique_id: string;
        /** Its role; `is_animated` and `is_video` tell the file format. */
        type: StickerType | (string & {});
        width: number;
        height: number;
        /** The file is TGS. */
        is_animated: boolean;
        /** The file is WebM. */
        is_video: boolean;
        thumbnail?: PhotoSize;
        emoji?: string;
        set_name?: string;
        premium_animation?: File;
        mask_position?: MaskPosition;
        custom_emoji_id?: string;
        /** Apps tint it to suit its surroundings. */
        needs_repainting?: true;
        /** In bytes. */
        file_size?: number;
      }
    >,
    ApiObject {}

/**
 * A sticker pack with its contents.
 * See https://core.telegram.org/bots/api#stickerset
 */
export interface StickerSet
  extends
    Extended<
      "StickerSet",
      {
        /** The slug in the pack's link. */
        name: string;
        title: string;
        sticker_type: StickerType | (string & {});
        stickers: Sticker[];
        thumbnail?: PhotoSize;
      }
    >,
    ApiObject {}

/**
 * Where a mask lands on a face.
 * See https://core.telegram.org/bots/api#maskposition
 */
export interface MaskPosition
  extends
    Extended<
      "MaskPosition",
      {
        point: MaskPoint | (string & {});
        /** In mask widths; positive goes right. */
        x_shift: number;
        /** In mask heights; positive goes down. */
        y_shift: number;
        /** Size multiplier. */
        scale: number;
      }
    >,
    ApiObject {}

/**
 * A sticker on its way into a pack.
 * See https://core.telegram.org/bots/api#inputsticker
 */
export interface InputSticker
  extends
    Extended<
      "InputSticker",
      {
        /** An upload, a file id or, if static, a URL. */
        sticker: InputFile | string;
        /** `static` is WebP or PNG, `animated` is TGS, `video` is WebM. */
        format: StickerFormat;
        /** 1 to 20 items. */
        emoji_list: readonly string[];
        /** Applies to masks. */
        mask_position?: MaskPosition | undefined;
        /** Search terms; masks have none. 0 to 20 items. */
        keywords?: readonly string[] | undefined;
      }
    >,
    ApiObject {}

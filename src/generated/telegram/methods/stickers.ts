// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { InputFile } from "../../../runtime/client/input-file.js";
import { Method } from "../../../runtime/client/method.js";
import type { Added, ApiObject, Extended } from "../additions.js";
import type {
  File,
  InputSticker,
  MaskPosition,
  Sticker,
  StickerFormat,
  StickerSet,
  StickerType,
} from "../models/index.js";

/**
 * The parameters of `setChatStickerSet`.
 * See https://core.telegram.org/bots/api#setchatstickerset
 */
export interface SetChatStickerSetParams
  extends
    Extended<
      "SetChatStickerSetParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
        sticker_set_name: string;
      }
    >,
    ApiObject {}

/**
 * Picks a supergroup's shared sticker pack, where `getChat` reports `can_set_sticker_set`.
 * See https://core.telegram.org/bots/api#setchatstickerset
 */
export class SetChatStickerSet extends Method<true, SetChatStickerSetParams, "telegram"> {
  declare readonly method: "setChatStickerSet";

  constructor(params: SetChatStickerSetParams) {
    super("setChatStickerSet", params);
  }
}

/**
 * The parameters of `deleteChatStickerSet`.
 * See https://core.telegram.org/bots/api#deletechatstickerset
 */
export interface DeleteChatStickerSetParams
  extends
    Extended<
      "DeleteChatStickerSetParams",
      {
        /** The chat's id. Where a string is allowed, `@username` names a public one. */
        chat_id: number | string;
      }
    >,
    ApiObject {}

/**
 * Drops a supergroup's shared sticker pack, where `getChat` reports `can_set_sticker_set`.
 * See https://core.telegram.org/bots/api#deletechatstickerset
 */
export class DeleteChatStickerSet extends Method<true, DeleteChatStickerSetParams, "telegram"> {
  declare readonly method: "deleteChatStickerSet";

  constructor(params: DeleteChatStickerSetParams) {
    super("deleteChatStickerSet", params);
  }
}

/**
 * The parameters of `getForumTopicIconStickers`.
 * See https://core.telegram.org/bots/api#getforumtopiciconstickers
 */
export type GetForumTopicIconStickersParams =
  Record<string, never> | Added<"GetForumTopicIconStickersParams">;

/**
 * Lists the custom emoji that anyone may put on a topic.
 * See https://core.telegram.org/bots/api#getforumtopiciconstickers
 */
export class GetForumTopicIconStickers extends Method<
  Sticker[],
  GetForumTopicIconStickersParams,
  "telegram"
> {
  declare readonly method: "getForumTopicIconStickers";

  constructor(params: GetForumTopicIconStickersParams = {}) {
    super("getForumTopicIconStickers", params);
  }
}

/**
 * The parameters of `getStickerSet`.
 * See https://core.telegram.org/bots/api#getstickerset
 */
export interface GetStickerSetParams
  extends
    Extended<
      "GetStickerSetParams",
      {
        name: string;
      }
    >,
    ApiObject {}

/**
 * Fetches a pack and its stickers by slug.
 * See https://core.telegram.org/bots/api#getstickerset
 */
export class GetStickerSet extends Method<StickerSet, GetStickerSetParams, "telegram"> {
  declare readonly method: "getStickerSet";

  constructor(params: GetStickerSetParams) {
    super("getStickerSet", params);
  }
}

/**
 * The parameters of `getCustomEmojiStickers`.
 * See https://core.telegram.org/bots/api#getcustomemojistickers
 */
export interface GetCustomEmojiStickersParams
  extends
    Extended<
      "GetCustomEmojiStickersParams",
      {
        /** At most 200 items. */
        custom_emoji_ids: readonly string[];
      }
    >,
    ApiObject {}

/**
 * Resolves custom emoji ids to their stickers.
 * See https://core.telegram.org/bots/api#getcustomemojistickers
 */
export class GetCustomEmojiStickers extends Method<
  Sticker[],
  GetCustomEmojiStickersParams,
  "telegram"
> {
  declare readonly method: "getCustomEmojiStickers";

  constructor(params: GetCustomEmojiStickersParams) {
    super("getCustomEmojiStickers", params);
  }
}

/**
 * The parameters of `uploadStickerFile`.
 * See https://core.telegram.org/bots/api#uploadstickerfile
 */
export interface UploadStickerFileParams
  extends
    Extended<
      "UploadStickerFileParams",
      {
        /** The owner. */
        user_id: number;
        sticker: InputFile;
        /** `static` is WebP or PNG, `animated` is TGS, `video` is WebM. */
        sticker_format: StickerFormat;
      }
    >,
    ApiObject {}

/**
 * Stores a sticker's file ahead of time, giving an id to use in packs.
 * See https://core.telegram.org/bots/api#uploadstickerfile
 */
export class UploadStickerFile extends Method<File, UploadStickerFileParams, "telegram"> {
  declare readonly method: "uploadStickerFile";

  constructor(params: UploadStickerFileParams) {
    super("uploadStickerFile", params);
  }
}

/**
 * The parameters of `createNewStickerSet`.
 * See https://core.telegram.org/bots/api#createnewstickerset
 */
export interface CreateNewStickerSetParams
  extends
    Extended<
      "CreateNewStickerSetParams",
      {
        /** The owner. */
        user_id: number;
        /** Slug for the pack's link: Latin letters, digits and single underscores, from a letter to `_by_<bot username>`. 1 to 64 characters. */
        name: string;
        /** 1 to 64 characters. */
        title: string;
        /** 1 to 50 items. */
        stickers: readonly InputSticker[];
        sticker_type?: StickerType | undefined;
        /** Let apps tint these custom emoji to suit their surroundings. */
        needs_repainting?: boolean | undefined;
      }
    >,
    ApiObject {}

/**
 * Starts a pack that a user owns and the bot maintains.
 * See https://core.telegram.org/bots/api#createnewstickerset
 */
export class CreateNewStickerSet extends Method<true, CreateNewStickerSetParams, "telegram"> {
  declare readonly method: "createNewStickerSet";

  constructor(params: CreateNewStickerSetParams) {
    super("createNewStickerSet", params);
  }
}

/**
 * The parameters of `addStickerToSet`.
 * See https://core.telegram.org/bots/api#addstickertoset
 */
export interface AddStickerToSetParams
  extends
    Extended<
      "AddStickerToSetParams",
      {
        /** The owner. */
        user_id: number;
        name: string;
        sticker: InputSticker;
      }
    >,
    ApiObject {}

/**
 * Appends to one of the bot's packs, which hold 120 stickers or 200 emoji.
 * See https://core.telegram.org/bots/api#addstickertoset
 */
export class AddStickerToSet extends Method<true, AddStickerToSetParams, "telegram"> {
  declare readonly method: "addStickerToSet";

  constructor(params: AddStickerToSetParams) {
    super("addStickerToSet", params);
  }
}

/**
 * The parameters of `setStickerPositionInSet`.
 * See https://core.telegram.org/bots/api#setstickerpositioninset
 */
export interface SetStickerPositionInSetParams
  extends
    Extended<
      "SetStickerPositionInSetParams",
      {
        /** Its file id. */
        sticker: string;
        /** Counted from 0. */
        position: number;
      }
    >,
    ApiObject {}

/**
 * Reorders a sticker within one of the bot's packs.
 * See https://core.telegram.org/bots/api#setstickerpositioninset
 */
export class SetStickerPositionInSet extends Method<
  true,
  SetStickerPositionInSetParams,
  "telegram"
> {
  declare readonly method: "setStickerPositionInSet";

  constructor(params: SetStickerPositionInSetParams) {
    super("setStickerPositionInSet", params);
  }
}

/**
 * The parameters of `deleteStickerFromSet`.
 * See https://core.telegram.org/bots/api#deletestickerfromset
 */
export interface DeleteStickerFromSetParams
  extends
    Extended<
      "DeleteStickerFromSetParams",
      {
        /** Its file id. */
        sticker: string;
      }
    >,
    ApiObject {}

/**
 * Takes a sticker out of one of the bot's packs.
 * See https://core.telegram.org/bots/api#deletestickerfromset
 */
export class DeleteStickerFromSet extends Method<true, DeleteStickerFromSetParams, "telegram"> {
  declare readonly method: "deleteStickerFromSet";

  constructor(params: DeleteStickerFromSetParams) {
    super("deleteStickerFromSet", params);
  }
}

/**
 * The parameters of `replaceStickerInSet`.
 * See https://core.telegram.org/bots/api#replacestickerinset
 */
export interface ReplaceStickerInSetParams
  extends
    Extended<
      "ReplaceStickerInSetParams",
      {
        /** The owner. */
        user_id: number;
        name: string;
        /** Its file id. */
        old_sticker: string;
        sticker: InputSticker;
      }
    >,
    ApiObject {}

/**
 * Swaps one sticker for another, keeping its place in the pack.
 * See https://core.telegram.org/bots/api#replacestickerinset
 */
export class ReplaceStickerInSet extends Method<true, ReplaceStickerInSetParams, "telegram"> {
  declare readonly method: "replaceStickerInSet";

  constructor(params: ReplaceStickerInSetParams) {
    super("replaceStickerInSet", params);
  }
}

/**
 * The parameters of `setStickerEmojiList`.
 * See https://core.telegram.org/bots/api#setstickeremojilist
 */
export interface SetStickerEmojiListParams
  extends
    Extended<
      "SetStickerEmojiListParams",
      {
        /** Its file id. */
        sticker: string;
        /** 1 to 20 items. */
        emoji_list: readonly string[];
      }
    >,
    ApiObject {}

/**
 * Chooses which emoji suggest a sticker from the bot's packs.
 * See https://core.telegram.org/bots/api#setstickeremojilist
 */
export class SetStickerEmojiList extends Method<true, SetStickerEmojiListParams, "telegram"> {
  declare readonly method: "setStickerEmojiList";

  constructor(params: SetStickerEmojiListParams) {
    super("setStickerEmojiList", params);
  }
}

/**
 * The parameters of `setStickerKeywords`.
 * See https://core.telegram.org/bots/api#setstickerkeywords
 */
export interface SetStickerKeywordsParams
  extends
    Extended<
      "SetStickerKeywordsParams",
      {
        /** Its file id. */
        sticker: string;
        /** 0 to 20 items. */
        keywords?: readonly string[] | undefined;
      }
    >,
    ApiObject {}

/**
 * Chooses which words find a sticker from the bot's packs.
 * See https://core.telegram.org/bots/api#setstickerkeywords
 */
export class SetStickerKeywords extends Method<true, SetStickerKeywordsParams, "telegram"> {
  declare readonly method: "setStickerKeywords";

  constructor(params: SetStickerKeywordsParams) {
    super("setStickerKeywords", params);
  }
}

/**
 * The parameters of `setStickerMaskPosition`.
 * See https://core.telegram.org/bots/api#setstickermaskposition
 */
export interface SetStickerMaskPositionParams
  extends
    Extended<
      "SetStickerMaskPositionParams",
      {
        /** Its file id. */
        sticker: string;
        /** Leave out to clear. */
        mask_position?: MaskPosition | undefined;
      }
    >,
    ApiObject {}

/**
 * Chooses where a mask from the bot's packs lands on a face.
 * See https://core.telegram.org/bots/api#setstickermaskposition
 */
export class SetStickerMaskPosition extends Method<true, SetStickerMaskPositionParams, "telegram"> {
  declare readonly method: "setStickerMaskPosition";

  constructor(params: SetStickerMaskPositionParams) {
    super("setStickerMaskPosition", params);
  }
}

/**
 * The parameters of `setStickerSetTitle`.
 * See https://core.telegram.org/bots/api#setstickersettitle
 */
export interface SetStickerSetTitleParams
  extends
    Extended<
      "SetStickerSetTitleParams",
      {
        name: string;
        /** 1 to 64 characters. */
        title: string;
      }
    >,
    ApiObject {}

/**
 * Retitles one of the bot's packs.
 * See https://core.telegram.org/bots/api#setstickersettitle
 */
export class SetStickerSetTitle extends Method<true, SetStickerSetTitleParams, "telegram"> {
  declare readonly method: "setStickerSetTitle";

  constructor(params: SetStickerSetTitleParams) {
    super("setStickerSetTitle", params);
  }
}

/**
 * The parameters of `setStickerSetThumbnail`.
 * See https://core.telegram.org/bots/api#setstickersetthumbnail
 */
export interface SetStickerSetThumbnailParams
  extends
    Extended<
      "SetStickerSetThumbnailParams",
      {
        name: string;
        /** The owner. */
        user_id: number;
        /** An upload, a file id or, if static, a URL. Leave out to fall back on the first sticker. */
        thumbnail?: InputFile | string | undefined;
        /** `static` is WebP or PNG, `animated` is TGS, `video` is WebM. */
        format: StickerFormat;
      }
    >,
    ApiObject {}

/**
 * Sets the icon of a sticker or mask pack.
 * See https://core.telegram.org/bots/api#setstickersetthumbnail
 */
export class SetStickerSetThumbnail extends Method<true, SetStickerSetThumbnailParams, "telegram"> {
  declare readonly method: "setStickerSetThumbnail";

  constructor(params: SetStickerSetThumbnailParams) {
    super("setStickerSetThumbnail", params);
  }
}

/**
 * The parameters of `setCustomEmojiStickerSetThumbnail`.
 * See https://core.telegram.org/bots/api#setcustomemojistickersetthumbnail
 */
export interface SetCustomEmojiStickerSetThumbnailParams
  extends
    Extended<
      "SetCustomEmojiStickerSetThumbnailParams",
      {
        name: string;
        /** Empty falls back on the first one. */
        custom_emoji_id?: string | undefined;
      }
    >,
    ApiObject {}

/**
 * Picks which emoji stands for an emoji pack.
 * See https://core.telegram.org/bots/api#setcustomemojistickersetthumbnail
 */
export class SetCustomEmojiStickerSetThumbnail extends Method<
  true,
  SetCustomEmojiStickerSetThumbnailParams,
  "telegram"
> {
  declare readonly method: "setCustomEmojiStickerSetThumbnail";

  constructor(params: SetCustomEmojiStickerSetThumbnailParams) {
    super("setCustomEmojiStickerSetThumbnail", params);
  }
}

/**
 * The parameters of `deleteStickerSet`.
 * See https://core.telegram.org/bots/api#deletestickerset
 */
export interface DeleteStickerSetParams
  extends
    Extended<
      "DeleteStickerSetParams",
      {
        name: string;
      }
    >,
    ApiObject {}

/**
 * Destroys one of the bot's packs.
 * See https://core.telegram.org/bots/api#deletestickerset
 */
export class DeleteStickerSet extends Method<true, DeleteStickerSetParams, "telegram"> {
  declare readonly method: "deleteStickerSet";

  constructor(params: DeleteStickerSetParams) {
    super("deleteStickerSet", params);
  }
}

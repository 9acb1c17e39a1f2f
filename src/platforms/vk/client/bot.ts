import type { Api, Methods } from "../../../generated/vk/api.js";
import type {
  DocsDoc,
  MessagesAudioMessage,
  PhotosPhoto,
} from "../../../generated/vk/models/index.js";
import { methods } from "../../../generated/vk/tables.js";
import { type BaseBot, botWithMethods, clientOf } from "../../../runtime/client/bot.js";
import { inNamespaces } from "../../../runtime/client/namespaces.js";
import type { CallOptions } from "../../../runtime/client/call.js";
import {
  download,
  type Downloaded,
  type DownloadOptions,
} from "../../../runtime/client/files/download.js";
import type { InputFile } from "../../../runtime/client/input-file.js";
import type { Method } from "../../../runtime/client/method.js";
import { type Downloadable, locate } from "./download.js";
import type { BotOptions } from "./options.js";
import { type ItemOf, type Page, paginate } from "./paging.js";
import { vkProtocol } from "./protocol.js";
import { vkToken } from "./token.js";
import {
  type DocumentUploadParams,
  uploadDocument,
  type Uploaded,
  type UploadParams,
  uploadPhoto,
  uploadVoice,
} from "./upload.js";

const Base: typeof BaseBot = /* @__PURE__ */ botWithMethods(methods, inNamespaces);

// oxlint-disable-next-line typescript/no-unsafe-declaration-merging -- Base has the methods
export interface Bot extends Api {}

/**
 * A VK client with every method of the API. It fills `random_id`, keeps to the rate limit, and
 * packs calls that have to wait into `execute`.
 *
 * @example
 * const bot = new Bot(token);
 * await bot.messages.send({ peer_id, message: "hi" });
 * await bot(new MessagesSend({ peer_id, message: "hi" }));
 */
// oxlint-disable-next-line typescript/no-unsafe-declaration-merging
export class Bot extends Base<"vk", Methods> {
  constructor(token: string | undefined, options: BotOptions = {}) {
    super(vkProtocol(vkToken(token), options), options);
  }

  /**
   * Uploads a picture for messages.
   *
   * @example
   * const { attachment } = await bot.uploadPhoto(InputFile.fromPath("cat.jpg"), { peer_id });
   * await bot.messages.send({ peer_id, attachment });
   */
  uploadPhoto(
    file: InputFile,
    params?: UploadParams,
    options?: CallOptions,
  ): Promise<Uploaded<PhotosPhoto>> {
    return uploadPhoto(this, file, params, options);
  }

  /** Uploads any file for messages. */
  uploadDocument(
    file: InputFile,
    params: DocumentUploadParams,
    options?: CallOptions,
  ): Promise<Uploaded<DocsDoc>> {
    return uploadDocument(this, file, params, options);
  }

  /** Uploads an Ogg Opus recording that shows as a voice message. */
  uploadVoice(
    file: InputFile,
    params: UploadParams,
    options?: CallOptions,
  ): Promise<Uploaded<MessagesAudioMessage>> {
    return uploadVoice(this, file, params, options);
  }

  /** Downloads a document, a voice message, or a photo in its largest size. */
  download<Options extends DownloadOptions = DownloadOptions>(
    file: Downloadable,
    options?: Options,
  ): Promise<Downloaded<Options>> {
    return download(clientOf(this), async () => locate(file), options);
  }

  /**
   * The items of every page of a method, each page asked for when it is needed.
   * `count` is the size of a page; the default is the most that the schema allows.
   *
   * @example
   * for await (const id of bot.paginate(new GroupsGetMembers({ group_id }))) console.log(id);
   */
  paginate<Result extends Page>(
    method: Method<Result, object, "vk">,
    options?: CallOptions,
  ): AsyncGenerator<ItemOf<Result>, void, undefined> {
    return paginate(this, method, options) as AsyncGenerator<ItemOf<Result>, void, undefined>;
  }
}

// An upload is three steps: ask for an address, post the file there, save what came back.
import type { Api } from "../../../generated/vk/api.js";
import type {
  DocsDoc,
  MessagesAudioMessage,
  PhotosPhoto,
} from "../../../generated/vk/models/index.js";
import { clientOf } from "../../../runtime/client/bot.js";
import type { CallOptions } from "../../../runtime/client/call.js";
import { BadRequestError, ServerError } from "../../../runtime/client/errors.js";
import { InputFile } from "../../../runtime/client/input-file.js";
import type { HttpResponse } from "../../../runtime/client/protocol.js";
import { parseJsonObject } from "../../../runtime/client/wire/json.js";
import { unexpectedResponse } from "../../../runtime/client/wire/status.js";
import { type AttachmentIds, attachmentString } from "../content/attachments.js";
import { isGroupChat } from "../content/peer.js";
import { fileOpener, type FileRules } from "./upload-file.js";

/** What VK made of an upload, with the string that `attachment` takes. It can be sent many times. */
export type Uploaded<Saved> = Saved & { readonly attachment: string };

export interface UploadParams {
  /** The conversation that the file is meant for. */
  readonly peer_id: number;
}

export interface DocumentUploadParams extends UploadParams {
  /** The name that users see. The default is the file's own. */
  readonly title?: string | undefined;
  readonly tags?: string | undefined;
}

interface Destination extends FileRules {
  readonly label: string;
  readonly field: "photo" | "file";
  readonly hint: string;
}

const MIB = 1024 * 1024;
/** An upload host may drop a good file and give no reason, as it does with one that it refuses. */
const MAX_EMPTY_RECEIPTS = 3;

const PHOTO: Destination = {
  label: "photo upload",
  field: "photo",
  extension: "jpg",
  isPicture: true,
  maxBytes: 50 * MIB,
  hint: "VK takes JPG, PNG or GIF up to 50 MB, with width plus height up to 14,000.",
};
const DOCUMENT: Destination = {
  label: "document upload",
  field: "file",
  extension: "dat",
  isPicture: false,
  maxBytes: 200 * MIB,
  hint: "VK takes up to 200 MB, and no MP3 or executable files.",
};
const VOICE: Destination = {
  label: "voice upload",
  field: "file",
  extension: "ogg",
  isPicture: false,
  maxBytes: 200 * MIB,
  hint: "VK takes Ogg Opus up to five minutes long.",
};

export async function uploadPhoto(
  api: Api,
  file: InputFile,
  params: Partial<UploadParams> = {},
  options?: CallOptions,
): Promise<Uploaded<PhotosPhoto>> {
  checkFile(file, PHOTO);
  // Saving fails for a chat that the community owns, and nothing tells such a chat from another.
  const peerId = params.peer_id === undefined || isGroupChat(params.peer_id) ? 0 : params.peer_id;
  const quiet = withoutProgress(options);
  const address = await api.photos.getMessagesUploadServer({ peer_id: peerId }, quiet);
  const { photo, server, hash } = await post(api, address.upload_url, file, PHOTO, options);
  const receipt = { photo, server, hash } as { photo: string; server: number; hash: string };
  const [saved] = await api.photos.saveMessagesPhoto(receipt, quiet);
  return withAttachment("photos.saveMessagesPhoto", "photo", saved);
}

export async function uploadDocument(
  api: Api,
  file: InputFile,
  params: DocumentUploadParams,
  options?: CallOptions,
): Promise<Uploaded<DocsDoc>> {
  const { doc } = await saveAsDocument(api, file, "doc", params, options);
  return withAttachment("docs.save", "doc", doc);
}

export async function uploadVoice(
  api: Api,
  file: InputFile,
  params: UploadParams,
  options?: CallOptions,
): Promise<Uploaded<MessagesAudioMessage>> {
  const saved = await saveAsDocument(api, file, "audio_message", params, options);
  return withAttachment("docs.save", "doc", saved.audio_message);
}

async function saveAsDocument(
  api: Api,
  file: InputFile,
  type: "doc" | "audio_message",
  params: DocumentUploadParams,
  options: CallOptions | undefined,
): ReturnType<Api["docs"]["save"]> {
  const destination = type === "doc" ? DOCUMENT : VOICE;
  checkFile(file, destination);
  const quiet = withoutProgress(options);
  const address = await api.docs.getMessagesUploadServer({ type, peer_id: params?.peer_id }, quiet);
  const receipt = await post(api, address.upload_url, file, destination, options);
  const title = type === "doc" ? (params?.title ?? file.name) : undefined;
  return api.docs.save({ file: receipt.file as string, title, tags: params?.tags }, quiet);
}

function checkFile(file: InputFile, { label, extension }: Destination): void {
  if (!(file instanceof InputFile)) {
    throw new TypeError(
      `A ${label} takes an InputFile, such as InputFile.fromPath("a.${extension}").`,
    );
  }
}

function withoutProgress(options: CallOptions | undefined): CallOptions {
  return { ...options, onProgress: undefined };
}

function post(
  bot: object,
  url: string,
  file: InputFile,
  destination: Destination,
  options: CallOptions | undefined,
): Promise<Record<string, unknown>> {
  const { label, field } = destination;
  const openFile = fileOpener(file.name, destination);
  let emptyReceipts = 0;
  return clientOf(bot).fetch(
    {
      label,
      request: { url, body: { fields: [[field, file]], fileNames: "raw", openFile } },
      decode: (response) =>
        readReceipt(response, destination, () => ++emptyReceipts < MAX_EMPTY_RECEIPTS),
      // Until it is saved, an upload shows nowhere.
      safe: true,
    },
    options,
  );
}

function readReceipt(
  response: HttpResponse,
  destination: Destination,
  mayRepeatEmpty: () => boolean,
): Record<string, unknown> {
  const { label: method, field, hint } = destination;
  const body = response.status === 200 ? parseJsonObject(response.text) : undefined;
  if (body === undefined) throw unexpectedResponse(method, response, "other");
  // A refused picture comes back as an empty list, with no error.
  if (typeof body[field] === "string" && body[field] !== "" && body[field] !== "[]") return body;
  const reasons = new Set(
    [body.error, body.error_descr].filter((text) => typeof text === "string"),
  );
  const description = [...reasons].join(": ") || "The file was not accepted";
  const transient = reasons.size === 0 && mayRepeatEmpty();
  throw new BadRequestError({ method, code: 400, description, hint, transient });
}

function withAttachment<Saved extends AttachmentIds>(
  method: string,
  type: string,
  saved: Saved | undefined,
): Uploaded<Saved> {
  if (saved) return { ...saved, attachment: attachmentString(type, saved) };
  throw new ServerError({ method, code: 1, description: `The result has no ${type}` });
}

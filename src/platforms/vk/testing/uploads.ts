import { randomUUID } from "node:crypto";
import { imageSize } from "../../../testing/files.js";
import {
  fieldOf,
  json,
  plain,
  Refusal,
  type Upload,
  type WireRequest,
  type WireResponse,
} from "../../../testing/wire.js";
import type { Community } from "./community.js";

/** The name under which posts to an upload host are recorded. */
export const UPLOAD = "upload";

const MEGABYTE = 1024 * 1024;

export function uploadUrl({ core }: Community, kind: string, peerId = 0): string {
  return `${core.origin}/upload/${kind}?peer_id=${peerId}`;
}

/** The upload hosts take no token, and each kind fails in a form of its own. */
export async function serveUpload(
  community: Community,
  kind: string,
  request: WireRequest,
): Promise<WireResponse> {
  if (!["photo", "doc", "audio_message", "graffiti"].includes(kind)) return plain("Not Found", 404);
  const isPhoto = kind === "photo";
  const upload = request.uploads.find(({ field }) => field === (isPhoto ? "photo" : "file"));
  const peerId = Number(fieldOf(request, "peer_id"));
  const call = {
    method: UPLOAD,
    params: { kind, peer_id: peerId, file: upload },
    signal: request.signal,
  };
  const outcome = await community.core.call(call, () => {
    if (!upload?.size) throw new Refusal(undefined, "no_file");
    const problem = isPhoto ? photoProblem(upload) : documentProblem(upload, kind);
    if (problem) throw new Refusal(undefined, problem);
    const hash = randomUUID().replaceAll("-", "");
    const receipt = isPhoto ? JSON.stringify([{ photo: hash, sizes: [] }]) : `${peerId}|${hash}`;
    community.receipts.set(receipt, { kind, upload, peerId });
    return isPhoto ? { server: 1, photo: receipt, hash } : { file: receipt };
  });
  if (outcome.ok) return json(outcome.result);
  const { message } = outcome.refusal;
  return json(
    isPhoto ? { server: 1, photo: "[]", hash: "" } : { error: message, error_descr: message },
  );
}

function photoProblem({ name, size, bytes }: Upload): string | undefined {
  if (!/\.(jpe?g|png|gif)$/i.test(name)) return "a photo's name must end in .jpg, .png or .gif";
  if (size > 50 * MEGABYTE) return "the photo is over 50 MB";
  const { width, height } = imageSize(bytes) ?? { width: 1, height: 1 };
  if (width + height > 14_000) return "width plus height is over 14,000";
  return Math.max(width / height, height / width) > 20
    ? "the sides differ over 20 times"
    : undefined;
}

function documentProblem({ name, size }: Upload, kind: string): string | undefined {
  if (!/\.[^.]+$/.test(name)) return "no extension found";
  const isRefused =
    kind === "audio_message" ? !/\.(ogg|opus)$/i.test(name) : /\.(mp3|exe)$/i.test(name);
  if (isRefused) return "wrong_file";
  return size > 200 * MEGABYTE ? "file_too_big" : undefined;
}

import { stripVTControlCharacters } from "node:util";
import type { CallRecord } from "../../testing/model.js";
import type { BotStatus, LogEntry } from "./protocol.js";

const MAX_DETAIL_LENGTH = 20_000;
const PREVIEW_LENGTH = 120;
/** Where the three platforms keep what a person would recognise a call or an update by. */
const TELLING_FIELDS = ["data", "callbackData", "payload", "text", "message", "caption", "action"];

export function updateEntry(update: unknown, atMs: number): LogEntry {
  const fields = update as Record<string, unknown>;
  const payloadKey = Object.keys(fields).find((key) => typeof fields[key] === "object");
  const title = typeof fields.type === "string" ? fields.type : (payloadKey ?? "update");
  const details = [{ label: "Update", json: toJson(update) }];
  return { kind: "update", atMs, title, preview: previewOf(update), details };
}

export function callEntry({ method, params, result, error, atMs }: CallRecord): LogEntry {
  const details = [{ label: "Parameters", json: toJson(params) }];
  if (!error) details.push({ label: "Result", json: toJson(result) });
  const failure = error && [error.code, error.description].filter(Boolean).join(" ");
  return { kind: "call", atMs, title: method, preview: previewOf(params), error: failure, details };
}

export function outputEntry(stream: "stdout" | "stderr", output: string): LogEntry {
  const text = shortened(stripVTControlCharacters(output).trimEnd(), MAX_DETAIL_LENGTH);
  const [preview, error] = stream === "stdout" ? [text, undefined] : ["", text];
  return { kind: "output", atMs: Date.now(), title: stream, preview, error, details: [] };
}

/** Marks where one run of the bot ends and the next begins. */
export function statusEntry(status: BotStatus): LogEntry {
  const [title, preview] =
    status.state === "stopped" ? ["stopped", `The bot ${status.reason}.`] : ["started", ""];
  return { kind: "output", atMs: Date.now(), title, preview, details: [] };
}

/** The telling field nearest the top. */
function previewOf(value: unknown): string {
  const queue = [value];
  for (const each of queue) {
    if (typeof each !== "object" || each === null || ArrayBuffer.isView(each)) continue;
    const fields = each as Record<string, unknown>;
    const found = TELLING_FIELDS.map((name) => fields[name]).find(
      (one) => one && typeof one === "string",
    );
    if (found) return shortened(found as string, PREVIEW_LENGTH).replace(/\s+/g, " ");
    if (queue.length < 100) queue.push(...Object.values(each).slice(0, 100));
  }
  return "";
}

function toJson(value: unknown): string {
  const replacer = (key: string, field: unknown): unknown => {
    // A bot that is set up wrongly may send its real token here.
    if (/^(access_|secret_|provider_)?token$/.test(key)) return "(hidden)";
    if (ArrayBuffer.isView(field)) return `(${field.byteLength} bytes)`;
    return typeof field === "bigint" ? String(field) : field;
  };
  return shortened(JSON.stringify(value, replacer, 2) ?? "null", MAX_DETAIL_LENGTH);
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

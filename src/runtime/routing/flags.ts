/** Settings that a handler carries for inner middleware to read. */
export type Flags = Readonly<Record<string, unknown>>;

export const noFlags: Flags = /* @__PURE__ */ Object.freeze({});

/** The chat actions of all platforms. A test holds the list to their specs. */
export type ChatActionName =
  | "typing"
  | "upload_photo"
  | "record_video"
  | "upload_video"
  | "record_voice"
  | "upload_voice"
  | "upload_document"
  | "choose_sticker"
  | "find_location"
  | "record_video_note"
  | "upload_video_note"
  | "audiomessage"
  | "file"
  | "photo"
  | "video"
  | "looking";

/** Refuses a name that is spelt out and is no platform's. Any other value is the user's business. */
export type CheckedAction<Action> = Action extends string
  ? string extends Action
    ? Action
    : Action extends ChatActionName | ""
      ? Action
      : ChatActionName
  : Action;

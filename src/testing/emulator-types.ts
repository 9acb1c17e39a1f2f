import type { Id } from "../runtime/id.js";

export interface UserOptions<UserId extends Id = Id> {
  readonly id?: UserId;
  readonly lastName?: string;
  readonly username?: string;
  /** The default is "en". */
  readonly languageCode?: string;
  /** The user has written to the bot before, so the bot may write first. */
  readonly started?: boolean;
}

export interface GroupOptions<ChatId extends Id = Id> {
  readonly id?: ChatId;
  readonly type?: "group" | "channel";
  /** Makes it public. On Telegram, `chat_id` may then be `"@username"`. */
  readonly username?: string;
  /** The first is the owner. */
  readonly members?: readonly { readonly id: Id }[];
  readonly admins?: readonly { readonly id: Id }[];
  /** The default is "admin". With "absent", a member can add it by `addBot`. */
  readonly botRole?: "admin" | "member" | "absent";
}

/** The types that differ between platforms. As it stands, it fits them all. */
export interface PlatformTypes {
  readonly id: Id;
  /** The generated `Methods`: name to `{ params; result }`. */
  readonly methods: object;
  /** A raw update, without the id that the emulator gives it. */
  readonly update: object;
}

// With no platform named, as in a helper for all of them, any name goes and values are unknown.
export type Name<Types extends PlatformTypes> = [keyof Types["methods"]] extends [never]
  ? string
  : keyof Types["methods"] & string;
export type Part<Types extends PlatformTypes, M extends string, Key extends string> =
  Types["methods"] extends Record<M, Record<Key, infer Value>> ? Value : unknown;

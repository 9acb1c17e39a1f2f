/** A chat's or user's id: a number on Telegram and VK, a string on VK Teams. */
export type Id = number | string;

// Generated from spec/telegram/ by `npm run codegen`. Do not edit.

import type { Added, ApiObject, Extended } from "../additions.js";
import type { Animation, PhotoSize } from "./media.js";
import type { MessageEntity } from "./messages.js";
import type { User } from "./users.js";

/**
 * An HTML5 game as it appears in a chat.
 * See https://core.telegram.org/bots/api#game
 */
export interface Game
  extends
    Extended<
      "Game",
      {
        title: string;
        description: string;
        photo: PhotoSize[];
        /** Free text or the scoreboard, which `setGameScore` keeps current. 0 to 4096 characters. */
        text?: string;
        /** Formatting ranges within `text`. */
        text_entities?: MessageEntity[];
        animation?: Animation;
      }
    >,
    ApiObject {}

/**
 * An empty marker that makes a button start the game.
 * See https://core.telegram.org/bots/api#callbackgame
 */
export type CallbackGame = Record<string, never> | Added<"CallbackGame">;

/**
 * One line of a game's leaderboard.
 * See https://core.telegram.org/bots/api#gamehighscore
 */
export interface GameHighScore
  extends
    Extended<
      "GameHighScore",
      {
        position: number;
        user: User;
        score: number;
      }
    >,
    ApiObject {}

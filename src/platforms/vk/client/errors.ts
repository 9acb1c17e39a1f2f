import {
  ApiError,
  type ApiErrorDetails,
  BadRequestError,
  ForbiddenError,
  NotFoundError,
  RateLimitError,
  ServerError,
  TooLargeError,
  UnauthorizedError,
} from "../../../runtime/client/errors.js";

/** An `error`, or an entry of `execute_errors`. Its `request_params` echo users' text: never keep them. */
export interface WireError {
  readonly method?: unknown;
  readonly error_code?: unknown;
  readonly error_subcode?: unknown;
  readonly error_msg?: unknown;
  readonly captcha_sid?: unknown;
  readonly captcha_img?: unknown;
  readonly redirect_uri?: unknown;
}

interface Challenge {
  readonly captchaSid: string | undefined;
  readonly imageUrl: string | undefined;
  readonly redirectUri: string | undefined;
}

/** VK wants proof of a person before it runs the call. The option `onCaptcha` can give it. */
export class CaptchaError extends ApiError {
  override name = "CaptchaError";
  readonly captchaSid: string | undefined;
  /** A picture whose letters are the answer. */
  readonly imageUrl: string | undefined;
  /** A page that gives a `success_token`, which is then the answer. */
  readonly redirectUri: string | undefined;

  constructor(details: ApiErrorDetails & Challenge) {
    super(details);
    this.captchaSid = details.captchaSid;
    this.imageUrl = details.imageUrl;
    this.redirectUri = details.redirectUri;
  }
}

/** VK counts by the second and names no wait of its own. */
const TOO_FAST_WAIT_MS = 1100;

/** The refusals that come from the recipient. The rest are about the token or the community. */
const CHAT_REFUSALS = [18, 900, 901, 902, 917, 922, 932, 945, 1012];

const CLASSES: readonly (readonly [typeof ApiError, ...number[]])[] = [
  [ServerError, 1, 10],
  [NotFoundError, 3, 104],
  [UnauthorizedError, 4, 5, 1117],
  [ForbiddenError, ...CHAT_REFUSALS, 7, 15, 27, 28, 30, 203, 912, 925],
  [BadRequestError, 8, 12, 100, 113, 909, 911, 913, 914, 920, 921, 927, 935, 936],
  [TooLargeError, 910],
];

export function blamesChat({ code, description }: ApiError): boolean {
  // 7 is any missing permission, so only its words tell that the bot was removed from a chat.
  return CHAT_REFUSALS.includes(code) || (code === 7 && /\bkicked\b/i.test(description));
}

const HINTS: Readonly<Record<number, string>> = {
  5: "Check the token: a community's is made under Manage, API usage.",
  9: "VK gives no wait for this, so it is not repeated. Send fewer like calls.",
  27: "This method needs a user's token.",
  29: "The method's quota is used up. VK gives no wait for this, so it is not repeated.",
  901: "The user must first write to the community, or allow its messages.",
  912: "Turn on the community's bot features, under Manage, Messages.",
  914: "Cut it with splitText.",
};

export function errorOf(method: string, wire: WireError): ApiError {
  const code = typeof wire.error_code === "number" ? wire.error_code : 0;
  const words = textOf(wire.error_msg) ?? "(no description)";
  const subcode = textOf(wire.error_subcode);
  const description = subcode === undefined ? words : `${words} (subcode ${subcode})`;
  const details = { method, code, description, hint: HINTS[code] };
  switch (code) {
    case 6:
      return new RateLimitError({ ...details, retryAfterMs: TOO_FAST_WAIT_MS });
    case 13:
      // A program that failed while running has made its earlier calls.
      return new ApiError({ ...details, outcome: "unknown" });
    case 14:
      return new CaptchaError({
        ...details,
        captchaSid: textOf(wire.captcha_sid),
        imageUrl: textOf(wire.captcha_img),
        redirectUri: textOf(wire.redirect_uri),
      });
    default:
      return new (CLASSES.find((row) => row.includes(code))?.[0] ?? ApiError)(details);
  }
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

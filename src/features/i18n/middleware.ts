import type { BaseContext } from "../../runtime/routing/context.js";
import type { Middleware } from "../../runtime/routing/router-types.js";
import type { MaybePromise } from "../../runtime/maybe-promise.js";
import { StoredDataError } from "../../runtime/state/errors.js";
import { handleOf } from "../../runtime/state/handle.js";
import { sessionData } from "../../runtime/state/session-data.js";
import type { Languages } from "./languages.js";
import { createTranslate, type Translate } from "./translate.js";

/**
 * What `i18n.middleware()` adds to ctx. A router in another file asks for it by this type.
 *
 * @example
 * const router = new Router<I18nContext>();
 */
export interface I18nContext {
  readonly t: Translate;
}

/** What `i18n.middleware({ stored: true })` adds to ctx. */
export interface StoredI18nContext extends I18nContext {
  /** Stores the user's choice, which `ctx.t` follows at once. `undefined` forgets it. */
  setLocale(locale: string | undefined): Promise<void>;
}

export interface LocaleOptions<Ctx> {
  /** One locale for everyone, or a function. Where it gives none, the user's own language is used. */
  readonly locale?: string | ((ctx: Ctx) => MaybePromise<string | null | undefined>);
  /** Adds `ctx.setLocale`, whose choice is kept in the storage and comes before all else. */
  readonly stored?: boolean;
}

type Choice = { locale?: string | undefined };

const CHOICE_NAME = "i18n";
const choice = /* @__PURE__ */ sessionData<Choice>(CHOICE_NAME, {});

export function localeMiddleware<Ctx extends BaseContext>(
  languages: Languages,
  { locale, stored }: LocaleOptions<Ctx>,
): Middleware<Ctx, I18nContext> {
  if (typeof locale === "string") languages.require(locale);
  const wanted = async (ctx: Ctx): Promise<string | undefined> =>
    (typeof locale === "function" ? await locale(ctx) : locale) || ctx.languageCode;
  if (!stored) return async (ctx, next) => next({ t: languages.resolve(await wanted(ctx)).t });
  return async (ctx, next) => {
    let language = languages.find(await storedLocale(ctx)) ?? languages.resolve(await wanted(ctx));
    const setLocale = async (tag: string | undefined): Promise<void> => {
      const chosen = tag === undefined ? undefined : languages.require(tag);
      await choice.update(ctx, { locale: chosen?.locale });
      language = chosen ?? languages.resolve(await wanted(ctx));
    };
    return next({ t: createTranslate(() => language), setLocale });
  };
}

async function storedLocale(ctx: BaseContext): Promise<string | undefined> {
  try {
    // An immediate update, such as /stop, must not wait for its turn just to learn the language.
    const { session } = await handleOf(ctx.state).peek();
    return (session?.[CHOICE_NAME] as Choice | undefined)?.locale;
  } catch (error) {
    // Or no handler would run for this user, not even the one that clears the record.
    if (error instanceof StoredDataError && error.reason === "damaged") return undefined;
    throw error;
  }
}

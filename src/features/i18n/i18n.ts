import type { BaseContext } from "../../runtime/routing/context.js";
import type { Middleware } from "../../runtime/routing/router-types.js";
import { loggerFrom, type Logger } from "../../runtime/logger.js";
import { Catalog } from "./catalog.js";
import { CatalogError } from "./errors.js";
import { findCatalogs, readCatalogFile } from "./folder.js";
import { Languages } from "./languages.js";
import type { LazyPhrase } from "./lazy.js";
import { isLocale, normalizeLocale } from "./locale.js";
import {
  localeMiddleware,
  type I18nContext,
  type LocaleOptions,
  type StoredI18nContext,
} from "./middleware.js";
import type { Phrase } from "./phrase.js";
import type { CatalogSource } from "./read-table.js";
import type { Translate } from "./translate.js";

export interface I18nOptions {
  /** Holds `ru.po`, `ru/messages.po` or `ru/LC_MESSAGES/messages.po`, or the same as `.mo`. */
  readonly folder?: string | URL;
  /** The files' name inside a language's own folder. The default is "messages". */
  readonly domain?: string;
  /** Where there is no disk: by locale, the text of a `.po` file or the bytes of either format. */
  readonly catalogs?: Readonly<Record<string, CatalogSource>>;
  /** The language of the phrases in your code, which needs no catalogue. The default is "en". */
  readonly sourceLocale?: string;
  /** For users whose language has no catalogue. The default is `sourceLocale`. */
  readonly defaultLocale?: string;
  /** Told of each translation that is left out because it would give a wrong text. */
  readonly logger?: Logger;
}

/**
 * A bot's translations, read once from gettext catalogues.
 *
 * @example
 * const i18n = new I18n({ folder: "locales" });
 * const dp = new Dispatcher().use(i18n.middleware());
 * dp.message((ctx) => ctx.answer(ctx.t("Hello!")));
 */
export class I18n {
  /** The source locale, then those of the catalogues, spelt like `pt-BR`. */
  readonly locales: readonly string[];
  readonly #languages: Languages;

  constructor(options: I18nOptions) {
    if (options?.folder === undefined && options?.catalogs === undefined) {
      throw new TypeError('I18n needs { folder: "locales" } or { catalogs: { ru: content } }.');
    }
    const { sourceLocale = "en", defaultLocale = sourceLocale } = options;
    this.#languages = new Languages(load(options), checked(sourceLocale), checked(defaultLocale));
    this.locales = this.#languages.locales;
  }

  /** `ctx.t` outside a handler. Tries the full tag, shorter ones, then the default; never throws. */
  translator(locale?: string | null): Translate {
    return this.#languages.resolve(locale).t;
  }

  /**
   * A phrase in every language, to match a button that was sent before its user changed language.
   *
   * @example
   * router.message(F.text.in(i18n.translations(lazy("Help"))), showHelp);
   */
  translations(phrase: Phrase | LazyPhrase): string[] {
    return [...new Set(this.locales.map((locale) => this.translator(locale)(phrase as string)))];
  }

  /** Adds `ctx.t`. Give it to `use`, not `useInner`, so that filters have it too. */
  middleware<Ctx extends BaseContext = BaseContext>(
    options: LocaleOptions<Ctx> & { readonly stored: true },
  ): Middleware<Ctx, StoredI18nContext>;
  middleware<Ctx extends BaseContext = BaseContext>(
    options?: LocaleOptions<Ctx>,
  ): Middleware<Ctx, I18nContext>;
  middleware(options: LocaleOptions<BaseContext> = {}): Middleware<BaseContext, I18nContext> {
    if (arguments.length > 1) throw new TypeError("Call it first: dp.use(i18n.middleware()).");
    return localeMiddleware(this.#languages, options);
  }
}

function load(options: I18nOptions): Map<string, Catalog> {
  const { folder, domain = "messages", catalogs = {} } = options;
  const logger = loggerFrom(options.logger);
  const files = folder === undefined ? [] : findCatalogs(folder, domain);
  if (folder !== undefined && files.length === 0) {
    logger.warn({}, `There is no catalogue in ${folder}. Start one: botwire i18n extract --add ru`);
  }
  const sources = [
    ...files.map(({ locale, path }) => ({ locale, name: path, source: readCatalogFile(path) })),
    ...Object.entries(catalogs).map(([locale, source]) => {
      return { locale, name: `the catalogue "${locale}"`, source };
    }),
  ];
  const loaded = new Map<string, Catalog>();
  for (const { locale: spelling, name, source } of sources) {
    const locale = checked(spelling);
    if (loaded.has(locale)) {
      throw new CatalogError(`${locale} has two catalogues, one of them ${name}. Keep one.`);
    }
    loaded.set(locale, new Catalog(locale, source, name, logger));
  }
  return loaded;
}

function checked(tag: string): string {
  const locale = normalizeLocale(String(tag));
  if (isLocale(locale)) return locale;
  throw new RangeError(`${JSON.stringify(tag)} is not a locale. Use a tag such as ru or pt-BR.`);
}

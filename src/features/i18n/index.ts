export { CatalogError } from "./errors.js";
export { I18n, type I18nOptions } from "./i18n.js";
export { lazy, type LazyPhrase } from "./lazy.js";
export type { I18nContext, StoredI18nContext } from "./middleware.js";
export type { Phrase } from "./phrase.js";
export type { Translate } from "./translate.js";

/** What a page shows of a language other than its own, in that language's words. */
export interface SiteLanguage {
  code: string;
  name: string;
  /** The offer to a browser that is set to it, and the label of the button that declines. */
  offer?: string;
  decline?: string;
}

/** The language of the source, and of the site's root. */
export const SOURCE_LANGUAGE = 'en';

declare const SITE_LANGUAGE: string | undefined;

/** The site is built once for each language, which sets this. The command and the library are in English. */
export const language: string = typeof SITE_LANGUAGE === 'string' ? SITE_LANGUAGE : SOURCE_LANGUAGE;

/** With its region, as `ru-RU`. The site's English is British. */
export const locale = (): string =>
  language === 'en' ? 'en-GB' : `${language}-${new Intl.Locale(language).maximize().region}`;

/** Its alphabet, as `Latn` or `Cyrl`. */
export const alphabet = (): string | undefined => new Intl.Locale(language).maximize().script;

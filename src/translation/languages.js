import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** The language of the source, and of the site's root. */
export const SOURCE_LANGUAGE = 'en';

/**
 * Each folder of `content` that has a `language.json`.
 * @type {import('../lib/messages/language.js').SiteLanguage[]}
 */
export const languages = readdirSync('content')
  .filter((code) => existsSync(`content/${code}/language.json`))
  .map((code) => ({ code, ...JSON.parse(readFileSync(`content/${code}/language.json`, 'utf8')) }));

export const translations = languages
  .map(({ code }) => code)
  .filter((code) => code !== SOURCE_LANGUAGE);

/** The site is built once for each language. This is the one in hand. */
export const language = process.env.SITE_LANGUAGE ?? SOURCE_LANGUAGE;

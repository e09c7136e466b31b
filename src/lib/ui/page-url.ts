import { dev } from '$app/environment';
import { resolve } from '$app/paths';
import { language, SOURCE_LANGUAGE } from '$lib/messages/language';

/** The address of a page, under whatever sub-path the site is hosted. */
export const pageUrl = (page = '', hash = ''): string =>
  `${resolve('/')}${page && `${page}/`}${hash && `#${hash}`}`;

/** The root of the site in some language. A translation is a folder of the English site, except in development. */
export const siteUrlIn = (code: string): string =>
  `${pageUrl()}${language === SOURCE_LANGUAGE || dev ? '' : '../'}${code === SOURCE_LANGUAGE ? '' : `${code}/`}`;

/** `lesson` is a slug, with or without an anchor. */
export const lessonUrl = (lesson: string): string => pageUrl(...`lessons/${lesson}`.split('#'));

/** The whole address, for someone else to open. */
export const addressOf = (page: string, hash?: string): string =>
  new URL(pageUrl(page, hash), location.href).href;

import { resolve } from '$app/paths';

/** The address of a page, under whatever sub-path the site is hosted. */
export const pageUrl = (page = '', hash = ''): string =>
  `${resolve('/')}${page && `${page}/`}${hash && `#${hash}`}`;

/** `lesson` is a slug, with or without an anchor. */
export const lessonUrl = (lesson: string): string => pageUrl(...`lessons/${lesson}`.split('#'));

/** The whole address, for someone else to open. */
export const addressOf = (page: string, hash?: string): string =>
  new URL(pageUrl(page, hash), location.href).href;

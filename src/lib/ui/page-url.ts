import { resolve } from '$app/paths';

/** The address of a page, under whatever sub-path the site is hosted. */
export const pageUrl = (page = '', hash = ''): string =>
  `${resolve('/')}${page && `${page}/`}${hash && `#${hash}`}`;

import { page } from '$app/state';
import { language, type SiteLanguage } from '$lib/messages/language';
import { pageUrl, siteUrlIn } from '$lib/ui/page-url';

export const languages: SiteLanguage[] = SITE_LANGUAGES;

/** The address of the page on show in some language, without its state. */
export function twinUrl(code: string): string {
  const path = (page.route.id ?? '')
    .replace(/\/\(\w+\)/, '')
    .replace(/\[(\w+)\]/, (_, name) => page.params[name as keyof typeof page.params]!)
    .slice(1);
  return code === language ? pageUrl(path) : siteUrlIn(code) + (path && `${path}/`);
}

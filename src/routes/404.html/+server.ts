import { language } from '$lib/messages/language';
import { msg } from '$lib/messages/message';
import { SITE } from '$lib/site/PageHead.svelte';
import { createHash } from 'node:crypto';
import page from './page.html?raw';

export const prerender = true;
export const trailingSlash = 'never';

/** A host shows this file at any address, so it cannot load the site's files by relative paths. */
export function GET(): Response {
  const script = page.match(/<script>([^]*)<\/script>/)![1];
  const fields: Record<string, string> = {
    lang: language,
    hash: createHash('sha256').update(script).digest('base64'),
    site: SITE,
    heading: msg`No route to this page`,
    nothing: msg`Widest Route has nothing at this address. It may be mistyped or cut short. These bridges are open:`,
    lessons: msg`The lessons`,
    playground: msg`The playground, for your own matrix`,
    practice: msg`Practice`
  };
  const html = page.replace(/%(\w+)%/g, (_, name) => fields[name]);
  return new Response(html, { headers: { 'Content-Type': 'text/html' } });
}

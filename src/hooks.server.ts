import { alphabet, language } from '$lib/messages/language';
import type { Handle } from '@sveltejs/kit';

const SUBSETS: Record<string, string> = { Cyrl: 'cyrillic', Grek: 'greek' };
/** Text that arrives in its own font does not shift when the font does. */
const FIRST_FONTS = new RegExp(
  `(latin|${SUBSETS[alphabet()!] ?? 'latin'})-wght|KaTeX_(Main-Regular|Math-Italic)`
);

export const handle: Handle = ({ event, resolve }) =>
  resolve(event, {
    transformPageChunk: ({ html }) => html.replace('%lang%', language),
    preload: ({ type, path }) => type !== 'asset' && (type !== 'font' || FIRST_FONTS.test(path))
  });

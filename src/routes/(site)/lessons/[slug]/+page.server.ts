import { glossary, type ForeignNames } from '$lib/course/glossary';
import { recordListings } from '$lib/course/listings.server';
import { language } from '$lib/messages/language';
import { languages } from '$lib/site/languages';
import { lookUp, readCatalogue } from '../../../../translation/catalogue.js';
import type { PageServerLoad } from './$types';

const GLOSSARY = 'lib/course/glossary.ts';

/** The build has put the page's own language in place of the English, so the other names come from the catalogues. */
function foreignNames(): ForeignNames {
  const own = readCatalogue(language).filter(({ file }) => file === GLOSSARY);
  const others = languages
    .filter(({ code }) => code !== language)
    .map(({ code }) => ({ code, find: lookUp(readCatalogue(code)) }));
  const entries = Object.entries(glossary).map(([term, { name }]) => {
    const english = own.find(({ translation }) => translation === name)?.id ?? name;
    return [term, others.map(({ code, find }) => [code, find(GLOSSARY, english) ?? english])];
  });
  return Object.fromEntries(entries);
}

export const load: PageServerLoad = async ({ params: { slug } }) => ({
  ...(slug === 'program' && { listings: await recordListings() }),
  ...(slug === 'notes' && { foreignNames: foreignNames() })
});

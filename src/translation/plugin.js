import { relative } from 'node:path';
import { lookUp, readCatalogue } from './catalogue.js';
import { SOURCE_LANGUAGE } from './languages.js';
import { rewrite } from './rewrite.js';
import { isTranslated } from './source.js';

/**
 * Builds the source in one language. Each script then holds its own sentences, and no other language's.
 * @param {string} language
 * @returns {import('vite').Plugin}
 */
export function translate(language) {
  const find = lookUp(readCatalogue(language));
  return {
    name: 'translate',
    enforce: 'pre',
    transform: {
      order: 'pre',
      handler(source, path) {
        const file = relative('src', path).replaceAll('\\', '/');
        if (language === SOURCE_LANGUAGE || !isTranslated(file)) return undefined;
        const code = rewrite(source, file, (id) => find(file, id));
        return code && { code, map: null };
      }
    }
  };
}

import adapter from '@sveltejs/adapter-static';
import { mdsvex } from 'mdsvex';
import remarkMath from 'remark-math';
import {
  importWidgets,
  keepTogether,
  nameHeadings,
  requireFrontMatter,
  rewriteLinks,
  rewriteQuestions,
  typesetMaths
} from './src/markdown/plugins.js';
import { translations } from './src/translation/languages.js';

/** The languages are built side by side, each in a folder of its own. */
const outDir = process.env.SITE_WORK_FOLDER ?? '.svelte-kit';

export default {
  extensions: ['.svelte', '.md'],
  preprocess: mdsvex({
    extensions: ['.md'],
    highlight: false,
    // Widgets are imported last, because the plugins before it add some.
    remarkPlugins: [
      remarkMath,
      requireFrontMatter,
      nameHeadings,
      rewriteQuestions,
      keepTogether,
      typesetMaths,
      rewriteLinks,
      importWidgets
    ]
  }),
  kit: {
    outDir,
    adapter: adapter({ pages: `${outDir}/site` }),
    serviceWorker: { register: false },
    prerender: {
      // A page's twin in another language comes from another build.
      handleHttpError: ({ path, message }) => {
        if (!translations.includes(path.split('/')[1])) throw new Error(message);
      },
      // Links into the playground and practice carry state, not an anchor, after the #.
      handleMissingId: ({ id, message }) => {
        if (!id.includes('=')) throw new Error(message);
      }
    },
    csp: {
      mode: 'hash',
      directives: {
        'default-src': ['self'],
        'script-src': ['self'],
        'style-src': ['self', 'unsafe-inline'],
        'img-src': ['self', 'data:', 'blob:'],
        'object-src': ['none'],
        'base-uri': ['none'],
        'form-action': ['none']
      }
    }
  }
};

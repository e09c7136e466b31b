import adapter from '@sveltejs/adapter-static';
import { mdsvex } from 'mdsvex';
import remarkMath from 'remark-math';
import {
  importWidgets,
  keepRoutesWhole,
  nameHeadings,
  requireFrontMatter,
  rewriteLinks,
  rewriteQuestions,
  typesetMaths
} from './src/markdown/plugins.js';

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
      keepRoutesWhole,
      typesetMaths,
      rewriteLinks,
      importWidgets
    ]
  }),
  kit: {
    adapter: adapter(),
    serviceWorker: { register: false },
    prerender: {
      handleHttpError: 'fail',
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

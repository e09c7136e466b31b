import visit from 'unist-util-visit';
import { markup } from './nodes.js';

/**
 * `step:` links move a replay to a view that their title may name, `term:` links explain a word, and links from the site's root are
 * made relative, so that the site works under any sub-path.
 * @returns {(tree: import('mdast').Root) => void}
 */
export const rewriteLinks = () => (tree) => {
  visit(tree, 'link', (/** @type {import('mdast').Link} */ link, index, parent) => {
    const [, scheme, target] = link.url.match(/^(step|term):(.+)/) ?? [];
    if (scheme && parent) {
      const widget = scheme === 'step' ? 'Cue' : 'Term';
      const view = link.title ? ` view="${link.title}"` : '';
      const [open, close] = [markup(`<${widget} to="${target}"${view}>`), markup(`</${widget}>`)];
      parent.children.splice(index, 1, open, ...link.children, close);
    } else if (link.url.startsWith('/')) {
      link.url = '../..' + link.url.replace(/\/?(#|$)/, '/$1');
    }
  });
};

import visit from 'unist-util-visit';
import { markup } from './nodes.js';

/**
 * Imports each `<Widget>` that a lesson uses from `src/lib/course/figures`.
 * @returns {(tree: import('mdast').Root) => void}
 */
export const importWidgets = () => (tree) => {
  const names = new Set();
  visit(tree, 'html', (/** @type {import('mdast').HTML} */ node) => {
    for (const [, name] of node.value.matchAll(/<([A-Z]\w*)/g)) names.add(name);
  });
  const imports = [...names].map(
    (name) => `import ${name} from '$lib/course/figures/${name}.svelte';`
  );
  tree.children.unshift(markup(`<script>\n${imports.join('\n')}\n</script>`));
};

// The remark plugins that turn a lesson into a component.
import Slugger from 'github-slugger';
import katex from 'katex';
import visit from 'unist-util-visit';

/** @typedef {{ filename: string, data: { fm?: Record<string, unknown> } }} LessonFile */

/**
 * Markup that reaches Svelte as it is.
 * @param {string} value
 * @returns {import('mdast').HTML}
 */
const markup = (value) => ({ type: 'html', value });

/**
 * @param {import('mdast').Content} node
 * @returns {string}
 */
function textOf(node) {
  if ('children' in node) return node.children.map(textOf).join('');
  return 'value' in node ? node.value : '';
}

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

/**
 * Gives each heading an id that links can point at. One that ends in `{#id}` keeps that id, however it is worded.
 * @returns {(tree: import('mdast').Root) => void}
 */
export const nameHeadings = () => (tree) => {
  const slugger = new Slugger();
  visit(tree, 'heading', (/** @type {import('mdast').Heading} */ node) => {
    const last = node.children.at(-1);
    const kept = last?.type === 'text' ? last.value.match(/ \{#([\w-]+)\}$/) : null;
    if (kept && last?.type === 'text') last.value = last.value.slice(0, kept.index);
    node.data = { hProperties: { id: slugger.slug(kept?.[1] ?? textOf(node)) } };
  });
};

/**
 * Fails the build when a lesson lacks what the contents are made from.
 * @returns {(tree: import('mdast').Root, file: LessonFile) => void}
 */
export const requireFrontMatter = () => (_tree, file) => {
  for (const field of ['title', 'summary', 'part']) {
    if (!file.data.fm?.[field]) throw new Error(`${file.filename} has no "${field}" at its top.`);
  }
};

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

/**
 * Turns each `> [!question] name` quote into a quick question, and lists the names in the lesson's
 * metadata, from which the contents show progress.
 * @returns {(tree: import('mdast').Root, file: LessonFile) => void}
 */
export const rewriteQuestions = () => (tree, file) => {
  /** @type {string[]} */
  const names = [];
  tree.children = tree.children.flatMap((node) => {
    if (node.type !== 'blockquote') return [node];
    const [heading, ...body] = node.children;
    const name = textOf(heading).match(/^\[?!question\]? ([\w-]+)$/)?.[1];
    if (!name) return [node];
    names.push(name);
    if (body.some((part) => part.type === 'html' && part.value.startsWith('<MarkedTask')))
      return [markup(`<Question name="${name}" wide>`), ...body, markup('</Question>')];
    const list = body.pop();
    if (list?.type !== 'list' || list.children.filter((item) => item.checked).length !== 1) {
      throw new Error(
        `${file.filename}: question "${name}" must end in a list with one [x], or in a <MarkedTask>.`
      );
    }
    return [
      markup(`<Question name="${name}">`),
      ...body,
      ...list.children.flatMap((item) => choice(item, `${file.filename}: question "${name}"`)),
      markup('</Question>')
    ];
  });
  file.data.fm = { ...file.data.fm, questions: names };
};

/**
 * @param {import('mdast').ListItem} item
 * @param {string} place
 * @returns {import('mdast').Content[]}
 */
function choice({ checked, children: [answer, reasons] }, place) {
  const reason = reasons?.type === 'list' ? reasons.children[0].children[0] : undefined;
  if (answer.type !== 'paragraph' || reason?.type !== 'paragraph') {
    throw new Error(`${place} has a choice with no explanation nested under it.`);
  }
  const children = [
    markup(`<Choice right={${Boolean(checked)}}>`),
    ...answer.children,
    markup('{#snippet why()}'),
    ...reason.children,
    markup('{/snippet}</Choice>')
  ];
  return [{ type: 'paragraph', data: { hName: 'div' }, children }];
}

/**
 * A lesson's routes are short, and are easier to read on one line. No line begins with a dash.
 * @returns {(tree: import('mdast').Root) => void}
 */
export const keepTogether = () => (tree) => {
  visit(tree, 'text', (/** @type {import('mdast').Text} */ text) => {
    text.value = text.value.replaceAll(' → ', '\u00a0→\u00a0').replaceAll(' —', '\u00a0—');
  });
};

/**
 * Typesets maths at build time. `{@html}` keeps its braces away from Svelte's parser.
 * @returns {(tree: import('mdast').Root) => void}
 */
export const typesetMaths = () => (tree) => {
  visit(tree, 'text', keepPunctuation);
  visit(tree, ['math', 'inlineMath'], (node, index, parent) => {
    const displayMode = node.type === 'math';
    const tex = /** @type {import('mdast').Literal} */ (node).value;
    const html = `{@html ${JSON.stringify(katex.renderToString(tex, { displayMode }))}}`;
    parent?.children.splice(index, 1, markup(displayMode ? `<div>${html}</div>` : html));
  });
};

/**
 * A browser would break the line between a formula and the comma after it.
 * @param {import('mdast').Text} text
 * @param {number} index
 * @param {import('unist').Parent} [parent]
 * @returns {number | undefined} where to go on, once nodes have been added
 */
function keepPunctuation(text, index, parent) {
  const before = /** @type {import('unist').Parent | undefined} */ (parent?.children[index - 1]);
  const formula = before?.children?.at(-1) ?? before;
  const mark = text.value.match(/^[.,;:?)”»]+/)?.[0];
  if (!before || !mark || formula?.type !== 'inlineMath') return undefined;
  text.value = text.value.slice(mark.length);
  parent?.children.splice(
    index - 1,
    1,
    markup('<span class="unbroken">'),
    before,
    markup(`${mark}</span>`)
  );
  return index + 3;
}

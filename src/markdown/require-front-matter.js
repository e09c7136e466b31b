/**
 * Fails the build when a lesson lacks what the contents are made from.
 * @returns {(tree: import('mdast').Root, file: import('./nodes.js').LessonFile) => void}
 */
export const requireFrontMatter = () => (_tree, file) => {
  for (const field of ['title', 'summary', 'part']) {
    if (!file.data.fm?.[field]) throw new Error(`${file.filename} has no "${field}" at its top.`);
  }
};
